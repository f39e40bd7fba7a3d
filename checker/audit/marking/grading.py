"""Mark the answers of all students to the exercises of one member type, in one batch."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.audit.batches import TableAudit, violations
from checker.audit.evaluation import Evaluation
from checker.audit.marking.answers import Answer, mark_of, read_answer
from checker.audit.marking.key import Data, Exercise, Key, Question, Student
from checker.audit.marking.marker import ClaimResult, Marker, causes_at, explained
from checker.audit.marking.names import upstream_names
from checker.audit.marking.papers import Mark, MarkStatus
from checker.audit.marking.soundness import Statement
from checker.audit.marking.submissions import Submission
from checker.audit.sections import check_at
from checker.common.problems import Refusal
from checker.common.text import EMPTY, Text
from checker.formula.causes import Cause
from checker.formula.columns import TOLERANCE
from checker.members.model import Claim, Table
from checker.packs.model import Check, Plan
from checker.packs.values import read_value

_SEVERAL = Text("several different answers", "plusieurs réponses différentes")


class _Row(NamedTuple):
    """One student on one exercise. `refused` holds the answers that get no further, with their status."""

    student: int
    exercise: Exercise
    data: Data
    written: dict[Question, Claim]
    choices: Data
    refused: dict[Question, tuple[MarkStatus, Text]]


def grade(key: Key, entries: Sequence[tuple[Student, Submission]]) -> list[list[Mark]]:
    """For each entry, a mark for each question of the key."""
    marks: list[dict[Question, Mark]] = [{} for _ in entries]
    for plan in dict.fromkeys(exercise.plan for exercise in key.exercises) if entries else ():
        batch = _Batch(key, plan, entries)
        for position, row in enumerate(batch.rows):
            marks[row.student] |= batch.marks(position)
    return [[found[question] for question in key.questions] for found in marks]


def _read_row(position: int, student: Student, submission: Submission, exercise: Exercise) -> _Row:
    row = _Row(position, exercise, student.data_of(exercise), {}, {}, {})
    for question in exercise.questions:
        if not (claims := submission.answers.get(question)):
            row.refused[question] = ("unanswered", EMPTY)
            continue
        claim = row.written[question] = claims[0]._replace(
            name=question.rule.name, unit=claims[0].unit or question.unit
        )
        if any(other.written != claim.written for other in claims):
            row.refused[question] = ("unreadable", _SEVERAL)
        elif question.kind == "choice":
            node, notation = exercise.plan.inputs[claim.name], exercise.plan.notation
            try:
                row.choices[claim.name] = read_value(node, claim.written, notation, claim.unit, mark_of(claim.written))
            except Refusal as refusal:
                row.refused[question] = ("unreadable", refusal.message)
    return row


class _Batch:
    def __init__(self, key: Key, plan: Plan, entries: Sequence[tuple[Student, Submission]]) -> None:
        self.plan = plan
        exercises = [exercise for exercise in key.exercises if exercise.plan is plan]
        self.rows = [
            _read_row(position, *entry, exercise) for position, entry in enumerate(entries) for exercise in exercises
        ]
        self.statements = {e: Statement(e, [student for student, _ in entries]) for e in exercises if e.choices}
        self._withdraw_impossible_choices()
        others = [{e.id: row.student * len(exercises) + at for at, e in enumerate(exercises)} for row in self.rows]
        answers = [self._answers(row) for row in self.rows]
        self.marker = Marker(self._table(), answers, key.book, others=others, strict=True)
        self.truth = self.marker.truth
        self.audit = TableAudit(self.truth.table, evaluation=self.truth)

    def _table(self) -> Table:
        return Table.of(self.plan, [row.data | row.choices for row in self.rows])

    def _withdraw_impossible_choices(self) -> None:
        """A choice that breaks a constraint is wrong, and nothing is worked out from it."""
        for constraint, broken in violations(Evaluation(self._table())):
            direct = {*constraint.require.reads, *constraint.require.tests}
            reads = direct.union(*(upstream_names(self.plan, self.plan.nodes[name]) for name in direct))
            for row in (self.rows[position] for position in broken.tolist()):
                blamed = {constraint.field} & row.choices.keys() or reads & row.choices.keys()
                for question in [question for question in row.exercise.choices if question.rule.name in blamed]:
                    del row.choices[question.rule.name]
                    row.refused[question] = ("wrong", constraint.message)

    def _answers(self, row: _Row) -> list[Answer]:
        """Only what is asked is followed, so a student cannot make up a value that excuses the rest."""
        asked = (q for q in row.exercise.questions if q.kind != "choice" and q not in row.refused)
        return [read_answer(self.plan, row.written[question], question.tolerance) for question in asked]

    def marks(self, position: int) -> dict[Question, Mark]:
        row = self.rows[position]
        claims = {claim.name: claim for claim in self.marker.results[position]}
        judges = self.statements[row.exercise].judges(row.student) if row.choices else {}
        found = {}
        for question in row.exercise.questions:
            mark = Mark(row.exercise, question, "unanswered", self.truth, position, row.written.get(question))
            if question in row.refused:
                mark = replace(mark, status=row.refused[question][0], reason=row.refused[question][1])
            elif question.kind == "choice":
                mark = self._choice(mark, judges[question], claims)
            else:
                claim = claims[question.rule.name]
                mark = replace(mark, status="unreadable" if claim.unreadable else claim.status, claim=claim)
            found[question] = mark
        return found

    def _choice(self, mark: Mark, judges: list[Check], claims: dict[str, ClaimResult]) -> Mark:
        """Correct where every check is met; carried where the student's own values would meet them.

        A check that the key does not name, and that turns out to need data which it does not give, is set aside.
        """
        statement, causes, aside = self.statements[mark.exercise], frozenset[Cause](), []
        for check in judges:
            own = causes_at(self.truth, check, mark.row)
            if not mark.question.checks and any(cause.status == "missing" for cause in statement.unmet(own)):
                aside.append(check)
            else:
                causes |= own
        checks = tuple(check_at(self.audit, check.id, mark.row) for check in judges)
        mark = replace(mark, checks=checks, aside=tuple(check for check in checks if check.rule in aside))
        if mark.failed:
            excused = all(self._excused(mark, check.rule, claims) for check in mark.failed)
            return replace(mark, status="carried" if excused else "wrong")
        if causes or (aside and all(check.status != "pass" for check in checks)):
            return replace(
                mark, status="unverifiable", reason=explained(causes or causes_at(self.truth, aside[0], mark.row))
            )
        return replace(mark, status="correct")

    def _excused(self, mark: Mark, check: Check, claims: dict[str, ClaimResult]) -> bool:
        if self.marker.faulty.result(check, mark.row) == "pass":
            return True
        for provided, needed in mark.question.covers:
            claim, value = claims.get(needed.name), self.truth.result(provided, mark.row)
            own, true = claim.answer.value if claim else None, self.truth.result(needed, mark.row)
            bears = provided.name in upstream_names(self.plan, check) and claim and claim.status != "correct"
            if bears and isinstance(own, float) and isinstance(value, float) and isinstance(true, float):
                return 0 < own <= value * (1 + TOLERANCE) and value < true
        return False
