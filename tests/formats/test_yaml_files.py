"""YAML gives what TOML gives, and none of its own surprises."""

import tomllib
from pathlib import Path

import pytest
import yaml

import budget
from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_spec_file, spec_file_text
from tests.helpers import ROOT, small_design, write


def read(text, encoding="utf-8"):
    Path("spec.YML").write_bytes(text.encode(encoding))
    return read_spec_file(Source.of("spec.YML"))


@pytest.mark.parametrize("example", sorted((ROOT / "budget/examples").glob("*.toml")), ids=lambda path: path.name)
def test_the_examples_read_alike(example):
    data = tomllib.loads(example.read_text(encoding="utf-8"))
    assert repr(read(yaml.safe_dump(data, sort_keys=False))) == repr(data)


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("target: 1e-10", {"target": 1e-10}),
        ("a: [no, on, 1:30, 010, 0x10, 2031-04-01]", {"a": ["no", "on", "1:30", "010", "0x10", "2031-04-01"]}),
        ("a: [true, 12, '12', !!str 12, .5]", {"a": [True, 12, "12", "12", 0.5]}),
        ("requirement: 1.10\nowner: true\nnote:", {"requirement": "1.10", "owner": "true"}),
        ("group: {12: 1.10, 0.0435: 1.1, no: b}", {"group": {"12": "1.10", "0.0435": "1.1", "no": "b"}}),
        ("terms:\n  note:\n  b: ~\ncases:\n  c:", {"terms": {"note": {}, "b": {}}, "cases": {"c": {}}}),
        ("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}", {"a": {"x": 1, "y": 2}, "b": {"x": 1, "y": 3}}),
        ("---\na:\n\u00a0\u00a0b:\u00a01\n---\n", {"a": {"b": 1}}),
    ],
)
def test_values_are_what_was_meant(text, data):
    assert repr(read(text)) == repr(data)


LAUGHS = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("12: a\n'12': b", "Line 2: The key '12' is given twice"),
        ("terms:\n  a:\n    estimate:", "'terms.a.estimate' has no value"),
        ("a: {estimate: 1,5}", "'a.5' has no value"),
        ("a: 1\n---\na: 2", "second document"),
        ("a:\n\tb: 1", "line 2.*in place of tabs"),
        ("a: !include other.yaml", "tag '!include'"),
        ("a: !!python/tuple [1]", "is not read"),
        ("a: &a [*a]", "alias holds itself"),
        pytest.param(LAUGHS, "aliases", id="laughs"),
        ("target = 1", "not a YAML table"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(BudgetError, match=message):
        read(text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_encodings(encoding):
    assert read("owner: Contrôle\r\ntarget: 2\r\n", encoding) == {"owner": "Contrôle", "target": 2}


def test_another_code_page_is_refused():
    with pytest.raises(BudgetError, match="UTF-8"):
        read("note: Зеркало", "cp1251")


def test_what_is_written_reads_back():
    texts = ["1e-10", "no", "tRue", "", "null", "1.10", "a: b # c", "é\n\u00a0x\ty", "\u00a0a", "@", "010"]
    data = {"target": 1e-10, "terms": {"12": {"x": texts, "locked": False}, "no": {}}}
    assert repr(read(spec_file_text(data, ".yaml"))) == repr(data)


def test_a_design_is_the_same_in_either_format(db):
    original = Path(small_design())
    budget.add_design(db, "a", original)
    budget.add_design(db, "b", write("d.yaml", yaml.safe_dump(tomllib.loads(original.read_text()))))
    assert budget.show(db, "b").thing.content == budget.show(db, "a").thing.content


def test_a_budget_is_exported_alike_in_either_format(db, toy_budget):
    budget.export_budget_file(db, "b", "edit.yaml")
    budget.export_budget_file(db, "b", "edit.toml")
    assert read_spec_file(Source.of("edit.yaml")) == tomllib.loads(Path("edit.toml").read_text(encoding="utf-8"))


def test_a_trade_names_a_design_in_yaml(db):
    write("d.yaml", yaml.safe_dump(tomllib.loads(Path(small_design()).read_text())))
    trade = write("t.yaml", "designs: d.yaml\ntargets: 1e-2\nvary:\n  dark_hole.outer: [wide]")
    with pytest.raises(BudgetError, match=r"d\.yaml.*outer.*'wide'"):
        budget.run_trade(db, "t", trade)
