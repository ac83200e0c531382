"""Specs and arrays to outcomes. No database, no files."""
