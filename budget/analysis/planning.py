"""From a user's allocation rules to tolerances."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from budget.analysis.constraints import OwnUnit, chosen_rows, constraints_for, group_names, own_units_of, rows_of
from budget.analysis.pupil import global_piston, on_all_rows, pupil_rms
from budget.errors import BudgetError, listing
from budget.model import bases
from budget.model.alignment import align, aligned_shapes
from budget.model.allocation import Allocation, Scaling, Sharing, scaled_amplitudes
from budget.model.contrast import NEGLIGIBLE, Errors
from budget.model.corrections import Correction
from budget.model.labelled import Covariance, PastisMatrix
from budget.model.results import Tolerance
from budget.model.selection import Rows
from budget.model.types import Array
from budget.optics.exact import Optics
from budget.specs.rules import NEEDS_COVARIANCE, Rules

_MEANINGLESS_RULES = {"scale": ("weights", "group", "pins", "min", "max"), "uniform": ("weights", "group")}
_SHAPE_UNIT = "× shape"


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

    def allocate(self, contrast: float) -> Allocation:
        return self.solver.allocate(contrast, self.rules.confidence)

    def errors(self, allocation: Allocation) -> Errors:
        """On all of the matrix's rows."""
        return allocation.errors.placed(self.chosen, self.matrix.model.size)

    @cached_property
    def shapes(self) -> Array | None:
        """The coordinates as unit columns over all of the matrix's rows, unless they are those rows."""
        shapes = self.coordinates.basis.shapes
        return None if shapes is None else on_all_rows(self.matrix, self.chosen, shapes)

    def _estimates_pm(self, estimate: Errors) -> Array:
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

    def tolerances(self, allocation: Allocation, term: str = "", estimate: Errors | None = None) -> list[Tolerance]:
        rows = self.coordinates.rows
        estimates = None if estimate is None else self._estimates_pm(estimate).tolist()
        groups = group_names(self.rules, rows)
        bounds = self.solver.constraints if isinstance(self.solver, Sharing) else None
        unit_rms = None if self.shapes is None else pupil_rms(self.matrix, self.optics, self.shapes)
        tolerances = []
        for row, name in enumerate(rows.names):
            if allocation.still is not None and allocation.still[row]:
                continue
            sigma = None if np.isnan(allocation.sigmas[row]) else float(allocation.sigmas[row])
            label = rows.labels[row] if rows.labels else None
            unit = self.coordinates.own_units[row]
            tolerances.append(
                Tolerance(
                    label=name,
                    sigma_pm=sigma,
                    contrast=float(allocation.contrasts[row]),
                    sensitivity=float(self.coordinates.basis.sensitivities[row]),
                    weight=float(allocation.weights[row]),
                    segment=label.segment if label else None,
                    mode=label.mode if label else None,
                    ring=rows.rings[row] if rows.rings else None,
                    held_by=allocation.limits[row],
                    min_pm=float(bounds.least[row]) if bounds and bounds.least[row] else None,
                    max_pm=float(bounds.most[row]) if bounds and bounds.most[row] < np.inf else None,
                    sigma=sigma / unit.picometres if sigma is not None and unit and unit.picometres else None,
                    unit=unit.name if unit else None,
                    term=term,
                    segment_name=self.matrix.segment_name(label.segment) if label else None,
                    pupil_rms_pm=None if sigma is None or unit_rms is None else sigma * float(unit_rms[row]),
                    group_name=groups[row],
                    estimate_pm=estimates[row] if estimates else None,
                )
            )
        return tolerances

    def notes(self, allocation: Allocation) -> Iterator[str]:
        """What is as it should be, but would puzzle a reader."""
        piston = self.coordinates.basis.global_piston
        if piston is not None:
            yield f"'{self.coordinates.rows.names[piston]}' is global piston, which costs nothing."
        if allocation.still is not None and allocation.still.any():
            yield f"{allocation.still.sum()} row(s) hold still in the covariance, so they get no tolerance."

    def warnings(self, allocation: Allocation, contrast: float) -> Iterator[str]:
        unconstrained = np.isnan(allocation.sigmas)
        expected = {self.coordinates.basis.global_piston}
        if allocation.still is not None:
            expected.update(np.flatnonzero(allocation.still).tolist())
        unseen = [self.coordinates.rows.names[row] for row in np.flatnonzero(unconstrained) if row not in expected]
        if unseen:
            yield f"The coronagraph cannot see {listing(unseen, 4)}: unconstrained, and the rest share the part."
        held = np.array([limit is not None for limit in allocation.limits])
        spare = contrast - allocation.contrasts.sum()
        if (held | unconstrained).all() and spare > 1e-9 * contrast:
            yield f"Pins and maxima hold every tolerance, so {spare:.4g} ({spare / contrast:.1%}) is left unused."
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
    return Plan(matrix, optics, rules, chosen, coordinates, solver, given)
