"""Writing a matrix to a file."""

from os import PathLike
from pathlib import Path

from budget.formats.matrix_files import SUFFIXES, encode_matrix
from budget.formats.output import require_suffix, write_whole
from budget.store.database import Database, reading
from budget.store.matrices import has_kept_fields, load_matrix_data
from budget.store.refs import resolve_version
from budget.workflows.outputs.files import Written


def export_matrix(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a matrix per nm² as .fits, which keeps unit, floor, labels and linear term, or as bare .npy or .csv."""
    path = Path(file)
    suffix = require_suffix(path, SUFFIXES)
    with reading(db) as connection:
        version = resolve_version(connection, ref, "matrix")
        data = load_matrix_data(connection, version)
    write_whole(path, encode_matrix(suffix, data, version.ref, version.sha256), force)
    loses_linear_term = suffix != ".fits" and data.has_linear_term
    warnings = [f"A {suffix} file cannot hold the linear term; use .fits."] if loses_linear_term else []
    if has_kept_fields(version):
        warnings.append("The file holds no fields, so a matrix imported from it has no zones or exact stability.")
    return Written(version.ref, path, warnings)
