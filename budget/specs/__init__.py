"""What users ask for, as typed values."""
