"""Timing, and the table of results."""

import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    """Seconds, or for memory gigabytes. `goal` is a least speed-up, or with `faster=False` a greatest ratio."""

    case: str
    ours: float
    baseline: float
    goal: float | None  # None where the ratio is only reported
    faster: bool = True

    @property
    def ratio(self) -> float:
        return self.baseline / self.ours if self.faster else self.ours / self.baseline

    @property
    def met(self) -> bool:
        if self.goal is None:
            return True
        return self.ratio >= self.goal if self.faster else self.ratio <= self.goal

    def __str__(self) -> str:
        ratio = f"{self.ratio:.3g}× faster" if self.faster else f"{self.ratio:.2f}×"
        goal = "-" if self.goal is None else f"{'≥' if self.faster else '≤'} {self.goal:g}×"
        goal += "" if self.met else " MISSED"
        return f"| {self.case} | {self.ours:.3g} | {self.baseline:.3g} | {ratio} | {goal} |"


def best(*tasks: Callable[[], object], repeats: int = 5) -> list[float]:
    """The shortest time of each task. They take turns, so that a busy spell on the machine hits them all."""
    times = [float("inf")] * len(tasks)
    for _ in range(repeats):
        for index, task in enumerate(tasks):
            started = time.perf_counter()
            task()
            times[index] = min(times[index], time.perf_counter() - started)
    return times


def python(*arguments: str) -> str:
    return subprocess.run([sys.executable, *arguments], check=True, capture_output=True, text=True).stdout


def command(database: str, *words: str) -> Callable[[], object]:
    return lambda: python("-m", "budget", "--db", database, *words)
