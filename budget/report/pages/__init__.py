"""Self-contained HTML pages. Python gathers what they say, and `templates` lays it out."""
