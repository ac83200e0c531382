"""Which key of which term and case a workbook's cell stands for."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from budget.specs.budget import BudgetSpec
from budget.specs.terms import TermSpec

_ROOT_KEYS = ("target", "floor", "reserve", "estimate")
_TEXT_KEYS = ("owner", "requirement", "note", "status", "source")
_TERM_KEYS = frozenset(TermSpec.keys()) - {"pins"}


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
        return self.key in _TEXT_KEYS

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
