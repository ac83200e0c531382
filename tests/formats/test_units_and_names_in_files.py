"""Nulls, units and names in users' files are read rightly, or else refused or warned about."""

import numpy as np
import pandas as pd
import pytest
from astropy.io import fits
from astropy.table import MaskedColumn, Table

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.centres import read_angles, read_centres
from budget.formats.tables.readers import read_pairs
from budget.formats.tables.series import read_series
from budget.formats.tables.stated_units import agreed_unit
from budget.formats.tables.vectors import read_vector
from budget.specs.units import Unit
from tests.helpers import FLOOR, close, write


@pytest.mark.parametrize("dtype", ["u1", "u2", "u4", "u8", "i2"])
@pytest.mark.parametrize("fill_value", [None, 99])
def test_a_masked_integer_is_null(dtype, fill_value):
    values = np.array([4, 5, 6], dtype)
    Table([MaskedColumn(values, name="sigma", mask=values == 5, fill_value=fill_value)]).write("v.fits")
    with pytest.raises(BudgetError, match="Row 2, column 1 is null"):
        read_vector(Source.of("v.fits"), None)


def unsigned_column(values, null, form="I"):
    column = fits.Column("sigma", form, bzero=32768, null=null, array=np.array(values, "u2"))
    fits.BinTableHDU.from_columns([column]).writeto("v.fits", overwrite=True)
    return Source.of("v.fits")


def test_the_standards_null_in_an_unsigned_column():
    assert read_vector(unsigned_column([0, 65534, 7], 32767), None).values.tolist() == [0, 65534, 7]
    with pytest.raises(BudgetError, match="Row 2, column 1 is null"):
        read_vector(unsigned_column([0, 65535, 7], 32767), None)


def test_a_doubtful_null_makes_no_hole_in_an_array():
    with pytest.raises(BudgetError, match="may be a null or a number"):
        unsigned_column([[1, 99], [3, 4]], 99, "2I").read()


def test_a_blank_that_only_fits_after_the_offset():
    image = fits.PrimaryHDU(np.array([4, 65535, 5], "u2"))
    image.header["BLANK"] = 65535
    image.writeto("v.fits")
    with pytest.raises(BudgetError, match="Row 2"):
        read_vector(Source.of("v.fits"), None)


def picked(headings, choice):
    """The headings of the columns that are read, each of which holds its own place."""
    row = ",".join(f"{place}.5" for place in range(len(headings)))
    file = write("s.csv", f"time,{','.join(headings)}\n0,{row}\n1,{row}")
    series = read_series(Source.of(file), None, None, False, [choice])
    return [headings[int(value)] for value in series.values[:, 0]]


@pytest.mark.parametrize(
    ("headings", "choice", "expected"),
    [
        ("A1,B1,C1,B2,C2,B3,C3", "B1-B3", "B1,B2,B3"),
        ("B3,B10,C1,B1,B2", "b1..b3", "B1,B2,B3"),
        ("S2,S4,S1,S3", "S1-S3", "S1,S2,S3"),
        ("2,4,1,3", "2-3", "2,3"),
        ("A1 tip,A1 tilt,A2 tip,A2 tilt", "A1 tip-A2 tip", "A1 tip,A2 tip"),
        ("A1,A2,B1,B2,C1", "A2-B2", "A2,B1,B2"),
        ("left,hub,right,top", "left-right", "left,hub,right"),
    ],
)
def test_a_range_of_columns_goes_by_name(headings, choice, expected):
    assert picked(headings.split(","), choice) == expected.split(",")


def test_a_range_across_rings_is_refused_where_name_and_position_differ():
    with pytest.raises(BudgetError, match="by name than by position"):
        picked(["A1", "B1", "C1", "B2"], "A1-B2")


def sigmas_under(title="", heading="sigma"):
    vector = read_vector(Source.of(write("v.csv", f'{title}\nsegment,"{heading}"\n1,5\n2,4')), ["piston"])
    assert vector.values.tolist() == [5, 4]
    return vector


def assert_states(vector, picometres):
    close(Unit.parse(agreed_unit(vector.units, None, "--unit")).picometres(), picometres)
    assert vector.warnings == []
    with pytest.raises(BudgetError, match="but --unit says 'um'"):
        agreed_unit(vector.units, "um", "--unit")


@pytest.mark.parametrize(
    ("title", "picometres"),
    [
        ("# Units: pm (RMS)", 1), ("# units: pm rms (wavefront)", 1), ("# units: pm at 500 nm", 1),
        ("# units = picometres RMS per segment", 1), ("# units: x m, sigma pm", 1), ("# units: pm (633 nm)", 1),
        ("# units: x, y in m; sigma in pm", 1), ("# units: x [m], sigma [pm]", 1), ("# units: time s, drift pm", 1),
        ("# units: pm; positions in m", 1), ("# Drift (unit: pm)", 1), ("# units: pm, measured in 2030.", 1),
        ("# time unit: s, sigma unit: nm", 1000), ("# unit: 10 pm", 10), ("# unit: [nm]", 1000),
        ("# - {name: t, unit: s, datatype: int64}\n# - {name: sigma, unit: 10 pm, datatype: int64}", 10),
        ("# Drift (nm) (RMS)", 1000), ("# Drift in nm (run 3)", 1000), ("# Drift (pm, 10 min)", 1),
        ("# Drift in units of 10 pm", 10), ("# Units: pm wavefront error", 1), ("# unit: pm  date: 2030-01-01", 1),
    ],
)  # fmt: skip
def test_a_title_that_states_the_unit(title, picometres):
    assert_states(sigmas_under(title), picometres)


@pytest.mark.parametrize(
    ("heading", "picometres"),
    [
        ("sigma (RMS) [nm]", 1000), ("sigma (1σ) (nm)", 1000), ("sigma [nm] (RMS)", 1000), ("sigma_nm (RMS)", 1000),
        ("sigma (pm, 10 min)", 1), ("sigma (2030 model, in pm)", 1), ("sigma (500 nm) [pm]", 1),
        ("sigma (pm at 500 nm)", 1), ("sigma (pm, λ = 500 nm)", 1), ("sigma (10**-11 m)", 10),
        ("sigma (RMS) [1e-11 m]", 10), ("sigma (units of 10 pm)", 10),
    ],
)  # fmt: skip
def test_a_heading_that_states_the_unit(heading, picometres):
    assert_states(sigmas_under(heading=heading), picometres)


@pytest.mark.parametrize(
    "title",
    [
        "# PASTIS matrix (500 nm)", "# Response to a poke (10 nm)", "Piston drift (15 m)", "# measured in 633 nm",
        "# test unit: EDU-2", "# time unit: s", "# Drift [500-600 nm]",
    ],
)  # fmt: skip
def test_a_length_in_a_title_is_no_unit(title):
    vector = sigmas_under(title)
    assert vector.units == [None, None]
    assert vector.warnings == []


def test_the_wavelength_of_waves_is_no_unit():
    for title in ("# Piston drift in waves (633 nm)", "# units: waves (633 nm)"):
        assert agreed_unit(sigmas_under(title).units, None, "--unit") == "waves"


@pytest.mark.parametrize("remark", ["at 500 nm", "@ 633nm", "λ = 500 nm", "10 nm poke", "run 12", "M1"])
def test_a_remark_in_a_heading_is_no_unit(remark):
    vector = sigmas_under(heading=f"sigma ({remark})")
    assert vector.units == [None, None]
    assert vector.warnings == []


@pytest.mark.parametrize(
    ("title", "heading", "saying"),
    [
        ("", "sigma (633 nm)", "633 nm"),
        ("", "sigma (3 sigma)", "not divided"),
        ("# Poke (1e-9 m)", "sigma", "1e-9 m"),
        ("# Drift (nm) x 1e-3", "sigma", "x 1e-3"),
    ],
)
def test_what_might_be_a_scale_is_warned_about_and_not_applied(title, heading, saying):
    vector = sigmas_under(title, heading)
    assert vector.units == [None, None]
    assert saying in vector.warnings[0]


@pytest.mark.parametrize(
    ("title", "heading"),
    [
        *(("", f"sigma {unit}") for unit in (
            "(10 pm)", "[100 nm rms]", "(nm) x 1e-3", "(pm) x 1000", "(pm) / 2", "x 1e-3 (pm)", "x 1000", "(in)",
            "(x 1000) [nm]", "(nm, x 1e-3)", "(nm) [pm]", "(RMS) [ADU]", "(nm) (per K)", "(0,001 nm)", "(pm, PV)",
        )),
        *((f"# units: {unit}", "sigma") for unit in (
            "in", "pm (x 1000)", "nm, x 1e-3", "pm per K", "pm/K", "pm at 500 nm x 1000", "ADU (RMS)", "milli m",
            "x m, sigma ADU", "0,001 nm", "nm scale=1e-3",
        )),
    ],
)  # fmt: skip
@pytest.mark.parametrize("given", ["pm", "nm", None])
def test_a_unit_in_doubt_is_refused(title, heading, given):
    vector = sigmas_under(title, heading)
    with pytest.raises(BudgetError):
        Unit.parse(agreed_unit(vector.units, given, "--unit")).picometres()


def test_a_comment_over_a_lone_column():
    def read(comment):
        return read_vector(Source.of(write("v.csv", f"# {comment}\n5\n4")), ["piston"])

    for comment in ("units: pm at 500 nm", "Drift in pm at 500 nm", "Units: pm (RMS)", "sigma / 10**(-12) m"):
        assert_states(read(comment), 1)
    for comment in ("Response to a poke (10 nm)", "Drift at 500 nm"):
        assert read(comment).units == [None, None]


def test_peak_to_valley_is_warned_about():
    assert "'PV', but its values were not divided" in sigmas_under("# units: pm (PV)").warnings[0]


def test_surface_is_noticed_in_any_bracket():
    for vector in (sigmas_under(heading="sigma (surface) [nm]"), sigmas_under("# units: nm (surface)")):
        with pytest.raises(BudgetError, match="mirror surface"):
            agreed_unit(vector.units, None, "--unit", surface=False)


@pytest.mark.parametrize("heading", ["time", "Zeit"])
@pytest.mark.parametrize("form", ["UTC", "dd.mm.yyyy", "[yyyy-mm-dd hh:mm]", "n/a", "seconds"])
def test_a_row_of_units_under_the_times(heading, form):
    text = f"{heading},S1,S2\n{form},nm,nm (RMS)\n20.01.2030,1,2\n21.01.2030,3,4\n23.01.2030,5,7"
    series = read_series(Source.of(write("s.csv", text)), None, None, True)
    assert series.values.tolist() == [[1, 3, 5], [2, 4, 7]]
    assert series.extra.tolist() == [0, 86400, 259200]
    assert_states(series, 1000)


@pytest.mark.parametrize("form", ["n/a", "N/A", "none", "text"])
@pytest.mark.parametrize("ring", ["", "A"])
def test_a_row_of_units_under_the_segments(form, ring):
    vector = read_vector(Source.of(write("v.csv", f"segment,sigma\n{form},nm\n{ring}1,5\n{ring}2,4")), None)
    assert vector.values.tolist() == [5, 4]
    assert_states(vector, 1000)


SIGMA_OF = {"B2": 4.5, "A1": 1.5, "B1": 3.5, "A2": 2.5}


def named_file(header, row):
    rows = (
        row.format(count=count, shuffled=(count + 1) % 4, name=name, ring=name[0], sigma=sigma)
        for count, (name, sigma) in enumerate(SIGMA_OF.items())
    )
    return Source.of(write("v.csv", "\n".join([header, *rows])))


def by_name(vector):
    return dict(zip((vector.segment_names.of(label.segment) for label in vector.labels), vector.values, strict=True))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (",mirror,sigma (pm)", "{count},{name},{sigma}"),
        (",mirror,sigma (pm)", "{shuffled},{name},{sigma}"),
        ("sigma (pm),mirror", "{sigma},{name}"),
        ("ring,PMSA,sigma", "{ring},{name},{sigma}"),
        ("ring,PMSA,sigma", "1,{name},{sigma}"),
        ("sigma,mirror,mode,note", "{sigma},{name},tip,case{count}"),
        ("", "{sigma},{name}"),
    ],
)
def test_names_are_used_wherever_they_stand(header, row):
    vector = read_vector(named_file(header, row), None)
    assert by_name(vector) == SIGMA_OF
    assert vector.warnings == []


def test_names_last_in_tables_of_weights_and_angles():
    weights = read_pairs(named_file("weight,mirror", "{sigma},{name}"))
    assert weights == {name: str(weight) for name, weight in SIGMA_OF.items()}
    assert by_name(read_angles(named_file("angle,mirror", "{sigma},{name}"))) == SIGMA_OF
    with pytest.raises(BudgetError, match="Column 2, 3 may name the segments"):
        read_pairs(named_file("weight,mirror,serial", "{sigma},{name},N{count}"))


@pytest.mark.parametrize(
    "text",
    [
        "sigma,mirror,serial\n1,A1,N7\n2,A2,N8\n3,A3,N9",
        "sigma,mirror\n1.5,A1\n2,A2\n3,A2\n4,A4",
        "segment,mirror,sigma\n1,A2,1\n2,A1,2",
    ],
)
def test_names_that_are_not_used_are_warned_about(text):
    vector = read_vector(Source.of(write("v.csv", text)), None)
    assert vector.segment_names is None
    assert "may name the segments" in vector.warnings[0]


def test_remarks_are_no_names():
    vector = read_vector(named_file("sigma,comment,vendor,when", "{sigma},case{count},Acme,12:0{count}"), None)
    assert vector.labels is None
    assert vector.warnings == []


@pytest.mark.parametrize(("names", "is_in_doubt"), [(["B1", "A2", "A10"], True), (["A2", "A10", "B1"], False)])
def test_numbers_on_a_matrix_that_has_only_names(cli, names, is_in_doubt):
    pd.DataFrame(np.diag([1e-8, 2e-8, 4e-8]), names, names).to_csv("m.csv")
    cli("matrix", "import", "m", "m.csv", "--unit", "nm", "--floor", FLOOR)
    for text in ("segment,sigma\n1,5\n2,4\n3,2", "sigma\n5\n4\n2"):
        cli("cov", "import", "c", write("s.csv", text), "--kind", "sigmas", "--unit", "pm")
        run = cli("evaluate", "--matrix", "m", "--cov", "c")
        close(run["estimate"], (25 + 2 * 16 + 4 * 4) * 1e-14)
        assert ["its file's order" in warning for warning in run["warnings"]] == [True] * is_in_doubt
    cli("cov", "model", "white", "--matrix", "m", "--model", "independent", "--sigma", "1pm")
    assert cli("evaluate", "--matrix", "m", "--cov", "white")["warnings"] == []


def centres_named(names, numbered=False):
    frame = pd.DataFrame({"name": names.split(","), "x_m": [0.5, 1.5, 2.5], "y_m": 0.25}, index=[1, 2, 3])
    frame.to_csv("c.csv", index=numbered, index_label="segment")
    return read_centres(Source.of("c.csv"), None, "--centres-unit")


@pytest.mark.parametrize("names", ["1D1,1D2,2D1", "1E1,1E2,2E1", "103,101,102", "101,102,Hub", "S7,S9,S8"])
@pytest.mark.parametrize("numbered", [False, True])
def test_centres_whose_names_read_as_numbers(names, numbered):
    centres = centres_named(names, numbered)
    assert centres.positions[:, 0].tolist() == [0.5, 1.5, 2.5]
    assert centres.names is None
    assert "names are not used" in centres.warnings[0]


@pytest.mark.parametrize("names", ["S3,S1,S2", "3,1,2", "2,0,1"])
def test_centres_whose_names_count_the_segments(names):
    centres = centres_named(names)
    assert centres.positions[:, 0].tolist() == [1.5, 2.5, 0.5]
    assert centres.warnings == []
