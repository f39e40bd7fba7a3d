"""What would mend a failure: the nearest practical value that passes, and what it does to the other checks.

All the trial values of one member type are the rows of one table, so that a search costs two audits.
"""

import ast
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.audit.batches import BatchAudit, TableAudit, violations
from checker.audit.branches import Parts, parts_of
from checker.audit.candidates import allowed, candidates, usual_diameters
from checker.audit.evaluation import Evaluation
from checker.audit.sections import SectionResult, known_at, value_at
from checker.audit.statuses import FAIL, NOT_APPLICABLE, PASS
from checker.formula.columns import Array, choose
from checker.members.model import Table, absent, column_of
from checker.packs.model import Check, Node, Value

_REAUDITED = 12
"""How many of the nearest values that pass are tried on the whole member."""
Trial = dict[str, Value]
Failure = tuple[BatchAudit, int, str]
"""A batch, a row, and the id of the check that fails there."""


class Change(NamedTuple):
    node: Node
    old: Value
    new: Value


class Remedy(NamedTuple):
    """`breaks` are the requirements that then fail, `doubts` those that can no longer be decided."""

    changes: tuple[Change, ...]
    breaks: tuple[Check, ...]
    doubts: tuple[Check, ...]

    @property
    def clean(self) -> bool:
        return not (self.breaks or self.doubts)


def remedies_for(failures: Iterable[Failure]) -> dict[Failure, list[Remedy]]:
    """For each failure, a remedy for each input worth changing; those that break nothing come first."""
    by_batch: dict[BatchAudit, list[tuple[int, str]]] = {}
    for batch, row, check_id in failures:
        by_batch.setdefault(batch, []).append((row, check_id))
    return {
        (batch, row, check_id): found
        for batch, wanted in by_batch.items()
        for (row, check_id), found in _Search(batch, list(dict.fromkeys(wanted))).run().items()
    }


def remedies_of(section: SectionResult, check_id: str) -> list[Remedy]:
    """The remedies of one failure of a result."""
    assert isinstance(section.audit, BatchAudit)
    return next(iter(remedies_for([(section.audit, section.row, check_id)]).values()))


def _changed(table: Table, rows: Sequence[int], trials: Sequence[Trial]) -> Table:
    made = table.take(np.array(rows))
    for name in dict.fromkeys(name for trial in trials for name in trial):
        new = column_of(table.plan.nodes[name], [trial.get(name) for trial in trials], table.pool)
        made.columns[name] = choose(new.known, new, made.columns.get(name) or absent(name))
    return made


def _sound(audit: TableAudit) -> Array:
    sound = np.ones(audit.table.size, dtype=bool)
    for _, rows in violations(audit.evaluation):
        sound[rows] = False
    return sound


def _leader(node: Node) -> str | None:
    """The name that an input's formula starts from, as `h` in `h - cover`: the one moves with the other."""
    tree = node.formula.tree if node.formula else None
    while isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub):
        tree = tree.left
        if isinstance(tree, ast.Name):
            return tree.id
    return None


class _Search:
    def __init__(self, batch: BatchAudit, failures: list[tuple[int, str]]) -> None:
        self.batch, self.plan, self.failures = batch, batch.plan, failures
        self.places = {row: place for place, row in enumerate(dict.fromkeys(row for row, _ in failures))}
        self.parts = Parts(Evaluation(batch.table.take(np.array(list(self.places)))))
        self.diameters = usual_diameters(batch.source.book) if batch.source.book else []
        self._candidates: dict[tuple[str, Value], list[Value]] = {}
        self._siblings: dict[int, list[int]] = {}

    def run(self) -> dict[tuple[int, str], list[Remedy]]:
        found: dict[tuple[int, str], list[Remedy]] = {failure: [] for failure in self.failures}
        searches = [(row, name, trials) for row, name in self.failures for trials in self._lines(row, name) if trials]
        if not (searches := self._passing(searches) if searches else []):
            return found
        outcomes = self._reaudited([(row, trial) for row, _, trials in searches for trial in trials])
        for row, name, trials in searches:
            remedies = [remedy for remedy in [next(outcomes) for _ in trials] if remedy]
            found[row, name] += dict.fromkeys([*remedies[:1], *[remedy for remedy in remedies if remedy.clean][:1]])
        return {key: sorted(remedies, key=lambda remedy: not remedy.clean) for key, remedies in found.items()}

    def _value(self, name: str, row: int) -> Value | None:
        evaluation = self.parts.evaluation
        return value_at(evaluation.value(name), self.plan.nodes[name].kind, self.places[row], evaluation.pool)

    def _given(self, name: str, row: int) -> bool:
        return known_at(self.parts.evaluation.stated(name), self.places[row])

    def _lever(self, tree: ast.expr | str, row: int) -> str | None:
        """What to change so that a value changes: the input itself or, where it is derived, its first source."""
        if not isinstance(tree, str):
            tree = self.parts.taken(tree, self.places[row])
            if not isinstance(tree, ast.Name):
                return next(filter(None, (self._lever(part, row) for part in parts_of(tree))), None)
            tree = tree.id
        if (node := self.plan.nodes.get(tree)) is None:
            return None
        if node.is_input and (self._given(node.name, row) or node.formula is None):
            return node.name
        source = self._lever(node.formula.tree, row) if node.formula else None
        return source or (node.name if node.assumed else None)

    def _lines(self, row: int, check_id: str) -> Iterator[list[Trial]]:
        """For each way of changing the member, its trials from nearest to furthest."""
        given = [node for name, node in self.plan.inputs.items() if self._given(name, row)]
        leaders = {node.name: leader for node in given if (leader := _leader(node)) and self._given(leader, row)}
        levers = filter(None, (self._lever(name, row) for name in self.plan.checks[check_id].mend))
        for name in dict.fromkeys(way for lever in levers for way in (leaders.get(lever, lever), lever)):
            node, current = self.plan.nodes[name], self._value(name, row)
            if current is None:
                continue
            if (name, current) not in self._candidates:
                self._candidates[name, current] = candidates(node, current, self.plan.notation, self.diameters)
            values = self._candidates[name, current]
            followers = {other: self._value(other, row) for other, leader in leaders.items() if leader == name}
            yield [trial for value in values if (trial := self._moved(name, current, value, followers))]
            if followers and name in self.plan.checks[check_id].mend:
                yield [{name: value} for value in values]

    def _moved(self, name: str, old: Value, new: Value, followers: dict[str, Value | None]) -> Trial | None:
        trial = {name: new}
        for other, value in followers.items():
            if isinstance(value, float) and isinstance(old, float) and isinstance(new, float):
                trial[other] = moved = float(f"{value + new - old:.12g}")
                if not allowed(self.plan.nodes[other], moved):
                    return None
        return trial

    def _passing(self, searches: list[tuple[int, str, list[Trial]]]) -> list[tuple[int, str, list[Trial]]]:
        rows = [row for row, _, trials in searches for _ in trials]
        table = _changed(self.batch.table, rows, [trial for *_, trials in searches for trial in trials])
        audit = TableAudit(table, [self.plan.checks[name] for name in dict.fromkeys(name for _, name, _ in searches)])
        sound, start, kept = _sound(audit), 0, []
        for row, name, trials in searches:
            span = slice(start, start := start + len(trials))
            passing = np.flatnonzero(sound[span] & np.isin(audit.outcomes[name].status[span], (PASS, NOT_APPLICABLE)))
            if len(passing):
                kept.append((row, name, [trials[index] for index in passing[:_REAUDITED]]))
        return kept

    def _sections(self, row: int, trial: Trial) -> list[tuple[int, Trial]]:
        """The member's sections. Each takes the changes to the values that it shares with the failing one."""
        if row not in self._siblings:
            self._siblings[row] = np.flatnonzero(self.batch.members == self.batch.members[row]).tolist()

        def stated(name: str, at: int) -> Value | None:
            return value_at(self.batch.evaluation.stated(name), self.plan.nodes[name].kind, at, self.batch.table.pool)

        shares = (
            (at, {k: v for k, v in trial.items() if stated(k, at) == stated(k, row)}) for at in self._siblings[row]
        )
        return [(at, shared) for at, shared in shares if shared]

    def _reaudited(self, trials: list[tuple[int, Trial]]) -> Iterator[Remedy | None]:
        """None where a change would make another section's data unsound."""
        members = [self._sections(row, trial) for row, trial in trials]
        rows = [at for sections in members for at, _ in sections]
        table = _changed(self.batch.table, rows, [shared for sections in members for _, shared in sections])
        checks = [outcome.check for outcome in self.batch.requirements]
        audit = TableAudit(table, checks)
        after = np.array([audit.outcomes[check.id].status for check in checks]).reshape(len(checks), len(rows))
        before = np.array([self.batch.outcomes[check.id].status[rows] for check in checks]).reshape(after.shape)
        breaks, doubts = (after == FAIL) & (before != FAIL), (after > NOT_APPLICABLE) & (before <= NOT_APPLICABLE)
        sound, start = _sound(audit), 0
        for (row, trial), sections in zip(trials, members, strict=True):
            span = slice(start, start := start + len(sections))
            olds = {name: old for name in trial if (old := self._value(name, row)) is not None}
            changes = tuple(Change(self.plan.nodes[name], old, trial[name]) for name, old in olds.items())
            hurt = (tuple(checks[i] for i in np.flatnonzero(mask[:, span].any(axis=1))) for mask in (breaks, doubts))
            yield Remedy(changes, *hurt) if sound[span].all() else None
