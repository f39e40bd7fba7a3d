"""The benchmark's yardsticks still do what the rules do, and its inputs are accepted. Nothing is timed."""

import pandas as pd
import pytest

import checker
from benchmarks import evaluation, inputs, plain_numpy
from benchmarks.beams import write_beams
from benchmarks.row_by_row import RowByRow, rows_of


@pytest.fixture(scope="module")
def beams(tmp_path_factory):
    path = tmp_path_factory.mktemp("beams") / "beams.csv"
    write_beams(path, 5000)
    result = checker.check(path)
    assert not result.problems and min(result.counts[verdict] for verdict in ("pass", "fail", "incomplete")) > 100
    return result.batches[0], plain_numpy.columns_of(pd.read_csv(path))


def test_plain_numpy_agrees(beams):
    """After a change to a beam's rules, make the same change in benchmarks/plain_numpy.py."""
    audit, columns = beams
    checks, failing = plain_numpy.check_beams(columns)
    evaluation.compare_with_numpy(audit, checks, failing)
    status, ratio = checks["bending.elu"]
    with pytest.raises(evaluation.Disagreement):
        evaluation.compare_with_numpy(audit, checks | {"bending.elu": (status, ratio * 1.000001)}, failing)


def test_asteval_by_row_agrees(beams):
    audit, _ = beams
    interpreter = RowByRow(audit.plan)
    rows = [interpreter.statuses(row) for row in rows_of(audit.table, 100)]
    evaluation.compare_with_rows(audit, rows)
    with pytest.raises(evaluation.Disagreement):
        evaluation.compare_with_rows(audit, rows[::-1])


def test_the_class_is_marked(tmp_path):
    marks = checker.mark(*inputs.write_class(tmp_path, 12))
    assert marks.exit_code == 0 and len(marks.marked) == 12 and len({paper.grade for paper in marks.papers}) > 2


def test_the_export_is_joined(tmp_path):
    members, export = inputs.write_export(tmp_path, 250)
    result = checker.check(members, forces=export, elu="ELU*", els="ELS*")
    assert not result.problems and len(result.members) == 10 and all(member.sections for member in result.members)


def test_the_pack_loads(tmp_path):
    inputs.write_pack(tmp_path, 25)
    assert len(checker.load_rules(tmp_path).plan("web").checks) == 25
