"""What `NAME`, `NAME@3`, `NAME@PDR`, `PDR`, `run@12` and `12` refer to."""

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


def resolve(connection: Connection, ref: str | int, kind: str | None = None, check: bool = True) -> Version | Run:
    """`kind` only helps to choose among tags and suggestions; the callers below enforce it."""
    text = check_text(str(ref), "reference").strip()
    if "://" in text:  # a URL in the wrong place; the messages below would quote it up to the '@'
        text = without_passwords(text)
    name, marked, mark = ("run", "@", text) if text.isdecimal() else text.partition("@")
    number = int(mark[:18]) if mark.isdecimal() else None
    if name == "run" and number is not None:
        return load_run(connection, number, check)
    newest = find_version(connection, name)
    if newest is None and name != "run":
        candidates = (
            [] if marked else [_by_entry(connection, entry, check) for entry in _tagged(connection, name).values()]
        )
        fitting = [each for each in candidates if kind in (None, "run" if isinstance(each, Run) else each.kind)]
        if len(fitting or candidates) > 1:
            choices = listing(f"{each.ref.partition('@')[0]}@{name}" for each in fitting or candidates)
            raise BudgetError(f"The tag '{name}' marks several things.", f"Say which: {choices}.")
        if candidates:
            return (fitting or candidates)[0]
        wanted = None if kind == "run" else kind
        raise BudgetError(
            f"There is no {wanted or 'run or name'} '{name}'.", suggest(name, names_of(connection, wanted))
        )
    if newest and not marked:
        return newest
    if number is not None:
        if found := number < 2**31 and find_version(connection, name, number):
            return found
        raise BudgetError(
            f"'{name}' has no version {number}.", f"Its newest is {name}@{newest_number(connection, name)}."
        )
    if name in (tagged := _tagged(connection, mark)):
        return _by_entry(connection, tagged[name], check)
    labels = [row.label for row in connection.execute(current_tags().where(tags.c.name == name))]
    raise BudgetError(f"'{name}' has no tag '{mark}'.", suggest(mark, labels) if labels else f"Use a number: {name}@1.")


def resolve_version(connection: Connection, ref: str, kind: str) -> Version:
    found = resolve(connection, ref, kind)
    if isinstance(found, Run) or found.kind != kind:
        actual = "run" if isinstance(found, Run) else found.kind
        raise BudgetError(f"'{ref}' is a {actual}, not a {kind}.", suggest(ref, names_of(connection, kind)))
    return found


def as_run(connection: Connection, found: Version | Run) -> Run:
    """A budget stands for the run that was stored with it."""
    if isinstance(found, Run):
        return found
    if found.kind != "budget":
        raise BudgetError(f"'{found.ref}' is a {found.kind}, not a run or a budget.", "`budget log` lists the runs.")
    return run_of_budget(connection, found)


def set_tag(connection: Connection, stamp: Stamp, target: Version | Run, label: str) -> tuple[bool, str | None]:
    """Whether anything was stored, and what the tag marked before."""
    name = target.ref.partition("@")[0]
    before = _tagged(connection, check_name(label, "tag")).get(name)
    if before == target.id:
        return False, None
    previous = None if before is None else _by_entry(connection, before).ref
    summary = f"tag {label}" + (f", moved from {previous}" if previous else "")
    entry_id = add_entry(connection, stamp, "tag", target.ref, summary)
    connection.execute(insert(tags), {"id": entry_id, "label": label, "name": name, "entry_id": target.id})
    return True, previous
