"""The append-only history: arrays, versions, runs, tolerances and exports."""

import uuid
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from alembic import context, op

revision = "0001"
down_revision = None


def _key(name: str, kind: Any = sa.Integer, target: str | None = None) -> sa.Column[Any]:
    return sa.Column(name, kind, *([sa.ForeignKey(target)] if target else []), primary_key=True, autoincrement=False)


def _link(name: str, target: str, kind: Any = sa.Integer, nullable: bool = False) -> sa.Column[Any]:
    return sa.Column(name, kind, sa.ForeignKey(target), nullable=nullable)


def _columns(kind: Any, names: str, nullable: bool = False) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=nullable) for name in names.split()]


def _history_table(name: str, *columns: Any, indexes: tuple[str, ...] = ()) -> sa.Table:
    table = op.create_table(name, *columns)
    for index in indexes:
        op.create_index(f"ix_{name}_{index.split()[0]}", name, index.split())
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            f"CREATE TRIGGER {name}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {name} "
            "FOR EACH STATEMENT EXECUTE FUNCTION budget_refuse_change()"
        )
        return table
    refusal = "BEGIN SELECT RAISE(ABORT, 'history is append-only'); END"
    for action in ("UPDATE", "DELETE"):
        op.execute(f"CREATE TRIGGER {name}_no_{action.lower()} BEFORE {action} ON {name} {refusal}")
    # INSERT OR REPLACE deletes without firing delete triggers.
    same_key = " AND ".join(f"{column.name} = NEW.{column.name}" for column in table.primary_key)
    op.execute(
        f"CREATE TRIGGER {name}_no_replace BEFORE INSERT ON {name} "
        f"WHEN EXISTS (SELECT 1 FROM {name} WHERE {same_key}) {refusal}"
    )
    return table


def upgrade() -> None:
    if op.get_bind().dialect.name == "postgresql":
        op.execute(
            "CREATE OR REPLACE FUNCTION budget_refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
            "$$ BEGIN RAISE EXCEPTION 'history is append-only'; END $$"
        )
    identity = _history_table("budget_identity", _key("id", sa.Text), *_columns(sa.DateTime, "created"))
    fresh = {"id": str(uuid.uuid4()), "created": datetime.now(UTC).replace(tzinfo=None)}
    op.bulk_insert(identity, [context.config.attributes.get("identity") or fresh])
    _history_table(
        "entries",
        _key("id"),
        *_columns(sa.Text, "kind"),
        *_columns(sa.Text, "name", nullable=True),
        *_columns(sa.Text, "ref"),
        *_columns(sa.DateTime, "time"),
        *_columns(sa.Text, "author message summary"),
        indexes=("kind id", "name id", "author id", "time id"),
    )
    _history_table(
        "arrays", _key("sha256", sa.Text), *_columns(sa.Text, "dtype shape"), *_columns(sa.BigInteger, "bytes")
    )
    _history_table(
        "array_chunks", _key("sha256", sa.Text, "arrays.sha256"), _key("position"), *_columns(sa.LargeBinary, "data")
    )
    _history_table(
        "entry_arrays",
        _key("entry_id", target="entries.id"),
        _key("role", sa.Text),
        _link("sha256", "arrays.sha256", sa.Text),
        indexes=("sha256",),
    )
    _history_table("names", _key("name", sa.Text), *_columns(sa.Text, "kind"))
    _history_table(
        "versions",
        _key("id", target="entries.id"),
        _link("name", "names.name", sa.Text),
        *_columns(sa.Integer, "version"),
        *_columns(sa.Text, "sha256 content details"),
        sa.Column("recipe", sa.Text),
        sa.Column("size", sa.Integer),
        sa.Column("floor", sa.Double),
        sa.UniqueConstraint("name", "version", name="uq_versions_name_version"),
        indexes=("recipe",),
    )
    _history_table(
        "version_parents",
        _key("version_id", target="versions.id"),
        _key("role", sa.Text),
        _link("parent_id", "versions.id"),
        indexes=("parent_id",),
    )
    _history_table(
        "runs",
        _key("id"),
        _link("entry_id", "entries.id"),
        *_columns(sa.Text, "kind"),
        _link("matrix_id", "versions.id"),
        _link("parent_run_id", "runs.id", nullable=True),
        sa.Column("seed", sa.BigInteger),
        sa.Column("basis", sa.Text),
        *_columns(sa.Double, "confidence target", nullable=True),
        *_columns(sa.Double, "floor mean variance std p50 p90 p99"),
        *_columns(sa.Double, "probability margin tightest_pm median_pm loosest_pm", nullable=True),
        *_columns(sa.Text, "parameters details software"),
        sa.Column("recipe", sa.Text),
        *_columns(sa.Text, "sha256"),
        indexes=("entry_id", "matrix_id", "parent_run_id", "target", "margin", "tightest_pm", "recipe"),
    )
    _history_table(
        "run_inputs",
        _key("run_id", target="runs.id"),
        _key("role", sa.Text),
        _link("version_id", "versions.id"),
        indexes=("version_id run_id",),
    )
    _history_table(
        "tolerances",
        _key("run_id", target="runs.id"),
        _key("position"),
        *_columns(sa.Text, "term label"),
        sa.Column("segment", sa.Integer),
        sa.Column("mode", sa.Text),
        sa.Column("ring", sa.Integer),
        sa.Column("sigma_pm", sa.Double),
        *_columns(sa.Double, "contrast sensitivity weight"),
        sa.Column("held_by", sa.Text),
        *_columns(sa.Double, "min_pm max_pm sigma", nullable=True),
        sa.Column("unit", sa.Text),
        indexes=("segment run_id",),
    )
    _history_table(
        "exports",
        _key("id", target="entries.id"),
        *_columns(sa.Text, "token path sha256"),
        _link("run_id", "runs.id", nullable=True),
        _link("version_id", "versions.id", nullable=True),
        indexes=("token", "run_id", "version_id"),
    )
