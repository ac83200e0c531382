"""Contrast error budgets for segmented telescopes."""

__version__ = "0.1.0"
