"""Evaluating, allocating and validating."""
