"""The Zones and By zone sheets: each zone's target and what it comes to, and the whole tree in each zone."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from budget.model.tree import TOTAL
from budget.report.content import CaseContent
from budget.report.review.wording import shown_margin
from budget.report.workbook.sheets.case_titles import title_of
from budget.report.workbook.sheets.tree.allocations import fails, worst_margin
from budget.report.workbook.sheets.tree.columns import ZONE_FIGURES, amount_column, by_zone_layout
from budget.report.workbook.sheets.tree.grid import RootCells, TreeGrid, ZoneGrid
from budget.report.workbook.sheets.tree.writing import TreeWriter
from budget.report.workbook.sheets.verdicts import Standing, write_standings
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    UNKNOWN,
    CellValue,
    Column,
    Formula,
    Layout,
    following,
    is_formula,
)
from budget.report.workbook.writer.prose import colour_margins
from budget.results.findings import ZoneFigures
from budget.results.outcomes import Term
from budget.text import confidence_text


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
        "floor": _at_run(content.run.floor_source.marked("Floor")),
        "mean": _at_run("Mean contrast"),
        "std": _at_run("Standard deviation"),
        **{key: _at_run(f"Contrast at {confidence_text(float(key))}") for key in sorted(zones[0].quantiles, key=float)},
        "probability": Column("Probability of meeting it", 12, "fine percent", "as of run"),
        "pixels": Column("Pixels", 8, "integer", "as of run"),
    }
    filled = {name for zone in zones for name, value in _figures(zone).items() if value is not None}
    is_budget = bool(content.term_specs)
    has_estimates = is_budget or any(zone.estimate is not None for zone in zones)
    confidence = content.case.confidence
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
        self.sheet = book.table(title_of("Zones", content.sheet_label), self._layout)
        self.sheet.cells.freeze_panes = self._layout.cell("target", FIRST_ROW)
        self.last_row = FIRST_ROW + len(self._zones) - 1
        self.sheet.printing.in_blocks(["floor"], self.last_row)

    def _outside_cell(self, column: str, row: int) -> str:
        return self._layout.fixed_cell(self.sheet.title, column, row)

    def root_cells(self, in_zone: CaseContent) -> RootCells:
        assert in_zone.zone is not None
        row = self._rows[in_zone.zone.name]
        floor = self._outside_cell("floor", row) if self._root.floor else None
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


def _figure(term: Term, figure: str) -> float | str | None:
    figures = {"allocation": term.allocation, "estimate": term.estimate, "margin": shown_margin(term)}
    return int(fails(term)) if figure == "over" else figures[figure]


class ByZoneSheet:
    def __init__(self, book: Book, lead: TreeGrid, root_of: Callable[[CaseContent], RootCells]) -> None:
        content = lead.content
        self._lead = lead
        self._zones = content.findings.zones
        self.sheet = book.table(title_of("By zone", content.sheet_label), by_zone_layout(content, lead.terms))
        self.grids: list[ZoneGrid] = []
        for zone in self._zones:
            in_zone = replace(content, zone=zone)
            first_row = self.grids[-1].last_row + 1 if self.grids else FIRST_ROW
            self.grids.append(ZoneGrid(self.sheet, in_zone, root_of(in_zone), lead, first_row))

    def _worst_index(self, name: str) -> int:
        return min(range(len(self.grids)), key=lambda index: self.grids[index].by_name[name].rank)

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
