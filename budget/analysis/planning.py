"""From a user's allocation rules to tolerances."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from itertools import compress
from typing import TYPE_CHECKING, Any

import numpy as np

from budget.analysis.constraints import OwnUnit, chosen_rows, constraints_for, group_names, own_units_of, rows_of
from budget.analysis.pupil import global_piston, on_all_rows, pupil_rms
from budget.errors import BudgetError, listing
from budget.model import bases
from budget.model.alignment import align, aligned_shapes
from budget.model.allocation import Allocation, Scaling, Sharing, scaled_amplitudes
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.labels import is_global_mode
from budget.model.selection import Rows
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.results.corrections import Correction
from budget.results.outcomes import Tolerance
from budget.specs.rules import NEEDS_COVARIANCE, Rules
from budget.specs.units import rate_unit

if TYPE_CHECKING:
    from budget.analysis.loops.closing import WorkingLoop

_MEANINGLESS_RULES = {"scale": ("weights", "group", "pins", "min", "max"), "uniform": ("weights", "group")}
_SHAPE_UNIT = "× shape"


def _known(values: Array) -> list[float | None]:
    """None for NaN and infinity."""
    return [value if math.isfinite(value) else None for value in values.tolist()]


@dataclass(frozen=True)
class Coordinates:
    """What gets the tolerances: the matrix's chosen rows, or shapes over them."""

    basis: bases.Basis
    rows: Rows
    own_units: list[OwnUnit | None]


@dataclass(frozen=True)
class Plan:
    """Rules resolved against a matrix, ready to share out any contrast."""

    matrix: PastisMatrix
    optics: Optics | None
    rules: Rules
    chosen: Array
    coordinates: Coordinates
    solver: Sharing | Scaling
    given: Errors | None  # the covariance that the basis was taken from, on all of the matrix's rows
    source: str  # its reference
    # In stability: errors on all rows that are in both images whatever the tolerances, such as a vibration.
    steady: Errors | None = field(default=None, kw_only=True)

    def beside(self, estimate: Errors) -> "Plan":
        """For the change of an estimate. A multiple of a stationary process brings its own steady errors."""
        if isinstance(self.solver, Scaling) and self.solver.errors.stationary:
            return self
        return replace(self, steady=estimate.steady)

    def allocate(self, contrast: float) -> Allocation:
        return self.solver.allocate(contrast, self.rules.confidence)

    def errors(self, allocation: Allocation) -> Errors:
        """On all of the matrix's rows."""
        errors = self.placed(allocation.errors)
        return errors + Errors.of_process(self.steady, np.zeros_like(errors.covariance)) if self.steady else errors

    def placed(self, errors: Errors) -> Errors:
        """From the chosen rows to all of the matrix's."""
        return errors.placed(self.chosen, self.matrix.model.size)

    def as_covariance(self, allocation: Allocation) -> Covariance:
        """The tolerances, to store."""
        errors = self.placed(allocation.errors)
        return Covariance(Errors(errors.covariance, errors.mean), self.matrix.labels)

    def is_multiple_of_given(self) -> bool:
        """Whether the tolerances are errors that keep the correlation of `given`."""
        return isinstance(self.solver, Scaling)

    def working_loops(self, allocation: Allocation, term: str | None = None) -> list["WorkingLoop"]:
        return []

    @cached_property
    def shapes(self) -> Array | None:
        """The coordinates as unit columns over all of the matrix's rows, unless they are those rows."""
        shapes = self.coordinates.basis.shapes
        return None if shapes is None else on_all_rows(self.matrix, self.chosen, shapes)

    def amplitudes_pm(self, estimate: Errors) -> Array:
        """Errors on all of the matrix's rows, as the RMS of each coordinate, mean included."""
        errors = estimate.part(self.chosen)
        shapes = self.coordinates.basis.shapes
        if isinstance(self.solver, Scaling):
            return scaled_amplitudes(errors)
        if shapes is None:
            return np.asarray(np.hypot(errors.sigmas, errors.mean))
        fit = np.linalg.pinv(shapes) if self.rules.basis == "shapes" else shapes.T  # the others are orthonormal
        variances = np.einsum("ij,ij->i", fit @ errors.covariance, fit)
        return np.asarray(np.sqrt(variances.clip(0) + (fit @ errors.mean) ** 2))

    def _own_amounts(self, sigmas: Sequence[float | None]) -> list[float | None]:
        pairs = zip(sigmas, self.coordinates.own_units, strict=True)
        return [
            sigma / unit.picometres if sigma is not None and unit and unit.picometres else None for sigma, unit in pairs
        ]

    def tolerances(self, allocation: Allocation, term: str = "", estimate: Errors | None = None) -> list[Tolerance]:
        rows = self.coordinates.rows
        nothing = [None] * len(rows.names)
        labels = rows.labels or []
        bounds = self.solver.constraints if isinstance(self.solver, Sharing) else None
        sigmas = _known(allocation.sigmas)
        per_pm = allocation.stabilities_per_pm
        unit_rms = None if self.shapes is None else pupil_rms(self.matrix, self.optics, self.shapes)
        columns: dict[str, Sequence[Any]] = {
            "label": rows.names,
            "sigma_pm": sigmas,
            "contrast": allocation.contrasts.tolist(),
            "sensitivity": self.coordinates.basis.sensitivities.tolist(),
            "weight": allocation.weights.tolist(),
            "segment": [None if label.is_global else label.segment for label in labels] or nothing,
            "mode": [label.mode for label in labels] or nothing,
            "ring": rows.rings or nothing,
            "held_by": allocation.limits,
            "min_pm": [least or None for least in bounds.least.tolist()] if bounds else nothing,
            "max_pm": _known(bounds.most) if bounds else nothing,
            "sigma": self._own_amounts(sigmas),
            "unit": [unit.name if unit else None for unit in self.coordinates.own_units],
            "term": [term] * len(rows.names),
            "pupil_rms_pm": nothing if unit_rms is None else _known(allocation.sigmas * unit_rms),
            "segment_name": [self.matrix.segment_name(label.segment) for label in labels] or nothing,
            "group_name": group_names(self.rules, rows),
            "estimate_pm": nothing if estimate is None else self.amplitudes_pm(estimate).tolist(),
            "drift": nothing,
            "estimate": nothing,
            "stability_per_pm": nothing if per_pm is None else per_pm.tolist(),
        }
        tolerances = map(Tolerance, *(columns[key.name] for key in fields(Tolerance)))
        return list(tolerances if allocation.still is None else compress(tolerances, ~allocation.still))

    def notes(self, allocation: Allocation) -> Iterator[str]:
        """What is as it should be, but would puzzle a reader."""
        piston = self.coordinates.basis.global_piston
        if piston is not None:
            yield f"'{self.coordinates.rows.names[piston]}' is global piston, which costs nothing."
        if allocation.still is not None and allocation.still.any():
            yield f"{allocation.still.sum()} row(s) hold still in the covariance, so they get no tolerance."

    def _global_mode_warnings(self, unseen: Sequence[str]) -> Iterator[str]:
        unseen_global = [name for name in unseen if self.shapes is None and is_global_mode(name)]
        if unseen_global:
            yield (
                f"Only the first order of {listing(unseen_global, 4)} is rejected: higher orders leak, and set a limit "
                "that the matrix cannot give. Pin a value, and the run's check will propagate it."
            )
        if self.optics is None and self.shapes is not None:
            is_global = self.matrix.is_global
            if self.shapes[is_global].any() and self.shapes[~is_global].any():
                yield (
                    "The matrix was not built here, so the RMS over the pupil takes global modes as orthogonal to the "
                    "segments' own. Where they add or cancel, the true RMS differs."
                )

    def warnings(self, allocation: Allocation, available: float, used: float | None = None) -> Iterator[str]:
        """`used` is for an allocation that does not use the mean contrast of the whole dark hole."""
        unconstrained = np.isnan(allocation.sigmas)
        expected = {self.coordinates.basis.global_piston}
        if allocation.still is not None:
            expected.update(np.flatnonzero(allocation.still).tolist())
        unseen = [self.coordinates.rows.names[row] for row in np.flatnonzero(unconstrained) if row not in expected]
        if unseen:
            yield f"The coronagraph cannot see {listing(unseen, 4)}: unconstrained, and the rest share the part."
        yield from self._global_mode_warnings(unseen)
        held = np.array([limit is not None for limit in allocation.limits])
        spare = available - (allocation.contrasts.sum() if used is None else used)
        if (held | unconstrained).all() and spare > 1e-9 * available:
            yield f"Pins and maxima hold every tolerance, so {spare:.4g} ({spare / available:.1%}) is left unused."
        if self.rules.basis == "kl" and self.given is not None and self.given.mean[self.chosen].any():
            yield "The kl basis allocates the covariance's spread; its mean is left out."

    def corrections(self, allocation: Allocation) -> Iterator[Correction]:
        if self.coordinates.basis.frees_piston:
            yield Correction.GLOBAL_PISTON
        if any(self.coordinates.own_units) and (self.rules.group or self.rules.basis == "uniform"):
            yield Correction.OWN_UNITS
        if allocation.still is not None and (allocation.still.any() or allocation.errors.mean.any()):
            yield Correction.STILL_ROWS


def _numbered(name: str, basis: bases.Basis) -> Coordinates:
    count = len(basis.sensitivities)
    return Coordinates(basis, Rows([f"{name} {number}" for number in range(1, count + 1)]), [None] * count)


def _own_shapes(matrix: PastisMatrix, covariance: Covariance, chosen: Array, piston: Array | None) -> Coordinates:
    """Shapes that miss the chosen rows altogether are left out."""
    shapes = aligned_shapes(covariance, matrix)
    lengths = np.linalg.norm(shapes.columns[chosen], axis=0)
    kept = np.flatnonzero(lengths)
    if not len(kept):
        raise BudgetError("None of the shapes moves the chosen rows.", "Widen the choice, or check the shapes.")
    basis = bases.shape_basis(matrix.model.part(chosen), shapes.columns[np.ix_(chosen, kept)] / lengths[kept], piston)
    own_units: list[OwnUnit | None] = [OwnUnit(_SHAPE_UNIT, float(lengths[column])) for column in kept]
    return Coordinates(basis, Rows([shapes.names[column] for column in kept]), own_units)


def make_plan(matrix: PastisMatrix, rules: Rules, covariance: Covariance | None, optics: Optics | None = None) -> Plan:
    """`covariance` is the one that the kl, scale and shapes bases are taken from."""
    name = rules.basis or "segment"
    if name in NEEDS_COVARIANCE and covariance is None:
        raise BudgetError(f"The {name} basis needs a covariance.", "Name one with --cov, or in a budget as 'estimate'.")
    for key in _MEANINGLESS_RULES.get(name, ()):
        if getattr(rules, key):
            raise BudgetError(
                f"The {name} basis has one free number, so it takes no '{key}'.", "Use the segment basis."
            )
    chosen = chosen_rows(matrix, rules)
    model = matrix.model.part(chosen)
    given = align(covariance, matrix) if covariance else None

    if name == "mode":
        coordinates = _numbered(name, bases.mode_basis(model, global_piston(matrix, optics, chosen)))
    elif name == "kl" and given:
        piston = global_piston(matrix, optics, chosen)
        coordinates = _numbered(name, bases.karhunen_loeve_basis(model, given.part(chosen), piston))
    elif name == "shapes" and covariance:
        coordinates = _own_shapes(matrix, covariance, chosen, global_piston(matrix, optics, chosen))
    else:
        coordinates = Coordinates(bases.segment_basis(model), rows_of(matrix, chosen), own_units_of(matrix, chosen))

    sensitivities = coordinates.basis.sensitivities
    visible = sensitivities > NEGLIGIBLE * max(sensitivities.max(), np.diag(matrix.model.matrix).max())
    solver: Sharing | Scaling
    if name == "scale" and given:
        solver = Scaling(model, given.part(chosen), visible)
    else:
        constraints = constraints_for(rules, coordinates.rows, coordinates.own_units, matrix.wavelength)
        solver = Sharing(model, coordinates.basis, constraints, visible)
    return Plan(matrix, optics, rules, chosen, coordinates, solver, given, covariance.ref if covariance else "")


def asks_for_rates(rules: Rules) -> bool:
    amounts = (text for table in (rules.pins, rules.min, rules.max) for text in (table or {}).values())
    return bool(rules.drift) or any(rate_unit(text.partition(" ")[2]) for text in amounts)


def require_no_drift(rules: Rules) -> None:
    """For tolerances that cannot be rates."""
    if asks_for_rates(rules):
        raise BudgetError(
            "Tolerances are rates only under a control loop, or in a stability between two observations.",
            "Name a loop, give the observations, or give amplitudes.",
        )
