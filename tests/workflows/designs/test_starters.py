"""The example designs that `budget init` writes."""

import pytest


@pytest.mark.parametrize(("name", "segments"), [("design", 120), ("medium", 120), ("wide", 120), ("off-axis", 19)])
def test_example_coronagraphs_are_dark_and_validate(cli, name, segments):
    cli("init")
    assert cli("design", "add", "d", f"{name}.toml")["throughput"] > 0.239
    built = cli("matrix", "build", "m", "--design", "d")
    assert built["size"] == segments
    assert built["floor"] < 5e-11
    assert not built["warnings"]
    run = cli("validate", cli("allocate", "--matrix", "m", "--target", "1e-10")["run"], "--e2e", 3, "--draws", 2000)
    assert run["e2e"]["largest_departure"] < 2e-3
