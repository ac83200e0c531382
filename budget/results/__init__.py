"""What was found, as typed values. Nothing here reads a database or a file."""
