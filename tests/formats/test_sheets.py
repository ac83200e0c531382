"""Users' tables in spreadsheets."""

import openpyxl
import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from tests.helpers import close
from tests.support.open_xml import strict
from tests.support.tables import M, square, write_sheet


def test_a_formula_with_no_saved_value_is_refused():
    write_sheet("formulas.xlsx", "formula")
    with pytest.raises(BudgetError, match="Row 5, column 3 holds a formula with no saved value"):
        square("formulas.xlsx[Data]")


def test_a_formula_is_read_by_its_saved_value(libreoffice):
    write_sheet("formulas.xlsx", "formula")
    close(square(libreoffice("formulas.xlsx")[0]), M, 1e-13)


@pytest.mark.parametrize("heading", ["map_x1024_y", "map_x005F_x1024_y"])
def test_a_table_with_escapes_or_in_strict_open_xml_reads_back_equal(heading):
    book = openpyxl.Workbook(iso_dates=True)
    book.active.title = heading
    for row in ([heading, "b"], [1.5, 2], [3, 4]):
        book.active.append(row)
    book.save("table.xlsx")
    for file in ("table.xlsx", strict("table.xlsx")):
        table = Source.of(f"{file}[map_x1024_y]").read()
        assert (table.header, table.values.tolist()) == (["map_x1024_y", "b"], [[1.5, 2], [3, 4]])
