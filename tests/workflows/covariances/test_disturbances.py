"""Rates, spectra, lines and timed series: what is stored, and what is refused."""

import numpy as np
import pytest
from astropy.io import fits

import budget
from budget import BudgetError
from budget.model.loops.disturbances import disturbance_of
from budget.store.covariances import load_covariance
from budget.store.database import reading
from budget.store.refs import resolve_version
from budget.workflows.covariances import importing
from budget.workflows.outputs.version_figures import covariance_figures
from tests.helpers import close, close_in_norm, save, write

SIGMAS = {"kind": "sigmas"}
SPECTRUM = {"kind": "spectrum", "sided": "one"}
LINES = {"kind": "lines", "amplitude": "rms"}
RATES = "segment,{}\n1,3\n2,6\n"
FLAT = "frequency (Hz),S1,S2\n1,2,3\n5,2,3\n"
SAMPLES = np.random.default_rng(0).normal(size=(9, 2))


def loaded(db, name="c"):
    with reading(db) as connection:
        return load_covariance(connection, resolve_version(connection, name, "covariance"), in_time=True)


def imported(db, text, name="c", **options):
    budget.import_covariance(db, name, write("c.csv", text), **options)
    return loaded(db, name)


def series(heading, times=range(9)):
    return f"{heading},S1,S2\n" + "".join(f"{time},{a},{b}\n" for time, (a, b) in zip(times, SAMPLES, strict=True))


@pytest.mark.parametrize(
    ("heading", "options", "kind", "unit", "sigmas"),
    [
        ("rate", {"unit": "pm/sqrt(s)"}, "walk", "pm", [3, 6]),
        ("sigma (nm/√h)", {"surface": True}, "walk", "pm", [100, 200]),
        ("rate_pm_per_day", {}, "ramp", "pm", [3 / 86400, 6 / 86400]),
        ("variance", {"unit": "pm²/min"}, "walk", "pm", np.sqrt([0.05, 0.1])),
        ("variance (pm/min)²", {"unit": "pm/min"}, "ramp", "pm", np.sqrt([3, 6]) / 60),
        ("soak (mK/min)", {"own_unit": "mK/min"}, "ramp", "mK", [0.05, 0.1]),
    ],
)
def test_rates_are_stored_per_second(db, heading, options, kind, unit, sigmas):
    version = budget.import_covariance(db, "c", write("c.csv", RATES.format(heading)), **SIGMAS, **options)
    assert (version.content["motion"], version.content["unit"], version.warnings) == (kind, unit, [])
    assert f"{unit}{'/s, a steady ramp' if kind == 'ramp' else '/sqrt(s), a random walk'}" in version.summary
    close(loaded(db).errors.sigmas, sigmas)


def test_rates_of_other_layouts(db):
    fits.writeto("q.fits", np.array([[2.0, 1], [1, 2]]), fits.Header({"BUNIT": "nm2 h-1"}))
    assert budget.import_covariance(db, "c", "q.fits").content["motion"] == "walk"
    close(loaded(db).errors.covariance, np.array([[2, 1], [1, 2]]) * 1e6 / 3600)
    shapes = imported(db, "segment,sag\n1,1\n2,2\n", kind="modes", variances="9", unit="pm/min")
    close(shapes.errors.covariance, np.array([[1, 2], [2, 4]]) * 9 / 3600)
    ramp = imported(db, "label,sigma,mean,unit\n1,6,60,pm/min\nglobal:tip,3,6,arcsec/min\n", **SIGMAS)
    assert ramp.unit == "pm+mas"
    close([ramp.errors.sigmas, ramp.errors.mean], [[0.1, 50], [1, 100]])


@pytest.mark.parametrize(
    ("text", "options", "saying"),
    [
        (RATES.format("sigma (pm/s)"), {**SIGMAS, "unit": "pm"}, "steady ramp, but --unit says 'pm', an amplitude"),
        (RATES.format("sigma (pm)"), {**SIGMAS, "unit": "pm/s"}, "an amplitude"),
        (RATES.format("sigma (pm/s)"), {**SIGMAS, "unit": "pm/√s"}, "steady ramp, but .* random walk"),
        (RATES.format("sigma (pm/h)"), {**SIGMAS, "unit": "pm/s"}, "same time"),
        (RATES.format("sigma (nm/s)"), {**SIGMAS, "unit": "pm/s"}, "states the unit 'nm'"),
        (RATES.format("drift per hour"), {**SIGMAS, "unit": "pm"}, "steady ramp"),
        (RATES.format("rate_pm_s"), {**SIGMAS, "unit": "pm"}, "pm_s"),
        ("# unit: pm/s\n" + RATES.format("sigma (pm)"), SIGMAS, "A title states"),
        (RATES.format("sigma"), {**SIGMAS, "unit": "pm²/s"}, "unit of a variance"),
        (RATES.format("sigma"), {**SIGMAS, "unit": "pm/√Hz"}, "--kind spectrum"),
        ("segment,sigma,mean\n1,3,1\n2,6,0\n", {**SIGMAS, "unit": "pm/√s"}, "has no mean"),
        ("segment,sigma,unit\n1,3,nm\n2,6,nm\n", {**SIGMAS, "unit": "pm"}, "states the unit 'nm'"),
        ("segment,sigma,unit\n1,3,nm\n2,6,pm\n", SIGMAS, "elsewhere it states"),
        ("segment,piston,tip,unit\n1,3,1,nm\n2,6,1,nm\n", {**SIGMAS, "unit": "pm"}, "states the unit 'nm'"),
        ("segment,sag,unit\n1,3,nm\n2,6,nm\n", {"kind": "modes", "variances": "1", "unit": "pm"}, "unit 'nm'"),
        (series("t"), {"kind": "series", "unit": "pm/s"}, "does not fit --kind series"),
        (series("t (min)"), {"kind": "series", "unit": "pm", "time_unit": "s"}, "units of 60 s"),
        (FLAT, {"kind": "spectrum", "unit": "pm²/Hz"}, "--sided"),
        (FLAT, {**SPECTRUM, "unit": "pm"}, "amplitude or of power"),
        ("f,S1 (pm/√Hz)\n1,2\n2,2\n", {**SPECTRUM, "unit": "pm²/Hz"}, "one of power"),
        (FLAT.replace("5,", "1,"), {**SPECTRUM, "unit": "pm²/Hz"}, "no higher"),
        (FLAT.replace("\n1,", "\n-1,"), {**SPECTRUM, "unit": "pm²/Hz"}, "negative frequency"),
        (FLAT.replace("Hz", "rad/s"), {**SPECTRUM, "unit": "pm²/Hz"}, "are in 'rad/s'"),
        ("1,2,3\n5,2,3\n7,2,3\n8,1,1\n", {**SPECTRUM, "unit": "pm²/Hz"}, "no column of frequencies"),
        ("f,psd\n1,2\n2,2\n", {**SPECTRUM, "unit": "pm²/Hz"}, "--shape"),
        (FLAT, {"kind": "lines", "unit": "pm"}, "--amplitude"),
        (FLAT.replace(",3", ",-3"), {**LINES, "unit": "pm"}, "--coherent"),
        (FLAT, {**LINES, "unit": "pm", "rigid_body": "z"}, "--rigid-body mixes"),
        (FLAT, {**LINES, "unit": "pm", "coherent": True, "shape": "p"}, "does not go with --shape"),
    ],
)
def test_refusals(db, text, options, saying):
    with pytest.raises(BudgetError, match=saying):
        imported(db, text, **options)


def test_a_column_of_units_gives_the_unit_unless_it_names_hardware(db):
    close(imported(db, "segment,sigma,unit\n1,3,nm\n2,6,nm\n", **SIGMAS).errors.sigmas, [3e3, 6e3])
    close(imported(db, "segment,sigma,unit\n1,3,EDU-1\n2,6,EDU-2\n", **SIGMAS, unit="pm").errors.sigmas, [3, 6])


@pytest.mark.parametrize(
    ("text", "options", "variances"),
    [
        (FLAT, {"unit": "pm²/Hz"}, [8, 12]),
        (FLAT, {"unit": "nm/sqrt(Hz)", "sided": "two", "surface": True}, [16 * 8e6, 36 * 8e6]),
        (FLAT.replace("(Hz)", "(mHz)"), {"unit": "pm²/Hz"}, [8e-3, 12e-3]),
        ("# frequency unit: kHz\n" + FLAT.replace(" (Hz)", ""), {"unit": "pm²/Hz"}, [8e3, 12e3]),
        ("freq,S1,S2\nmHz,pm^2/Hz,pm^2/Hz\n1,2,3\n5,2,3\n", {}, [8e-3, 12e-3]),
        ("freq_hz,S1_pm2_per_Hz\n1,1\n10,0.01\n", {}, [0.9]),  # the integral of 1/f²
        ("f,S1 (pm²/Hz)\nmHz,-\n1,2\n5,2\n", {}, [8e-3]),
    ],
)
def test_a_spectrum_is_stored_with_its_integral(db, text, options, variances):
    stored = imported(db, text, **SPECTRUM | options)
    close(np.diag(stored.errors.covariance), variances, rtol=1e-7)
    close(
        disturbance_of(stored.motion, stored.errors, np.eye(len(variances))).spectra[0].densities.variances,
        variances,
        1e-7,
    )


def test_one_column_moves_in_a_pattern(db):
    pattern = np.array([[1.0, 1, 0], [1, 3, 0], [0, 0, 0]])
    budget.import_covariance(db, "p", save("p.npy", pattern), unit="nm", modes="piston")
    stored = imported(db, "f (Hz),asd (pm/√Hz)\n1,2\n5,2\n", **SPECTRUM, shape="p")
    close(stored.errors.covariance, pattern / 2 * 16)
    shapes = disturbance_of(stored.motion, stored.errors, np.eye(3)).spectra[0].shapes
    close_in_norm(shapes @ shapes.T, pattern / 2)
    imported(db, "label,sigma (mas)\nglobal:tip,1\nglobal:tilt,1\n", "sky", **SIGMAS)
    close(imported(db, "f,size (uas)\n7,300\n", **LINES, shape="sky").errors.sigmas, [0.3, 0.3])
    with pytest.raises(BudgetError, match="is in mas"):
        imported(db, "f,size (pm)\n7,300\n", **LINES, shape="sky")


def test_lines_have_the_covariance_of_their_sines(db):
    text = "f (Hz),S1,S2\n1,2,-3\n5,1,4\n"
    times = np.arange(100) / 100
    sines = np.outer(np.sin(2 * np.pi * times), [2, -3]) + np.outer(np.sin(10 * np.pi * times), [1, 4])
    expected = sines.T @ sines / 100
    options = {"kind": "lines", "amplitude": "peak", "unit": "pm"}
    coherent = imported(db, text, **options, coherent=True)
    close(coherent.errors.covariance, expected)
    close(coherent.motion.values.T @ coherent.motion.values, expected)
    close(imported(db, text.replace("-", ""), **options).errors.covariance, np.diag(np.diag(expected)))


@pytest.mark.parametrize(
    ("text", "time_unit", "step"),
    [
        (series("time"), None, 1),
        (series("time (min)"), None, 60),
        (series("t_ms"), None, 1e-3),
        (series("time / h"), None, 3600),
        (series("MJD", range(60000, 60009)), None, 86400),
        ("# time unit: h\n" + series("time"), None, 3600),
        (series("date", [f"2030-01-{day:02}" for day in range(1, 10)]), None, 86400),
        (series("frame"), "0.5 s", 0.5),
        (series("t"), "ms", 1e-3),
        (series("frame"), None, None),
        (series("time (orbits)"), None, None),
        (series("date", [f"01/0{day}/2030" for day in range(1, 10)]), None, None),
    ],
)
def test_a_series_keeps_its_times_where_their_unit_is_known(db, text, time_unit, step):
    version = budget.import_covariance(db, "c", write("c.csv", text), kind="series", unit="nm", time_unit=time_unit)
    stored = loaded(db)
    assert version.warnings == []
    close(stored.errors.covariance, np.cov(SAMPLES.T) * 1e6)
    if step is None:
        assert stored.motion is None
        assert "not kept" in version.details["notes"][-1]
    else:
        close(stored.motion.axis, np.arange(9) * step)
        close(stored.motion.values, SAMPLES * 1e3)


def test_a_long_series_keeps_no_samples(db, monkeypatch):
    monkeypatch.setattr(importing, "MOST_SAMPLES", 17)
    assert imported(db, series("t"), kind="series", unit="pm").motion is None


def test_samples_are_kept_after_detrending_and_rigid_body(db, design):
    motions = np.column_stack([np.arange(12.0), np.random.default_rng(1).normal(size=(12, 38))])
    options = {"rigid_body": "rx,z", "design": "d", "unit": "nm", "angle_unit": "nrad", "time_column": True}
    budget.import_covariance(db, "c", save("m.npy", motions), kind="series", detrend=True, time_unit="s", **options)
    stored = loaded(db)
    close_in_norm(stored.motion.values.T @ stored.motion.values / 10, stored.errors.covariance)
    assert disturbance_of(stored.motion, stored.errors, np.eye(57)).longest_exposure == 11 / 4


@pytest.mark.parametrize(
    "model",
    [
        {"model": "independent"},
        {"model": "exponential", "length": "1m"},
        {"model": "zernike", "zernikes": "2-3"},
        {"model": "flapping", "hinges": ["0.1m:0"]},
    ],
)
def test_every_model_takes_a_rate(db, design, model):
    budget.model_covariance(db, "still", matrix="ptt", sigma="0.5 pm", **model)
    budget.model_covariance(db, "c", matrix="ptt", sigma="30 pm/sqrt(h)", **model)
    assert loaded(db).motion.kind == "walk"
    close_in_norm(loaded(db).errors.covariance, loaded(db, "still").errors.covariance)


def test_an_aberration_is_never_a_rate(db, design):
    with pytest.raises(BudgetError, match="not an amplitude"):
        budget.evaluate_aberration(db, matrix="ptt", file=write("a.csv", RATES.format("rate_pm_per_s")), unit="pm")


def test_sums_differences_and_figures_know_the_kind(db):
    for name, unit in {"walk": "pm/√s", "slow": "pm/√min", "ramp": "pm/s", "still": "pm"}.items():
        imported(db, RATES.format("sigma"), name, **SIGMAS, unit=unit)
    version = budget.sum_covariances(db, "c", ["walk", "2*slow"])
    assert loaded(db).motion.kind == "walk"
    close(loaded(db).errors.sigmas ** 2, np.array([9, 36]) * (1 + 4 / 60))
    for other in ("ramp", "still"):
        with pytest.raises(BudgetError, match="do not add"):
            budget.sum_covariances(db, "mixed", ["walk", other])
    changed = budget.diff(db, "slow", "ramp")
    assert changed.moved == []
    assert {"key": "unit", "old": "pm/sqrt(s)", "new": "pm/s"} in changed.parameters
    assert covariance_figures(db, version)["matrix"]().axes[-1].get_ylabel() == "Element (pm²/s)"
    imported(db, FLAT, "hum", **SPECTRUM, unit="pm²/Hz")
    assert "hum@1" in budget.sum_covariances(db, "c", ["hum", "still"]).details["notes"][0]
    assert loaded(db).motion is None


def test_the_command_passes_its_options(cli):
    words = ("cov", "import", "c", write("c.csv", FLAT), "--unit", "pm", "--kind", "lines", "--amplitude", "rms")
    made = cli(*words, "--coherent")
    assert (made["motion"], made["coherent"]) == ("lines", True)
    cli.refused(*words, "--sided", "one", saying="--sided does not apply")
