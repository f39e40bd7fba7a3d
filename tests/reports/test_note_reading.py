"""What a French engineer reads in a note: symbols and not English names, and resistance first."""

import re

import checker
from checker.reports.note.members import member_notes

SYMBOL = re.compile(r"([A-Za-z]|phi|delta)(_\w{1,3})?")


def test_every_number_of_the_shipped_packs_has_a_symbol():
    plans = checker.load_rules(["rpa99-2003", "practice"]).plans()
    nodes = (node for plan in plans for node in plan.nodes.values() if node.kind.base == "number" and not node.same_as)
    named = {node.symbol for node in nodes if "symbol" not in node.raw}
    assert [name for name in named if not SYMBOL.fullmatch(name)] == []


def test_parameters_are_named_as_symbols():
    documents = [document for _, document in checker.load_rules().documents()]
    names = {name for part in documents for function in part.get("functions", {}).values() for name in function["of"]}
    assert names and [name for name in names if not SYMBOL.fullmatch(name)] == []


def test_resistance_leads_the_checks_that_pass(root):
    result = checker.check(root / "cases" / "building.yaml")
    [note] = member_notes(result, [result.member("P1-RDC").position], "fr")
    checks = note.sections[0].checks
    assert checks[0].tone == "fail"
    assert next(check.id for check in checks if check.tone == "pass") == "column.resistance"
