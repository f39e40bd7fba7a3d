"""Groups of rules, used as they are or under a prefix."""

import pytest

import checker

GROUP = """
for: span
inputs:
  length: {unit: m}
  load: {unit: kN}
quantities:
  moment: {formula: factor*load*length/4, unit: kN.m}
checks:
  span.moment: {require: moment <= 10*kN*m, mend: [length]}
  span.length: {require: length <= 5*m}
"""


@pytest.fixture
def using(pack, write):
    def make(uses, rest=""):
        write("p/span.yaml", GROUP)
        inputs = "inputs: {factor: {default: 2}, a: {unit: m}, open: {kind: boolean}}"
        return pack("p", f"types: {{deck: {{}}}}\nfor: deck\nuses: {uses}\n{inputs}\n{rest}")

    return make


def statuses(section):
    return {check.id: check.status for check in section.checks}


def test_one_group_under_two_prefixes(using, audit):
    folder = using("[{group: span, as: x, label: along, bind: {length: a}}, {group: span, as: y, bind: {length: 2*a}}]")
    section = audit(folder, type="deck", a="3 m", **{"x.load": "4 kN", "y.load": "1 kN"})
    assert (section.values["x.moment"].value, section.values["y.moment"].value) == (6, 3)
    assert [name for name, status in statuses(section).items() if status != "pass"] == ["y.span.length"]
    assert section.plan.checks["x.span.moment"].mend == ("a",)
    assert section.plan.checks["x.span.moment"].title.en == "span.moment — along"
    assert "x.length" not in section.plan.inputs


def test_a_missing_input_is_named_as_the_member_would_give_it(using, audit):
    section = audit(using("[{group: span, as: x, bind: {length: a}}]"), type="deck")
    assert section.check("x.span.moment").missing == ["a", "x.load"]


@pytest.mark.parametrize(("choice", "kept"), [("only: moment", ["span.moment"]), ("skip: 'span.m*'", ["span.length"])])
def test_only_and_skip(using, choice, kept):
    assert list(checker.load_rules(using(f"[{{group: span, {choice}}}]")).plan("deck").checks) == kept


@pytest.mark.parametrize(
    ("condition", "fields", "status"),
    [
        ("when: open", {"open": True}, "fail"),
        ("when: open", {"open": False}, "not_applicable"),
        ("when: open", {}, "missing"),
        ("when_given: a", {"a": "1 m"}, "fail"),
        ("when_given: a", {}, "not_applicable"),
    ],
)
def test_a_condition_on_a_use(using, audit, condition, fields, status):
    section = audit(using(f"[{{group: span, {condition}}}]"), type="deck", length="9 m", **fields)
    assert section.check("span.length").status == status


def test_a_check_reached_in_two_ways_applies_if_either_does(using, audit):
    folder = using("[{group: span, when: open}, {group: span, when: a > 1*m}]")
    found = [audit(folder, type="deck", length="9 m", open=False, a=a).check("span.length") for a in ("2 m", "1 m")]
    assert [check.status for check in found] == ["fail", "not_applicable"]


def test_a_type_replaces_a_rule_of_its_group(using, audit):
    folder = using("[span]", "quantities: {moment: {formula: load*length, replaces: true}}")
    assert audit(folder, type="deck", length="3 m", load="4 kN").values["moment"].value == 12


def test_a_group_reads_the_names_of_a_prefix(using, write, audit):
    write("p/more.yaml", "for: more\nquantities: {double: {formula: factor*moment}}")
    folder = using("[{group: span, as: x}, {group: more, reads: x}]")
    assert audit(folder, type="deck", **{"x.length": "2 m", "x.load": "3 kN"}).values["double"].value == 6


def test_a_switch_reaches_one_prefix_or_all(using):
    uses = "[{group: span, as: x}, {group: span, as: y}]"
    plan = checker.load_rules(using(uses, "disable: {span.moment: no, y.span.length: no}")).plan("deck")
    assert list(plan.checks) == ["x.span.length"]


@pytest.mark.parametrize(
    ("use", "words"),
    [
        ("bind: {lenght: a}", "Did you mean 'length'?"),
        ("bind: {length: factor}", "dimension mismatch"),
        ("skip: span.momnt", "Did you mean 'span.moment'?"),
    ],
)
def test_a_slip_in_a_use(using, refused, use, words):
    [(file, line, message)] = refused(using(f"[{{group: span, {use}}}]"))
    assert (file, line) == ("rules.yaml", 3) and words in message


def test_an_input_opts_out_of_the_width_of_a_strip(pack):
    folder = pack(
        "p", "types: {strip: {per: 1 m}}\nfor: strip\ninputs: {spread: {unit: kN}, point: {unit: kN, per: ~}}"
    )
    member = {"id": "A", "type": "strip", "spread": "2 kN/m", "point": "2 kN/m"}
    assert [problem.place.field for problem in checker.check([member], rules=folder).problems] == ["point"]
