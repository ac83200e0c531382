"""A trade as a table, with its best points marked."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from sqlalchemy import Connection, select

from budget.errors import listing
from budget.model.corrections import FIRST_RULES, RULES
from budget.model.results import Json
from budget.store.database import Database, reading
from budget.store.refs import resolve_version
from budget.store.schema import runs, trade_points
from budget.store.versions import Version, parents_of, stored_json
from budget.workflows.history.querying import QueryResult
from budget.workflows.integrity.input_faults import input_faults

if TYPE_CHECKING:
    import pandas as pd

_FIGURES = (
    "tightest_pm",
    "median_pm",
    "loosest_pm",
    "mean",
    "std",
    "probability",
    "margin",
    "tightest_pupil_rms_pm",
    "model_holds",
)


@dataclass(frozen=True)
class Trade:
    """One row per point. `built` and `computed` count the matrices and runs that this call had to make."""

    version: Version
    rows: list[Json]
    varied: list[str]  # the columns that differ between points by design
    built: int = 0
    computed: int = 0
    warnings: list[str] = field(default_factory=list)

    def frame(self) -> "pd.DataFrame":
        """The rows as a pandas DataFrame."""
        return QueryResult(list(self.rows[0]), self.rows).frame()

    def as_json(self) -> Json:
        """What `--json` prints."""
        own = {key: getattr(self, key) for key in ("rows", "varied", "built", "computed", "warnings")}
        return {"ref": self.version.ref, "sha256": self.version.sha256, "created": self.version.created, **own}


def _mark_pareto(rows: list[Json]) -> None:
    """Among points with one target, basis and covariance: none beats these on floor, throughput and tolerance."""
    rivals: dict[tuple[object, ...], list[Json]] = {}
    for row in (row for row in rows if row["run"]):
        rivals.setdefault((row["target"], row["basis"], row["covariance"]), []).append(row)
    for group in rivals.values():
        rated = all(row["throughput"] is not None for row in group)
        # Rounded, so that round-off, such as an ideal coronagraph's floor, decides nothing.
        scores = [
            (
                round(-row["floor"] / row["target"], 9),
                round(row["throughput"], 9) if rated else 0,
                float(f"{row['tightest_pm']:.9g}"),
            )
            for row in group
        ]
        front: list[tuple[float, ...]] = []
        for score in sorted(set(scores), reverse=True):
            if not any(all(a >= b for a, b in zip(best, score, strict=True)) for best in front):
                front.append(score)
        for row, score in zip(group, scores, strict=True):
            row["pareto"] = score in front


def _run_warnings(connection: Connection, trade: Version) -> Iterator[str]:
    """A table of points hides its runs' warnings, so those that put a number in doubt are passed on."""
    query = select(runs.c.id, runs.c.rules, runs.c.details).join(trade_points)
    earlier = []
    for row in connection.execute(query.where(trade_points.c.trade_id == trade.id).order_by(runs.c.id)):
        check = stored_json(row.details)["details"].get("model_check", {})
        yield from (f"run@{row.id}: {warning}" for warning in check.get("warnings", []))
        if (row.rules or FIRST_RULES) < RULES:
            earlier.append(f"run@{row.id}")
    if earlier:
        yield f"Earlier rules computed {listing(earlier, 4)}; `budget verify {trade.ref}` says which are superseded."


def show_trade(db: Database, ref: str) -> Trade:
    """What varied in a stored trade, against floor, throughput, tolerances, spread and margin."""
    with reading(db) as connection:
        version = resolve_version(connection, ref, "trade")
        matrices = {each.ref: each for each in parents_of(connection, version).values()}
        designs = {name: parents_of(connection, matrix).get("design") for name, matrix in matrices.items()}
        query = select(runs.c.id, *(runs.c[name] for name in _FIGURES)).join(trade_points)
        figures = {
            row.id: row._asdict() for row in connection.execute(query.where(trade_points.c.trade_id == version.id))
        }
        warnings = [*map(str, input_faults(connection, matrices.values())), *_run_warnings(connection, version)]
    made_here = {each.id: each for each in designs.values() if each and "varied" in each.details}
    warnings += [f"{each.ref}: {warning}" for each in made_here.values() for warning in each.warnings]
    rows = []
    for point in version.content["points"]:
        matrix, design = matrices.get(point["matrix"]), designs.get(point["matrix"])
        floor = matrix and matrix.content["floor"]
        row = {"design": point["design"], **dict(point["varied"])}
        row |= {key: point[key] for key in ("target", "basis", "covariance")}
        row |= {"floor": floor, "throughput": design and design.details["throughput"]}
        row |= {name: figures.get(point["run"], {}).get(name) for name in _FIGURES}
        row["floor_margin"] = 1 - floor / point["target"] if floor is not None and point["target"] else None
        rows.append(row | {"pareto": False} | {key: point[key] for key in ("run", "matrix", "reason")})
    _mark_pareto(rows)
    settings = list(rows[0])[: list(rows[0]).index("floor")]
    varied = [key for key in settings if len({str(row[key]) for row in rows}) > 1]
    return Trade(version, rows, varied or ["design"], warnings=warnings)
