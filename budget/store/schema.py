"""The tables as they are today. Only migrations create them; a test checks that the two agree.

Keys are counted under the write lock rather than by sequences, so they have no gaps and copy between databases.
"""

from pathlib import Path
from typing import Any

from sqlalchemy import (
    BigInteger,
    Column,
    DateTime,
    Double,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    UniqueConstraint,
)  # fmt: skip

from budget.results.outcomes import Term
from budget.specs.terms import TEXT_COLUMNS

_PACKAGE = Path(__file__).parent.parent
# Inside the package in a wheel; beside it in a checkout.
MIGRATIONS = (_PACKAGE if (_PACKAGE / "migrations" / "env.py").is_file() else _PACKAGE.parent) / "migrations"
REVISIONS = tuple(sorted(file.name[:4] for file in (MIGRATIONS / "versions").glob("[0-9]*.py")))
VIEWS = ("run_summary", "tolerance_history", "margin_history", "zone_history")

metadata = MetaData()


def _key(name: str, kind: Any = Integer, target: str | None = None) -> Column[Any]:
    return Column(name, kind, *([ForeignKey(target)] if target else []), primary_key=True, autoincrement=False)


def _required(name: str, kind: Any = Text) -> Column[Any]:
    return Column(name, kind, nullable=False)


def _link(name: str, target: str, kind: Any = Integer, optional: bool = False) -> Column[Any]:
    return Column(name, kind, ForeignKey(target), nullable=optional, index=True)


identity = Table("budget_identity", metadata, _key("id", Text), _required("created", DateTime))

entries = Table(
    "entries", metadata,
    _key("id"), _required("kind"), Column("name", Text), _required("ref"), _required("time", DateTime),
    _required("author"), _required("message"), _required("summary"),
    *(Index(f"ix_entries_{column}", column, "id") for column in ("kind", "name", "author", "time")),
)  # fmt: skip

arrays = Table(
    "arrays", metadata, _key("sha256", Text), _required("dtype"), _required("shape"), _required("bytes", BigInteger)
)

array_chunks = Table(
    "array_chunks", metadata, _key("sha256", Text, "arrays.sha256"), _key("position"), _required("data", LargeBinary)
)

entry_arrays = Table(
    "entry_arrays", metadata,
    _key("entry_id", Integer, "entries.id"), _key("role", Text), _link("sha256", "arrays.sha256", Text),
)  # fmt: skip

names = Table("names", metadata, _key("name", Text), _required("kind"))

versions = Table(
    "versions", metadata,
    _key("id", Integer, "entries.id"), Column("name", Text, ForeignKey("names.name"), nullable=False),
    _required("version", Integer), _required("sha256"), _required("content"), _required("details"),
    Column("recipe", Text, index=True), Column("size", Integer), Column("floor", Double),
    UniqueConstraint("name", "version", name="uq_versions_name_version"),
)  # fmt: skip

version_parents = Table(
    "version_parents", metadata,
    _key("version_id", Integer, "versions.id"), _key("role", Text), _link("parent_id", "versions.id"),
)  # fmt: skip

runs = Table(
    "runs", metadata,
    _key("id"), _link("entry_id", "entries.id"), _required("kind"), _link("matrix_id", "versions.id", optional=True),
    _link("parent_run_id", "runs.id", optional=True), Column("seed", BigInteger), Column("basis", Text),
    Column("confidence", Double), Column("target", Double, index=True),
    _required("floor", Double), _required("mean", Double),
    *(Column(name, Double) for name in ("variance", "std", "p50", "p90", "p99")),
    Column("probability", Double), Column("margin", Double, index=True), Column("tightest_pm", Double, index=True),
    Column("median_pm", Double), Column("loosest_pm", Double),
    _required("parameters"), _required("details"), _required("software"), Column("recipe", Text, index=True),
    _required("sha256"), Column("rules", Integer), Column("tightest_pupil_rms_pm", Double),
    Column("model_holds", Integer), Column("unit", Text), Column("case_name", Text),
    Column("floor_assumed", Integer), Column("metric", Text), Column("stability", Double),
    Column("approximate", Integer), Column("zone_count", Integer), Column("binding_zone", Text),
    Column("exposure_s", Double), Column("drift", Text), Column("tightest_rate", Double),
)  # fmt: skip

run_inputs = Table(
    "run_inputs", metadata,
    _key("run_id", Integer, "runs.id"), _key("role", Text),
    Column("version_id", Integer, ForeignKey("versions.id"), nullable=False),
    Index("ix_run_inputs_version_id", "version_id", "run_id"),
)  # fmt: skip

tolerances = Table(
    "tolerances", metadata,
    _key("run_id", Integer, "runs.id"), _key("position"), _required("term"), _required("label"),
    Column("segment", Integer), Column("mode", Text), Column("ring", Integer), Column("sigma_pm", Double),
    _required("contrast", Double), _required("sensitivity", Double), _required("weight", Double),
    Column("held_by", Text), Column("min_pm", Double), Column("max_pm", Double),
    Column("sigma", Double), Column("unit", Text), Column("pupil_rms_pm", Double), Column("segment_name", Text),
    Column("group_name", Text), Column("estimate_pm", Double), Column("stability_per_pm", Double),
    Column("drift", Text), Column("estimate", Double),
    Index("ix_tolerances_segment", "segment", "run_id"),
)  # fmt: skip

exports = Table(
    "exports", metadata,
    _key("id", Integer, "entries.id"), Column("token", Text, nullable=False, index=True), _required("path"),
    _required("sha256"), _link("run_id", "runs.id", optional=True), _link("version_id", "versions.id", optional=True),
)  # fmt: skip

terms = Table(
    "terms", metadata,
    _key("run_id", Integer, "runs.id"), _key("position"), _required("name"), Column("share", Double),
    Column("allocation", Double), Column("estimate", Double), Column("margin", Double),
    Column("unallocated", Double), Column("basis", Text),
    *(Column(name, Text, nullable=getattr(Term, name) is None) for name in TEXT_COLUMNS),
    Column("confidence", Double), Column("quantile", Double), Column("cross_term", Double),
    *(Column(name, Text) for name in ("combine", "per")),
    *(Column(name, Double) for name in ("excess", "stated", "value", "tolerance", "std", "probability")),
    Column("rows_over", Integer), Column("zone", Text), Column("cross_allocation", Double),
)  # fmt: skip

# The last row of a budget's version holds. `if_current` is what it would be if no input were stale.
verdicts = Table(
    "verdicts", metadata,
    _key("version_id", Integer, "versions.id"), _key("position"), _required("verdict"), _required("if_current"),
)  # fmt: skip
term_ids = Table(
    "term_ids", metadata, _key("version_id", Integer, "versions.id"), _key("name", Text), _required("term_id")
)

tags = Table(
    "tags", metadata,
    _key("id", Integer, "entries.id"), _required("label"), _required("name"), _link("entry_id", "entries.id"),
    Index("ix_tags_label", "label", "name", "id"),
)  # fmt: skip

trade_points = Table(
    "trade_points", metadata,
    _key("trade_id", Integer, "versions.id"), _key("position"), _link("run_id", "runs.id", optional=True),
    Column("reason", Text),
)  # fmt: skip
