"""What every figure shares. No global Matplotlib state is touched."""

import io
import math
import textwrap
from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font

# Figures by kind, the default first. Each is drawn only when it is called.
Catalogue: TypeAlias = dict[str, Callable[[], Figure]]

SUFFIXES = (".png", ".svg", ".pdf")
BLUE = "#1f5fa8"
ORANGE = "#e08214"
RED = "#c0392b"
GREY = "#777777"
GREEN = "#2e8b57"


@cache
def _glyphs() -> frozenset[int]:
    return frozenset(get_font(findfont(FontProperties())).get_charmap())


def _drawable(character: str) -> str:
    return character if ord(character) in _glyphs() else f"<U+{ord(character):04X}>"


def literal(text: str, width: int = 70) -> str:
    """Users' text as typed: never mathematics, and with a code point for any character that the font lacks."""
    one_line = " ".join(text.split())
    drawable = "".join(map(_drawable, one_line))
    return textwrap.fill(drawable, width, max_lines=3, placeholder="…").replace("$", r"\$")


def panels(
    title: str, count: int = 1, columns: int = 1, size: tuple[float, float] = (7.2, 4.4), **shared: Any
) -> tuple[Figure, list[Any]]:
    """A figure of `count` panels, each of `size` inches."""
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    panel_width, panel_height = size
    room_for_colour_bar = 0.8 if columns > 1 else 0.0
    figure = Figure((panel_width * columns + room_for_colour_bar, panel_height * rows + 0.4), layout="constrained")
    figure.suptitle(literal(title), fontsize=12)
    axes = list(figure.subplots(rows, columns, squeeze=False, **shared).flat)
    for spare in axes[count:]:
        spare.remove()
    return figure, axes[:count]


def chart(title: str, x: str, y: str, **settings: Any) -> tuple[Figure, Any]:
    figure, (axes,) = panels(title)
    axes.set(xlabel=x, ylabel=y, **settings)
    axes.grid(alpha=0.3)
    return figure, axes


def encode(figure: Figure, suffix: str = ".png") -> bytes:
    file = io.BytesIO()
    figure.savefig(file, format=suffix.removeprefix("."), dpi=130, bbox_inches="tight")
    return file.getvalue()
