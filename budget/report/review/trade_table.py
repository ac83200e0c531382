"""The columns of a trade that a reviewer compares."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

ColumnKind: TypeAlias = Literal["text", "integer", "contrast", "general", "percent", "pm", "amount"]


class TradeColumn(NamedTuple):
    heading: str
    kind: ColumnKind
    values: list[float | str | None]  # one for each point


class FrontPoint(NamedTuple):
    """A feasible point."""

    run: int
    name: str
    target: str
    x: float
    tightest: float
    is_best: bool


@dataclass(frozen=True, kw_only=True)
class TradeTable:
    columns: list[TradeColumn]
    notes: list[str]
    front: list[FrontPoint]
    x_label: str
    y_label: str

    @property
    def rows(self) -> list[tuple[float | str | None, ...]]:
        return list(zip(*(column.values for column in self.columns), strict=True))
