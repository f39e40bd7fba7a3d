"""The pages of the note that work members out. All is computed on the rows that are shown, and no others."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.audit.batches import BatchAudit, TableAudit
from checker.audit.remedies import Failure, Remedy, remedies_for
from checker.audit.result import Audit, MemberResult
from checker.audit.sections import CheckResult, SectionResult, reading
from checker.audit.statuses import FAIL
from checker.audit.trace import Step, Tracer
from checker.common.progress import tracked
from checker.common.text import joined
from checker.formula.typeset import Box, symbol_box
from checker.packs.model import Node
from checker.reports.drawings import Drafter, Drawing
from checker.reports.note.words import FEW_SECTIONS, capital
from checker.reports.note.working import CheckNote, Line, check_note, lines_of
from checker.reports.wording import VERDICT_WORDS, WRITING, printable, reading_text, tone_of, why_text

SECTIONS = 4
"""How many sections of a member are worked out, unless all are asked for."""
_ORDER = ("fail", "error", "out_of_scope", "missing", "advice", "pass")


@dataclass(frozen=True)
class Datum:
    """`override` marks an input that is given though the rules could derive it."""

    name: str
    label: str
    symbol: Box | None
    value: str
    override: bool = False


@dataclass(frozen=True)
class SectionNote:
    """`results` work out the quantities of a member that has no check to lead to them; `others` only give values."""

    name: str
    verdict: str
    verdict_words: str
    drawings: list[Drawing]
    data: list[Datum]
    defaults: list[Datum]
    checks: list[CheckNote]
    results: list[Line]
    others: list[Datum]
    unexamined: list[str]
    idle: list[str]


@dataclass(frozen=True)
class MemberNote:
    anchor: str
    id: str
    type: str
    verdict: str
    verdict_words: str
    spoiled: bool
    sections: list[SectionNote]
    rest: str


def type_label(member: MemberResult, lang: str) -> str:
    book = member.source.book
    return printable(book.types[member.type].label.say(lang) if book and member.type in book.types else member.type)


def anchor_of(member: MemberResult) -> str:
    return f"member-{member.position + 1}"


def narrowed(batch: BatchAudit, rows: list[int]) -> TableAudit:
    """The audit of some rows alone, in that order."""
    if rows == list(range(len(rows))) and len(rows) == batch.table.size:
        return batch
    return TableAudit(batch.table.take(np.array(rows)), [outcome.check for outcome in batch.outcomes.values()])


def results_of(section: SectionResult) -> list[Node]:
    """What a member is for besides its checks: lists if it gives one and, without a ratio, its own quantities."""
    plan, idle = section.plan, not any(check.comparison and check.severity != "advice" for check in section.checks)
    listed = any(plan.nodes[name].kind.is_list for name in section.given)
    numbers = (node for node in plan.nodes.values() if node.kind.base == "number" and not node.is_input)
    wanted = (
        n for n in numbers if (listed and n.kind.is_list and n.unit.name) or (idle and n.origin.group == plan.type)
    )
    return [node for node in wanted if section.held(node.name) is not None]


def _worst_rows(rows: list[tuple[BatchAudit, int]], most: int | None) -> list[tuple[BatchAudit, int]]:
    def gravity(index: int) -> tuple[int, float]:
        batch, row = rows[index]
        return -int(batch.verdicts[row]), -float(np.nan_to_num(batch.worst_ranks[row], posinf=math.inf))

    if most is None or len(rows) <= most:
        return rows
    return [rows[index] for index in sorted(sorted(range(len(rows)), key=gravity)[:most])]


def member_notes(
    audit: Audit, positions: Sequence[int], lang: str, sections: int | None = SECTIONS
) -> list[MemberNote]:
    every = {position: audit.rows_of(position) for position in positions}
    shown = {position: _worst_rows(rows, sections) for position, rows in every.items()}
    by_batch: dict[BatchAudit, list[int]] = {}
    for batch, row in (pair for rows in shown.values() for pair in rows):
        by_batch.setdefault(batch, []).append(row)
    remedies = remedies_for(
        (batch, row, name)
        for batch, rows in by_batch.items()
        for name, outcome in batch.outcomes.items()
        for row in rows
        if outcome.status[row] == FAIL
    )
    writers = {batch: _Writer(batch, rows, remedies, lang) for batch, rows in by_batch.items()}
    notes = []
    for position, rows in tracked(shown.items(), WRITING):
        member, seen, total = audit.members[position], set[Step](), len(every[position])
        notes.append(
            MemberNote(
                anchor_of(member),
                printable(member.id),
                type_label(member, lang),
                member.verdict,
                VERDICT_WORDS[member.verdict].say(lang),
                member.spoiled,
                [writers[batch].section(row, seen) for batch, row in rows],
                FEW_SECTIONS.fill(n=len(rows), total=total).say(lang) if total > len(rows) else "",
            )
        )
    return notes


def _order(check: CheckResult) -> tuple[int, float, bool]:
    worst_first = -(math.inf if check.ratio is None else check.ratio) if check.status == "fail" else 0.0
    return _ORDER.index(tone_of(check)), worst_first, not check.rule.raw.get("main")


class _Writer:
    def __init__(self, batch: BatchAudit, rows: list[int], remedies: dict[Failure, list[Remedy]], lang: str) -> None:
        self.batch, self.remedies, self.lang = batch, remedies, lang
        self.places = {row: place for place, row in enumerate(rows)}
        self.audit = narrowed(batch, rows)
        self.tracer = Tracer(self.audit.evaluation, lang, brief=True)
        self.drafter = Drafter(batch.source.book, self.audit.evaluation, lang) if batch.source.book else None

    def section(self, row: int, seen: set[Step]) -> SectionNote:
        """`seen` are the steps of the member's earlier sections. A failure is worked out without leaning on them."""
        section, lang, plan = SectionResult(self.audit, self.places[row]), self.lang, self.batch.plan
        idle = [check for check in section.checks if check.status == "not_applicable"]
        notes, own = [], set[Step]()
        for check in sorted((check for check in section.checks if check.status != "not_applicable"), key=_order):
            trace, remedies = self.tracer.trace(check.rule, section.row), self.remedies.get((self.batch, row, check.id))
            notes.append(check_note(check, plan, trace, remedies or [], own if check.status == "fail" else seen, lang))
            seen |= own
        steps = (step for node in results_of(section) for step in self.tracer.trace(node, section.row).steps)
        results = lines_of(steps, lang, seen)
        return SectionNote(
            name=printable(str(self.batch.batch.names[row])),
            verdict=section.verdict,
            verdict_words=VERDICT_WORDS[section.verdict].say(lang),
            drawings=self.drafter.drawings(section.row) if self.drafter else [],
            data=[self._datum(section, plan.nodes[name]) for name in section.given],
            defaults=[self._datum(section, plan.nodes[name]) for name in section.assumptions],
            checks=notes,
            results=results,
            others=self._others(section, seen),
            unexamined=[joined([c.rule.title, why_text(c)], " — ").say(lang) for c in idle if c.needs],
            idle=[check.rule.title.say(lang) for check in idle if not check.needs],
        )

    def _others(self, section: SectionResult, seen: set[Step]) -> list[Datum]:
        """The known quantities that have an article, and that no line has shown."""
        shown = {step.name for step in seen}
        nodes = (n for n in section.plan.nodes.values() if n.article and not n.is_input and n.name not in shown)
        return [self._datum(section, n) for n in nodes if n.kind.base == "number" and section.held(n.name) is not None]

    def _datum(self, section: SectionResult, node: Node) -> Datum:
        value = section.held(node.name)
        text = "—" if value is None else printable(reading_text(node, reading(node, value), self.lang))
        own = node.symbol and node.symbol != node.name.removeprefix(node.prefix)
        symbol = symbol_box(node.symbol or node.name) if own or node.kind.base == "number" else None
        return Datum(node.name, capital(node.title.say(self.lang)), symbol, text, node.name in section.overrides)
