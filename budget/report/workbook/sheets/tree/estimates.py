"""A Budget sheet's estimates, from the leaves up, and the Cross terms sheet of what pairs of terms add."""

from collections.abc import Iterator
from functools import cached_property

from budget.model.tree import RSS, TOTAL, parent_of
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.sheets.tree.grid import TreeGrid, ZoneGrid
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    UNKNOWN,
    Column,
    Formula,
    Layout,
    Row,
    constant,
    is_as_at_run,
    unchanged,
)
from budget.results.arrays import CrossPair
from budget.results.findings import RawEstimate
from budget.results.outcomes import Term
from budget.specs.terms import TermKind, TermSpec
from budget.specs.units import Unit

TITLE = "Cross terms"
_LAYOUT = Layout(
    {
        "owner": Column("Counted in", 22),
        "first": Column("First term", 26),
        "second": Column("Second term", 26),
        "unscaled": Column("Before factors (contrast)", 15, "contrast", "as of run"),
        "first amplitude": Column("First term's factor on amplitude", 14, "number"),
        "second amplitude": Column("Second term's factor on amplitude", 14, "number"),
        "contrast": Column("Cross term (contrast)", 14, "contrast", "bold"),
        "owner row": Column("Owner row", 0, "integer"),
    }
)


def _added_square(branch: Term) -> str:
    """What summing its covariances adds to the square of a branch's stability. Plain numbers leave that as it is."""
    cross_term = branch.cross_term or 0.0
    return constant(cross_term * (2 * (branch.estimate or 0.0) - cross_term))


class TreeEstimates:
    def __init__(self, grid: TreeGrid) -> None:
        self._grid = grid
        self._sheet = grid.sheet
        self._content = grid.content
        self._muf_power = grid.content.quantity.muf_power(Unit.parse(grid.content.run.unit).is_contrast)
        self._adds_squares = grid.content.quantity.combination == RSS

    def write(self, term: Term) -> None:
        spec = self._content.term_specs.get(term.name)
        if spec and self._grid.has("multiple"):
            self._write_multiple(term.name, spec)
        if self._grid.is_branch(term):
            self._write_rolled_up(term)
            return
        self._write_factors(term.name)
        if spec and spec.kind is TermKind.SENSITIVITY:
            self._write_from_sensitivity(term, spec, spec.sensitivity or 0.0)
        else:
            self._write_given(term, spec)

    def _write_multiple(self, name: str, spec: TermSpec) -> None:
        grid = self._grid
        parent = parent_of(name)
        grid.put_input(name, "count", spec.count)
        grid.put_input(name, "contingency", spec.contingency)
        multiple = f"{self._factor(name, 'count')}^(1/{grid.power_of(parent)})*(1+N({grid.cell('contingency', name)}))"
        if parent != TOTAL:
            multiple += f"*{grid.cell('multiple', parent)}"
        self._sheet.put(grid.rows[name], "multiple", Formula(multiple, self._content.case.multiple_of(name)))

    def _write_rolled_up(self, term: Term) -> None:
        grid = self._grid
        stand_in = '""'
        if grid.has("stated"):
            grid.put_input(term.name, "stated", term.stated, key="estimate")
            stated = grid.cell("stated", term.name)
            stand_in = f'IF({stated}="","",{stated})'
        rolled_up = grid.combined_children(term.name, "estimate")
        if self._adds_squares and term.cross_term is not None:
            rolled_up = self._with_added_square(term)
        estimate = f"IF({grid.count_under(term.name, 'estimate')}>0,{rolled_up},{stand_in})"
        grid.put_estimate(term, self._unless_outdated_under(term, estimate) if grid.has("at run") else estimate)

    def _unless_outdated_under(self, branch: Term, formula: str) -> str:
        return f'IF(COUNTIF({self._grid.under(branch.name, "estimate")},"{UNKNOWN}")>0,"{UNKNOWN}",{formula})'

    def _with_added_square(self, branch: Term) -> str:
        return f"SQRT(MAX(0,{self._grid.combined_children(branch.name, 'estimate')}^2+{_added_square(branch)}))"

    def write_cross_term_at_run(self, row: int, branch: Term) -> None:
        """Of stability or zones. It holds for as long as the factors of the branch's covariances do."""
        grid = self._grid
        assert branch.cross_term is not None
        if self._adds_squares:
            apart = grid.combined_children(branch.name, "estimate")
            cross_term = f"{_added_square(branch)}/({grid.cell('estimate', branch.name)}+{apart})"
            cross_term = f'IF(ISNUMBER({grid.cell("estimate", branch.name)}),{cross_term},"{UNKNOWN}")'
        else:
            rescaled = grid.layout.span("rescaled", grid.rows[branch.name], row)
            cross_term = f'IF(SUM({rescaled})=0,{constant(branch.cross_term)},"{UNKNOWN}")'
            self._sheet.put(row, "parent", grid.rows[branch.name])
        self._sheet.put(row, "at run", branch.cross_term, "as of run")
        self._sheet.put(row, "estimate", Formula(cross_term, branch.cross_term))

    def _factor(self, name: str, column: str) -> str:
        """An uncertainty factor, where a cleared cell counts as 1."""
        if not self._grid.has(column):
            return "1"
        cell = self._grid.cell(column, name)
        return f'IF({cell}="",1,{cell})'

    def _write_factors(self, name: str) -> None:
        self._grid.put_input(name, "muf", self._content.muf(name))
        if not self._content.is_under_loop(name) or self._grid.inherited(name, "contrast_muf"):
            self._grid.put_input(name, "contrast_muf", self._content.contrast_muf(name))
        elif isinstance(self._grid, ZoneGrid):
            is_inherited = self._grid.lead.inherited(name, "contrast_muf") is not None
            self._grid.put_input(name, "contrast_muf", 1.0 if is_inherited else None)
        elif self._grid.has("contrast_muf"):  # to refuse it by name
            self._sheet.mark_input(self._grid.rows[name], "contrast_muf", self._content.setting(name, "contrast_muf"))
        if self._grid.has("amplitude"):
            amplitude = f"{self._factor(name, 'muf')}*SQRT({self._factor(name, 'contrast_muf')})"
            self._sheet.put(self._grid.rows[name], "amplitude", Formula(amplitude, self._content.amplitude(name)))

    def _put_with_factors(self, term: Term, muf_power: int | str, linear_part: float = 0.0) -> None:
        grid = self._grid
        raw = grid.cell("raw", term.name)
        estimate = raw
        if grid.has("muf"):
            estimate += f"*{self._factor(term.name, 'muf')}^{muf_power}"
        if grid.has("contrast_muf"):
            estimate += f"*{self._factor(term.name, 'contrast_muf')}"
        if grid.has("multiple"):
            estimate += f"*{grid.cell('multiple', term.name)}"
        if linear_part:
            estimate += f"+{constant(linear_part)}*{grid.cell('amplitude', term.name)}"
        grid.put_estimate(term, f'IF({raw}="","",{estimate})')

    def _raw_estimate(self, term: Term, spec: TermSpec | None) -> RawEstimate:
        if spec is None:
            return RawEstimate(0.0, term.estimate)
        if self._content.has_matrix and not self._content.rests_on_fields:
            return self._content.findings.raw_estimates[term.name]
        return RawEstimate(0.0, spec.plain_estimate)

    def _write_given(self, term: Term, spec: TermSpec | None) -> None:
        row = self._grid.rows[term.name]
        inputs = self._content.run.inputs
        raw = self._raw_estimate(term, spec)
        covariance = inputs.get(f"estimate:{term.name}") or inputs.get("covariance")
        if self._content.is_under_loop(term.name):
            self._write_at_run(row, term)
        elif spec and covariance is None:
            self._grid.put_input(term.name, "raw", raw.quadratic, key="estimate")
            self._put_with_factors(term, self._muf_power, raw.linear)
        elif self._content.rests_on_fields:
            self._write_at_run(row, term)
        else:
            self._sheet.put(row, "raw", raw.quadratic, "plain" if raw.quadratic is None else "as of run")
            self._put_with_factors(term, self._muf_power, raw.linear)
        if self._content.has_matrix:
            self._sheet.put(row, "basis", term.basis)
            self._sheet.put(row, "covariance", covariance.ref if covariance else None)
        if spec and spec.loop:
            self._sheet.put(row, "loop", inputs[f"loop:{term.name}"].ref)

    def _loop_is_as_at_run(self, name: str) -> Iterator[str]:
        """Terms that share a loop are tuned together, and share its noise by their allocations."""
        grid = self._grid
        inputs = self._content.run.inputs
        loop = inputs.get(f"loop:{name}")
        sharing = [term for term in grid.terms if loop and inputs.get(f"loop:{term.name}") == loop]
        for term in sharing if len(sharing) > 1 else ():
            yield is_as_at_run(grid.cell("allocation", term.name), term.allocation)
            yield unchanged(grid.cell("amplitude", term.name), self._content.amplitude(term.name))

    def _write_at_run(self, row: int, term: Term) -> None:
        """A zone's contrast goes as the square of the factor, unless the errors have a mean.

        Stability never does, nor what a loop leaves.
        """
        grid = self._grid
        content = self._content
        at_run = grid.cell("at run", term.name)
        amplitude = grid.cell("amplitude", term.name)
        has_same_factor = unchanged(amplitude, content.amplitude(term.name))
        holds = is_as_at_run(at_run, term.estimate)
        estimate = '""' if term.estimate is None else at_run
        if self._muf_power == 1 or term.name in content.biased_terms or content.is_under_loop(term.name):
            holds += "".join(f",{test}" for test in (has_same_factor, *self._loop_is_as_at_run(term.name)))
        elif term.estimate is not None:
            estimate += f"*({amplitude}/{constant(content.amplitude(term.name))})^2"
        self._sheet.put(row, "at run", term.estimate, "plain" if term.estimate is None else "as of run")
        self._sheet.put(row, "rescaled", Formula(f"IF({has_same_factor},0,1)", 0))
        grid.put_estimate(term, f'IF(AND({holds}),{estimate},"{UNKNOWN}")')

    def _write_from_sensitivity(self, term: Term, spec: TermSpec, sensitivity: float) -> None:
        grid = self._grid
        power = spec.power or 1
        grid.put_input(term.name, "sensitivity", sensitivity)
        grid.put_input(term.name, "power", power)
        grid.put_input(term.name, "value", spec.value)
        self._sheet.put(grid.rows[term.name], "per", spec.per)
        slope = grid.cell("sensitivity", term.name)
        value = grid.cell("value", term.name)
        exponent = self._factor(term.name, "power")
        raw = None if spec.value is None else sensitivity * spec.value**power
        grid.put(term, "raw", Formula(f'IF({value}="","",{slope}*{value}^{exponent})', raw))
        self._put_with_factors(term, exponent)
        self._write_tolerance(term, slope, exponent)

    def _write_tolerance(self, term: Term, slope: str, exponent: str) -> None:
        """On a Budget sheet it has to hold in every zone."""
        grid = self._grid
        allocation = grid.cell("allocation", term.name)
        least = allocation
        value = term.tolerance
        if grid.has("worst"):
            least = f"MIN({grid.across_zones('allocation', term.name)})"
            value = self._tightest_tolerances.get(term.name)
        if grid.has("multiple"):
            least += f"/{grid.cell('multiple', term.name)}"
        tolerance = f'IF(AND(ISNUMBER({allocation}),N({slope})>0),({least}/{slope})^(1/{exponent}),"")'
        grid.put(term, "tolerance", Formula(tolerance, value))

    @cached_property
    def _tightest_tolerances(self) -> dict[str, float]:
        by_term = zip(*(zone.terms for zone in self._content.findings.zones), strict=True)
        return {
            terms[0].name: min(term.tolerance or 0.0 for term in terms)
            for terms in by_term
            if terms[0].tolerance is not None
        }


class CrossSheet:
    def __init__(self, book: Book, tree: TreeGrid) -> None:
        pairs = tree.content.arrays.cross_pairs
        self._tree = tree
        self._title = title_of(TITLE, tree.content.sheet_label)
        self._last_row = len(pairs) + 1
        book.table(self._title, _LAYOUT, (self._cells(row, pair) for row, pair in enumerate(pairs, FIRST_ROW)))

    def _amplitude(self, term: str) -> Formula:
        return Formula(self._tree.outside_cell("amplitude", term), self._tree.content.amplitude(term))

    def _cells(self, row: int, pair: CrossPair) -> Row:
        first = self._amplitude(pair.first)
        second = self._amplitude(pair.second)
        product = "*".join(_LAYOUT.cell(name, row) for name in ("unscaled", "first amplitude", "second amplitude"))
        return {
            "owner": pair.owner,
            "first": pair.first,
            "second": pair.second,
            "unscaled": pair.unscaled,
            "first amplitude": first,
            "second amplitude": second,
            "contrast": Formula(product, pair.unscaled * float(first.value or 0) * float(second.value or 0)),
            "owner row": self._tree.rows[pair.owner],
        }

    def total(self, owner_row: int) -> str:
        owners = _LAYOUT.fixed_span(self._title, "owner row", FIRST_ROW, self._last_row)
        contrasts = _LAYOUT.fixed_span(self._title, "contrast", FIRST_ROW, self._last_row)
        return f"SUMIF({owners},{owner_row},{contrasts})"
