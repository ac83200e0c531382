"""Reading, comparing and copying the history."""
