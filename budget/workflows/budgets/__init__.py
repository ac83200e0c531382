"""Creating and updating budgets, and their status."""
