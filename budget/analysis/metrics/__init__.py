"""Runs that judge stability, or each zone of the dark hole, or both."""
