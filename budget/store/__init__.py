"""The append-only database: schema, transactions, arrays and queries."""
