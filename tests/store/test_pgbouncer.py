"""Behind PgBouncer, with a session that others have changed."""

import pytest

from tests import postgres
from tests.helpers import Cli, unavailable
from tests.support.databases import execute, on_postgres, one_value

pytestmark = on_postgres


@pytest.fixture(scope="module")
def pooler(server):
    running = postgres.Pooler(postgres.find_pgbouncer() or unavailable("PgBouncer is not installed"), server)
    yield running
    running.stop()


@pytest.fixture
def pooled(url, toy_budget, pooler):
    pooled = Cli(pooler.url(url))
    execute(pooled.url, "SET extra_float_digits = -3", "CREATE TEMP TABLE runs (id int)", "SET search_path = ''")
    return pooled


def test_runs_are_stored_and_read_exactly(cli, pooled):
    for number in (2, 3):
        assert pooled("allocate", "--matrix", "m", "--target", 1e-10)["run"] == number
    assert pooled("verify")["ok"]
    assert pooled("query") == cli("query")


def test_a_copy_is_exact(cli, server, pooled, pooler):
    for number in (2, 3):
        assert pooled("allocate", "--matrix", "m", "--target", 1e-10)["run"] == number
    copy = Cli(pooler.url(server.new_database()))
    pooled("db", "copy", copy.url)
    assert copy("query") == cli("query")


def test_the_shared_session_is_left_as_it_was_found(server, pooled, pooler):
    for number in (2, 3):
        assert pooled("allocate", "--matrix", "m", "--target", 1e-10)["run"] == number
    assert pooled("verify")["ok"]
    copy = Cli(pooler.url(server.new_database()))
    pooled("db", "copy", copy.url)
    pooled("query", "SELECT set_config('extra_float_digits', '1', false)")
    assert one_value(pooled.url, "SHOW extra_float_digits") == "-3"
    assert one_value(pooled.url, "SELECT count(*) FROM pg_prepared_statements") == 0
