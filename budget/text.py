"""What users may type as a name or as free text, and how it is made safe to show."""

import re
import unicodedata

from budget import limits
from budget.errors import BudgetError

# Control characters, direction overrides, lone surrogates and non-characters: terminals obey them and XML cannot
# hold them.
_UNSAFE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# In both, the first group is what comes before the password: `://user:`, or `password=` with a quoted or bare value.
_URL_PASSWORD = r"(:/+[^\s/:@]*:)\S*(@)"
_KEYWORD_PASSWORD = r"(password\s*=\s*)('(\\.|[^'])*'?|(\\.|&(?!\w+=)|[^&\s])*)"
_LOOKS_ESCAPED = re.compile("_(?=x[0-9A-Fa-f]{1,4}_)")  # LibreOffice decodes short ones too


def check_text(text: str, what: str) -> str:
    """Free text, unchanged, if every database, terminal and spreadsheet can hold it as typed."""
    unsafe = _UNSAFE.search(text)
    if unsafe:
        raise BudgetError(f"The {what} holds the control character U+{ord(unsafe[0]):04X}.", "Remove it.")
    limits.require_at_most(len(text), limits.TEXT_CHARACTERS, f"characters in the {what}", "Shorten it.")
    return text


def check_name(name: str, what: str = "name") -> str:
    """A name or tag, unchanged, if it cannot be mistaken for a version or a run."""
    check_text(name, what)
    limits.require_at_most(len(name), limits.NAME_CHARACTERS, f"characters in the {what}", "Shorten it.")
    if not name or name != name.strip() or re.search("[\t\n]", name):
        raise BudgetError(f"The {what} {name!r} is empty, padded or spans lines.", "Type it on one line, unpadded.")
    if "@" in name:
        raise BudgetError(f"The {what} '{name}' holds '@', which marks a version.", "Choose one without '@'.")
    if name.isdecimal() or name == "run":
        raise BudgetError(f"The {what} '{name}' would read as a run or a version.", "Choose one with other letters.")
    return name


def printable(text: str) -> str:
    """Text from anywhere, with the characters that `check_text` refuses spelled out."""
    return _UNSAFE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


def escaped(text: str) -> str:
    """Text that a spreadsheet reads as given, even if it holds something like `_x1024_`."""
    return _LOOKS_ESCAPED.sub("_x005F_", text)


def _suits_file_names(character: str) -> bool:
    major_category = unicodedata.category(character)[0]
    return major_category in "LMN" or character in "._-"  # letters, marks and numbers, in any script


def file_stem(name: str) -> str:
    """A name as one harmless part of a file name, on any system."""
    dashed = "".join(character if _suits_file_names(character) else "-" for character in name)
    stem = re.sub("-+", "-", dashed).strip(".-")[:50]
    return stem or "budget"


def probability_text(probability: float) -> str:
    """A percentage that is never rounded up to a certainty."""
    if 0.99995 <= probability < 1:
        return "over 99.99%"
    return f"{probability:.2%}"


def without_passwords(text: str) -> str:
    """Any text, with the passwords of the URLs and connection strings in it starred out."""
    text = re.sub(_URL_PASSWORD, r"\1***\2", text)
    return re.sub(_KEYWORD_PASSWORD, r"\1***", text, flags=re.IGNORECASE)


def shown(value: object, form: str = ".4g") -> str:
    if value is None:
        return "-"
    return format(value, form) if isinstance(value, float) else str(value)


def percent(fraction: float | None, sign: str = "+") -> str:
    if fraction is None:
        return "-"
    rounded = round(fraction, 6) + 0.0  # adding zero turns −0 into 0
    return f"{rounded:{sign}.1%}"


def shortened(text: str, most: int) -> str:
    """On one line. It loses its middle, since names often differ only at their end."""
    line = " ".join(text.split())
    if len(line) <= most:
        return line
    tail = most // 3
    return f"{line[: most - tail - 1]}…{line[-tail:]}"


def confidence_text(confidence: float) -> str:
    return f"{100 * confidence:.6g} %"


def time_text(seconds: float) -> str:
    """In the largest of hours, minutes and seconds that gives a whole number, so that each time has one spelling."""
    rounded = float(f"{seconds:.12g}")
    for unit, size in (("h", 3600), ("min", 60)):
        if rounded and not rounded % size:
            return f"{rounded / size:.12g} {unit}"
    return f"{rounded:.12g} s"
