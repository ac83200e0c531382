"""Contrast error budgets for segmented telescopes, by the PASTIS method.

The names in `__all__` are the public API. Each is imported on first use, so that a command loads only what it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"

if TYPE_CHECKING:
    from budget.errors import BudgetError
    from budget.model.results import Outcome, Term, Tolerance
    from budget.store.database import Database
    from budget.store.entries import Entry
    from budget.store.runs import Run
    from budget.store.versions import Version
    from budget.workflows.budgets import BudgetUpdate, create_budget, update_budget
    from budget.workflows.comparison import Difference, diff
    from budget.workflows.covariance_imports import import_covariance
    from budget.workflows.covariance_models import model_covariance
    from budget.workflows.covariance_sums import sum_covariances
    from budget.workflows.designs import add_design
    from budget.workflows.exporting import export, export_query
    from budget.workflows.figures import plot
    from budget.workflows.files import Written
    from budget.workflows.history import Shown, Tagged, export_budget_file, log, show, tag
    from budget.workflows.maintenance import Upgraded, copy_database, upgrade
    from budget.workflows.matrices import build_matrix, export_matrix
    from budget.workflows.matrix_imports import import_fields, import_matrix, import_pair_contrasts
    from budget.workflows.querying import QueryResult, query
    from budget.workflows.runs import allocate, evaluate, evaluate_aberration
    from budget.workflows.segment_maps import SegmentMaps
    from budget.workflows.shapes import export_shapes
    from budget.workflows.simulator import simulate_matrix
    from budget.workflows.starters import write_starters
    from budget.workflows.status import BudgetStatus, status
    from budget.workflows.tracing import Trace, trace
    from budget.workflows.trade_table import Trade, show_trade
    from budget.workflows.trades import run_trade
    from budget.workflows.validation import validate
    from budget.workflows.verification import Verification, verify

_MODULES = {
    "errors": "BudgetError",
    "model.results": "Outcome Term Tolerance",
    "store.database": "Database",
    "store.entries": "Entry",
    "store.runs": "Run",
    "store.versions": "Version",
    "workflows.budgets": "BudgetUpdate create_budget update_budget",
    "workflows.comparison": "Difference diff",
    "workflows.covariance_imports": "import_covariance",
    "workflows.covariance_models": "model_covariance",
    "workflows.covariance_sums": "sum_covariances",
    "workflows.designs": "add_design",
    "workflows.exporting": "export export_query",
    "workflows.figures": "plot",
    "workflows.files": "Written",
    "workflows.history": "Shown Tagged export_budget_file log show tag",
    "workflows.maintenance": "Upgraded copy_database upgrade",
    "workflows.matrices": "build_matrix export_matrix",
    "workflows.matrix_imports": "import_fields import_matrix import_pair_contrasts",
    "workflows.querying": "QueryResult query",
    "workflows.runs": "allocate evaluate evaluate_aberration",
    "workflows.segment_maps": "SegmentMaps",
    "workflows.shapes": "export_shapes",
    "workflows.simulator": "simulate_matrix",
    "workflows.starters": "write_starters",
    "workflows.status": "BudgetStatus status",
    "workflows.tracing": "Trace trace",
    "workflows.trade_table": "Trade show_trade",
    "workflows.trades": "run_trade",
    "workflows.validation": "validate",
    "workflows.verification": "Verification verify",
}
_HOMES = {name: module for module, names in _MODULES.items() for name in names.split()}

__all__ = [
    "BudgetError", "BudgetStatus", "BudgetUpdate", "Database", "Difference", "Entry", "Outcome", "QueryResult", "Run",
    "SegmentMaps", "Shown", "Tagged", "Term", "Tolerance", "Trace", "Trade", "Upgraded", "Verification", "Version",
    "Written", "add_design", "allocate", "build_matrix", "copy_database", "create_budget", "diff", "evaluate",
    "evaluate_aberration", "export", "export_budget_file", "export_matrix", "export_query", "export_shapes",
    "import_covariance",
    "import_fields", "import_matrix", "import_pair_contrasts", "log", "model_covariance", "plot", "query",
    "run_trade", "show", "show_trade", "simulate_matrix", "status", "sum_covariances", "tag", "trace",
    "update_budget", "upgrade", "validate", "verify", "write_starters",
]  # fmt: skip

if not TYPE_CHECKING:  # a type checker would take any misspelt name for this function's result

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'budget' has no attribute '{name}'")
        return getattr(import_module(f"budget.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
