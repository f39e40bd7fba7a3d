"""What a key's data allow: which checks judge a choice, and which questions have no answer."""

from collections.abc import Iterator, Sequence

from checker.audit.batches import violations
from checker.audit.marking.following import Following
from checker.audit.marking.key import Exercise, Key, Question, Student
from checker.audit.marking.marker import causes_at, explained
from checker.audit.marking.names import upstream_names
from checker.common.problems import Problem
from checker.common.text import Text
from checker.formula.causes import Cause
from checker.members.model import Table
from checker.packs.model import Check


class Statement:
    """An exercise as it is set: a row for each student, with the data and none of the choices."""

    def __init__(self, exercise: Exercise, students: Sequence[Student]) -> None:
        self.exercise = exercise
        self.view = Following(Table.of(exercise.plan, [student.data_of(exercise) for student in students]))
        self.choices = {question.rule.name: question for question in exercise.choices}
        reads = {
            check: [name for name in self.choices if name in upstream_names(exercise.plan, check)]
            for check in exercise.plan.checks.values()
            if check.severity == "requirement"
        }
        self._reads = {check: names for check, names in reads.items() if names}

    def unmet(self, causes: frozenset[Cause]) -> frozenset[Cause]:
        """The causes that no choice of the student will remove."""
        chosen = self.choices.keys()
        return frozenset(
            cause
            for cause in causes
            if cause.status != "missing" or not (cause.name in chosen or (cause.instead and chosen >= {*cause.instead}))
        )

    def idle(self, check: Check, row: int) -> bool:
        """Whether the data alone keep a check from applying."""
        return self.view.result(check, row) == "not_applicable" and not causes_at(self.view, check, row)

    def judges(self, row: int) -> dict[Question, list[Check]]:
        """The checks of each choice: those that the key names, else the requirements that it lets be made.

        A requirement that needs several choices goes to the first that would mend it, else to the last asked.
        """
        found = {question: list(question.checks) for question in self.choices.values()}
        inputs = self.exercise.plan.inputs
        for check, reads in self._reads.items():
            causes = causes_at(self.view, check, row)
            lacking = {name for cause in causes for name in (cause.name, *cause.instead)}
            needed = [name for name in reads if name in lacking or inputs[name].assumed]
            if needed and not any(cause.status == "missing" for cause in self.unmet(causes)):
                owner = self.choices[next((name for name in check.mend if name in reads), needed[-1])]
                if not owner.checks:
                    found[owner].append(check)
        return found


def unanswerable(key: Key) -> list[Problem]:
    """A problem for each question that the data leave with no answer, naming the first student concerned."""
    students = key.students or [Student("")]
    found: dict[tuple[object, Text], list[Problem]] = {}
    for exercise in key.exercises:
        statement = Statement(exercise, students)
        for constraint, rows in violations(statement.view):
            for student in (students[row] for row in rows.tolist()):
                place = student.place if student.data.get(exercise.id) else exercise.questions[0].place
                problem = Problem(place.named(constraint.field), constraint.message, student.id)
                found.setdefault((exercise, constraint.message), []).append(problem)
        for row, student in enumerate(students):
            for question, message in _faults(statement, row):
                found.setdefault((question, message), []).append(Problem(question.place, message, student.id))
    return [
        Problem(first.place, first.message) if len(others) + 1 == len(students) else first
        for first, *others in found.values()
    ]


def _faults(statement: Statement, row: int) -> Iterator[tuple[Question, Text]]:
    judges = statement.judges(row)
    for question in statement.exercise.questions:
        for rule in question.checks if question.kind == "choice" else [question.rule]:
            if unmet := statement.unmet(causes_at(statement.view, rule, row)):
                message = Text(
                    "{n} cannot be worked out from the data and the choices ({why}).",
                    "{n} ne se calcule pas avec les données et les choix ({why}).",
                )
                yield question, message.fill(n=rule.name, why=explained(unmet))
        if question.kind == "choice" and question.points and all(statement.idle(c, row) for c in judges[question]):
            message = Text(
                "with these data no check judges this choice. Add data, name its 'checks', or give it 0 points.",
                "avec ces données, aucune vérification ne juge ce choix. Complétez-les, précisez « checks », "
                "ou mettez 0 point.",
            )
            yield question, message
