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
        app(prog_name="budget", windows_expand_args=False)  # a pattern such as *tip is for columns, not files
    finally:
        gc.freeze()  # likewise at exit


# CPython maps and unmaps a piece of its frame stack each time that calls cross the end of the last piece, which a deep
# import can do thousands of times. One large frame here leaves a piece that all later calls fit in.
main.__code__ = main.__code__.replace(co_stacksize=2**15)

if __name__ == "__main__":
    main()
