"""log, show, tag, diff, query and verify, on both databases."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pandas as pd
import pytest

import budget
from budget.store.queries import is_text
from budget.store.schema import VIEWS
from tests.helpers import FLOOR, close, connect, save, small_design, tamper

pytestmark = pytest.mark.both_databases
GOAL = ("--matrix", "m", "--target", "1e-10")


def refs(cli, *words):
    return [entry["ref"] for entry in cli("log", *words)["entries"]]


def second_matrix(cli, toy):
    matrix = toy.copy()
    matrix[2, 2] *= 4
    cli("matrix", "import", "m", save("m2.npy", matrix), "--unit", "pm", "--floor", 5e-11)
    return matrix


def test_log_filters_and_tags(cli, url, toy):
    budget.allocate(budget.Database(url, author="someone else"), matrix="m", target=1e-10, message="why")
    cli("tag", "m", "PDR")
    second_matrix(cli, toy)
    assert refs(cli, "m") == refs(cli, "--kind", "matrix") == ["m@2", "m@1"]
    assert refs(cli, "--author", "someone else") == refs(cli, "1") == ["run@1"]
    assert len(refs(cli, "--limit", 2)) == 2
    today, day = datetime.fromisoformat(cli.entries()[0]["time"]).astimezone(UTC).date(), timedelta(days=1)
    assert refs(cli, "--since", today + day) == refs(cli, "--until", today - 2 * day) == []
    assert len(refs(cli, "--since", today - day, "--until", today)) == 6

    assert cli("allocate", "--matrix", "m@PDR", "--target", 1e-10)["inputs"][0]["ref"] == "m@1"
    assert not cli("tag", "m@1", "PDR")["created"]
    assert cli("tag", "m", "PDR")["moved_from"] == "m@1"
    assert cli("show", "PDR")["ref"] == "m@2"
    assert refs(cli, "--tag", "PDR", "--kind", "tag") == ["m@2", "m@1"]
    cli("tag", "1", "PDR")
    assert cli("show", "run@PDR")["message"] == "why"
    cli.refused("show", "PDR", saying="marks several things")
    cli.refused("show", "m@CDR", saying="Did you mean 'PDR'?")
    cli.refused("show", "m@3", saying="newest is m@2")
    cli.refused("show", "99999999999999999999", saying="There is no run")


def test_lineage_runs_both_ways(cli):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    cli("allocate", "--matrix", "m", "--target", 1e-3)
    cli("export", "1", "-o", "out.csv")
    assert [each["ref"] for each in cli("show", "d")["used_by"]] == ["m@1", "run@1"]
    run = cli("show", "run@1")
    assert [each["ref"] for each in run["came_from"]] == ["m@1", "d@1"]
    assert run["came_from"][1]["sources"]["design"]["file"] == "design.toml"
    assert [(each["kind"], each["summary"]) for each in run["used_by"]] == [("export", "out.csv")]
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 90]"))
    assert cli("diff", "d@1", "d")["parameters"] == [{"key": "dark_hole.angles", "old": None, "new": [0, 90]}]


def test_diff_splits_the_change_in_parts_that_add_up(cli, toy, toy_budget):
    old = cli("evaluate", *GOAL, "--cov", "noise")
    cli("allocate", *GOAL)
    matrix, thermal = second_matrix(cli, toy), np.load("thermal.npy")
    only_optics, both = (cli("evaluate", *GOAL, "--cov", name) for name in ("noise", "thermal"))
    parts = cli("diff", old["run"], only_optics["run"])["attribution"]
    close([parts["floor"], parts["matrix"], parts["covariance"]], [1e-11, 144 * 3 * toy[2, 2], 0])
    found = cli("diff", old["run"], both["run"])
    close(sum(found["attribution"].values()), both["mean"] - old["mean"])
    close(found["attribution"]["covariance"], np.trace((toy + matrix) / 2 @ (thermal - 144 * np.eye(7))))
    assert [each["key"] for each in found["inputs"]] == ["matrix", "covariance"]

    assert cli("diff", 3, cli("allocate", *GOAL)["run"])["moved"][0]["label"] == "3:piston"
    close(cli("diff", "m@1", "m@2")["moved"][0]["change"], 3)
    assert cli("diff", "noise", "thermal")["arrays"][0]["relative_change"] > 0.5
    updated = cli("update", "b", "--refresh", "--set", "jitter.estimate=5e-12")
    close(sum(cli("diff", "b@1", "b@2")["attribution"].values()), updated["mean"] - toy_budget.outcome.mean)
    assert cli("diff", "b", "b")["identical"]
    assert "by cause" in cli.text("diff", "b@1", "b").stdout
    cli.refused("diff", "m", "noise", saying="two of one kind")


def test_queries(db, cli, toy, toy_budget):
    first = cli("allocate", *GOAL)
    second_matrix(cli, toy)
    second = cli("allocate", *GOAL)
    cli("evaluate", *GOAL, "--cov", "noise")

    def runs(*words):
        return [row["run"] for row in cli("query", *words)["rows"]]

    assert runs() == [4, 3, 2, 1]
    assert runs("--matrix", "m@1", "--basis", "segment") == [2]
    assert runs("--matrix", "m", "--target", "1E-10", "--sort", "-floor", "--where", "kind!=evaluation") == [3, 2, 1]
    assert runs("--sort", "tightest_pm")[-1] == runs("--sort", "-tightest_pm")[-1] == 4
    assert runs("--where", f"floor>{FLOOR}", "--where", "time>2000-01-01", "--cov", "noise") == [4]
    assert cli("query", "--limit", 3)["truncated"]
    history = budget.query(db, segment=3, where=["basis=segment"]).frame()
    close(history.sigma_pm, [run["tolerances"][2]["sigma_pm"] for run in (second, first)])
    assert [row["term"] for row in cli("query", "--view", "margins", "--budget", "b")["rows"]][:2] == [
        "total",
        "cophasing",
    ]
    for view in VIEWS:
        for row in cli("query", "--view", view)["rows"]:
            assert all(
                isinstance(value, str) == (is_text(key) or key == "time")
                for key, value in row.items()
                if value is not None
            )

    sql = "SELECT run, run, ':x 100%' AS t FROM run_summary WHERE kind LIKE 'all%' ORDER BY 1;"
    assert cli("query", sql)["rows"][0] == {"run": 2, "run_2": 2, "t": ":x 100%"}
    assert cli.text("query", sql, "--format", "csv").stdout.splitlines()[:2] == ["run,run_2,t", "2,2,:x 100%"]
    cli("query", "-o", "runs.xlsx")
    assert pd.read_excel("runs.xlsx").run.tolist() == [4, 3, 2, 1]
    cli.refused("query", "--sort", "tightest", saying="Did you mean 'tightest_pm'?")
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


def test_verify_catches_one_altered_byte(cli, url, toy_budget):
    assert cli("verify") == {
        "checked": {"arrays": 6, "versions": 4, "runs": 1},
        "problems": [],
        "superseded": [],
        "ok": True,
    }
    sha256 = budget.show(budget.Database(url), "thermal").thing.arrays["covariance"]
    with connect(url) as connection:
        data = bytearray(connection.execute(f"SELECT data FROM array_chunks WHERE sha256 = '{sha256}'").fetchone()[0])
    data[0] ^= 1
    tamper(url, "UPDATE array_chunks SET data = ? WHERE sha256 = ?", (bytes(data), sha256))
    assert [each["ref"] for each in cli("verify", status=1)["problems"]] == ["thermal@1 (covariance)", "run@1"]
    assert cli("verify", "noise")["ok"]
    cli.refused("evaluate", "--matrix", "m", "--cov", "thermal", saying="no longer matches its hash")


@pytest.mark.parametrize(
    ("statement", "saying"),
    [
        ("UPDATE runs SET mean = mean * 1.000001", "Its mean is"),
        ("UPDATE runs SET tightest_pm = 1", "no longer match their hash"),
        ("UPDATE tolerances SET sigma_pm = sigma_pm * 1.001 WHERE position = 2", "tolerance cophasing 2:piston"),
        ("DELETE FROM terms WHERE name = 'jitter'", "jitter allocation"),
        ("UPDATE versions SET floor = 0 WHERE name = 'm'", "no longer matches its hash"),
        ("DELETE FROM runs", "some were deleted"),
    ],
)
def test_verify_catches_altered_results(cli, url, toy_budget, statement, saying):
    tamper(url, statement)
    assert saying in cli.text("verify", status=1).stdout


def test_verify_is_not_fooled_by_another_eigensolver(cli, monkeypatch):
    cli("design", "add", "d", small_design(coronagraph='type = "ideal"'))  # six-fold symmetric, so degenerate
    cli("matrix", "build", "m", "--design", "d")
    cli("cov", "model", "c", "--matrix", "m", "--model", "exponential", "--sigma", "5pm", "--length", "2m")
    for basis in ("mode", "kl", "scale"):
        cli(
            "validate",
            cli("allocate", *GOAL, "--basis", basis, "--cov", "c", "--confidence", 0.9)["run"],
            "--draws",
            500,
        )
    eigh = np.linalg.eigh

    def other_eigh(matrix):
        turn = np.linalg.qr(np.random.default_rng(1).normal(size=matrix.shape))[0]
        values, vectors = eigh(turn.T @ matrix @ turn)
        return values, turn @ vectors

    monkeypatch.setattr(np.linalg, "eigh", other_eigh)
    assert cli("verify", "--rebuild")["problems"] == []
    monkeypatch.setattr("budget.optics.design.Design.wavenumber", lambda self, colour: 1.2567e-5)
    assert "Rebuilt, its matrix differs" in cli.text("verify", "m", "--rebuild", status=1).stdout
