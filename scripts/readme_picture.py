"""Photographs a budget's page for the README, in Chromium: `python scripts/readme_picture.py PAGE.html FILE.png`."""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

# The verdict, the diagram and one map, side by side.
COMPACT = """
body { max-width: none; padding: 1rem 1.5rem; }
main { display: grid; grid-template-columns: 1fr 25rem; gap: 2.5rem; }
main > :not(#flow-down, #segments), footer, #segments .fold, #segments h3, #flow-down > p { display: none; }
h2 { margin-top: .6rem; }
.columns > li { flex-basis: 33%; }
"""


def main(page_file: str, picture_file: str) -> None:
    program = shutil.which("chromium") or sys.exit("Chromium is not installed.")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=program).new_page(viewport={"width": 1280, "height": 600})
        page.goto(Path(page_file).resolve().as_uri())
        page.add_style_tag(content=COMPACT)
        page.locator(".segment").nth(2).focus()
        page.screenshot(path=picture_file, full_page=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
