"""A Budget sheet: one case's tree, with live allocations, roll-ups and margins."""

from dataclasses import replace

from budget.model.tree import TOTAL
from budget.report.content import CaseContent
from budget.report.review.wording import shown_margin
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.sheets.tolerances.fixed import FixedToleranceSheet, RatesSheet, write_tolerance_states
from budget.report.workbook.sheets.tolerances.live import ToleranceSheet
from budget.report.workbook.sheets.tree.allocations import fails
from budget.report.workbook.sheets.tree.columns import print_breaks, tree_layout
from budget.report.workbook.sheets.tree.estimates import CrossSheet
from budget.report.workbook.sheets.tree.grid import RootCells, TreeGrid
from budget.report.workbook.sheets.tree.tolerances import TreeTolerances
from budget.report.workbook.sheets.tree.writing import TreeWriter
from budget.report.workbook.sheets.zones import ByZoneSheet, ZonesSheet
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import FIRST_ROW, Formula
from budget.results.outcomes import Term

TITLE = "Budget"


class TreeSheet:
    """It also makes the sheets of zones, tolerances and cross terms, since their formulas and its own are entwined.

    With zones, it has the inputs, and the figures of the zone that binds.
    """

    def __init__(self, book: Book, content: CaseContent, root: RootCells, base: "TreeSheet | None" = None) -> None:
        self.content = content
        self.base = base
        if not content.quantity.takes("floor"):
            root = replace(root, floor=None)
        self.zones: ZonesSheet | None = None
        if content.zone:
            self.zones = ZonesSheet(book, content, root, base.zones if base else None)
        layout = tree_layout(content, content.terms)
        self.sheet = book.table(title_of(TITLE, content.sheet_label), layout)
        own_root = self.zones.root_cells(content) if self.zones else root
        self.grid: TreeGrid = TreeGrid(self.sheet, content, own_root, base.grid if base else None)
        self.total = self.grid.terms[0]
        self.by_zone = ByZoneSheet(book, self.grid, self.zones.root_cells) if self.zones else None
        self.tolerances: ToleranceSheet | None = None
        if amplitudes := content.without_rates.tolerances:
            kind = FixedToleranceSheet if content.rests_on_fields else ToleranceSheet
            self.tolerances = kind(book, content, amplitudes, base.tolerances if base else None)
        self.rates: RatesSheet | None = None
        if content.rates:
            self.rates = RatesSheet(book, content, content.rates, base.rates if base else None)
        self._write(book)
        self.sheet.cells.freeze_panes = layout.cell(list(layout.columns)[1], FIRST_ROW)
        self.grid.add_checks()
        self.sheet.printing.in_blocks(print_breaks(layout), self.grid.last_row)

    def _write(self, book: Book) -> None:
        cross = CrossSheet(book, self.grid) if self.content.arrays.cross_pairs else None
        flow_down = None
        fixed = [sheet for sheet in (self.tolerances, self.rates) if isinstance(sheet, FixedToleranceSheet)]
        if fixed or self.grid.has_tied_allocations:
            write_tolerance_states(self.grid, self.region_grids, fixed, self.live_tolerances)
        if self.content.run.tolerances and not self.content.rests_on_fields:
            flow_down = TreeTolerances(self.grid, self.tolerances)
        TreeWriter(self.grid, cross, flow_down).write()
        if self.by_zone:
            self.by_zone.write()

    @property
    def live_tolerances(self) -> ToleranceSheet | None:
        return None if self.content.rests_on_fields else self.tolerances

    @property
    def region_grids(self) -> list[TreeGrid]:
        """The tree of each zone, or else the only one."""
        return list(self.by_zone.grids) if self.by_zone else [self.grid]

    def worst_term(self, name: str) -> Term:
        return self.by_zone.worst_term(name) if self.by_zone else self.grid.by_name[name]

    def margin(self, name: str = TOTAL) -> Formula:
        """In the term's worst zone. This and the next two are for other sheets."""
        cell = self.grid.outside_cell("worst" if self.by_zone else "margin", name)
        return Formula(cell, shown_margin(self.worst_term(name)))

    def estimate(self, name: str = TOTAL) -> Formula:
        cell = self.grid.outside_cell("worst estimate" if self.by_zone else "estimate", name)
        return Formula(cell, self.worst_term(name).estimate)

    def is_over(self, name: str = TOTAL) -> Formula:
        cell = self.grid.outside_cell(self.over_column, name)
        return Formula(cell, int(any(fails(grid.by_name[name]) for grid in self.region_grids)))

    @property
    def over_column(self) -> str:
        return "over anywhere" if self.by_zone else "over"
