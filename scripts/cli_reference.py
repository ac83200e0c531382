"""Prints docs/cli.md from the commands' own help: `make docs`."""

from collections.abc import Iterator
from typing import Any

import typer

from budget.cli.app import app


def help_pages(command: Any, name: str, parent: Any = None) -> Iterator[tuple[str, str]]:
    context = command.context_class(command, info_name=name, parent=parent, terminal_width=80, max_content_width=80)
    yield context.command_path, command.get_help(context)
    for child in getattr(command, "commands", ()):
        yield from help_pages(command.commands[child], child, context)


def reference() -> str:
    pages = (f"## {path}\n\n```text\n{text}\n```\n" for path, text in help_pages(typer.main.get_command(app), "budget"))
    return "\n".join(["# Command reference\n", "Generated from `--help` by `make docs`.\n", *pages])


if __name__ == "__main__":
    print(reference(), end="")
