"""The closed form of stability, and zones, against whole images."""

import math

import hcipy
import numpy as np
import pytest

import budget
from budget.model.contrast import Errors
from budget.model.pixel_fields import PixelFields
from budget.model.stability import ExactStability, first_scale_reaching
from budget.optics import images
from tests.helpers import FLOOR, LYOT, close, every, save, sigmas, small_design, stored_arrays
from tests.support.stability import (
    DRIFT,
    HOLE,
    JITTER,
    ROWS,
    STABILITY,
    STATIC,
    ZONES,
    import_factor,
    import_fields,
    mean_square_change,
    random_fields,
)  # fmt: skip

ON_M = ("--matrix", "m")


@pytest.mark.parametrize("memory", [2**30, 0], ids=["in memory", "on disk"])
def test_every_term_of_the_closed_form_at_three_wavelengths(monkeypatch, memory):
    monkeypatch.setattr("budget.optics.images.MEMORY_BYTES", memory)
    monkeypatch.setattr("budget.optics.images._BAND_BYTES", 1000)
    random = np.random.default_rng(0)
    fields = random.normal(size=(3, 5, 17)) + 1j * random.normal(size=(3, 5, 17))  # the first row is unaberrated
    bands = images.PixelBands(3, 4, 17)
    for wavelength in fields:
        bands.append(wavelength[1:2])
        bands.append(wavelength[2:])
    bands.finish()
    change, static = ((random.normal(size=4), random.normal(size=(4, 2))) for _ in range(2))

    def image(aberration):
        return (np.abs(fields[:, 0] + aberration @ fields[:, 1:]) ** 2).sum(axis=0)

    unaberrated = np.ascontiguousarray(fields[:, 0].T).view(float)
    form = ExactStability(PixelFields(unaberrated, bands, None), Errors(static[1] @ static[1].T, static[0]))
    powers = form.powers(Errors(change[1] @ change[1].T, change[0]))
    for scale in (1, -0.3, 2):
        expected = mean_square_change(image, (scale * change[0], scale * change[1]), static)
        close(powers.second * scale**2 + powers.third * scale**3 + powers.fourth * scale**4, expected)


def test_a_change_that_undoes_the_static_field_is_stopped_at_its_first_hump():
    close(first_scale_reaching(4, -4, 1, 0.75), 0.5)  # |2 s − s²|
    close(first_scale_reaching(4, -4, 1, 3), 3)


@pytest.mark.parametrize("coronagraph", [LYOT, 'type = "ideal"'], ids=["lyot", "ideal"])
def test_a_half_dark_hole_with_a_static_map_against_full_hcipy_images(db, coronagraph):
    random = np.random.default_rng(3)
    phase = save("phase.npy", random.normal(size=(96, 96)) * 100)
    light = f'bandwidth = 0.1\nsamples = 2\n[static]\nphase = "{phase}"\nphase_unit = "pm"'
    budget.add_design(db, "d", small_design(coronagraph=coronagraph, dark_hole="angles = [-90, 90]", light=light))
    budget.build_matrix(db, "m", design="d")
    mean, change, static = random.normal(size=19) * 5, random.normal(size=(19, 1)) * 8, random.normal(size=(19, 1)) * 9
    series = mean + np.array([1, -1])[:, None] * change.T / math.sqrt(2)
    budget.import_covariance(db, "change", save("series.npy", series), kind="series", unit="pm")
    import_factor(db, "static", static)
    run = budget.evaluate(db, matrix="m", cov="change", static="static", metric="stability", zones=[4, 6, 10])

    arrays = stored_arrays(db, "d")
    grid, sky = hcipy.make_pupil_grid(96), hcipy.make_pupil_grid(41, 20.5)
    pupil = hcipy.Field(arrays["pupil"].ravel(), grid)
    stop = arrays.get("lyot_stop", np.ones(grid.size)).ravel()
    plane = hcipy.make_pupil_grid(64, 8)
    mask = 1 - hcipy.evaluate_supersampled(hcipy.make_circular_aperture(8), plane, 8)
    element = hcipy.LyotCoronagraph(grid, mask) if coronagraph == LYOT else hcipy.PerfectCoronagraph(pupil)
    camera = hcipy.FraunhoferPropagator(grid, sky)

    def intensity(wavefront_pm, ratio, masked):
        wavefront = hcipy.Wavefront(pupil * np.exp(2j * np.pi * wavefront_pm.ravel() / (5e5 * ratio)), ratio)
        wavefront = element(wavefront) if masked else wavefront
        wavefront.electric_field *= stop
        return np.asarray(camera(wavefront).intensity)

    peaks = {ratio: intensity(arrays["static_phase"], ratio, False).max() for ratio in (0.95, 1.05)}

    def image(pistons):
        wavefront = arrays["static_phase"] + np.append(0, pistons)[arrays["segments"]]
        return np.mean([intensity(wavefront, ratio, True) / peak for ratio, peak in peaks.items()], axis=0)

    squares = mean_square_change(image, (mean, change), (np.zeros(19), static))
    radii = np.hypot(sky.x, sky.y).round(9)
    inside = [(radii > inner) & (radii <= outer) & (sky.x > -1e-9) for inner, outer in ((4, 6), (6, 10), (4, 10))]
    computed = [*(zone["stability"] for zone in run.details["zones"]), run.details["stability"]]
    close(computed, [np.sqrt(squares[each].mean()) for each in inside], 3e-4)
    assert run.details["model_check"]["agrees"]


def test_evaluate_reports_each_zone(cli, imaged):
    factors = ("--flux-ratio-factor", 3, "--post-processing", 2)
    run = cli(
        "evaluate",
        *ON_M,
        "--cov",
        "drift",
        "--static",
        "static",
        *STABILITY,
        *ZONES,
        *factors,
        "--target",
        "9e-12,4e-12",
    )
    expected = imaged.stabilities(DRIFT, static=STATIC)
    close([zone["stability"] for zone in run["zones"]], expected)
    close([zone["floor"] for zone in run["zones"]], imaged.by_zone(imaged.image(np.zeros(ROWS))))
    close([zone["mean"] for zone in run["zones"]], imaged.means(np.hstack([DRIFT, STATIC])))
    close(run["stability"], imaged.stability(DRIFT, static=STATIC))
    close(run["flux_ratio_noise"], 1.5 * expected[np.argmax(expected / [9e-12, 4e-12])])
    close(run["margin"], min(1 - expected / [9e-12, 4e-12]))
    assert (run["binding_zone"], run["target"], run["probability"]) == ("4-6", 4e-12, None)


def test_one_aberration_is_a_mean_change(cli, imaged):
    step = np.arange(ROWS) - 1.0
    run = cli("evaluate", *ON_M, "--aberration", save("a.npy", step), "--unit", "pm", *STABILITY)
    close(run["stability"], imaged.stability(np.zeros((ROWS, 0)), mean=step))
    assert cli("validate", "1")["agrees"]
    cli("verify")


RULES = {
    "segment": (),
    "uniform": ("--basis", "uniform"),
    "mode": ("--basis", "mode"),
    "kl": ("--basis", "kl", "--cov", "drift"),
    "scale": ("--basis", "scale", "--cov", "drift"),
    "shapes": ("--basis", "shapes", "--cov", "shapes"),
    "some rows": ("--segments", "2-4", "--basis", "mode"),
    "constrained": ("--group", "1-2=pair", "--weight", "3=4", "--pin", "5=0.2pm", "--max", "4=0.3pm", "--min", "0.1pm"),
}


def saved_factor(db):
    variances, shapes = np.linalg.eigh(stored_arrays(db, "saved")["covariance"])
    return shapes * np.sqrt(variances.clip(0))


@pytest.mark.parametrize("rules", RULES.values(), ids=RULES)
def test_allocations_meet_every_zone_and_reach_the_one_that_binds(cli, db, imaged, rules):
    budget.import_covariance(db, "shapes", save("shapes.npy", DRIFT.T), kind="modes", unit="pm", variances="1,1")
    allocate = ("allocate", *ON_M, *ZONES, "--save-as", "saved", *rules)
    run = cli(*allocate, *STABILITY, "--static", "static", "--target", "3e-12,2e-12")
    used = imaged.stabilities(saved_factor(db), static=STATIC) / [3e-12, 2e-12]
    close(used.max(), 1)
    assert run["binding_zone"] == run["zones"][used.argmax()]["name"]

    run = cli(*allocate, "--target", "1e-10")
    means = imaged.means(saved_factor(db))
    close(means.max(), 1e-10)
    assert run["zones"][means.argmax()]["binds"]

    run = cli(*allocate, "--target", "1e-10", "--confidence", 0.9)
    draws = np.random.default_rng(0).normal(size=(ROWS, 40_000))
    fields = imaged.unaberrated[..., None] + np.tensordot(imaged.per_pm, saved_factor(db) @ draws, (0, 0))
    radii = np.hypot(*np.meshgrid(np.arange(-6, 7), np.arange(-6, 7)))
    for zone in run["zones"]:
        contrasts = (np.abs(fields[(radii > zone["inner"]) & (radii <= zone["outer"])]) ** 2).mean(axis=0)
        assert abs(np.mean(contrasts <= 1e-10) - zone["probability"]) < 0.006
    close(run["probability"], 0.9)
    cli("verify")


def test_rows_get_equal_parts_of_the_beat(cli, imaged):
    run = cli("allocate", *ON_M, *STABILITY, "--target", "1e-12", "--weight", "2=3")
    per_pm = np.sqrt(((2 * (imaged.unaberrated.conj() * imaged.per_pm).real)[:, HOLE] ** 2).mean(axis=1))
    close([row["stability_per_pm"] for row in run["tolerances"]], per_pm)
    parts = (sigmas(run) * per_pm) ** 2
    close(parts / parts[0], [1, 3, 1, 1, 1])


def test_a_zero_floor_and_a_row_without_a_beat_still_get_tolerances(cli, db):
    dark = random_fields(floor=0)
    import_fields(db, "dark", dark)
    run = cli("allocate", "--matrix", "dark", *STABILITY, "--target", "3e-12")
    close(dark.stability(np.diag(sigmas(run))), 3e-12)
    close([row["contrast"] for row in run["tolerances"]], run["mean"] / ROWS)

    fields = random_fields()
    fields.per_pm[0] = 1j * fields.unaberrated * 0.05
    import_fields(db, "quadrature", fields)
    run = cli("allocate", "--matrix", "quadrature", *STABILITY, "--target", "1e-13")
    close(fields.stability(np.diag(sigmas(run))), 1e-13)
    assert 0.1 < (fields.stability(np.diag(sigmas(run))[:, :1]) / 1e-13) ** 2 < 0.6
    assert "1:piston" in run["notes"][0]


def test_an_ideal_coronagraph_meets_its_target(cli, built):
    run = cli("allocate", "--matrix", "built", *STABILITY, "--target", "3e-12", "--zones", "4,7,10")
    close(max(zone["stability"] for zone in run["zones"]), 3e-12)
    assert cli("validate", "1", "--draws", 2000, "--e2e", 2)["agrees"]


def test_a_bare_matrix_gives_the_approximation_and_says_so(cli, db, toy):
    run = cli("evaluate", *ON_M, "--cov", "thermal", "--static", "noise", *STABILITY)
    added = np.trace(toy @ stored_arrays(db, "thermal")["covariance"])
    close(run["stability"], math.sqrt(2 * (FLOOR + 144 * np.trace(toy)) * added + 2 * added**2))
    allocated = cli("allocate", *ON_M, *STABILITY, "--target", "3e-12")
    added = np.diag(toy) @ sigmas(allocated) ** 2
    close(2 * FLOOR * added + 2 * added**2, 9e-24)
    for result in (run, allocated, cli("validate", "2"), cli("diff", "run@1", "run@2")):
        assert any("approximate" in warning.lower() for warning in result["warnings"])
    assert "(APPROXIMATE)" in cli.text("show", "run@1").stdout
    assert "about" in cli.entries()[2]["summary"]
    assert {row["approximate"] for row in cli("query")["rows"]} == {1}
    cli.refused("evaluate", *ON_M, "--cov", "thermal", *ZONES, saying="Build it from a design")


def test_an_assumed_floor_is_speckle_of_that_intensity(cli, db):
    cli("design", "add", "d", small_design(dark_hole="assumed_floor = 2e-11"))
    cli("matrix", "build", "m", "--design", "d")
    import_factor(db, "c", np.eye(19) * 1e-3)
    run = cli("evaluate", *ON_M, "--cov", "c", *STABILITY, "--zones", "4,6,10")
    for zone in run["zones"]:
        assert zone["floor"] == 2e-11
        close(zone["stability"], math.sqrt(2 * 2e-11 * (zone["mean"] - 2e-11)), 1e-6)
    assert run["model_check"]["agrees"]
    assert cli("validate", "1", "--draws", 2000)["agrees"]


def test_exact_pairs_contradict_a_change_beyond_the_range(cli, db, built):
    import_factor(db, "large", np.eye(19) * 30_000)
    for options in (STABILITY, ("--zones", "4,6,10")):
        run = cli("evaluate", "--matrix", "built", "--cov", "large", *options)
        assert run["model_check"]["agrees"] is False
        pairs = cli("validate", run["run"], "--draws", 1000, status=1)["pairs"]
        assert every(abs(check["score"]) < 4 and not check["optics"]["agrees"] for check in pairs)


@pytest.mark.parametrize(
    ("words", "saying"),
    [
        (("--zones", "0.5,4"), "zone 0.5-4 λ/D reaches outside"),
        (("--zones", "2,8"), "zone 2-8 λ/D reaches outside"),
        (("--zones", "2,5,4"), "zone 5-4 λ/D is out of order"),
        (("--zones", "2,4,4"), "zone 4-4 λ/D is empty"),
        (("--zones", "3.01,3.1"), "zone 3.01-3.1 λ/D is empty"),
        (("--zones", "3"), "two edges"),
        ((*ZONES, "--target", "1e-10,1e-10,1e-10"), "3 targets for 2 zones"),
        (("--target", "1e-10,1e-10"), "2 targets for 0 zones"),
        ((*ZONES, "--target", "1,5e-10"), "1,5e-10"),
        ((*ZONES, "--target", "1e-10,1e-11"), "Zone 4-6 λ/D: The target 1e-11 is at or under"),
        ((*ZONES, *STABILITY, "--pin", "1=90pm"), "pinned and minimum tolerances alone give a stability of"),
        ((*ZONES, "--pin", "1=90pm"), "in the zone"),
        ((*STABILITY, "--confidence", "0.9"), "takes no confidence"),
        ((*STABILITY, "--target", "0"), "leaves nothing"),
        (("--static", "static"), "need the metric stability"),
        (("--post-processing", "2"), "factor on stability"),
        (("--metric", "stabilty"), "stability"),
    ],
)
def test_refusals(cli, imaged, words, saying):
    cli.refused("allocate", *ON_M, "--target", "1e-10", *words, saying=saying)


def test_imported_fields_need_a_scale_for_zones(cli, db):
    fields = random_fields()
    import_fields(db, "m", fields)
    import_factor(db, "jitter", JITTER)
    cli.refused("evaluate", *ON_M, "--cov", "jitter", *ZONES, saying="--sampling")
    assert "no fields" in cli("matrix", "export", "m", "m.fits")["warnings"][0]

    def padded(name, hole, *options):
        save("g.npy", np.pad(fields.per_pm, ((0, 0), (1, 0), (1, 0))))
        files = (
            "--unaberrated",
            save("e.npy", np.pad(fields.unaberrated, (1, 0))),
            "--dark-hole",
            save("h.npy", np.pad(hole * 1.0, (1, 0))),
        )
        return (
            "matrix",
            "import",
            name,
            "g.npy",
            "--fields",
            "--unit",
            "pm",
            "--peak",
            1,
            *files,
            "--sampling",
            2,
            *options,
        )

    cli(*padded("even", HOLE))
    run = cli("evaluate", "--matrix", "even", "--cov", "jitter", "--zones", "1,2,3", *STABILITY)
    close([zone["stability"] for zone in run["zones"]], fields.stabilities(JITTER))
    half = HOLE & (np.arange(13) > 6)
    cli.refused(*padded("half", half), saying="--star")
    assert "from 1.12 to 3 λ/D" in cli(*padded("half", half, "--star", "7,7"))["notes"][1]


@pytest.mark.both_databases
def test_views_and_diff_know_metric_and_zones(cli, imaged):
    cli("evaluate", *ON_M, "--cov", "drift")
    first = cli("allocate", *ON_M, *STABILITY, *ZONES, "--target", "3e-12")
    cli("allocate", *ON_M, *STABILITY, *ZONES, "--target", "3e-12", "--static", "static")
    rows = cli("query", "--view", "zones", "--where", "run=2")["rows"]
    assert [(row["zone"], row["outer_radius"], row["binds"], row["metric"]) for row in rows] == [
        (zone["name"], zone["outer"], zone["binds"], "stability") for zone in first["zones"]
    ]
    close([row["stability"] for row in rows], [zone["stability"] for zone in first["zones"]], 1e-14)
    assert [row["run"] for row in cli("query", "--where", "metric=stability")["rows"]] == [3, 2]
    assert "stability" in cli.text("query", "--view", "zones").stdout
    difference = cli("diff", "run@2", "run@3")
    assert "zone 2-4.mean" in [change["key"] for change in difference["results"]]
    assert [change["key"] for change in difference["inputs"]] == ["static"]
    assert "do not compare" in cli("diff", "run@1", "run@2")["warnings"][0]
