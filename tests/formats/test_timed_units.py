"""Rates and spectral densities, wherever a file can state them."""

import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.tables.heading_units import split_heading
from budget.formats.tables.stated_units import agreed_unit, parse_unit
from budget.formats.tables.vectors import read_vector
from budget.specs.units import as_amplitude
from tests.helpers import write

SPELLINGS = {
    "pm/√s": ["pm/sqrt(s)", "pm/√s", "pm / sqrt(sec)", "pm/s^0.5", "pm/s**(1/2)", "pm s^-1/2", "pm per root second"],
    "pm/s": ["pm/s", "PM/S", "pm per second", "pm s-1", "pm s⁻¹", "pm.s**-1", "pm rms/s", "picometres/sec"],
    "nm/h": ["nm/h", "nm/hr", "nm per hour"],
    "pm²/s": ["pm²/s", "pm^2/s", "pm2 s-1", "(pm/√s)²", "(pm/sqrt(s))^2"],
    "pm²/s²": ["(pm/s)²", "(pm/s)^2", "pm^2/s^2", "pm²/s²"],
    "pm/√Hz": ["pm/√Hz", "pm/sqrt(Hz)", "pm/rtHz", "pm Hz^-0.5"],
    "pm²/Hz": ["pm²/Hz", "pm**2/Hz", "pm2 Hz-1"],
    "mas/√s": ["mas/√s"],
}
PLACES = [
    "segment,sigma ({})\n",
    "segment,sigma [{}]\n",
    "segment,sigma {}\n",
    "segment,sigma_{}\n",
    "segment,sigma\n-,{}\n",
    "segment,sigma\n-,({})\n",
    "# unit: {}\nsegment,sigma\n",
    "# Drift in {}\nsegment,sigma\n",
    "# Drift ({})\nsegment,sigma\n",
    "# Drift rates, {}\nsegment,sigma\n",
]


@pytest.mark.parametrize("meant", SPELLINGS)
def test_every_spelling_is_read_in_every_place_and_never_as_an_amplitude(meant):
    for spelling in SPELLINGS[meant]:
        assert str(parse_unit(spelling)) == meant, spelling
        for place in PLACES:
            read = read_vector(Source.of(write("s.csv", place.format(spelling) + "1,2.5\n2,3.5\n")), None)
            assert ({str(unit) for unit in read.units}, read.warnings) == ({meant}, []), place.format(spelling)
            with pytest.raises(BudgetError, match="not an amplitude"):
                agreed_unit(read.units, "pm", "--unit")


@pytest.mark.parametrize(
    ("heading", "name", "unit"),
    [
        ("rate_pm_per_s", "rate", "pm/s"),
        ("sigma_pm_per_sqrt_s", "sigma", "pm/√s"),
        ("S1_pm2_per_Hz", "s1", "pm²/Hz"),
        ("drift per hour (nm)", "drift", "nm/h"),
        ("drift per hour", "drift", "/h"),
        ("variance (mK²/s)", "variance", "mK²/s"),
        ("sigma (1e-12 m/s)", "sigma", "pm/s"),
        ("time / s", "time / s", "None"),
        ("S1 (at 5 pm/h)", "s1", "None"),
    ],
)
def test_headings(heading, name, unit):
    split = split_heading(heading)
    assert (split.name, str(split.unit)) == (name, unit)


@pytest.mark.parametrize("text", ["λ/D", "pm/Hz", "pm/s²", "pm²/√s", "pm/frame"])
def test_other_quotients_are_no_rates(text):
    assert parse_unit(text).per is None


def test_a_typed_rate_may_have_an_exponent():
    assert as_amplitude("60 pm/h^0.5", "walk") == "1.0 pm"
