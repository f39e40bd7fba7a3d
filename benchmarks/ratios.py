"""The ratios that the checker must hold."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from benchmarks import evaluation, plain_numpy
from benchmarks.beams import write_beams
from benchmarks.row_by_row import RowByRow, rows_of
from benchmarks.timing import Processes, medians
from checker.members.options import ReadOptions
from checker.members.read import read_members

_ONE_MEMBER = """
members:
  - {id: B1, type: beam, b: 25 cm, h: 45 cm, span: 4.75 m, fc28: 25 MPa, fe: 400 MPa, cracking: FP, cover: 3 cm,
     bars: 3HA16, links: 2HA8, st: 20 cm, Mu: 60 kN.m, Mser: 43 kN.m, M0: 50 kN.m, Vu: 60 kN}
"""
_SAMPLE = 500


class Ratio(NamedTuple):
    """`most` is None for a figure that has no target."""

    work: str
    against: str
    ours: float
    theirs: float
    most: float | None
    unit: str = "s"

    @property
    def holds(self) -> bool:
        return self.most is None or self.ours <= self.most * self.theirs


def one_member(run: Processes, runs: int) -> Iterator[Ratio]:
    (run.folder / "one.yaml").write_text(_ONE_MEMBER, encoding="utf-8")
    works = (
        run.bael("check", "one.yaml"),
        run.bael("check", "one.yaml", BAEL_CACHE=""),
        run.python("-c", "import pandas"),
    )
    medians(*works, runs=1)
    warm, cold, theirs = medians(*works, runs=2 * runs + 1)
    yield Ratio("`bael check`, one member", "`import pandas`", warm, theirs, 1.5)
    yield Ratio("The same, with no cache of packs", "`import pandas`", cold, theirs, None)


def whole_table(run: Processes, rows: int, runs: int) -> Iterator[Ratio]:
    write_beams(run.folder / "beams.csv", rows)
    works = run.bael("check", "beams.csv"), run.python("-c", "import pandas; pandas.read_csv('beams.csv')")
    medians(*works, runs=1)
    yield Ratio(f"`bael check`, {rows:,} beams in a CSV", "pandas reading it", *medians(*works, runs=runs), 5)


def in_memory(run: Processes, rows: int, runs: int) -> Iterator[Ratio]:
    """Each yardstick must first give the checker's results."""
    path = run.folder / "beams.csv"
    sources, columns = read_members(path, ReadOptions(None, {}, {})), plain_numpy.columns_of(pd.read_csv(path))
    audit = evaluation.evaluate(sources)
    interpreter, sample = RowByRow(audit.plan), rows_of(audit.table, min(_SAMPLE, rows))
    evaluation.compare_with_numpy(audit, *plain_numpy.check_beams(columns))
    evaluation.compare_with_rows(audit, [interpreter.statuses(row) for row in sample])
    del audit
    works = (lambda: evaluation.evaluate(sources), lambda: plain_numpy.check_beams(columns))
    ours, plain = medians(*works, runs=4 * runs + 1)
    (slow,) = medians(lambda: [interpreter.statuses(row) for row in sample], runs=runs)
    yield Ratio("Evaluating them, in memory", "plain NumPy", ours, plain, 2)
    yield Ratio("The same", f"asteval by row, scaled from {len(sample)}", ours, slow * rows / len(sample), 1 / 300)


def ten_times(run: Processes, rows: int, runs: int) -> Iterator[Ratio]:
    write_beams(run.folder / "city.csv", 10 * rows)
    works = run.bael("check", "city.csv"), run.bael("check", "beams.csv")
    yield Ratio(f"`bael check`, {10 * rows:,} beams", f"{rows:,} beams", *medians(*works, runs=min(runs, 3)), 11)
    if peak := run.peak_bytes("check", "city.csv"):
        yield Ratio("Its peak memory", "2 GB", peak / 1e9, 2, 1, "GB")
