"""Stability between two observations: processes, free drifts, shared loops, and requirements that suffice together."""

import numpy as np
import pytest
import tomli_w

import budget
from tests.helpers import SIGMAS, budget_file, by_name, close, every, random_psd, save, stored_arrays, write
from tests.support import reviews
from tests.support.loops import add_loop, import_rates
from tests.support.snapshots import prepared
from tests.support.stability import DRIFT, ROWS, STABILITY, STATIC, ZONES
from tests.support.workbooks import assert_formulas_agree, export, typed

OBSERVED = {"metric": "stability", "observations": {"length": "1 h", "apart": "3 h"}, "target": 2e-11}
FLAGS = (*STABILITY, "--length", "1h", "--apart", "3h")
WALK = random_psd(ROWS, 1e-4, seed=3)
SECONDS = {"walk": 10800 - 3600 / 3, "ramp": 10800**2}
SHAPE = DRIFT[:, 0]


def table(name, first, axis, values):
    headings = ",".join([first, *(f"S{row + 1}" for row in range(ROWS))])
    np.savetxt(name, np.column_stack([axis, values]), delimiter=",", header=headings, comments="")
    return name


@prepared
def moving(cli, db, imaged):
    import_rates(db, "walk", WALK)
    import_rates(db, "ramp", WALK * 1e-4, "pm/s")
    hours = np.arange(11)
    cli(
        "cov",
        "import",
        "soak",
        table("s.csv", "time (h)", hours, np.outer(hours, SHAPE) / 5),
        "--kind",
        "series",
        "--unit",
        "pm",
    )
    hum = table("l.csv", "f (Hz)", [1e-4], [SHAPE])
    cli("cov", "import", "hum", hum, "--kind", "lines", "--unit", "pm", "--amplitude", "rms", "--coherent")
    whine = table("p.csv", "f (Hz)", [1, 1.001], np.full((2, ROWS), 1e5))
    cli("cov", "import", "whine", whine, "--kind", "spectrum", "--unit", "pm^2/Hz", "--sided", "one")
    cli("cov", "import", "noise", save("n.npy", np.full(ROWS, 0.3)), *SIGMAS)
    add_loop(db, "batch", exposure="10 s")
    add_loop(db, "tuned", type="integrator", gain="best", exposure="best")
    add_loop(db, "kalman", type="kalman", exposure="10 s")
    return imaged


def create(cli, terms, name="b", **root):
    return cli("create", name, budget_file(terms, **root))


def sentences(db, name="b"):
    return [line.sentence for line in budget.status(db, name)[0].assessment.requirements]


@pytest.mark.parametrize("name", ["walk", "ramp"])
def test_a_drift_without_a_loop_counts_by_its_change(cli, moving, name):
    change = np.linalg.cholesky(WALK * {"walk": 1, "ramp": 1e-4}[name] * SECONDS[name])
    close(cli("evaluate", "--matrix", "m", "--cov", name, *FLAGS)["stability"], moving.stability(change))
    close(
        create(cli, {"a": {"share": 1, "estimate": name, "muf": 2}}, **OBSERVED)["stability"],
        moving.stability(2 * change),
    )
    cli.refused("evaluate", "--matrix", "m", "--cov", name, *STABILITY, saying="--length and --apart")


@pytest.mark.parametrize(("drift", "unit"), [("walk", "pm/sqrt(s)"), ("ramp", "pm/s")])
def test_its_tolerance_is_a_rate(cli, db, moving, drift, unit):
    run = cli("allocate", "--matrix", "m", "--target", "3e-12", "--drift", drift, "--save-as", "most", *FLAGS, *ZONES)
    rates = np.array([row["sigma"] for row in run["tolerances"]])
    assert {row["unit"] for row in run["tolerances"]} == {unit}
    close(moving.stabilities(np.diag(rates) * np.sqrt(SECONDS[drift])).max(), 3e-12)
    close(np.sqrt(np.diag(stored_arrays(db, "most")["covariance"])), rates)
    assert cli("validate", run["run"], "--draws", 2000)["agrees"]
    assert cli("verify")["problems"] == []


def test_a_requirement_gives_a_free_drift_per_hour_and_names_a_loop(cli, db, moving):
    terms = {
        "cooling": {"share": 0.5, "drift": "ramp", "basis": "uniform"},
        "wander": {"share": 0.5, "loop": "batch", "basis": "uniform"},
    }
    result = create(cli, terms, static="static", **OBSERVED)
    static, _, cooling, _, steady, wander = sentences(db)
    assert static.startswith(f"The static errors shall not exceed {np.floor(np.abs(STATIC).max() * 100) / 100:g} pm")
    assert "static@1" in static
    close(float(cooling.partition("exceed ")[2].split()[0]), 3600 * result["tolerances"][0]["sigma"], 1e-3)
    assert "pm/h RMS wavefront" in cooling
    assert "for observations of 1 h, 3 h apart" in cooling
    assert "that wander leaves in both observations" in steady
    assert "under the loop batch@1 with frames of 10 s" in wander


def test_a_series_counts_by_its_change_on_top_of_its_own_errors(cli, moving):
    run = cli("evaluate", "--matrix", "m", "--cov", "soak", *FLAGS)
    spread = SHAPE[:, None] * np.std(np.arange(11) / 5, ddof=1)
    shifted = type(moving)(moving.unaberrated + np.tensordot(SHAPE, moving.per_pm, 1), moving.per_pm)
    close(run["stability"], shifted.stability(SHAPE[:, None] * 3 / 5, static=spread))
    close(run["mean"], cli("evaluate", "--matrix", "m", "--cov", "soak")["mean"])
    cli.refused("evaluate", "--matrix", "m", "--cov", "soak", *FLAGS[:-1], "10h", saying="lasts 3.6e+04 s")


def test_a_line_passes_by_the_rule(cli, moving):
    amplitude = 2 * np.sin(np.pi * 1.08) * np.sinc(0.36)
    expected = moving.stability(SHAPE[:, None] * amplitude, static=SHAPE[:, None])
    close(cli("evaluate", "--matrix", "m", "--cov", "hum", *FLAGS)["stability"], expected)


def test_without_observations_a_process_counts_twice_and_proves_nothing(cli, moving):
    result = create(cli, {"a": {"share": 1, "estimate": "hum"}}, metric="stability")
    close(result["stability"], moving.stability(np.sqrt(2) * SHAPE[:, None], static=SHAPE[:, None]))
    assert (result["verdict"], result["reasons"][0]["term"]) == ("not proven", "a")
    assert (
        cli("update", "b", "--set", "observations.length=0s", "--set", "observations.apart=1h")["verdict"] == "within"
    )
    assert (
        cli("update", "b", "--set", "cases.long.observations.apart=2h")["cases"][0]["observations"]
        == "instants, 2 h apart"
    )


def test_a_stored_residual_counts_as_under_its_loop(cli, moving):
    cli("cov", "residual", "left", "--of", "walk", "--loop", "batch", "--matrix", "m")
    stored = create(cli, {"a": {"share": 1, "estimate": "left"}}, "stored", **OBSERVED)
    looped = create(cli, {"a": {"share": 1, "estimate": "walk", "loop": "batch"}}, **OBSERVED)
    close(stored["stability"], looped["stability"])
    assert stored["verdict"] == looped["verdict"] == "within"


def test_a_covariance_that_lost_its_timing_proves_nothing(cli, moving):
    cli("cov", "sum", "both", "hum", "jitter")
    cli(
        "cov",
        "import",
        "untimed",
        save("u.npy", np.outer(np.arange(11), SHAPE) / 5),
        "--kind",
        "series",
        "--unit",
        "pm",
    )
    for name in ("both", "untimed"):
        result = create(cli, {"a": {"share": 1, "estimate": name, "muf": 0.1}}, f"of-{name}", **OBSERVED)
        assert result["verdict"] == "not proven"
        assert "does not say how" in result["reasons"][0]["text"]


def test_a_series_that_is_coarser_than_its_loop_proves_nothing(cli, moving):
    cli("cov", "residual", "left", "--of", "soak", "--loop", "batch", "--matrix", "m")
    cli("cov", "sum", "more", "left", "jitter")
    for number, term in enumerate([{"estimate": "soak", "loop": "batch"}, {"estimate": "left"}, {"estimate": "more"}]):
        result = create(cli, {"a": {"share": 1, **term}}, f"b{number}")
        assert (result["verdict"], result["margin"] > 0.9) == ("not proven", True)


def test_narrow_vibration_that_averages_out_still_flickers(cli, moving):
    result = create(cli, {"a": {"share": 1, "estimate": "whine", "basis": "none"}}, **OBSERVED | {"target": 1e-12})
    assert (result["verdict"], result["margin"] > 0.9) == ("not proven", True)
    assert "differs from one image to the next" in result["reasons"][0]["text"]
    assert cli("update", "b", "--set", "a.muf=0.1")["verdict"] == "within"


def test_fast_vibration_takes_little_from_other_terms(cli, moving):
    terms = {"a": {"share": 0.5, "estimate": "whine", "muf": 0.1}, "b": {"share": 0.5, "estimate": "jitter"}}
    result = create(cli, terms, **OBSERVED)
    assert result["verdict"] == "within"
    assert by_name(result)["b"]["allocation"] > 0.85 * 2e-11 * np.sqrt(0.5)


@pytest.mark.parametrize("loop", ["batch", "tuned", "kalman"])
@pytest.mark.parametrize("root", [{}, OBSERVED], ids=["contrast", "stability"])
def test_splitting_a_term_on_a_loop_never_changes_the_total(cli, moving, loop, root):
    def term(share, estimate="walk", **more):
        return {"share": share, "estimate": estimate, "loop": loop, "muf": 20} | more

    ramp = {"creep": term(0.4, "ramp")}
    ways = [
        {"a": term(0.6)},
        {"a": term(0.1, muf=12), "b": term(0.5, muf=16)},
        {"a": term(0.3, segments="1-2"), "b": term(0.3, segments="3-5")},
    ]
    whole, *splits = (create(cli, way | ramp, f"b{number}", **root)["total"] for number, way in enumerate(ways))
    close([each["estimate"] for each in splits], whole["estimate"], 1e-6)


@pytest.mark.parametrize("loop", ["batch", "tuned", "kalman"])
@pytest.mark.parametrize("root", [{}, OBSERVED | {"zones": [2, 4, 6]}], ids=["contrast", "stability"])
def test_with_every_rate_at_its_tolerance_the_budget_just_closes(cli, db, moving, loop, root):
    terms = {
        "wander": {"share": 0.3, "loop": loop},
        "creep": {"share": 0.3, "loop": loop, "drift": "ramp"},
        "rest": {"share": 0.4},
    }
    rows = create(cli, terms, **root)["tolerances"]
    for name in terms:
        own = [row for row in rows if row["term"] == name]
        import_rates(
            db, name, np.array([row["sigma"] or row["sigma_pm"] for row in own]) * 0.9999, own[0]["unit"] or "pm"
        )
    result = cli("update", "b", *(word for name in terms for word in ("--set", f"{name}.estimate={name}")))
    assert result["verdict"] == "within"
    # In stability, the light that a loop leaves in both images limits its rates before their own change does.
    tight = [result["total"], by_name(result)["rest"]] if root else [result["total"], *result["terms"]]
    assert every(0 < term["margin"] < 1e-3 for term in tight)


def test_each_branch_keeps_back_its_own_cross_terms(cli, db, moving, libreoffice):
    terms = {"a": {"share": 0.7}, "a/x": {"share": 0.5}, "a/y": {"share": 0.5, "drift": "ramp"}, "b": {"share": 0.3}}
    result = create(cli, terms, zones=[2, 4, 6], static="static", **OBSERVED | {"target": 2e-10})
    squares = np.reshape([row["sigma_pm"] for row in result["tolerances"]], (3, ROWS)) ** 2
    for name, variances in (("a", squares[:2]), ("total", squares)):
        allocations = [
            next(term["allocation"] for term in zone["terms"] if term["name"] == name) for zone in result["zones"]
        ]
        close(max(moving.stabilities(np.diag(np.sqrt(variances.sum(axis=0))), static=STATIC) / allocations), 1)
    assert "(cross terms)" in cli.text("status").stdout
    typed(export(db, "b"), "bare.xlsx", {})
    (recalculated,) = libreoffice("bare.xlsx")
    assert_formulas_agree(recalculated, "book.xlsx")
    assert [line["Requirement"] for line in reviews.requirements(reviews.saved(recalculated))] == sentences(db)


def test_absolute_allocations_that_leave_no_room_for_cross_terms_prove_nothing(cli, moving):
    terms = {name: {"allocation": 1.4e-10, "estimate": "jitter"} for name in "ab"}
    result = create(cli, terms, metric="stability", target=2e-10)
    assert (result["verdict"], result["reasons"][0]["term"]) == ("not proven", "total")
    assert cli("update", "b", "--set", "target=3e-10")["verdict"] == "within"


@pytest.mark.parametrize(
    ("root", "saying"),
    [
        ({"observations": {"length": "2 h", "apart": "1 h"}}, "would overlap"),
        ({"observations": {"length": "2 h"}}, "apart"),
        ({"observations": {"length": 2, "apart": "4 h"}}, "not a time with a unit"),
        ({"observations": {"length": "-1 s", "apart": "4 h"}}, "above zero"),
        ({"metric": "contrast"}, "raw contrast is of one"),
    ],
)
def test_bad_observations_are_refused(cli, imaged, root, saying):
    cli.refused("create", "b", budget_file({"a": {"share": 1}}, **OBSERVED | root), saying=saying)


def test_observations_at_the_top_serve_a_case_of_stability_and_come_back_from_a_file(cli, moving):
    root = {"observations": OBSERVED["observations"], "cases": {"change": {"metric": "stability"}}}
    result = create(cli, {"a": {"share": 1, "estimate": "soak"}}, **root)
    close(result["cases"][0]["stability"], cli("evaluate", "--matrix", "m", "--cov", "soak", *FLAGS)["stability"])
    cli("show", "b", "-o", "again.toml")
    assert not cli("update", "b", "again.toml")["created"]


@pytest.mark.parametrize("term", [{"estimate": 3e-12}, {"sensitivity": 1e-12, "value": 3}])
def test_a_case_inherits_no_amount_of_another_quantity(cli, term):
    def words(case):
        root = {"target": 1e-10, "terms": {"a": {"share": 1, **term}}, "cases": {"other": case}}
        return "create", "b", write("b.toml", tomli_w.dumps(root))

    cli.refused(*words({"metric": "stability"}), saying="says nothing of the case's stability")
    cli.refused(*words({"unit": "nm", "target": 5}), saying="does not convert")
    assert cli(*words({"metric": "stability", "terms": {"a": term}}))["verdict"] == "within"


def test_a_trade_takes_observations(cli, db, moving):
    trade = {"matrices": ["m"], "targets": [3e-12], "drift": "ramp", "metric": "stability"}
    file = write("t.toml", tomli_w.dumps(trade | {"observations": OBSERVED["observations"]}))
    (row,) = budget.run_trade(db, "t", file).rows
    assert "pm/s" in cli.text("trade", "show", "t").stdout
    run = budget.allocate(db, matrix="m", target=3e-12, metric="stability", drift="ramp", length="60 min", apart="3h")
    close(row["tightest_rate"], min(run.rates_in_pm))


@pytest.mark.parametrize(("loop", "verdict"), [("tuned", "not proven"), ("batch", "within")])
def test_stored_residuals_cannot_each_have_the_loop_at_their_own_best(cli, moving, loop, verdict):
    for name in ("walk", "ramp"):
        cli("cov", "residual", f"of-{name}", "--of", name, "--loop", loop, "--matrix", "m")
    for number, other in enumerate([{"estimate": "of-ramp"}, {"estimate": "ramp", "loop": loop}]):
        terms = {"a": {"share": 0.5, "estimate": "of-walk"}, "b": {"share": 0.5, **other}}
        assert create(cli, terms, f"b{number}")["verdict"] == verdict


def test_correlated_leaves_need_room_for_their_cross_terms_in_raw_contrast_too(cli, moving):
    terms = {name: {"share": 0.5, "estimate": "soak", "muf": 0.1} for name in "ab"}
    result = create(cli, terms)
    assert (result["verdict"], result["reasons"][0]["term"]) == ("not proven", "total")
    assert cli("update", "b", "--set", "a.share=0.25", "--set", "b.share=0.25")["verdict"] == "within"


@pytest.mark.parametrize("root", [{}, OBSERVED], ids=["contrast", "stability"])
def test_a_series_that_is_sampled_densely_where_it_is_small_proves_nothing(cli, moving, root):
    seconds = np.concatenate([np.arange(300.0), np.arange(600, 40_000, 600)])
    for name, amplitudes, verdict in (("rising", seconds, "not proven"), ("falling", 4e4 - seconds, "within")):
        file = table("u.csv", "time (s)", seconds, np.outer(amplitudes / 4e4, SHAPE))
        cli("cov", "import", name, file, "--kind", "series", "--unit", "pm")
        assert create(cli, {"a": {"share": 1, "estimate": name}}, f"of-{name}", **root)["verdict"] == verdict
