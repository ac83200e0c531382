"""The root command. It loads only the subcommand that is asked for, and turns refusals into exit status 2."""

import json
from collections.abc import Iterator, MutableMapping
from importlib import import_module
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from budget import __version__
from budget.cli.options import PLAIN, RootOptions
from budget.errors import BudgetError, UnknownOutcomeError
from budget.text import without_passwords

# Where each command is defined, in the order of the help page.
_COMMANDS = {
    "demo": "start.demo",
    "init": "start.init",
    "design": "designs.app",
    "matrix": "matrices.app",
    "cov": "covariances.app",
    "loop": "loops.app",
    "evaluate": "runs.evaluate",
    "allocate": "runs.allocate",
    "validate": "runs.validate",
    "create": "budgets.create",
    "update": "budgets.update",
    "term": "terms.app",
    "status": "budgets.status",
    "export": "files.export",
    "report": "files.report",
    "trace": "files.trace",
    "plot": "files.plot",
    "shapes": "files.shapes",
    "sensitivities": "sensitivities.sensitivities",
    "trade": "trades.app",
    "log": "history.log",
    "show": "history.show",
    "diff": "history.diff",
    "query": "history.query",
    "tag": "history.tag",
    "verify": "history.verify",
    "db": "databases.app",
}


def _load_command(name: str) -> Any:
    module, _, attribute = _COMMANDS[name].partition(".")
    definition = getattr(import_module(f"budget.cli.{module}"), attribute)
    if isinstance(definition, typer.Typer):
        return typer.main.get_group(definition)
    single = typer.Typer(**PLAIN)
    single.command(name)(definition)
    return typer.main.get_command(single)


class _LazyCommands(MutableMapping[str, Any]):
    def __init__(self) -> None:
        self._loaded: dict[str, Any] = dict.fromkeys(_COMMANDS)

    def __getitem__(self, name: str) -> Any:
        if self._loaded[name] is None:
            self._loaded[name] = _load_command(name)
        return self._loaded[name]

    def __setitem__(self, name: str, command: Any) -> None:
        self._loaded[name] = command

    def __delitem__(self, name: str) -> None:
        del self._loaded[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._loaded)

    def __len__(self) -> int:
        return len(self._loaded)


class _RootGroup(TyperGroup):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self.commands = _LazyCommands()

    def list_commands(self, ctx: Any) -> list[str]:
        return list(self.commands)

    def invoke(self, ctx: Any) -> Any:
        as_json = "--json" in ctx.args
        try:
            return super().invoke(ctx)
        except typer.TyperException as error:  # a usage error, which Typer prints itself
            error.message = without_passwords(error.message)
            if as_json:
                print(json.dumps({"error": error.format_message(), "cure": "See --help."}))
            raise
        except MemoryError:
            refusal = BudgetError("The machine ran out of memory.", "Use fewer modes or pixels, or a larger machine.")
        except BrokenPipeError:
            raise
        except OSError as error:
            refusal = BudgetError(f"The system refused: {error}.", "Check permissions and free space.")
        except BudgetError as error:
            refusal = error
        from budget.cli.output import complain

        complain(refusal, as_json)
        raise typer.Exit(3 if isinstance(refusal, UnknownOutcomeError) else 2)


app = typer.Typer(cls=_RootGroup, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"pastis-budget {__version__}")
        raise typer.Exit


@app.callback()
def root(
    context: typer.Context,
    db: Annotated[
        str | None,
        typer.Option(
            metavar="PATH|URL", help="SQLite file, or PostgreSQL URL or keywords. Default: BUDGET_DB, then ./budget.db."
        ),
    ] = None,
    author: Annotated[
        str | None, typer.Option(metavar="NAME", help="Who is storing. Default: BUDGET_AUTHOR, then the login name.")
    ] = None,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Contrast error budgets for segmented telescopes, by the PASTIS method.

    NAME is the newest version of a thing, NAME@3 or NAME@PDR a fixed one, and run@12 or 12 a run. Exit status: 0 done,
    1 a check failed, 2 input refused and nothing stored, 3 not known whether it was stored.

    \b
    Example:
      budget demo
      budget --db team.db log
    """
    context.obj = RootOptions(db, author)
