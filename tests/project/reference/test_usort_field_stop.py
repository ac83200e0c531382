"""A real design that needs its field stop."""

from tests.helpers import close, sigmas


def test_floor_and_tolerances_match(cli, reference, expected):
    answers = expected["usort-field-stop"]["piston"]
    cli("design", "add", "d", reference / "usort-field-stop/design.toml")
    cli("matrix", "build", "m", "--design", "d")
    run = cli("allocate", "--matrix", "m", "--target", answers["target"])
    found = [run["floor"], sigmas(run).min(), sigmas(run).max(), run["std"]]
    close(found, [answers[key] for key in ("floor", "tolerance_min_pm", "tolerance_max_pm", "std")], 1e-6)
    assert cli("verify", "--rebuild")["problems"] == []
