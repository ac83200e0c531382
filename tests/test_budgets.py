"""Living budgets: the tree's arithmetic, updates, and staleness."""

from pathlib import Path

import numpy as np
import pytest

import budget
from budget.workflows.budgets import updating as budgets
from tests.helpers import BUDGET, FLOOR, by_name, close, save, small_design, write


@pytest.mark.both_databases
def test_allocations_flow_down_and_estimates_add_up(cli, toy):
    made = cli("create", "b", write("b.toml", BUDGET))
    terms, thermal = by_name(made), 2.25 * np.load("thermal.npy")
    assert (made["ref"], made["run"], list(terms)[1:]) == (
        "b@1",
        1,
        ["cophasing", "structure", "structure/thermal", "jitter"],
    )
    allocations = 5.4e-11 * np.array([1, 0.6, 0.3, 0.27, 0.1])
    estimates = np.array([0, 144 * np.trace(toy), np.trace(toy @ thermal), np.trace(toy @ thermal), 3e-12])
    estimates[0] = estimates[[1, 2, 4]].sum()
    for key, values in (("allocation", allocations), ("estimate", estimates), ("margin", 1 - estimates / allocations)):
        close([term[key] for term in terms.values()], values)
    close(terms["structure"]["unallocated"], 5.4e-11 * 0.03)
    summed = toy @ (144 * np.eye(7) + thermal)
    close([made["mean"], made["variance"]], [FLOOR + estimates[0], 2 * np.trace(summed @ summed)])
    close([row["sigma_pm"] for row in made["tolerances"][:7]], np.sqrt(allocations[1] / (7 * np.diag(toy))))
    assert cli("create", "b", "b.toml") == made | {"created": False}


def test_mean_errors_add_as_fields(cli, toy):
    cli("cov", "import", "bias", write("bias.csv", "sigma,mean\n" + "0,5\n" * 7), "--kind", "sigmas", "--unit", "pm")
    text = 'matrix = "m"\ntarget = 1e-9\n' + "".join(
        f'[terms.{name}]\nshare = 0.5\nestimate = "bias"\n' for name in "ab"
    )
    made = cli("create", "b", write("b.toml", text + "contrast_muf = 4"))
    close([made["total"]["estimate"], made["mean"] - FLOOR], 15**2 * toy.sum())


def test_confidence_at_the_root_is_met_by_a_telescope_at_its_tolerances(cli, toy):
    text = 'matrix = "m"\ntarget = 1e-10\nconfidence = "99%"\n[terms.fixed]\nshare = 0.2\nestimate = 1e-12\n'
    text += '[terms.inner]\nshare = 0.3\nsegments = "1-3"\npins = {1 = "5pm"}\n'
    text += "[terms.outer]\nshare = 0.5\nsegments = [4, 5, 6, 7]\n"
    made = cli("create", "b", write("b.toml", text))
    cli(
        "cov",
        "import",
        "built",
        save("s.npy", [row["sigma_pm"] for row in made["tolerances"]]),
        "--kind",
        "sigmas",
        "--unit",
        "pm",
    )
    rest = 1e-10 - by_name(made)["fixed"]["allocation"]
    close(cli("evaluate", "--matrix", "m", "--cov", "built", "--target", rest)["probability"], 0.99)
    assert "No estimate yet for inner, outer" in made["warnings"][0]


def test_a_subset_counts_its_part_of_the_estimate_and_says_so(cli, toy_budget, toy):
    result = cli("update", "b", "--set", "cophasing.segments=ring:1")
    close(by_name(result)["cophasing"]["estimate"], 144 * np.diag(toy)[1:].sum())
    assert "no term counts: 1:piston" in result["warnings"][0]


@pytest.mark.both_databases
def test_updates(cli, toy_budget):
    before = cli.entries()
    dry = cli("update", "b", "--set", "target=2e-10", "--set", "cophasing.share=50%", "--dry-run")
    assert (dry["run"], cli.entries()) == (None, before)
    real = cli("update", "b", "--set", "target=2E-10", "--set", "cophasing.share=0.5")
    assert (real["ref"], real["terms"]) == ("b@2", dry["terms"])
    assert real["changes"] == [
        {"key": "target", "old": 1e-10, "new": 2e-10},
        {"key": "cophasing.share", "old": 0.6, "new": 0.5},
    ]
    assert "target: 2e-10 → 3e-10" in cli.text("update", "b", "--set", "target=3e-10", "--dry-run").stdout
    assert "Unchanged" in cli.text("update", "b", "--set", "target=2e-10").stdout

    cli("show", "b", "-o", "edit.toml")
    assert not cli("update", "b", "edit.toml")["created"]
    write("edit.toml", Path("edit.toml").read_text().replace("3e-12", "9e-11"))
    assert by_name(cli("update", "b", "edit.toml"))["jitter"]["margin"] < 0
    assert "jitter" in cli("status", "b", "--check", status=1)["over"]
    cli.refused("update", "b", "edit.toml", saying="based on b@2, but the newest version is b@3")
    cli.refused("update", "b@1", "--set", "reserve=0", saying="based on b@1")
    assert by_name(cli("update", "b", "--set", "jitter.estimate="))["jitter"]["estimate"] is None


@pytest.mark.both_databases
def test_an_update_overtaken_while_it_computes_is_refused(db, toy_budget, monkeypatch):
    compute = budgets.compute_budget

    def overtaken(*arguments):
        monkeypatch.setattr(budgets, "compute_budget", compute)
        budget.update_budget(db, "b", settings={"reserve": 0.2})
        return compute(*arguments)

    monkeypatch.setattr(budgets, "compute_budget", overtaken)
    with pytest.raises(budget.BudgetError, match="based on b@1"):
        budget.update_budget(db, "b", settings={"target": 2e-10})
    assert [entry.ref for entry in budget.log(db, "b")] == ["b@2", "b@1"]


@pytest.mark.parametrize(
    ("setting", "saying"),
    [
        ("cophasing.share=0.7", "add up to 1.1"),
        ("cophasng.share=0.5", "Did you mean 'cophasing'?"),
        ("cophasing.shar=0.5", "Did you mean 'share'?"),
        ("target=1e-11", "at or under"),
        ("structure.muf=2", "has children"),
        ("jitter.basis=kl", "Term 'jitter': The kl basis needs a covariance"),
        ("jitter.estimate=thermul", "Did you mean 'thermal'?"),
        ("jitter.estimate=-1e-12", "not a contrast"),
        ("cophasing.min=1nm", "over by"),
    ],
)
def test_bad_updates_are_refused(cli, toy_budget, setting, saying):
    cli.refused("update", "b", "--set", setting, saying=saying)


def test_deep_trees_work_up_to_the_limit(cli, toy):
    def chain(depth):
        terms = "".join(f'[terms."{"/".join("x" * level)}"]\nshare = 0.9\n' for level in range(1, depth + 1))
        return write("b.toml", f'matrix = "m"\ntarget = 1e-10\n{terms}estimate = 1e-12')

    close(cli("create", "b", chain(32))["terms"][-1]["allocation"], 6e-11 * 0.9**32)
    assert cli("trace", cli("export", "b", "--no-figures")["path"])["modified"] is False
    cli.refused("create", "b", chain(33), saying="limit of 32")


@pytest.mark.both_databases
def test_stale_until_refreshed(cli, toy_budget):
    assert cli("status", "--check")["ok"]
    cli("cov", "import", "noise", save("noise.npy", np.full(7, 6.0)), "--kind", "sigmas", "--unit", "pm")
    assert [(s["ref"], s["newest"]) for s in cli("status", "b", "--check", status=1)["stale"]] == [
        ("noise@1", "noise@2")
    ]
    assert "STALE" in cli.text("status").stdout
    kept = by_name(cli("update", "b", "--set", "reserve=0"))["cophasing"]["estimate"]
    refreshed = cli("update", "b", "--refresh")
    close(by_name(refreshed)["cophasing"]["estimate"], kept / 4)
    assert refreshed["changes"] == [{"key": "cophasing.estimate", "old": "noise@1", "new": "noise@2"}]
    assert cli("status", "--check")["ok"]


def test_a_newer_design_makes_a_budget_stale(cli):
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    cli("cov", "model", "noise", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    cli("create", "b", write("b.toml", 'matrix = "m"\ntarget = 1e-3\n[terms.a]\nshare = 1\nestimate = "noise"'))
    cli("design", "add", "d", small_design(dark_hole="angles = [0, 90]"))
    assert "Make 'm' again" in cli("status", "b", "--check", status=1)["stale"][0]["cure"]
    cli("matrix", "build", "m", "--design", "d")
    cli("update", "b", "--refresh")
    assert cli("status", "--check")["ok"]  # the covariance took only the geometry, which is as it was
