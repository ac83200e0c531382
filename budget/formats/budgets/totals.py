"""Rows that total other rows. Each becomes their parent, whose estimate is only held against the roll-up.

To take a term for a total would make the budget too low, so matching numbers alone never settle it.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, product

from budget.errors import listing
from budget.formats.budgets.paths import NAME_OF_A_SUM, RowNode
from budget.formats.budgets.reading import TableAccount, TableOptions
from budget.formats.files.grids import GridRow
from budget.model.tree import COMBINATIONS, TOTAL

_WORD_OF_A_SUM = re.compile(r"(?i)(?<![a-z])(?:(?:sub)?totals?|sum|rss|overall|combined|roll-?up|quadrature)(?![a-z])")
# The fractions by which a total may differ from its parts.
_ROUNDED_SLACK = 0.02
_PRECISE_SLACK = 0.007
_UNNAMED_SLACK = 0.003
_TELLING_DIGITS = 3
_MOST_PARTS = 200


@dataclass(frozen=True)
class Figures:
    """A row's amounts, by key and in one unit."""

    amounts: dict[str, float]
    count: float = 1.0
    contingency: float = 0.0
    is_open: bool = False  # its estimate is still to come
    adds_rows: bool = False  # by a formula


@dataclass(frozen=True)
class _Parts:
    """The siblings from `start` to before `end`."""

    start: int
    end: int
    matching: tuple[str, ...] = ()  # the keys in which they add up to the total


@dataclass(frozen=True)
class _Test:
    """One way in which rows may add up."""

    power: int
    multiplied: bool  # by their counts and contingencies
    slack: float
    is_named: bool  # the total, so that one of its parts may be nearly all of it


def _digits(amounts: Iterable[float]) -> int:
    """The most significant ones that any has."""
    return max((len(Decimal(f"{amount:.6g}").normalize().as_tuple().digits) for amount in amounts), default=0)


def _root(amount: float, key: str, power: int) -> float:
    """Shares add plainly under either rule."""
    return amount if key == "share" else math.pow(amount, 1 / power)


class Totals:
    def __init__(self, figures: Callable[[GridRow], Figures], options: TableOptions, account: TableAccount) -> None:
        self._figures_of = figures
        self._declared = {name.strip().casefold() for name in options.totals}
        self._powers = list(dict.fromkeys([COMBINATIONS.get(options.combine, 1), *COMBINATIONS.values()]))
        self._account = account
        self._gathered: set[RowNode] = set()

    def _figures(self, node: RowNode) -> Figures:
        return self._figures_of(node.row) if node.row else Figures({})

    def _amount(self, node: RowNode, key: str, power: int, multiplied: bool) -> float:
        """To the power."""
        figures = self._figures(node)
        if key not in figures.amounts:
            return sum(self._amount(child, key, power, multiplied) for child in node.children)
        amount = abs(figures.amounts[key])
        if multiplied and key == "estimate":
            return figures.count * (amount * (1 + figures.contingency)) ** power
        return amount ** (1 if key == "share" else power)

    def _runs(self, total: RowNode, siblings: Sequence[RowNode], test: _Test) -> Iterator[tuple[int, tuple[str, ...]]]:
        """How many of the first `siblings` add up to the total, and in which keys."""
        wanted = {key: amount for key, amount in self._figures(total).amounts.items() if amount > 0}
        slack = {
            key: min(test.slack, _ROUNDED_SLACK if _digits([amount]) < _TELLING_DIGITS else _PRECISE_SLACK)
            for key, amount in wanted.items()
        }
        sums = dict.fromkeys(wanted, 0.0)
        largest = dict(sums)
        for count, sibling in enumerate(siblings[:_MOST_PARTS], 1):
            for key in wanted:
                amount = self._amount(sibling, key, test.power, test.multiplied)
                sums[key] += amount
                largest[key] = max(largest[key], amount)
            ratios = {key: _root(sums[key], key, test.power) / wanted[key] for key in wanted if sums[key]}
            if ratios and all(ratio > 1 + slack[key] for key, ratio in ratios.items()):
                return
            matching = tuple(key for key, ratio in ratios.items() if abs(ratio - 1) <= slack[key])
            adds_up = "estimate" in matching or matching == tuple(ratios)  # an allocation may hold some back
            is_more_than_one = any(sums[key] > (1 + 5 * slack[key]) * largest[key] for key in matching)
            if count > 1 and matching and adds_up and (is_more_than_one or test.is_named):
                yield count, matching

    def _match(
        self, siblings: list[RowNode], place: int, slack: float, powers: list[int], is_named: bool = False
    ) -> _Parts | None:
        """The longest run that ends just above the row, or else starts just below it. The budget's rule goes first."""
        total = siblings[place]
        for power, multiplied in product(powers, (False, True)):
            test = _Test(power, multiplied, slack, is_named)
            above = [
                _Parts(place - count, place, keys) for count, keys in self._runs(total, siblings[:place][::-1], test)
            ]
            below = [
                _Parts(place + 1, place + 1 + count, keys)
                for count, keys in self._runs(total, siblings[place + 1 :], test)
            ]
            if above or below:
                return (above or below)[-1]
        return None

    def _is_heading(self, node: RowNode) -> bool:
        figures = self._figures(node)
        return not (figures.amounts or figures.is_open or node.children)

    def _section(self, siblings: list[RowNode], place: int) -> _Parts:
        """For a total whose numbers do not say: back to the last heading or total, or else on to the next."""
        start = place
        while start and siblings[start - 1] not in self._gathered and not self._is_heading(siblings[start - 1]):
            start -= 1
        if start == place and place == len(siblings) - 1:
            return _Parts(0, place)
        if start < place:
            return _Parts(start, place)
        later = (index for index in range(place + 1, len(siblings)) if self._is_surely_total(siblings[index]))
        return _Parts(place + 1, next(later, len(siblings)))

    def _is_surely_total(self, node: RowNode) -> bool:
        names = {node.name.casefold(), str(node.row.line) if node.row else ""}
        return not node.children and bool(NAME_OF_A_SUM.fullmatch(node.name) or names & self._declared)

    def _question(self, siblings: list[RowNode], place: int) -> None:
        """A row that still counts as a term. The less likely that its numbers match by chance, the more is said."""
        node = siblings[place]
        if node.children or node.row is None or not node.name or "none" in self._declared:
            return
        if _WORD_OF_A_SUM.search(node.name):
            self._account.warnings.append(
                f"'{node.name}' is named like a total, but no rows add up to it, so it counts as a term. See --total."
            )
        if self._declared:
            return
        others = len(siblings) - 1
        parts = self._match(siblings, place, _UNNAMED_SLACK, self._powers)
        if parts is None and place in (0, others):
            rounded = self._match(siblings, place, _ROUNDED_SLACK, self._powers)
            parts = rounded if rounded and rounded.end - rounded.start == others else None
        if parts is None or "estimate" not in parts.matching:
            return
        is_of_all = parts.end - parts.start == others
        in_two_columns = len(parts.matching) > 1
        is_precise = _digits(self._figures(node).amounts[key] for key in parts.matching) >= _TELLING_DIGITS
        names = listing((each.name for each in siblings[parts.start : parts.end]), 4)
        finding = f"'{node.name}' has the {' and '.join(parts.matching)} that {names} add up to."
        if is_of_all + in_two_columns + is_precise > 1:
            cure = f"If it is their total, give --total '{node.name}'; if it is a term, --total none."
            raise node.row.refusal(finding, cure)
        if is_of_all or in_two_columns:
            self._account.warnings.append(f"{node.row.place}: {finding} It counts as a term; see --total.")

    def _parts_of(self, siblings: list[RowNode], place: int, powers: list[int]) -> _Parts | None:
        """None unless the row's name or its formula marks it as a total."""
        node = siblings[place]
        if node.children or node.row is None or len(siblings) == 1:
            return None
        is_sure = self._is_surely_total(node)
        is_hinted = _WORD_OF_A_SUM.search(node.name) or self._figures(node).adds_rows
        if not (is_sure or not node.name or (is_hinted and "none" not in self._declared)):
            return None
        rules = self._powers if is_sure or not node.name else powers
        return self._match(siblings, place, _ROUNDED_SLACK, rules, is_named=True)

    def _give_to(self, parent: RowNode, total: RowNode) -> None:
        """The total of all a parent's children is that parent's row, unless it has numbers of its own."""
        assert total.row is not None
        own = self._figures(parent).amounts
        stated = self._figures(total).amounts
        if own:
            agrees = all(
                math.isclose(own.get(key, amount), amount, rel_tol=_ROUNDED_SLACK) for key, amount in stated.items()
            )
            verb = "repeats" if agrees else "differs from"
            self._account.leave_out(total.row, f"it is a total, and {verb} that of '{parent.name}'", is_plain=agrees)
        else:
            parent.row = total.row
            whole = "the budget" if parent.name == TOTAL else f"'{parent.name}'"
            self._account.warnings.append(f"{total.row.place} was read as the total of {whole}, not as a term.")

    def _gather(self, parent: RowNode, place: int, parts: _Parts) -> int:
        """Returns the place to go on from."""
        siblings = parent.children
        total = siblings[place]
        members = siblings[parts.start : parts.end]
        start = min(parts.start, place)
        has_own_name = total.name and not NAME_OF_A_SUM.fullmatch(total.name)
        if not has_own_name and len(members) > 1 and self._is_heading(members[0]) and parts.start < place:
            branch, *members = members
        elif not has_own_name and start and self._is_heading(siblings[start - 1]):
            start -= 1
            branch = siblings[start]
        elif len(members) == len(siblings) - 1 and (not has_own_name or _WORD_OF_A_SUM.search(total.name)):
            del siblings[place]
            self._give_to(parent, total)
            return len(siblings)
        else:
            branch = RowNode(total.name if has_own_name else f"{members[0].name} to {members[-1].name}")
        branch.children = members
        siblings[start : max(parts.end, place + 1)] = [branch]
        self._give_to(branch, total)
        self._gathered.add(branch)
        if parts.start > place:  # those above have been looked at
            self._fold_among(branch)
        return start + 1

    def _fold_among(self, parent: RowNode) -> None:
        """By the budget's rule first, since a match by the other is more likely to be chance, and by layout last."""
        self._fold_by(parent, self._powers[:1])
        self._fold_by(parent, self._powers)
        siblings = parent.children
        for place in (place for place, node in enumerate(siblings) if self._is_surely_total(node)):
            section = self._section(siblings, place)
            if section.start < section.end:
                self._gather(parent, place, section)
                self._fold_among(parent)
                return

    def _fold_by(self, parent: RowNode, powers: list[int]) -> None:
        """Again and again, since a total above other totals matches them only once those have their parts."""
        count = None
        while count != len(parent.children):
            count = len(parent.children)
            place = 0
            while place < len(parent.children):
                parts = self._parts_of(parent.children, place, powers)
                place = self._gather(parent, place, parts) if parts else place + 1

    def _could_sum_up(self, node: RowNode, group: list[RowNode]) -> bool:
        """Rows may be grouped only to fold them away, and then their neighbour is a term like them."""
        figures = self._figures(node)
        if node.children or figures.is_open:
            return False
        if "estimate" not in figures.amounts:
            parts = (
                (amount, self._amount(each, key, 1, False)) for key, amount in figures.amounts.items() for each in group
            )
            return all(whole >= part for whole, part in parts)
        sums = (
            sum(self._amount(each, "estimate", power, multiplied) for each in group) ** (1 / power)
            for power in COMBINATIONS.values()
            for multiplied in (False, True)
        )
        return any(math.isclose(each, figures.amounts["estimate"], rel_tol=_ROUNDED_SLACK) for each in sums)

    def nest_groups(self, parent: RowNode, summaries_are_below: bool) -> None:
        """Put each group of a sheet's outline under the row that sums it up, the innermost first."""
        for child in parent.children:
            self.nest_groups(child, summaries_are_below)
        siblings = parent.children
        levels = {node: node.row.group_level if node.row else 0 for node in siblings}
        for level in sorted(set(levels.values()), reverse=True)[:-1]:
            inside = {node for node in siblings if levels[node] >= level}
            groups = [list(run) for is_inside, run in groupby(siblings, inside.__contains__) if is_inside]
            if siblings[0] in groups[0] or siblings[-1] in groups[-1]:
                summaries_are_below = siblings[0] in groups[0]
            for group in groups:
                start = siblings.index(group[0])
                sides = [siblings[start + len(group) :][:1], siblings[:start][-1:]]
                beside = [node for side in (sides if summaries_are_below else sides[::-1]) for node in side]
                summary = next(
                    (node for node in beside if self._is_surely_total(node) or self._could_sum_up(node, group)), None
                )
                if summary is None:
                    self._account.warnings.append(
                        f"The sheet groups {listing((each.name for each in group), 4)}, but no row beside them is "
                        "their total, so all count as terms. See --total."
                    )
                elif summary.name and not NAME_OF_A_SUM.fullmatch(summary.name):
                    summary.children = group
                    del siblings[start : start + len(group)]

    def fold(self, root: RowNode) -> None:
        self._fold_under(root)
        for parent in (root, *(node for _, node in root.walk())):
            for place in range(len(parent.children)):
                self._question(parent.children, place)

    def _fold_under(self, parent: RowNode) -> None:
        """A nameless row that totals none of its siblings may total those of their parent."""
        for child in list(parent.children):
            self._fold_under(child)
            while child.children and not child.children[-1].name:
                parent.children.insert(parent.children.index(child) + 1, child.children.pop())
        self._fold_among(parent)
