"""Every figure that a source misprints is caught, unless it is a fair rounding."""

from decimal import Decimal

import pytest
import yaml

import checker
from checker.common.resources import RULES

CASES = RULES.parent / "cases"
FILES = [path.name for path in sorted((CASES / "expected").glob("*.yaml")) if b"  source_prints:" in path.read_bytes()]


@pytest.mark.parametrize("name", FILES)
def test_misprints_are_caught(name):
    document, expected = (yaml.safe_load(path.read_bytes()) for path in (CASES / name, CASES / "expected" / name))
    count = 0
    for member in document["members"]:
        own = expected.get(member["id"]) or {}
        parts = [(section, own.get("sections", {}).get(section["name"], {})) for section in member.get("sections", [])]
        for part, figures in [(member, own), *parts]:
            part["claims"] = figures.get("source_prints", {})
            count += len(part["claims"])
    claims = [claim for member in checker.check(document).members for part in member.sections for claim in part.claims]
    assert len(claims) == count > 0
    for claim in claims:
        if claim.status not in ("wrong", "carried"):
            printed = Decimal(str(claim.answer.claim.written).split()[0])
            assert Decimal(claim.expected.value).quantize(printed) == printed, claim
