"""Timing functions and processes. Rivals take turns, so that a busy moment slows them alike."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
Work = Callable[[], object]

# A child of this large process would count its parent's memory in its own peak.
_PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def medians(*works: Work, runs: int) -> list[float]:
    """The median wall-clock seconds of each."""
    times: list[list[float]] = [[] for _ in works]
    for _ in range(runs):
        for work, taken in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            taken.append(time.perf_counter() - start)
    return [statistics.median(taken) for taken in times]


class Processes:
    """Runs Python in a folder, with a cache of packs of its own, and with bytecode as an installed package has."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.environment = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
        self.environment |= {
            "PYTHONPATH": str(ROOT),
            "PYTHONPYCACHEPREFIX": str(folder / "bytecode"),
            "BAEL_CACHE": str(folder / "cache"),
        }

    def python(self, *arguments: object, codes: tuple[int, ...] = (0,), **environment: str) -> Callable[[], str]:
        def run() -> str:
            done = subprocess.run(
                [sys.executable, *map(str, arguments)],
                cwd=self.folder,
                env=self.environment | environment,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
            )
            if done.returncode not in codes or "Traceback" in done.stderr:
                raise RuntimeError(f"{arguments} ended with code {done.returncode}:\n{done.stderr[-2000:]}")
            return done.stdout

        return run

    def bael(self, *arguments: object, **environment: str) -> Callable[[], str]:
        """Any verdict will do, but not an input that is refused."""
        return self.python("-m", "checker", *arguments, codes=(0, 1, 3), **environment)

    def peak_bytes(self, *arguments: object) -> int | None:
        """The most memory that a `bael` command holds; None on Windows."""
        if os.name == "nt":
            return None
        return int(self.python("-c", _PEAK, sys.executable, "-m", "checker", *arguments)())
