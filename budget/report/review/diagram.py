"""The flow-down diagram, split at branches into parts that each fit a page."""

import math
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from budget.model.tree import RSS, TOTAL, short_name
from budget.report.review.wording import Tone, amount_text, counted, margin_text, tone_of_state
from budget.results.assessment import Assessment
from budget.results.verdicts import State
from budget.text import confidence_text

COLUMNS = 4
ROWS = 6  # under a part's head
MOST_PARTS = 30


@dataclass(frozen=True)
class DiagramColumn:
    """A child of the part's head, with its own children hanging under it; or with no `top`, a stack of children."""

    top: str | None
    hanging: list[str]

    @property
    def names(self) -> list[str]:
        return [self.top, *self.hanging] if self.top else self.hanging


@dataclass(frozen=True)
class DiagramPart:
    number: int
    head: str
    columns: list[DiagramColumn]

    @property
    def rows(self) -> int:
        return 1 + max((len(column.names) for column in self.columns), default=0)


@dataclass(frozen=True, kw_only=True)
class Box:
    """What a term's box says. Its figures are those of the leading region, and its state the worst of any."""

    title: str
    allocation: str
    estimate: str
    margin: str
    margin_label: str
    note: str  # a branch's rule, or a leaf's requirement and owner
    state: State
    tone: Tone
    verdict: str


def _stacks(names: Sequence[str], count: int) -> list[DiagramColumn]:
    """Of heights that differ by one at most."""
    ends = [math.ceil(len(names) * number / count) for number in range(count + 1)]
    return [DiagramColumn(None, list(names[ends[index] : ends[index + 1]])) for index in range(count)]


class Diagram:
    """The parts nearest the root come first, and only those are kept of a very large tree."""

    def __init__(self, assessment: Assessment) -> None:
        self.assessment = assessment
        self.measure = assessment.lead.case.measure
        self._children = assessment.children
        every_part = self._every_part()
        self.parts = every_part[:MOST_PARTS]
        self.part_count = len(every_part)
        self._first_parts = {part.head: part.number for part in reversed(every_part)}

    def _columns(self, head: str) -> list[DiagramColumn]:
        children = self._children[head]
        opened = {child: self._children[child] for child in children if 0 < len(self._children[child]) < ROWS}
        if len(children) <= COLUMNS:
            return [DiagramColumn(child, opened.get(child, [])) for child in children]
        columns = [DiagramColumn(child, hanging) for child, hanging in opened.items()]
        closed = [child for child in children if child not in opened]
        if not closed:
            return columns
        fewest = len(columns) + math.ceil(len(closed) / ROWS)
        free = math.ceil(fewest / COLUMNS) * COLUMNS - len(columns)
        return columns + _stacks(closed, min(free, len(closed)))

    def _every_part(self) -> list[DiagramPart]:
        parts: list[DiagramPart] = []
        heads = deque([TOTAL])
        while heads:
            head = heads.popleft()
            columns = self._columns(head)
            for first in range(0, len(columns) or 1, COLUMNS):
                parts.append(DiagramPart(len(parts) + 1, head, columns[first : first + COLUMNS]))
            for column in columns:
                heads.extend(name for name in column.hanging or column.names if self._children[name])
        return parts

    def title(self, part: DiagramPart) -> str:
        if self.part_count == 1:
            return ""
        continued = ", continued" if part.number > self._first_parts[part.head] else ""
        return f"Part {part.number} of {self.part_count}: {part.head}{continued}"

    @property
    def caption(self) -> str:
        assessment = self.assessment
        sentences = [f"Amounts are in {self.measure}."]
        if assessment.has_several_regions:
            sentences.append(f"Figures are for {assessment.lead.place}; colours follow each term's worst.")
        if self.part_count > len(self.parts):
            sentences.append(f"Only the first {len(self.parts)} parts are drawn.")
        return " ".join(sentences)

    def rule(self, name: str, part: DiagramPart) -> str:
        """How a branch's children combine, and where they are drawn if not here."""
        term = self.assessment.lead.terms[name]
        rule = f"{'root-sum-square' if term.combine == RSS else 'sum'} of {counted(len(self._children[name]), 'term')}"
        if term.cross_term:
            rule += " + cross terms"
        number = self._first_parts.get(name)
        if number is None or name == part.head:
            return rule
        return f"{rule} → part {number}" if number <= len(self.parts) else f"{rule}, not drawn"

    def box(self, name: str, part: DiagramPart) -> Box:
        assessment = self.assessment
        term = assessment.lead.terms[name]
        state = assessment.states[name]
        verdict = assessment.words(name)
        if assessment.has_several_regions and assessment.place(name):
            verdict += f"; {margin_text(assessment.worst(name))} in {assessment.place(name)}"
        remarks = " · ".join(filter(None, (term.requirement, term.owner)))
        return Box(
            title=short_name(name),
            allocation=amount_text(term.allocation, self.measure),
            estimate=amount_text(term.estimate, self.measure),
            margin=margin_text(term),
            margin_label=f"Margin, {confidence_text(term.confidence)}" if term.confidence else "Margin",
            note=self.rule(name, part) if self._children[name] else remarks,
            state=state,
            tone=tone_of_state(state),
            verdict=verdict,
        )
