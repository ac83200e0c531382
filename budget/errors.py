"""The exceptions that users see, and the words for their cures."""

from collections.abc import Iterable


class BudgetError(ValueError):
    """Input that was refused.

    `cause` says what is wrong, and `cure` what to do about it.
    Nothing was stored, except the parts of a trade that had already finished, or where the cause says that this is
    not known.
    """

    def __init__(self, cause: str, cure: str) -> None:
        super().__init__(cause, cure)
        self.cause = cause
        self.cure = cure

    def __str__(self) -> str:
        return f"{self.cause} {self.cure}"

    def within(self, place: str) -> "BudgetError":
        """The same refusal, with the `place` where it arose, such as a file's name, in front of its cause."""
        return type(self)(f"{place}: {self.cause}", self.cure)


class UnknownOutcomeError(BudgetError):
    """The connection was lost during a commit, and the database could not be asked whether that took effect."""


def listing(items: Iterable[object], most: int = 8) -> str:
    """A comma-separated list that is cut short when it would swamp a message."""
    words = [str(item) for item in items]
    shown = ", ".join(words[:most])
    if len(words) > most:
        return f"{shown} and {len(words) - most} more"
    return shown


def suggest(word: str, known: Iterable[str]) -> str:
    """A cure for an unknown word: the nearest known one, or else the choices."""
    from difflib import get_close_matches

    spellings = {choice.casefold(): choice for choice in known}
    nearest = get_close_matches(word.casefold(), spellings, n=1)
    if nearest:
        return f"Did you mean '{spellings[nearest[0]]}'?"
    if spellings:
        return f"Choose from: {listing(spellings.values(), 14)}."
    return "There are none yet; add one first."


def choose(word: str, known: Iterable[str], what: str) -> str:
    """`word` as one of the `known` choices, whatever its case."""
    choices = list(known)
    folded = word.strip().casefold().replace("_", "-")
    if folded not in choices:
        raise BudgetError(f"'{word}' is not a known {what}.", suggest(word, choices))
    return folded
