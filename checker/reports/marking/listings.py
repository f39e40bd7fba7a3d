"""The tables of a marked class, which the workbook, the CSV file and the class's page all show."""

from typing import NamedTuple

from checker.audit.marking.papers import Mark, Marks
from checker.common.text import Text
from checker.reports.marking import words
from checker.reports.marking.wording import CLAIM_HEADINGS, MARK_WORDS, mark_text
from checker.reports.marking.words import FIRST_SLIP, MISTAKES, NAME, PAPER_WORDS, POINTS, QUESTION, STUDENT
from checker.reports.wording import printable

_LABEL = Text("Wording", "Intitulé")


class Cell(NamedTuple):
    """`tone` is a mark's status, `unsafe`, or empty."""

    value: str | float | None
    tone: str = ""


class Listing(NamedTuple):
    title: str
    headings: list[str]
    rows: list[list[Cell]]


def listing(title: Text, headings: list[Text | str], rows: list[list[Cell | str | float | None]], lang: str) -> Listing:
    cells = [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in rows]
    return Listing(title.say(lang), [Text.of(heading).say(lang) for heading in headings], cells)


def tone_of(mark: Mark) -> str:
    return "unsafe" if mark.unsafe else mark.status


def grades(marks: Marks, lang: str, by_question: bool = True) -> Listing:
    """A paper that is not marked has no grade, which is not a zero."""
    key = marks.key
    questions = key.questions if by_question else []
    headings: list[Text | str] = [
        STUDENT,
        NAME,
        Text("Grade /{n}", "Note /{n}").fill(n=words.points_text(key.out_of, lang)),
        f"Points /{words.points_text(key.total, lang)}",
        Text("Paper", "Copie"),
        Text("Unsafe conclusions", "Conclusions dangereuses"),
        Text("Unanswered", "Sans réponse"),
        FIRST_SLIP,
        *(f"{question.id} /{words.points_text(question.points, lang)}" for question in questions),
    ]
    rows = []
    for paper in marks.papers:
        marked, unsafe = paper.status == "marked", sum(mark.unsafe for mark in paper.marks)
        earned = [Cell(round(mark.points, 4), tone_of(mark)) for mark in paper.marks][: len(questions)]
        row: list[Cell | str | float | None] = [
            printable(paper.student.id),
            printable(paper.student.name),
            paper.grade,
            round(paper.points, 4) if marked else None,
            Cell(PAPER_WORDS[paper.status].say(lang), "" if marked else "unreadable"),
            Cell(unsafe, "unsafe" if unsafe else "") if marked else None,
            sum(mark.status == "unanswered" for mark in paper.marks) if marked else None,
            words.slip_text(paper, lang),
        ]
        rows.append([*row, *(earned or [Cell(None)] * len(questions))])
    return listing(Text("Grades", "Notes"), headings, rows, lang)


def answers(marks: Marks, lang: str) -> Listing:
    rows: list[list[Cell | str | float | None]] = [
        [
            printable(paper.student.id),
            printable(paper.student.name),
            mark.question.id,
            words.answer_text(mark, lang),
            words.right_text(mark, lang),
            Cell(mark_text(mark.status, mark.unsafe).say(lang), tone_of(mark)),
            words.remark_text(mark, lang),
            round(mark.points, 4),
        ]
        for paper in marks.papers
        for mark in paper.marks
    ]
    return listing(Text("Answers", "Réponses"), [STUDENT, NAME, QUESTION, *CLAIM_HEADINGS[1:], POINTS], rows, lang)


def mistakes(marks: Marks, lang: str, most_names: int = 1000) -> Listing:
    count, first = Text("Students", "Étudiants"), Text("As first slip", "En première erreur")
    headings: list[Text | str] = [count, QUESTION, _LABEL, Text("Mistake", "Erreur"), first, Text("Who", "Qui")]
    rows: list[list[Cell | str | float | None]] = [
        [
            len(mistake.students),
            mistake.question.id,
            words.question_text(mistake.question).say(lang),
            Cell(mistake.cause.say(lang), "unsafe" if mistake.unsafe else ""),
            mistake.first,
            printable(", ".join(student.name or student.id for student in mistake.students[:most_names]))
            + ", …" * (len(mistake.students) > most_names),
        ]
        for mistake in marks.mistakes
    ]
    return listing(MISTAKES, headings, rows, lang)


def questions(marks: Marks, lang: str) -> Listing:
    statuses = [Text(word.en.capitalize(), word.fr.capitalize()) for word in MARK_WORDS.values()]
    rows: list[list[Cell | str | float | None]] = [
        [question.id, words.question_text(question).say(lang), question.points, *(tally[key] for key in MARK_WORDS)]
        for question, tally in marks.tallies.items()
    ]
    return listing(Text("Questions", "Questions"), [QUESTION, _LABEL, POINTS, *statuses], rows, lang)


def problems(marks: Marks, lang: str) -> Listing:
    headings: list[Text | str] = [STUDENT, Text("Where", "Où"), Text("Field", "Champ"), Text("Problem", "Problème")]
    rows: list[list[Cell | str | float | None]] = [
        [
            printable(problem.member),
            printable(str(problem.place)),
            printable(problem.place.field),
            Cell(printable(problem.message.say(lang)), "wrong" if problem.severity == "error" else ""),
        ]
        for problem in sorted(marks.problems, key=lambda problem: problem.severity != "error")
    ]
    return listing(Text("To look into", "À examiner"), headings, rows, lang)
