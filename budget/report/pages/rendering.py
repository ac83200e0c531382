"""Fills the templates. Everything that goes into one is escaped; the only script is the package's own."""

import base64
import hashlib
from dataclasses import dataclass
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from budget import __version__
from budget.report.review.history import DATABASE_NAME, EXPORT_NAME
from budget.report.review.wording import TONES, tone_of_state, tone_of_verdict
from budget.text import printable


@dataclass(frozen=True, kw_only=True)
class Frame:
    """What every page has around its content."""

    database_id: str
    token: str
    time: str  # of the export
    index: str | None = None  # the file of the site's index, if the page is part of one


def _as_text(value: object) -> object:
    return printable(value) if type(value) is str else value


@cache
def _environment() -> Environment:
    loader = PackageLoader(__package__)
    environment = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    script, style = (loader.get_source(environment, name)[0].replace("\r\n", "\n") for name in ("page.js", "page.css"))
    environment.globals |= {
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        "style": Markup(style),
        "tones": TONES,
        "tone_of_state": tone_of_state,
        "tone_of_verdict": tone_of_verdict,
        "database_mark": DATABASE_NAME,
        "export_mark": EXPORT_NAME,
        "software": f"pastis-budget {__version__}",
    }
    return environment


def render(template: str, frame: Frame, page: object) -> bytes:
    """With the same line endings on every system, so that `trace` can undo a mail program's."""
    return _environment().get_template(template).render(frame=frame, page=page).encode()
