"""The shapes behind modal tolerances, found and written to a file."""

from pathlib import Path

from budget.analysis import shapes
from budget.analysis.computed import Computed
from budget.analysis.shapes import ShapeTable
from budget.errors import BudgetError, choose, listing, suggest
from budget.formats.files.output import FilePath, require_free, require_suffix, write_whole
from budget.formats.matrix_files import SUFFIXES, encode_fits, encode_npy
from budget.model.labelled import PM_AND_MAS
from budget.report.delimited import csv_bytes
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.matrices import load_matrix
from budget.store.refs import as_run, resolve
from budget.store.runs import Run, load_run, matrix_of
from budget.store.versions import Version
from budget.workflows.integrity.rechecking import require_reproduced
from budget.workflows.outputs.recording import Written
from budget.workflows.runs.replaying import replay

KINDS = ("basis", "eigenmodes", "kl", "modal-covariance")


def modal_terms(run: Run) -> list[str]:
    """The terms whose tolerances are of whole-pupil modes. An allocation is one term with no name."""
    return list(dict.fromkeys(row.term for row in run.tolerances if row.is_modal))


def replay_unchanged(db: Database, run: Run) -> Computed:
    replayed = replay(db, run)
    require_reproduced(run, replayed)
    return replayed


def _basis_of(db: Database, run: Run, term: str | None) -> ShapeTable:
    terms = modal_terms(run)
    if not terms:
        raise BudgetError(f"{run.ref} has no tolerances of modes.", "Choose another --kind.")
    if term is None and len(terms) > 1:
        raise BudgetError(f"Several terms have tolerances of modes: {listing(terms)}.", "Name one with --term.")
    if term is not None and term not in terms:
        raise BudgetError(f"No term '{term}' has tolerances of modes.", suggest(term, filter(None, terms)))
    return shapes.toleranced_modes(replay_unchanged(db, run).plans[term or terms[0]])


def _shapes_of_run(db: Database, run: Run, kind: str | None, term: str | None) -> ShapeTable:
    with reading(db) as connection:
        run = load_run(connection, run.parent_run) if run.parent_run else run
        matrix = load_matrix(connection, matrix_of(run, "it has no modes"))
    if not kind:
        kind = "basis" if term or modal_terms(run) else "eigenmodes"
    if kind == "basis":
        return _basis_of(db, run, term)
    if term is not None:
        raise BudgetError(f"--term does not apply to --kind {kind}.", "It needs --kind basis.")
    if kind == "eigenmodes":
        return shapes.eigenmodes(matrix)
    errors = replay_unchanged(db, run).states[0].errors
    return shapes.karhunen_loeve_modes(matrix, errors) if kind == "kl" else shapes.modal_covariance(matrix, errors)


def _shapes_of_version(db: Database, version: Version, kind: str | None) -> ShapeTable:
    own_kind = {"matrix": "eigenmodes", "covariance": "kl"}.get(version.kind)
    if own_kind is None or kind not in (None, own_kind):
        raise BudgetError(
            f"{version.ref} is a {version.kind}, which has no {kind or 'shapes'}.",
            "A matrix has eigenmodes and a covariance kl; a run or a budget has every kind.",
        )
    with reading(db) as connection:
        if version.kind == "matrix":
            return shapes.eigenmodes(load_matrix(connection, version))
        covariance = load_covariance(connection, version)
    if covariance.unit == PM_AND_MAS:
        raise BudgetError(
            f"{version.ref} has rows in pm and in mas, so it has modes only on a matrix.",
            "Evaluate it, and ask that run for --kind kl.",
        )
    rows = covariance.labels or range(1, len(covariance.errors.mean) + 1)
    return shapes.principal_modes(covariance.errors, [str(row) for row in rows])


def _encode(table: ShapeTable, suffix: str, ref: str) -> bytes:
    if suffix == ".fits":
        return encode_fits(table.values, table.row_names, table.column_names, table.unit, ref)
    if suffix == ".npy":
        return encode_npy(table.values)
    rows = ([name, *values.tolist()] for name, values in zip(table.row_names, table.values, strict=True))
    return csv_bytes(["label", *table.column_names], rows)


def export_shapes(
    db: Database,
    ref: str | int,
    file: FilePath,
    *,
    kind: str | None = None,
    term: str | None = None,
    force: bool = False,
) -> Written:
    """Write mode shapes, each as a column of unit length over the matrix's rows.

    `ref` is a run, a budget, a matrix or a covariance in the database `db`.
    `file` is .csv, .fits or .npy, and `force` replaces an existing one.
    `term` is the budget's term whose modes are wanted, where several have tolerances of modes.
    `kind` is one of these; the default is the first that applies:

    - "basis": the modes that the tolerances belong to.
    - "eigenmodes": the matrix's PASTIS modes, U.
    - "kl": the covariance's Karhunen-Loève modes.
    - "modal-covariance": in place of shapes, the errors' covariance between PASTIS modes, UᵀCU in pm².

    Returns a `Written` with the file's path.
    """
    path = Path(file)
    suffix = require_suffix(path, SUFFIXES)
    require_free(path, force)
    kind = kind and choose(kind, KINDS, "kind")
    with reading(db) as connection:
        thing = resolve(connection, ref)
        subject = as_run(connection, thing) if isinstance(thing, Run) or thing.kind == "budget" else thing
    if isinstance(subject, Run):
        table = _shapes_of_run(db, subject, kind, term)
    elif term is not None:
        raise BudgetError(f"{subject.ref} is a {subject.kind}, which has no terms.", "Leave out --term.")
    else:
        table = _shapes_of_version(db, subject, kind)
    write_whole(path, _encode(table, suffix, subject.ref), force)
    return Written(subject.ref, path)
