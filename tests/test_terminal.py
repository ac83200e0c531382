"""Users' text, and output at 80 columns, piped, and on a terminal."""

import json
import os
import pty
import subprocess
import sys
from pathlib import Path

import pytest

from tests.helpers import FLOOR, command, write

KNOWN = ("--unit", "nm", "--floor", FLOOR)


@pytest.mark.both_databases
@pytest.mark.parametrize("name", ["x'); DROP TABLE runs;--", "[bold]$x^{$[/]", "望遠鏡 مرآة", "../../up/%s :a", "=1+1"])
def test_names_and_messages_are_kept_as_typed(cli, toy, name):
    message = f"{name}\nsecond line"
    cli("matrix", "import", name, "m.npy", *KNOWN, "-m", message)
    assert (cli.entries()[0]["ref"], cli.entries()[0]["message"]) == (f"{name}@1", message)
    cli("allocate", "--matrix", name, "--target", 1e-10)
    for words in (("log",), ("show", name), ("query", "--matrix", name)):
        assert name in cli.text(*words).stdout
    assert Path(cli("plot", name, "--kind", "eigenvalues")["path"]).resolve().parent == Path("reports").resolve()


@pytest.mark.parametrize(
    ("name", "saying"),
    [
        ("a\x1b[31m", "U+001B"),
        ("a\u202e", "U+202E"),
        ("a@1", "'@'"),
        ("12", "read as a run"),
        (" a", "padded"),
        ("x" * 201, "limit"),
    ],
)
def test_unusable_names_are_refused(cli, toy, name, saying):
    cli.refused("matrix", "import", name, "m.npy", *KNOWN, saying=saying)
    cli.refused("matrix", "import", "fine", "m.npy", *KNOWN, "-m", "bell\a", saying="U+0007")


def test_errors_are_one_json_object_too(cli, toy):
    assert cli("show", "mm", status=2) == {"error": "There is no run or name 'mm'.", "cure": "Did you mean 'm'?"}
    assert "--matrix" in cli("allocate", status=2)["error"]


def test_output_fits_80_columns(cli, toy_budget, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    trade = write(
        "t.toml",
        'matrices = ["m"]\ntargets = [1e-11, 1e-10]\nbases = ["kl", "segment"]\ncovariances = ["noise", "thermal"]',
    )
    for words in (
        ("allocate", "--matrix", "m", "--target", 1e-10, "--all", "--modal", "--max", "30pm"),
        ("evaluate", "--matrix", "m", "--cov", "thermal", "--target", 1e-10),
        ("validate", "b", "--draws", 100),
        ("update", "b", "--set", "target=2e-10"),
        ("trade", "run", "t", trade),
        *(("show", ref) for ref in ("m", "b", "t", "3")),
        ("status",), ("log",), ("diff", "b@1", "b"), ("query",), ("query", "SELECT * FROM run_summary"), ("--help",),
    ):  # fmt: skip
        lines = cli.text(*words).output.splitlines()
        assert max(map(len, lines)) <= 80, words
        assert not any("…" in line or "\x1b" in line for line in lines)


@pytest.mark.parametrize("no_colour", ["", "1"])
def test_colour_on_a_terminal_unless_no_color(url, toy_budget, no_colour):
    master, slave = pty.openpty()
    subprocess.run(
        command(url, "status"), stdout=slave, env=os.environ | {"NO_COLOR": no_colour, "TERM": "xterm"}, check=True
    )
    shown = os.read(master, 65536)
    os.close(master)
    os.close(slave)
    assert b"cophasing" in shown
    assert (b"\x1b" in shown) != bool(no_colour)


def test_completion():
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


def test_piped_data_is_utf8_whatever_the_code_page(cli, url):
    cli("db", "upgrade")
    words = command(url, "query", "SELECT 'λ/D é' AS unit", "--format", "csv")
    result = subprocess.run(words, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True)
    assert result.stdout.decode("utf-8") == "unit\nλ/D é\n"
