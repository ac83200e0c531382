import gc
import json
import os
import shutil
import subprocess
from pathlib import Path

# Test processes run side by side, and threaded libraries would have them fight for the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")
os.environ.setdefault("NUMEXPR_NUM_THREADS", "1")

import numpy as np
import pytest

import budget

pytest.register_assert_rewrite("tests.helpers", "tests.support")

from tests import helpers, postgres  # noqa: E402
from tests.support import stability  # noqa: E402
from tests.support.schemas import migrate_by_copy  # noqa: E402
from tests.support.snapshots import Snapshots, prepared  # noqa: E402

_REFERENCE = Path(os.environ.get("BUDGET_REFERENCE_DATA", helpers.ROOT.parent / "shared" / "reference")).absolute()


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BUDGET_AUTHOR", "tester")
    for name in ("BUDGET_DB", "COLUMNS"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture(autouse=True)
def _quick_schema(request, monkeypatch):
    """The store's own tests, and every process that a test starts, run the migrations themselves."""
    if request.path.parent.name != "store":
        monkeypatch.setattr("budget.store.migrate.migrate", migrate_by_copy)


@pytest.fixture(scope="session")
def reference():
    if not (_REFERENCE / "expected.json").is_file():
        helpers.unavailable("the reference data is absent; set BUDGET_REFERENCE_DATA")
    return _REFERENCE


@pytest.fixture(scope="session")
def cases(reference):
    return reference.parent / "cases"


@pytest.fixture(scope="session")
def expected(reference):
    return json.loads((reference / "expected.json").read_text())


@pytest.fixture(scope="session")
def server():
    binaries = postgres.find_binaries()
    if binaries is None:
        helpers.unavailable("PostgreSQL is not installed")
    running = postgres.Server(binaries)
    yield running
    running.stop()


@pytest.fixture
def url(request, tmp_path):
    """SQLite, or for a test marked `both_databases` each kind in turn."""
    if getattr(request, "param", "sqlite") == "postgres":
        server = request.getfixturevalue("server")
        url = server.new_database()
        request.addfinalizer(lambda: server.drop_database(url))
        return url
    return str(tmp_path / "test.db")


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("both_databases"):
        metafunc.parametrize("url", ["sqlite", "postgres"], indirect=True)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Slow tests start first, so that no core is left to finish one alone."""
    for item in items:
        on_postgres = hasattr(item, "callspec") and item.callspec.params.get("url") == "postgres"
        if on_postgres or {"server", "libreoffice"}.intersection(item.fixturenames):
            item.add_marker("other_programs")
    items.sort(key=lambda item: item.get_closest_marker("slow") is None)


def pytest_collection_finish():
    gc.freeze()  # what has been imported is never garbage, so no collection need visit it
    gc.set_threshold(20_000)  # and collecting less often saves a few per cent


@pytest.fixture(scope="session")
def snapshots(request, tmp_path_factory):
    return Snapshots(tmp_path_factory, lambda: request.getfixturevalue("server"))


@pytest.fixture
def db(url):
    return budget.Database(url)


@pytest.fixture
def cli(url):
    return helpers.Cli(url)


@prepared
def toy(db):
    """Stores the matrix `m` of seven segments, and the covariances `noise` and `thermal`. Returns M per pm²."""
    matrix = helpers.random_psd(7, 2e-8)
    turns = np.arange(6) * np.pi / 3
    centres = helpers.save("centres.npy", np.vstack([[0, 0], np.column_stack([np.cos(turns), np.sin(turns)])]))
    file = helpers.save("m.npy", matrix)
    budget.import_matrix(db, "m", file, unit="nm", floor=helpers.FLOOR, centres=centres, centres_unit="m")
    budget.import_covariance(db, "noise", helpers.save("noise.npy", np.full(7, 12.0)), kind="sigmas", unit="pm")
    budget.import_covariance(db, "thermal", helpers.save("thermal.npy", helpers.random_psd(7, 20, 1)), unit="pm")
    return matrix * 1e-6


@pytest.fixture(scope="session")
def _narrow_database(tmp_path_factory):
    folder = tmp_path_factory.mktemp("narrow")
    db = budget.Database(folder / "narrow.db", author="tester")
    budget.write_starters(folder)
    budget.add_design(db, "narrow", folder / "design.toml")
    budget.build_matrix(db, "piston", design="narrow")
    return folder / "narrow.db"


@pytest.fixture
def narrow(_narrow_database, url):
    """Starts the database with the example design `narrow` and its matrix `piston`."""
    shutil.copy(_narrow_database, url)


@prepared
def toy_budget(db, toy):
    return budget.create_budget(db, "b", helpers.write("b.toml", helpers.BUDGET))


@prepared
def built(cli):
    """Stores the small design `d` with an ideal coronagraph, and its matrix `built`."""
    cli("design", "add", "d", helpers.small_design(coronagraph='type = "ideal"'))
    cli("matrix", "build", "built", "--design", "d")


@prepared
def imaged(db):
    """Stores the matrix `m` with its fields, and the covariances `drift`, `jitter` and `static`. Returns the fields."""
    fields = stability.random_fields()
    stability.import_fields(db, "m", fields, sampling=1)
    for name, factor in (("drift", stability.DRIFT), ("jitter", stability.JITTER), ("static", stability.STATIC)):
        stability.import_factor(db, name, factor)
    return fields


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Opens workbooks in LibreOffice, recalculates every formula, and saves them under `resaved/`."""
    program = shutil.which("soffice") or helpers.unavailable("LibreOffice is not installed")
    profile = tmp_path_factory.mktemp("libreoffice")
    (profile / "user").mkdir()
    (profile / "user" / "registrymodifications.xcu").write_text(
        '<oor:items xmlns:oor="http://openoffice.org/2001/registry">'
        '<item oor:path="/org.openoffice.Office.Calc/Formula/Load">'
        '<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>'
    )

    def resave(*files):
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
        subprocess.run([program, *options, "--outdir", "resaved", *files], check=True, capture_output=True, timeout=200)
        return [Path("resaved", file) for file in files]

    return resave
