"""Trees from teams' own tables."""

from copy import deepcopy
from pathlib import Path

import openpyxl
import pytest
from openpyxl.packaging.custom import StringProperty
from openpyxl.styles import Alignment

from budget import BudgetError
from budget.formats.budgets.merging import with_table
from budget.formats.budgets.reading import TableOptions
from budget.formats.budgets.tables import is_tree_table, read_tree_table
from budget.formats.files.sources import Source
from budget.report.workbook.sheets.provenance import EXPORT_NAME

TREE = {"a": {"allocation": 5}, "a/x": {"allocation": 3}, "a/x/y": {"allocation": 0}, "b": {}}


def table(text, columns=None):
    Path("t.csv").write_text(text.replace("|", "\n"), encoding="utf-8")
    return read_tree_table(Source.of("t.csv"), TableOptions(columns=columns or {}))


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def read_book(book, part=""):
    book.save("t.xlsx")
    return read_tree_table(Source.of(f"t.xlsx{part}"), TableOptions())


@pytest.mark.parametrize(
    "text",
    [
        "term,allocation|a,5|a / x,3|a/x/y,0|b,",
        "Title, here|# remark||Level;Term; Allocation|0;a;5,0|1;x;3|2;y;0|0;b;",
        "level\tterm\tallocation|1\ta\t5|2\tx\t3|3\ty\t0|1\tb\t",
        "level,term,allocation|1.0,a,5|1.10,x,3|1.10.1,y,0|2.0,b,",
        'term,allocation|a,5|  x,3|    "y",0|b,',
        "term,,,allocation|a,,,5|,x,,3|,,y,0|b,,,",
        "level,term,allocation|1,a,5|2,a/x,3|3,a/x/y,0|1,b,",
    ],
)
def test_every_layout_gives_the_same_tree(text):
    assert list(table(text).data["terms"].items()) == list(TREE.items())


def test_a_sheet_with_indents_formats_and_a_cover():
    book = workbook(["Term", "Share (%)", "Estimate", "Requirement"], ["a", 0.07, 2, 1.1], ["I/F", 25, "drift@2"])
    sheet = book.active
    sheet["A3"].alignment = Alignment(indent=1)
    sheet["B2"].number_format = "0%"
    sheet["C2"].number_format = '0.0 "um"'
    sheet["D2"].number_format = "0.00"
    book.create_sheet("Cover", 0).append(["About"])
    read = read_book(book)
    assert read.data["terms"] == {
        "a": {"share": 0.07, "estimate": "2 um", "requirement": "1.10"},
        "a/I\u2215F": {"share": 0.25, "estimate": "drift@2"},
    }
    assert "U+2215" in read.warnings[0]
    book["Cover"].append([3])
    with pytest.raises(BudgetError, match="several sheets"):
        read_book(book)
    assert read_book(book, "[sheet]") == read


@pytest.mark.parametrize(
    "text",
    [
        "term,Allocation [nm RMS],estimate (nm)|a,81,0.02 um",
        "Units: nm|term,allocation,estimate|a,81,0.02um",
        "term,allocation,estimate|,nm,nm|a,81,0.02 um",
        'term;allocation_nm;estimate|a;81;"0,02 um"',
        "term,allocation,estimate,unit|a,81,0.02 um,nm",
    ],
)
def test_units_go_with_the_amounts(text):
    read = table(text)
    assert read.data["terms"] == {"a": {"allocation": "81 nm", "estimate": "0.02 um"}}
    assert read.unit == (None if ",unit" in text else "nm")


def test_mapped_columns_cases_and_the_total():
    columns = {"term": "value", "allocation": "Req", "hot.allocation": "hot", "hot.estimate": "hot pred"}
    read = table("Value,Req,Hot,Hot_pred,locked,Who|TOTAL,9,8,7,,|p/a,1,2,,yes,me|b,3,,,,", columns)
    assert read.data == {
        "target": 9,
        "terms": {"p": {}, "p/a": {"allocation": 1, "locked": True}, "b": {"allocation": 3}},
        "cases": {"hot": {"target": 8, "estimate": 7, "terms": {"p/a": {"allocation": 2}}}},
    }
    assert read.keys == {"allocation", "locked"}
    assert "not used: Who" in read.warnings[0]
    assert "no allocation for b" in read.warnings[1]


def test_a_total_at_the_foot_is_no_term():
    read = table("level,term,allocation|1,a,3|1,b,4|,Total (RSS),5")
    assert read.data == {"target": 5, "terms": {"a": {"allocation": 3}, "b": {"allocation": 4}}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("level,term|1,a|3,b", "Row 3: 'b' skips"),
        ("level,term|1,a|1.1,b|2.1,c", "Row 4.*does not continue"),
        ("term|  a|b", "Row 2: 'a' skips"),
        ("term|a|a", "Row 3: 'a' is also in row 2"),
        ("term,estimate|a,1|,2", "Row 3.*no name"),
        ("term,estimate|a,#REF!", "Row 2.*#REF!"),
        ("term,estimate|a,<5", "Row 2.*not a number"),
        ("term,allocation|a,1 200", "Row 2.*not a number"),
        ('term,allocation|a,"1,200"', "row 2 could mark decimals or thousands"),
        ("term,allocation,note|a,1,5,|b,2,", "Row 2.*4 cells"),
        ("term,allocation,share|a,1,5%", "Row 2.*both"),
        ("term,share|a,25", "Row 2.*between 0 and 1"),
        ("term,allocation (x1e-10)|a,2", "scale"),
        ("term,allocation (1e-10)|a,2", "scale"),
        ("term,allocation|a,2|  Subtotal,1|b,1", "Row 3.*one more term"),
        ("term,estimate (nm),estimate (um)|a,1,2", "More than one"),
        ('term,note|a,"open|b,c', "Row 2.*never closed"),
        ("what,estimate|a,1", "--column term="),
    ],
)
def test_refusals(text, message):
    with pytest.raises(BudgetError, match=message):
        table(text)


@pytest.mark.parametrize("columns", [{"estimat": "cbe"}, {"estimate": "cbee"}])
def test_a_misspelt_column_is_refused(columns):
    with pytest.raises(BudgetError, match="Did you mean"):
        table("term,cbe|a,1", columns)


def test_workbooks_that_are_refused():
    book = workbook(["term", "estimate"], ["a", "=1+1"])
    with pytest.raises(BudgetError, match=r"Row 2.*no saved value"):
        read_book(book)
    book.custom_doc_props.append(StringProperty(name=EXPORT_NAME, value="token"))
    with pytest.raises(BudgetError, match="--from"):
        read_book(book)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("b", "target = 1", False),
        ("b.txt", "target = 1 nm", False),
        ("b.csv", "target = 1", False),
        ("b.yml", "target: 1", False),
        ("b.txt", "sep=;\nterm;share\na;1", True),
        ("b.csv", "unit = nm\nterm,share\na,1", True),
    ],
)
def test_tables_are_told_from_specs(name, text, expected):
    Path(name).write_text(text)
    assert is_tree_table(Source.of(name)) == expected


def test_the_jwst_summary(reference):
    source = Source.of(reference / "budgets/jwst_wfe_summary_from_optical_budget.csv")
    columns = {"term": "Value", "estimate": "NIRCam_pred", "miri.estimate": "MIRI_pred"}
    read = read_tree_table(source, TableOptions(columns=columns, combine="rss"))
    rows = [line.split(",") for line in source.path.read_text().splitlines()[2:]]
    for terms, column in ((read.data["terms"], 2), (read.data["cases"]["miri"]["terms"], 6)):
        by_name = {path.rpartition("/")[2]: keys for path, keys in terms.items()}
        assert by_name == {row[0]: {"estimate": float(row[column])} for row in rows}
    static = [keys["estimate"] for path, keys in read.data["terms"].items() if "OTE Total/OTE total static/" in path]
    assert static == [21, 38, 42]
    assert any("named like a total" in warning for warning in read.warnings)


STORED = {
    "target": 9,
    "terms": {
        "a": {"share": 0.5, "estimate": 1, "owner": "Ann"},
        "a/x": {"allocation": 1, "note": "kept"},
        "a/x/mine": {"allocation": 1},
        "b": {"allocation": 2},
    },
    "cases": {"hot": {"terms": {"a/x": {"estimate": 4}, "b": {"estimate": 5}}}},
}
EARLIER = ["a", "a/x", "b"]


def test_a_flat_table_updates_terms_where_they_are():
    stored = deepcopy(STORED)
    merged = with_table(stored, table("term,allocation,estimate|total,,6|a,7,|x,2,0|c,3,"), EARLIER)
    assert merged.data == {
        "target": 9,
        "estimate": 6,
        "terms": {
            "a": {"allocation": 7, "owner": "Ann"},
            "a/x": {"allocation": 2, "estimate": 0, "note": "kept"},
            "a/x/mine": {"allocation": 1},
            "c": {"allocation": 3},
        },
        "cases": {"hot": {"terms": {"a/x": {"estimate": 4}}}},
    }
    assert merged.terms == ("a", "a/x", "c")
    assert not merged.moves
    assert stored == STORED


def test_a_moved_row_takes_its_keys_children_and_cases_along():
    merged = with_table(STORED, table("term,h|b,|b/x,8|a,", {"hot.estimate": "h"}), EARLIER)
    assert merged.moves == {"a/x": "b/x", "a/x/mine": "b/x/mine"}
    assert list(merged.data["terms"]) == ["b", "b/x", "b/x/mine", "a"]
    assert merged.data["terms"]["b/x"] == STORED["terms"]["a/x"]
    assert merged.data["cases"] == {"hot": {"terms": {"b/x": {"estimate": 8}}}}


def test_namesakes_follow_their_parents():
    stored = {"terms": {"a": {}, "a/x": {"note": "a"}, "b": {}, "b/x": {"note": "b"}}}
    merged = with_table(stored, table("term|p/a/x|p/b/x"), list(stored["terms"]))
    assert merged.moves == {path: f"p/{path}" for path in stored["terms"]}


def test_no_term_is_orphaned():
    with pytest.raises(BudgetError, match="'a/x' is gone from the table, but the budget has 'a/x/mine'"):
        with_table(STORED, table("term|a|b"), EARLIER)


def test_a_row_of_units_may_start_with_percent():
    read = table("term,share,estimate,Estimate (hot)|,%,nm,|a,25,3,4", {"hot.estimate": "estimate (hot)"})
    assert read.data["terms"] == {"a": {"share": 0.25, "estimate": "3 nm"}}
    assert read.data["cases"]["hot"]["terms"] == {"a": {"estimate": 4}}
