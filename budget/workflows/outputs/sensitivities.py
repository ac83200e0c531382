"""A matrix's sensitivities by mode and zone, for other teams' tools."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from budget.analysis.handing_out import gauge_for
from budget.analysis.metrics.sensitivities import rejected_mode_warnings, sensitivity_table
from budget.analysis.metrics.stability import StabilityGauge
from budget.errors import choose
from budget.formats.files.output import FilePath, require_free, require_suffix, write_whole
from budget.model.alignment import alignment_warnings
from budget.model.floors import floor_source
from budget.model.metrics import STABILITY
from budget.model.records import Json
from budget.specs.metrics import Numbers, parse_metric
from budget.store.database import Database, reading
from budget.store.input_faults import input_faults
from budget.store.versions import Version
from budget.workflows.history.querying import QueryResult
from budget.workflows.loading import BY_PIXEL, load_inputs, resolve_run_inputs
from budget.workflows.outputs.tables import json_bytes, rows_as_csv

if TYPE_CHECKING:
    import pandas as pd

_SUFFIXES = (".csv", ".xlsx", ".json")


@dataclass(frozen=True, kw_only=True)
class Sensitivities:
    """A table of contrast and stability per amplitude of error.

    `rows` has a dictionary for each mode, or each row of the matrix, in each zone; `by` is "mode" or "row".
    `matrix` and `static` are the versions of the matrix and of any static errors.
    `floor_assumed` says that the floor is taken to be reached by wavefront control, and is not computed.
    `approximate` says that the stability is an approximation, since the matrix has no fields.
    `warnings` say what to know before relying on it, and `path` is the file that was written, if any.
    """

    matrix: Version
    static: Version | None
    by: str
    rows: list[Json]
    floor_assumed: bool
    approximate: bool
    warnings: list[str]
    path: Path | None = None

    def frame(self) -> "pd.DataFrame":
        """The rows as a pandas DataFrame."""
        return QueryResult(list(self.rows[0]), self.rows).frame()

    def as_json(self) -> Json:
        """What `--json` prints."""
        path = None if self.path is None else str(self.path)
        return _origin(self) | {"by": self.by, "rows": self.rows, "path": path, "warnings": self.warnings}


def _origin(table: Sensitivities) -> Json:
    return {
        "matrix": table.matrix.ref,
        "matrix_sha256": table.matrix.sha256,
        "static": table.static.ref if table.static else None,
        "static_sha256": table.static.sha256 if table.static else None,
        "floor_assumed": table.floor_assumed,
        "approximate": table.approximate,
    }


def _facts(table: Sensitivities) -> Iterator[tuple[str, str]]:
    yield "Matrix", f"{table.matrix.ref}\n{table.matrix.sha256}"
    yield "Static errors", f"{table.static.ref}\n{table.static.sha256}" if table.static else "None"
    yield from (("Warning", warning) for warning in table.warnings)


def _workbook(table: Sensitivities) -> bytes:
    from budget.report.workbook.sheets.sensitivities import sensitivity_workbook  # openpyxl is slow to import
    from budget.report.workbook.writer.xlsx import xlsx_bytes

    book = sensitivity_workbook(
        table.rows, _facts(table), approximate=table.approximate, floor=floor_source(table.floor_assumed)
    )
    return xlsx_bytes(book)


def _encode(table: Sensitivities, suffix: str) -> bytes:
    if suffix == ".xlsx":
        return _workbook(table)
    if suffix == ".csv":  # which has no place but its rows for where they came from
        origin = _origin(table)
        return rows_as_csv([row | origin for row in table.rows])
    return json_bytes(table.as_json())


def sensitivities(
    db: Database,
    *,
    matrix: str,
    zones: Numbers | None = None,
    static: str | None = None,
    by: str = "mode",
    file: FilePath | None = None,
    force: bool = False,
) -> Sensitivities:
    """Tabulate contrast and stability per amplitude of error, for other budget tools. Nothing is stored.

    `matrix` is the PASTIS matrix in the database `db`.
    `zones` are the edges of annuli in λ/D; the default is the whole dark hole.
    `static` is the stored covariance of errors that are there in both observations.
    `by` is "mode", for that mode on every segment, independently and by σ each, or "row", for each row alone.
    `file` is a .csv, .xlsx or .json file to write the table to, and `force` replaces an existing one.

    Returns `Sensitivities`. With σ in pm RMS, the mean contrast rises by `contrast_per_pm2` σ², and
    stability² = (`stability_per_pm` σ)² + (`stability_per_pm2` σ²)².
    """
    by = choose(by, ("mode", "row"), "choice of --by")
    spec = parse_metric(STABILITY, zones)
    path = None if file is None else Path(file)
    if path:
        require_suffix(path, _SUFFIXES)
        require_free(path, force)
    with reading(db) as connection:
        inputs = resolve_run_inputs(connection, matrix, None, static)
        loaded = load_inputs(db, connection, inputs, BY_PIXEL)
        faults = input_faults(connection, inputs.values())
    static_errors = loaded.covariances.get("static")
    gauge = gauge_for(spec, loaded.matrix, loaded.optics, static_errors)
    assert isinstance(gauge, StabilityGauge)
    alignment = alignment_warnings(static_errors, loaded.matrix) if static_errors else ()
    table = Sensitivities(
        matrix=inputs["matrix"],
        static=inputs.get("static"),
        by=by,
        rows=[dict(vars(line)) for line in sensitivity_table(gauge, by_row=by == "row")],
        floor_assumed=loaded.matrix.floor_assumed,
        approximate=gauge.is_approximate,
        warnings=[*gauge.warnings, *loaded.matrix.floor_warnings, *alignment, *map(str, faults)],
    )
    table.warnings.extend(rejected_mode_warnings(loaded.matrix))
    if path:
        write_whole(path, _encode(table, path.suffix.lower()), force)
    return replace(table, path=path)
