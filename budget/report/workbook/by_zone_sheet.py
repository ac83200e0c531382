"""The By zone sheet: the whole tree in each zone, one under another. Each term's worst goes to the Budget sheet."""

import math
from collections.abc import Callable
from dataclasses import replace

from budget.model.results import TOTAL, Term
from budget.report.content import CaseContent
from budget.report.review.wording import shown_margin
from budget.report.workbook.book import Book
from budget.report.workbook.case_titles import title_of
from budget.report.workbook.formulas import UNKNOWN, Formula
from budget.report.workbook.highlights import colour_margins
from budget.report.workbook.layout import FIRST_ROW
from budget.report.workbook.tree_columns import ZONE_FIGURES, by_zone_layout
from budget.report.workbook.tree_grid import RootCells, TreeGrid, ZoneGrid
from budget.report.workbook.tree_margins import fails, worst_margin
from budget.report.workbook.tree_writer import TreeWriter

TITLE = "By zone"


def _figure(term: Term, figure: str) -> float | str | None:
    figures = {"allocation": term.allocation, "estimate": term.estimate, "margin": shown_margin(term)}
    return int(fails(term)) if figure == "over" else figures[figure]


def _standing(term: Term) -> tuple[float, float]:
    """Lower is worse: by margin, and without one by the size of the estimate."""
    return (math.inf, -(term.estimate or 0.0)) if term.margin is None else (term.margin, 0.0)


class ByZoneSheet:
    def __init__(self, book: Book, lead: TreeGrid, root_of: Callable[[CaseContent], RootCells]) -> None:
        content = lead.content
        self._lead = lead
        self._zones = content.findings.zones
        self.sheet = book.table(title_of(TITLE, content.sheet_label), by_zone_layout(content, lead.terms))
        self.grids: list[ZoneGrid] = []
        for zone in self._zones:
            in_zone = replace(content, zone=zone)
            first_row = self.grids[-1].last_row + 1 if self.grids else FIRST_ROW
            self.grids.append(ZoneGrid(self.sheet, in_zone, root_of(in_zone), lead, first_row))

    def _worst_index(self, name: str) -> int:
        return min(range(len(self.grids)), key=lambda index: _standing(self.grids[index].by_name[name]))

    def worst_term(self, name: str) -> Term:
        return self.grids[self._worst_index(name)].by_name[name]

    def write(self) -> None:
        for zone, grid in zip(self._zones, self.grids, strict=True):
            TreeWriter(grid).write()
            for row in range(grid.first_row, grid.last_row + 1):
                self.sheet.put(row, "zone", zone.name, "bold" if row == grid.first_row else "muted")
        lead = self._lead
        for term in lead.terms:
            self._gather(term.name)
            self._write_worst(term)
        colour_margins(lead.sheet, "worst", FIRST_ROW, lead.last_row, f"{lead.cell('over anywhere', TOTAL)}=1")

    def _gather(self, name: str) -> None:
        for figure in ZONE_FIGURES:
            for index, grid in enumerate(self.grids):
                formula = Formula(grid.outside_cell(figure, name), _figure(grid.by_name[name], figure))
                self._lead.sheet.put(self._lead.rows[name], f"{figure} {index}", formula)

    def _write_worst(self, term: Term) -> None:
        lead = self._lead
        name = term.name
        terms = [grid.by_name[name] for grid in self.grids]
        margins = lead.across_zones("margin", name)
        estimates = lead.across_zones("estimate", name)
        worst = lead.cell("worst", name)
        estimate = self.worst_term(name).estimate
        zone = None if estimate is None else self._zones[self._worst_index(name)].name
        position = f"IF(ISNUMBER({worst}),MATCH({worst},{margins},0),MATCH(MAX({estimates}),{estimates},0))"
        heading = f"INDEX({lead.across_zones('margin', None)},1,{position})"
        worst_zone = f'IF(COUNT({estimates})=0,"",LEFT({heading},FIND(" ",{heading})-1))'
        worst_estimate = f'IF(COUNT({estimates})=0,"",INDEX({estimates},1,{position}))'
        lead.put(term, "worst", worst_margin(margins, map(shown_margin, terms)))
        lead.put(term, "worst zone", Formula(f'IF({worst}="{UNKNOWN}","",{worst_zone})', zone))
        lead.put(term, "worst estimate", Formula(f'IF({worst}="{UNKNOWN}","{UNKNOWN}",{worst_estimate})', estimate))
        lead.put(term, "over anywhere", Formula(f"MAX({lead.across_zones('over', name)})", int(any(map(fails, terms)))))
