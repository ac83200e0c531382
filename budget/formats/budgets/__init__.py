"""Tables and text as a budget's spec."""
