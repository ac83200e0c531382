"""`budget db`."""

from typing import Annotated

import typer

import budget
from budget.cli.options import AsJson, database, group
from budget.cli.output import emit, say

app = group("db", "Upgrade or copy the database.", "budget db upgrade")


@app.command()
def upgrade(context: typer.Context, as_json: AsJson = False) -> None:
    """Bring the schema up to date, or create it. A SQLite file is backed up first.

    \b
    Example:
      budget --db team.db db upgrade
    """
    db = database(context)
    done = budget.upgrade(db)
    if done.before == done.after:
        text = f"{db} already has the newest schema, {done.after}."
    elif done.before is None:
        text = f"Created {db} with schema {done.after}."
    else:
        text = f"Upgraded {db} from schema {done.before} to {done.after}." + (
            f" The backup is {done.backup}." if done.backup else ""
        )
    emit(as_json, vars(done), lambda: say(text))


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
