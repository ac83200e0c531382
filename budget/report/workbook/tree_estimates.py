"""A Budget sheet's estimates, from the leaves up."""

from budget.model.findings import RawEstimate
from budget.model.results import Term
from budget.report.workbook.formulas import Formula, constant
from budget.report.workbook.tree_grid import TreeGrid
from budget.specs import amounts
from budget.specs.terms import TermSpec


class TreeEstimates:
    def __init__(self, grid: TreeGrid) -> None:
        self._grid = grid
        self._sheet = grid.sheet
        self._content = grid.content
        self._muf_power = 2 if amounts.is_contrast(grid.content.run.unit) else 1

    def write(self, term: Term) -> None:
        spec = self._content.term_specs.get(term.name)
        if self._grid.is_branch(term):
            self._write_rolled_up(term)
            return
        self._write_factors(term.name)
        if spec and spec.sensitivity is not None:
            self._write_from_sensitivity(term, spec, spec.sensitivity)
        else:
            self._write_given(term, spec)

    def _write_rolled_up(self, term: Term) -> None:
        grid = self._grid
        stand_in = '""'
        if grid.has("stated"):
            grid.put_input(term.name, "stated", term.stated, key="estimate")
            stated = grid.cell("stated", term.name)
            stand_in = f'IF({stated}="","",{stated})'
        rolled_up = grid.combined_children(term.name, "estimate")
        estimate = f"IF({grid.count_under(term.name, 'estimate')}>0,{rolled_up},{stand_in})"
        grid.put(term, "estimate", Formula(estimate, term.estimate))

    def _factor(self, name: str, column: str) -> str:
        """An uncertainty factor, where a cleared cell counts as 1."""
        cell = self._grid.cell(column, name)
        return f'IF({cell}="",1,{cell})'

    def _write_factors(self, name: str) -> None:
        self._grid.put_input(name, "muf", self._content.muf(name))
        self._grid.put_input(name, "contrast_muf", self._content.contrast_muf(name))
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
        if linear_part:
            estimate += f"+{constant(linear_part)}*{grid.cell('amplitude', term.name)}"
        grid.put(term, "estimate", Formula(f'IF({raw}="","",{estimate})', term.estimate))

    def _raw_estimate(self, term: Term, spec: TermSpec | None) -> RawEstimate:
        if spec is None:
            return RawEstimate(0.0, term.estimate)
        if self._content.has_matrix:
            return self._content.findings.raw_estimates[term.name]
        return RawEstimate(0.0, spec.plain_estimate)

    def _write_given(self, term: Term, spec: TermSpec | None) -> None:
        row = self._grid.rows[term.name]
        inputs = self._content.run.inputs
        raw = self._raw_estimate(term, spec)
        covariance = inputs.get(f"estimate:{term.name}") or inputs.get("covariance")
        if spec and covariance is None:
            self._grid.put_input(term.name, "raw", raw.quadratic, key="estimate")
        else:
            self._sheet.put(row, "raw", raw.quadratic, "plain" if raw.quadratic is None else "as of run")
        self._put_with_factors(term, self._muf_power, raw.linear)
        if self._content.has_matrix:
            self._sheet.put(row, "basis", term.basis)
            self._sheet.put(row, "covariance", covariance.ref if covariance else None)

    def _write_from_sensitivity(self, term: Term, spec: TermSpec, sensitivity: float) -> None:
        grid = self._grid
        power = spec.power or 1
        grid.put_input(term.name, "sensitivity", sensitivity)
        grid.put_input(term.name, "power", power)
        grid.put_input(term.name, "value", spec.value)
        self._sheet.put(grid.rows[term.name], "per", spec.per)
        slope = grid.cell("sensitivity", term.name)
        value = grid.cell("value", term.name)
        allocation = grid.cell("allocation", term.name)
        exponent = self._factor(term.name, "power")
        raw = None if spec.value is None else sensitivity * spec.value**power
        grid.put(term, "raw", Formula(f'IF({value}="","",{slope}*{value}^{exponent})', raw))
        self._put_with_factors(term, exponent)
        tolerance = f'IF(AND(ISNUMBER({allocation}),N({slope})>0),({allocation}/{slope})^(1/{exponent}),"")'
        grid.put(term, "tolerance", Formula(tolerance, term.tolerance))
