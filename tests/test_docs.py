"""The manual, run as printed."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from budget.cli.app import app
from budget.store import schema
from scripts.cli_reference import help_pages, reference
from tests.helpers import ROOT, unavailable

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md"])
def test_terminal_excerpts_are_real(page):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    steps = re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE)
    assert len(steps) >= 4
    for line, printed in steps:
        result = subprocess.run(line, shell=True, env=os.environ | {"PATH": path}, capture_output=True, text=True)
        assert result.returncode == 0, (line, result.stderr)
        assert set(printed.splitlines()) - {"...", ""} <= set(result.stdout.splitlines()), (line, result.stdout)


def test_the_api_example_runs():
    namespace = {}
    exec(blocks("docs/api.md", "python")[0], namespace)
    assert namespace["run"].probability == pytest.approx(0.99, rel=1e-9, abs=0)


def test_the_command_reference_is_current_and_every_example_parses():
    assert (ROOT / "docs" / "cli.md").read_text(encoding="utf-8") == reference(), "run `make docs`"
    root = typer.main.get_command(app)
    pages = dict(help_pages(root, "budget"))
    assert all("Example" in text and max(map(len, text.splitlines())) <= 80 for text in pages.values())
    texts = [*pages.values(), *(block for page in PAGES for block in blocks(page, "sh"))]
    for line in (
        line for text in texts for line in re.findall(r"^ *(budget .*)", text.replace("\\\n", ""), re.MULTILINE)
    ):
        command, words = root, shlex.split(line, comments=True)[1:]
        while hasattr(command, "commands"):
            while words[0].startswith("--"):
                words = words[2:]
            command, words = command.commands[words[0]], words[1:]
        command.make_context(line, words)  # raises on an unknown or a missing option


def test_links_lead_somewhere_and_the_schema_page_is_complete():
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)
    text = (ROOT / "docs" / "schema.md").read_text(encoding="utf-8")
    assert [name for name in (*schema.metadata.tables, *schema.VIEWS) if f"`{name}`" not in text] == []


def test_make_demo_and_then_a_wheel_in_a_clean_environment(tmp_path):
    def run(*words, folder=tmp_path):
        result = subprocess.run(list(map(str, words)), cwd=folder, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr
        return result.stdout

    if not shutil.which("make"):
        unavailable("make is not installed")
    checkout, binaries = tmp_path / "checkout", tmp_path / "venv" / "bin"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "budget-demo*", "__pycache__", "tests"))
    Path(checkout, "budget.db").write_text("the user's own")
    assert "What to try next" in run(
        "make", "demo", f"VENV={binaries.parent}", f"PYTHON={sys.executable}", folder=checkout
    )
    assert Path(checkout, "budget.db").read_text() == "the user's own"

    run(
        sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", checkout
    )  # the wheel is built from the sdist
    (wheel,) = Path("dist").glob("*.whl")
    run(binaries / "pip", "install", "--force-reinstall", "--no-deps", wheel)
    shutil.rmtree(checkout)
    for folder in ("budget-demo", "budget-demo-2"):
        output = run(binaries / "budget", "demo")
        assert Path(folder, "reports", "stability.xlsx").is_file()
    for line in re.findall(r"^  budget (.*)", output.partition("What to try next")[2], re.MULTILINE):
        run(binaries / "budget", *shlex.split(line), folder="budget-demo-2")
