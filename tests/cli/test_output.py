"""Output at 80 columns, piped, as JSON, and on a terminal."""

import os
import pty
import subprocess

import pytest

from tests.helpers import command, write


def test_a_refusal_is_one_json_object(cli, toy):
    assert cli("show", "mm", status=2) == {"error": "There is no run or name 'mm'.", "cure": "Did you mean 'm'?"}


def test_a_usage_error_is_one_json_object(cli, toy):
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


def test_piped_data_is_utf8_whatever_the_code_page(cli, url):
    cli("db", "upgrade")
    words = command(url, "query", "SELECT 'λ/D é' AS unit", "--format", "csv")
    result = subprocess.run(words, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True)
    assert result.stdout.decode("utf-8") == "unit\nλ/D é\n"


@pytest.mark.parametrize("columns", [None, 80])
def test_the_log_has_one_line_for_each_entry(cli, toy_budget, monkeypatch, columns):
    if columns:
        monkeypatch.setenv("COLUMNS", str(columns))
    cli("update", "b", "--set", "reserve=0.2", "-m", "More reserve\n" + "望遠鏡 " * 20)
    lines = cli.text("log").stdout.splitlines()
    assert len(lines) == len(cli.entries())
    assert "b@2  by tester: More reserve 望遠鏡" in lines[1]
    assert lines[1].endswith("望遠鏡 ..." if columns else "on m@1")
    assert columns is None or max(len(line) + 3 * line.count("望") for line in lines) <= columns
