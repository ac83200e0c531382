"""Files that stand where data should: what a clone or a download leaves when it did not get the real thing."""

import re
from pathlib import Path

from budget.errors import BudgetError

_WEB_PAGE = rb"(?:<\?xml[^>]*>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html|head|body|title|meta|script|h1|div|error)\b"


def refuse_placeholder(path: Path) -> None:
    with path.open("rb") as file:
        head = file.read(4096)
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")  # in UTF-8 or UTF-16
    if re.match(rb"version https://(?:git-lfs|hawser)\.github\.com/spec/", text):
        raise BudgetError(
            "This is a Git LFS pointer, not the data that it stands for.",
            "Run `git lfs install` and `git lfs pull` in its repository, or download the file itself.",
        )
    if re.match(rb"(?:(?:\.\./)*\.git)?/annex/objects/", text):
        raise BudgetError("This is a git-annex pointer, not the data that it stands for.", "Run `git annex get` on it.")
    if re.match(_WEB_PAGE, text, re.IGNORECASE | re.DOTALL):
        raise BudgetError(
            "This is an HTML page, such as an error or sign-in page that was saved under the file's name.",
            "Download the raw file again.",
        )
