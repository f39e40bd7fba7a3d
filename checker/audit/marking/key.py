"""A marking key once read: exercises, questions and students."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from checker.audit.marking.names import claim_index
from checker.common.names import NameIndex, fold
from checker.common.problems import Place
from checker.common.text import Text
from checker.packs.book import Book
from checker.packs.model import Check, Node, Plan, Value
from checker.units.table import Unit

Data = dict[str, Value]


@dataclass(frozen=True, eq=False)
class Question:
    """A value or a conclusion that is asked, or an input that the student chooses.

    `id` heads its column. `unit` is that of bare numbers. `carried` and `unsafe` are shares of the points.
    A choice must meet `checks`, or where there are none all that bear on it. `covers` pairs what a choice
    provides with the asked value that it must reach.
    """

    id: str
    kind: Literal["value", "conclusion", "choice"]
    rule: Node | Check
    label: Text
    points: float
    unit: Unit | None
    tolerance: float
    carried: float
    unsafe: float
    place: Place
    checks: tuple[Check, ...] = ()
    covers: tuple[tuple[Node, Node], ...] = ()


@dataclass(eq=False)
class Exercise:
    id: str
    title: Text
    plan: Plan
    data: Data
    questions: list[Question] = field(default_factory=list)

    @property
    def choices(self) -> list[Question]:
        return [question for question in self.questions if question.kind == "choice"]

    def asking(self, written: str) -> list[Question]:
        """The questions that a name or a symbol may mean."""
        names = claim_index(self.plan).matches(written)
        return [question for question in self.questions if question.rule.name in names]


class Student(NamedTuple):
    """`data` holds, by exercise, what is this student's own. It wins over the exercise's data."""

    id: str
    name: str = ""
    data: dict[str, Data] = {}  # noqa: RUF012
    place: Place = Place()

    @property
    def title(self) -> str:
        return f"{self.name} ({self.id})" if self.name and self.name != self.id else self.id

    def data_of(self, exercise: Exercise) -> Data:
        return exercise.data | self.data.get(exercise.id, {})


@dataclass(eq=False)
class Key:
    """With no `students`, whoever hands in is marked, and all have the same data. `files` were read for it."""

    title: Text
    book: Book
    out_of: float
    exercises: list[Exercise] = field(default_factory=list)
    students: list[Student] = field(default_factory=list)
    files: list[str] = field(default_factory=list)

    @property
    def questions(self) -> list[Question]:
        return [question for exercise in self.exercises for question in exercise.questions]

    @property
    def total(self) -> float:
        return sum(question.points for question in self.questions)

    def exercise(self, written: object) -> Exercise | None:
        return next((exercise for exercise in self.exercises if fold(exercise.id) == fold(str(written))), None)

    def scoped(self, written: str) -> tuple[list[Exercise], str]:
        """`P1.Nu` is Nu in one exercise, and `Nu` is Nu in any."""
        for position, character in enumerate(written[:100]):
            if character in ".: " and (exercise := self.exercise(written[:position])):
                return [exercise], written[position + 1 :].lstrip(".: ")
        return self.exercises, written

    def asking(self, written: str, within: Exercise | None = None) -> list[Question]:
        if exact := [question for question in (within or self).questions if question.id == written]:
            return exact
        exercises, name = ([within], written) if within else self.scoped(written)
        return [question for exercise in exercises for question in exercise.asking(name)]

    @cached_property
    def _student_index(self) -> tuple[dict[str, Student], NameIndex]:
        def others(student: Student) -> list[str]:
            turned = " ".join(reversed(student.name.split()))
            return [student.name, turned, student.id.lstrip("0"), student.id + student.name]

        return {s.id: s for s in self.students}, NameIndex((s.id, others(s)) for s in self.students)

    def student(self, written: str) -> Student | None:
        """By id, else by name, whatever the case and the accents."""
        by_id, index = self._student_index
        return by_id.get(index.find(written) or "") if written else None
