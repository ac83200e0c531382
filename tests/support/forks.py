"""A script that runs commands in real processes, forked from one that has paid for the imports."""

import gc
import importlib
import itertools
import json
import os
import pkgutil
import signal
import sys

from sqlalchemy import Engine, event

import budget.cli
from budget.cli.app import app

WRITING_STATEMENTS = ("INSERT", "CREATE TABLE", "CREATE VIEW", "UPDATE")
FILE_EVENTS = ("open", "os.rename", "os.remove")


def preload():
    commands = [module.name for module in pkgutil.iter_modules(budget.cli.__path__, "budget.cli.")]
    drivers = ["psycopg", "sqlalchemy.dialects.postgresql", "sqlalchemy.dialects.sqlite"]
    for module in (*commands, *drivers, "budget.store.migrate"):
        importlib.import_module(module)
    for name in ("import_matrix", "allocate", "update_budget", "export", "upgrade"):
        getattr(budget, name)
    gc.freeze()  # or each fork would copy the pages that the collector visits


def fork(words, fatal_step=None):
    if child := os.fork():
        return child
    if fatal_step:
        die_at(fatal_step)
    sys.stdout = sys.stderr  # the parent's output is the exit statuses
    os._exit(app(words, standalone_mode=False) or 0)


def die_at(fatal_step):
    """A step is a statement that writes, a commit, or the opening, renaming or removal of a draft file."""
    steps = itertools.count(1)

    def step(*_):
        if next(steps) == fatal_step:
            os.kill(os.getpid(), signal.SIGKILL)

    def on_statement(connection, cursor, statement, *_):
        if statement.lstrip().startswith(WRITING_STATEMENTS):
            step()

    def on_audit(name, arguments):
        if name in FILE_EVENTS and str(arguments[0]).endswith(".part"):
            step()

    event.listen(Engine, "after_cursor_execute", on_statement)
    event.listen(Engine, "commit", step)
    sys.addaudithook(on_audit)


def report(child):
    print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)


def kill_at_each_step(words):
    """Kills the command at its first step, then at its second, and so on for each line of input."""
    for fatal_step in itertools.count(1):
        report(fork(words, fatal_step))
        if not sys.stdin.readline():
            break


def all_at_once(commands):
    children = [fork(words) for words in commands]
    for child in children:
        report(child)


if __name__ == "__main__":
    preload()
    {"kill": kill_at_each_step, "race": all_at_once}[sys.argv[1]](json.loads(sys.argv[2]))
