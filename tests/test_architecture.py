"""Imports point one way: cli → workflows → report → store, analysis, formats → optics → specs → model."""

import ast

import pytest

import budget
from tests.helpers import ROOT

SHARED = {"errors", "limits", "text", "__version__"}
MAY_IMPORT = {
    "model": set(),
    "specs": {"model"},
    "results": {"model", "specs"},
    "formats": {"model", "specs"},
    "optics": {"model", "specs"},
    "analysis": {"model", "specs", "results", "optics"},
    "store": {"model", "specs", "results", "optics"},
    "report": {"model", "specs", "results", "optics", "store"},
    "workflows": {"model", "specs", "results", "formats", "optics", "analysis", "store", "report"},
    "cli": {"model", "specs", "results", "store", "workflows"},
}
ONLY_IN = {
    "typer": {"cli"},
    "rich": {"cli"},
    "hcipy": {"optics"},
    "pydantic": {"formats"},
    "yaml": {"formats"},
    "msgspec": {"store"},
    "alembic": {"store"},
    "sqlalchemy": {"store", "workflows"},
}
PURE = {"model", "specs", "results", "optics", "analysis"}


def imports(folder):
    files = list(folder.rglob("*.py"))
    assert files
    for node in (node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8")))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_import_directions(layer):
    for top, *rest in imports(ROOT / "budget" / layer):
        if top == "budget":
            assert (rest[0] if rest else "workflows") in {layer, *SHARED, *MAY_IMPORT[layer]}, rest
        assert layer in ONLY_IN.get(top, {layer}), top
        assert layer not in PURE or top not in {"os", "io", "pathlib", "sys", "json"}, top


def test_every_package_is_a_layer_with_rules():
    assert {path.parent.name for path in (ROOT / "budget").glob("*/__init__.py")} == set(MAY_IMPORT)


def test_migrations_import_no_live_code():
    assert "budget" not in {top for top, *_ in imports(ROOT / "migrations")}


def test_the_public_api_is_all_there_and_documented():
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for name in budget.__all__:
        assert getattr(budget, name).__doc__
        assert f"`{name}" in manual
