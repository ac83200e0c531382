"""PostgreSQL as hosts set it up."""

from urllib.parse import quote

import pytest

import budget
from tests.helpers import Cli
from tests.support.databases import execute, import_matrix, name_of, on_postgres, one_value

ODD_SETTINGS = {
    "extra_float_digits": "0",
    "DateStyle": "German",
    "IntervalStyle": "iso_8601",
    "TimeZone": "Asia/Tokyo",
    "bytea_output": "escape",
    "standard_conforming_strings": "off",
    "client_encoding": "LATIN1",
    "default_transaction_isolation": "serializable",
}
TELLING_QUERY = r"SELECT mean, 'λ\n' AS text, interval '1 day' AS day, to_timestamp(0) AS epoch FROM runs"


@on_postgres
def test_odd_settings_change_nothing_that_is_read_or_copied(cli, url, toy_budget):
    before = [cli("query"), cli("query", TELLING_QUERY), cli.entries()]
    execute(url, *(f"ALTER DATABASE {name_of(url)} SET {key} = '{value}'" for key, value in ODD_SETTINGS.items()))
    assert [cli("query"), cli("query", TELLING_QUERY), cli.entries()] == before
    assert cli("verify")["ok"]
    cli("db", "copy", "backup.db")
    assert Cli("backup.db")("query") == before[0]


@on_postgres
def test_a_schema_named_after_the_user_does_not_hide_the_history(cli, url):
    import_matrix(cli)
    execute(url, "CREATE SCHEMA owner")
    assert [entry["ref"] for entry in cli("log")["entries"]] == ["m@1"]
    execute(url, "CREATE TABLE owner.entries (id int)", "CREATE VIEW owner.mine AS SELECT 7 AS seven")
    assert import_matrix(cli, "n") == "n@1"
    assert one_value(url, "SELECT count(*) FROM public.entries") == 2
    assert cli("query", "SELECT * FROM mine")["rows"] == [{"seven": 7}]


@pytest.fixture
def colleague(cli, url):
    """The role of someone who may use a history in its owner's schema."""
    role = f"colleague_{name_of(url)}"
    execute(url, "CREATE SCHEMA owner", "CREATE TABLE public.alembic_version (version_num text)")
    import_matrix(cli)
    execute(
        url,
        f"CREATE ROLE {role} LOGIN PASSWORD 'word'",
        f"GRANT USAGE ON SCHEMA owner TO {role}",
        f"GRANT SELECT, INSERT ON ALL TABLES IN SCHEMA owner TO {role}",
        'CREATE SCHEMA "Other one"',
    )
    return role


@on_postgres
def test_a_history_in_its_owners_schema_is_found_by_colleagues(cli, url, server, colleague):
    assert import_matrix(Cli(server.url(name_of(url), f"{colleague}:word")), "n") == "n@1"
    assert len(cli.entries()) == 2


@on_postgres
def test_a_search_path_chooses_a_separate_history(cli, url, server, colleague):
    import_matrix(Cli(server.url(name_of(url), f"{colleague}:word")), "n")
    separate = Cli(url + "&options=" + quote(r'-csearch_path="Other\ one"'))
    assert import_matrix(separate, "n") == "n@1"
    assert (len(cli.entries()), len(separate.entries())) == (2, 1)


@on_postgres
def test_a_search_path_to_no_schema_is_refused(url, colleague):
    Cli(f"{url}&options=-csearch_path%3Dabsent").refused("db", "upgrade", saying="search_path")


@on_postgres
def test_a_query_leaves_nothing_behind(cli, url):
    cli("db", "upgrade")
    try:
        budget.query(budget.Database(url), "SELECT lo_from_bytea(0, 'x')")
    except budget.BudgetError as error:  # as newer servers answer
        assert "read-only" in error.cause
    assert one_value(url, "SELECT count(*) FROM pg_largeobject_metadata") == 0
