"""What a revision fixed and what it broke."""

import json

import pytest

import checker
from checker.audit.baseline import compare
from checker.common.schemas import validate


@pytest.fixture
def revised(timber, rafter):
    return checker.check([rafter("R1", M="2 kN.m"), rafter("R2"), rafter("R3"), rafter("R4")], str(timber))


def trends(comparison):
    return [(change.trend, change.member, change.check) for change in comparison.differences]


def test_what_broke_comes_before_what_was_fixed(roof, revised):
    comparison = compare(revised, roof.render("json"))
    expected = [("broken", "R1"), ("fixed", "R2"), ("decided", "R3")]
    assert trends(comparison) == [(*pair, "timber.bending") for pair in expected]
    assert (comparison.added, comparison.removed, comparison.same_rules) == (["R4"], [], True)


def test_a_failure_that_is_no_longer_checked_is_not_fixed(roof, timber, rafter):
    before = roof.to_dict()
    removed = checker.check([rafter("R1")], str(timber))
    skipped = checker.check([rafter("R2", M="2.4 kN.m")], str(timber), skip="timber.bending")
    emptied = checker.check([{"id": "R2", "type": "rafter", "b": "5 cm", "h": "12 cm"}], str(timber))
    found = [trends(compare(result, before)) for result in (removed, skipped, emptied)]
    assert found == [[(trend, "R2", "timber.bending")] for trend in ("dropped", "dropped", "undecided")]


def test_an_audit_does_not_differ_from_itself(building):
    comparison = compare(building, building.to_dict())
    assert comparison.differences == []
    assert comparison.still_failing > 0


def test_the_reports_show_the_changes(roof, revised, pdf_text):
    made = {
        name: revised.render(name, "en", baseline=roof.to_dict()) for name in ("text", "html", "pdf", "json", "csv")
    }
    for text in (made["text"].decode(), made["html"].decode(), " ".join(pdf_text(made["pdf"]))):
        assert "newly failing: 1; fixed: 1" in " ".join(text.split())
    report = json.loads(made["json"])
    assert validate(report, "report", "") == []
    assert [report["baseline"]["differences"][0][key] for key in ("before", "now")] == ["pass", "fail"]
    assert made["csv"].count(b",broken\r\n") == 1


@pytest.mark.parametrize("content", ["", "[1]", '{"members": 3}', "{\n oops", '{"verdict": "pass", "members": [{}]}'])
def test_a_file_that_is_no_report_is_refused(roof, write, content):
    with pytest.raises(checker.CheckerError, match=r"old\.json.*not a JSON report"):
        roof.render("text", baseline=write("old.json", content))


def test_the_command_compares_and_never_writes_over_the_baseline(bael, write, timber, roof, rafter, tmp_path):
    roof.save(tmp_path / "old.json")
    arguments = ["check", write("new.json", json.dumps({"members": [rafter("R2")]})), "--rules", timber]
    done = bael(*arguments, "--baseline", "old.json")
    assert (done.returncode, "corrigée : 1" in done.stdout) == (0, True)
    assert bael(*arguments, "--baseline", "old.json", "-o", "old.json").returncode == 2
    assert (tmp_path / "old.json").read_bytes() == roof.render("json")
