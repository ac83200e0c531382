"""Named, versioned things: designs, matrices, covariances, budgets and trades."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from sqlalchemy import Connection, Row, func, select

from budget.errors import BudgetError
from budget.model.records import Json
from budget.store.entries import array_hashes, iso
from budget.store.records import DAMAGED, digest
from budget.store.schema import entries, entry_arrays, names, version_parents, versions
from budget.text import check_name

if TYPE_CHECKING:
    from budget.store.blobs import Blob


_CHOICES = (
    "source_unit", "angle_unit", "surface", "amplitude_pm", "simulator", "rigid_body", "detrended", "factors",
    "repaired", "varied",
)  # fmt: skip
_IDS_PER_QUERY = 500
_PRINTED = ("ref", "kind", "name", "version", "sha256", "time", "author", "message", "summary", "created", "warnings")


@dataclass(frozen=True)
class Version:
    """One stored version of a design, matrix, covariance, loop, budget or trade; `kind` says which.

    `name` and `version`, a number from 1, make its reference `ref`, such as "narrow@2".
    `time` (ISO 8601, in UTC), `author` and `message` say when it was stored, by whom and why.
    `summary` describes it in a line, `content` defines it as JSON, and `details` says how it was made.
    `sha256` is the hash of its kind, content and arrays, and of the versions that it was made from.
    """

    kind: str
    name: str
    version: int
    sha256: str
    time: str
    author: str
    message: str
    summary: str
    content: Json = field(repr=False)
    details: Json = field(repr=False)
    arrays: dict[str, str] = field(repr=False)  # hashes by role
    id: int = field(repr=False)
    # By the call that returned it; False where identical content was already there.
    created: bool = field(default=False, compare=False)

    @property
    def ref(self) -> str:
        return f"{self.name}@{self.version}"

    @property
    def warnings(self) -> list[str]:
        return list(self.details.get("warnings", []))

    @property
    def making(self) -> str:
        """The method and the choices that it was made with, in a line."""
        method = self.content.get("method") or self.details.get("method")
        choices = self.details.get("parameters", {}) | {key: self.details.get(key) for key in _CHOICES}
        phrases = (key if value is True else f"{key} {value}" for key, value in choices.items() if value)
        return ", ".join(filter(None, (method, *phrases)))

    def as_json(self) -> Json:
        """What `--json` prints."""
        return self.details | self.content | {key: getattr(self, key) for key in _PRINTED}


@dataclass(frozen=True)
class Draft:
    """A version that is ready to be stored."""

    kind: str
    summary: str
    content: Json
    details: Json = field(default_factory=dict)
    arrays: Mapping[str, "Blob"] = field(default_factory=dict)
    parents: Mapping[str, Version] = field(default_factory=dict)
    recipe: str | None = None  # a hash of all that it was computed from, by which it can be reused


def content_hash(kind: str, content: Json, arrays: Mapping[str, str], parents: Mapping[str, Version]) -> str:
    return digest([kind, content, dict(arrays), {role: parent.sha256 for role, parent in parents.items()}])


def matches_hash(version: Version, parents: Mapping[str, Version]) -> bool:
    return content_hash(version.kind, version.content, version.arrays, parents) == version.sha256


def columns_match_content(connection: Connection, version: Version) -> bool:
    """The columns that repeat parts of the content for queries are under no hash."""
    row = connection.execute(select(versions.c.size, versions.c.floor).where(versions.c.id == version.id)).one()
    return row._asdict() == queried_columns(version.content)


def queried_columns(content: Json) -> Json:
    return {"size": content.get("size"), "floor": content.get("floor")}


_WITH_ENTRY = select(
    versions, entries.c.kind, entries.c.time, entries.c.author, entries.c.message, entries.c.summary
).join(entries, entries.c.id == versions.c.id)


def _version(row: Row[Any], arrays: dict[str, str]) -> Version:
    return Version(
        kind=row.kind,
        name=row.name,
        version=row.version,
        sha256=row.sha256,
        time=iso(row.time),
        author=row.author,
        message=row.message,
        summary=row.summary,
        content=stored_json(row.content),
        details=stored_json(row.details),
        arrays=arrays,
        id=row.id,
    )


def _select(connection: Connection, *conditions: Any) -> Version | None:
    """The newest version that meets the conditions."""
    row = connection.execute(_WITH_ENTRY.where(*conditions).order_by(versions.c.id.desc()).limit(1)).first()
    return None if row is None else _version(row, array_hashes(connection, row.id))


def linked_versions(connection: Connection, ids_by_role: Mapping[str, int]) -> dict[str, Version]:
    """In few queries, since a budget can have thousands of inputs."""
    ids = sorted(set(ids_by_role.values()))
    by_id = {}
    for start in range(0, len(ids), _IDS_PER_QUERY):
        batch = ids[start : start + _IDS_PER_QUERY]
        arrays: dict[int, dict[str, str]] = {version_id: {} for version_id in batch}
        for held in connection.execute(select(entry_arrays).where(entry_arrays.c.entry_id.in_(batch))):
            arrays[held.entry_id][held.role] = held.sha256
        for row in connection.execute(_WITH_ENTRY.where(versions.c.id.in_(batch))):
            by_id[row.id] = _version(row, arrays[row.id])
    return {role: by_id.get(each) or version_by_id(connection, each) for role, each in ids_by_role.items()}


def stored_json(text: str) -> Json:
    try:
        return dict(json.loads(text))
    except (ValueError, TypeError):
        raise BudgetError(*DAMAGED) from None


def version_by_id(connection: Connection, version_id: int) -> Version:
    version = _select(connection, versions.c.id == version_id)
    if version is None:
        raise BudgetError(f"The stored version {version_id} is missing.", "Restore the database from a backup.")
    return version


def find_version(connection: Connection, name: str, number: int | None = None) -> Version | None:
    """Without a number, the newest."""
    if number is None:
        return _select(connection, versions.c.name == name)
    return _select(connection, versions.c.name == name, versions.c.version == number)


def find_by_recipe(connection: Connection, recipe: str) -> Version | None:
    return _select(connection, versions.c.recipe == recipe)


def newest_number(connection: Connection, name: str) -> int:
    return int(connection.scalar(select(func.max(versions.c.version)).where(versions.c.name == name)) or 0)


def names_of(connection: Connection, kind: str | None = None) -> list[str]:
    query = select(names.c.name)
    if kind:
        query = query.where(names.c.kind == kind)
    return sorted(connection.scalars(query))


def ids_of_kind(connection: Connection, kind: str) -> list[int]:
    """Of all its versions, oldest first."""
    return list(connection.scalars(select(entries.c.id).where(entries.c.kind == kind).order_by(entries.c.id)))


def parents_of(connection: Connection, version: Version) -> dict[str, Version]:
    rows = connection.execute(select(version_parents).where(version_parents.c.version_id == version.id)).all()
    return linked_versions(connection, {row.role: row.parent_id for row in sorted(rows, key=lambda row: row.role)})


def require_name_free(connection: Connection, name: str, kind: str) -> None:
    taken = connection.scalar(select(names.c.kind).where(names.c.name == check_name(name)))
    if taken not in (None, kind):
        raise BudgetError(f"The name '{name}' belongs to a {taken}; names are unique across kinds.", "Choose another.")
