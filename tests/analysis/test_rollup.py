"""The arithmetic of a budget's tree."""

import numpy as np
import pytest

from tests.helpers import BUDGET, FLOOR, by_name, close, save, write
from tests.support.snapshots import prepared

ALLOCATIONS = 5.4e-11 * np.array([1, 0.6, 0.3, 0.27, 0.1])


@prepared
def made(cli, toy):
    return cli("create", "b", write("b.toml", BUDGET))


@pytest.fixture
def estimates(toy):
    thermal = np.trace(toy @ (2.25 * np.load("thermal.npy")))
    cophasing = 144 * np.trace(toy)
    return np.array([cophasing + thermal + 3e-12, cophasing, thermal, thermal, 3e-12])


@pytest.mark.both_databases
def test_a_new_budget_lists_its_terms_in_order(made):
    terms = by_name(made)
    assert (made["ref"], made["run"], list(terms)[1:]) == (
        "b@1",
        1,
        ["cophasing", "structure", "structure/thermal", "jitter"],
    )


@pytest.mark.both_databases
def test_allocations_flow_down(made):
    terms = by_name(made)
    close([term["allocation"] for term in terms.values()], ALLOCATIONS)
    close(terms["structure"]["unallocated"], 5.4e-11 * 0.03)


@pytest.mark.both_databases
def test_estimates_add_up(estimates, made):
    close([term["estimate"] for term in by_name(made).values()], estimates)


@pytest.mark.both_databases
def test_a_margin_is_the_part_of_the_allocation_that_is_left(estimates, made):
    close([term["margin"] for term in by_name(made).values()], 1 - estimates / ALLOCATIONS)


@pytest.mark.both_databases
def test_the_roots_moments_are_those_of_the_summed_covariance(toy, estimates, made):
    thermal = 2.25 * np.load("thermal.npy")
    summed = toy @ (144 * np.eye(7) + thermal)
    close([made["mean"], made["variance"]], [FLOOR + estimates[0], 2 * np.trace(summed @ summed)])


@pytest.mark.both_databases
def test_a_leafs_tolerances_spend_its_allocation(toy, made):
    close([row["sigma_pm"] for row in made["tolerances"][:7]], np.sqrt(ALLOCATIONS[1] / (7 * np.diag(toy))))


@pytest.mark.both_databases
def test_creating_the_same_budget_again_stores_nothing(cli, made):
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
