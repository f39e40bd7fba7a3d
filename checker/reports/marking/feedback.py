"""A student's feedback as HTML or PDF, and the class's page. Both formats print one plain model."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from checker.audit.marking.following import Following
from checker.audit.marking.papers import Mark, Marks, Paper
from checker.audit.sections import value_at
from checker.audit.trace import Step, Trace, Tracer
from checker.common.text import Text, joined
from checker.formula.typeset import Box, equation, to_text
from checker.packs.model import Check, Node
from checker.reports.marking import listings, words
from checker.reports.marking.answer_sheet import datum_text
from checker.reports.marking.wording import mark_text
from checker.reports.note.words import capital
from checker.reports.note.working import Line, lines_of
from checker.reports.pages import render
from checker.reports.pdf import compile_pdf
from checker.reports.wording import DISCLAIMER, STATUS_WORDS, printable

TEMPLATES = Path(__file__).parent / "templates"
_COLON = Text(": ", " : ")
# The tones of the calculation note that stand for the marks.
_TONES = {
    "": "",
    "correct": "pass",
    "carried": "advice",
    "wrong": "fail",
    "unsafe": "fail",
    "unverifiable": "missing",
    "unreadable": "error",
    "unanswered": "none",
}
_WORDS = {
    "first": words.FIRST_SLIP,
    "unsafe": Text("Unsafe conclusion", "Conclusion dangereuse"),
    "question": words.QUESTION,
    "written": Text("Your answer", "Votre réponse"),
    "right": Text("Right answer", "Réponse exacte"),
    "mark": Text("Mark", "Appréciation"),
    "points": words.POINTS,
    "formula": Text("Formula", "Formule"),
    "working": Text("The right working", "Le calcul exact"),
    "others": Text("The other questions to go over", "Les autres questions à revoir"),
    "data": Text("Data", "Données"),
    "carried": Text(
        "A carried answer is rightly worked out from an earlier wrong one. "
        "The right answers are those that go with your own choices.",
        "Une erreur reportée est un calcul bien mené à partir d'un résultat faux. "
        "Les réponses exactes sont celles qui correspondent à vos propres choix.",
    ),
    "disclaimer": DISCLAIMER,
}


class Feedback:
    """Keep one for a whole class: what its papers have in common is traced once."""

    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._tracers: dict[Following, Tracer] = {}
        self._traces: dict[tuple[object, ...], Trace] = {}

    def render(self, papers: Sequence[Paper], format: str = "html") -> bytes:
        """One document for some marked papers, each starting a page."""
        alone = len(papers) == 1 and format != "pdf"
        titles = [papers[0].key.title.say(self.lang), papers[0].student.title * alone] if papers else []
        data = {
            "title": printable(" — ".join(filter(None, titles))),
            "words": {name: text.say(self.lang) for name, text in _WORDS.items()},
            "papers": [self._paper(paper) for paper in papers],
        }
        if format == "pdf":
            return compile_pdf(TEMPLATES / "feedback.typ", data, self.lang)
        return _page("feedback.html", self.lang, data)

    def _paper(self, paper: Paper) -> dict[str, Any]:
        lang, first = self.lang, paper.first_slip
        shown: set[Step] = set()
        others = [mark for mark in paper.marks if mark.status != "correct" and mark is not first]
        lesson = first and self._lesson(first, shown)
        lessons = [self._lesson(mark, shown) for mark in others]
        return {
            "student": printable(paper.student.title),
            "title": paper.key.title.say(lang),
            "grade": words.grade_text(paper, lang),
            "unsafe": [self._line(mark) for mark in paper.marks if mark.unsafe],
            "first": lesson,
            "exercises": [
                {
                    "title": exercise.title.say(lang),
                    "data": " ; ".join(
                        f"{words.input_text(node, lang)} = {datum_text(node, value, lang)}"
                        for name, value in paper.student.data_of(exercise).items()
                        for node in [exercise.plan.inputs[name]]
                    ),
                    "lines": [self._line(mark) for mark in paper.marks if mark.exercise is exercise],
                }
                for exercise in paper.key.exercises
            ],
            "others": [lesson for lesson in lessons if lesson["steps"]],
            "notes": [printable(joined([n.place.field, n.message], _COLON).say(lang)) for n in paper.notes],
        }

    def _line(self, mark: Mark) -> dict[str, Any]:
        lang, question = self.lang, mark.question
        return {
            "exercise": mark.exercise.title.say(lang),
            "question": capital(words.question_text(question).say(lang)),
            "written": words.answer_text(mark, lang),
            "right": words.right_text(mark, lang),
            "tone": _TONES[listings.tone_of(mark)],
            "mark": mark_text(mark.status, mark.unsafe).say(lang),
            "remark": capital(words.remark_text(mark, lang)),
            "points": f"{words.points_text(mark.points, lang)} / {words.points_text(question.points, lang)}",
        }

    def _trace(self, mark: Mark, rule: Node | Check) -> Trace:
        truth, nodes = mark.truth, mark.exercise.plan.nodes
        if truth not in self._tracers:
            self._tracers[truth] = Tracer(truth, self.lang)
        given = (
            value_at(column, nodes[name].kind, mark.row, truth.pool) for name, column in truth.table.columns.items()
        )
        if (case := (truth, rule, *given)) not in self._traces:
            self._traces[case] = self._tracers[truth].trace(rule, mark.row)
        return self._traces[case]

    def _lesson(self, mark: Mark, shown: set[Step]) -> dict[str, Any]:
        """A question with its formula, and the steps to its right answer that are not yet `shown`."""
        rules: list[Node | Check] = [check.rule for check in mark.failed]
        if mark.question.kind != "choice" and mark.truth.result(mark.question.rule, mark.row) is not None:
            rules = [mark.question.rule]
        lines: list[Line] = []
        formulas: list[Box] = []
        for rule in rules:
            steps, conditions, because = self._trace(mark, rule)
            own = [step for step in steps if step.node is rule]
            shown.difference_update(own)
            lines += lines_of(_teaching(steps, own), self.lang, shown)
            for condition in conditions:
                outcome = "" if condition.holds is None else STATUS_WORDS["pass" if condition.holds else "fail"]
                title = capital(joined([rule.title, outcome], _COLON).say(self.lang))
                lines.append(Line(title, condition.line, tuple(because), rule.article))
            formulas += [
                equation(step.symbol, step.formula) for step in own if step.formula and step.origin != "solved"
            ]
            formulas += [condition.formula for condition in conditions]
        return {**self._line(mark), "formulas": formulas, "steps": lines}


def _teaching(steps: list[Step], own: list[Step]) -> Iterator[Step]:
    """The working less what an exercise leaves unsaid: assumptions, and parts of the member that are not there."""
    for step in steps:
        nil = step.result is not None and to_text(step.result).split()[:1] == ["0"]
        if step in own:
            yield step
        elif step.formula and not nil and not (step.node and step.node.kind.base == "bars"):
            yield replace(step, because=())


def class_page(marks: Marks, lang: str, links: Mapping[str, str] | None = None) -> bytes:
    """The grades and the common mistakes, as HTML. `links` lead from students' ids to their feedback."""
    tables = [listings.problems(marks, lang), listings.mistakes(marks, lang, most_names=12)]
    tables += [listings.grades(marks, lang, by_question=False), listings.questions(marks, lang)]
    data = {
        "title": marks.key.title.say(lang) or Text("The class", "La classe").say(lang),
        "summary": words.class_text(marks, lang),
        "tables": [table for table in tables if table.rows],
        "students": words.STUDENT.say(lang),
        "links": links or {},
        "number": lambda value: words.points_text(value, lang),
    }
    return _page("class.html", lang, data)


def _page(template: str, lang: str, data: dict[str, Any]) -> bytes:
    return render(template, lang, templates=TEMPLATES, page=data, tones=_TONES).encode(errors="replace")
