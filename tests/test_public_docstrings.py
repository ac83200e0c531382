"""The docstrings of the Python API and of the mathematics name each parameter, and say what comes back."""

import importlib
import inspect
import pkgutil
import re

import pytest

import budget
import budget.model

# The mathematics names its result in its first words, as in "The mean contrast…". A verb there would name none.
OPENS_WITH_RESULT = re.compile(
    r"`|(The|An?|Each|Its|One|These|Those|Whether|What|How|Why|Errors|Tolerances|Tones|Warnings|Band edges)\b"
)


def missing(function, docstring, result_may_open=False):
    """The parameters that the docstring does not name in backticks, and "return" if it does not give the result."""
    signature = inspect.signature(function)
    named = {"self", "cls", *re.findall(r"`(\w+)(?:[(\[=][^`]*)?`", docstring)}
    gaps = [name for name in signature.parameters if name not in named]
    gives_result = re.search(r"\bReturns \S", docstring) or (result_may_open and OPENS_WITH_RESULT.match(docstring))
    if signature.return_annotation not in (None, "None") and not gives_result:
        gaps.append("return")
    return gaps


def missing_in_method(owner, name):
    """An override need not repeat what its base class says."""
    docstrings = [inspect.getdoc(getattr(base, name)) or "" for base in owner.__mro__ if name in vars(base)]
    own, *inherited = (missing(getattr(owner, name), text, result_may_open=True) for text in docstrings)
    return [gap for gap in own if all(gap in gaps for gaps in inherited)]


def gaps_in(definition):
    """By name, for a function or for each public method of a class. Properties are values, and are left out."""
    if inspect.isfunction(definition):
        gaps = {definition.__name__: missing(definition, inspect.getdoc(definition) or "", result_may_open=True)}
    else:
        gaps = {
            f"{definition.__name__}.{name}": missing_in_method(definition, name)
            for name, member in vars(definition).items()
            if not name.startswith("_") and inspect.isfunction(inspect.unwrap(member))
        }
    return {name: found for name, found in gaps.items() if found}


@pytest.mark.parametrize("name", budget.__all__)
def test_the_python_api(name):
    definition = getattr(budget, name)
    if inspect.isclass(definition):
        assert gaps_in(definition) == {}
    else:
        assert missing(definition, inspect.getdoc(definition) or "") == []


@pytest.mark.parametrize(
    "module", [each.name for each in pkgutil.walk_packages(budget.model.__path__, "budget.model.")]
)
def test_the_mathematics(module):
    gaps = {}
    for name, member in vars(importlib.import_module(module)).items():
        definition = member if inspect.isclass(member) else inspect.unwrap(member)
        is_definition = inspect.isfunction(definition) or inspect.isclass(definition)
        if is_definition and definition.__module__ == module and not name.startswith("_"):
            gaps |= gaps_in(definition)
    assert gaps == {}


def test_the_check_finds_what_is_missing():
    class Base:
        def scaled(self, factor) -> float:
            """The size times `factor`."""

        def clear(self, rows) -> None:
            """Empty the `rows`."""

        @classmethod
        def of(cls, size, size_pm) -> float:
            """Make one of this size, from `size_pm`."""

    class Derived(Base):
        def scaled(self, factor, offset) -> float:
            """Never negative."""

    assert gaps_in(Base) == {"Base.of": ["size", "return"]}
    assert gaps_in(Derived) == {"Derived.scaled": ["offset"]}
    assert missing(Base.scaled, "The size times `factor`.") == ["return"]
    assert missing(Base.scaled, "Scale by `factor`. Returns the size.") == []
