"""Versions, and the arrays that they share."""

import numpy as np
import pytest

from budget.store import blobs
from tests.helpers import KNOWN, random_psd, save, stored_arrays

MATRIX = random_psd(5, 1e-8)
pytestmark = pytest.mark.both_databases


@pytest.fixture
def first(cli, monkeypatch):
    monkeypatch.setattr(blobs, "CHUNK_BYTES", 64)
    return cli("matrix", "import", "m", save("a.npy", MATRIX), *KNOWN)


def test_the_same_values_in_another_byte_order_make_no_version(cli, first):
    same = cli.text("matrix", "import", "m", save("b.npy", np.asfortranarray(MATRIX.astype(">f8"))), *KNOWN)
    assert "no new version" in same.stdout


def test_earlier_values_make_a_new_version_that_shares_their_array(cli, first):
    assert cli("matrix", "import", "m", save("c.npy", 2 * MATRIX), *KNOWN)["ref"] == "m@2"
    third = cli("matrix", "import", "m", "a.npy", *KNOWN)
    assert (third["ref"], third["sha256"], third["size"]) == ("m@3", first["sha256"], 5)
    assert cli("query", "SELECT count(*) AS n FROM array_chunks")["rows"] == [{"n": 2 * 4}]


def test_an_array_in_several_chunks_reads_back_equal(db, cli, first):
    cli("matrix", "import", "m", save("c.npy", 2 * MATRIX), *KNOWN)
    assert np.array_equal(stored_arrays(db, "m@1")["matrix"], MATRIX)


def test_a_name_belongs_to_one_kind(cli, first):
    cli.refused("cov", "import", "m", "a.npy", "--unit", "pm", saying="belongs to a matrix")
