"""Users' names and messages."""

from pathlib import Path

import pytest

from tests.helpers import KNOWN


@pytest.mark.both_databases
@pytest.mark.parametrize("name", ["x'); DROP TABLE runs;--", "[bold]$x^{$[/]", "望遠鏡 مرآة", "../../up/%s :a", "=1+1"])
def test_names_and_messages_are_kept_as_typed(cli, toy, name):
    message = f"{name}\nsecond line"
    cli("matrix", "import", name, "m.npy", *KNOWN, "-m", message)
    assert (cli.entries()[0]["ref"], cli.entries()[0]["message"]) == (f"{name}@1", message)
    cli("allocate", "--matrix", name, "--target", 1e-10)
    for words in (("log",), ("show", name), ("query", "--matrix", name)):
        assert name in cli.text(*words).stdout
    assert Path(cli("plot", name, "--kind", "eigenvalues")["path"]).resolve().parent == Path("reports").resolve()


@pytest.mark.parametrize(
    ("name", "saying"),
    [
        ("a\x1b[31m", "U+001B"),
        ("a\u202e", "U+202E"),
        ("a@1", "'@'"),
        ("12", "read as a run"),
        (" a", "padded"),
        ("x" * 201, "limit"),
    ],
)
def test_unusable_names_are_refused(cli, toy, name, saying):
    cli.refused("matrix", "import", name, "m.npy", *KNOWN, saying=saying)


def test_a_control_character_in_a_message_is_refused(cli, toy):
    cli.refused("matrix", "import", "fine", "m.npy", *KNOWN, "-m", "bell\a", saying="U+0007")
