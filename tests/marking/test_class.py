"""A class against a key, through the Python API."""

from functools import cache

import pytest

from checker import CheckerError, Upload
from checker.audit.marking import following
from checker.audit.marking.classes import mark
from checker.audit.marking.key_file import read_key

# λ = 29.1, α = 0.747, As_min = 4 cm². As_th = 11.87 cm² under 1040 kN, and 6.48 cm² under 900 kN.
KEY = """
exercises:
  - id: P1
    type: column
    data: {fc28: 25 MPa, fe: 400 MPa, a: 25 cm, b: 25 cm, l0: 3 m, ends: building, Nu: 1040 kN, load_age: 90 day}
    questions:
      - {ask: α, points: 2}
      - {ask: As_th, points: 4}
      - {choose: bars, points: 2, checks: [column.resistance, column.min_steel, column.max_steel]}
      - {choose: st, points: 1}
      - {ask: column.resistance}
"""
CLASS = "students: [{id: '007', name: Zoé Aït}, {id: b, data: {Nu: 900 kN}}, c]\n"
RIGHT = "alpha: 0.747\nAs_th: 11.87\nbars: 4HA20\nst: 25\ncolumn.resistance: vérifiée\n"


@cache
def key_of(text):
    return read_key(Upload("key.yaml", text.encode()))


def run(files, key=KEY):
    return mark(key_of(key), [Upload(name, text.encode()) for name, text in files.items()])


def paper_of(text, key=KEY):
    return run({"a.yaml": text}, key).papers[0]


def statuses(paper):
    return {found.question.id: found.status for found in paper.marks}


def said(marks):
    return "\n".join(problem.say("en") for problem in marks.problems)


@pytest.mark.parametrize("bars", ["4HA20", "8HA14", "6HA16", "4HA25"])
def test_any_bars_that_meet_the_rules_earn_their_points(bars):
    assert paper_of(RIGHT.replace("4HA20", bars).replace("st: 25", "st: 20")).grade == 20


@pytest.mark.parametrize(
    ("bars", "status"),
    [("4HA16", "wrong"), ("4HA40", "wrong"), ("none", "wrong"), ("HA20", "unverifiable"), ("plenty", "unreadable")],
)
def test_other_bars_earn_nothing(bars, status):
    found = paper_of(RIGHT.replace("4HA20", bars)).marks[2]
    assert (found.status, found.points) == (status, 0)


def test_a_bad_spacing_costs_only_its_own_points():
    paper = paper_of(RIGHT.replace("st: 25", "st: 35"))  # At most 15 × 20 mm.
    assert (paper.grade, paper.first_slip.question.id) == (18, "st")


def test_a_carried_answer_earns_its_share():
    # α = 0.85 gives (1.04/0.85 - 0.0529 × 18.52)/347.8 = 7.01 cm², which 4HA16 covers.
    text = "alpha: 0.85\nAs_th: 7.01\nbars: 4HA16\nst: 20\ncolumn.resistance: pass\n"
    paper = paper_of(text)
    assert list(statuses(paper).values()) == ["wrong", "carried", "carried", "correct", "carried"]
    assert (paper.points, paper.first_slip.question.id, paper.marks[4].unsafe) == (4.5, "alpha", True)
    assert paper_of(text, KEY + "carried: 25 %\nunsafe: 0 %\nout_of: 100").grade == 25


def test_a_student_cannot_change_the_data_or_make_up_an_excuse():
    for trick in ("Nu: 900 kN", "data: {Nu: 900 kN}", "claims: {Nu: 900 kN}", "fsu: 637 MPa"):
        marks = run({"a.yaml": f"{trick}\nAs_th: 6.48\n"})
        assert (marks.papers[0].marks[1].status, marks.papers[0].grade) == ("wrong", 0)
        assert "ignored" in said(marks) or "not a question" in said(marks)


def test_a_zero_or_a_second_answer_gains_nothing():
    key = KEY.replace("{ask: α, points: 2}", "{ask: lf}").replace("As_th", "λ")
    assert paper_of("lf: 0 m\nλ: 0\n", key).grade == 0
    assert statuses(paper_of("alpha: 0.85\nα: 0.747\n"))["alpha"] == "unreadable"


def test_blank_answers_are_unanswered():
    paper = paper_of("alpha:\nAs_th: ''\ncolumn.resistance: pass\n")
    assert list(statuses(paper).values()) == [*["unanswered"] * 4, "unverifiable"]
    assert paper.grade == 0


def test_a_member_file_is_a_submission():
    text = "members: [{id: P1, type: column, Nu: 1040 kN, bars: 4HA20, claims: {α: 0.747}}]"
    marks = run({"ali.yaml": text})
    assert (marks.paper("ali").points, marks.problems) == (4, [])


def test_each_student_has_their_own_data_and_the_absent_have_no_grade():
    marks = run({"all.csv": "Étudiant;claim:As_th [cm2]\n7;11,87\nB;6,48\n"}, KEY + CLASS)
    assert [(paper.student.id, paper.grade) for paper in marks.papers] == [("007", 8), ("b", 8), ("c", None)]
    assert "c: no submission" in said(marks)
    assert marks.exit_code == 0


def test_a_class_list_in_a_sheet(write):
    write("class.csv", "matricule;nom;Nu [kN]\n1;Zoé;900\n2;Ali;\n")
    answers = write("answers.csv", "nom,As_th\nzoe,6.48\nAli,6.48\n")
    key = write("key.yaml", KEY + "students: class.csv")
    assert [paper.grade for paper in mark(key, answers).papers] == [8, 0]
    with pytest.raises(CheckerError, match="send this class list"):
        mark(Upload(str(key), key.read_bytes()), answers)


def test_broken_duplicate_and_unknown_submissions_stop_no_other():
    files = {"Zoe AIT.yaml": RIGHT, "b.yaml": "alpha: [", "c.yaml": RIGHT, "d.yaml": "student: c\nalpha: 1"}
    marks = run(files | {"e.yaml": RIGHT, "f.docx": "?"}, KEY + CLASS)
    assert [paper.status for paper in marks.papers] == ["marked", "broken", "duplicate", "unknown", "broken"]
    assert (marks.grades, marks.exit_code) == ([20], 2)
    assert "b.yaml:1" in said(marks)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("ask: As_th", "ask: As_tj", "key.yaml:8: ask: no quantity"),
        ("ask: As_th", "ask: Nu", "cannot also be data"),
        ("ask: As_th", "ask: alpha", "asked twice"),
        ("choose: st", "choose: As_min", "not chosen"),
        ("choose: st", "choose: cg", "no check judges"),
        ("points: 4", "points: -4", "plain number"),
        ("points: 4", "point: 4", "Did you mean 'points'"),
        ("points: 4", "unit: kN", "is the unit of"),
        ("points: 4", "carried: 50", "% sign"),
        (" Nu: 1040 kN,", "", "missing: Nu"),
        ("Nu: 1040 kN", "Nu: 1040", "has no unit"),
        ("exercises:", "students: [a, A]\nexercises:", "also at"),
        ("exercises:", "students: [{id: a, variant: Z}]\nexercises:", "unknown variant"),
    ],
)
def test_a_faulty_key_is_refused(old, new, words):
    with pytest.raises(CheckerError, match=words):
        run({"a.yaml": RIGHT}, KEY.replace(old, new))


def test_the_number_of_evaluations_does_not_grow_with_the_class(monkeypatch):
    made, original = [], following.Following.__init__
    monkeypatch.setattr(following.Following, "__init__", lambda *args: made.append(1) or original(*args))

    def evaluations(size):
        made.clear()
        rows = "".join(f"s{n},0.{500 + n},{20 + n},4HA20\n" for n in range(size))
        assert len(run({"all.csv": "student,alpha,As_th,bars\n" + rows}).grades) == size
        return len(made)

    assert evaluations(6) == evaluations(120)


def test_the_shipped_class(root):
    marks = mark(root / "cases/marking/key.yaml", root / "cases/marking/submissions")
    grades = {"thesis": 12.5, "E01": 20, "E02": 17.5, "E03": 13, "E04": 16, "E05": 11, "E06": 13.5, "E07": None}
    assert {paper.student.id: paper.grade for paper in marks.papers} == grades
    assert marks.paper("thesis").first_slip.slip.text.en == "Mser taken from “support”"
    top = marks.mistakes[0]
    assert (top.question.id, [student.id for student in top.students]) == ("span.As_elu", ["E03", "E05"])


def test_files_of_one_name_go_by_their_folders():
    marks = run({"Zoé/answers.yaml": RIGHT, "Ali/answers.yaml": "alpha: 0.747"})
    assert [(paper.student.id, paper.grade) for paper in marks.papers] == [("Zoé", 20), ("Ali", 4)]


def test_bars_are_not_blamed_for_data_that_the_key_leaves_out():
    key = """
    exercises:
      - id: B1
        type: beam
        data: {fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 25 cm, h: 35 cm, d: 31.5 cm, Mu: 40.8 kN.m, Mser: 30.13 kN.m}
        questions: [{choose: bars}]
    """
    marks = run({"a.yaml": "bars: 3HA16", "b.yaml": "bars: 3HA14"}, key)  # σs = 181 and 234 MPa, against 202.
    assert marks.grades == [20, 0]
    assert "is marked without bars.clear_gap" in said(marks)
