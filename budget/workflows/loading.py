"""Stored things, ready to compute with."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.model.labelled import Covariance, PastisMatrix
from budget.optics.design import Design
from budget.optics.exact import Optics
from budget.optics.modes import LocalModes
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.designs import load_design
from budget.store.matrices import load_matrix, optics_of
from budget.store.refs import resolve_version
from budget.store.versions import Version

if TYPE_CHECKING:
    from budget.analysis.runs import Subject
    from budget.specs.loop import Loop


def fetch_design(db: Database, ref: str) -> tuple[Version, Design]:
    with reading(db) as connection:
        version = resolve_version(connection, ref, "design")
        return version, load_design(connection, version)


def fetch_modes(db: Database, matrix: Version) -> LocalModes | None:
    with reading(db) as connection:
        optics = optics_of(db, connection, matrix)
    return optics.modes if optics else None


@dataclass(frozen=True)
class Inputs:
    """A run's inputs."""

    matrix: PastisMatrix
    covariances: dict[str, Covariance]  # by role
    optics: Optics | None
    loops: "dict[str, Loop]"  # by role

    @property
    def covariance(self) -> Covariance | None:
        """That of an evaluation or an allocation."""
        return self.covariances.get("covariance")

    @property
    def subject(self) -> "Subject":
        from budget.analysis.runs import Subject  # a matrix build loads none of SciPy

        return Subject(self.matrix, self.optics, self.covariances.get("static"), self.loops.get("loop"))


def _loops(connection: Connection, versions: Mapping[str, Version]) -> "dict[str, Loop]":
    roles = [role for role, version in versions.items() if version.kind == "loop"]
    if not roles:
        return {}
    from budget.store.loops import load_loop  # few runs have one

    return {role: load_loop(connection, versions[role]) for role in roles}


def load_inputs(
    db: Database, connection: Connection, versions: Mapping[str, Version], with_fields: bool = False
) -> Inputs:
    loops = _loops(connection, versions)
    distinct = {version.id: version for version in versions.values() if version.kind == "covariance"}
    loaded = {key: load_covariance(connection, version, for_loop=bool(loops)) for key, version in distinct.items()}
    covariances = {role: loaded[version.id] for role, version in versions.items() if version.id in loaded}
    matrix = versions["matrix"]
    return Inputs(load_matrix(connection, matrix, with_fields), covariances, optics_of(db, connection, matrix), loops)


def resolve_run_inputs(connection: Connection, matrix: str, cov: str | None, static: str | None) -> dict[str, Version]:
    """By role."""
    inputs = {"matrix": resolve_version(connection, matrix, "matrix")}
    for role, ref in (("covariance", cov), ("static", static)):
        if ref is not None:
            inputs[role] = resolve_version(connection, ref, "covariance")
    return inputs
