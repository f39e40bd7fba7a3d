"""An id such as 1.1 says nothing of a file's decimal mark."""

import pytest

import checker


def checked(separator, width):
    rows = [["id", "type", "b [cm]", "Mu [kN.m]"], ["1.1", "beam", width, '"1,250"'], ["1.2", "beam", "25", "40"]]
    return checker.check(checker.Upload("a.csv", "\n".join(map(separator.join, rows)).encode()))


@pytest.mark.parametrize("separator", ",;\t")
def test_an_id_is_no_clue(separator):
    result = checked(separator, "25")
    assert [problem.place.field for problem in result.problems] == ["Mu"]


@pytest.mark.parametrize("separator", ",;\t")
def test_a_value_is_one(separator):
    assert checked(separator, "22.5").member("1.1").sections[0].values["Mu"].value == 1250
