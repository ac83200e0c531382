"""Drivers' errors, as plain messages."""

from budget.errors import BudgetError
from budget.store.location import Location

_FULL = ("has no room left", "Free some space and repeat the command; nothing was stored.")
_READ_ONLY = ("cannot be written to", "Get write permission (for a file, on its folder too), or work on a copy.")
_DAMAGED = ("is damaged", "Restore it from a backup; `budget verify` checks one.")
_DOWN = ("cannot be reached", "Check that the server runs, and the URL and password; then repeat the command.")
_LOCKED = ("stayed locked by another program", "Close that program, and repeat the command.")
_UNKNOWN = ("reported an error", "Nothing was stored. If it persists, run `budget verify`.")
_BY_CODE = {
    "SQLITE_FULL": _FULL,
    "SQLITE_IOERR": ("could not be read or written", "Check the disk's free space and health; nothing was stored."),
    "SQLITE_READONLY": _READ_ONLY,
    "SQLITE_CANTOPEN": ("cannot be opened", "Check the path, and the permissions of the file and its folder."),
    "SQLITE_NOTADB": ("is not a pastis-budget database, or is damaged", "Point --db at another file."),
    "SQLITE_CORRUPT": _DAMAGED,
    "SQLITE_BUSY": _LOCKED,
    "55P03": _LOCKED,
    "57014": ("cancelled a statement", "Repeat the command, or ask for a longer statement_timeout."),
    "3F000": ("has no schema on this role's search_path", "Create one, or correct the search_path."),
    "53100": _FULL,
    "25006": _READ_ONLY,
    "42501": ("refuses this role", "Ask its owner for SELECT, and to write also INSERT, on its tables."),
    "57P": _DOWN,
    "08": _DOWN,
    "XX": _DAMAGED,
}


def explain(error: BaseException | None, location: Location) -> BudgetError:
    code = getattr(error, "sqlite_errorname", None) or getattr(error, "sqlstate", None)
    if code is None:  # the server never answered
        code = "SQLITE_CORRUPT" if location.path else "08"
    explanations = (explanation for prefix, explanation in _BY_CODE.items() if code.startswith(prefix))
    state, cure = next(explanations, _UNKNOWN)
    detail = location.scrub(str(error).strip().partition("\n")[0])
    return BudgetError(f"The database {location} {state} ({detail}).", cure)
