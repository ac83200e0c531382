"""Reading and tagging the history."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from os import PathLike
from pathlib import Path

from budget.errors import BudgetError, choose
from budget.formats.output import require_suffix, write_whole
from budget.model.results import Json
from budget.store.database import Database, reading, writing
from budget.store.entries import KINDS, Entry, Stamp, list_entries, tags_by_entry
from budget.store.lineage import ancestry, users
from budget.store.refs import resolve, resolve_version, set_tag
from budget.store.runs import Run, run_of_budget
from budget.store.versions import Version, parents_of
from budget.text import check_text
from budget.workflows.integrity.superseding import supersession_warnings
from budget.workflows.outputs.files import Written


def moment(value: str | date | None, end_of_day: bool = False) -> datetime | None:
    """A date or a time as naive UTC. With `end_of_day`, the first moment after it."""
    if value is None:
        return None
    text = value if isinstance(value, str) else value.isoformat()
    try:
        found = datetime.fromisoformat(text.strip())
        if end_of_day:
            found += timedelta(days=1) if len(text.strip()) <= 10 else timedelta(seconds=1)
        return found.astimezone(UTC).replace(tzinfo=None) if found.tzinfo else found
    except (ValueError, OverflowError):
        raise BudgetError(f"'{text}' is not a date.", "Write it like 2030-01-31 or 2030-01-31T12:00, in UTC.") from None


def require_limit(limit: int) -> int:
    if not 0 <= limit < 2**31:
        raise BudgetError(f"The limit {limit} is out of range.", "Give a number of rows, or 0 for all.")
    return limit


def log(
    db: Database,
    ref: str | int | None = None,
    *,
    kind: str | None = None,
    author: str | None = None,
    since: str | date | None = None,
    until: str | date | None = None,
    tag: str | None = None,
    limit: int = 20,
) -> list[Entry]:
    """Entries, newest first; `limit=0` gives all. A name selects its versions; `until` includes its day."""
    equal: Json = {"kind": kind and choose("covariance" if kind == "cov" else kind, KINDS, "kind")}
    equal["author"] = author and check_text(author, "author")
    with reading(db) as connection:
        if ref is not None:
            found = resolve(connection, ref)
            equal |= {"name": ref} if isinstance(found, Version) and found.name == ref else {"id": found.id}
        window = moment(since), moment(until, end_of_day=True)
        return list_entries(connection, require_limit(limit), equal, *window, tag and check_text(tag, "tag"))


@dataclass(frozen=True)
class Shown:
    """A version or a run, with its lineage both ways. For a budget, `run` is the run stored with it."""

    thing: Version | Run
    run: Run | None
    tags: list[str]
    came_from: list[Json]
    used_by: list[Json]
    more_users: bool
    superseded: list[str] = field(default_factory=list)  # warnings that today's rules would change the run

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = self.thing.as_json()
        if self.run and self.run is not self.thing:
            computed = self.run.as_json()
            data = computed | data | {"terms": computed["terms"]}
        data.pop("created", None)
        return data | {key: getattr(self, key) for key in ("tags", "came_from", "used_by", "more_users", "superseded")}


def show(db: Database, ref: str | int, *, limit: int = 20) -> Shown:
    """Anything stored, what it came from, and up to `limit` things that use it."""
    require_limit(limit)
    with reading(db) as connection:
        thing = resolve(connection, ref)
        if isinstance(thing, Run):
            run: Run | None = thing
            roots = thing.inputs
        else:
            run, roots = (
                run_of_budget(connection, thing) if thing.kind == "budget" else None,
                parents_of(connection, thing),
            )
        came_from = [
            {
                "depth": depth,
                "role": role,
                "ref": v.ref,
                "kind": v.kind,
                "sha256": v.sha256,
                "sources": v.details.get("sources", {}),
            }
            for depth, role, v in ancestry(connection, sorted(roots.items(), key=lambda item: item[0] == "budget"))
        ]
        used_by = users(connection, thing, limit and limit + 1)
        labels = tags_by_entry(connection).get(thing.id, [])
    superseded = supersession_warnings(db, run) if run else []
    return Shown(thing, run, labels, came_from, used_by[: limit or None], 0 < limit < len(used_by), superseded)


@dataclass(frozen=True)
class Tagged:
    """`created` is False where the tag was already there; `moved_from` is what it marked before."""

    ref: str
    tag: str
    created: bool
    moved_from: str | None


def tag(db: Database, ref: str | int, label: str, *, message: str = "") -> Tagged:
    """Name a baseline. `NAME@LABEL` or `run@LABEL` then works wherever a version does."""
    stamp = Stamp(db.author, message)
    with reading(db) as connection:
        target = resolve(connection, ref)
    with writing(db) as connection:
        return Tagged(target.ref, label, *set_tag(connection, stamp, target, label))


def export_budget_file(db: Database, ref: str, file: str | PathLike[str], *, force: bool = False) -> Written:
    """Write a budget as TOML to edit. It records the version that it is based on, so that a stale edit is refused."""
    import tomli_w

    require_suffix(Path(file), (".toml",))
    with reading(db) as connection:
        version = resolve_version(connection, ref, "budget")
    terms = {name: {"share": term["share"], **term} for name, term in version.content["terms"]}
    write_whole(Path(file), tomli_w.dumps({"based_on": version.ref, **version.content, "terms": terms}).encode(), force)
    return Written(version.ref, Path(file))
