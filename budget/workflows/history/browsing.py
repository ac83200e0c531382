"""Listing the history, naming baselines in it, and one stored thing with what it came from and what uses it."""

from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from typing import TYPE_CHECKING

from sqlalchemy import Connection

from budget.errors import BudgetError, choose
from budget.model.records import Json
from budget.results.corrections import RULES
from budget.store.database import Database, reading, writing
from budget.store.entries import KINDS, Entry, EntryFilter, Stamp, list_entries, tags_by_entry
from budget.store.lineage import AncestorJson, UserJson, ancestor_json, ancestry, users
from budget.store.refs import resolve, set_tag
from budget.store.runs import Run, run_of_budget
from budget.store.versions import Version, parents_of
from budget.text import check_text

if TYPE_CHECKING:
    from budget.results.assessment import Assessment

_DATE_CHARACTERS = len("2030-01-31")


def moment(value: str | date | None, end_of_day: bool = False) -> datetime | None:
    """A date or a time as naive UTC. With `end_of_day`, the first moment after it."""
    if value is None:
        return None
    text = value if isinstance(value, str) else value.isoformat()
    try:
        time = datetime.fromisoformat(text.strip())
        if end_of_day:
            is_whole_day = len(text.strip()) <= _DATE_CHARACTERS
            time += timedelta(days=1) if is_whole_day else timedelta(seconds=1)
        return time.astimezone(UTC).replace(tzinfo=None) if time.tzinfo else time
    except (ValueError, OverflowError):
        raise BudgetError(f"'{text}' is not a date.", "Write it like 2030-01-31 or 2030-01-31T12:00, in UTC.") from None


def require_limit(limit: int) -> None:
    if not 0 <= limit < 2**31:
        raise BudgetError(f"The limit {limit} is out of range.", "Give a number of rows, or 0 for all.")


def rows_to_fetch(limit: int) -> int | None:
    """One beyond the limit, which tells whether it cut anything off. None, for a limit of 0, is all."""
    return limit + 1 if limit else None


@dataclass(frozen=True)
class Shown:
    """One stored thing, what it came from, and what uses it.

    `thing` is the version or the run, and `tags` are the labels that mark it.
    `run` is the run itself, or the one stored with a budget; None for anything else.
    `came_from` lists the versions that it was made from, each with `ref`, `kind`, `role` and `sha256`.
    `used_by` lists what depends on it, as `ref`, `kind` and `summary`; `more_users` says that the limit cut that short.
    """

    thing: Version | Run
    run: Run | None
    tags: list[str]
    came_from: list[AncestorJson]
    used_by: list[UserJson]
    more_users: bool
    superseded: list[str] = field(default_factory=list)  # warnings that today's rules would change the run
    assessment: "Assessment | None" = field(default=None, kw_only=True, repr=False, compare=False)  # of a budget

    def as_json(self) -> Json:
        """What `--json` prints."""
        data = self.thing.as_json()
        if self.run and self.run is not self.thing:
            of_run = self.run.as_json()
            as_computed = {key: of_run[key] for key in ("terms", "cases", "unit")}
            data = of_run | data | as_computed
        data.pop("created", None)
        return data | {
            **(self.assessment.as_json() if self.assessment else {}),
            "tags": self.tags,
            "came_from": self.came_from,
            "used_by": self.used_by,
            "more_users": self.more_users,
            "superseded": self.superseded,
        }


def _run_of(connection: Connection, thing: Version | Run) -> Run | None:
    if isinstance(thing, Run):
        return thing
    return run_of_budget(connection, thing) if thing.kind == "budget" else None


def _came_from(connection: Connection, thing: Version | Run) -> list[AncestorJson]:
    inputs = thing.inputs if isinstance(thing, Run) else parents_of(connection, thing)
    # The budget goes last, or the other inputs would be listed as its parents and not as the run's.
    roles = sorted(inputs, key=lambda role: role == "budget")
    return [ancestor_json(ancestor) for ancestor in ancestry(connection, [(role, inputs[role]) for role in roles])]


def show(db: Database, ref: str | int, *, limit: int = 20) -> Shown:
    """Look up one stored thing, what it came from, and what uses it.

    `ref` is a version or a run in the database `db`, such as "narrow@2" or 12.
    `limit` is the most things that use it to list; 0 gives all.

    Returns a `Shown`.
    """
    require_limit(limit)
    with reading(db) as connection:
        thing = resolve(connection, ref)
        run = _run_of(connection, thing)
        came_from = _came_from(connection, thing)
        used_by = users(connection, thing, rows_to_fetch(limit))
        tags = tags_by_entry(connection).get(thing.id, [])
    from budget.workflows.integrity.superseding import review  # a listing needs none of it

    reviewed = review(db, run) if run and (run.kind == "budget" or run.rules < RULES) else None
    return Shown(
        thing=thing,
        run=run,
        tags=tags,
        came_from=came_from,
        used_by=used_by[: limit or None],
        more_users=0 < limit < len(used_by),
        superseded=reviewed.warnings if reviewed else [],
        assessment=reviewed.assessment if reviewed and reviewed.run.kind == "budget" else None,
    )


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
    """List the history of the database `db`.

    `ref` keeps to one version or run; a bare name gives all its versions.
    `kind` keeps to "design", "matrix", "covariance", "loop", "budget", "trade", "run", "export" or "tag".
    `author` keeps to what one person stored.
    `since` and `until` are dates or times, such as "2030-01-31", in UTC unless they say otherwise. Both are included.
    `tag` keeps to what that label has ever marked, and each time that it was set.
    `limit` is the most entries to list; 0 gives all.

    Returns a list of `Entry`, newest first.
    """
    if kind:
        kind = choose("covariance" if kind == "cov" else kind, KINDS, "kind")
    if author:
        author = check_text(author, "author")
    with reading(db) as connection:
        thing = None if ref is None else resolve(connection, ref)
        name = thing.name if isinstance(thing, Version) and thing.name == ref else None
        start = moment(since)
        end = moment(until, end_of_day=True)
        require_limit(limit)
        wanted = EntryFilter(
            kind=kind,
            author=author,
            name=name,
            entry_id=thing.id if thing and name is None else None,
            since=start,
            before=end,
            tag=check_text(tag, "tag") if tag else None,
        )
        return list_entries(connection, wanted, limit)


@dataclass(frozen=True)
class Tagged:
    """A baseline that was named: the label `tag` now marks the version or run `ref`.

    `created` is False where the tag was already there.
    `moved_from` is what it marked before, if anything.
    """

    ref: str
    tag: str
    created: bool
    moved_from: str | None


def tag(db: Database, ref: str | int, label: str, *, message: str = "") -> Tagged:
    """Name a baseline. `NAME@LABEL`, or for a run `run@LABEL`, then works wherever its number does.

    `ref` is the version or the run in the database `db`.
    `label` is the baseline's name, such as "PDR". If it marks another version of that name, or another run, it moves.
    `message` is a note for the history.

    Returns a `Tagged`.
    """
    stamp = Stamp(db.author, message)
    with reading(db) as connection:
        target = resolve(connection, ref)
    with writing(db) as connection:
        change = set_tag(connection, stamp, target, label)
    return Tagged(target.ref, label, change.created, change.moved_from)
