"""Bad input is named by file, line and field, all at once, and costs no sound member its audit."""

import pytest

import checker

TEMPLATE = """
defaults: {{fc28: 25 MPa, fe: 400 MPa}}
members:
  - {{id: sound, type: beam, b: 25 cm, h: 50 cm, d: 45 cm, Mu: 153 kN.m, bars: 4HA20}}
  - id: bad
    type: beam
    h: 50 cm
    {line}
"""


@pytest.mark.parametrize(
    ("line", "field", "words"),
    [
        ("Muu: 10 kN.m", "Muu", "Did you mean 'Mu'"),
        ("h: 40 cm", "h", "twice"),
        ("b: 25", "b", "no unit"),
        ("Mu: 0.153", "Mu", "no unit"),
        ("Mu: 153 kN", "Mu", "a moment"),
        ("Mu: 153 kN.furlong", "Mu", "unknown unit"),
        ("Mu: nan", "Mu", "not a finite number"),
        ("Mu: .inf", "Mu", "not a finite number"),
        ("Mu: 1e999 kN.m", "Mu", "too large"),
        ("b: -25 cm", "b", "25 cm"),
        ("b: 250 m", "b", "outside the range"),
        ("b: [25 cm]", "b", "one value"),
        ("b: true", "b", "not a finite number"),
        ("d: 50 cm", "d", "h"),
        ("cracking: FQ", "cracking", "unknown choice"),
        ("bars: 4HA21", "bars", "21 mm"),
        ("bars: 5HA12/ml", "bars", "per metre"),
        ("mu_bu: 0.1", "mu_bu", "cannot be given"),
    ],
)
def test_a_bad_field(write, line, field, words):
    path = write("members.yaml", TEMPLATE.format(line=line))
    result = checker.check(path)
    problem = result.problems[0]
    assert (problem.place.file, problem.place.line, problem.place.field) == (str(path), 7, field)
    assert words in problem.message.en
    assert problem.message.fr != problem.message.en
    assert result.exit_code == 2
    assert (result.member("bad").verdict, result.member("bad").sections) == ("incomplete", [])
    assert result.member("sound").sections[0].check("bending.elu").status == "pass"


def test_all_problems_come_at_once(write):
    text = """
    members:
      - {id: A, type: colum}
      - {id: B, type: column, a: 30, Nu: 3 m}
      - {id: B, type: tie}
      - {type: tie}
    """
    found = [(p.place.line, p.place.field) for p in checker.check(write("m.yaml", text)).problems]
    assert found == [(2, "type"), (3, "a"), (3, "Nu"), (4, "id"), (5, "id")]


def test_a_bad_section_spoils_itself_and_keeps_its_member_from_passing(write):
    text = """
    members:
      - id: T
        type: tie
        fe: 400
        bars: 4HA20
        sections:
          - {name: top, Nu: 100 kN}
          - {name: foot, Nu: 900}
    """
    member = checker.check(write("m.yaml", text), only="tie.elu").member("T")
    assert [(section.name, section.verdict) for section in member.sections] == [("top", "pass")]
    assert member.verdict == "incomplete"


@pytest.mark.parametrize("top", ["defaults: {thetaa: 0.85}", "default: {theta: 0.85}"])
def test_a_misspelt_default_keeps_every_member_from_passing(write, top):
    text = top + "\nmembers: [{id: T, type: tie, fe: 400, bars: 4HA20, Nu: 100 kN}]"
    result = checker.check(write("m.yaml", text), only="tie.elu")
    assert (result.member("T").verdict, result.exit_code) == ("incomplete", 2)


@pytest.mark.parametrize("text", ["", "# nothing\n", "members: []", "members:"])
def test_an_empty_file_is_never_green(write, text):
    assert checker.check(write("m.yaml", text)).exit_code == 3


@pytest.mark.parametrize(
    "text", ["hello", "members: 3", "members: [", "format: 2\nmembers: []", "members:\n\t- a", "members: \x01"]
)
def test_a_file_that_cannot_be_used(write, text):
    result = checker.check(write("m.yaml", text))
    assert result.exit_code == 2
    assert result.problems[0].place.line


def test_yaml_traps_are_read_as_meant(write):
    text = "members: [{id: 4.10, type: tie, a: 0,25 m, Nu: 2e5 N}, {id: 010, type: tie}, {id: NO, type: tie}]"
    result = checker.check(write("m.yaml", text))
    assert [member.id for member in result.members] == ["4.10", "010", "NO"]
    values = result.members[0].sections[0].values
    assert (values["a"], values["Nu"]) == ((25, "cm"), (200, "kN"))
