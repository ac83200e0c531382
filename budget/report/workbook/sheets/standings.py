"""The hidden Standings sheet: each term's state in every case and zone, for the sheets that a reviewer reads."""

from collections.abc import Sequence
from itertools import accumulate

from budget.model.tree import TOTAL, lineage_of
from budget.report.content import RunContent
from budget.report.review.standings import (
    BARELY_FAILING,
    LOWEST_SCORE,
    NO_SCORE,
    OVER_BELOW,
    SCORE_DECIMALS,
    THIN_MARGIN,
    JudgedCase,
    Region,
    Standings,
    State,
)
from budget.report.review.wording import AMBER, OVER, RED, shown_margin
from budget.report.workbook.sheets.tree.grid import Kind, TreeGrid
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import IS_EDITED, OVER_BUDGET, WITHIN_BUDGET, Standing, write_banner
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import (
    FIRST_ROW,
    HEADER_ROW,
    UNKNOWN,
    CellValue,
    Column,
    Formula,
    Layout,
    Row,
    following,
)
from budget.report.workbook.writer.prose import Prose, highlight
from budget.results.verdicts import Doubt
from budget.text import shortened

TITLE = "Standings"
_BLOCKS = ("margin", "state", "score")  # each has a column for every region
_PARTLY = "within budget so far"  # where estimates are missing
_FAILS = f">={State.OVER_ALLOCATED.value}"  # a test of a state
_ROWS_PER_RANK = 10_000  # more than a tree has, so that the row breaks ties
_OPENING = "The budget as a whole: "


def _layout(regions: Sequence[Region]) -> Layout:
    own = {
        "term": "Term",
        "state": "State",
        "words": "In words",
        "score": "Score",
        "worst": "Worst margin",
        "place": "Where",
        "rank": "Rank",
        "owner": "Owner",
    }
    columns = {name: Column(title, 12, "general") for name, title in own.items()}
    for block in _BLOCKS:
        for index, region in enumerate(regions):
            title = region.place if block == "margin" else f"{region.place} {block}".strip()
            columns[f"{block} {index}"] = Column(title or block, 12, "general")
    return Layout(columns)


def choice_by_state(state: str, texts: dict[State, str]) -> str:
    options = ",".join(f'"{texts[each]}"' for each in State)
    return f"CHOOSE({state}+1,{options})"


class _RegionFormulas:
    """The live counterpart of `Region.state`."""

    def __init__(self, region: Region, grid: TreeGrid, unjudged: str) -> None:
        self._region = region
        self._grid = grid
        self._unjudged = unjudged
        self._estimates_before = [0, *accumulate(line.kind is not Kind.UNALLOCATED for line in grid.lines)]

    def _lacks_estimates(self, name: str) -> str:
        grid = self._grid
        first = grid.rows[name]
        last = grid.branch_ends.get(name, first)
        count = self._estimates_before[last + 1 - grid.first_row] - self._estimates_before[first - grid.first_row]
        return f"COUNT({grid.layout.fixed_span(grid.sheet.title, 'estimate', first, last)})<{count}"

    def _is_doubted(self, name: str) -> str | None:
        grid = self._grid
        if name in self._region.doubted:
            return "1=1"
        if not grid.has("stated") or name not in grid.branch_ends:
            return None
        stated = grid.outside_cell("stated", name)
        allocation = grid.outside_cell("allocation", name)
        return f"AND(COUNT({stated},{allocation})=2,N({stated})>N({allocation})*(1+1E-9))"

    def state(self, name: str, margin: str) -> Formula:
        tests = {
            State.OVER: "1=1" if name in self._region.over else f'OR({margin}="{OVER}",N({margin})<-1E-9)',
            State.OVER_ALLOCATED: f"{self._grid.outside_cell('over', name)}=1",
            State.NEEDS_UPDATE: f'OR({margin}="{UNKNOWN}",{self._unjudged}=1)',
            State.NOT_PROVEN: self._is_doubted(name),
            State.ESTIMATE_MISSING: self._lacks_estimates(name),
            State.NO_ALLOCATION: f"COUNT({margin})=0",
            State.THIN_MARGIN: f"{margin}<{THIN_MARGIN}",
        }
        text = str(State.WITHIN.value)
        for state, test in reversed(tests.items()):
            if test:
                text = f"IF({test},{state.value},{text})"
        return Formula(f"IFERROR({text},{State.NEEDS_UPDATE.value})", self._region.state(name).value)


class StandingsSheet:
    """A run that the verdict does not trust proves none of its terms. Exact optics count only in that way."""

    def __init__(self, book: Book, content: RunContent, trees: Sequence[TreeSheet], standing: Standing) -> None:
        cases = [JudgedCase(case.run, case.findings, Doubt(), bool(case.fault)) for case in content.all_cases]
        self.at_run = Standings(cases)
        self.verdict = Formula("verdict", standing.verdict.value)
        self._is_over = content.review is not None and content.review.is_over
        self.trees = {tree.content.run.run: tree for tree in trees}
        self._grids = [grid for tree in trees for grid in tree.region_grids]
        self._indexes = {id(region): index for index, region in enumerate(self.at_run.regions)}
        self._layout = _layout(self.at_run.regions)
        self._rows = {name: row for row, name in enumerate(self.at_run.names, FIRST_ROW)}
        self._last_rows = {ancestor: row for name, row in self._rows.items() for ancestor in lineage_of(name)}
        self._last_row = len(self._rows) + 1
        self._ranked = set(self.at_run.ranked)
        self._write(book, standing)

    @property
    def base(self) -> TreeSheet:
        return next(iter(self.trees.values()))

    @property
    def review_verdict(self) -> Formula:
        """The Summary's, but it says if estimates are missing, and if exact optics put the unedited budget over."""
        verdict = self.verdict
        if self._is_over and verdict.value != OVER_BUDGET:
            return Formula(f'IF({IS_EDITED},{verdict.text},"{OVER_BUDGET}")', OVER_BUDGET)
        state = self.cell("state", TOTAL)
        missing = State.ESTIMATE_MISSING.value
        text = f'IF(AND({verdict.text}="{WITHIN_BUDGET}",{state.text}={missing}),"{_PARTLY}",{verdict.text})'
        return Formula(text, _PARTLY if verdict.value == WITHIN_BUDGET and state.value == missing else verdict.value)

    def grid_of(self, region: Region) -> TreeGrid:
        return self._grids[self._indexes[id(region)]]

    def lead_figure(self, figure: str, name: str) -> Formula:
        """An allocation, an estimate or a margin, in the leading region."""
        term = self.at_run.lead.terms[name]
        cell = self.grid_of(self.at_run.lead).outside_cell(figure, name)
        return Formula(
            f'IF({cell}="","-",{cell})', _or_dash(shown_margin(term) if figure == "margin" else getattr(term, figure))
        )

    def _values(self, name: str) -> dict[str, float | str | None]:
        at_run = self.at_run
        rank = round(at_run.rank_score(name) * 10**SCORE_DECIMALS) * _ROWS_PER_RANK + self._rows[name]
        return {
            "term": name,
            "state": at_run.states[name].value,
            "words": at_run.words(name),
            "score": at_run.score(name),
            "worst": shown_margin(at_run.worst(name)),
            "place": at_run.place(name),
            "rank": rank if name in self._ranked else None,
            "owner": at_run.lead.terms[name].owner,
        }

    def cell(self, column: str, name: str) -> Formula:
        """This and the next three are for other sheets."""
        return Formula(self._layout.fixed_cell(TITLE, column, self._rows[name]), self._values(name)[column])

    def state_in(self, regions: Sequence[Region], name: str) -> str:
        """The cells of regions that follow one another."""
        first, last = (f"state {self._indexes[id(region)]}" for region in (regions[0], regions[-1]))
        row = self._rows[name]
        return f"{self._layout.fixed_cell(TITLE, first, row)}:{self._layout.absolute_cell(last, row)}"

    def position_of_worst(self, rank: int) -> Formula:
        """In the tree's order, from 1."""
        ranks = self._layout.fixed_span(TITLE, "rank", FIRST_ROW, self._last_row)
        ranked = self.at_run.ranked
        value = self._rows[ranked[rank - 1]] - HEADER_ROW if rank <= len(ranked) else None
        return Formula(f'IFERROR(MATCH(SMALL({ranks},{rank}),{ranks},0),"")', value)

    def at_position(self, column: str, position: str, name: str | None) -> Formula:
        """`name` is the term that is there at the run."""
        cells = self._layout.fixed_span(TITLE, column, FIRST_ROW, self._last_row)
        value = self._values(name)[column] if name else None
        return Formula(f'IF({position}="","",INDEX({cells},{position}))', value)

    def _write(self, book: Book, standing: Standing) -> None:
        sheet = book.hidden_sheet(TITLE, self._layout)
        sheet.put_header()
        flag_row = self._last_row + 2
        sheet.put(flag_row, "term", "Edits outdate it")
        is_unjudged = f'OR({standing.cannot_be_judged},verdict="{UNKNOWN}")'
        sheet.put(flag_row, "state", Formula(f"IFERROR(IF({is_unjudged},1,0),1)", 0))
        self.unjudged = self._layout.fixed_cell(TITLE, "state", flag_row)
        pairs = zip(self.at_run.regions, self._grids, strict=True)
        regions = [_RegionFormulas(region, grid, self.unjudged) for region, grid in pairs]
        sheet.stream_rows(FIRST_ROW, (self._cells(name, regions) for name in self._rows))

    def _across(self, block: str, row: int) -> str:
        return f"{self._layout.cell(f'{block} 0', row)}:{self._layout.cell(f'{block} {len(self._grids) - 1}', row)}"

    def _in_region(self, name: str, index: int, formulas: _RegionFormulas) -> Row:
        region = self.at_run.regions[index]
        margin = self._layout.cell(f"margin {index}", self._rows[name])
        state = self._layout.cell(f"state {index}", self._rows[name])
        rounded = f"ROUND(MAX({margin},{LOWEST_SCORE}),{SCORE_DECIMALS})"
        score = f'IF(ISNUMBER({margin}),{rounded},IF({margin}="{UNKNOWN}",0,{NO_SCORE}))'
        score = f"MIN({score},IF({state}{_FAILS},{BARELY_FAILING},{NO_SCORE}))"
        shown = self._grids[index].outside_cell("margin", name)
        return {
            f"margin {index}": Formula(f'IFERROR({shown},"{UNKNOWN}")', shown_margin(region.terms[name])),
            f"state {index}": formulas.state(name, margin),
            f"score {index}": Formula(f'IF({margin}="{OVER}",{LOWEST_SCORE},{score})', region.score(name)),
        }

    def _states_below(self, branch: str) -> str:
        return self._layout.span("state", self._rows[branch] + 1, self._last_rows[branch])

    def _failing_below(self, branch: str) -> str:
        return f'COUNTIF({self._states_below(branch)},"{_FAILS}")'

    def _words(self, name: str) -> str:
        state = self._layout.cell("state", self._rows[name])
        words = choice_by_state(state, {each: each.words for each in State})
        if not self.at_run.children[name]:
            return words
        count = self._failing_below(name)
        return f'{words}&IF(OR({state}{_FAILS},{count}=0),"",", "&{count}&"{OVER_BELOW}")'

    def _rank(self, name: str) -> str:
        row = self._rows[name]
        score = self._layout.cell("score", row)
        is_ranked = f"{score}<{NO_SCORE}"
        if self.at_run.children[name]:
            state = self._layout.cell("state", row)
            unproven = State.NOT_PROVEN.value
            is_unproven = f"AND({state}={unproven},MAX({self._states_below(name)})<{unproven})"
            is_ranked = f"IF({state}{_FAILS},{self._failing_below(name)}=0,{is_unproven})"
            score = f"MIN({score},0)"
        return f'IF({is_ranked},ROUND({score}*10^{SCORE_DECIMALS},0)*{_ROWS_PER_RANK}+{row},"")'

    def _cells(self, name: str, regions: Sequence[_RegionFormulas]) -> Row:
        row = self._rows[name]
        score = self._layout.cell("score", row)
        position = f"MATCH({score},{self._across('score', row)},0)"
        place = f'IF({score}={NO_SCORE},"",INDEX({self._across("margin", HEADER_ROW)},1,{position}))'
        formulas = {
            "state": f"MAX({self._across('state', row)})",
            "words": self._words(name),
            "score": f"MIN({self._across('score', row)})",
            "worst": f"INDEX({self._across('margin', row)},1,{position})",
            "place": place if self.at_run.has_several_regions else '""',
            "rank": self._rank(name),
            "owner": following(self.base.grid.outside_cell("owner", name)),
        }
        values = self._values(name)
        cells: dict[str, CellValue] = {column: Formula(text, values[column]) for column, text in formulas.items()}
        for index, region in enumerate(regions):
            cells.update(self._in_region(name, index, region))
        return {"term": name, **cells}


def _or_dash(value: float | str | None) -> float | str:
    return "-" if value is None else value


def write_whole_budget(prose: Prose, content: RunContent, standings: StandingsSheet, status: Formula) -> None:
    assert content.review is not None
    verdict = standings.review_verdict
    prose.line(Formula(f'"{_OPENING}"&{verdict.text}', f"{_OPENING}{verdict.value}"))
    line = prose.sheet.layout.absolute_cell(prose.columns[0], prose.row)
    highlight(prose.sheet, prose.cells, f'{line}="{_OPENING}{OVER_BUDGET}"', RED, stop_if_true=True)
    highlight(prose.sheet, prose.cells, f'{line}<>"{_OPENING}{WITHIN_BUDGET}"', AMBER)
    if cautions := [*content.review.staleness, *content.cautions]:
        prose.line(shortened(" ".join(cautions), 300))
        highlight(prose.sheet, prose.cells, "1=1", AMBER)
    prose.row += 1
    write_banner(prose.sheet, prose.row, prose.columns[-1], status, is_plain=True)
