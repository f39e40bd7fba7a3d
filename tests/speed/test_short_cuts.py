"""Each short cut for long columns gives the very results of the plain way."""

import numpy as np
import pytest

import checker
from benchmarks.beams import beams
from checker.audit import lifetimes
from checker.audit.batches import TableAudit
from checker.audit.statuses import FAIL, STATUSES, VERDICT_OF, Outcome, verdicts_of
from checker.formula import kernels
from checker.formula.causes import Cause, causes_of, code_of, missing_in_both, union
from checker.formula.columns import Column, choose

SIZE = kernels.MANY + 5


def plainly(work):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernels, "MANY", 10**9)
        return work()


@pytest.mark.parametrize("values", [[0.0, -0.0, np.nan, np.inf, 1.5, -2e-320], [True, False], np.int8([0, 5, -1])])
@pytest.mark.parametrize("shapes", [(SIZE, SIZE), ((), SIZE), (SIZE, ()), ((), ()), (1, SIZE), ((2, SIZE), SIZE)])
def test_where_gives_the_bits_of_numpy(values, shapes):
    random = np.random.default_rng(0)
    mask, (a, b) = random.random(SIZE) < 0.5, (np.asarray(random.choice(values, shape)) for shape in shapes)
    found, expected = kernels.where(mask, a, b), np.where(mask, a, b)
    assert (found.dtype, found.shape, found.tobytes()) == (expected.dtype, expected.shape, expected.tobytes())


@pytest.mark.parametrize("counts", [(1, 1), (2, 2), (2, 3), (4, 9), (12, 12)])
@pytest.mark.parametrize("first", [0, 1])
def test_causes_merge_row_by_row(counts, first):
    random = np.random.default_rng(1)
    causes = [Cause("missing" if n % 3 else "error", f"x{n}") for n in range(13)]
    codes = np.int32([0, *(code_of(causes[n : n + 2]) for n in range(12))])
    a, b = (random.choice(codes[first : first + count], SIZE) for count in counts)
    sets = [(causes_of(x), causes_of(y)) for x, y in zip(a, b, strict=True)]
    assert [*map(causes_of, union(a, b))] == [x | y for x, y in sets]
    assert [*map(causes_of, missing_in_both(a, b))] == [{c for c in x & y if c.status == "missing"} for x, y in sets]


def test_verdicts_are_the_gravest_of_each_row():
    statuses = np.random.default_rng(2).integers(len(STATUSES), size=(3, 2000), dtype=np.int8)
    found = verdicts_of([Outcome(None, status, None) for status in statuses], 2000)
    assert np.array_equal(found, VERDICT_OF[statuses].max(axis=0))


def test_a_value_that_was_hidden_by_a_cause_is_tested_when_it_shows():
    hidden = Column(np.array([1.0, np.inf]), np.int32([0, code_of([Cause("missing", "x")])])).finite()
    shown = choose(np.array([True, False]), hidden, Column(np.array([0.0, np.inf])))
    assert shown.finite().known.tolist() == [True, False]


def everything(table):
    """All that a report may read, less what lies under unknown rows."""
    audit, found = TableAudit(table), {}
    for name, node in table.plan.nodes.items():
        column = audit.evaluation.value(name)
        found[name, "why"] = np.broadcast_to(0 if column.why is None else column.why, table.size)
        known = np.broadcast_to(column.known, table.size)
        data = np.where(column.filled, column.data, 0).sum(axis=0) if column.size is not None else column.data
        found[name] = np.broadcast_to(data, table.size)[known].astype(bool if node.kind.base == "boolean" else float)
    for name, (_, status, why) in audit.outcomes.items():
        found[name], found[name, "why"] = status, np.broadcast_to(0 if why is None else why, table.size)
        measure = audit.measure(name)
        found[name, "figures"] = np.array(measure[1:])[:, status <= FAIL]
    return found


def assert_same(table):
    quick, plain = everything(table), plainly(lambda: everything(table))
    assert [key for key in plain if not np.array_equal(quick[key], plain[key], equal_nan=True)] == []


@pytest.mark.parametrize("blanks", [0, 0.02])
def test_many_beams(blanks):
    frame, random = beams(SIZE + 500), np.random.default_rng(3)
    for header in frame.columns[2:]:
        frame[header] = frame[header].mask(random.random(len(frame)) < blanks)
    (batch,) = checker.check(frame).batches
    assert batch.table.size >= kernels.MANY
    assert_same(batch.table)


def test_quantities_that_were_let_go_come_back_the_same(monkeypatch):
    (batch,) = checker.check(beams(300)).batches
    kept = everything(batch.table)
    monkeypatch.setattr(lifetimes, "LARGE", 1)
    assert len(TableAudit(batch.table).evaluation._values) < len(batch.evaluation._values) - 20
    released = everything(batch.table)
    assert [key for key in kept if not np.array_equal(released[key], kept[key], equal_nan=True)] == []


@pytest.mark.parametrize("case", ["building", "slabs", "continuous-beams", "combined-bending", "footings", "stairs"])
def test_the_members_of_the_cases_in_uneven_shares(root, case, monkeypatch):
    monkeypatch.setattr(kernels, "MANY", 16)
    random = np.random.default_rng(4)
    for batch in checker.check(root / "cases" / f"{case}.yaml").batches:
        shares = random.dirichlet(np.full(batch.table.size, 0.7))
        assert_same(batch.table.take(random.choice(batch.table.size, 60, p=shares)))
