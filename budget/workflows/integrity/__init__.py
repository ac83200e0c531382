"""Whether what is stored is intact, and still what today's rules would give."""
