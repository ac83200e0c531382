"""Real processes that write at the same time."""

import pytest

import budget
from tests.helpers import KNOWN, random_psd, run_process, save
from tests.support.processes import race


@pytest.mark.slow
@pytest.mark.both_databases
def test_eight_writers_on_a_new_database_each_get_their_own_number(cli, url):
    files = [save(f"{seed}.npy", random_psd(30, 1e-8, seed)) for seed in range(8)]
    assert race(url, [("matrix", "import", "m", file, *KNOWN) for file in files]) == [0] * 8
    assert race(url, [("allocate", "--matrix", "m", "--target", 1e-10)] * 8) == [0] * 8
    assert sorted(entry["ref"] for entry in cli.entries()) == [
        f"{name}@{n}" for name in ("m", "run") for n in range(1, 9)
    ]
    assert sorted(cli("show", f"m@{n}")["sources"]["matrix"]["file"] for n in range(1, 9)) == files
    assert cli("verify")["ok"]


@pytest.mark.both_databases
def test_a_long_computation_holds_no_lock(db, url, toy):
    others = []

    def simulator(aberration):
        if not others:
            others.append(run_process(url, "tag", "m", "meanwhile").returncode)
        return 1e-10 + 1e-8 * aberration @ aberration

    budget.simulate_matrix(db, "slow", simulator, unit="nm", segments=2)
    assert others == [0]
