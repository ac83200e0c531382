"""Trades: their points, what they reuse, and their outputs."""

from pathlib import Path

import openpyxl
import pytest

import budget
from tests.helpers import close, save, small_design, write
from tests.support.snapshots import prepared
from tests.support.trades import rings


@prepared
def first(cli):
    return cli("trade", "run", "t", rings([1, 2]))


@prepared
def extended(cli, first):
    return cli("trade", "run", "t", rings([1, 2, 3]))


@pytest.mark.both_databases
def test_an_infeasible_point_is_recorded_with_its_reason(first):
    assert [(row["aperture.rings"], row["run"]) for row in first["rows"]] == [(1, None), (1, 1), (2, None), (2, 2)]
    assert "at or under" in first["rows"][0]["reason"]


@pytest.mark.both_databases
def test_an_extended_trade_computes_only_its_new_points(cli, extended):
    assert (extended["ref"], extended["built"], extended["computed"]) == ("t@2", 1, 1)
    assert [len(cli("show", row["run"])["tolerances"]) for row in extended["rows"] if row["run"]] == [7, 19, 37]


@pytest.mark.both_databases
def test_the_terminal_names_infeasible_points(cli, extended):
    assert "Infeasible (1, 1e-10)" in cli.text("trade", "show", "t").stdout


@pytest.mark.both_databases
def test_a_trade_is_verified_with_its_runs(cli, extended):
    assert cli("verify", "t", "--rebuild")["checked"]["runs"] == 3


@pytest.mark.both_databases
def test_a_trades_workbook_has_its_sheets_and_is_traced(cli, extended):
    book = cli("export", "t")["path"]
    assert openpyxl.load_workbook(book).sheetnames == ["Review", "Figures", "Provenance", "Comparison", "Tolerances"]
    assert cli("trace", book)["ref"] == "t@2"


@pytest.mark.both_databases
def test_a_trade_is_plotted(cli, extended):
    assert Path(cli("plot", "t")["path"]).is_file()


def test_an_interrupted_trade_computes_only_the_rest(db):
    def interrupt(label, done, total):
        if done == 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        budget.run_trade(db, "t", rings([1, 2, 3]), progress=interrupt)
    assert budget.run_trade(db, "t", "trade.toml").built == 1


@prepared
def trade(cli):
    """Varies the stored design `d`, whose own matrix is stored too."""
    cli("design", "add", "d", small_design())
    cli("matrix", "build", "m", "--design", "d")
    return cli(
        "trade", "run", "t", write("t.toml", 'designs = "d"\ntargets = 1e-3\n[vary]\ndark_hole.outer = [10, 8, 3]')
    )


def test_a_stored_designs_matrix_is_reused(trade):
    assert trade["built"] == 1
    assert trade["rows"][0]["matrix"] == "m@1"


def test_a_variant_that_cannot_be_built_is_recorded_with_its_reason(trade):
    assert "dark hole is empty" in trade["rows"][2]["reason"]


def test_a_variant_records_the_design_that_it_came_from(cli, trade):
    assert "d@1" in [each["ref"] for each in cli("show", trade["rows"][1]["run"])["came_from"]]


@prepared
def frame(db, toy):
    for name, factor, floor in (("worse", 2, 5e-11), ("darker", 3, 1e-11)):
        budget.import_matrix(db, name, save("scaled.npy", factor * toy), unit="pm", floor=floor)
    text = 'matrices = ["m", "worse", "darker"]\ntargets = [1e-10]\n'
    text += 'bases = ["segment", "kl"]\ncovariances = ["noise", "thermal"]'
    return budget.run_trade(db, "t", write("t.toml", text)).frame()


def test_every_matrix_basis_and_covariance_is_combined(frame):
    assert len(frame) == 12


def test_the_pareto_front_leaves_out_a_matrix_that_is_worse_in_every_way(frame):
    assert set(frame[frame.pareto].design) == {"m", "darker"}


def test_a_points_margin_is_that_of_its_evaluation(cli, frame):
    close(frame.margin[0], cli("evaluate", "--matrix", "m", "--cov", "noise", "--target", 1e-10)["margin"])
