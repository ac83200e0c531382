"""The `budget` command."""

import gc
import io
import sys


def main() -> None:
    # Start-up makes a great many objects and no garbage; collecting among them is a fifth of a short command's time.
    gc.set_threshold(1_000_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A console may lack λ or σ. A pipe or a file takes data, which must not depend on a code page.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    from budget.cli.app import app

    try:
        app(prog_name="budget")
    finally:
        gc.freeze()  # likewise at exit


if __name__ == "__main__":
    main()
