"""The flow-down diagram, in any tree."""

from collections import Counter

import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg

import budget
from budget.report.figures.budgets import flow_down
from budget.report.review.diagram import COLUMNS, MOST_PARTS, ROWS, Diagram
from tests.helpers import every, write
from tests.support.reviews import saved, shown_rows, tree_file
from tests.support.workbooks import IN_NANOMETRES, export


def diagram_of(db, file):
    return Diagram(budget.create_budget(db, "t", file).assessment)


@pytest.mark.parametrize("children", [[1], [60], [6, 9], [12, 4], [2, 2, 2, 2, 2], [1] * 12, [3, 20]])
def test_every_term_is_drawn_once_under_its_parent_and_each_part_fits_a_page(db, children):
    diagram = diagram_of(db, tree_file(children))
    drawn = Counter()
    for part in diagram.parts:
        assert len(part.columns) <= COLUMNS
        assert part.rows <= ROWS + 1
        assert part.head == "total" or drawn[part.head] == 1
        for column in part.columns:
            drawn.update(column.names)
            parents = dict.fromkeys(column.hanging, column.top or part.head) | {column.top: part.head}
            assert every((name.rpartition("/")[0] or "total") == parents[name] for name in column.names)
    assert drawn == Counter(term.name for term in budget.show(db, "t").run.terms[1:])


def test_a_branch_says_where_it_goes_on_and_what_fails_there(db):
    diagram = diagram_of(db, tree_file([3, 20]))
    box = diagram.box("t2", diagram.parts[0])
    assert (box.note, box.verdict) == ("root-sum-square of 20 terms → part 4", "within, 1 over below")
    assert diagram.title(diagram.parts[3]) == "Part 4 of 4: t2"


def test_a_huge_tree_says_what_it_leaves_out(db):
    diagram = diagram_of(db, tree_file([40, 7]))
    assert len(diagram.parts) == MOST_PARTS
    assert "Only the first 30 parts" in diagram.caption
    assert diagram.box("t39", diagram.parts[1]).note.endswith("not drawn")


def test_a_box_has_the_base_cases_figures_and_the_worst_cases_state(db):
    diagram = diagram_of(db, write("t.toml", IN_NANOMETRES))
    box = diagram.box("static", diagram.parts[0])
    assert (box.allocation, box.state.words) == ("81", "over-allocated")
    assert box.verdict.startswith("over-allocated")
    assert box.verdict.endswith("in cold/wet: 'x'")


def test_no_text_of_the_figure_overlaps_another_at_sixty_terms(db):
    figure = flow_down("Sixty", budget.create_budget(db, "t", tree_file([6, 9])).assessment)
    texts = [text for text in figure.axes[0].texts if text.get_text()]
    renderer = FigureCanvasAgg(figure).get_renderer()
    extents = [text.get_window_extent(renderer) for text in texts]
    assert len(texts) > 60 * 8
    assert min(text.get_fontsize() for text in texts) >= 7
    assert every(extent.count_overlaps(extents) == 1 for extent in extents)


def test_the_sheet_has_every_box_and_breaks_pages_between_parts(db):
    budget.create_budget(db, "t", tree_file([6, 9]))
    sheet = saved(export(db, "t"))["Flow-down"]
    assert sum(row.count("Allocation") for row in shown_rows(sheet)) == 60 + 7  # each part repeats its head
    assert sheet.row_breaks.brk
    assert every(sheet.cell(each.id + 1, 1).value.startswith("Part ") for each in sheet.row_breaks.brk)


def test_only_a_budget_has_a_tree(cli, toy_budget):
    assert cli("plot", "b", "--kind", "tree")["path"].endswith("b-v1-tree.png")
    run = cli("allocate", "--matrix", "m", "--target", "1e-10")["run"]
    cli.refused("plot", run, "--kind", "tree", saying="Only a budget has a tree")
