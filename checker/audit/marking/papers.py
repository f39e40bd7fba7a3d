"""The marks of a class: each student's paper, and what the papers have in common."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from typing import Literal, NamedTuple

from checker.audit.marking.following import Following
from checker.audit.marking.key import Exercise, Key, Question, Student
from checker.audit.marking.marker import DECLARED_SAFE, ClaimResult
from checker.audit.marking.slips import Slip
from checker.audit.sections import CheckResult
from checker.common.problems import Place, Problem
from checker.common.text import EMPTY, Text, joined
from checker.members.model import Claim

MarkStatus = Literal["correct", "carried", "wrong", "unverifiable", "unreadable", "unanswered"]
PaperStatus = Literal["marked", "absent", "broken", "duplicate", "unknown"]


@dataclass(frozen=True)
class Mark:
    """One student's answer to one question. `row` of `truth` has the right values, given the student's choices.

    A value or a conclusion that was read has a `claim`. A choice has the `checks` that judged it,
    of which those `aside` lack data that the key does not give.
    """

    exercise: Exercise = field(repr=False)
    question: Question = field(repr=False)
    status: MarkStatus
    truth: Following = field(repr=False)
    row: int = field(repr=False)
    written: Claim | None = None
    claim: ClaimResult | None = None
    checks: tuple[CheckResult, ...] = ()
    aside: tuple[CheckResult, ...] = ()
    reason: Text = EMPTY

    @property
    def unsafe(self) -> bool:
        return bool(self.claim and self.claim.unsafe)

    @property
    def slip(self) -> Slip | None:
        return self.claim.slip if self.claim else None

    @property
    def failed(self) -> list[CheckResult]:
        return [check for check in self.checks if check.status == "fail"]

    @property
    def points(self) -> float:
        question = self.question
        carried = question.unsafe if self.unsafe else question.carried
        return question.points * (1.0 if self.status == "correct" else carried if self.status == "carried" else 0.0)


@dataclass
class Paper:
    """Only a `marked` paper has marks and a grade. `notes` are the problems that concern it."""

    student: Student
    status: PaperStatus
    key: Key = field(repr=False)
    place: Place = field(default_factory=Place)
    marks: list[Mark] = field(default_factory=list, repr=False)
    notes: list[Problem] = field(default_factory=list, repr=False)

    @property
    def points(self) -> float:
        return round(sum(mark.points for mark in self.marks), 9)

    @property
    def grade(self) -> float | None:
        """Out of the key's `out_of`, to two decimals, a half going up."""
        if self.status != "marked":
            return None
        exact = Decimal(f"{self.points / self.key.total * self.key.out_of:.9f}")
        return float(exact.quantize(Decimal("0.01"), ROUND_HALF_UP))

    @property
    def first_slip(self) -> Mark | None:
        """The first wrong answer; failing one, the first that too much rounding carried away."""
        return next((mark for status in ("wrong", "carried") for mark in self.marks if mark.status == status), None)


class Mistake(NamedTuple):
    """A wrong answer that some students share. For `first` of them it is the first slip."""

    question: Question
    cause: Text
    students: list[Student]
    first: int
    unsafe: bool


@dataclass
class Marks:
    """`papers` follow the class list, and then the order of the files."""

    key: Key
    papers: list[Paper]
    problems: list[Problem]
    files: list[str]

    @property
    def marked(self) -> list[Paper]:
        return [paper for paper in self.papers if paper.status == "marked"]

    @property
    def grades(self) -> list[float]:
        return [grade for paper in self.papers if (grade := paper.grade) is not None]

    @property
    def exit_code(self) -> int:
        return 2 if any(problem.severity == "error" for problem in self.problems) else 0

    def paper(self, student_id: str) -> Paper:
        """KeyError where there is none."""
        return {paper.student.id: paper for paper in reversed(self.papers)}[student_id]

    @cached_property
    def tallies(self) -> dict[Question, Counter[str]]:
        """For each question, how many answers have each status."""
        found = {question: Counter[str]() for question in self.key.questions}
        for mark in (mark for paper in self.papers for mark in paper.marks):
            found[mark.question][mark.status] += 1
        return found

    @cached_property
    def mistakes(self) -> list[Mistake]:
        """The commonest first. A carried answer is no mistake of its own, unless it is unsafe."""
        groups: dict[tuple[Question, Text, bool], list[tuple[Student, bool]]] = {}
        for paper in self.papers:
            first = paper.first_slip
            for mark in paper.marks:
                if mark.status == "wrong" or mark.unsafe:
                    groups.setdefault((mark.question, _cause(mark), mark.unsafe), []).append(
                        (paper.student, mark is first)
                    )
        order = self.key.questions
        found = [
            Mistake(question, cause, [student for student, _ in made], sum(first for _, first in made), unsafe)
            for (question, cause, unsafe), made in groups.items()
        ]
        return sorted(found, key=lambda mistake: (-len(mistake.students), order.index(mistake.question)))


def _cause(mark: Mark) -> Text:
    if mark.unsafe:
        return DECLARED_SAFE
    if mark.failed:
        titles = joined([check.rule.title for check in mark.failed], ", ")
        return Text("does not meet: {t}", "ne respecte pas : {t}").fill(t=titles)
    if mark.claim and (mark.question.kind == "conclusion" or isinstance(mark.claim.answer.value, bool)):
        return Text("wrong conclusion", "conclusion erronée")
    if mark.claim and mark.claim.answer.unsound:
        return Text("a unit of another dimension", "une unité d'une autre dimension")
    return mark.slip.text if mark.slip else mark.reason or Text("cause not identified", "cause non identifiée")
