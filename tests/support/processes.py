"""Commands that race each other, or are killed midway."""

import json
import signal
import subprocess
import sys
from pathlib import Path

# Without -P, the modules beside the script would hide others of the same name.
FORKS = (sys.executable, "-P", Path(__file__).with_name("forks.py"))


def race(url, commands):
    """Runs the commands at the same time, and returns their exit statuses."""
    request = json.dumps([["--db", url, *map(str, words)] for words in commands])
    result = subprocess.run([*FORKS, "race", request], stdout=subprocess.PIPE, timeout=200, check=True)
    return [int(status) for status in result.stdout.split()]


def kills(url, *words):
    """Yields after each killed attempt, and ends when one completes."""
    arguments = [*FORKS, "kill", json.dumps(["--db", url, *map(str, words)])]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as killer:
        count = 0
        while (status := int(killer.stdout.readline())) == -signal.SIGKILL:
            count += 1
            yield
            print(file=killer.stdin, flush=True)
        assert status == 0
        assert count >= 5
