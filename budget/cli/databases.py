"""`budget db`."""

from typing import Annotated

import typer

import budget
from budget.cli.options import AsJson, database, group
from budget.cli.output import emit, say

app = group("db", "Upgrade or copy the database.", "budget db upgrade")


def _upgrade_text(db: "budget.Database", upgraded: "budget.Upgraded") -> str:
    if upgraded.before == upgraded.after:
        return f"{db} already has the newest schema, {upgraded.after}."
    if upgraded.before is None:
        return f"Created {db} with schema {upgraded.after}."
    backup = f" The backup is {upgraded.backup}." if upgraded.backup else ""
    return f"Upgraded {db} from schema {upgraded.before} to {upgraded.after}.{backup}"


@app.command()
def upgrade(context: typer.Context, as_json: AsJson = False) -> None:
    """Bring the schema up to date, or create it. A SQLite file is backed up first.

    \b
    Example:
      budget --db team.db db upgrade
    """
    db = database(context)
    upgraded = budget.upgrade(db)
    emit(as_json, vars(upgraded), lambda: say(_upgrade_text(db, upgraded)))


@app.command()
def copy(
    context: typer.Context,
    url: Annotated[str, typer.Argument(metavar="URL", help="A new SQLite file, or an empty PostgreSQL database.")],
    as_json: AsJson = False,
) -> None:
    """Copy the whole history into an empty database. Old workbooks still trace there.

    \b
    Example:
      budget db copy postgresql://budget@localhost/telescope
    """
    target = budget.Database(url)
    rows = budget.copy_database(database(context), target)
    emit(as_json, {"target": str(target), "rows": rows}, lambda: say(f"Copied {rows['entries']} entries to {target}."))
