"""One function per use: load, compute, record. `budget` re-exports the public ones."""
