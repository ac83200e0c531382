"""Workbooks, pages and figures."""
