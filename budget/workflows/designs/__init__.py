"""Adding designs."""
