"""What must hold for any member. Members are those of cases/, with their loads and sizes shaken by a seed."""

import random
import re
from decimal import Decimal
from pathlib import Path

import pytest
import yaml

import checker

CASES = sorted((Path(__file__).resolve().parents[2] / "cases").glob("*.yaml"))
QUANTITY = re.compile(r"(-?[0-9.]+) (\S+)")
# Each family lists units with their size in its first one.
FAMILIES = [
    {"m": "1", "cm": "0.01", "mm": "0.001"},
    {"m2": "1", "cm2": "1e-4", "mm2": "1e-6"},
    {"kN": "1", "MN": "1000", "daN": "0.01", "N": "0.001"},
    {"kN.m": "1", "MN.m": "1000", "daN.m": "0.01", "N.mm": "1e-6", "kN.cm": "0.01"},
    {"kN/m": "1", "MN/m": "1000", "N/mm": "1", "daN/m": "0.01"},
    {"MPa": "1", "kN/m2": "0.001", "kPa": "0.001", "bar": "0.1", "N/mm2": "1", "daN/m2": "1e-5"},
]
LOAD_UNITS = {"kN", "MN", "kN.m", "MN.m", "kN/m", "MN/m", "kN/m2", "kN.m/m"}


def rewritten(member, change):
    """The member with change(number, unit) applied to each of its quantities."""

    def one(value):
        if isinstance(value, list):
            return [one(item) for item in value]
        match = QUANTITY.fullmatch(value) if isinstance(value, str) else None
        return change(Decimal(match[1]), match[2]) if match else value

    return {key: value if key == "id" else one(value) for key, value in member.items()}


@pytest.fixture(scope="module", params=CASES, ids=lambda path: path.stem)
def case(request):
    """The file's rules, and each of its sections as a member, as it is and under other loads."""
    document = yaml.safe_load(request.param.read_text(encoding="utf-8"))
    book = checker.load_rules(document.get("rules"))
    rng = random.Random(request.param.stem)
    members = []
    for member in document["members"]:
        plan = book.plan(book.find_type(member["type"]))
        defaults = {key: value for key, value in document.get("defaults", {}).items() if key in plan.inputs}
        for section in member.get("sections") or [{}]:
            flat = {**defaults, **member, **section}
            flat = {key: value for key, value in flat.items() if key not in ("sections", "name", "claims")}
            factor = Decimal(rng.choice(["0.5", "1.3", "1.8", "3"]))
            members += [flat, rewritten(flat, lambda n, u, f=factor: f"{n * f if u in LOAD_UNITS else n} {u}")]
    return book, numbered(members)


def numbered(members):
    return [{**member, "id": f"m{position}"} for position, member in enumerate(members)]


def summary(member):
    """All that is known of a member, with numbers apart so that they can be compared within a tolerance."""
    words, numbers = [member.verdict], []
    for section in member.sections:
        words += [(check.id, check.status, check.missing) for check in section.checks]
        numbers += [check.ratio or 0 for check in section.checks]
        for name, (value, _) in section.values.items():
            words.append((name, value if isinstance(value, str) else ""))
            numbers += (
                [] if isinstance(value, str) else [float(x) for x in (value if isinstance(value, list) else [value])]
            )
    return words, numbers


def assert_same(a, b):
    (words, numbers), (other_words, other_numbers) = summary(a), summary(b)
    assert words == other_words
    assert numbers == pytest.approx(other_numbers, rel=1e-11, abs=1e-11)


def test_the_choice_of_units_never_changes_a_result(case):
    book, members = case
    rng = random.Random(1)

    def converted(number, unit):
        family = next((family for family in FAMILIES if unit in family), {unit: "1"})
        other = rng.choice(list(family))
        return f"{number * Decimal(family[unit]) / Decimal(family[other]):f} {other}"

    others = [rewritten(member, converted) for member in members]
    assert others != members
    for a, b in zip(checker.check(members, book).members, checker.check(others, book).members, strict=True):
        assert_same(a, b)


def test_a_member_gets_the_same_result_alone_and_in_a_batch(case):
    book, members = case
    rng = random.Random(2)
    holed = [{key: value for key, value in m.items() if key == "type" or rng.random() > 0.15} for m in members]
    members = numbered(members + holed)
    batch = checker.check(members, book)
    for member in rng.sample(members, min(len(members), 12)):
        assert_same(checker.check([member], book).members[0], batch.member(member["id"]))


def test_leaving_out_an_input_with_no_default_never_turns_a_failure_into_a_pass(case):
    book, members = case
    pairs = []
    for member, audited in zip(members, checker.check(members, book).members, strict=True):
        for section in audited.sections:
            failed = [check.id for check in section.checks if check.status == "fail"]
            # An input that the rules derive or assume falls back on that, which is a default of a kind.
            plain = [name for name in section.given if name in member and name not in section.overrides]
            plain = [name for name in plain if not section.plan.inputs[name].assumed]
            pairs += [(member, name, failed) for name in plain if failed]
    if not pairs:
        pytest.skip("no check fails in this file")
    reduced = numbered([{key: value for key, value in member.items() if key != name} for member, name, _ in pairs])
    turned = {
        (member["type"], name, check)
        for (member, name, failed), audited in zip(pairs, checker.check(reduced, book).members, strict=True)
        for section in audited.sections
        for check in failed
        if section.check(check).status == "pass"
    }
    assert turned == set()
