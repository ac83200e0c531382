"""Numbers and units as people type them."""

import random
from itertools import permutations

import pytest
from astropy import units as reference

from budget import BudgetError
from budget.specs import units
from budget.specs.unit_symbols import CONTRASTS, DOUBTFUL, SYMBOLS
from budget.specs.units import Unit
from tests.helpers import close


def test_exponents_and_percentages_are_numbers():
    assert [units.number(text) for text in ("1E-10", "1.0D-10", " 1e−10 ", "10%", "10 %")] == [
        1e-10,
        1e-10,
        1e-10,
        0.1,
        0.1,
    ]


def test_every_spelling_of_a_length_gives_the_same_picometres():
    assert {
        units.picometres(text, "x", 5e-7)
        for text in ("500 PM", "0.5nm", "5e-4 µm", "5e-4μm", "5 Å", "0.5 nanometres", "1e-3 waves")
    } == {500}


def test_a_doubtful_length_is_refused():
    for text in ("12", "1,5 pm", "pm", "12 parsecs", "nan pm"):
        with pytest.raises(BudgetError):
            units.picometres(text, "x")


def factor(unit, wanted):
    exact = Unit.parse(unit).factor_to(Unit.parse(wanted))
    return exact and float(exact)


def test_every_pair_of_symbols_converts_as_in_astropy():
    symbols = set(SYMBOLS) - {*CONTRASTS, *DOUBTFUL, "waves"}
    theirs = {symbol: reference.Unit(symbol) for symbol in symbols}
    for unit, wanted in permutations(symbols, 2):
        if theirs[unit].is_equivalent(theirs[wanted]):
            close(factor(unit, wanted), theirs[unit].to(theirs[wanted]), 1e-14)
        else:
            assert factor(unit, wanted) is None, (unit, wanted)


@pytest.mark.parametrize(
    ("typed", "in_astropy", "wanted"),
    [
        ("pm²", "pm2", "nm^2"),
        ("min⁻¹", "1/min", "Hz"),
        ("per hour", "1/h", "s-1"),
        ("pm/sqrt(h)", "pm h(-1/2)", "nm s^-0.5"),
        ("nm per root minute", "nm min(-1/2)", "pm s^(-1/2)"),
        ("pm/rtHz", "pm Hz(-1/2)", "nm s^0.5"),
        ("pm²/Hz", "pm2/Hz", "nm2/kHz"),
        ("(nm/h)²", "nm2/h2", "pm^2/s^2"),
        ("mW/cm²/mK", "mW/(cm2 mK)", "W/(m^2 K)"),
        ("g m²/min", "g m2/min", "kg m2/s"),
        ("mN·mm", "mN mm", "J"),
        ("N/mm**2", "N/mm2", "MPa"),
        ("kW h", "kW h", "MJ"),
        ("mV/µm", "mV/um", "V/m"),
        ("mas rms/mK", "mas/mK", "nrad/K"),
        ("1e-11 m", "1e-11 m", "pm"),
        ("×10⁻³ g", "mg", "t"),
        ("10 ms", "10 ms", "min"),
        ("mK/10 min", "0.1 mK/min", "K/h"),
        ("°C/h", "K/h", "mK/s"),
        ("deg C", "K", "uK"),
        ("Millikelvin RMS", "mK", "K"),
    ],
)
def test_products_quotients_and_roots_convert_as_in_astropy(typed, in_astropy, wanted):
    in_fractions = wanted.replace("^-0.5", "(-1/2)").replace("^0.5", "(1/2)")
    close(factor(typed, wanted), reference.Unit(in_astropy).to(in_fractions), 1e-14)


def test_decimal_amounts_convert_exactly():
    cases = [(0.081, "um", "nm"), (7, "mK", "K"), (0.07, "ppm", "ppb"), (3, "ppt", "contrast"), (90, "s", "min")]
    found = [Unit.parse(unit).convert(amount, Unit.parse(wanted)) for amount, unit, wanted in cases]
    assert found == [81, 0.007, 70, 3e-12, 1.5]


def test_a_prefix_goes_by_its_case():
    assert [factor("MK", "mK"), factor("MHz", "mHz"), factor("MW", "mW")] == [1e9] * 3


def test_capitals_with_one_sensible_reading_keep_it():
    names = {"NM": "nm", "Nm": "nm", "PM": "pm", "Pm": "pm", "MM": "mm", "M": "m", "Microns": "um", "MAS": "mas"}
    names |= {"MRAD": "mrad", "MS": "ms", "mhz": "mHz", "KHZ": "kHz", "KG": "kg", "PPB": "ppb"}
    assert {text: Unit.parse(text).name for text in names} == names


@pytest.mark.parametrize(
    ("unit", "wanted"), [("Mm", "mm"), ("m", "Mm"), ("Ms", "s"), ("Mrad", "mas"), ("MHZ", "Hz"), ("pm/Ms", "pm/s")]
)
def test_a_capital_that_could_be_milli_or_mega_is_refused(unit, wanted):
    with pytest.raises(BudgetError, match="milli or mega"):
        Unit.parse(unit).convert(1, Unit.parse(wanted))


def test_a_name_converts_only_to_itself():
    names = ["ct", "mag", "dB", "pt", "ft", "px", "mpx", "frames", "Gs", "krad", "am", "as", "A", "PV", "M1", "M2"]
    names += ["V2", "D", "dB/Hz", "dB/kHz", "square m", "square mm", "nm PV", "W/m K", "mW/m K", "%", "", "10", "0 m"]
    for name in names:
        assert [other for other in (*names, *SYMBOLS, "m²") if factor(name, other)] == [name]
    assert factor("px rms", "px") == 1


def test_a_name_may_stand_below_the_line():
    assert [factor("mK/frame", "K/frame"), factor("mK/frame", "K/step"), factor("λ/d", "waves/h")] == [1e-3, None, None]


def test_ratios_of_different_things_do_not_convert():
    assert [factor("nm/m", "um/m"), factor("um/m", "mK/K"), factor("um/m", "ppm")] == [1e-3, None, None]


@pytest.mark.parametrize(
    ("text", "motion", "amplitude", "power", "per_second"),
    [
        ("nm/sqrt(h)", "walk", "nm", 1, 1 / 60),
        ("mK²/h", "walk", "mK", 2, 1 / 60),
        ("counts per minute", "ramp", "counts", 1, 1 / 60),
        ("(pm/s)^2", "ramp", "pm", 2, 1),
        ("pm²/Hz", "spectrum", "pm", 2, 1),
        ("pm per root hertz", "spectrum", "pm", 1, 1),
        ("pm/Hz", None, "pm/Hz", 1, 1),
    ],
)
def test_rates_and_densities(text, motion, amplitude, power, per_second):
    unit = Unit.parse(text)
    assert (unit.motion, unit.amplitude.name, unit.power) == (motion, amplitude, power)
    close(unit.per_second, per_second)


def test_any_text_is_a_unit_whose_name_has_the_same_size():
    pieces = [*"mKsgh/()[]^*-·²⁻½√ .0129°µ\n", "Hz", "rad", "mas", "1e999", "10", " per ", "sqrt", " rms", "İ", "ſ"]
    draw = random.Random(0)
    for _ in range(5000):
        unit = Unit.parse("".join(draw.choices(pieces, k=draw.randint(1, 7))))
        close(factor(unit.text, unit.name), 1, 1e-11)
