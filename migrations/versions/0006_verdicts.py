"""Each budget's verdict, in the views, and what a branch keeps back for cross terms."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

# The new column comes last, so that PostgreSQL can replace the view and keep its grants and its dependants.
_RUN_SUMMARY = """
    SELECT r.id AS run, r.kind, e.time, e.author, e.message,
           m.name AS matrix, m.version AS matrix_version,
           d.name AS design, d.version AS design_version,
           c.name AS covariance, c.version AS covariance_version,
           b.name AS budget, b.version AS budget_version,
           r.basis, r.confidence, r.target, r.floor, r.mean, r.variance, r.std, r.p50, r.p90, r.p99,
           r.probability, r.margin, r.tightest_pm, r.median_pm, r.loosest_pm,
           r.tightest_pupil_rms_pm, COALESCE(r.rules, 1) AS rules, r.model_holds,
           COALESCE(r.case_name, CASE WHEN b.id IS NOT NULL THEN 'base' END) AS case_name,
           COALESCE(r.unit, 'contrast') AS unit, COALESCE(r.floor_assumed, 0) AS floor_assumed,
           COALESCE(r.metric, 'contrast') AS metric, r.stability, COALESCE(r.approximate, 0) AS approximate,
           r.binding_zone, l.name AS loop, l.version AS loop_version, r.exposure_s, r.drift, r.tightest_rate,
           (SELECT v.verdict FROM verdicts v WHERE v.version_id = b.id AND r.kind = 'budget'
            ORDER BY v.position DESC LIMIT 1) AS verdict
    FROM runs r
    LEFT JOIN entries e ON e.id = r.entry_id
    LEFT JOIN versions m ON m.id = r.matrix_id
    LEFT JOIN version_parents p ON p.version_id = r.matrix_id AND p.role = 'design'
    LEFT JOIN versions d ON d.id = p.parent_id
    LEFT JOIN run_inputs ci ON ci.run_id = r.id AND ci.role = 'covariance'
    LEFT JOIN versions c ON c.id = ci.version_id
    LEFT JOIN run_inputs bi ON bi.run_id = r.id AND bi.role = 'budget'
    LEFT JOIN versions b ON b.id = bi.version_id
    LEFT JOIN run_inputs li ON li.run_id = r.id AND li.role = 'loop'
    LEFT JOIN versions l ON l.id = li.version_id"""


def _create_verdicts() -> None:
    op.create_table(
        "verdicts",
        sa.Column("version_id", sa.Integer, sa.ForeignKey("versions.id"), primary_key=True, autoincrement=False),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("verdict", sa.Text, nullable=False),
        sa.Column("if_current", sa.Text, nullable=False),
    )


def _guard_on_postgresql() -> None:
    """Whoever could read or store a budget before can still do so."""
    op.execute(
        "CREATE TRIGGER verdicts_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON verdicts "
        "EXECUTE FUNCTION budget_refuse_change()"
    )
    granted = """
        SELECT a.privilege_type, CASE a.grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(a.grantee)) END
        FROM pg_class c, aclexplode(COALESCE(c.relacl, acldefault('r', c.relowner))) a
        WHERE c.oid = 'terms'::regclass"""
    connection = op.get_bind()
    for privilege, role in connection.exec_driver_sql(granted).all():
        connection.exec_driver_sql(f"GRANT {privilege} ON verdicts TO {role}".replace("%", "%%"))


def _guard_on_sqlite() -> None:
    exists = "SELECT 1 FROM verdicts WHERE version_id = NEW.version_id AND position = NEW.position"
    events = {
        "update": "UPDATE ON verdicts",
        "delete": "DELETE ON verdicts",
        "replace": f"INSERT ON verdicts WHEN EXISTS ({exists})",
    }
    for name, event in events.items():
        op.execute(
            f"CREATE TRIGGER verdicts_no_{name} BEFORE {event} BEGIN SELECT RAISE(ABORT, 'history is append-only'); END"
        )


def upgrade() -> None:
    _create_verdicts()
    op.add_column("terms", sa.Column("cross_allocation", sa.Double))
    op.add_column("terms", sa.Column("mark", sa.Text))
    if op.get_bind().dialect.name == "postgresql":
        _guard_on_postgresql()
        op.execute(f"CREATE OR REPLACE VIEW run_summary AS {_RUN_SUMMARY}")
    else:
        _guard_on_sqlite()
        op.execute("DROP VIEW run_summary")
        op.execute(f"CREATE VIEW run_summary AS {_RUN_SUMMARY}")
