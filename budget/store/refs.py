"""What `NAME`, `NAME@3`, `NAME@PDR`, `PDR`, `run@12` and `12` refer to."""

from typing import NamedTuple

from sqlalchemy import Connection, insert, select

from budget.errors import BudgetError, listing, suggest
from budget.store.entries import Stamp, add_entry, current_tags
from budget.store.runs import Run, load_run, run_of_budget
from budget.store.schema import runs, tags
from budget.store.versions import Version, find_version, names_of, newest_number, version_by_id
from budget.text import check_name, check_text, without_passwords


def _by_entry(connection: Connection, entry_id: int, check: bool = True) -> Version | Run:
    number = connection.scalar(select(runs.c.id).where(runs.c.entry_id == entry_id))
    return version_by_id(connection, entry_id) if number is None else load_run(connection, number, check)


def _tagged(connection: Connection, label: str) -> dict[str, int]:
    """The entry that a tag marks under each name."""
    return {row.name: row.entry_id for row in connection.execute(current_tags().where(tags.c.label == label))}


def _name_of(thing: Version | Run) -> str:
    return thing.ref.partition("@")[0]


def kind_of_thing(thing: Version | Run) -> str:
    """A run's own `kind` says what it computed."""
    return "run" if isinstance(thing, Run) else thing.kind


def _by_bare_tag(connection: Connection, label: str, kind: str | None, check: bool) -> Version | Run | None:
    """What a tag marks, under whichever name. Things of the wanted kind go first."""
    marked = [_by_entry(connection, entry_id, check) for entry_id in _tagged(connection, label).values()]
    candidates = [thing for thing in marked if kind in (None, kind_of_thing(thing))] or marked
    if len(candidates) > 1:
        choices = listing(f"{_name_of(thing)}@{label}" for thing in candidates)
        raise BudgetError(f"The tag '{label}' marks several things.", f"Say which: {choices}.")
    return candidates[0] if candidates else None


def _by_number(connection: Connection, name: str, number: int) -> Version:
    version = find_version(connection, name, number) if number < 2**31 else None
    if version is None:
        newest = newest_number(connection, name)
        raise BudgetError(f"'{name}' has no version {number}.", f"Its newest is {name}@{newest}.")
    return version


def _by_tag(connection: Connection, name: str, label: str, check: bool) -> Version | Run:
    entry_id = _tagged(connection, label).get(name)
    if entry_id is None:
        labels = [row.label for row in connection.execute(current_tags().where(tags.c.name == name))]
        cure = suggest(label, labels) if labels else f"Use a number: {name}@1."
        if elsewhere := _tagged(connection, label):
            cure = f"It marks {listing(f'{other}@{label}' for other in elsewhere)}."
        raise BudgetError(f"'{name}' has no tag '{label}'.", cure)
    return _by_entry(connection, entry_id, check)


def _unknown_name(connection: Connection, name: str, kind: str | None) -> BudgetError:
    wanted = None if kind == "run" else kind
    return BudgetError(f"There is no {wanted or 'run or name'} '{name}'.", suggest(name, names_of(connection, wanted)))


def _spelled_out(ref: str | int) -> str:
    """A bare number is a run's."""
    text = check_text(str(ref), "reference").strip()
    if "://" in text:  # a URL in the wrong place; a refusal would quote it up to the '@'
        text = without_passwords(text)
    return f"run@{text}" if text.isdecimal() else text


def resolve(connection: Connection, ref: str | int, kind: str | None = None, check: bool = True) -> Version | Run:
    """`kind` only helps to choose among tags and suggestions; the callers below enforce it."""
    name, at_sign, suffix = _spelled_out(ref).partition("@")
    number = int(suffix[:18]) if suffix.isdecimal() else None
    if name == "run" and number is not None:
        return load_run(connection, number, check)
    newest = find_version(connection, name)
    if newest is None and name != "run":
        tagged = None if at_sign else _by_bare_tag(connection, name, kind, check)
        if tagged is None:
            raise _unknown_name(connection, name, kind)
        return tagged
    if newest and not at_sign:
        return newest
    if number is not None:
        return _by_number(connection, name, number)
    return _by_tag(connection, name, suffix, check)


def resolve_version(connection: Connection, ref: str, kind: str) -> Version:
    thing = resolve(connection, ref, kind)
    if isinstance(thing, Run) or thing.kind != kind:
        cure = suggest(ref, names_of(connection, kind))
        raise BudgetError(f"'{ref}' is a {kind_of_thing(thing)}, not a {kind}.", cure)
    return thing


def as_run(connection: Connection, thing: Version | Run) -> Run:
    """A budget stands for the run that was stored with it."""
    if isinstance(thing, Run):
        return thing
    if thing.kind != "budget":
        raise BudgetError(f"'{thing.ref}' is a {thing.kind}, not a run or a budget.", "`budget log` lists the runs.")
    return run_of_budget(connection, thing)


class TagChange(NamedTuple):
    created: bool  # False where the tag was there already
    moved_from: str | None  # what it marked before


def set_tag(connection: Connection, stamp: Stamp, target: Version | Run, label: str) -> TagChange:
    name = _name_of(target)
    marked_id = _tagged(connection, check_name(label, "tag")).get(name)
    if marked_id == target.id:
        return TagChange(created=False, moved_from=None)
    moved_from = None if marked_id is None else _by_entry(connection, marked_id).ref
    summary = f"tag {label}" + (f", moved from {moved_from}" if moved_from else "")
    entry_id = add_entry(connection, stamp, "tag", target.ref, summary)
    connection.execute(insert(tags), {"id": entry_id, "label": label, "name": name, "entry_id": target.id})
    return TagChange(created=True, moved_from=moved_from)
