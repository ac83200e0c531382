"""A private PostgreSQL server and pooler on Unix sockets, for tests and benchmarks."""

import glob
import os
import shutil
import subprocess
import tempfile
import time
import uuid
from pathlib import Path
from urllib.parse import urlsplit


def find_binaries() -> Path | None:
    found = shutil.which("initdb") or max(glob.glob("/usr/lib/postgresql/*/bin/initdb"), default=None)
    return Path(found).resolve().parent if found else None


def find_pgbouncer() -> str | None:
    return shutil.which("pgbouncer") or shutil.which("pgbouncer", path="/usr/sbin")


def _name_in(url: str) -> str:
    return urlsplit(url).path.removeprefix("/")


class Server:
    def __init__(self, binaries: Path) -> None:
        self.binaries, self.folder = binaries, Path(tempfile.mkdtemp(prefix="budget-pg-"))
        self._user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        if self._user:
            shutil.chown(self.folder, self._user)
        self._run("initdb", "-D", "data", "-U", "owner", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        (self.folder / "data" / "pg_hba.conf").write_text("local all owner trust\nlocal all all scram-sha-256\n")
        options = f"-k {self.folder} -c listen_addresses='' -c fsync=off"
        self._run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start")

    def _run(self, program: str, *arguments: str) -> None:
        command = [str(self.binaries / program), *arguments]
        subprocess.run(command, cwd=self.folder, user=self._user, check=True, capture_output=True)

    def client(self, program: str, *arguments: str) -> str:
        command = [str(self.binaries / program), *arguments]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    def url(self, database: str, login: str = "owner") -> str:
        return f"postgresql://{login}@/{database}?host={self.folder}"

    def _execute(self, statement: str) -> None:
        import psycopg

        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def new_database(self, copy_of: str | None = None) -> str:
        name = f"test_{uuid.uuid4().hex}"
        self._execute(f"CREATE DATABASE {name} TEMPLATE {_name_in(copy_of) if copy_of else 'template1'}")
        return self.url(name)

    def replace_database(self, url: str, copy_of: str) -> None:
        self.drop_database(url)
        self._execute(f"CREATE DATABASE {_name_in(url)} TEMPLATE {_name_in(copy_of)}")

    def drop_database(self, url: str) -> None:
        self._execute(f"DROP DATABASE {_name_in(url)} WITH (FORCE)")

    def stop(self) -> None:
        self._run("pg_ctl", "-D", "data", "-m", "immediate", "stop")
        shutil.rmtree(self.folder)


class Pooler:
    """PgBouncer in transaction mode. Each database has one server session, so all of its clients share that."""

    PORT = 6432  # only part of the socket's name

    def __init__(self, program: str, server: Server) -> None:
        self._folder = server.folder
        (self._folder / "users.txt").write_text('"owner" ""\n')
        (self._folder / "pgbouncer.ini").write_text(
            f"[databases]\n* = host={self._folder}\n[pgbouncer]\nunix_socket_dir = {self._folder}\n"
            f"listen_port = {self.PORT}\nauth_type = trust\nauth_file = users.txt\n"
            "pool_mode = transaction\ndefault_pool_size = 1\n"
        )
        self._process = subprocess.Popen([program, "-q", "pgbouncer.ini"], cwd=self._folder, user=server._user)
        while not (self._folder / f".s.PGSQL.{self.PORT}").exists():
            if self._process.poll() is not None:
                raise RuntimeError("PgBouncer did not start")
            time.sleep(0.01)

    def url(self, direct: str) -> str:
        return f"{direct}&port={self.PORT}"

    def stop(self) -> None:
        self._process.kill()
        self._process.wait()
        (self._folder / f".s.PGSQL.{self.PORT}").unlink()
