"""The words of a requirement: what is limited, where, and on what assumption."""

import math
from collections.abc import Sequence
from decimal import ROUND_DOWN, Decimal
from itertools import groupby
from typing import NamedTuple

from budget.model.metrics import CONTRAST
from budget.model.motion import IN_WORDS, PER_HOUR, per_hour
from budget.model.records import TOLERANCES
from budget.model.tree import ROUND_OFF
from budget.results.cases import Case
from budget.results.findings import SteadyLimit
from budget.results.outcomes import Term
from budget.results.tolerance_groups import Measure, ToleranceGroup
from budget.specs.rules import NEEDS_COVARIANCE
from budget.specs.units import Unit
from budget.text import confidence_text

LIMIT_DIGITS = 4
PLAIN_EXPONENTS = range(-3, 6)  # of the limits that are written without a power of ten
UNLIMITED = " has no limit."  # follows a term's name
_MOST_LISTED = 10
_MODES_OF_BASIS = {"mode": "PASTIS modes", "kl": "Karhunen-Loève modes", "shapes": "shapes"}
_LISTED = {Measure.OVER_PUPIL: "its listed RMS over the pupil", Measure.OWN_UNIT: "its listed tolerance in {}"}


def limit_text(limit: float) -> str:
    """Rounded down, so that a specification never allows more than the budget does."""
    if not limit:
        return "0"
    raised = limit * (1 + ROUND_OFF)  # or 0.3 would become 0.2999
    exponent = math.floor(math.log10(raised))
    last_digit = Decimal(1).scaleb(exponent - LIMIT_DIGITS + 1)
    rounded = Decimal(raised).quantize(last_digit, ROUND_DOWN)
    if exponent in PLAIN_EXPONENTS:
        return f"{rounded.normalize():f}"
    return f"{rounded.scaleb(-exponent).normalize():f}e{exponent}"


class Wording(NamedTuple):
    """A sentence, with gaps for its numbers."""

    opening: str  # up to "shall not exceed"
    unit: str  # follows the limit
    surface_unit: str | None  # follows the surface value, if the sentence gives one
    scope: str
    listed: str = ""  # what stands for the limit, where rows differ
    has_surface: bool = False  # whether half of its wavefront is a mirror's surface
    factor: float = 1.0  # from the limit's own unit to that of the sentence

    @property
    def before_common_limit(self) -> str:
        return f"{self.opening} "

    @property
    def before_tightest_limit(self) -> str:
        return f"{self.opening} {self.listed}{self.scope}; the tightest is "

    def sentence(self, limit: float, is_uniform: bool) -> str:
        amount = f"{limit_text(limit * self.factor)}{self.unit}"
        if self.surface_unit:
            amount += f" ({limit_text(limit * self.factor / 2)}{self.surface_unit})"
        if is_uniform:
            return f"{self.before_common_limit}{amount}{self.scope}."
        return f"{self.before_tightest_limit}{amount}."


def _in_a_row(words: Sequence[str]) -> str:
    return f"{', '.join(words[:-1])} and {words[-1]}" if len(words) > 1 else words[0]


def spans(numbers: Sequence[int]) -> list[str]:
    """Of rising numbers."""
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]))
    return [each for run in runs for each in ([f"{run[0]} to {run[-1]}"] if len(run) > 2 else map(str, run))]


def _conditions(case: Case, term: Term, of_rates: bool) -> str:
    """The term's loop, for rates with the setting that they need; and the two observations."""
    conditions = ""
    if ref := case.refs.get(f"loop:{term.name}"):
        loop = next((each for each in case.findings.loops if (each.term, each.at) == (term.name, TOLERANCES)), None)
        conditions = f", under the loop {ref}" + (f" with {loop.setting}" if loop and of_rates else "")
    judged = case.findings.judged
    return f"{conditions}, for {judged.observations}" if judged and judged.observations else conditions


class _GroupWords:
    def __init__(self, case: Case, term: Term, group: ToleranceGroup, siblings: Sequence[ToleranceGroup]) -> None:
        """`siblings` are all of the term's groups."""
        self._case = case
        self._term = term
        self._group = group
        self._first = group.rows[0]
        self._siblings = siblings
        self._modes = list(dict.fromkeys(row.mode or "" for row in group.rows))
        self._segments = {row.segment: row.segment_name for row in group.rows if row.segment}
        self._is_whole = len(self._modes) * len(self._segments) == len(group.rows)  # every mode of every segment

    def _covariance(self) -> str:
        refs = self._case.refs
        return refs.get(f"cov:{self._term.name}") or refs.get(f"estimate:{self._term.name}") or "its covariance"

    def _family(self) -> str:
        """Of modes over the matrix's rows."""
        basis = self._term.basis or ""
        source = self._case.refs["matrix"] if basis == "mode" else self._covariance()
        spec = self._case.term_specs[self._term.name]
        rows = {"segments": spec.segments, "modes": spec.modes}
        chosen = "; ".join(f"{key} {', '.join(selectors)}" for key, selectors in rows.items() if selectors)
        return f"{_MODES_OF_BASIS.get(basis, 'modes')} of {source}" + (f" ({chosen})" if chosen else "")

    def _what_moves(self) -> str:
        count = len(self._group.rows)
        if self._first.is_modal:
            which = f"'{self._first.label}' among the" if count == 1 else f"each of {count:,}"
            return f"{which} {self._family()}"
        if len(self._modes) == 1:
            return self._modes[0].replace(":", " ") if self._first.is_global else self._modes[0]
        return f"each of {_in_a_row(self._modes)}" if len(self._modes) <= _MOST_LISTED else "each listed local mode"

    def _quantity(self) -> str:
        if drift := self._first.drift:
            return f"the drift of {self._what_moves()}, as {IN_WORDS[drift]},"
        return self._case.quantity.of_errors.format(self._what_moves())

    def _where(self) -> str:
        numbers = sorted(self._segments)
        names = [self._segments[number] or str(number) for number in numbers]
        if len(numbers) < 2:
            return f" on segment {names[0]}" if names else ""
        if self._first.segment_name and len(names) <= _MOST_LISTED:
            return f" on each of segments {_in_a_row(names)}"
        if len(listed := spans(numbers)) <= _MOST_LISTED:
            segments = "the segments numbered" if self._first.segment_name else "segments"
            return f" on each of {segments} {_in_a_row(listed)}"
        return f" on each of the {len(numbers):,} segments listed for it"

    def _exception(self) -> str:
        """Where the words cover more rows than the group has."""
        has_others = len(self._siblings) > 1 and len(self._group.rows) > 1
        return ", except where another line applies" if has_others and not self._is_whole else ""

    def _assumption(self) -> str:
        """Errors within their tolerances can cost far more, with other correlations or in other shapes."""
        basis = self._term.basis
        assumed = []
        if not len(self._siblings) == len(self._group.rows) == 1:
            assumed.append(f"the correlations of {self._covariance()}" if basis == "scale" else "no correlation")
        if basis in NEEDS_COVARIANCE:
            assumed.append(f"no error {'on any other row' if basis == 'scale' else 'in any other shape'}")
        return f", assuming {' and '.join(assumed)}" if assumed else ""

    @property
    def _is_per_hour(self) -> bool:
        """As missions write a drift that no loop corrects."""
        return bool(self._first.drift) and self._case.term_specs[self._term.name].loop is None

    def _has_surface(self) -> bool:
        """A global mode, such as pointing, need not come from a mirror."""
        if not self._first.is_modal:
            return not self._first.is_global
        return not self._case.has_global_rows

    def _units(self, has_surface: bool) -> tuple[str, str | None]:
        """What follows the limit, and what follows the surface value."""
        unit = per_hour(self._group.key.unit) if self._is_per_hour else self._group.key.unit
        measure = self._group.key.measure
        if measure is Measure.OWN_UNIT:
            return f" {unit} RMS", None
        if measure is Measure.COEFFICIENT:
            return " pm RMS, as the coefficient of a unit vector", None
        if measure is Measure.RATE and self._first.is_modal:
            return f" {unit}, as the coefficient of its shape", None
        if self._group.wavefront is None:
            return f" {unit}", None
        over_pupil = "" if self._first.segment else " over the pupil"
        return f" {unit} RMS wavefront{over_pupil}", f" {unit} RMS surface" if has_surface else None

    def wording(self) -> Wording:
        key = self._group.key
        opening = f"{self._quantity()} due to {self._term.name} shall not exceed"
        conditions = _conditions(self._case, self._term, of_rates=True) if self._first.drift else ""
        scope = self._where() + self._exception() + conditions + self._assumption()
        listed = _LISTED.get(key.measure, "its listed tolerance").format(key.unit)
        has_surface = self._group.wavefront is not None and self._has_surface()
        factor = PER_HOUR[self._first.drift or ""] if self._is_per_hour else 1.0
        return Wording(opening, *self._units(has_surface), scope, listed, has_surface, factor)


def group_wording(case: Case, term: Term, group: ToleranceGroup, siblings: Sequence[ToleranceGroup]) -> Wording:
    return _GroupWords(case, term, group, siblings).wording()


def term_wording(case: Case, term: Term, zone: str | None) -> Wording:
    """Of its value, if it has a sensitivity, and otherwise of its allocation."""
    spec = case.term_specs.get(term.name)
    count = (spec and spec.count) or 1
    if term.tolerance is not None:
        scope = f" for each of the {count}" if count > 1 else ""
        scope += f", for the sake of the zone {zone} λ/D" if zone else ""
        return Wording(f"the value of {term.name} shall not exceed", f" {term.per}" if term.per else "", None, scope)
    scope = f" for all {count} together" if count > 1 else ""
    scope += f" in the zone {zone} λ/D" if zone else ""
    if term.confidence:
        scope += f", with a probability of {confidence_text(term.confidence)}"
    scope += _conditions(case, term, of_rates=False)
    unit = "" if case.outcome.unit == CONTRAST else f" {case.outcome.unit}"
    limited = case.quantity.limited(Unit.parse(case.outcome.unit).is_contrast, has_confidence=bool(term.confidence))
    return Wording(f"{limited} due to {term.name} shall not exceed", unit, None, scope)


def steady_wording(case: Case, steady: SteadyLimit) -> Wording:
    """Of the static errors' largest RMS, or of the contrast that a term leaves in both images."""
    if steady.term:
        opening = f"the mean contrast that {steady.term} leaves in both observations shall not exceed"
        return Wording(opening, "", None, " over the whole dark hole")
    scope = f" on any row, nor those of {case.refs['static']}, which add {steady.limit:.4g} to the mean contrast"
    return Wording("the static errors shall not exceed", " pm RMS wavefront", None, scope)
