"""Assumed floors, zones, stability and control loops."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

_COLUMNS: dict[str, dict[str, Any]] = {
    "runs": {
        "floor_assumed": sa.Integer,
        "metric": sa.Text,
        "stability": sa.Double,
        "approximate": sa.Integer,
        "zone_count": sa.Integer,
        "binding_zone": sa.Text,
        "exposure_s": sa.Double,
        "drift": sa.Text,
        "tightest_rate": sa.Double,
    },
    "tolerances": {"stability_per_pm": sa.Double, "drift": sa.Text, "estimate": sa.Double},
    "terms": {"zone": sa.Text},
}
# The view's columns, by their keys in a run's JSON.
_ZONE_NUMBERS = {
    "inner": "inner_radius",
    "outer": "outer_radius",
    **{key: key for key in ("floor", "mean", "std", "stability", "target", "probability", "estimate", "margin")},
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
               COALESCE(r.unit, 'contrast') AS unit, COALESCE(r.floor_assumed, 0) AS floor_assumed,
               COALESCE(r.metric, 'contrast') AS metric, r.stability, COALESCE(r.approximate, 0) AS approximate,
               r.binding_zone, l.name AS loop, l.version AS loop_version, r.exposure_s, r.drift, r.tightest_rate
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
        LEFT JOIN versions l ON l.id = li.version_id""",
    "tolerance_history": """
        SELECT t.run_id AS run, s.time, s.author, s.matrix, s.matrix_version, s.design, s.design_version,
               s.budget, s.budget_version, s.basis, s.target,
               t.term, t.position, t.label, t.segment, t.mode, t.ring, t.sigma_pm, t.contrast, t.sensitivity,
               t.held_by, t.sigma, t.unit, t.pupil_rms_pm, t.segment_name, s.model_holds,
               s.case_name, COALESCE(i.term_id, t.term) AS term_id, t.group_name, t.estimate_pm, s.floor_assumed,
               s.metric, s.approximate, s.binding_zone, t.stability_per_pm, t.drift, t.estimate
        FROM tolerances t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.term""",
    "margin_history": """
        SELECT t.run_id AS run, s.time, s.author, s.message, s.budget, s.budget_version, s.target,
               t.position, t.name AS term, t.share, t.allocation, t.estimate, t.margin, t.owner, t.requirement,
               t.confidence, t.quantile, t.cross_term, s.model_holds,
               s.case_name, COALESCE(i.term_id, t.name) AS term_id, s.unit, t.combine, t.excess, t.stated,
               t.status, t.source, t.value, t.tolerance, t.per, t.rows_over, s.floor_assumed,
               s.metric, s.approximate, t.zone
        FROM terms t JOIN run_summary s ON s.run = t.run_id
        LEFT JOIN run_inputs bi ON bi.run_id = t.run_id AND bi.role = 'budget'
        LEFT JOIN term_ids i ON i.version_id = bi.version_id AND i.name = t.name""",
}


def _zone_history(on_postgresql: bool) -> str:
    """It reads the runs' own JSON, which their hashes cover."""
    if on_postgresql:
        zones = "json_array_elements(r.details::json #> '{details,zones}') WITH ORDINALITY AS z(value, position)"
        position = "z.position::integer"
        text = "z.value ->> '{}'"
        number = "(z.value ->> '{}')::double precision"
    else:
        zones = "json_each(r.details, '$.details.zones') AS z"
        position = "z.key + 1"
        text = "json_extract(z.value, '$.{}')"
        number = text
    numbers = ", ".join(f"{number.format(key)} AS {column}" for key, column in _ZONE_NUMBERS.items())
    return f"""
        SELECT s.run, s.kind, s.time, s.author, s.matrix, s.matrix_version, s.design, s.design_version,
               s.covariance, s.covariance_version, s.budget, s.budget_version, s.case_name, s.basis, s.metric,
               {position} AS position, {text.format("name")} AS zone, {numbers},
               CASE WHEN {text.format("name")} = s.binding_zone THEN 1 ELSE 0 END AS binds,
               s.floor_assumed, s.model_holds
        FROM runs r CROSS JOIN {zones} JOIN run_summary s ON s.run = r.id
        WHERE r.zone_count IS NOT NULL"""


def _grant_like_run_summary() -> None:
    """Whoever could read the other views can read the new one."""
    granted = """
        SELECT CASE a.grantee WHEN 0 THEN 'PUBLIC' ELSE quote_ident(pg_get_userbyid(a.grantee)) END
        FROM pg_class c, aclexplode(COALESCE(c.relacl, acldefault('r', c.relowner))) a
        WHERE c.oid = 'run_summary'::regclass AND a.privilege_type = 'SELECT'"""
    connection = op.get_bind()
    for role in connection.exec_driver_sql(granted).scalars().all():
        connection.exec_driver_sql(f"GRANT SELECT ON zone_history TO {role}".replace("%", "%%"))


def upgrade() -> None:
    on_postgresql = op.get_bind().dialect.name == "postgresql"
    for table, columns in _COLUMNS.items():
        for name, kind in columns.items():
            op.add_column(table, sa.Column(name, kind))
    for name, select in _VIEWS.items():
        if not on_postgresql:
            op.execute(f"DROP VIEW {name}")
        op.execute(f"CREATE {'OR REPLACE ' if on_postgresql else ''}VIEW {name} AS {select}")
    op.get_bind().exec_driver_sql(f"CREATE VIEW zone_history AS {_zone_history(on_postgresql)}")
    if on_postgresql:
        _grant_like_run_summary()
