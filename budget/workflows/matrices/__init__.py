"""Building, importing and exporting matrices."""
