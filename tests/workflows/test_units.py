"""Wherever a user's amount meets a unit of the same kind, it is converted."""

import numpy as np
import openpyxl
import pytest

import budget
from budget.analysis.covariance_sums import in_matrix_unit
from budget.model.alignment import align
from budget.store.database import reading
from budget.workflows.loading import load_inputs, resolve_run_inputs
from tests.helpers import by_name, close, save, small_design, stored_arrays, write
from tests.support.plain_budgets import plain_budget
from tests.support.snapshots import prepared
from tests.support.workbooks import edit, export

THERMAL = {"a": {"allocation": 50, "sensitivity": 2000, "per": "K", "value": "5 mK"}}
ALLOCATE = ("allocate", "--matrix", "m", "--target", 1e-10, "--modes", "soak")


def value_and_estimate(run):
    term = by_name(run)["a"]
    return term["value"], term["estimate"]


def test_a_value_converts_to_its_sensitivitys_unit(cli):
    assert value_and_estimate(cli("create", "b", plain_budget(THERMAL))) == (0.005, 10)
    cli("update", "b", "--set", "a.value=0.02 °C")
    assert value_and_estimate(cli("show", "b")) == (0.02, 40)
    cli.refused("update", "b", "--set", "a.value=5 g", saying="'g' does not convert to 'K'")


@pytest.mark.parametrize(
    ("settings", "expected"),
    [(["a.per=mK"], (5, 10)), (["a.per=10 mK"], (0.5, 10)), (["a.per=10 mK", "a.per=uK"], (5000, 10))],
)
def test_a_new_per_keeps_the_estimate(cli, settings, expected):
    cli("create", "b", plain_budget(THERMAL))
    for setting in settings:
        cli("update", "b", "--set", setting)
    assert value_and_estimate(cli("show", "b")) == expected


def test_a_sensitivity_may_be_a_quotient_of_quotients(cli):
    terms = {"a": {"allocation": 50, "sensitivity": "2 pm/min/mK", "per": "K", "value": "5 mK"}}
    assert value_and_estimate(cli("create", "b", plain_budget(terms, unit="nm/h"))) == (0.005, 0.6)


def test_a_case_may_change_per_and_unit(cli):
    cases = {"fine": {"unit": "g", "terms": {"a": {"per": "mK"}}}}
    (fine,) = cli("create", "b", plain_budget(THERMAL, unit="kg", cases=cases))["cases"]
    assert value_and_estimate(fine) == (5, 10_000)


@pytest.mark.parametrize(
    "table",
    [
        "term,allocation,estimate\na,500 g,0.00025 t",
        "term,allocation (g),estimate [g]\na,500,250",
        "term,allocation,estimate,unit\na,500,250,grams",
        "Masses in g\nterm,allocation,estimate\na,500,250",
    ],
)
def test_grams_in_a_table_of_kilograms(cli, table):
    term = by_name(cli("create", "b", write("t.csv", table), "--unit", "kg", "--target", "2000 g"))["a"]
    assert (term["allocation"], term["estimate"]) == (0.5, 0.25)


def test_a_cell_may_show_its_unit_by_its_format(cli):
    book = openpyxl.Workbook()
    book.active.append(["term", "allocation", "estimate"])
    book.active.append(["a", 500, "0.25 °C"])
    book.active["B2"].number_format = '0 "mK"'
    book.save("t.xlsx")
    term = by_name(cli("create", "b", "t.xlsx", "--unit", "K", "--target", 2))["a"]
    assert (term["allocation"], term["estimate"]) == (0.5, 0.25)


def test_a_workbooks_value_may_be_typed_in_another_unit(db, cli):
    cli("create", "b", plain_budget(THERMAL))
    file = export(db, "b")
    (cell,) = (cell for row in openpyxl.load_workbook(file)["Budget"] for cell in row if cell.value == 0.005)
    updated = cli("update", "b", "--from", edit(file, "edited.xlsx", **{f"Budget_{cell.coordinate}": "8 mK"}))
    assert value_and_estimate(updated) == (0.008, 16)


@prepared
def soak(db):
    """The matrix `m`, whose mode `soak` is per mK."""
    budget.add_design(db, "d", small_design(coronagraph='type = "ideal"'))
    cube = stored_arrays(db, "d")["segments"] * np.linspace(1, 2, 96)
    maps = budget.SegmentMaps(save("soak.npy", cube), unit="pm", per="mK", names="soak")
    budget.build_matrix(db, "m", design="d", modes="piston", maps=maps)


def test_pins_and_bounds_convert_to_a_modes_own_unit(cli, soak):
    rows = cli(*ALLOCATE, "--pin", "1=2e-6 K", "--max", "2=1 uK", "--min", "3=5e-6 °C", "--max", "3=5µK")["tolerances"]
    close([row["sigma"] for row in rows[:3]], [2e-3, 1e-3, 5e-3])
    cli.refused(*ALLOCATE, "--pin", "1=2 g", saying="does not convert to its unit, mK")


@pytest.mark.parametrize(("sigma", "motion"), [("0.002 K", None), ("0.12 K/min", "ramp")])
def test_a_models_sigma_converts_to_a_modes_own_unit(db, cli, soak, sigma, motion):
    made = cli("cov", "model", "c", "--matrix", "m", "--model", "independent", "--sigma", sigma)
    assert (made["unit"], made.get("motion")) == ("mK", motion)
    close(stored_arrays(db, "c")["covariance"], 4 * np.eye(19))


def import_heat(cli, name, sigma, unit):
    file = save(f"{name}.npy", np.full(19, sigma))
    cli("cov", "import", name, file, "--kind", "sigmas", "--own-unit", unit, "--modes", "soak")


def test_a_covariance_in_kelvin_counts_on_a_matrix_in_millikelvin(cli, soak):
    import_heat(cli, "fine", 3.0, "mK")
    import_heat(cli, "coarse", 0.003, "K")
    fine, coarse = (cli("evaluate", "--matrix", "m", "--cov", name) for name in ("fine", "coarse"))
    assert fine["mean"] > fine["floor"]
    close(coarse["mean"] - coarse["floor"], fine["mean"] - fine["floor"])


def test_kelvin_and_millikelvin_add_in_the_first_parts_unit(db, cli):
    import_heat(cli, "fine", 3.0, "mK")
    import_heat(cli, "coarse", 0.004, "K")
    assert cli("cov", "sum", "both", "fine", "coarse")["unit"] == "mK"
    close(stored_arrays(db, "both")["covariance"], 25 * np.eye(19))


def test_an_actuators_stroke_is_not_added_to_wavefront(cli):
    import_heat(cli, "stroke", 3.0, "nm")
    cli("cov", "import", "wavefront", "stroke.npy", "--kind", "sigmas", "--unit", "pm", "--modes", "soak")
    for parts in (("stroke", "wavefront"), ("wavefront", "stroke")):
        cli.refused("cov", "sum", "both", *parts, saying="different units")


def test_a_covariance_in_kelvin_can_be_put_in_a_matrixs_millikelvin(db, cli, soak):
    import_heat(cli, "coarse", 0.004, "K")
    with reading(db) as connection:
        loaded = load_inputs(db, connection, resolve_run_inputs(connection, "m", "coarse", None))
    errors = align(in_matrix_unit(loaded.covariance, loaded.matrix), loaded.matrix)
    close(errors.sigmas[1::2], 4 * loaded.matrix.pm_per_unit[1::2])


@pytest.mark.parametrize("heading", ["sigma (Mm)", "sigma_Mm"])
def test_a_file_in_milli_or_mega_is_refused(cli, heading):
    cli.refused("cov", "import", "c", write("s.csv", f"{heading}\n1\n2"), "--kind", "sigmas", saying="milli or mega")


@pytest.mark.parametrize("heading", ["f (MHz)", "f_MHz", "F_MHZ"])
def test_megahertz_is_not_taken_for_millihertz(cli, heading):
    file = write("s.csv", f"{heading},S1,S2\n1,1,1\n2,1,1")
    flags = ("--kind", "lines", "--unit", "pm", "--amplitude", "rms")
    cli.refused("cov", "import", "c", file, *flags, saying="The frequencies are in 'MH")
