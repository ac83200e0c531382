"""From a user's allocation rules to tolerances. Nothing here touches the database."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError, listing
from budget.formats import units
from budget.formats.budget_spec import Rules
from budget.model import bases
from budget.model.allocation import Allocation, Constraints, Scaling, Sharing
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.labelled import PastisMatrix
from budget.model.results import Tolerance
from budget.model.selection import Rows
from budget.model.types import Array

_SMALL_RADIANS = 0.1  # the neglected terms are about 1 % there


def _rows_of(matrix: PastisMatrix, chosen: Array) -> Rows:
    labels = [matrix.labels[row] for row in chosen]
    return Rows([str(label) for label in labels], labels, matrix.rings and [matrix.rings[row] for row in chosen])


def chosen_rows(matrix: PastisMatrix, rules: Rules) -> Array:
    """The matrix's rows that the rules' modes and segments leave."""
    keep = np.ones(matrix.model.size, dtype=bool)
    if rules.modes:
        matrix.require_modes(rules.modes)
        keep &= [label.mode in rules.modes for label in matrix.labels]
    if rules.segments:
        picked = _rows_of(matrix, np.arange(len(keep))).assign(dict.fromkeys(rules.segments, True))
        keep &= [row in picked for row in range(len(keep))]
    if not keep.any():
        raise BudgetError("The chosen modes and segments have no row in common.", "Widen the choice.")
    return np.flatnonzero(keep)


def _groups(rules: Rules, rows: Rows) -> Array:
    if rules.basis == "uniform":
        return np.zeros(len(rows.names), dtype=int)
    if rules.group is None:
        return np.arange(len(rows.names))
    if isinstance(rules.group, dict):
        named = rows.assign(rules.group)
        keys = [f"group {named[row].casefold()}" if row in named else f"row {row}" for row in range(len(rows.names))]
    elif rows.labels is None:
        raise BudgetError(
            f"Eigenmodes cannot be grouped by {rules.group}.", "Use --basis segment, or a table of groups."
        )
    else:
        values = (
            rows.require_rings() if rules.group == "ring" else [getattr(label, rules.group) for label in rows.labels]
        )
        keys = [str(value) for value in values]
    return np.unique(keys, return_inverse=True)[1]


@dataclass(frozen=True)
class Plan:
    """Rules resolved against a matrix, ready to share out any contrast."""

    matrix: PastisMatrix
    chosen: Array
    rows: Rows
    basis: bases.Basis
    solver: Sharing | Scaling
    confidence: float | None

    def allocate(self, contrast: float) -> Allocation:
        return self.solver.allocate(contrast, self.confidence)

    def errors(self, allocation: Allocation) -> Errors:
        """On all of the matrix's rows."""
        return allocation.errors.placed(self.chosen, self.matrix.model.size)

    def tolerances(self, allocation: Allocation, term: str = "") -> list[Tolerance]:
        rows, found = self.rows, []
        bounds = self.solver.constraints if isinstance(self.solver, Sharing) else None
        for row, name in enumerate(rows.names):
            sigma = None if np.isnan(allocation.sigmas[row]) else float(allocation.sigmas[row])
            label = rows.labels[row] if rows.labels else None
            unit = self.matrix.own_units.get(label.mode) if label else None
            per_unit = (
                float(self.matrix.pm_per_unit[self.chosen[row]]) if unit and self.matrix.pm_per_unit is not None else 0
            )
            found.append(
                Tolerance(
                    label=name,
                    sigma_pm=sigma,
                    contrast=float(allocation.contrasts[row]),
                    sensitivity=float(self.basis.sensitivities[row]),
                    weight=float(allocation.weights[row]),
                    segment=label.segment if label else None,
                    mode=label.mode if label else None,
                    ring=rows.rings[row] if rows.rings else None,
                    held_by=allocation.limits[row],
                    min_pm=float(bounds.least[row]) if bounds and bounds.least[row] else None,
                    max_pm=float(bounds.most[row]) if bounds and bounds.most[row] < np.inf else None,
                    sigma=sigma / per_unit if sigma is not None and per_unit else None,
                    unit=unit,
                    term=term,
                )
            )
        return found

    def warnings(self, allocation: Allocation, contrast: float) -> list[str]:
        notes, wavelength = [], self.matrix.wavelength_pm
        if unseen := [name for name, sigma in zip(self.rows.names, allocation.sigmas, strict=True) if np.isnan(sigma)]:
            notes.append(
                f"The coronagraph cannot see {listing(unseen, 4)}: unconstrained, and the rest share the part."
            )
        largest, small = float(allocation.errors.sigmas.max()), _SMALL_RADIANS * wavelength / (2 * np.pi)
        if largest > small:
            notes.append(
                f"A segment's error reaches {largest:.4g} pm, beyond the small-aberration range ({small:.4g} pm at "
                f"{wavelength / 1000:.4g} nm); the quadratic model may not hold. Check it with `budget validate`."
            )
        free = [
            limit is None and not np.isnan(s) for limit, s in zip(allocation.limits, allocation.sigmas, strict=True)
        ]
        if not any(free) and allocation.contrasts.sum() < contrast * (1 - 1e-9):
            spare = contrast - allocation.contrasts.sum()
            notes.append(
                f"Pins and maxima hold every tolerance, so {spare:.4g} ({spare / contrast:.1%}) is left unused."
            )
        return notes


def _constraints(matrix: PastisMatrix, chosen: Array, rows: Rows, rules: Rules) -> Constraints:
    def picometres(row: int, text: str) -> float:
        amount, unit = units.split_quantity(text, "tolerance")
        if rows.labels and matrix.pm_per_unit is not None and matrix.own_units.get(rows.labels[row].mode) == unit:
            return float(amount) * float(matrix.pm_per_unit[chosen[row]])
        return units.picometres(text, "tolerance", matrix.wavelength)

    def lengths(table: Mapping[str, str] | None, default: float) -> Array:
        values = np.full(len(rows.names), default)
        for row, text in rows.assign(table or {}).items():
            values[row] = picometres(row, text)
        return values

    weights, assigned = np.ones(len(rows.names)), rows.assign(rules.weights or {})
    weights[list(assigned)] = list(assigned.values())
    groups, least, most = _groups(rules, rows), lengths(rules.min, 0.0), lengths(rules.max, np.inf)
    # One tolerance per group means that a bound on any member binds them all.
    group_least, group_most = np.zeros(len(groups)), np.full(len(groups), np.inf)
    np.maximum.at(group_least, groups, least)
    np.minimum.at(group_most, groups, most)
    least, most = group_least[groups], group_most[groups]
    if (least > most).any():
        row = int((least > most).argmax())
        raise BudgetError(
            f"The minimum for {rows.names[row]} is {least[row] - most[row]:.4g} pm above its maximum.",
            "Widen the bounds.",
        )
    return Constraints(weights, groups, lengths(rules.pins, np.nan), least, most)


def make_plan(matrix: PastisMatrix, rules: Rules, shape: Errors | None) -> Plan:
    """`shape` is the covariance, on all of the matrix's rows, that the kl and scale bases need."""
    name, chosen = rules.basis or "segment", chosen_rows(matrix, rules)
    model, rows = matrix.model.part(chosen), _rows_of(matrix, chosen)
    if name in bases.NEEDS_COVARIANCE and shape is None:
        raise BudgetError(f"The {name} basis needs a covariance.", "Name one with --cov, or in a budget as 'estimate'.")
    unused = {"scale": ("weights", "group", "pins", "min", "max"), "uniform": ("weights", "group")}.get(name, ())
    if given := [key for key in unused if getattr(rules, key)]:
        raise BudgetError(
            f"The {name} basis has one free number, so it takes no '{given[0]}'.", "Use the segment basis."
        )
    if name == "kl" and shape is not None:
        basis = bases.karhunen_loeve_basis(model, shape.part(chosen))
    else:
        basis = bases.mode_basis(model) if name == "mode" else bases.segment_basis(model)
    if basis.shapes is not None:
        rows = Rows([f"{name} {number}" for number in range(1, len(basis.sensitivities) + 1)])
    visible = basis.sensitivities > NEGLIGIBLE * max(basis.sensitivities.max(), np.diag(matrix.model.matrix).max())
    solver: Sharing | Scaling
    if name == "scale" and shape is not None:
        solver = Scaling(model, shape.part(chosen), visible)
    else:
        solver = Sharing(model, basis, _constraints(matrix, chosen, rows, rules), visible)
    return Plan(matrix, chosen, rows, basis, solver, rules.confidence)
