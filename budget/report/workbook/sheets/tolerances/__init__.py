"""The Tolerances sheet."""
