"""The contrast that given errors make."""

import numpy as np
import pytest

from tests.helpers import FLOOR, close, save


@pytest.mark.parametrize(
    ("unit", "picometres"), [("pm", 1), ("um", 1e6), ("m", 1e12), ("waves", 5e5), ("rad", 5e5 / 2 / np.pi)]
)
@pytest.mark.parametrize("surface", [1, 2])
def test_units_do_not_matter(cli, toy, unit, picometres, surface):
    flags = ("--unit", unit, "--wavelength", "500nm", *["--surface"] * (surface - 1))
    step = picometres * surface
    cli("matrix", "import", "m2", save("m2.npy", toy * step**2), "--floor", FLOOR, *flags)
    cli("cov", "import", "c2", save("c2.npy", np.load("thermal.npy") / step**2), *flags)
    close(cli("evaluate", "--matrix", "m2", "--cov", "thermal")["mean"], FLOOR + np.trace(toy @ np.load("thermal.npy")))
    close(cli("evaluate", "--matrix", "m", "--cov", "c2")["mean"], FLOOR + np.trace(toy @ np.load("thermal.npy")))


EVALUATE = ("evaluate", "--matrix", "m", "--cov", "thermal")


def test_each_segment_contributes_its_diagonal_term(cli, toy):
    run = cli(*EVALUATE)
    covariance = np.load("thermal.npy")
    close([each["contrast"] for each in run["contributions"]["segments"]], np.diag(toy @ covariance))


def test_contributions_by_mode_add_up_to_the_excess(cli, toy):
    run = cli(*EVALUATE)
    close(
        [run["contributions"]["modes"][0]["contrast"], sum(m["contrast"] for m in run["eigenmodes"])],
        run["mean"] - FLOOR,
    )


def test_an_extra_quantile_lies_between_its_neighbours(cli, toy):
    run = cli(*EVALUATE, "--quantile", "95%")
    assert run["quantiles"]["0.9"] < run["quantiles"]["0.95"] < run["quantiles"]["0.99"]


def test_one_aberration_gives_one_contrast_with_no_spread(cli, toy):
    a = np.array([3, -20, 5, 0, 9, -4, 1.5])
    one = cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", a / 1000), "--unit", "nm")
    close([one["mean"], one["quantiles"]["0.99"]], FLOOR + a @ toy @ a)
    assert one["std"] == 0


def test_evaluations_verify(cli, toy):
    cli(*EVALUATE, "--quantile", "95%")
    a = np.array([3, -20, 5, 0, 9, -4, 1.5])
    cli("evaluate", "--matrix", "m", "--aberration", save("a.npy", a / 1000), "--unit", "nm")
    assert cli("verify")["ok"]
