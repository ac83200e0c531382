"""Imports point one way: cli → workflows → report → store, analysis, formats → results, optics → specs → model."""

import ast
import graphlib
from collections import Counter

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
    "store": {"model", "specs", "results"},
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


def modules():
    """The syntax tree of each, by its dotted name."""
    files = (file for file in (ROOT / "budget").rglob("*.py") if file.name != "__init__.py")
    return {
        ".".join(file.relative_to(ROOT).with_suffix("").parts): ast.parse(file.read_text("utf-8")) for file in files
    }


def test_no_import_goes_in_a_circle_not_even_a_lazy_one():
    trees = modules()
    graph = graphlib.TopologicalSorter()
    for name, tree in trees.items():
        for node in (node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)):
            graph.add(name, *({node.module, *(f"{node.module}.{alias.name}" for alias in node.names)} & trees.keys()))
    assert set(graph.static_order()) >= {"budget.analysis.assessing", "budget.results.assessment"}


def test_no_two_classes_share_a_name():
    names = Counter(node.name for tree in modules().values() for node in tree.body if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_one_writer_and_one_reader_use_openpyxl_s_private_attributes():
    import openpyxl

    workbook = openpyxl.Workbook()
    things = (workbook, workbook.active, workbook.active["A1"])
    private = {name for thing in things for name in dir(thing) if name.startswith("_") and not name.endswith("__")}
    users = {
        name
        for name, tree in modules().items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and node.attr in private and getattr(node.value, "id", "") != "self"
    }
    assert users == {"budget.report.workbook.writer.internals", "budget.formats.files.workbooks"}
