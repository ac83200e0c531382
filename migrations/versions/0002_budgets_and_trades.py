"""Budget terms, tags, trade points, and the documented views."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_KEYS = {"terms": ("run_id", "position"), "tags": ("id",), "trade_points": ("trade_id", "position")}

_VIEWS = {
    "run_summary": """
        SELECT r.id AS run, r.kind, e.time, e.author, e.message,
               m.name AS matrix, m.version AS matrix_version,
               d.name AS design, d.version AS design_version,
               c.name AS covariance, c.version AS covariance_version,
               b.name AS budget, b.version AS budget_version,
               r.basis, r.confidence, r.target, r.floor, r.mean, r.variance, r.std, r.p50, r.p90, r.p99,
               r.probability, r.margin, r.tightest_pm, r.median_pm, r.loosest_pm
        FROM runs r
        LEFT JOIN entries e ON e.id = r.entry_id
        LEFT JOIN versions m ON m.id = r.matrix_id
        LEFT JOIN version_parents p ON p.version_id = r.matrix_id AND p.role = 'design'
        LEFT JOIN versions d ON d.id = p.parent_id
        LEFT JOIN run_inputs ci ON ci.run_id = r.id AND ci.role = 'covariance'
        LEFT JOIN versions c ON c.id = ci.version_id
        LEFT JOIN run_inputs bi ON bi.run_id = r.id AND bi.role = 'budget'
        LEFT JOIN versions b ON b.id = bi.version_id""",
    "tolerance_history": """
        SELECT t.run_id AS run, s.time, s.author, s.matrix, s.matrix_version, s.design, s.design_version,
               s.budget, s.budget_version, s.basis, s.target,
               t.term, t.position, t.label, t.segment, t.mode, t.ring, t.sigma_pm, t.contrast, t.sensitivity,
               t.held_by, t.sigma, t.unit
        FROM tolerances t JOIN run_summary s ON s.run = t.run_id""",
    "margin_history": """
        SELECT t.run_id AS run, s.time, s.author, s.message, s.budget, s.budget_version, s.target,
               t.position, t.name AS term, t.share, t.allocation, t.estimate, t.margin, t.owner, t.requirement
        FROM terms t JOIN run_summary s ON s.run = t.run_id""",
}


def _protect(table: str) -> None:
    if op.get_bind().dialect.name == "postgresql":
        events = "UPDATE OR DELETE OR TRUNCATE"
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE {events} ON {table} EXECUTE FUNCTION budget_refuse_change()"
        )
        return
    exists = f"SELECT 1 FROM {table} WHERE " + " AND ".join(f"{key} = NEW.{key}" for key in _KEYS[table])
    events_by_name = {
        "update": f"UPDATE ON {table}",
        "delete": f"DELETE ON {table}",
        "replace": f"INSERT ON {table} WHEN EXISTS ({exists})",
    }
    for name, event in events_by_name.items():
        op.execute(
            f"CREATE TRIGGER {table}_no_{name} BEFORE {event} BEGIN SELECT RAISE(ABORT, 'history is append-only'); END"
        )


def upgrade() -> None:
    op.create_table(
        "terms",
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), primary_key=True, autoincrement=False),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("name", sa.Text, nullable=False),
        *(sa.Column(name, sa.Double, nullable=False) for name in ("share", "allocation")),
        *(sa.Column(name, sa.Double) for name in ("estimate", "margin", "unallocated")),
        sa.Column("basis", sa.Text),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("owner", "requirement", "note")),
    )
    op.create_table(
        "tags",
        sa.Column("id", sa.Integer, sa.ForeignKey("entries.id"), primary_key=True, autoincrement=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("label", "name")),
        sa.Column("entry_id", sa.Integer, sa.ForeignKey("entries.id"), nullable=False, index=True),
    )
    op.create_index("ix_tags_label", "tags", ["label", "name", "id"])
    op.create_table(
        "trade_points",
        sa.Column("trade_id", sa.Integer, sa.ForeignKey("versions.id"), primary_key=True, autoincrement=False),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("run_id", sa.Integer, sa.ForeignKey("runs.id"), index=True),
        sa.Column("reason", sa.Text),
    )
    for table in _KEYS:
        _protect(table)
    for name, select in _VIEWS.items():
        op.execute(f"CREATE VIEW {name} AS {select}")
