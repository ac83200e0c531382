"""A workbook's edited cells as settings of a budget, and which of them a refusal is due to."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from typing import NamedTuple

from budget.errors import BudgetError, listing
from budget.formats.budgets.amounts import name_unit, parse_budget, with_plain_amounts
from budget.formats.budgets.edits import apply_setting
from budget.formats.files.exports import ReadBack
from budget.formats.files.sheets import typed_text
from budget.formats.files.sources import Source
from budget.formats.spec_files import parse
from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.report.workbook.edits import CellChange
from budget.specs.budget import BudgetSpec
from budget.specs.metrics import one_or_several
from budget.specs.terms import TEXT_COLUMNS, TermSpec
from budget.store.budgets import budget_spec
from budget.store.database import Database, reading
from budget.store.runs import load_run
from budget.store.versions import Version
from budget.workflows.outputs.tracing import Trace, trace_source

_ROOT_KEYS = ("target", "floor", "reserve", "estimate")
_TERM_KEYS = frozenset(TermSpec.keys()) - {"pins"}
_MOST_LISTED = 20
_MOST_TRIALS = 40  # each may compute the whole budget


class ZonePlace(NamedTuple):
    position: int  # from 0
    zone_count: int


@dataclass(frozen=True)
class CellSetting:
    """`term` is None at the root. Only a pin has a `label`, and only one zone's target a `zone`."""

    case: str | None
    term: str | None
    key: str
    label: str | None = None
    zone: ZonePlace | None = None

    @property
    def is_text(self) -> bool:
        return self.key in TEXT_COLUMNS

    @property
    def is_pin(self) -> bool:
        return self.label is not None

    @property
    def path(self) -> str:
        """Within its case."""
        return ".".join(part for part in (self.term, self.key, self.label) if part is not None)

    def value_in(self, spec: BudgetSpec) -> object:
        """For a pin, the whole table."""
        return getattr(spec if self.term is None else spec.terms[self.term], self.key)


def _readings_in(case: str | None, path: str, spec: BudgetSpec) -> Iterator[CellSetting]:
    if path in _ROOT_KEYS:
        yield CellSetting(case, None, path)
    zones = spec.case(case).zone_list
    for position, zone in enumerate(zones):
        if path == f"target.{zone.name}":
            yield CellSetting(case, None, "target", zone=ZonePlace(position, len(zones)))
    term, _, key = path.rpartition(".")
    if term in spec.terms and key in _TERM_KEYS:
        yield CellSetting(case, term, key)
    for separator in re.finditer(r"\.pins(?=\.)", path):
        if (term := path[: separator.start()]) in spec.terms:
            yield CellSetting(case, term, "pins", path[separator.end() + 1 :])


def readings_of(setting: str, spec: BudgetSpec) -> list[CellSetting]:
    """Names may hold dots, so there can be more than one."""
    readings = list(_readings_in(None, setting, spec))
    for case in spec.cases or {}:
        prefix = f"cases.{case}."
        if setting.startswith(prefix):
            readings += _readings_in(case, setting.removeprefix(prefix), spec)
    return readings


@dataclass(frozen=True)
class CellEdit:
    cell: str
    setting: CellSetting
    value: str | float | None
    warning: str | None = None


@dataclass(frozen=True)
class WorkbookEdits:
    """`based_on` is the version of the budget that the workbook shows."""

    source: Source
    based_on: str
    edits: list[CellEdit]

    @property
    def warnings(self) -> list[str]:
        return [edit.warning for edit in self.edits if edit.warning]


Trial = Callable[[Sequence[CellEdit]], object]
RateUnits = Mapping[CellSetting, str]  # by the pin of each row under a loop


class _NotTaken(Exception):
    """Why an edit stands for no setting."""


def _require_usable_formula(cell: str, setting: CellSetting, was_formula: bool, read: ReadBack) -> None:
    saved = read.saved.get(cell)
    if was_formula and not setting.is_text:
        raise _NotTaken("a changed formula")
    if saved is None:
        raise _NotTaken("a formula with no saved value")
    if saved.is_error:
        raise _NotTaken(f"a formula that gives {saved.value}; an apostrophe in front makes it text")


def _filled_cell(edit: CellEdit, read: ReadBack, rate_units: RateUnits) -> CellEdit:
    saved = read.saved[edit.cell]
    typed = typed_text(saved.value, saved.number_format)
    if edit.setting.is_text:
        warning = typed.turned_into and (
            f"{edit.cell} holds {typed.turned_into}, which was taken as the text '{typed.text}'. "
            "To keep text as it is typed, put an apostrophe in front."
        )
        return replace(edit, value=typed.text, warning=warning)
    if isinstance(saved.value, bool) or not isinstance(saved.value, str | int | float):
        raise _NotTaken(f"{typed.text} is not a number")
    if isinstance(saved.value, str) and not saved.value.strip():
        return edit
    is_bare_pin = edit.setting.is_pin and not isinstance(saved.value, str)
    unit = rate_units.get(edit.setting, "pm")
    return replace(edit, value=f"{saved.value} {unit}" if is_bare_pin else saved.value)


def _cell_edit(change: CellChange, read: ReadBack, spec: BudgetSpec, rate_units: RateUnits) -> CellEdit:
    cell = change["cell"]
    key = change["setting"]
    if key is None:
        raise _NotTaken("not an input that a budget stores")
    setting, *others = readings_of(key, spec)
    if others:
        raise _NotTaken(f"the dots in its names let '{key}' mean two things")
    if read.is_formula(cell):
        _require_usable_formula(cell, setting, str(change["old"]).startswith("="), read)
    cleared = CellEdit(cell, setting, None)
    return cleared if read.saved.get(cell) is None else _filled_cell(cleared, read, rate_units)


class _EditsTogether:
    """Refuses the edits after which the budget would not be what the workbook shows."""

    def __init__(self, edits: Sequence[CellEdit], spec: BudgetSpec) -> None:
        self._spec = spec
        self._first = {edit.setting: edit for edit in reversed(edits)}
        self._filled = {replace(edit.setting, label=None): edit for edit in edits if edit.value is not None}

    def check(self, edit: CellEdit) -> None:
        first = self._first[edit.setting]
        if first.value != edit.value:
            raise _NotTaken(f"at odds with {first.cell}, another edit of the same tolerance")
        if edit.value is None:
            self._check_cleared(edit.setting)
        elif edit.setting.key == "share":
            self._check_share(edit.setting)

    def _check_share(self, setting: CellSetting) -> None:
        allocation = replace(setting, key="allocation")
        if allocation in self._filled:
            raise _NotTaken(f"at odds with {self._filled[allocation].cell}, the same term's allocation")
        if allocation.value_in(self._spec.case(setting.case)) is not None:
            raise _NotTaken("a share that follows from the term's allocation; edit that")

    def _check_cleared(self, setting: CellSetting) -> None:
        if setting.key == "share" and replace(setting, key="allocation") in self._filled:
            return
        if setting.key in ("share", "allocation") or setting.zone:
            raise _NotTaken(f"the {setting.key} is missing")
        pins = setting.value_in(self._spec.case(setting.case))
        if setting.is_pin and not (isinstance(pins, dict) and setting.label in pins):
            raise _NotTaken("a tolerance that was cleared, or a pin that covers other rows too")
        of_base = replace(setting, case=None, label=None)
        if setting.case is not None and (of_base.value_in(self._spec) is not None or of_base in self._filled):
            raise _NotTaken("cleared, but the case would then inherit the base case's")


def _cell_edits(
    source: Source, trace: Trace, read: ReadBack, spec: BudgetSpec, rate_units: RateUnits
) -> list[CellEdit]:
    """One for each setting; or a refusal that lists every cell that stands for none."""
    refused = []
    edits = []
    for change in trace.changes:
        try:
            edits.append(_cell_edit(change, read, spec, rate_units))
        except _NotTaken as reason:
            refused.append(f"{change['cell'].rstrip('!')} ({reason})")
    together = _EditsTogether(edits, spec)
    by_setting: dict[CellSetting, CellEdit] = {}
    for edit in edits:
        try:
            together.check(edit)
        except _NotTaken as reason:
            refused.append(f"{edit.cell} ({reason})")
        by_setting.setdefault(edit.setting, edit)
    if refused:
        raise BudgetError(
            f"{source}: {len(refused)} edit(s) cannot be taken back: {listing(refused, _MOST_LISTED)}.",
            "Undo them, or make them with `budget update --set`; `budget trace` shows their old values.",
        )
    return list(by_setting.values())


def _rate_units(db: Database, trace: Trace) -> RateUnits:
    if trace.run is None or not any(each["role"].startswith("loop:") for each in trace.inputs):
        return {}
    with reading(db) as connection:
        run = load_run(connection, trace.run)
    return {
        CellSetting(case.case, row.term, "pins", row.label): row.unit
        for case in (run, *run.cases)
        for row in case.tolerances
        if row.drift and row.unit
    }


def read_edits(db: Database, source: Source, budget: Version) -> WorkbookEdits:
    """The edits of a workbook of another version of the budget are left unread."""
    trace, read = trace_source(db, source)
    based_on = next((version["ref"] for version in trace.inputs if version["role"] == "budget"), "")
    if based_on.rpartition("@")[0] != budget.name:
        raise BudgetError(
            f"{source}: This is not a workbook of the budget '{budget.name}'.",
            "Export that budget, and edit its workbook.",
        )
    if based_on != budget.ref:
        return WorkbookEdits(source, based_on, [])
    edits = _cell_edits(source, trace, read, budget_spec(budget), _rate_units(db, trace))
    return WorkbookEdits(source, based_on, edits)


def _apply_in_case(case: Json, base_terms: Json, edit: CellEdit) -> None:
    """A case's pins replace the base case's as a whole, so its first one has to bring those along."""
    setting = edit.setting
    terms = case.setdefault("terms", {})
    if setting.term is not None:
        override = terms.setdefault(setting.term, {})
        if setting.is_pin:
            override.setdefault("pins", dict(base_terms[setting.term].get("pins", {})))
    apply_setting(case, setting.path, edit.value)
    if setting.term is not None and not terms[setting.term]:
        del terms[setting.term]


def _apply_to_zone(data: Json, edit: CellEdit, place: ZonePlace) -> None:
    """The other zones keep the targets that they had, or inherited."""
    scope = data if edit.setting.case is None else data["cases"][edit.setting.case]
    if "target" in scope:
        given = scope["target"]
    else:
        inherited = {"target": data.get("target")}
        name_unit(inherited, data.get("unit", CONTRAST))
        given = inherited["target"]
    given = one_or_several(given)
    targets = list(given) if isinstance(given, list) else [given] * place.zone_count
    if len(targets) == place.zone_count:  # otherwise the budget is refused for that
        targets[place.position] = edit.value
    scope["target"] = targets


def with_edits(data: Json, edits: Sequence[CellEdit]) -> Json:
    """The base case's come first, since the others inherit them; and a target for all zones before that of one."""
    edited = deepcopy(data)
    for edit in sorted(edits, key=lambda edit: (edit.setting.case is not None, edit.setting.zone is not None)):
        if edit.setting.zone:
            _apply_to_zone(edited, edit, edit.setting.zone)
        elif edit.setting.case is None:
            apply_setting(edited, edit.setting.path, edit.value)
        else:
            _apply_in_case(edited["cases"][edit.setting.case], edited["terms"], edit)
    return edited


def _cause(trial: Trial, edits: Sequence[CellEdit]) -> str | None:
    try:
        trial(edits)
    except BudgetError as error:
        return error.cause
    return None


def _culprits(cause: str, edits: list[CellEdit], trial: Trial) -> list[CellEdit]:
    """The edits that the refusal needs. Ever smaller runs of them are left out, for as long as it stays the same."""
    trials = 0
    length = len(edits)
    while length > 1:
        length = (length + 1) // 2
        start = 0
        while start < len(edits) and trials < _MOST_TRIALS:
            others = edits[:start] + edits[start + length :]
            trials += 1
            if others and _cause(trial, others) == cause:
                edits = others
            else:
                start += length
    return edits


def _parse_in_term(data: Json, term: str, edit: CellEdit) -> None:
    """With nothing else of the budget but what gives the value its unit."""
    case = {} if edit.setting.case is None else data["cases"][edit.setting.case]
    alone = {key: value for key, value in (data | case).items() if key in ("unit", "matrix")}
    keys = data["terms"][term] | case.get("terms", {}).get(term, {})
    alone["terms"] = {term: {"per": keys["per"]} if edit.setting.key == "value" and "per" in keys else {}}
    apply_setting(alone, edit.setting.path, edit.value)
    parse(TermSpec, with_plain_amounts(alone, ())["terms"][term])


def _invalid_alone(data: Json, edits: Sequence[CellEdit]) -> Iterator[str]:
    """The edits whose value is impossible whatever the other cells hold, each with its cause."""

    def check(alone: Sequence[CellEdit]) -> None:
        term = alone[0].setting.term
        if term is None:
            parse_budget(with_edits(data, alone), None)
        else:
            _parse_in_term(data, term, alone[0])

    return (f"{edit.cell}: {cause}" for edit in edits if (cause := _cause(check, [edit])))


def naming_cells(refusal: BudgetError, workbook: WorkbookEdits, data: Json, trial: Trial) -> BudgetError:
    """The refusal with the cells that it is due to, if any. `trial` repeats the refused step with only some edits."""
    if _cause(trial, []) == refusal.cause or _cause(trial, workbook.edits) != refusal.cause:
        return refusal
    culprits = _culprits(refusal.cause, workbook.edits, trial)
    further = list(_invalid_alone(data, [edit for edit in workbook.edits if edit not in culprits]))
    cells = listing((edit.cell for edit in culprits), _MOST_LISTED)
    causes = [f"{workbook.source}: {cells}: {refusal.cause}", *further[:_MOST_LISTED]]
    return BudgetError("\n".join(causes), refusal.cure)
