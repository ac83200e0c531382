"""Pages in real headless Chromium."""

import shutil
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.helpers import unavailable

DESKTOP = 1200
PHONE = 360


@contextmanager
def chromium():
    program = shutil.which("chromium") or unavailable("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


class Visits:
    """Opens files, and keeps all that a page should never do."""

    def __init__(self, browser):
        self._browser = browser
        self._contexts = []
        self.faults = []

    def open(self, file, width=DESKTOP, with_script=True):
        size = {"width": width, "height": 800}
        self._contexts.append(self._browser.new_context(viewport=size, java_script_enabled=with_script, offline=True))
        page = self._contexts[-1].new_page()
        page.set_default_timeout(60_000)
        page.on("console", lambda message: self.faults.append(message.text))
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("dialog", self._dismiss)
        page.on("request", self._note)
        page.goto(Path(file).resolve().as_uri())
        return page

    def _dismiss(self, dialog):
        self.faults.append(dialog.message)
        dialog.dismiss()

    def _note(self, request):
        if not (request.is_navigation_request() and request.url.startswith("file:")):
            self.faults.append(request.url)

    def close(self):
        for context in self._contexts:
            context.close()
