"""The JSON report is written by columns, and must be the text of the results taken one by one."""

import json

import numpy as np
import pytest

import checker
from benchmarks.beams import beams
from checker.reports import json_report


def assert_same(result):
    lines = result.render("json", "fr").decode().split('"members": [\n')[1].splitlines()[:-2]
    expected = [json.dumps(member) for member in result.to_dict("fr")["members"]]
    assert expected and [line.strip().removesuffix(",") for line in lines] == expected


@pytest.mark.parametrize("case", ["building.yaml", "continuous-beams.yaml", "seismic.yaml", "poutres.csv"])
def test_cases(root, case):
    assert_same(checker.check(root / "cases" / case))


def test_beams_with_blanks_in_several_lots(monkeypatch):
    monkeypatch.setattr(json_report, "_AT_ONCE", 50)
    frame, random = beams(151), np.random.default_rng(5)
    frame["lap [cm]"] = np.where(random.random(151) < 0.5, 60, np.nan)
    for header in frame.columns[2:]:
        frame[header] = frame[header].mask(random.random(len(frame)) < 0.05)
    assert_same(checker.check(frame))


def test_one_check_and_a_member_that_cannot_be_read():
    members = [{"id": "A", "type": "beam", "b": "oops"}, {"id": "B", "type": "beam"}, {"id": "C", "type": "column"}]
    assert_same(checker.check(members, only="shear.stress"))
