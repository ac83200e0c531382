"""Faults in a budget's settings, and the depth of its tree."""

import pytest

from tests.helpers import close, write


@pytest.mark.parametrize(
    ("setting", "saying"),
    [
        ("cophasing.share=0.7", "add up to 1.1"),
        ("cophasng.share=0.5", "Did you mean 'cophasing'?"),
        ("cophasing.shar=0.5", "Did you mean 'share'?"),
        ("target=1e-11", "at or under"),
        ("structure.muf=2", "has children"),
        ("jitter.basis=kl", "Term 'jitter': The kl basis needs a covariance"),
        ("jitter.estimate=thermul", "Did you mean 'thermal'?"),
        ("jitter.estimate=-1e-12", "not a contrast"),
        ("cophasing.min=1nm", "over by"),
    ],
)
def test_bad_updates_are_refused(cli, toy_budget, setting, saying):
    cli.refused("update", "b", "--set", setting, saying=saying)


def chain(depth):
    terms = "".join(f'[terms."{"/".join("x" * level)}"]\nshare = 0.9\n' for level in range(1, depth + 1))
    return write("b.toml", f'matrix = "m"\ntarget = 1e-10\n{terms}estimate = 1e-12')


def test_the_deepest_tree_is_allocated_and_exported(cli, toy):
    close(cli("create", "b", chain(32))["terms"][-1]["allocation"], 6e-11 * 0.9**32)
    assert cli("trace", cli("export", "b", "--no-figures")["path"])["modified"] is False


def test_a_tree_past_the_deepest_is_refused(cli, toy):
    cli.refused("create", "b", chain(33), saying="limit of 32")
