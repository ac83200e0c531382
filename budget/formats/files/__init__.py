"""Users' files, from bytes to grids of cells and arrays."""
