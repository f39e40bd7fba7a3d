"""The first pages of the note: the worst members, the spread of ratios, and the table of members by checks."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from checker.audit.result import Audit, MemberResult
from checker.audit.statuses import FAIL, NOT_APPLICABLE, STATUSES, VERDICTS
from checker.common.text import Text
from checker.formula.columns import Array
from checker.packs.model import Check
from checker.reports.note.members import anchor_of, type_label
from checker.reports.note.words import capital
from checker.reports.wording import VERDICT_WORDS, figure, printable, ratio_figure

_GRAVITY = ("not_applicable", "pass", "missing", "out_of_scope", "error", "fail")
_GRAVITY_OF = np.array([_GRAVITY.index(status) for status in STATUSES])
_PASSING, _FAILING = (0.5, 0.7, 0.9, 1.0), (1.0, 1.2, 1.5)


@dataclass(frozen=True)
class Cell:
    """`order` sorts a column from best to worst."""

    tone: str
    ratio: str
    order: float


@dataclass
class Row:
    """`anchor` is empty for a member that is not worked out. `fill` is its highest ratio as a number."""

    anchor: str
    id: str
    type: str
    verdict: str
    verdict_words: str
    ratio: str
    fill: float | None
    order: float
    governing: str = ""
    cells: list[Cell] = field(default_factory=list)


@dataclass(frozen=True)
class Heading:
    id: str
    title: str


@dataclass(frozen=True)
class Matrix:
    type: str
    checks: list[Heading]
    rows: list[Row]


@dataclass(frozen=True)
class Band:
    label: str
    count: int
    tone: str


def bands(audit: Audit, lang: str) -> list[Band]:
    """Members by their highest ratio. An incomplete one is apart: its highest ratio may be one that is unknown."""
    ranks = np.nan_to_num(audit.worst_ranks, nan=0.0, posinf=np.inf)
    passing, failing = (ranks[audit.verdicts == VERDICTS.index(verdict)] for verdict in ("pass", "fail"))
    below = np.bincount(np.searchsorted(_PASSING[:-1], passing), minlength=len(_PASSING)).tolist()
    above = np.bincount(np.searchsorted(_FAILING[1:], failing), minlength=len(_FAILING)).tolist()
    edges = [figure(edge, lang) for edge in (*_PASSING, *_FAILING[1:])]
    labels = [f"≤ {edges[0]}", *(f"{low} – {high}" for low, high in pairwise(edges)), f"> {edges[-1]}"]
    tones = ["pass"] * len(below) + ["fail"] * len(above)
    found = list(map(Band, labels, below + above, tones))[::-1]
    undecided = audit.counts["incomplete"]
    return found + ([Band(Text("incomplete", "incomplets").say(lang), undecided, "incomplete")] if undecided else [])


def _order(gravity: int, rank: float) -> float:
    return round(gravity + (0.0 if math.isnan(rank) else math.atan(max(rank, 0.0)) / 2), 5)


def _row(audit: Audit, member: MemberResult, linked: bool, lang: str) -> Row:
    rank = float(audit.worst_ranks[member.position])
    return Row(
        anchor_of(member) if linked else "",
        printable(member.id),
        type_label(member, lang),
        member.verdict,
        VERDICT_WORDS[member.verdict].say(lang),
        ratio_figure(rank, member.verdict == "fail", lang),
        rank if math.isfinite(rank) else None,
        _order(VERDICTS.index(member.verdict), rank),
    )


def matrices(audit: Audit, positions: Array, detailed: set[int], lang: str) -> tuple[list[Matrix], dict[int, Row]]:
    """A table for each type, of the members at some sorted positions; and their rows by position."""
    members = [audit.members[position] for position in positions.tolist()]
    columns: dict[tuple[str, str], tuple[Check, Array, Array]] = {}
    for batch in audit.batches:
        rows = np.flatnonzero(np.isin(batch.members, positions))
        places = np.searchsorted(positions, batch.members[rows])
        for name, (check, statuses, _) in batch.outcomes.items():
            if ((status := statuses[rows]) == NOT_APPLICABLE).all():
                continue
            blank = (check, np.zeros(len(members), dtype=int), np.full(len(members), np.nan))
            _, gravity, rank = columns.setdefault((batch.plan.type, name), blank)
            np.maximum.at(gravity, places, _GRAVITY_OF[status])
            if (decided := status <= FAIL).any():
                np.fmax.at(rank, places[decided], batch.measure(name).rank[rows[decided]])
    tables: dict[str, Matrix] = {}
    found = {}
    for place, member in enumerate(members):
        own = [column for (kind, _), column in columns.items() if kind == member.type]
        row = found[member.position] = _row(audit, member, member.position in detailed, lang)
        if member.type not in tables:
            headings = [Heading(check.id, capital(check.title.say(lang))) for check, _, _ in own]
            tables[member.type] = Matrix(capital(row.type), headings, [])
        row.cells = [_cell(check, int(gravity[place]), float(rank[place]), lang) for check, gravity, rank in own]
        if member.spoiled:
            row.cells = [
                Cell("missing", "", _GRAVITY.index("missing")) if not cell.order else cell for cell in row.cells
            ]
        pairs = zip(row.cells, tables[member.type].checks, own, strict=True)
        settled = (pair for pair in pairs if pair[0].tone in ("pass", "fail"))
        ranked = [(cell.order, head.title) for cell, head, (check, *_) in settled if check.severity != "advice"]
        order, title = max(ranked, key=lambda pair: pair[0], default=(0.0, ""))
        row.governing = title if order else row.verdict_words.capitalize()
        tables[member.type].rows.append(row)
    return list(tables.values()), found


def _cell(check: Check, gravity: int, rank: float, lang: str) -> Cell:
    status = _GRAVITY[gravity]
    ratio = ratio_figure(rank, status == "fail", lang) if status in ("pass", "fail") else ""
    return Cell("advice" if status == "fail" and check.severity == "advice" else status, ratio, _order(gravity, rank))
