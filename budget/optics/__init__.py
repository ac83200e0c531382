"""Designs to masks, local modes and propagation."""
