"""Every member file in cases/, against the figures in cases/expected/."""

from pathlib import Path

import pytest
import yaml

import checker
from checker.audit.examples import agrees
from checker.common.schemas import validator

CASES = Path(__file__).resolve().parents[2] / "cases"
FILES = sorted(path for path in CASES.iterdir() if path.is_file() and path.suffix != ".md")
TOLERANCE = 0.005


def differences(section, expected):
    for name, value in expected.get("values", {}).items():
        if not agrees(section.plan.nodes[name], value, section.held(name), section.plan, TOLERANCE):
            yield f"{name}: expected {value}, got {section.values.get(name)}"
    for name, status in expected.get("checks", {}).items():
        if (got := section.check(name).status) != status:
            yield f"{name}: expected {status}, got {got}"


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_case_gives_its_expected_figures(path):
    result = checker.check(path)
    assert [problem.say("en") for problem in result.problems] == []
    expected = yaml.safe_load((CASES / "expected" / f"{path.stem}.yaml").read_text(encoding="utf-8"))
    assert expected
    found = []
    for member_id, wanted in expected.items():
        member = result.member(str(member_id))
        assert member.verdict == wanted.get("verdict", member.verdict), member_id
        sections = {section.name: section for section in member.sections}
        parts = [(member.sections[0], wanted), *((sections[str(k)], v) for k, v in wanted.get("sections", {}).items())]
        found += [
            f"{member_id} {section.name}: {line}" for section, part in parts for line in differences(section, part)
        ]
    assert found == []
    assert not [c.id for m in result.members for s in m.sections for c in s.checks if c.status == "error"]


@pytest.mark.parametrize("path", [path for path in FILES if path.suffix == ".yaml"], ids=lambda path: path.name)
def test_case_and_its_report_fit_the_schemas(path):
    validator("member-file").validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    report = checker.check(path).to_dict()
    validator("report").validate({**report, "members": report["members"][:3]})
