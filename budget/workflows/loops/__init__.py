"""Control loops, and what they leave of a disturbance."""
