"""Runs the packaged Alembic migrations."""

import os
import sqlite3
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.model.records import Json
from budget.store.schema import MIGRATIONS


def migrate(connection: Connection, revision: str = "head", identity: Json | None = None) -> None:
    """A new database gets a new identity, unless it is a copy and is given its source's."""
    config = Config(attributes={"connection": connection, "identity": identity})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, revision)


def back_up(file: Path, revision: str) -> Path:
    """Copy a SQLite database to a new name beside it. A copy that is cut short never gets that name."""
    names = (file.with_name(f"{file.name}.{revision}{f'-{n}' if n else ''}.bak") for n in count())
    backup = next(name for name in names if not name.exists())
    draft = backup.with_suffix(".part")
    try:
        draft.unlink(missing_ok=True)
        with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(draft)) as copy:
            source.backup(copy, pages=4096, progress=lambda *_: None)  # in steps, so that Ctrl-C is heard
        os.replace(draft, backup)
    except (OSError, sqlite3.Error) as error:
        raise BudgetError(
            f"The backup {backup} cannot be written ({error}), so nothing was upgraded.",
            "Free some space, or get write permission on the folder.",
        ) from None
    finally:
        with suppress(OSError):
            draft.unlink()
    return backup
