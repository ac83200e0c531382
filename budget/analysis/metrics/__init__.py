"""One gauge for each metric, and the regions of the dark hole that they read."""
