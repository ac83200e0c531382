"""Budgets in any unit, without a matrix and with cases; terms' identities; each row's estimate."""

import re
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_OPTIONAL = {"runs": ("matrix_id", "variance", "std", "p50", "p90", "p99"), "terms": ("share", "allocation")}
_COLUMNS: dict[str, dict[str, Any]] = {
    "runs": {"unit": sa.Text, "case_name": sa.Text},
    "tolerances": {"group_name": sa.Text, "estimate_pm": sa.Double},
    "terms": {
        **dict.fromkeys(("combine", "status", "source", "per"), sa.Text),
        **dict.fromkeys(("excess", "stated", "value", "tolerance", "std", "probability"), sa.Double),
        "rows_over": sa.Integer,
    },
}

# New columns come last, so that PostgreSQL can replace each view and keep its grants and its dependants.
_VIEWS = {
    "run_summary": """
        SELECT r.id AS run, r.kind, e.time, e.author, e.message,
               m.name AS matrix, m.version AS matrix_version,
               d.name AS design, d.version AS design_version,
               c.name AS covariance, c.version AS covariance_version,
               b.name AS budget, b.version AS budget_version,
               r.basis, r.confidence, r.target, r.floor, r.mean, r.variance, r.std, r.p50, r.p90, r.p99,
               r.probability, r.margin, r.tightest_pm, r.median_pm, r.loosest_pm,
               r.tightest_pupil_rms_pm, COALESCE(r.rules, 1) AS rules, r.model_holds,
               COALESCE(r.case_name, CASE WHEN b.id IS NOT NULL THEN 'base' END) AS case_name,
               COALESCE(r.unit, 'contrast') AS unit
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
               t.held_by, t.sigma, t.unit, t.pupil_rms_pm, t.segment_name, s.model_holds,
               s.case_name, COALESCE(i.term_id, t.term) AS term_id, t.group_name, t.estimate_pm
        FROM tolerances t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.term""",
    "margin_history": """
        SELECT t.run_id AS run, s.time, s.author, s.message, s.budget, s.budget_version, s.target,
               t.position, t.name AS term, t.share, t.allocation, t.estimate, t.margin, t.owner, t.requirement,
               t.confidence, t.quantile, t.cross_term, s.model_holds,
               s.case_name, COALESCE(i.term_id, t.name) AS term_id, s.unit, t.combine, t.excess, t.stated,
               t.status, t.source, t.value, t.tolerance, t.per, t.rows_over
        FROM terms t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.name""",
}


def _rebuild_on_sqlite(table: str, optional: tuple[str, ...]) -> None:
    """SQLite cannot alter a column. The table is made again under its own name, so views and links still find it."""
    connection = op.get_bind()
    query = "SELECT sql FROM sqlite_master WHERE tbl_name = ? AND sql IS NOT NULL ORDER BY type != 'table'"
    definition, *indexes_and_triggers = connection.exec_driver_sql(query, (table,)).scalars()
    for column in optional:
        definition = re.sub(rf"(\s{column} \w+) NOT NULL", r"\1", definition)
    statements = (
        "PRAGMA defer_foreign_keys = ON",
        f"CREATE TABLE {table}_kept AS SELECT * FROM {table}",
        f"DROP TABLE {table}",
        definition,
        f"INSERT INTO {table} SELECT * FROM {table}_kept",
        f"DROP TABLE {table}_kept",
        *indexes_and_triggers,
    )
    for statement in statements:
        connection.exec_driver_sql(statement)


def _create_term_ids(on_postgresql: bool) -> None:
    op.create_table(
        "term_ids",
        sa.Column("version_id", sa.Integer, sa.ForeignKey("versions.id"), primary_key=True, autoincrement=False),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("term_id", sa.Text, nullable=False),
    )
    if on_postgresql:
        op.execute(
            "CREATE TRIGGER term_ids_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON term_ids "
            "EXECUTE FUNCTION budget_refuse_change()"
        )
        return
    exists = "SELECT 1 FROM term_ids WHERE version_id = NEW.version_id AND name = NEW.name"
    events = {
        "update": "UPDATE ON term_ids",
        "delete": "DELETE ON term_ids",
        "replace": f"INSERT ON term_ids WHEN EXISTS ({exists})",
    }
    for name, event in events.items():
        op.execute(
            f"CREATE TRIGGER term_ids_no_{name} BEFORE {event} BEGIN SELECT RAISE(ABORT, 'history is append-only'); END"
        )


def _grant_like_terms() -> None:
    """Whoever could read or store a budget before can still do so."""
    granted = """
        SELECT a.privilege_type, CASE a.grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(a.grantee)) END
        FROM pg_class c, aclexplode(COALESCE(c.relacl, acldefault('r', c.relowner))) a
        WHERE c.oid = 'terms'::regclass"""
    connection = op.get_bind()
    for privilege, role in connection.exec_driver_sql(granted).all():
        connection.exec_driver_sql(f"GRANT {privilege} ON term_ids TO {role}".replace("%", "%%"))


def upgrade() -> None:
    on_postgresql = op.get_bind().dialect.name == "postgresql"
    for table, optional in _OPTIONAL.items():
        if on_postgresql:
            for name in optional:
                op.alter_column(table, name, nullable=True)
        else:
            _rebuild_on_sqlite(table, optional)
    for table, columns in _COLUMNS.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind))
    _create_term_ids(on_postgresql)
    if on_postgresql:
        _grant_like_terms()
    for name, select in _VIEWS.items():
        if not on_postgresql:
            op.execute(f"DROP VIEW {name}")
        op.execute(f"CREATE {'OR REPLACE ' if on_postgresql else ''}VIEW {name} AS {select}")
