"""The `budget` command."""

import gc
import io
import sys


def main() -> None:
    # Start-up makes a great many objects and no garbage; collecting among them is a fifth of a short command's time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for consoles that lack λ or σ
    from budget.cli.app import app

    try:
        app(prog_name="budget")
    finally:
        gc.freeze()  # likewise at exit


if __name__ == "__main__":
    main()
