"""How each kind of version was made: the records behind its `details`, which are not hashed."""
