"""What every figure shares. No global Matplotlib state is touched."""

import io
import math
import textwrap
from functools import cache
from typing import Any

from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font

SUFFIXES = (".png", ".svg", ".pdf")
BLUE, ORANGE, RED, GREY, GREEN = "#1f5fa8", "#e08214", "#c0392b", "#777777", "#2e8b57"


@cache
def _glyphs() -> frozenset[int]:
    return frozenset(get_font(findfont(FontProperties())).get_charmap())


def literal(text: str, width: int = 70) -> str:
    """Users' text as typed: never mathematics, and with a code point for any character that the font lacks."""
    drawable = "".join(c if ord(c) in _glyphs() else f"<U+{ord(c):04X}>" for c in " ".join(text.split()))
    return textwrap.fill(drawable, width, max_lines=3, placeholder="…").replace("$", r"\$")


def panels(
    title: str, count: int = 1, columns: int = 1, size: tuple[float, float] = (7.2, 4.4), **shared: Any
) -> tuple[Figure, list[Any]]:
    """A figure of `count` panels, each of `size` inches."""
    columns = min(columns, count)
    rows = math.ceil(count / columns)
    figure = Figure((size[0] * columns + 0.8 * (columns > 1), size[1] * rows + 0.4), layout="constrained")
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
