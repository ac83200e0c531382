"""One stored thing, what it came from, and what uses it."""

import budget
from budget.cli.output import facts, say
from budget.cli.views.runs import print_run
from budget.store.contents import description_of
from budget.store.remarks import remarks_of
from budget.store.runs import Run
from budget.store.versions import Version


def _stamp_facts(shown: "budget.Shown") -> list[tuple[str, object]]:
    thing = shown.thing
    return [
        ("By", f"{thing.author}, {thing.time}"),
        ("Message", thing.message),
        ("Tags", ", ".join(shown.tags)),
        ("SHA-256", thing.sha256),
    ]


def _version_facts(version: Version) -> list[tuple[str, object]]:
    remarks = remarks_of(version)
    return [
        ("Description", description_of(version)),
        ("Made by", version.making),
        ("Throughput", remarks.throughput),
        ("Notes", "\n".join(remarks.notes)),
        ("Files", "\n".join(f"{source.file} ({source.sha256[:12]})" for source in remarks.sources.values())),
    ]


def _software_text(run: Run) -> str:
    return ", ".join(f"{name} {version}" for name, version in run.software.items())


def _print_lineage(shown: "budget.Shown") -> None:
    if shown.came_from:
        say("\nCame from:")
    for ancestor in shown.came_from:
        indent = "  " * ancestor["depth"]
        say(f"  {indent}{ancestor['ref']} ({ancestor['role']}, {ancestor['sha256'][:12]})", indent="      ")
    if shown.used_by:
        say("\nUsed by:")
    for user in shown.used_by:
        say(f"  {user['ref']} ({user['kind']}): {user['summary']}", indent="      ")
    if shown.more_users:
        say("  and more; --all lists them")


def print_shown(shown: "budget.Shown", list_all: bool) -> None:
    thing = shown.thing
    if isinstance(thing, Version):
        say(f"{thing.ref}: {thing.kind}, {thing.summary}")
        facts([*_stamp_facts(shown), *_version_facts(thing)])
    else:
        print_run(thing, list_all)
        say()
        facts([*_stamp_facts(shown), ("Software", _software_text(thing))])
    if shown.run and shown.run is not thing:
        say()
        print_run(shown.run, list_all)
    _print_lineage(shown)
