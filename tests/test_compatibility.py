"""Nothing that a release offered to programs may disappear."""

import json

import pytest

from tests.frozen.interface import FACTS
from tests.helpers import ROOT

RELEASES = sorted((ROOT / "tests" / "frozen").glob("*-interface.json"))


def needs(facts):
    return {fact for fact in facts if " needs " in fact}


@pytest.mark.parametrize("kind", FACTS)
def test_released_names_flags_keys_and_columns_are_all_there(kind):
    now = set(FACTS[kind]())
    assert RELEASES
    for release in RELEASES:
        released = set(json.loads(release.read_text())[kind])
        assert sorted(released - needs(released) - now) == []
        # A new argument that must be given would break every old call.
        assert [fact for fact in needs(now) - released if fact.partition(" needs ")[0] in released] == []
