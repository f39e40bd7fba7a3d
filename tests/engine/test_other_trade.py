"""The statuses and verdicts, on a pack that has nothing to do with concrete."""

import json
from pathlib import Path

import pytest

import checker

TIMBER = Path(__file__).parent / "timber"
RAFTER = {"id": "R1", "type": "rafter", "grade": "C24", "width": "75 mm", "depth": "200 mm"}
RAFTER |= {"length": "4 m", "load": "2.5 kN/m", "bearing": "50 mm"}


def audit(**changes):
    member = {key: value for key, value in {**RAFTER, **changes}.items() if value is not None}
    return checker.check([member], TIMBER)


def section(**changes):
    return audit(**changes).members[0].sections[0]


def test_a_sound_rafter_passes_with_its_figures():
    # M = 2.5 x 4² / 8 = 5 kN.m; 6 M / (b h²) = 30e6 / 3e6 = 10 MPa; 0.8 x 24 / 1.3 = 14.769 MPa.
    check = section().check("rafter.bending")
    assert (check.status, check.demand, check.unit, check.article) == ("pass", 10, "MPa", "T.1")
    assert (check.limit, check.ratio) == pytest.approx((14.76923, 0.677083))
    assert (audit().verdict, audit().exit_code) == ("pass", 0)
    assert sorted(section().assumptions) == ["notched", "service_class"]


@pytest.mark.parametrize(
    ("changes", "check", "status", "verdict", "exit_code"),
    [
        ({"load": "4 kN/m"}, "rafter.bending", "fail", "fail", 1),
        ({"grade": None}, "rafter.bending", "missing", "incomplete", 3),
        ({"depth": "500 mm"}, "rafter.bending", "out_of_scope", "incomplete", 3),
        ({"bearing": "0 mm"}, "rafter.bearing", "error", "incomplete", 3),
        ({}, "rafter.notch", "not_applicable", "pass", 0),
        ({"notched": True}, "rafter.notch", "missing", "incomplete", 3),
        ({"knots": 9}, "wood.knots", "fail", "pass", 0),
        ({"load": "4 kN/m", "bearing": None}, "rafter.bearing", "missing", "fail", 1),
    ],
)
def test_each_status_and_what_it_makes_of_the_verdict(changes, check, status, verdict, exit_code):
    result = audit(**changes)
    assert result.members[0].sections[0].check(check).status == status
    assert (result.verdict, result.exit_code) == (verdict, exit_code)


def test_missing_names_every_input_and_what_would_do_instead():
    check = section(grade=None, load=None).check("rafter.bending")
    assert (check.missing, check.instead) == (["grade", "moment"], {"moment": ["load"]})


def test_a_check_made_only_when_given_says_what_it_needs():
    assert section().check("wood.knots").needs == ("knots",)


def test_a_given_value_wins_over_its_derivation_and_is_reported():
    given = section(moment="1 kN.m")
    assert (given.values["stress"].value, given.overrides) == (2, ["moment"])
    assert section(moment="1 kN.m", load=None).overrides == []


def test_the_demand_is_the_side_that_must_be_smaller():
    check = section(notched="oui", notch="60 mm").check("rafter.notch")
    assert (check.status, check.demand, check.limit, check.unit, check.ratio) == ("fail", 60, 50, "mm", 1.2)


def test_an_error_or_a_broken_constraint_touches_its_member_alone():
    members = [RAFTER, {**RAFTER, "id": "R2", "bearing": "0 mm"}, {**RAFTER, "id": "R3", "notch": "20 cm"}]
    result = checker.check(members, TIMBER)
    assert [member.verdict for member in result.members] == ["pass", "incomplete", "incomplete"]
    assert [(problem.member, problem.place.field) for problem in result.problems] == [("R3", "notch")]
    assert result.exit_code == 2


def test_the_command_runs_it(bael, write):
    done = bael("check", write("roof.json", json.dumps([RAFTER])), "--rules", TIMBER, "--format", "json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["verdict"], [pack["id"] for pack in report["rules"]]) == (0, "pass", ["timber"])
