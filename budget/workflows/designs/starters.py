"""Commented example files to start from."""

from pathlib import Path

from budget.formats.design_files import EXAMPLES
from budget.formats.output import require_free, write_whole
from budget.formats.paths import FilePath


def write_starters(folder: FilePath = ".", *, force: bool = False) -> list[Path]:
    """Write design.toml, budget.toml and trade.toml, more example designs, and a table. None is replaced unasked."""
    examples = [*sorted(EXAMPLES.glob("*.toml")), *EXAMPLES.glob("*.csv")]
    copies = {Path(folder, example.name): example for example in examples}
    for path in copies:
        require_free(path, force)
    for path, example in copies.items():
        write_whole(path, example.read_bytes(), force)
    return list(copies)
