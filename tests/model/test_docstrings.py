"""Every module of the mathematics, and every public definition in it, says what it is."""

import ast

import pytest

from tests.helpers import ROOT

MODEL = ROOT / "budget" / "model"
FILES = sorted(file.relative_to(MODEL).as_posix() for file in MODEL.rglob("*.py"))


def undocumented(node, name):
    """The names of this module, class or function and of its public members, where they lack a docstring."""
    if not ast.get_docstring(node):
        yield name
    if isinstance(node, ast.Module | ast.ClassDef):
        for member in node.body:
            if isinstance(member, ast.ClassDef | ast.FunctionDef) and not member.name.startswith("_"):
                yield from undocumented(member, f"{name}.{member.name}")


@pytest.mark.parametrize("file", FILES)
def test_public_definitions_have_docstrings(file):
    module = ast.parse((MODEL / file).read_text(encoding="utf-8"))
    assert list(undocumented(module, file.removesuffix(".py"))) == []


def test_the_check_finds_what_is_missing():
    source = '''
def bare(): ...
def _private(): ...
class Told:
    """Has one."""
    @property
    def size(self): ...
    def _helper(self): ...
'''
    assert list(undocumented(ast.parse(source), "m")) == ["m", "m.bare", "m.Told.size"]
    assert "loops/closed.py" in FILES
