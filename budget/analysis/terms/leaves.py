"""What a budget asks of any leaf, and the two kinds that need no matrix. It loads none of the mathematics."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

from budget.errors import BudgetError
from budget.model.labelled import Covariance
from budget.results.findings import RawEstimate
from budget.specs.budget import BudgetSpec
from budget.specs.terms import TermSpec
from budget.specs.units import Unit

if TYPE_CHECKING:
    from budget.analysis.disturbances import Part
    from budget.analysis.inputs import Inputs
    from budget.analysis.loops.closing import WorkingLoop
    from budget.analysis.loops.sharing import SharedLoop
    from budget.analysis.observing import Observer
    from budget.analysis.planning import Plan
    from budget.model.types import Array

_TOLERANCE_KEYS = ("weights", "group", "pins", "min", "max", "cov")


@dataclass(frozen=True)
class Rating:
    """A term's estimate in one region of the dark hole, factors applied, in the budget's unit."""

    estimate: float | None = None
    quantile: float | None = None  # at the term's confidence
    raw: RawEstimate | None = None  # before the factors, where a formula can apply them


@dataclass(frozen=True, kw_only=True)
class Setting:
    """One leaf of one case, with all that it may be made from. Without a matrix, the last three are empty."""

    name: str
    budget: BudgetSpec
    is_allocated: bool
    inputs: "Inputs | None" = None
    observer: "Observer | None" = None
    loop: "SharedLoop | None" = None

    @property
    def spec(self) -> TermSpec:
        return self.budget.terms[self.name]

    @property
    def rows(self) -> "Array":
        """The indices of the matrix's rows that the term covers."""
        from budget.analysis.constraints import chosen_rows  # a budget without a matrix needs no SciPy

        assert self.inputs is not None
        return chosen_rows(self.inputs.matrix, self.spec)

    def covariance(self, key: str) -> Covariance | None:
        """The one that the term's `estimate` or `cov` names."""
        return self.inputs.covariances.get(f"{key}:{self.name}") if self.inputs else None

    def has_tolerances(self, rules: TermSpec) -> bool:
        """An allocated leaf has some, unless its estimate is a plain number or its basis is "none"."""
        is_plain = rules.plain_estimate is not None
        if self.is_allocated and (rules.basis or ("none" if is_plain else "segment")) != "none":
            return True
        for key in (*_TOLERANCE_KEYS, *(["confidence"] if is_plain else [])):
            if getattr(rules, key):
                cure = "Give it a 'basis'." if self.is_allocated else "Give it a share, or an allocation above zero."
                raise BudgetError(f"'{key}' shapes tolerances, but this term has none.", cure)
        return False

    @property
    def shape(self) -> Covariance | None:
        """The covariance for the kl, scale and shapes bases."""
        return self.covariance("cov") or self.covariance("estimate")

    def plan(self) -> "Plan | None":
        """For tolerances on the matrix's rows, under no loop."""
        if self.inputs is None or self.observer is None:
            return None
        from budget.analysis.planning import require_no_drift  # a budget without a matrix needs no SciPy
        from budget.analysis.rates import make_plan_without_loop

        if self.observer.observations is None:
            require_no_drift(self.spec)
        if not self.has_tolerances(self.spec):
            return None
        inputs = self.inputs
        estimate = self.covariance("estimate")
        return make_plan_without_loop(inputs.matrix, inputs.optics, self.observer, self.spec, self.shape, estimate)


@dataclass(frozen=True, kw_only=True)
class Leaf(ABC):
    """A term without children. Whatever its kind, it has an estimate to give and may have tolerances to find."""

    name: str
    spec: TermSpec
    plan: "Plan | None" = None  # turns its allocation into tolerances
    part: "Part | None" = None  # the errors that it puts on the matrix's rows
    objections: Sequence[str] = ()  # why its figures may be too low

    @classmethod
    @abstractmethod
    def of(cls, setting: Setting) -> Self:
        """The leaf, checked against its inputs."""

    @abstractmethod
    def rating(self, rate: "Callable[[Leaf], Rating]") -> Rating:
        """Its estimate. `rate` gives that of its `part`, in the metric and the region that are being rolled up."""

    def limit(self, allocation: float | None) -> float | None:
        """The value, in the leaf's own unit, that would use up `allocation`; None if it has no such value."""
        return None

    @property
    def source(self) -> "Part | None":
        """The rows of a stored covariance that it accounts for."""
        return self.part

    @property
    def loops(self) -> "list[WorkingLoop]":
        """Its control loops, at its estimate."""
        return []

    def require_separable(self, leaves: "Iterable[Leaf]") -> None:
        """Refuse a budget in which this leaf cannot be worked out apart from the other `leaves`."""
        return

    @property
    def basis(self) -> str | None:
        """That of its tolerances."""
        return (self.spec.basis or "segment") if self.plan else None

    @property
    def is_on_matrix(self) -> bool:
        return self.plan is not None or self.part is not None


@dataclass(frozen=True, kw_only=True)
class StatedAmount(Leaf):
    """A number from another analysis, or no estimate yet. With a matrix it can still have tolerances."""

    factor: float  # what its uncertainty factors, count and contingency come to

    @classmethod
    def of(cls, setting: Setting) -> Self:
        budget = setting.budget
        power = budget.quantity.muf_power(Unit.parse(budget.unit_name).is_contrast)
        factor = setting.spec.amplitude**power * budget.multiple_of(setting.name)
        return cls(name=setting.name, spec=setting.spec, plan=setting.plan(), factor=factor)

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        stated = self.spec.plain_estimate
        return Rating(None if stated is None else stated * self.factor, raw=RawEstimate(0.0, stated))


@dataclass(frozen=True, kw_only=True)
class Sensitivity(Leaf):
    """sensitivity × value^power, with the value in a unit of its own, such as mK. `muf` is on the value."""

    multiple: float  # from count and contingency, which its limit allows for

    @classmethod
    def of(cls, setting: Setting) -> Self:
        return cls(name=setting.name, spec=setting.spec, multiple=setting.budget.multiple_of(setting.name))

    def rating(self, rate: Callable[[Leaf], Rating]) -> Rating:
        spec = self.spec
        if spec.sensitivity is None or spec.value is None:
            return Rating()
        of_one = spec.sensitivity * ((spec.muf or 1) * spec.value) ** (spec.power or 1) * (spec.contrast_muf or 1)
        return Rating(of_one * self.multiple)

    def limit(self, allocation: float | None) -> float | None:
        """With a sensitivity of zero, no value would."""
        if not self.spec.sensitivity or allocation is None:
            return None
        ratio = allocation / self.spec.sensitivity / self.multiple
        return math.sqrt(ratio) if self.spec.power == 2 else ratio
