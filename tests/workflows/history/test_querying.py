"""`query`, by its filters and by SQL."""

import pandas as pd
import pytest

import budget
from budget.store.queries import is_text
from budget.store.schema import VIEWS
from tests.helpers import FLOOR, close, every
from tests.support.history import second_matrix
from tests.support.snapshots import prepared

GOAL = ("--matrix", "m", "--target", "1e-10")
pytestmark = pytest.mark.both_databases
SQL = "SELECT run, run, ':x 100%' AS t FROM run_summary WHERE kind LIKE 'all%' ORDER BY 1;"


@prepared
def allocations(cli, toy_budget, toy):
    """Four runs: a budget, the two allocations that are returned, and an evaluation."""
    first = cli("allocate", *GOAL)
    second_matrix(cli, toy)
    second = cli("allocate", *GOAL)
    cli("evaluate", *GOAL, "--cov", "noise")
    return first, second


@pytest.fixture
def runs(cli, allocations):
    return lambda *words: [row["run"] for row in cli("query", *words)["rows"]]


def test_the_newest_run_comes_first(runs):
    assert runs() == [4, 3, 2, 1]


def test_filters_and_sorting_combine(runs):
    assert runs("--matrix", "m@1", "--basis", "segment") == [2]
    assert runs("--matrix", "m", "--target", "1E-10", "--sort", "-floor", "--where", "kind!=evaluation") == [3, 2, 1]
    assert runs("--where", f"floor>{FLOOR}", "--where", "time>2000-01-01", "--cov", "noise") == [4]


def test_empty_values_sort_last_both_ways(runs):
    assert runs("--sort", "tightest_pm")[-1] == runs("--sort", "-tightest_pm")[-1] == 4


def test_a_result_cut_at_its_limit_says_so(cli, allocations):
    assert cli("query", "--limit", 3)["truncated"]


def test_a_segments_tolerance_is_followed_through_the_runs(db, allocations):
    first, second = allocations
    history = budget.query(db, segment=3, where=["basis=segment"]).frame()
    close(history.sigma_pm, [run["tolerances"][2]["sigma_pm"] for run in (second, first)])


def test_margins_are_listed_in_the_trees_order(cli, allocations):
    assert [row["term"] for row in cli("query", "--view", "margins", "--budget", "b")["rows"]][:2] == [
        "total",
        "cophasing",
    ]


def test_only_text_columns_hold_text(cli, allocations):
    for view in VIEWS:
        for row in cli("query", "--view", view)["rows"]:
            assert every(
                isinstance(value, str) == (is_text(key) or key == "time")
                for key, value in row.items()
                if value is not None
            )


def test_sql_keeps_repeated_columns_colons_and_percent_signs(cli, allocations):
    assert cli("query", SQL)["rows"][0] == {"run": 2, "run_2": 2, "t": ":x 100%"}


def test_rows_are_printed_as_csv(cli, allocations):
    assert cli.text("query", SQL, "--format", "csv").stdout.splitlines()[:2] == ["run,run_2,t", "2,2,:x 100%"]


def test_rows_are_written_to_a_workbook(cli, allocations):
    cli("query", "-o", "runs.xlsx")
    assert pd.read_excel("runs.xlsx").run.tolist() == [4, 3, 2, 1]


def test_a_misspelt_column_is_refused(cli, allocations):
    cli.refused("query", "--sort", "tightest", saying="Did you mean 'tightest_pm'?")


def test_sql_that_is_no_select_is_refused_and_changes_nothing(cli, allocations):
    for statement in (
        "INSERT INTO names VALUES ('x', 'matrix')",
        "SELECT 1; COMMIT; DROP TABLE terms",
        "WITH made AS (INSERT INTO names VALUES ('x', 'matrix') RETURNING name) SELECT * FROM made",
        "CREATE TABLE extra (a int)",
        "ATTACH 'extra.db' AS extra",
        "PRAGMA query_only = OFF",
        "SELEKT",
    ):
        cli.refused("query", statement, saying="read-only SELECT")
    assert cli("query", "SELECT count(*) AS n FROM names")["rows"] == [{"n": 4}]


def test_json_functions_work_in_queries(cli):
    cli("db", "upgrade")
    rows = cli("query", """SELECT key, value FROM json_each('{"a": 1.5, "b": [true]}')""")["rows"]
    assert rows == [{"key": "a", "value": 1.5}, {"key": "b", "value": "[true]"}]
