"""`make demo` in a clean environment, and then the wheel in its place."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.helpers import ROOT, unavailable

pytestmark = pytest.mark.slow


@dataclass
class Demo:
    folder: Path
    output: str
    binaries: Path


def run(*words, folder):
    # PYTHONPATH would hide what was installed.
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "BUDGET_DB")}
    # Most of what pip would compile is never imported, so Python compiles the rest on first use and keeps it.
    environment["PIP_COMPILE"] = "false"
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    result = subprocess.run(list(map(str, words)), cwd=folder, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def from_checkout(tmp_path_factory):
    if not shutil.which("make"):
        unavailable("make is not installed")
    checkout = tmp_path_factory.mktemp("clone") / "checkout"
    venv = tmp_path_factory.mktemp("venv")
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "budget-demo*", "__pycache__", "tests"))
    Path(checkout, "budget.db").write_text("the user's own")
    output = run("make", "demo", f"VENV={venv}", f"PYTHON={sys.executable}", folder=checkout)
    return Demo(checkout, output, venv / "bin")


@pytest.fixture(scope="module")
def from_wheel(from_checkout, tmp_path_factory):
    """A second demo beside the first, with the checkout's source gone."""
    folder = tmp_path_factory.mktemp("wheel")
    binaries = from_checkout.binaries
    # The wheel is built from the sdist.
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", from_checkout.folder, folder=folder)
    (wheel,) = (folder / "dist").glob("*.whl")
    run(binaries / "pip", "install", "--force-reinstall", "--no-deps", wheel, folder=folder)
    for source in ("budget", "migrations"):
        shutil.rmtree(from_checkout.folder / source)
    shutil.copytree(from_checkout.folder / "budget-demo", folder / "budget-demo")
    return Demo(folder, run(binaries / "budget", "demo", folder=folder), binaries)


def test_make_demo_runs_to_its_end(from_checkout):
    assert "What to try next" in from_checkout.output
    assert Path(from_checkout.folder, "budget-demo", "reports", "stability.xlsx").is_file()


def test_make_demo_leaves_the_users_database_alone(from_checkout):
    assert Path(from_checkout.folder, "budget.db").read_text() == "the user's own"


def test_the_wheel_runs_a_second_demo_in_a_new_folder(from_wheel):
    for line, noun in zip(from_wheel.output.splitlines()[-2:], ("workbook", "page"), strict=True):
        assert line.startswith(f"The {noun} is budget-demo-2")
        assert Path(from_wheel.folder, line.split()[-1]).is_file()


def test_what_the_demo_suggests_next_works(from_wheel):
    lines = re.findall(r"^  budget (.*)", from_wheel.output.partition("What to try next")[2], re.MULTILINE)
    assert lines
    for line in lines:
        run(from_wheel.binaries / "budget", *shlex.split(line), folder=from_wheel.folder / "budget-demo-2")
