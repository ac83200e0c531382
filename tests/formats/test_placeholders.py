"""Pointers and error pages saved under a data file's name."""

import gzip
from pathlib import Path

import pytest

from tests.helpers import small_design, write

PLACEHOLDERS = {
    "Git LFS": "version https://git-lfs.github.com/spec/v1\noid sha256:ab12\nsize 14400\n",
    "HTML page": "\ufeff\n<!DOCTYPE html>\n<html><body><h1>\n404\n</h1></body></html>",
    "git-annex": "/annex/objects/SHA256E-s14400--ab12.fits\n",
}


@pytest.mark.parametrize("saying", PLACEHOLDERS)
def test_a_placeholder_is_named_wherever_a_file_is_read(cli, toy, saying):
    file = write("data.fits", PLACEHOLDERS[saying])
    Path("data.gz").write_bytes(gzip.compress(Path(file).read_bytes()))
    for words in (
        ("cov", "import", "c", file, "--unit", "pm"),
        ("cov", "import", "c", "data.gz", "--unit", "pm"),
        ("matrix", "import", "i", file),
        ("design", "add", "d", file),
        ("design", "add", "d", small_design(coronagraph='type = "ideal"\napodizer = "data.fits"')),
        ("allocate", "--matrix", "m", "--target", 1e-10, "--weights", file),
        ("trace", file),
    ):
        cli.refused(*words, saying=saying)
