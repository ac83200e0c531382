"""Series, spectra and sigmas as analysts keep them."""

import numpy as np
import pytest
from scipy import signal

import budget
from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.centres import read_centres
from budget.formats.tables.series import read_by_frequency, read_series
from budget.formats.tables.vectors import read_vector
from tests.helpers import close, save, stored_arrays, write


def csv(text):
    return write("t.csv", text.replace("|", "\n"))


def series(text):
    return read_series(Source.of(csv(text)), None, None, False)


def sigmas(db, file, **options):
    budget.import_covariance(db, "c", file, **options)
    return np.sqrt(np.diag(stored_arrays(db, "c")["covariance"]))


@pytest.mark.parametrize(
    ("name", "options", "expected"),
    [
        ("unit-column", {"kind": "series"}, 1000 * (8 / 7) ** 0.5),
        ("unit-in-comment", {"kind": "sigmas"}, [2000, 3000]),
        ("periodogram", {"kind": "spectrum", "sided": "one", "bins": True}, 3**0.5),
    ],
)
def test_the_cases_give_their_answers(db, cases, name, options, expected):
    close(sigmas(db, cases / "team-series" / f"{name}.csv", **options), expected, 1e-8)


@pytest.mark.parametrize(
    "text",
    [
        "time,unit,S1,S2|0,nm,1,2|1,nm,2,1|2,nm,3,3",
        ",nm,nm|time,S1,S2|0,1,2|1,2,1|2,3,3",
        "time,S1,S2|0,1,2|1,2,1|2,3,3|# all values in nm",
        "# data_unit = nm|time,S1,S2|0,1,2|1,2,1|2,3,3",
        "time,S1_mK,S2_mK|0,1,2|1,2,1|2,3,3",
    ],
)
def test_a_unit_anywhere_contradicts_the_flag(db, text):
    with pytest.raises(BudgetError, match="but --unit says 'pm'"):
        budget.import_covariance(db, "c", csv(text), kind="series", unit="pm")


@pytest.mark.parametrize(
    "head", ["time (10 ms),S1 (pm)", "time,S1|10 ms,pm", "# time_unit: 10 ms|time,S1", "frame [10 ms],S1"]
)
def test_a_factor_in_the_times_unit_is_applied(head):
    close(series(f"{head}|0,1|1,2|2,1").seconds[1:], [0.01, 0.02])


def test_a_factor_in_the_frequencies_unit_is_applied():
    close(read_by_frequency(Source.of(csv("frequency (10 Hz),S1|1,1|2,1")), None, (), False).extra, [10, 20])


@pytest.mark.parametrize(
    ("times", "row"),
    [("0 1 -9999 3 4", 4), ("0 1 9999 3 4", 4), ("-9999 1 2 3 4", 2), ("0 1 2 3 99999", 6), ("0 1 2 0 1", 5)],
)
def test_a_time_out_of_order_is_refused_by_its_row(times, row):
    with pytest.raises(BudgetError, match=f"Row {row}, column 1 holds the time"):
        series("time (s),S1|" + "|".join(f"{time},1" for time in times.split()))


@pytest.mark.parametrize(("step", "digits", "rtol"), [(1 / 30, 2, 1e-12), (0.1, 0, 1e-12), (2.718, 0, 1e-3)])
def test_rounded_times_become_even(step, digits, rtol):
    read = series("time (s),S1|" + "|".join(f"{row * step:.{digits}f},1" for row in range(200)))
    close(np.diff(read.seconds), step, rtol)


def test_a_fill_value_among_the_samples_is_refused():
    with pytest.raises(BudgetError, match="Row 3, column 2 holds -9999"):
        series("time (s),S1|0,1|1,-9999|2,2|3,1")


def test_a_missing_sample_is_not_taken_for_rounding():
    assert series("time (s),S1|0,1|1,1|2,1|4,1|5,1|6,1").seconds.tolist() == [0, 1, 2, 4, 5, 6]


def test_a_column_of_numbers_that_is_not_read_is_named():
    assert "bias_x" in read_vector(Source.of(csv("segment,sigma,bias_x|1,2,40|2,3,40")), None).warnings[0]


def test_a_periodogram_without_headings_has_the_variance_of_its_series(db):
    samples = np.random.default_rng(0).normal(size=(64, 2)).cumsum(axis=0)
    frequencies, densities = signal.periodogram(samples, 4, detrend=False, axis=0)
    file = save("psd.npy", np.column_stack([frequencies, densities]))
    options = {"kind": "spectrum", "sided": "one", "unit": "pm^2/Hz", "headings": "frequency (Hz)"}
    close(sigmas(db, file, bins=True, **options) ** 2, (samples**2).mean(axis=0), 1e-8)
    assert "--bins" in budget.import_covariance(db, "plain", file, **options).warnings[0]


def test_headings_do_not_replace_a_files_own(db):
    with pytest.raises(BudgetError, match="headings of its own"):
        budget.import_covariance(db, "c", csv("segment,sigma (nm)|1,2|2,3"), kind="sigmas", headings="segment,sigma_pm")


@pytest.mark.parametrize(
    "text", ["x,y,z|0,0,0|1,0,0.1|0,2,0.2", "0,0,0|1,0,0.1|0,2,0.2", "1,0,0,0|2,1,0,0.1|3,0,2,0.2"]
)
def test_centres_may_have_a_height(text):
    assert read_centres(Source.of(csv(text)), "m", "--centres-unit").positions.tolist() == [[0, 0], [1, 0], [0, 2]]


def test_motions_of_some_mirrors_leave_the_others_still(db, narrow):
    options = {"kind": "sigmas", "unit": "pm", "rigid_body": "z", "design": "narrow"}
    file = csv("segment,sigma|3,5|7,1")
    with pytest.raises(BudgetError, match="--partial"):
        sigmas(db, file, **options)
    pistons = sigmas(db, file, partial=True, **options)[::3]
    assert np.flatnonzero(pistons).tolist() == [2, 6]
    close(pistons[[2, 6]], [10, 2], 1e-3)


@pytest.mark.parametrize("axis", [0, 1])
def test_fields_over_a_band_give_the_mean_of_each_wavelength_alone(db, axis):
    random = np.random.default_rng(0)
    fields = 1e-6 * random.normal(size=(4, 2, 7, 7, 2)) @ [1, 1j]
    unaberrated = 1e-5 * random.normal(size=(2, 7, 7, 2)) @ [1, 1j]
    shared = {"dark_hole": save("hole.npy", np.ones((7, 7))), "unit": "pm", "sampling": 1}
    budget.import_covariance(db, "c", save("c.npy", np.arange(1.0, 5)), kind="sigmas", unit="pm")

    def results(name, fields, unaberrated, peak):
        budget.import_fields(
            db, name, save("f.npy", fields), unaberrated=save("e.npy", unaberrated), peak=peak, **shared
        )
        run = budget.evaluate(db, matrix=name, cov="c", zones="0,2,4")
        return np.array([run.mean, run.floor, *(zone["mean"] for zone in run.as_json()["zones"])])

    alone = [results(f"at-{each}", fields[:, each], unaberrated[each], peak) for each, peak in enumerate((1, 3))]
    close(results("band", np.moveaxis(fields, 1, axis), unaberrated, "1.0,3.0"), np.mean(alone, axis=0))
