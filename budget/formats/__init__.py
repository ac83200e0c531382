"""Users' files to arrays, specs and units."""
