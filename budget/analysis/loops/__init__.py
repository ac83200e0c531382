"""Control loops on a matrix: residuals, drift tolerances, and their check in time."""
