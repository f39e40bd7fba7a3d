"""Measure the ratios and the growth, and print them as Markdown. Exit 1 if one does not hold."""

import argparse
import os
import platform
import sys
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

from benchmarks import growth, ratios
from benchmarks.timing import Processes


def _row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def _head(*names: str) -> None:
    print()
    _row(*names)
    print("|---" * len(names) + "|")


def _times(ratio: float) -> str:
    return f"{ratio:.3g}" if ratio > 0.1 else f"1/{1 / ratio:.0f}"


def _ratios(folder: Path, rows: int, runs: int) -> Iterator[bool]:
    run = Processes(folder)
    _head("Work", "Measured", "Against", "Measured", "Ratio", "At most", "Holds")
    parts = (ratios.whole_table, ratios.in_memory, ratios.ten_times)
    for measures in (ratios.one_member(run, runs), *(part(run, rows, runs) for part in parts)):
        for ratio in measures:
            ours, theirs = (f"{value:.3g} {ratio.unit}" for value in (ratio.ours, ratio.theirs))
            target = (_times(ratio.most), "yes" if ratio.holds else "NO") if ratio.most else ("", "")
            _row(ratio.work, ours, ratio.against, theirs, _times(ratio.ours / ratio.theirs), *target)
            yield ratio.holds


def _growths(folder: Path, scale: float, runs: int) -> Iterator[bool]:
    _head("Work", "Size", "Time", "At ten times the size", "Ratio", f"At most {growth.MOST}")
    for found in growth.growths(folder, scale, min(runs, 3)):
        times = (f"{found.usual:.3g} s", f"{found.tenfold:.3g} s", _times(found.tenfold / found.usual))
        _row(found.work, f"{found.size:,}", *times, "yes" if found.holds else "NO")
        yield found.holds


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", choices=["ratios", "growth"], help="one of the two tables")
    parser.add_argument("--runs", type=int, default=5, help="how often to repeat a measure (default: 5)")
    parser.add_argument("--scale", type=float, default=1, help="a factor on every size; the targets are set for 1")
    options = parser.parse_args()
    libraries = ", ".join(f"{name} {version(name)}" for name in ("numpy", "pandas", "asteval", "typer"))
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} processors"
    print(f"{machine}, Python {platform.python_version()}, {libraries}")
    held: list[bool] = []
    with tempfile.TemporaryDirectory(prefix="bael-benchmarks-") as name:
        folder = Path(name)
        os.environ["BAEL_CACHE"] = str(folder / "cache")
        if options.only != "growth":
            held += _ratios(folder, round(100_000 * options.scale), options.runs)
        if options.only != "ratios":
            held += _growths(folder, options.scale, options.runs)
    return 0 if all(held) else 1


if __name__ == "__main__":
    sys.exit(main())
