"""Grids of cells as columns with names and units."""
