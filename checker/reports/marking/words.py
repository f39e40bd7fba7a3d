"""Questions, marks and papers in words."""

import re
import unicodedata
from collections.abc import Iterable
from statistics import fmean, median

from checker.audit.marking.key import Question, Student
from checker.audit.marking.marker import shown
from checker.audit.marking.names import symbol_of
from checker.audit.marking.papers import Mark, Marks, Paper
from checker.common.text import EMPTY, Text, joined
from checker.packs.model import Node
from checker.reports.marking.wording import as_written, comment_text, value_text, with_unit, written_text
from checker.reports.wording import counted, figure, printable, sides_text

PAPER_WORDS = {
    "marked": Text("marked", "corrigée"),
    "absent": Text("absent", "absent"),
    "broken": Text("unreadable file", "fichier illisible"),
    "duplicate": Text("several submissions", "plusieurs copies"),
    "unknown": Text("not in the class list", "hors liste"),
}
STUDENT, NAME = Text("Student", "Étudiant"), Text("Name", "Nom")
QUESTION, POINTS = Text("Question", "Question"), Text("Points", "Points")
FIRST_SLIP = Text("First slip", "Première erreur")
MISTAKES = Text("Most common mistakes", "Erreurs les plus fréquentes")
_RESERVED = re.compile(r"(?i)con|prn|aux|nul|(?:com|lpt)\d")


def points_text(points: float, lang: str) -> str:
    return figure(round(points, 2), lang, 7)


def grade_text(paper: Paper, lang: str) -> str:
    grade = paper.grade
    return "" if grade is None else f"{points_text(grade, lang)} / {points_text(paper.key.out_of, lang)}"


def question_text(question: Question) -> Text:
    """Its label, with its symbol where it has one."""
    rule = question.rule
    symbol = symbol_of(rule) if isinstance(rule, Node) and rule.symbol not in ("", rule.name) else ""
    return joined([question.label, f"({symbol})" if symbol else ""])


def answer_text(mark: Mark, lang: str) -> str:
    if mark.claim:
        return written_text(mark.claim, lang)
    return with_unit(as_written(mark.written.written), mark.written.unit, lang) if mark.written else ""


def right_text(mark: Mark, lang: str) -> str:
    """The right answer, given the student's own choices. A choice has no single one."""
    rule = mark.question.rule
    return (
        "" if mark.question.kind == "choice" else value_text(rule, shown(rule, mark.truth.result(rule, mark.row)), lang)
    )


def remark_text(mark: Mark, lang: str) -> str:
    if mark.claim:
        rules = mark.exercise.plan.nodes
        return printable(comment_text(mark.claim, lambda name: symbol_of(rules[name])).say(lang))
    failures = []
    for check in mark.failed:
        demand, limit = sides_text(check, lang)
        failures.append(check.rule.title.say(lang) + (f" ({demand} > {limit})" if demand else ""))
    unmet = Text("does not meet: {f}", "ne respecte pas : {f}").fill(f=", ".join(failures)) if failures else EMPTY
    own = Text("consistent with the other answers", "cohérent avec les autres réponses")
    return printable(joined([own if mark.status == "carried" else "", unmet, mark.reason], Text("; ", " ; ")).say(lang))


def slip_text(paper: Paper, lang: str) -> str:
    if not (first := paper.first_slip):
        return ""
    cause = first.slip.text.say(lang) if first.slip else ""
    return first.question.id + (f" ({cause})" if cause else "")


def class_text(marks: Marks, lang: str) -> str:
    """How many papers there are of each kind, and how the grades lie."""
    grades, out_of = marks.grades, points_text(marks.key.out_of, lang)
    parts = [counted(len(grades), Text("paper marked", "copie corrigée"), Text("papers marked", "copies corrigées"))]
    for status, word in PAPER_WORDS.items():
        if status != "marked" and (count := sum(paper.status == status for paper in marks.papers)):
            parts.append(Text("{w}: {n}", "{w} : {n}").fill(w=word, n=count))
    sentence = joined(parts, ", ").say(lang) + "."
    if not grades:
        return sentence
    mean, middle, low, high = (points_text(how(grades), lang) for how in (fmean, median, min, max))
    spread = Text(
        f"Mean {mean} / {out_of}, median {middle}, from {low} to {high}.",
        f"Moyenne {mean} / {out_of}, médiane {middle}, de {low} à {high}.",
    )
    return f"{sentence} {spread.say(lang)}"


def file_stems(students: Iterable[Student]) -> list[str]:
    """A name for each student's file that any system takes, and that no other has whatever the case."""
    stems, taken = [], set()
    for student in students:
        words = student.id if student.name in ("", student.id) else f"{student.id} {student.name}"
        letters = "".join(c for c in unicodedata.normalize("NFKD", words) if not unicodedata.combining(c))
        base = re.sub(r"\W+", "-", letters).strip("-")[:50].strip("-") or "student"
        stem = base = base + "-" * bool(_RESERVED.fullmatch(base))
        number = 1
        while stem.casefold() in taken:
            number += 1
            stem = f"{base}-{number}"
        taken.add(stem.casefold())
        stems.append(stem)
    return stems


def input_text(node: Node, lang: str) -> str:
    """An input's symbol, or its label where it has none."""
    return symbol_of(node) if node.kind.base == "number" else node.title.say(lang)
