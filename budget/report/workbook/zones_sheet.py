"""The Zones sheet: each zone's target and what it comes to, then its figures as of the run."""

from collections.abc import Sequence

from budget.model.metrics import ZoneFigures
from budget.model.results import TOTAL
from budget.report.content import CaseContent
from budget.report.review.wording import shown_margin
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.formulas import CellValue, Formula, following, is_formula
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW, Column, Layout
from budget.report.workbook.standing import Standing, write_standings
from budget.report.workbook.tree_columns import amount_column
from budget.report.workbook.tree_grid import RootCells, TreeGrid
from budget.report.workbook.tree_margins import fails
from budget.text import confidence_text

TITLE = "Zones"


def _at_run(title: str, width: float = 12) -> Column:
    return Column(title, width, "contrast", "as of run")


def _figures(zone: ZoneFigures) -> dict[str, CellValue]:
    """As of the run, by column."""
    return {
        "binds": "binds" if zone.binds else None,
        "stability": zone.stability,
        "noise": zone.flux_ratio_noise,
        "floor": zone.floor,
        "mean": zone.mean,
        "std": zone.std,
        **zone.quantiles,
        "probability": zone.probability,
        "pixels": zone.pixels,
    }


def _layout(content: CaseContent) -> Layout:
    zones = content.findings.zones
    at_run = {
        "binds": Column("At the run", 7, "text", "as of run"),
        "stability": _at_run("Stability"),
        "noise": _at_run("Flux-ratio noise"),
        "floor": _at_run("Floor, ASSUMED" if content.run.floor_assumed else "Floor"),
        "mean": _at_run("Mean contrast"),
        "std": _at_run("Standard deviation"),
        **{key: _at_run(f"Contrast at {confidence_text(float(key))}") for key in sorted(zones[0].quantiles, key=float)},
        "probability": Column("Probability of meeting it", 12, "fine percent", "as of run"),
        "pixels": Column("Pixels", 8, "integer", "as of run"),
    }
    filled = {name for zone in zones for name, value in _figures(zone).items() if value is not None}
    is_budget = bool(content.term_specs)
    has_estimates = is_budget or any(zone.estimate is not None for zone in zones)
    confidence = content.requested_confidence
    margin_title = f"Margin (at {confidence_text(confidence)})" if confidence else "Margin"
    return Layout(
        {
            "zone": Column("Zone (λ/D)", 11, "text", "bold"),
            "target": amount_column("Target", content.measure, 12),
            "allocation": amount_column("Allocation", content.measure, 12),
            "estimate": amount_column("Estimate", content.measure, 13 if has_estimates else 0),
            "margin": Column(margin_title, 13 if has_estimates else 0, "percent"),
            "worst": Column("Worst margin of any term", 13 if is_budget else 0, "percent"),
            "verdict": Column("Verdict", 15 if is_budget else 0, "general", "bold"),
            **{name: column for name, column in at_run.items() if name in filled},
            "over": Column("Total is over", 0, "integer"),
            "edited": Column("Edited", 0, "integer"),
            "impossible": Column("Impossible", 0, "integer"),
            "unjudged": Column("Cannot be judged", 0, "integer"),
        }
    )


class ZonesSheet:
    def __init__(self, book: Book, content: CaseContent, root: RootCells, base: "ZonesSheet | None") -> None:
        self._content = content
        self._root = root
        self._base = base
        self._zones = content.findings.zones
        self._layout = _layout(content)
        self._rows = {zone.name: row for row, zone in enumerate(self._zones, FIRST_ROW)}
        self.sheet = book.table(title_of(TITLE, content.sheet_label), self._layout)
        self.sheet.cells.freeze_panes = self._layout.cell("target", FIRST_ROW)
        self.last_row = FIRST_ROW + len(self._zones) - 1
        self.sheet.printing.in_blocks(["floor"], self.last_row)

    def _outside_cell(self, column: str, row: int) -> str:
        return self._layout.fixed_cell(self.sheet.title, column, row)

    def root_cells(self, in_zone: CaseContent) -> RootCells:
        assert in_zone.zone is not None
        row = self._rows[in_zone.zone.name]
        floor = None if in_zone.is_stability else self._outside_cell("floor", row)
        return RootCells(self._outside_cell("target", row), floor, self._root.reserve)

    def _inherited_target(self, row: int) -> str | None:
        """One target for all zones is the case's. A case with as many zones as the base also inherits theirs."""
        content = self._content
        common = following(self._root.target)
        base = self._base
        if base is None or content.overrides(TOTAL, "target") or base.last_row != self.last_row:
            return None if content.has_zone_targets else common
        of_base = following(base._outside_cell("target", row))
        return of_base if content.has_zone_targets else f"IF({is_formula(self._root.target)},{of_base},{common})"

    @property
    def inherits_misfitting_targets(self) -> str | None:
        """A test for a case that would inherit one target for each of the base's zones, and has more or fewer."""
        base = self._base
        if base is None or base.last_row == self.last_row or self._content.overrides(TOTAL, "target"):
            return None
        targets = base._layout.fixed_span(base.sheet.title, "target", FIRST_ROW, base.last_row)
        return f"AND({is_formula(self._root.target)},MIN({targets})<>MAX({targets}))"

    def _write_target(self, row: int, zone: ZoneFigures) -> None:
        setting = self._content.setting(TOTAL, f"target.{zone.name}")
        if inherited := self._inherited_target(row):
            self.sheet.put(row, "target", Formula(inherited, zone.target), "inherited", setting=setting)
        else:
            self.sheet.put(row, "target", zone.target, "input", setting=setting)

    def _write_total(self, row: int, grid: TreeGrid) -> None:
        total = grid.terms[0]
        figures = {
            "allocation": total.allocation,
            "estimate": total.estimate,
            "margin": shown_margin(total),
            "over": int(fails(total)),
        }
        for column, value in figures.items():
            self.sheet.put(row, column, Formula(grid.outside_cell(column), value))

    def write(self, grids: Sequence[TreeGrid], standings: Sequence[Standing]) -> Standing:
        """Returns the standing of all zones together."""
        for row, (zone, grid) in enumerate(zip(self._zones, grids, strict=True), FIRST_ROW):
            self.sheet.put(row, "zone", zone.name)
            self._write_target(row, zone)
            self._write_total(row, grid)
            for column, value in _figures(zone).items():
                if column in self._layout.columns:
                    self.sheet.put(row, column, value)
        colour_margins(self.sheet, "margin", FIRST_ROW, self.last_row, f"{self._layout.cell('over', FIRST_ROW)}=1")
        return write_standings(self.sheet, standings)
