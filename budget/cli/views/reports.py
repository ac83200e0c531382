"""What a command stored or wrote, as text or as JSON."""

import budget
from budget.cli.output import emit, say, warn


def unchanged_text(version: "budget.Version") -> str:
    return f"Unchanged: identical to {version.ref}, so no new version was stored."


def report_stored(version: "budget.Version", as_json: bool) -> None:
    from budget.store.origins import remarks_of

    notes = remarks_of(version).notes

    def render() -> None:
        if version.created:
            say(f"Stored {version.kind} {version.ref}: {version.summary}")
        else:
            say(unchanged_text(version))
        for note in notes:
            say(f"  {note}", indent="  ")

    emit(as_json, version.as_json(), render, version.warnings)
    if as_json:
        warn(notes if version.created else [f"Identical to {version.ref}; no new version."], "Note")


def report_written(written: "budget.Written", as_json: bool) -> None:
    emit(as_json, vars(written), lambda: say(f"Wrote {written.path} from {written.ref}."), written.warnings)
