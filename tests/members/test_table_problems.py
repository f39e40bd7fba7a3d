"""What a table may get wrong, and what is said of it."""

import pytest

from checker.common import limits

HEAD = "id,type,a [cm],b [cm],lf [m],fc28,fe,cracking,cover [cm],bars,links,st [cm],Nu [kN]"
ROW = "column,30,40,3,25,400,FPP,3,6HA16,HA8,20,1500"
GOOD = f"{HEAD}\nP1,{ROW}\n"


def extra(header, cell):
    return f"{HEAD},{header}\nP1,{ROW},{cell}\n"


def verdicts(result):
    return {member.id: member.verdict for member in result.members}


def test_the_file_that_the_others_spoil_passes(audit):
    assert audit(GOOD).exit_code == 0


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ('"1,250"', "ambiguous"),
        ("#REF!", "#REF!"),
        ("abc", "not a finite number"),
        ("inf", "not a finite number"),
        ("nan", "not a finite number"),
        ("1e9", "outside the range"),
        ("15 cm", "a length"),
        ("TRUE", "not a finite number"),
        ("1500,5", "more cells than the header"),
    ],
)
def test_bad_cell_spoils_its_own_row(audit, cell, words):
    result = audit(f'Title\n\n{HEAD}\n"P\n1",{ROW}\n\nP2,{ROW.replace("1500", cell)}\nP3,{ROW}\n')
    (problem,) = result.problems
    assert (problem.place.line, problem.member) == (7, "P2")
    assert words in problem.message.en
    assert list(verdicts(result).values()) == ["pass", "incomplete", "pass"]
    assert result.exit_code == 2


@pytest.mark.parametrize(
    ("separator", "other", "cell", "expected"),
    [
        (";", "2,5", "1,250", 1.25),
        (";", "2,5", "1.250", 1250),
        (";", "2.5", "1.250", 1.25),
        (",", "2.5", '"1,250"', 1250),
        (",", "3", "1.250", 1.25),
        (";", "3", "1,250", None),
        (";", "3", "1.250", None),
        ("\t", "3", "1,250", None),
    ],
)
def test_three_decimals_go_by_what_the_file_shows(audit, given, separator, other, cell, expected):
    rows = (["id", "type", "lf [m]", "Nu [kN]"], ["P1", "column", other, cell])
    result = audit("\n".join(separator.join(row) for row in rows))
    assert given(result).get(("P1", ""), {}).get("Nu") == expected
    assert bool(result.problems) == (expected is None)


def test_force_with_no_unit_is_one_problem_with_its_mend(audit):
    text = GOOD.replace("Nu [kN]", "Nu") + f"P2,{ROW}\n"
    (problem,) = audit(text).problems
    assert (problem.place.line, problem.place.field) == (2, "Nu")
    assert "--unit Nu=kN" in problem.message.en
    assert audit(text, units={"Nu": "kN"}).exit_code == 0


@pytest.mark.parametrize("header", ["Nu [kN.m]", "Nu [kM]", "Nu [kN]\n,,,,,,,,,,,,MN"])
def test_header_with_a_wrong_unit(audit, header):
    result = audit(GOOD.replace("Nu [kN]", header))
    assert [(problem.place.line, problem.place.field) for problem in result.problems] == [(1, "Nu")]
    assert verdicts(result) == {"P1": "incomplete"}


@pytest.mark.parametrize("header", ["Remarque", "Axe", "Prix (DA)", "Volume [m3]", "alpha"])
def test_unknown_column_is_named_and_ignored(audit, header):
    result = audit(extra(header, "12"))
    assert result.exit_code == 0
    assert [warning.place.field for warning in result.warnings] == [header.split(" ")[0]]


@pytest.mark.parametrize(("header", "meant"), [("Nserr [kN]", "Nser"), ("fisuration", "cracking"), ("fc82", "fc28")])
def test_near_miss_is_an_error(audit, header, meant):
    result = audit(extra(header, "12"))
    assert f"'{meant}'" in result.problems[0].message.en
    assert (result.exit_code, verdicts(result)) == (2, {"P1": "incomplete"})


@pytest.mark.parametrize(("header", "cell"), [("M33 [kN.m]", "90"), ("M33", "90 kN.m"), ("My (kNm)", "90")])
def test_unknown_force_leaves_the_audit_incomplete(audit, given, header, cell):
    text = extra(header, cell)
    assert (audit(text).exit_code, verdicts(audit(text))) == (3, {"P1": "incomplete"})
    assert audit(text, ignore=header.lower()).exit_code == 0
    assert given(audit(text, columns={header: "Mu"}))["P1", ""]["Mu"] == 90
    assert audit(text, columns={header: "nothing"}).exit_code == 2


def test_force_that_only_another_type_takes(audit):
    result = audit(f"{HEAD},M0 [kN.m]\nP1,{ROW},20\nP2,{ROW},\nB1,beam,,30,,,,,,,,,,20\n")
    assert [problem.severity for problem in result.problems] == ["incomplete"]
    assert (verdicts(result)["P1"], verdicts(result)["P2"]) == ("incomplete", "pass")


def test_blank_is_missing(audit):
    result = audit(GOOD.replace("1500", ""))
    assert result.members[0].sections[0].check("column.resistance").missing == ["Nu"]
    assert result.exit_code == 3


def test_rows_of_one_station_must_agree_on_geometry(audit):
    result = audit(GOOD + f"P1,{ROW.replace('30,40', '30,45')}\n")
    (problem,) = result.problems
    assert (problem.place.line, problem.place.field) == (3, "b")
    assert "line 2" in problem.message.en
    loads = audit(GOOD + f"P1,{ROW.replace('1500', '900')}\n")
    assert [section.name for section in loads.members[0].sections] == ["1", "2"]
    assert audit(f"{HEAD},station\nP1,{ROW},foot\nP1,{ROW.replace('30,40', '30,45')},head\n").problems == []
    assert audit(f"{HEAD},station\nP1,{ROW},foot\nP1,{ROW.replace('6HA16', '8HA16')},foot\n").exit_code == 2


def test_storeys_tell_members_apart(audit):
    result = audit(f"{HEAD},Étage\nP1,{ROW},RDC\n,{ROW.replace('30,40', '30,45')},1\nP2,{ROW},1\n")
    assert (result.problems, list(verdicts(result))) == ([], ["P1 (RDC)", "P1 (1)", "P2"])


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (GOOD + f",{ROW}\n", 3, "no id"),
        (GOOD + f"P2,{ROW.replace('column', 'colunm')}\n", 3, "'column'"),
        (GOOD + f"P1,{ROW.replace('column', 'tie')}\n", 3, "another type"),
        (GOOD + f'"P2,{ROW}\n', 3, "never closed"),
        (GOOD + f"id,type,Nu [kN]\nP2,{ROW}\n", 3, "second table"),
        (extra("Nser [kN]", "900") + f"P2,{ROW},5,\n", 3, "more cells"),
        (extra("Nu [MN]", "1.6"), 2, "Keep one"),
        ("1,2,3\n4,5,6\n", 1, "no header"),
        (GOOD + "\0", 3, "not a text"),
    ],
)
def test_refusal_names_its_line(audit, text, line, words):
    result = audit(text)
    assert (result.exit_code, result.problems[0].place.line) == (2, line)
    assert words in result.problems[0].message.en


@pytest.mark.parametrize("text", ["", "\n\n", HEAD])
def test_empty_table_is_never_green(audit, text):
    assert audit(text).exit_code == 3


def test_lines_stay_right_far_down(audit):
    rows = [f"P{number},{ROW}" for number in range(500)]
    rows[300], rows[400] = "", rows[400] + ",,,9"
    rows[450] = rows[450].replace("FPP", "FX")
    assert [problem.place.line for problem in audit("\n".join([HEAD, *rows])).problems] == [402, 452]


def test_problems_are_capped_but_every_row_is_spoiled(audit):
    result = audit("\n".join([HEAD, *(f"P{number},{ROW.replace('FPP', 'x')}" for number in range(500))]))
    assert len(result.problems) == limits.PROBLEMS_PER_COLUMN + 1
    assert result.counts["incomplete"] == 500


@pytest.mark.parametrize(
    ("limit", "value", "name", "text"),
    [
        ("TABLE_ROWS", 1, "a.csv", GOOD),
        ("TABLE_COLUMNS", 5, "a.csv", GOOD),
        ("TABLE_CELLS", 20, "a.csv", GOOD + f"P2,{ROW}\n"),
        ("FILE_BYTES", 10, "a.csv", GOOD),
        ("YAML_BYTES", 10, "a.yaml", "- {id: P1, type: column}"),
        ("YAML_DEPTH", 5, "a.yaml", "[" * 9 + "]" * 9),
        ("YAML_ALIASED_NODES", 9, "a.yaml", "a: &a [1, 2, 3]\nb: &b [*a, *a]\nc: [*b, *b]"),
    ],
)
def test_limit_refuses_the_whole_file(audit, monkeypatch, limit, value, name, text):
    audit(GOOD)
    monkeypatch.setattr(limits, limit, value)
    result = audit(text, name)
    assert (result.exit_code, len(result.problems), len(result.members)) == (2, 1, 0)
