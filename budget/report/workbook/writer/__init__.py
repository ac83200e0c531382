"""Writes sheets, whatever is on them. A thin layer over openpyxl."""
