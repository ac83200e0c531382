"""The workbook of a table of sensitivities: its values, and what they came from and mean."""

from collections.abc import Iterable, Sequence

from budget.model.floors import FloorSource
from budget.model.records import Json
from budget.report.workbook.writer.book import Book
from budget.report.workbook.writer.layout import FIRST_ROW, Column, Layout

_COLUMNS = {
    "label": Column("Mode or row", 18),
    "zone": Column("Zone (λ/D)", 12),
    "rows": Column("Rows that move", 9, "general"),
    "contrast_per_pm2": Column("Contrast (per pm²)", 13, "contrast"),
    "stability_per_pm": Column("Stability, a (per pm)", 14, "contrast"),
    "stability_per_pm2": Column("Stability, b (per pm²)", 14, "contrast"),
    "unit": Column("Own unit", 9),
    "contrast_per_unit2": Column("Contrast (per unit²)", 13, "contrast"),
    "stability_per_unit": Column("Stability, a (per unit)", 14, "contrast"),
    "stability_per_unit2": Column("Stability, b (per unit²)", 14, "contrast"),
    "floor": Column("Floor", 13, "contrast"),
    "static_contrast": Column("Added by static errors", 14, "contrast"),
}
_ABOUT = Layout({"item": Column("Item", 26), "value": Column("Value", 78)})
_MEANINGS = (
    ("σ", "The RMS wavefront of each row that moves, or its amplitude in its own unit. Rows move independently."),
    ("Contrast", "The mean contrast is floor + static errors + this × σ²."),
    ("Stability", "Its square is (a σ)² + (b σ²)². The first part is the beat with the static speckles."),
)


def _titled(name: str, column: Column, approximate: bool, floor: FloorSource) -> Column:
    if approximate and name.startswith("stability"):
        return column._replace(title=f"APPROXIMATE {column.title.lower()}", width=18)
    return column._replace(title=floor.marked(column.title)) if name == "floor" else column


def sensitivity_workbook(
    rows: Sequence[Json], facts: Iterable[tuple[str, str]], *, approximate: bool, floor: FloorSource
) -> Book:
    """Columns that no row fills are left out."""
    book = Book("pastis-budget", "pastis-budget sensitivities")
    names = [name for name in _COLUMNS if any(row[name] is not None for row in rows)]
    layout = Layout({name: _titled(name, _COLUMNS[name], approximate, floor) for name in names})
    book.table("Sensitivities", layout, ({name: row[name] for name in names} for row in rows))
    about = book.table("About", _ABOUT)
    about.put_rows(FIRST_ROW, ({"item": item, "value": value} for item, value in (*facts, *_MEANINGS)))
    return book
