"""Figures as files."""

from pathlib import Path

import pytest


@pytest.mark.parametrize(
    ("suffix", "opening"), [(".png", b"\x89PNG"), (".svg", b"<?xml"), (".pdf", b"%PDF")], ids=["png", "svg", "pdf"]
)
def test_the_suffix_chooses_the_format(cli, toy, suffix, opening):
    assert Path(cli("plot", "m", "-o", f"figure{suffix}")["path"]).read_bytes().startswith(opening)


def test_a_figure_is_named_for_its_version_and_kind(cli, toy):
    assert Path(cli("plot", "m", "--kind", "modes")["path"]) == Path("reports/m-v1-modes.png")


def test_a_figure_does_not_overwrite(cli, toy):
    cli("plot", "m", "-o", "figure.png")
    cli.refused("plot", "m", "-o", "figure.png", saying="--force")


def test_a_kind_that_does_not_apply_is_refused_with_those_that_do(cli, toy):
    cli.refused("plot", "m", "--kind", "hockey-stick", saying="it has matrix, eigenvalues")
