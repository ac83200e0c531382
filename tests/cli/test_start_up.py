"""What a command loads, and completion in the shell."""

import json
import os
import subprocess
import sys

import budget
from tests.helpers import command, small_design


def test_the_shell_completes_commands_and_options():
    def complete(line):
        asked = {"_BUDGET_COMPLETE": "complete_bash", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
        return subprocess.run(
            [sys.executable, "-m", "budget"], env=os.environ | asked, capture_output=True, text=True
        ).stdout.split()

    assert complete("budget tra") == ["trace", "trade"]
    assert complete("budget matrix import --fl") == ["--floor", "--floors"]


def test_listing_loads_no_numerical_library(url, toy_budget):
    for words in (("log",), ("show", "b"), ("query",), ("status",)):
        result = subprocess.run(
            [sys.executable, "-X", "importtime", *command(url, *words, "--json")[1:]], capture_output=True, text=True
        )
        assert json.loads(result.stdout)
        assert "numpy" not in result.stderr


def test_building_from_a_stored_lyot_design_loads_no_heavy_library(db, url):
    budget.add_design(db, "d", small_design())
    words = command(url, "matrix", "build", "m", "--design", "d")
    log = subprocess.run(
        [sys.executable, "-X", "importtime", *words[1:]], capture_output=True, text=True, check=True
    ).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"hcipy", "scipy", "astropy", "matplotlib", "pandas", "alembic"}
