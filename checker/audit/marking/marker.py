"""Mark the claims of all the rows of a table together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.audit.marking.answers import Answer
from checker.audit.marking.following import Following
from checker.audit.marking.names import upstream_names
from checker.audit.marking.slips import Slip, Suspect, find_slips
from checker.audit.sections import Reading, cell, reading
from checker.common.problems import Place
from checker.common.text import EMPTY, Text, joined
from checker.formula.causes import Cause, causes_of
from checker.members.model import Table
from checker.packs.book import Book
from checker.packs.model import Check, Node, Value

ClaimStatus = Literal["correct", "carried", "wrong", "unverifiable"]
DECLARED_SAFE = Text("declared to pass, but it fails", "déclarée vérifiée alors qu'elle ne l'est pas")
_IDLE = Text("this check does not apply here", "cette vérification est sans objet ici")


@dataclass(frozen=True)
class ClaimResult:
    """A claim and its mark. `name` is the rule's, or the one written where no rule has it.

    `claimed`, `expected` and `followed` are in the rule's unit; for a check they hold a status. `followed`
    is what the student's earlier claims give, where that is not the true value, and `follows` names those
    claims. `method` names the other method by which the claim is accepted.
    """

    name: str
    status: ClaimStatus
    answer: Answer = field(repr=False)
    unsafe: bool = False
    claimed: Reading | None = None
    expected: Reading | None = None
    followed: Reading | None = None
    follows: tuple[str, ...] = ()
    method: str = ""
    slip: Slip | None = None
    reason: Text = EMPTY

    @property
    def rule(self) -> Node | Check | None:
        return self.answer.rule

    @property
    def place(self) -> Place:
        return self.answer.claim.place

    @property
    def unreadable(self) -> bool:
        """Whether the name is unknown or the value cannot be read."""
        return self.answer.value is None and not self.answer.unsound


def causes_at(view: Following, rule: Node | Check, row: int) -> frozenset[Cause]:
    """Why a value or a check is not known on a row."""
    if isinstance(rule, Node):
        why = view.own(rule).by_row().why
    else:
        absent = [Cause("missing", name) for name, test in rule.when_given if cell(view.condition(test).false, row)]
        if absent and not (rule.when and cell(view.condition(rule.when).false, row)):
            return frozenset(absent)
        why = view.outcome(rule).why
    return frozenset() if why is None else causes_of(cell(why, row))


def explained(causes: frozenset[Cause]) -> Text:
    reasons = dict.fromkeys(cause.reason for cause in sorted(causes) if cause.status != "missing")
    lacking = ", ".join(sorted({cause.name for cause in causes if cause.status == "missing"}))
    return joined(reasons, Text("; ", " ; ")) or Text(f"missing: {lacking}", f"il manque : {lacking}")


def shown(rule: Node | Check, value: Value | None) -> Reading | None:
    return None if value is None else reading(rule, value) if isinstance(rule, Node) else Reading(value, "")


class Marker:
    """Three evaluations mark a whole table: the true one, one with every claim put in, one with the faulty ones.

    The third serves the student who writes a rounded value and goes on with all its digits. Where points
    are at stake (`strict`) a wrong zero is not followed, since all that follows from it is free.
    """

    def __init__(
        self,
        table: Table,
        answers: Sequence[Sequence[Answer]],
        book: Book | None = None,
        *,
        others: Sequence[Mapping[str, int]] = (),
        strict: bool = False,
    ) -> None:
        self.plan, self.book, self.strict = table.plan, book, strict
        self._others = others
        self.truth = Following(table)
        self.results = [[self._against_truth(answer, row) for answer in written] for row, written in enumerate(answers)]
        self.literal = Following.of(table, [self._to_follow(marks, True) for marks in self.results])
        self.faulty = Following.of(table, [self._to_follow(marks, False) for marks in self.results])
        self.results = [
            [self._against_own(mark, marks, row) if mark.status == "wrong" else mark for mark in marks]
            for row, marks in enumerate(self.results)
        ]
        self._name_slips()

    def _match(self, answer: Answer, view: Following, row: int) -> Node | Check | None:
        """The method whose result the answer agrees with."""
        assert answer.rule
        return next((m for m in view.methods(answer.rule) if answer.agrees(view.result(m, row))), None)

    def _against_truth(self, answer: Answer, row: int) -> ClaimResult:
        rule = answer.rule
        if rule is None:
            return ClaimResult(answer.claim.name, "unverifiable", answer, reason=answer.reason)
        true = self.truth.result(rule, row)
        idle = isinstance(rule, Check) and true == "not_applicable"
        causes = causes_at(self.truth, rule, row) if true is None or idle else frozenset()
        figures = shown(rule, answer.value), None if causes else shown(rule, true)
        mark = ClaimResult(rule.name, "unverifiable", answer, False, *figures, reason=answer.reason)
        if answer.value is None:
            return replace(mark, status="wrong") if answer.unsound else mark
        if not (idle and causes) and (method := self._match(answer, self.truth, row)):
            return replace(mark, status="correct", method="" if method is rule else method.name)
        if causes or true is None:
            return replace(mark, reason=explained(causes))
        if idle:
            return replace(mark, status="correct" if answer.value == "pass" else "wrong", reason=_IDLE)
        return replace(
            mark, status="wrong", unsafe=isinstance(rule, Check) and (answer.value, true) == ("pass", "fail")
        )

    def _to_follow(self, marks: list[ClaimResult], correct_too: bool) -> dict[str, Value]:
        found: dict[str, Value] = {}
        for mark in marks:
            answer = mark.answer
            if isinstance(answer.rule, Node) and answer.value is not None:
                free = self.strict and answer.numbers and not any(answer.numbers)
                if (correct_too or mark.method) if mark.status == "correct" else not free:
                    found.setdefault(mark.name, answer.value)
        return found

    def _against_own(self, mark: ClaimResult, marks: list[ClaimResult], row: int) -> ClaimResult:
        rule = mark.rule
        assert rule
        upstream = upstream_names(self.plan, rule)
        earlier = [other for other in marks if other.name in upstream and other.answer.value is not None]
        if not earlier:
            return mark
        faulty = [other for other in earlier if other.status != "correct" or other.method]
        follows = tuple(dict.fromkeys(other.name for other in faulty or earlier))
        for view in (self.literal, self.faulty):
            if method := self._match(mark.answer, view, row):
                followed, other = shown(rule, view.result(method, row)), "" if method is rule else method.name
                return replace(mark, status="carried", followed=followed, follows=follows, method=other)
        followed = shown(rule, self.faulty.result(rule, row))
        return mark if followed in (None, mark.expected) else replace(mark, followed=followed, follows=follows)

    def _name_slips(self) -> None:
        wrong: dict[str, list[tuple[int, int]]] = {}
        for row, marks in enumerate(self.results):
            for position, mark in enumerate(marks):
                if mark.status == "wrong" and mark.answer.numbers:
                    wrong.setdefault(mark.name, []).append((row, position))
        for name, spots in wrong.items():
            suspects = [
                Suspect(row, self.results[row][position].answer, self._others[row] if self._others else {})
                for row, position in spots
            ]
            views = (self.truth, self.faulty)
            slips = find_slips(self.plan.nodes[name], suspects, views, self.book)
            for (row, position), slip in zip(spots, slips, strict=True):
                self.results[row][position] = replace(self.results[row][position], slip=slip)
