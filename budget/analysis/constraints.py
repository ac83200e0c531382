"""A user's choice of rows, weights, groups, pins and bounds, resolved against a matrix."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError
from budget.model.allocation import Constraints
from budget.model.labelled import PastisMatrix
from budget.model.labels import GLOBAL, MAS, Label
from budget.model.selection import Rows
from budget.model.telescopes import JWST_NUMBERING
from budget.model.types import Array
from budget.specs import units
from budget.specs.rules import Rules


@dataclass(frozen=True)
class OwnUnit:
    """A unit of amplitude such as mK, and the picometres that it stands for in one row."""

    name: str
    picometres: float


def rows_of(matrix: PastisMatrix, chosen: Array) -> Rows:
    labels = [matrix.labels[row] for row in chosen]
    rings = matrix.rings and [matrix.rings[row] for row in chosen]
    return Rows([str(label) for label in labels], labels, rings, matrix.segment_names)


def own_units_of(matrix: PastisMatrix, chosen: Array) -> list[OwnUnit | None]:
    if matrix.pm_per_unit is None:
        return [None] * len(chosen)
    names = [matrix.own_units.get(matrix.labels[row].mode) for row in chosen]
    sizes = matrix.pm_per_unit[chosen].tolist()
    return [OwnUnit(name, size) if name else None for name, size in zip(names, sizes, strict=True)]


def chosen_rows(matrix: PastisMatrix, rules: Rules) -> Array:
    """The matrix's rows that the rules' modes and segments leave."""
    keep = np.ones(matrix.model.size, dtype=bool)
    if rules.modes:
        keep &= matrix.rows_of_modes(rules.modes)
    if rules.segments:
        picked = rows_of(matrix, np.arange(len(keep))).assign(dict.fromkeys(rules.segments, True))
        keep &= [row in picked for row in range(len(keep))]
    if not keep.any():
        raise BudgetError("The chosen modes and segments have no row in common.", "Widen the choice.")
    choices = [*(rules.modes or ()), *(rules.segments or ())]
    names_global_rows = any(choice.casefold().partition(":")[0] == GLOBAL for choice in choices)
    if names_global_rows and matrix.is_global.any() and not keep[matrix.is_global].any():
        raise BudgetError(
            "Global modes are among the chosen modes or the chosen segments, but a row must be among both.",
            f"Add '{GLOBAL}' to the other choice too.",
        )
    return np.flatnonzero(keep)


def numbering_warnings(matrix: PastisMatrix, rules: Rules) -> Iterator[str]:
    """Rules that pick JWST's outer segments by number may mean the observatory's numbers."""
    if matrix.segment_names is None or not matrix.segment_names.is_jwst:
        return
    tables = (rules.segments, rules.weights, rules.pins, rules.min, rules.max, rules.group)
    selectors = [selector for table in tables if isinstance(table, list | dict) for selector in table]
    spans = (re.fullmatch(r"(\d+)(?:-(\d+))?", selector.strip()) for selector in selectors)
    if any(int(span[1]) > 7 or 7 < int(span[2] or 0) < 18 for span in spans if span):
        yield JWST_NUMBERING


def _group_keys(rules: Rules, rows: Rows) -> Sequence[Hashable]:
    """Rows with equal keys are to have one tolerance. A global mode is in no ring, mode or segment with others."""
    count = len(rows.names)
    if rules.basis == "uniform":
        return [0] * count
    if rules.group is None:
        return range(count)
    if isinstance(rules.group, dict):
        named = rows.assign(rules.group)
        return [named[row].casefold() if row in named else row for row in range(count)]
    if rows.labels is None:
        raise BudgetError(
            f"Eigenmodes cannot be grouped by {rules.group}.", "Use --basis segment, or a table of groups."
        )
    by_label = [label.mode if rules.group == "mode" else label.segment for label in rows.labels]
    keys = rows.require_rings() if rules.group == "ring" else by_label
    return [label if label.is_global else key for label, key in zip(rows.labels, keys, strict=True)]


def group_names(rules: Rules, rows: Rows) -> list[str | None]:
    """None for a row that has a tolerance of its own."""
    if rules.basis == "uniform":
        return ["all"] * len(rows.names)
    if isinstance(rules.group, str):
        return [None if isinstance(key, Label) else f"{rules.group} {key}" for key in _group_keys(rules, rows)]
    named = rows.assign(rules.group or {})
    spellings = {name.casefold(): name for name in named.values()}
    return [spellings[named[row].casefold()] if row in named else None for row in range(len(rows.names))]


def _groups(rules: Rules, rows: Rows, own_units: Sequence[OwnUnit | None]) -> Array:
    """Each row's group. Only rows of one unit can have the same tolerance, so a group of several units splits."""
    numbers: dict[Hashable, int] = {}
    keys = zip(_group_keys(rules, rows), (unit and unit.name for unit in own_units), strict=True)
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])


def _picometres(
    table: Mapping[str, str] | None, rows: Rows, own_units: Sequence[OwnUnit | None], wavelength: float | None
) -> Array:
    """A table of pins or bounds by row; NaN where it gives none."""
    values = np.full(len(rows.names), np.nan)
    for row, text in rows.assign(table or {}).items():
        amount, unit = units.split_quantity(text, "tolerance")
        own = own_units[row]
        if own and own.name == MAS and unit.is_angle_of_pointing():
            values[row] = float(amount) * unit.milliarcseconds() * own.picometres
        elif own and (factor := unit.factor_to_own_unit(own.name)):
            values[row] = float(amount * factor) * own.picometres
        elif own and own.name != MAS and not unit.is_wavefront:
            raise BudgetError(
                f"The row {rows.names[row]} is given {text}, which does not convert to its unit, {own.name}.",
                f"Give it in {own.name}, or as a length of wavefront.",
            )
        elif unit.is_only_angle:
            raise BudgetError(
                f"The row {rows.names[row]} is given {text}, but its tolerance is no angle.",
                "Give it a length. Angles are for global:tip and global:tilt, on a matrix that has a design.",
            )
        else:
            values[row] = units.picometres(text, "tolerance", wavelength)
    return values


def constraints_for(
    rules: Rules, rows: Rows, own_units: Sequence[OwnUnit | None], wavelength: float | None
) -> Constraints:
    count = len(rows.names)
    weights = np.ones(count)
    for row, weight in rows.assign(rules.weights or {}).items():
        weights[row] = weight
    groups = _groups(rules, rows, own_units)
    pm_per_unit = np.array([(unit and unit.picometres) or 1.0 for unit in own_units])

    # One tolerance per group means that a bound on any member binds them all.
    group_least = np.zeros(count)
    group_most = np.full(count, np.inf)
    np.fmax.at(group_least, groups, _picometres(rules.min, rows, own_units, wavelength) / pm_per_unit)
    np.fmin.at(group_most, groups, _picometres(rules.max, rows, own_units, wavelength) / pm_per_unit)
    least = group_least[groups] * pm_per_unit
    most = group_most[groups] * pm_per_unit
    if (least > most).any():
        row = int((least > most).argmax())
        raise BudgetError(
            f"The minimum for {rows.names[row]} is {least[row] - most[row]:.4g} pm above its maximum.",
            "Widen the bounds.",
        )
    pinned = _picometres(rules.pins, rows, own_units, wavelength)
    return Constraints(weights, groups, pm_per_unit, pinned, least, most)
