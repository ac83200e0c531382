"""TOML as editors save it."""

from pathlib import Path

import pytest

from budget import BudgetError
from budget.formats.files.sources import Source
from budget.formats.spec_files import read_toml
from tests.helpers import BUDGET, write


def test_another_code_page_is_accepted_in_a_comment():
    Path("comment.toml").write_bytes("# Зеркало\ntarget = 1".encode("cp1251"))
    assert read_toml(Source.of("comment.toml")) == {"target": 1}


def test_another_code_page_is_refused_in_a_value():
    Path("value.toml").write_bytes('note = "Зеркало"'.encode("cp1251"))
    with pytest.raises(BudgetError, match="Save the file as UTF-8"):
        read_toml(Source.of("value.toml"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_toml_as_windows_saves_it_reads_back_equal(encoding):
    text = BUDGET.replace("Controls", "Contrôle")
    Path("saved.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_toml(Source.of("saved.toml")) == read_toml(Source.of(write("clean.toml", text)))


def test_no_break_spaces_in_toml_are_spaces_except_in_text():
    text = "\u00a0target\u00a0=\u202f1 # it's\n[ a\u00a0]\nnote =\u00a0\"x\u00a0\\\"y\"\nother = '\u00a0'\u00a0"
    assert read_toml(Source.of(write("t.toml", text))) == {"target": 1, "a": {"note": 'x\u00a0"y', "other": "\u00a0"}}
