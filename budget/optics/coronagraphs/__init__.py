"""One class per coronagraph, each in a file of its own. A new file here is found without being listed anywhere."""

import importlib
import pkgutil
from dataclasses import MISSING, fields
from functools import cache

from budget.errors import BudgetError, choose
from budget.model.records import Json
from budget.optics.coronagraphs.base import Coronagraph
from budget.specs.design import plain_word
from budget.specs.fields import missing_key, require_keys, unknown_key


@cache
def coronagraphs() -> dict[str, type[Coronagraph]]:
    """Every class, by the name that a design file gives as `type`."""
    classes = {}
    for file in pkgutil.iter_modules(__path__):
        module = importlib.import_module(f"{__name__}.{file.name}")
        for member in vars(module).values():
            if isinstance(member, type) and issubclass(member, Coronagraph) and "name" in vars(member):
                classes[member.name] = member
    return classes


def _class_named(name: object) -> type[Coronagraph]:
    word = plain_word(name)
    for kind in coronagraphs().values():
        if word in kind.aliases:
            return kind
    return coronagraphs()[choose(word, coronagraphs(), "coronagraph type")]


def class_for(table: Json) -> type[Coronagraph]:
    """The class that a design file's `[coronagraph]` table asks for. A key that no class has is refused."""
    known = list(dict.fromkeys(key for kind in coronagraphs().values() for key in kind.keys()))  # noqa: SIM118
    for key in table:
        if key not in known:
            raise unknown_key(f"coronagraph.{key}", known)
    if "type" not in table:
        raise missing_key("coronagraph.type")
    try:
        kind = _class_named(table["type"])
    except BudgetError as error:
        raise error.within("coronagraph.type") from None
    return kind


def require_keys_of(kind: type[Coronagraph], given: set[str]) -> None:
    needed = {field.name for field in fields(kind) if field.default is MISSING}
    require_keys(given, needed, set(kind.keys()), f"coronagraph: The {kind.name} coronagraph")
