"""Files that are written, and traced back."""
