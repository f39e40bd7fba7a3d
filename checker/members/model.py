"""What every reader produces: members, and their sections as typed columns."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from checker.common.problems import Place, Problem
from checker.formula.causes import Cause, because, only_where
from checker.formula.columns import Array, Column, text_code
from checker.formula.pool import BarsPool
from checker.packs.book import Book
from checker.packs.model import Node, Plan, Value
from checker.units.bars import Bars
from checker.units.quantities import DecimalMark
from checker.units.table import Unit


def absent(name: str) -> Column:
    """The column of an input that no row gives."""
    return Column.unknown(because(Cause("missing", name)))


def column_of(node: Node, values: Sequence[Value | None], pool: BarsPool) -> Column:
    """Values as a column; None is a row that does not give the input."""
    why = only_where(np.array([value is None for value in values]), absent(node.name).why)
    if node.kind.is_list:
        lists = [value if isinstance(value, tuple) else (0.0,) for value in values]
        data = np.zeros((max(map(len, lists)), len(lists)))
        for row, items in enumerate(lists):
            data[: len(items), row] = items
        return Column(data, why, np.array([len(items) for items in lists]))
    return Column(
        np.array([_held(value, pool) for value in values], dtype=bool if node.kind.base == "boolean" else float), why
    )


def _held(value: Value | None, pool: BarsPool) -> Any:
    if isinstance(value, Bars):
        return pool.code(value)
    return text_code(value) if isinstance(value, str) else np.nan if value is None else value


@dataclass
class Table:
    """The inputs that some sections of one type give. An input that none gives has no column."""

    plan: Plan
    size: int
    columns: dict[str, Column]
    pool: BarsPool

    @classmethod
    def of(cls, plan: Plan, rows: Sequence[Mapping[str, Value | None]]) -> "Table":
        pool = BarsPool()
        names = dict.fromkeys(name for row in rows for name in row)
        return cls(
            plan,
            len(rows),
            {name: column_of(plan.nodes[name], [row.get(name) for row in rows], pool) for name in names},
            pool,
        )

    def take(self, rows: Array) -> "Table":
        """Some rows, in any order, and repeated if wished."""
        return Table(
            self.plan, len(rows), {name: column.take(rows) for name, column in self.columns.items()}, self.pool
        )

    def having(self, name: str, values: Sequence[Value | None]) -> "Table":
        """This table with other values, one a row, for an input."""
        return Table(
            self.plan, self.size, {**self.columns, name: column_of(self.plan.nodes[name], values, self.pool)}, self.pool
        )


class Claim(NamedTuple):
    """A student's answer, as written. `unit` and `decimal` come from the header and the file."""

    name: str
    written: Any
    place: Place
    unit: Unit | None = None
    decimal: DecimalMark = None


@dataclass
class Batch:
    """A table with, for each row, its member's position in the Source, its section's name, and its line.

    `order` ranks a member's sections. `places` locates a row's fields, where they have lines of their own, and
    `letters` gives their columns in a workbook. `along` is a section's position on its member, or NaN. Rows
    that come from an analysis export have `origins`: their `station` in metres, `combination` and `storey`.
    """

    table: Table
    member: Array
    order: Array
    names: Array
    lines: Array
    place: Place
    places: dict[int, dict[str, Place]] = field(default_factory=dict)
    claims: dict[int, list[Claim]] = field(default_factory=dict)
    letters: dict[str, str] = field(default_factory=dict)
    along: Array | None = None
    origins: dict[str, Array] = field(default_factory=dict)

    def take(self, rows: Array) -> "Batch":
        def kept(by_row: dict[int, Any]) -> dict[int, Any]:
            return {new: by_row[old] for new, old in enumerate(rows.tolist()) if old in by_row} if by_row else {}

        return replace(
            self,
            table=self.table.take(rows),
            member=self.member[rows],
            order=self.order[rows],
            names=self.names[rows],
            lines=self.lines[rows],
            places=kept(self.places),
            claims=kept(self.claims),
            along=None if self.along is None else self.along[rows],
            origins={key: values[rows] for key, values in self.origins.items()},
        )

    def place_of(self, row: int, name: str = "") -> Place:
        line = int(self.lines[row]) or None
        cell = f"{self.letters[name]}{line}" if self.place.sheet and name in self.letters else ""
        return self.places.get(row, {}).get(name) or self.place._replace(line=line, field=name, cell=cell)


def qualified(labels: list[str], storeys: list[str]) -> list[str]:
    """Members' ids: a label that several storeys have takes its storey, as in `B1 (Story2)`."""
    if not any(storeys):
        return labels
    counts = Counter(labels)
    pairs = zip(labels, storeys, strict=True)
    return [f"{label} ({storey})" if storey and counts[label] > 1 else label for label, storey in pairs]


@dataclass
class Source:
    """One file, or one set of members given in Python.

    `ids`, `types`, `labels` (ids as written) and `storeys` have an entry for each member, sound or not.
    A member in `spoiled` lost a row or a value to a problem, so it cannot pass.
    """

    file: str
    sha256: str = ""
    title: str = ""
    book: Book | None = None
    ids: list[str] = field(default_factory=list)
    types: list[str] = field(default_factory=list)
    spoiled: set[int] = field(default_factory=set)
    batches: list[Batch] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    storeys: list[str] = field(default_factory=list)
