"""Where a database is, and how to name it without giving away a password."""

import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from budget.errors import BudgetError
from budget.text import without_passwords

_FORMS = "Give a file's path, or postgresql://user@host/database with special characters percent-encoded."


@dataclass(frozen=True, repr=False)
class Location:
    """A SQLite file or a PostgreSQL URL."""

    path: Path | None = None
    url: URL | None = None

    @classmethod
    def parse(cls, text: str) -> "Location":
        if not re.match(r"\w[\w+]+://|postgres\w*:|.*password=", text, re.IGNORECASE):
            if not text or text == ":memory:":
                raise BudgetError("The database must be a file or a server.", _FORMS)
            return cls(path=Path(text).expanduser())
        try:
            url = make_url(text)
        except (ArgumentError, ValueError):
            raise BudgetError("The database URL cannot be read.", _FORMS) from None
        if url.get_backend_name() == "sqlite":
            return cls.parse(url.database or "")
        if url.get_backend_name() not in ("postgresql", "postgres"):
            raise BudgetError(f"'{url.get_backend_name()}' databases are not supported.", _FORMS)
        if "@" in f"{url.host}{url.database}":  # part of the password would be taken for the host, and shown
            raise BudgetError("The database URL has more than one '@'.", _FORMS)
        return cls(url=url.set(drivername="postgresql+psycopg"))

    def __str__(self) -> str:
        if self.url is None:
            return str(self.path)
        shown = self.url.set(drivername="postgresql").difference_update_query(["password", "sslpassword"])
        return shown.render_as_string(hide_password=True).replace("%2F", "/")

    __repr__ = __str__

    def scrub(self, message: str) -> str:
        """A driver's message, without this location's password."""
        if self.url is not None:
            for secret in filter(None, (self.url.password, *self.url.normalized_query.get("password", ()))):
                message = message.replace(secret, "***").replace(quote(secret, safe=""), "***")
        return without_passwords(message)
