"""Real data, and the answers that it must give."""

import numpy as np
import openpyxl
import pytest
from astropy.io import fits

from tests.helpers import close, close_in_norm, sigmas, stored_arrays, write

FLOOR = 4.315823935036e-11


@pytest.fixture
def published(cli, reference):
    folder = reference / "published"
    options = ("--unit", "nm", "--floor", FLOOR, "--centres", folder / "segment_centres.csv")
    cli("matrix", "import", "published", folder / "pastis_matrix.fits", *options)
    return folder


def check_allocation(cli, name, answers):
    cli("matrix", "export", name, "out.npy", "--force")
    matrix, run = np.load("out.npy"), cli("allocate", "--matrix", name, "--target", answers["target"])
    found = {
        "floor": run["floor"],
        "trace_per_nm2": np.trace(matrix),
        "frobenius_per_nm2": np.linalg.norm(matrix),
        "largest_eigenvalue_per_nm2": np.linalg.eigvalsh(matrix)[-1],
        "tolerance_min_pm": sigmas(run).min(),
        "tolerance_max_pm": sigmas(run).max(),
    }
    check(found | figures(run) | {"target": run["target"]}, answers)
    return matrix, run


def figures(run):
    quantiles = {f"p{key}": run["quantiles"][str(key / 100)] for key in (50, 90, 99)}
    return {"mean": run["mean"], "std": run["std"], "probability_at_1e_10": run["probability"], **quantiles}


def check(found, answers):
    close([found[key] for key in answers], list(answers.values()), 1e-6)


@pytest.mark.both_databases
def test_published_segment_allocations(cli, published, expected):
    for target in ("1e-10", "1e-09", "1e-08"):
        check_allocation(cli, "published", expected["published"][f"segment_allocation_{target}"])


def test_published_confidence_uniform_modes_and_exponential(cli, published, expected):
    answers, goal = expected["published"], ("--matrix", "published", "--target", "1e-10")
    confident = cli("allocate", *goal, "--confidence", "0.99")
    close(confident["scale"], answers["scale_for_99_percent_confidence"], 1e-6)
    close(sigmas(confident) / sigmas(cli("allocate", *goal)), confident["scale"])
    close(sigmas(cli("allocate", *goal, "--basis", "uniform")), answers["uniform_tolerance_pm"], 1e-6)
    modes = cli("allocate", *goal, "--basis", "mode")
    assert modes["warnings"] == []
    check(
        {"first_pm": sigmas(modes)[0], "last_pm": sigmas(modes)[-1], "std": modes["std"]},
        answers["mode_allocation_1e-10"],
    )
    cli("cov", "model", "c", "--matrix", "published", "--model", "exponential", "--sigma", "20pm", "--length", "3m")
    scale = cli("allocate", *goal, "--basis", "scale", "--cov", "c")["scale"]
    check(figures(cli("evaluate", *goal, "--cov", "c")) | {"scale_to_1e-10": scale}, answers["exponential_20pm_3m"])


def test_published_pair_contrasts_give_the_published_matrix(cli, published):
    options = ("--floor", FLOOR, "--unit", "nm", "--pair-contrasts", "--amplitude", "1nm")
    cli("matrix", "import", "pairs", published / "pair_contrasts.fits", *options)
    cli("matrix", "export", "pairs", "out.npy")
    close_in_norm(np.load("out.npy"), fits.getdata(published / "pastis_matrix.fits"), 1e-11)


@pytest.mark.both_databases
def test_matrix_with_a_negative_eigenvalue_is_refused_or_repaired(cli, reference):
    words = (
        "matrix",
        "import",
        "m",
        reference / "published/pastis_matrix_not_psd.fits",
        "--unit",
        "nm",
        "--floor",
        FLOOR,
    )
    cli.refused(*words, saying="-2.57e-09")
    cli(*words, "--repair")
    assert cli("show", "m")["repaired"] is True
    cli("matrix", "export", "m", "out.npy")
    assert np.linalg.eigvalsh(np.load("out.npy"))[0] > -1e-22


@pytest.mark.both_databases
@pytest.mark.parametrize("name", ["luvoir-a-narrow", "luvoir-a-medium", "luvoir-a-wide"])
def test_masks_to_workbook(cli, reference, expected, name):
    design = cli("design", "add", "d", reference / name / "design.toml")
    assert design["dark_hole_pixels"] == expected[name]["dark_hole_pixels"]
    cli("matrix", "build", "m", "--design", "d")
    matrix, run = check_allocation(cli, "m", expected[name]["piston"])
    close_in_norm(matrix, fits.getdata(reference / name / "expected_piston_matrix.fits"))
    book = openpyxl.load_workbook(cli("export", run["run"])["path"], data_only=True)
    columns = {column[0]: column[1:] for column in book["Tolerances"].iter_cols(values_only=True)}
    close(columns["Tolerance (pm RMS)"], sigmas(run))
    assert len(book["Figures"]._images) == 3
    assert design["sha256"] in [cell.value for cell in book["Provenance"]["B"]]


def test_tip_tilt_broadband_and_pairwise(cli, reference, expected):
    folder, answers = reference / "luvoir-a-narrow", expected["luvoir-a-narrow"]
    cli("design", "add", "d", folder / "design.toml")
    cli("matrix", "build", "ptt", "--design", "d", "--modes", "piston,tip,tilt")
    check_allocation(cli, "ptt", answers["piston_tip_tilt"])

    text = (folder / "design.toml").read_text() + "bandwidth = 0.1\nsamples = 5\n"
    for mask in folder.glob("*.fits.gz"):
        text = text.replace(f'"{mask.name}"', f"'{mask}'")
    cli("design", "add", "band", write("band.toml", text))
    cli("matrix", "build", "broad", "--design", "band")
    check_allocation(cli, "broad", answers["piston_bandwidth_0.1_samples_5"])

    cli("matrix", "build", "pairs", "--design", "d", "--method", "pairwise")
    cli("matrix", "export", "pairs", "pairs.npy")
    close_in_norm(np.load("pairs.npy"), fits.getdata(folder / "expected_piston_matrix.fits"), 2e-3)


@pytest.mark.both_databases
def test_usort_trade(cli, reference, expected):
    files = sorted(map(str, (reference / "usort").glob("*.toml")))
    trade = write("trade.toml", f"designs = {files}\ntargets = [1e-10, 1e-9, 1e-8]")
    first = cli("trade", "run", "usort", trade)
    assert (len(first["rows"]), first["built"], first["computed"]) == (18, 6, 18)
    before = cli.entries()
    assert cli("trade", "run", "usort", trade) == first | {"built": 0, "computed": 0, "created": False}
    assert cli.entries() == before
    for row in cli("trade", "show", "usort")["rows"]:
        answers = expected[f"usort/{row['design']}"]["piston"]
        scale = np.sqrt((row["target"] - answers["floor"]) / (1e-10 - answers["floor"]))
        close([row["floor"], row["tightest_pm"]], [answers["floor"], answers["tolerance_min_pm"] * scale], 1e-6)
        if row["target"] == 1e-10:
            check_allocation(cli, row["matrix"], answers)


def test_builtin_luvoir_has_the_published_segment_order(db, cli, reference):
    cli("init")
    cli("design", "add", "d", "design.toml")
    table = np.loadtxt(reference / "published/segment_centres.csv", delimiter=",", skiprows=1)
    close_in_norm(stored_arrays(db, "d")["centres"], table[:, 1:], 1e-6)
