"""The manual, run as printed."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from budget.cli.app import app
from budget.store import schema
from scripts.cli_reference import help_pages, reference
from tests.helpers import ROOT, every
from tests.support.manual import PAGES, blocks


def steps_of(page):
    """Each command of a page's terminal excerpts, with the lines that it is shown to print."""
    steps = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE)
    assert len(steps) >= 4
    return steps


def in_a_shell(line):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(line, shell=True, env=os.environ | {"PATH": path}, capture_output=True, text=True)


def in_this_process(line):
    """Saves a command's start-up, where a shell would do no more than split the line into words."""
    joined = line.replace("\\\n", "")
    unquoted = re.sub(r"""'[^']*'|"[^"$`\\]*\"""", "", joined)
    if not re.fullmatch(r"budget [\w @%=:,./+-]*", unquoted):
        return in_a_shell(line)
    result = CliRunner().invoke(app, shlex.split(joined)[1:], prog_name="budget", catch_exceptions=False)
    return subprocess.CompletedProcess(line, result.exit_code, result.stdout, result.stderr)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("page", "run"),
    [("README.md", in_a_shell), ("docs/tutorial.md", in_this_process), ("docs/loops.md", in_this_process)],
)
def test_terminal_excerpts_are_real(page, run):
    for line, printed in steps_of(page):
        result = run(line)
        assert result.returncode == 0, (line, result.stderr)
        assert set(printed.splitlines()) - {"...", ""} <= set(result.stdout.splitlines()), (line, result.stdout)


def test_the_api_example_runs():
    namespace = {}
    exec(blocks("docs/api.md", "python")[0], namespace)
    assert namespace["run"].probability == pytest.approx(0.99, rel=1e-9, abs=0)


def test_the_command_reference_is_current():
    assert (ROOT / "docs" / "cli.md").read_text(encoding="utf-8") == reference(), "run `make docs`"


def test_every_help_page_has_an_example_and_fits_80_columns():
    root = typer.main.get_command(app)
    pages = dict(help_pages(root, "budget"))
    assert every("Example" in text and max(map(len, text.splitlines())) <= 80 for text in pages.values())


def test_every_example_parses():
    root = typer.main.get_command(app)
    pages = dict(help_pages(root, "budget"))
    assert every("Example" in text and max(map(len, text.splitlines())) <= 80 for text in pages.values())
    texts = [*pages.values(), *(block for page in PAGES for block in blocks(page, "sh"))]
    for line in (
        line for text in texts for line in re.findall(r"^ *(budget .*)", text.replace("\\\n", ""), re.MULTILINE)
    ):
        command = root
        words = shlex.split(line, comments=True)[1:]
        while hasattr(command, "commands"):
            while words[0].startswith("--"):
                words = words[2:]
            command = command.commands[words[0]]
            words = words[1:]
        command.make_context(line, words)  # raises on an unknown or a missing option


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)


def test_the_schema_page_names_every_table_and_view():
    text = (ROOT / "docs" / "schema.md").read_text(encoding="utf-8")
    assert [name for name in (*schema.metadata.tables, *schema.VIEWS) if f"`{name}`" not in text] == []
