"""The one result model behind every report."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple, overload

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.sections import SectionResult
from checker.audit.statuses import INCOMPLETE, VERDICTS, Verdict
from checker.common.problems import Problem
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.model import Source
from checker.packs.model import Pack, Plan


class Skipped(NamedTuple):
    """A check that was not run on a type, and the flag or the pack that left it out."""

    id: str
    type: str
    by: str
    reason: Text


class Replaced(NamedTuple):
    """A rule of the pack `of` that the pack `by` overrides."""

    name: str
    by: str
    of: str


class MemberResult:
    """A member with its sections. One that could not be read has none, and the verdict `incomplete`."""

    def __init__(self, audit: "Audit", position: int) -> None:
        self._audit, self.position = audit, position
        index = int(np.searchsorted(audit.offsets, position, side="right")) - 1
        self.source = audit.sources[index]
        local = position - audit.offsets[index]
        self.id, self.type = self.source.ids[local], self.source.types[local]
        self.spoiled = local in self.source.spoiled
        self.verdict: Verdict = VERDICTS[int(audit.verdicts[position])]

    def __repr__(self) -> str:
        return f"MemberResult(id={self.id!r}, type={self.type!r}, verdict={self.verdict!r})"

    @cached_property
    def sections(self) -> list[SectionResult]:
        return [
            SectionResult(batch, row, str(batch.batch.names[row])) for batch, row in self._audit.rows_of(self.position)
        ]


class Members(Sequence[MemberResult]):
    """The members in the order in which they were read. Each is built when it is asked for."""

    def __init__(self, audit: "Audit") -> None:
        self._audit = audit

    def __len__(self) -> int:
        return len(self._audit.verdicts)

    @overload
    def __getitem__(self, position: int) -> MemberResult: ...
    @overload
    def __getitem__(self, position: slice) -> list[MemberResult]: ...
    def __getitem__(self, position: int | slice) -> MemberResult | list[MemberResult]:
        if isinstance(position, slice):
            return [self[index] for index in range(len(self))[position]]
        return MemberResult(self._audit, range(len(self))[position])

    def __iter__(self) -> Iterator[MemberResult]:
        return (MemberResult(self._audit, position) for position in range(len(self)))


class Audit:
    """`verdicts` holds, for each member of each source in turn, an index into VERDICTS."""

    def __init__(self, sources: list[Source], batches: list[BatchAudit], skipped: list[Skipped]) -> None:
        self.sources, self.batches, self.skipped = sources, batches, skipped
        self.offsets = [0, *np.cumsum([len(source.ids) for source in sources], dtype=int).tolist()]
        self.verdicts: Array = np.zeros(self.offsets[-1], dtype=np.int8)
        for source, offset in zip(sources, self.offsets, strict=False):
            self.verdicts[[offset + member for member in source.spoiled]] = INCOMPLETE
        for batch in batches:
            np.maximum.at(self.verdicts, batch.members, batch.verdicts)
        found = [
            problem
            for source in sources
            for problem in sorted(source.problems, key=lambda p: (p.place.sheet, p.place.line or 0))
        ]
        self.problems: list[Problem] = [problem for problem in dict.fromkeys(found) if problem.severity != "warning"]
        self.warnings: list[Problem] = [problem for problem in dict.fromkeys(found) if problem.severity == "warning"]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.verdict}: {self.counts}>"

    @property
    def members(self) -> Members:
        return Members(self)

    def member(self, member_id: str) -> MemberResult:
        """The first member with this id; KeyError where there is none."""
        for source, offset in zip(self.sources, self.offsets, strict=False):
            if member_id in source.ids:
                return self.members[offset + source.ids.index(member_id)]
        raise KeyError(member_id)

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[max(int(self.verdicts.max(initial=0)), INCOMPLETE if self.problems else 0)]

    @property
    def exit_code(self) -> int:
        if any(problem.severity == "error" for problem in self.problems):
            return 2
        return {"pass": 0, "fail": 1}.get(self.verdict, 3)

    @property
    def counts(self) -> dict[Verdict, int]:
        """The number of members with each verdict."""
        return dict(zip(VERDICTS, np.bincount(self.verdicts, minlength=len(VERDICTS)).tolist(), strict=True))

    @property
    def title(self) -> str:
        return next((source.title for source in self.sources if source.title), "")

    @property
    def packs(self) -> list[Pack]:
        found = {(pack.id, pack.sha256): pack for source in self.sources if source.book for pack in source.book.packs}
        return list(found.values())

    @property
    def plans(self) -> list[Plan]:
        return list(dict.fromkeys(batch.plan for batch in self.batches))

    @property
    def replaced(self) -> list[Replaced]:
        rules = [rule for plan in self.plans for rule in (*plan.nodes.values(), *plan.checks.values())]
        found = [Replaced(rule.name, rule.origin.pack, old.pack) for rule in rules if (old := rule.origin.overridden)]
        return list(dict.fromkeys(found))

    @cached_property
    def worst_ranks(self) -> Array:
        """For each member, its highest ratio: infinite for a failure without one, NaN where it has none."""
        worst = np.full(len(self.verdicts), np.nan)
        for batch in self.batches:
            np.fmax.at(worst, batch.members, batch.worst_ranks)
        return worst

    @cached_property
    def _rows(self) -> tuple[Array, Array, Array]:
        """Member, batch and row of all sections, sorted by member and then by section."""
        parts = [
            (b.members, np.full(b.table.size, i), np.arange(b.table.size), b.batch.order)
            for i, b in enumerate(self.batches)
        ]
        members, batches, rows, order = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
        sorter = np.lexsort((order, members))
        return members[sorter], batches[sorter], rows[sorter]

    def rows_of(self, position: int) -> list[tuple[BatchAudit, int]]:
        if not self.batches:
            return []
        members, batches, rows = self._rows
        start, end = np.searchsorted(members, [position, position + 1])
        return [
            (self.batches[batch], row)
            for batch, row in zip(batches[start:end].tolist(), rows[start:end].tolist(), strict=True)
        ]
