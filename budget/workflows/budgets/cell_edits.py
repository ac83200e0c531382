"""A workbook's edited cells as settings of a budget, and which of them a refusal is due to."""

from collections.abc import Callable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass

from budget.errors import BudgetError, listing
from budget.formats.budget_files import parse_budget
from budget.formats.budget_settings import apply_setting
from budget.formats.exported_workbook import ReadBack
from budget.formats.parsing import parse
from budget.formats.sources import Source
from budget.formats.typed_text import typed_text
from budget.model.results import Json
from budget.report.workbook.edits import CellChange
from budget.specs.budget import BudgetSpec
from budget.specs.terms import TermSpec
from budget.store.budgets import budget_spec
from budget.store.database import Database
from budget.store.versions import Version
from budget.workflows.outputs.tracing import Trace, trace_source

_TEXT_SETTINGS = (".note", ".owner", ".requirement")
_MOST_LISTED = 20
_MOST_TRIALS = 40  # each may compute the whole budget


@dataclass(frozen=True)
class CellEdit:
    cell: str
    key: str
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


class _NotTaken(Exception):
    """Why an edit stands for no setting."""


def _is_pin(key: str) -> bool:
    return ".pins." in key and not key.endswith(_TEXT_SETTINGS)


def _require_usable_formula(cell: str, key: str, was_formula: bool, read: ReadBack) -> None:
    saved = read.saved.get(cell)
    if was_formula and not key.endswith(_TEXT_SETTINGS):
        raise _NotTaken("a changed formula")
    if saved is None:
        raise _NotTaken("a formula with no saved value")
    if saved.is_error:
        raise _NotTaken(f"a formula that gives {saved.value}; an apostrophe in front makes it text")


def _cleared_cell(cell: str, key: str, spec: BudgetSpec) -> CellEdit:
    term, _, label = key.partition(".pins.")
    if _is_pin(key) and label not in (spec.terms[term].pins or {}):
        raise _NotTaken("a tolerance that was cleared, or a pin that covers other rows too")
    return CellEdit(cell, key, None)


def _filled_cell(cell: str, key: str, read: ReadBack) -> CellEdit:
    saved = read.saved[cell]
    typed = typed_text(saved.value, saved.number_format)
    if key.endswith(_TEXT_SETTINGS):
        warning = typed.turned_into and (
            f"{cell} holds {typed.turned_into}, which was taken as the text '{typed.text}'. "
            "To keep text as it is typed, put an apostrophe in front."
        )
        return CellEdit(cell, key, typed.text, warning)
    if isinstance(saved.value, bool) or not isinstance(saved.value, str | int | float):
        raise _NotTaken(f"{typed.text} is not a number")
    is_bare_pin = _is_pin(key) and not isinstance(saved.value, str)
    return CellEdit(cell, key, f"{saved.value} pm" if is_bare_pin else saved.value)


def _cell_edit(change: CellChange, read: ReadBack, spec: BudgetSpec) -> CellEdit:
    cell = change["cell"]
    key = change["setting"]
    if key is None:
        raise _NotTaken("not an input that a budget stores")
    if read.is_formula(cell):
        _require_usable_formula(cell, key, str(change["old"]).startswith("="), read)
    if read.saved.get(cell) is None:
        return _cleared_cell(cell, key, spec)
    return _filled_cell(cell, key, read)


def _cell_edits(source: Source, trace: Trace, read: ReadBack, spec: BudgetSpec) -> list[CellEdit]:
    """One for each setting; or a refusal that lists every cell that stands for none."""
    refused = []
    by_key: dict[str, CellEdit] = {}
    for change in trace.changes:
        try:
            edit = _cell_edit(change, read, spec)
        except _NotTaken as reason:
            refused.append(f"{change['cell'].rstrip('!')} ({reason})")
            continue
        first = by_key.setdefault(edit.key, edit)
        if first.value != edit.value:
            refused.append(f"{edit.cell} (at odds with {first.cell}, another edit of the same tolerance)")
    if refused:
        raise BudgetError(
            f"{source}: {len(refused)} edit(s) cannot be taken back: {listing(refused, _MOST_LISTED)}.",
            "Undo them, or make them with `budget update --set`; `budget trace` shows their old values.",
        )
    return list(by_key.values())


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
    return WorkbookEdits(source, based_on, _cell_edits(source, trace, read, budget_spec(budget)))


def with_edits(data: Json, edits: Sequence[CellEdit]) -> Json:
    edited = deepcopy(data)
    for edit in edits:
        apply_setting(edited, edit.key, edit.value)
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


def _invalid_alone(data: Json, edits: Sequence[CellEdit]) -> Iterator[str]:
    """The edits whose value is impossible whatever the other cells hold, each with its cause."""

    def check(alone: Sequence[CellEdit]) -> None:
        key = alone[0].key
        term = key.partition(".pins.")[0] if _is_pin(key) else key.rpartition(".")[0]
        if term:
            only_this_term = {"terms": {term: data["terms"][term]}}
            parse(TermSpec, with_edits(only_this_term, alone)["terms"][term])
        else:
            parse_budget(with_edits(data, alone), None)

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
