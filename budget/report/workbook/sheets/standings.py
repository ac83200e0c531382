"""The hidden Standings sheet: each term's state in every case and zone, for the sheets that a reviewer reads."""

from collections.abc import Sequence

from budget.model.tree import lineage_of
from budget.report.content import RunContent
from budget.report.review.wording import AMBER, OVER, RED, shown_margin
from budget.report.workbook.sheets.case_verdict import fixed_states, is_unedited
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import Standing, write_banner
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
    constant,
    following,
)
from budget.report.workbook.writer.prose import Prose, highlight
from budget.results.assessment import OVER_BELOW
from budget.results.regions import BARELY_FAILING, LOWEST_SCORE, NO_SCORE, SCORE_DECIMALS, Region
from budget.results.verdicts import THIN_MARGIN, Cause, State, Verdict
from budget.text import shortened

TITLE = "Standings"
_BLOCKS = ("margin", "state", "score", "size")  # each has a column for every region
_FAILS = f">={State.OVER_ALLOCATED.value}"  # a test of a state
_NOT_LOWEST = -2  # in place of the size, in a region whose score is not the lowest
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
        "case": "Worst case",
        "position": "Worst region",
        "rank": "Rank",
        "owner": "Owner",
    }
    columns = {name: Column(title, 12, "general") for name, title in own.items()}
    for block in _BLOCKS:
        for index, region in enumerate(regions):
            title = {"margin": region.place, "size": region.case.name}.get(block, f"{region.place} {block}".strip())
            columns[f"{block} {index}"] = Column(title or block, 12, "general")
    return Layout(columns)


def choice_by_state(state: str, texts: dict[State, str]) -> str:
    options = ",".join(f'"{texts[each]}"' for each in State)
    return f"CHOOSE({state}+1,{options})"


class _RegionFormulas:
    """The live counterpart of `Region.state`."""

    def __init__(self, region: Region, tree: TreeSheet, grid: TreeGrid, unjudged: str) -> None:
        self._tree = tree
        self._fixed = fixed_states(region)
        self._region = region
        self._grid = grid
        self._unjudged = unjudged

    def _is_doubted(self, name: str) -> str | None:
        grid = self._grid
        if None in self._fixed or name in self._fixed:
            return "1=1"
        if not grid.has("stated") or name not in grid.branch_ends:
            return None
        stated = grid.outside_cell("stated", name)
        allocation = grid.outside_cell("allocation", name)
        return f"AND(COUNT({stated},{allocation})=2,N({stated})>N({allocation})*(1+1E-9))"

    def state(self, name: str, margin: str) -> Formula:
        is_over = [f'{margin}="{OVER}"', f"N({margin})<-1E-9"]
        if State.OVER in self._fixed.get(name, ()):
            is_over.append(is_unedited(self._tree, self._grid))
        tests = {
            State.OVER: f"OR({','.join(is_over)})",
            State.OVER_ALLOCATED: f"{self._grid.outside_cell('over', name)}=1",
            State.NEEDS_UPDATE: f'OR({margin}="{UNKNOWN}",{self._unjudged}=1)',
            State.NOT_PROVEN: self._is_doubted(name),
            State.ESTIMATE_MISSING: self._grid.lacks_estimates(name),
            State.NO_ALLOCATION: f"COUNT({margin})=0",
            State.THIN_MARGIN: f"{margin}<{THIN_MARGIN}",
        }
        text = str(State.WITHIN.value)
        for state, test in reversed(tests.items()):
            if test:
                text = f"IF({test},{state.value},{text})"
        return Formula(f"IFERROR({text},{State.NEEDS_UPDATE.value})", self._region.state(name).value)


class StandingsSheet:
    """The live counterpart of the assessment, which is `at_run`."""

    def __init__(self, book: Book, content: RunContent, trees: Sequence[TreeSheet], standing: Standing) -> None:
        self.at_run = content.assessment
        self.trees = {tree.content.case: tree for tree in trees}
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
    def headline(self) -> Formula:
        """The Summary's verdict, as it opens a report."""
        text = "verdict"
        for verdict in Verdict:
            text = f'IF(verdict="{verdict}","{verdict.headline}",{text})'
        return Formula(text, self.at_run.verdict.headline)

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
        worst_case = at_run.worst_case(name)
        rank = round(at_run.rank_score(name) * 10**SCORE_DECIMALS) * _ROWS_PER_RANK + self._rows[name]
        return {
            "term": name,
            "state": at_run.states[name].value,
            "words": at_run.words(name),
            "score": at_run.score(name),
            "worst": shown_margin(at_run.worst(name)),
            "place": at_run.place(name),
            "case": worst_case.case if worst_case else None,
            "position": self._indexes[id(at_run.worst_regions[name])] + 1,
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
        regions = [_RegionFormulas(region, self.trees[region.case], grid, self.unjudged) for region, grid in pairs]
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
        estimate = self._grids[index].outside_cell("estimate", name)
        size = f"IF(ISNUMBER({margin}),0,IF(ISNUMBER({estimate}),MAX(0,{estimate}*{constant(region.unit_size)}),-1))"
        is_lowest = (
            f"{self._layout.cell(f'score {index}', self._rows[name])}={self._layout.cell('score', self._rows[name])}"
        )
        size_at_run = region.size(name) if region.score(name) == self.at_run.score(name) else _NOT_LOWEST
        return {
            f"size {index}": Formula(f"IF({is_lowest},{size},{_NOT_LOWEST})", size_at_run),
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
        position = self._layout.cell("position", row)
        sizes = self._across("size", row)
        has_none = f'OR(AND({score}={NO_SCORE},MAX({sizes})<0),{self._layout.cell("worst", row)}="{UNKNOWN}")'
        place = f'IF({score}={NO_SCORE},"",INDEX({self._across("margin", HEADER_ROW)},1,{position}))'
        formulas = {
            "state": f"MAX({self._across('state', row)})",
            "words": self._words(name),
            "score": f"MIN({self._across('score', row)})",
            "worst": f"INDEX({self._across('margin', row)},1,{position})",
            "place": place if self.at_run.has_several_regions else '""',
            "case": f'IF({has_none},"",INDEX({self._across("size", HEADER_ROW)},1,{position}))',
            "position": f"MATCH(MAX({sizes}),{sizes},0)",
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
    """The lines that say how the whole budget stands, for a sheet that may be handed out by itself."""
    headline = standings.headline
    prose.line(Formula(f'"{_OPENING}"&{headline.text}', f"{_OPENING}{headline.value}"))
    line = prose.sheet.layout.absolute_cell(prose.columns[0], prose.row)
    highlight(prose.sheet, prose.cells, f'{line}="{_OPENING}{Verdict.OVER.headline}"', RED, stop_if_true=True)
    highlight(prose.sheet, prose.cells, f'{line}<>"{_OPENING}{Verdict.WITHIN.headline}"', AMBER)
    of_inputs = (reason.text for reason in content.assessment.reasons if reason.cause is Cause.STALE)
    if cautions := [*of_inputs, *content.cautions]:
        prose.line(shortened(" ".join(cautions), 300))
        highlight(prose.sheet, prose.cells, "1=1", AMBER)
    prose.row += 1
    write_banner(prose.sheet, prose.row, prose.columns[-1], status, is_plain=True)
