"""Whether a run's floor is assumed."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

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
               COALESCE(r.unit, 'contrast') AS unit, COALESCE(r.floor_assumed, 0) AS floor_assumed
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
               s.case_name, COALESCE(i.term_id, t.term) AS term_id, t.group_name, t.estimate_pm, s.floor_assumed
        FROM tolerances t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.term""",
    "margin_history": """
        SELECT t.run_id AS run, s.time, s.author, s.message, s.budget, s.budget_version, s.target,
               t.position, t.name AS term, t.share, t.allocation, t.estimate, t.margin, t.owner, t.requirement,
               t.confidence, t.quantile, t.cross_term, s.model_holds,
               s.case_name, COALESCE(i.term_id, t.name) AS term_id, s.unit, t.combine, t.excess, t.stated,
               t.status, t.source, t.value, t.tolerance, t.per, t.rows_over, s.floor_assumed
        FROM terms t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.name""",
}


def upgrade() -> None:
    on_postgresql = op.get_bind().dialect.name == "postgresql"
    op.add_column("runs", sa.Column("floor_assumed", sa.Integer))
    for name, select in _VIEWS.items():
        if not on_postgresql:
            op.execute(f"DROP VIEW {name}")
        op.execute(f"CREATE {'OR REPLACE ' if on_postgresql else ''}VIEW {name} AS {select}")
