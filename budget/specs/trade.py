"""The trade file: which combinations to run."""

import math
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from budget import limits
from budget.errors import BudgetError, choose
from budget.formats.toml_files import Contrast, Probability, Spec, Text
from budget.model.bases import BASES, NEEDS_COVARIANCE
from budget.model.labels import mode_names, require_unique

_AsList = BeforeValidator(lambda value: value if isinstance(value, list) else [value])


def _dotted(vary: Any) -> Any:
    """TOML reads an unquoted `dark_hole.outer` as a nested table."""
    if not isinstance(vary, dict):
        return vary
    flat: dict[str, Any] = {}
    for key, value in vary.items():
        flat |= (
            {f"{key}.{inner}": values for inner, values in value.items()} if isinstance(value, dict) else {key: value}
        )
    return flat


class TradeSpec(Spec):
    description: Text | None = None
    designs: Annotated[list[Text], _AsList] = []  # noqa: RUF012 (Pydantic copies defaults)
    matrices: Annotated[list[Text], _AsList] = []  # noqa: RUF012
    targets: Annotated[list[Contrast], _AsList, Field(min_length=1)]
    bases: Annotated[
        list[Annotated[str, BeforeValidator(lambda word: choose(str(word), BASES, "basis"))]],
        _AsList,
        Field(min_length=1),
    ] = ["segment"]  # noqa: RUF012
    covariances: Annotated[list[Text], _AsList] = []  # noqa: RUF012
    modes: Annotated[list[Text], BeforeValidator(mode_names)] | None = None
    confidence: Probability | None = None
    vary: Annotated[dict[Text, Annotated[list[Any], Field(min_length=1)]], BeforeValidator(_dotted)] = {}  # noqa: RUF012

    @model_validator(mode="after")
    def _is_runnable(self) -> Self:
        if not self.designs and not self.matrices:
            raise BudgetError("The trade names nothing to compare.", "Add a list of 'designs' or 'matrices'.")
        if self.matrices and (self.vary or self.modes):
            raise BudgetError("'vary' and 'modes' apply to designs, not to matrices.", "List only 'designs'.")
        if not self.covariances and set(self.bases) & set(NEEDS_COVARIANCE):
            raise BudgetError("The kl, scale and shapes bases need a covariance.", "Add a list of 'covariances'.")
        axes: list[list[Any]] = [self.designs + self.matrices, self.targets, self.bases, self.covariances]
        axes += self.vary.values()
        count = math.prod(len(axis) or 1 for axis in axes)
        limits.require_at_most(count, limits.TRADE_POINTS, "trade points", "Split the trade, or vary less.")
        for axis in axes:
            require_unique([str(value) for value in axis], "value")
        return self
