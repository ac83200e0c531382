"""How results read in a terminal: one module per subject.

`--help` loads every command's module, so a command imports a view that needs typed records only when it runs.
"""
