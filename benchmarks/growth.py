"""Work at its usual size and at ten times it, timed within this process, so that start-up hides nothing."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple, TypeVar

import checker
from benchmarks import inputs
from benchmarks.beams import write_beams
from benchmarks.timing import Work, medians
from checker.audit.marking.classes import mark
from checker.packs import load
from checker.reports.marking.outputs import save_outputs

MOST = 12
"""Ten times the work, with a fifth more for noise and for the processor's caches."""


Outcome = TypeVar("Outcome", checker.Result, checker.Marks)


class Growth(NamedTuple):
    work: str
    size: int
    usual: float
    tenfold: float

    @property
    def holds(self) -> bool:
        return self.tenfold <= MOST * self.usual


def _report(format: str, **options: object) -> Callable[[Path, int], Work]:
    def prepare(folder: Path, size: int) -> Work:
        write_beams(folder / "beams.csv", size)
        return lambda: checker.check(folder / "beams.csv").save(folder / f"report.{format}", **options)

    return prepare


def _marking(folder: Path, size: int) -> Work:
    key, answers = inputs.write_class(folder, size)
    return lambda: save_outputs(_sound(mark(key, answers)), folder / "marks", "fr")


def _forces(folder: Path, size: int) -> Work:
    members, export = inputs.write_export(folder, size)
    return lambda: _sound(checker.check(members, forces=export, elu="ELU*", els="ELS*")).render()


def _loading(folder: Path, size: int) -> Work:
    inputs.write_pack(folder, size)

    def work() -> None:
        cache, os.environ["BAEL_CACHE"] = os.environ["BAEL_CACHE"], ""
        load.forget_books()
        checker.load_rules(folder)
        os.environ["BAEL_CACHE"] = cache

    return work


def _sound(result: Outcome) -> Outcome:
    if result.exit_code == 2:
        raise RuntimeError(f"the benchmark's input is refused: {result.problems[0].say('en')}")
    return result


_WORKS = (
    ("JSON report, members", 1000, _report("json")),
    ("XLSX report, members", 1000, _report("xlsx")),
    ("HTML note, members", 1000, _report("html")),
    ("HTML note with `--detail all`, members", 30, _report("html", detail="all")),
    ("Marking with feedback pages, students", 60, _marking),
    ("`--forces`, rows of the export", 100_000, _forces),
    ("Loading a pack with no cache, checks", 200, _loading),
)


def growths(folder: Path, scale: float, runs: int) -> Iterator[Growth]:
    for number, (name, usual, prepare) in enumerate(_WORKS):
        size = max(3, round(usual * scale))
        works = []
        for count in (size, 10 * size):
            (place := folder / f"growth-{number}-{count}").mkdir()
            works.append(prepare(place, count))
        works[0]()
        yield Growth(name, size, *medians(*works, runs=runs))
