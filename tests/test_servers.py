"""PostgreSQL as hosts set it up, behind PgBouncer, and under every form of address; and copies that are checked."""

import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath
from urllib.parse import quote

import pytest
from psycopg.conninfo import conninfo_to_dict

import budget
import budget.store.copying
from tests import postgres
from tests.helpers import FLOOR, Cli, connect, random_psd, save, tamper, unavailable

on_postgres = pytest.mark.parametrize("url", ["postgres"], indirect=True)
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


@pytest.fixture(scope="module")
def pooler(server):
    running = postgres.Pooler(postgres.find_pgbouncer() or unavailable("PgBouncer is not installed"), server)
    yield running
    running.stop()


def execute(url, *statements):
    with connect(url) as connection:
        for statement in statements:
            connection.execute(statement)


def one_value(url, query):
    with connect(url) as connection:
        return connection.execute(query).fetchone()[0]


def name_of(url):
    return conninfo_to_dict(url)["dbname"]


def import_matrix(cli, name="m"):
    return cli("matrix", "import", name, save("a.npy", random_psd(3, 1e-8)), "--unit", "nm", "--floor", FLOOR)["ref"]


@on_postgres
def test_odd_settings_change_nothing_that_is_read_or_copied(cli, url, toy_budget):
    before = [cli("query"), cli("query", TELLING_QUERY), cli.entries()]
    execute(url, *(f"ALTER DATABASE {name_of(url)} SET {key} = '{value}'" for key, value in ODD_SETTINGS.items()))
    assert [cli("query"), cli("query", TELLING_QUERY), cli.entries()] == before
    assert cli("verify")["ok"]
    cli("db", "copy", "backup.db")
    assert Cli("backup.db")("query") == before[0]


@on_postgres
def test_behind_pgbouncer_with_a_session_that_others_have_changed(cli, url, toy_budget, pooler, server):
    pooled = Cli(pooler.url(url))
    execute(pooled.url, "SET extra_float_digits = -3", "CREATE TEMP TABLE runs (id int)", "SET search_path = ''")
    for number in (2, 3):
        assert pooled("allocate", "--matrix", "m", "--target", 1e-10)["run"] == number
    assert pooled("verify")["ok"]
    assert pooled("query") == cli("query")
    copy = Cli(pooler.url(server.new_database()))
    pooled("db", "copy", copy.url)
    assert copy("query") == cli("query")

    pooled("query", "SELECT set_config('extra_float_digits', '1', false)")
    assert one_value(pooled.url, "SHOW extra_float_digits") == "-3"
    assert one_value(pooled.url, "SELECT count(*) FROM pg_prepared_statements") == 0


@on_postgres
def test_a_schema_named_after_the_user_does_not_hide_the_history(cli, url):
    import_matrix(cli)
    execute(url, "CREATE SCHEMA owner")
    assert [entry["ref"] for entry in cli("log")["entries"]] == ["m@1"]
    execute(url, "CREATE TABLE owner.entries (id int)", "CREATE VIEW owner.mine AS SELECT 7 AS seven")
    assert import_matrix(cli, "n") == "n@1"
    assert one_value(url, "SELECT count(*) FROM public.entries") == 2
    assert cli("query", "SELECT * FROM mine")["rows"] == [{"seven": 7}]


@on_postgres
def test_a_history_in_its_owners_schema_is_found_by_colleagues(cli, url, server):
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
    assert import_matrix(Cli(server.url(name_of(url), f"{role}:word")), "n") == "n@1"
    separate = Cli(url + "&options=" + quote(r'-csearch_path="Other\ one"'))
    assert import_matrix(separate, "n") == "n@1"
    assert (len(cli.entries()), len(separate.entries())) == (2, 1)
    Cli(f"{url}&options=-csearch_path%3Dabsent").refused("db", "upgrade", saying="search_path")


@on_postgres
def test_a_query_leaves_nothing_behind(cli, url):
    cli("db", "upgrade")
    try:
        budget.query(budget.Database(url), "SELECT lo_from_bytea(0, 'x')")
    except budget.BudgetError as error:  # as newer servers answer
        assert "read-only" in error.cause
    assert one_value(url, "SELECT count(*) FROM pg_largeobject_metadata") == 0


@pytest.mark.both_databases
def test_json_functions_in_queries(cli, url):
    cli("db", "upgrade")
    rows = cli("query", """SELECT key, value FROM json_each('{"a": 1.5, "b": [true]}')""")["rows"]
    assert rows == [{"key": "a", "value": 1.5}, {"key": "b", "value": "[true]"}]
    if not url.startswith("postgresql"):
        assert cli("query", "SELECT count(*) AS n FROM json_tree('[1, 2]')")["rows"] == [{"n": 3}]
        assert cli("query", "SELECT name FROM pragma_table_info('names')")["rows"][0] == {"name": "name"}
        cli.refused("query", "UPDATE sqlite_master SET sql = ''", saying="refused the query")


@on_postgres
def test_every_form_of_address(cli, url, server, tmp_path, monkeypatch):
    name = name_of(url)
    role = f"reader_{name}"
    secret = "s3cr3t w0rd@&"
    import_matrix(cli)
    execute(url, f"CREATE ROLE {role} LOGIN PASSWORD '{secret}' IN ROLE pg_read_all_data")
    login = f"{role}:{quote(secret, safe='')}"
    up = quote(str(server.folder), safe="")
    down = quote(str(tmp_path), safe="")
    monkeypatch.setenv("PGHOST", str(server.folder))
    for address in (
        f"dbname={name} user=owner",
        f" host={tmp_path},{server.folder} port=5432 dbname = {name} user={role} password = '{secret}'",
        f"postgresql://{login}@{up}/{name}",
        f"postgres://{login}@{down}:5433,{up}:5432/{name}?target_session_attrs=read-write",
        f"postgresql+psycopg://{login}@{down},{up}/{name}",
        f"postgresql://{login}@/{name}?host={down},{up}&port=5432",
        f"postgresql://{login}@/{name}?host={down}:5433&host={up}:5432",
    ):
        assert Cli(address).entries() == cli.entries(), address
        outputs = [
            repr(budget.Database(address)),
            cli.text("db", "copy", address, "--json", status=2).output,
            cli.text("show", address, status=2).output,
            cli.text("tag", "m", "a", address, status=2).output,
        ]
        assert [output for output in outputs if "s3cr3t" in output or "w0rd" in output] == []
    assert [path.name for path in Path().iterdir()] == ["a.npy"]


@pytest.mark.parametrize(
    "address",
    [
        "dbnme=x user=y",
        "host={here} password=s3cr3t w0rd",
        "host={here} password='s3cr3t w0rd",
        "host={here} user= password=s3cr3t",
        "Server={here};Database=x;Pwd=s3cr3t",
        "postgresql://me:s3cr3t/w0rd@{quoted}:1,{quoted}:2/x",
        "postgresql://me:s3cr3t@w0rd@{quoted}:1,{quoted}:2/x",
        "jdbc:postgresql://{quoted}/x?password=s3cr3t",
    ],
)
def test_a_faulty_address_makes_no_file_and_shows_no_password(address, tmp_path):
    cli = Cli(address.format(here=tmp_path, quoted=quote(str(tmp_path), safe="")))
    output = cli.text("db", "upgrade", "--json", status=2).output
    assert "s3cr3t" not in output
    assert "w0rd" not in output
    assert list(Path().iterdir()) == []


def test_files_with_an_equals_sign_in_their_name():
    for name in ("rings=3", "user=me.db", "./dbname=x user=y"):
        Cli(name)("db", "upgrade")
        assert Path(name).is_file()
    Cli("dbname=x user=y").refused("log", saying="Put ./ in front")


def test_windows_paths_become_uris_that_sqlite_opens(tmp_path):
    from budget.store.sqlite import file_uri

    file = tmp_path / "λ 100%?#.db"
    unc = PureWindowsPath(f"/{file}")  # its server is the first folder, so on POSIX it still means that local file
    assert unc.drive.startswith("\\\\")
    with closing(sqlite3.connect(f"{file_uri(unc)}?mode=rwc", uri=True)) as connection:
        connection.execute("CREATE TABLE t (x)")
    assert file.stat().st_size > 0
    assert file_uri(PureWindowsPath(r"C:\My work\b.db")) == "file:///C:/My%20work/b.db"


@pytest.mark.parametrize(
    "damage",
    [
        "UPDATE array_chunks SET data = zeroblob(length(data))",
        "UPDATE versions SET content = replace(content, 'Controls', 'Optics')",
        "UPDATE tolerances SET sigma_pm = round(sigma_pm, 12)",
    ],
)
def test_a_damaged_history_is_not_copied(cli, url, toy_budget, damage):
    tamper(url, damage)
    cli.refused("db", "copy", "backup.db", saying="to be copied is damaged")
    assert not Path("backup.db").exists()


@pytest.mark.parametrize(
    ("table", "change"),
    [("runs", "mean := NEW.mean::real"), ("entries", "author := 'x'"), ("array_chunks", "data := NEW.data || 'x'")],
)
def test_a_copy_that_the_target_alters_is_not_kept(cli, toy_budget, server, monkeypatch, table, change):
    migrate = budget.store.copying.migrate

    def with_a_trigger(connection, **options):
        migrate(connection, **options)
        body = f"BEGIN NEW.{change}; RETURN NEW; END"
        connection.exec_driver_sql(f"CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $${body}$$")
        connection.exec_driver_sql(f"CREATE TRIGGER t BEFORE INSERT ON {table} FOR EACH ROW EXECUTE FUNCTION f()")

    monkeypatch.setattr(budget.store.copying, "migrate", with_a_trigger)
    target = Cli(server.new_database())
    cli.refused("db", "copy", target.url, saying="check the target")
    target.refused("log", saying="no budget database")
