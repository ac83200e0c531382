"""Where a database is, and how to name it without giving away a password."""

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from budget.errors import BudgetError
from budget.text import without_passwords

_FORMS = (
    "Give a file's path, postgresql://user@host/database with special characters percent-encoded, "
    'or "host=… dbname=… user=…" with single quotes around a value that has spaces.'
)
_SECRETS = ("password", "sslpassword", "oauth_client_secret", "scram_client_key", "scram_server_key")
_URL = re.compile(r"\s*(\w[\w+:]*\w://|postgres\w*:)", re.IGNORECASE)
# Other drivers' words too, so that their strings are refused rather than taken for a file's name.
_KEYWORD = re.compile(
    r"(^|[\s;])(host|hostaddr|port|dbname|user|service|passfile|options|ssl\w+|database|server|pwd)\s*=", re.IGNORECASE
)
_PASSWORD = re.compile(r"password\s*=", re.IGNORECASE)
_FILE_NAME = re.compile(r"\S+\.(db|sqlite3?|bak)", re.IGNORECASE)


def missing_driver() -> BudgetError:
    return BudgetError(
        "PostgreSQL needs the 'postgres' extra, which is not installed.",
        "In the project's folder, run: pip install '.[postgres]'",
    )


@dataclass(frozen=True, repr=False)
class Location:
    """A SQLite file, or libpq's `keywords` for a PostgreSQL database. Only `shown` is fit to print or store."""

    shown: str
    path: Path | None = None
    keywords: Mapping[str, str] = field(default_factory=dict)

    @classmethod
    def parse(cls, text: str) -> "Location":
        if _URL.match(text):
            return _from_url(text.strip())
        if _PASSWORD.search(text):
            return _from_libpq(text)
        if not _KEYWORD.search(text) or _FILE_NAME.fullmatch(text) or re.match(r"[./\\~]|\w:", text):
            return _from_path(text)
        if os.path.isfile(text):
            raise BudgetError(
                f"'{text}' names a PostgreSQL database, but a file here has that name too.",
                "Put ./ in front to use the file, or rename the file to use the server.",
            )
        return _from_libpq(text)

    def __str__(self) -> str:
        return self.shown

    __repr__ = __str__

    def scrub(self, message: str) -> str:
        """A driver's message, without this location's passwords."""
        for secret in filter(None, map(self.keywords.get, _SECRETS)):
            message = message.replace(secret, "***").replace(quote(secret, safe=""), "***")
        return without_passwords(message)


def _from_path(text: str) -> Location:
    if not text or text == ":memory:":
        raise BudgetError("The database must be a file or a server.", _FORMS)
    path = Path(text).expanduser()
    return Location(str(path), path)


def _from_url(text: str) -> Location:
    """SQLAlchemy reads a URL if it can. Lists of hosts and percent-encoded sockets are for libpq to read."""
    for_libpq = re.sub(r"^postgres(ql)?(\+\w+)?://", "postgresql://", text)
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        return _from_libpq(for_libpq)
    if url.get_backend_name() == "sqlite":
        return _from_path(url.database or "")
    if url.get_backend_name() not in ("postgresql", "postgres"):
        raise BudgetError(f"'{url.get_backend_name()}' databases are not supported.", _FORMS)
    _require_one_at_sign(f"{url.host}{url.database}")
    if re.search("[,%]", url.host or ""):
        return _from_libpq(for_libpq)
    try:
        keywords = _keywords_of(url)
    except (ArgumentError, ValueError):
        return _from_libpq(for_libpq)
    public = url.set(drivername="postgresql").difference_update_query(_SECRETS)
    return Location(public.render_as_string(hide_password=True).replace("%2F", "/"), keywords=keywords)


def _keywords_of(url: URL) -> dict[str, str]:
    dialect = url.set(drivername="postgresql+psycopg").get_dialect()()
    _, keywords = dialect.create_connect_args(url)
    return {key: value[-1] if isinstance(value, tuple) else str(value) for key, value in keywords.items()}


def _require_one_at_sign(after_the_first: str) -> None:
    if "@" in after_the_first:  # part of the password would be taken for the host, and shown
        raise BudgetError("The database URL has more than one '@'.", _FORMS)


def _from_libpq(text: str) -> Location:
    try:
        from psycopg import ProgrammingError, conninfo
    except ImportError:
        raise missing_driver() from None
    unreadable = BudgetError("The database URL or connection string cannot be read.", _FORMS)
    try:
        keywords = {key: str(value) for key, value in conninfo.conninfo_to_dict(text).items()}
    except (ProgrammingError, UnicodeError):
        raise unreadable from None  # libpq's own message quotes the text, password and all
    if not re.fullmatch(r"[\d,]*", keywords.get("port", "")):
        raise unreadable
    if _URL.match(text):
        _require_one_at_sign(keywords.get("host", "") + keywords.get("dbname", ""))
    public = {key: value for key, value in keywords.items() if key not in _SECRETS}
    return Location(without_passwords(conninfo.make_conninfo("", **public)) or "postgresql://", keywords=keywords)
