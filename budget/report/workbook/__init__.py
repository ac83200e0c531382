"""Excel workbooks: one module per sheet."""
