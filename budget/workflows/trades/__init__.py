"""Design trades."""
