"""The rows of one type in a sheet, as a table of its inputs."""

from collections.abc import Callable
from typing import Any

import numpy as np

from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.columns import Array, Column, choose
from checker.formula.pool import BarsPool
from checker.members.fields import Shared
from checker.members.grouping import first_where, grouped
from checker.members.model import Table, absent, column_of
from checker.members.sheets import Cells
from checker.members.tables.identity import Identity
from checker.members.tables.log import Log
from checker.members.tables.values import compact, read_cells
from checker.packs.model import Node, Plan, Value
from checker.packs.values import width_factor
from checker.units.table import Unit, parse_unit


class Inputs:
    """Gathers columns. `rows` are those of the sheet, and `origins` the sheet's column for each input."""

    def __init__(self, plan: Plan, rows: Array, shared: Shared, log: Log) -> None:
        self.plan, self.rows, self.shared, self.log = plan, rows, shared, log
        self.sheet, self.words = log.sheet, shared.words
        self.pool = BarsPool()
        self.columns: dict[str, Column] = {}
        self.origins: dict[str, int] = {}

    def cells(self, column: int) -> Cells:
        cells = self.sheet.columns[column]
        return cells if len(self.rows) == len(self.sheet) else cells.take(self.rows)

    def add_size(self, column: int) -> None:
        for part, name in enumerate(self.words.size_inputs(self.plan)):
            self.add(column, name, self.sheet.headers[column].unit, lambda c, i=part: self.words.size(self.plan, c)[i])  # type: ignore[misc]

    def add_input(self, column: int, name: str, unit_written: str) -> None:
        if (spacing := self.words.spacings.get(name, "")) not in self.plan.inputs:
            return self.add(column, name, unit_written)
        self.add(column, name, unit_written, lambda cell: self.words.spaced(self.plan, name, cell)[name])
        return self.add(column, spacing, "", lambda cell: self.words.spaced(self.plan, name, cell).get(spacing))

    def add(self, column: int, name: str, unit_written: str, part: Callable[[Any], Any] | None = None) -> None:
        """`part` picks, from a cell that gives several inputs, the text of this one."""
        node, cells, place = self.plan.inputs[name], self.cells(column), self.sheet.place_of(None, column)
        if not cells.filled.any():
            return
        if not unit_written and (entry := self.shared.units(self.plan).get(name)):
            unit_written, place = str(entry.written), entry.place
        try:
            unit = self._unit(node, unit_written)
        except Refusal as refusal:
            self.log.add(Problem(place, refusal.message), self.rows[cells.filled], lost=True)
            return

        def read(cell: Any) -> Value | None:
            written = part(cell) if part else cell
            return None if written is None else self.words.read(self.plan, node, written, unit, self.sheet.decimal)

        found = read_cells(node, cells.coded() if part else cells, unit, read, self.pool)
        if found.unitless.any():
            self.log.add(self._unitless(column, node, found.unitless), self.rows[found.unitless], lost=True)
        refused = self.rows[found.refused & ~found.unitless]
        self.log.refuse(refused, column, lambda row: found.why(int(np.searchsorted(self.rows, row))))
        self._keep(column, node, found.column)

    def _unit(self, node: Node, written: str) -> Unit | None:
        unit = parse_unit(written) if written else None
        if unit and node.kind.base == "number":
            width_factor(node, unit)
        return unit

    def _unitless(self, column: int, node: Node, rows: Array) -> Problem:
        name, unit = self.sheet.headers[column].name, node.unit.name
        message = Text(
            f"the numbers of this column have no unit, and none is guessed. "
            f"Put it in the header, as '{name} [{unit}]', or use --unit {node.name}={unit}.",
            f"les nombres de cette colonne n'ont pas d'unité, et aucune n'est devinée. "
            f"Ajoutez-la à l'en-tête, comme « {name} [{unit}] », ou utilisez --unit {node.name}={unit}.",
        )
        return Problem(self.sheet.place_of(int(self.rows[np.argmax(rows)]), column), message)

    def _keep(self, column: int, node: Node, values: Column) -> None:
        """Two columns may give one input, provided that they never disagree."""
        if (earlier := self.columns.get(node.name)) is not None:
            differ = True if node.kind.is_list else earlier.data != values.data
            other = self.sheet.headers[self.origins[node.name]].text
            message = Text(
                f"this is {node.name}, which the column '{other}' gives otherwise. Keep one.",
                f"c'est {node.name}, que la colonne « {other} » donne autrement. N'en gardez qu'un.",
            )
            clash = np.broadcast_to(earlier.known & values.known & differ, len(self.rows))
            self.log.refuse(self.rows[clash], column, message)
            values = choose(earlier.known, earlier, values)
        if (kept := compact(node, values)) is not None:
            self.columns[node.name] = kept
            self.origins.setdefault(node.name, column)

    def refuse_contradictions(self, identity: Identity) -> None:
        """Rows at one station of a member may differ in their loads, but not in its geometry."""
        member, station = identity.member[self.rows], identity.station[self.rows]
        if len(identity.ids) == len(self.sheet):
            return
        groups, first = grouped(member, station)
        for name, column in self.columns.items() if len(first) < len(groups) else ():
            node = self.plan.inputs[name]
            dimension, is_bars = node.unit.dimension, node.kind.base == "bars"
            geometric = is_bars or (dimension.length > 0 and not dimension.force and not node.kind.is_list)
            # What the rules can derive, such as the bars in tension, may follow the sign of a force.
            if not geometric or not column.data.ndim or (node.formula and not node.assumed):
                continue
            data, known = column.data, np.broadcast_to(column.known, len(groups))
            if is_bars:
                same: dict[Any, int] = {}
                keys = [(tuple(part[:3] for part in bars.sets), bars.spacing) for bars in self.pool.items]
                data = np.array([same.setdefault(key, len(same)) for key in keys])[self.pool.codes(column)]
                known = known & (station > 0)
            other = first_where(groups, len(first), known)[groups]
            clash = known & ~np.isclose(data, data[other], rtol=1e-9, atol=0)
            lines = np.zeros(len(self.sheet), dtype=int)
            lines[self.rows] = self.sheet.lines[self.rows[other]]
            message = Text(
                "line {line} gives this member another {name} at the same station. "
                "Mend one, or tell them apart by their id or by a `station` column.",
                "la ligne {line} donne à cet élément un autre {name} dans la même section. "
                "Corrigez l'une, ou distinguez-les par leur repère ou par une colonne « station ».",
            ).fill(name=name, line="{line}")
            self.log.refuse(self.rows[clash], self.origins[name], lambda r, m=message, n=lines: m.fill(line=n[r]))  # type: ignore[misc]

    def table(self) -> Table:
        """With the defaults in the blanks."""
        for name, entry in self.shared.defaults(self.plan).items():
            node, column = self.plan.inputs[name], self.columns.get(name) or absent(name)
            if column.why is None or entry.written in (None, ""):
                continue
            try:
                unit = self.shared.units(self.plan).get(name)
                value = self.words.read(self.plan, node, entry.written, parse_unit(str(unit.written)) if unit else None)
            except Refusal as refusal:
                blank = self.rows[np.broadcast_to(~column.known, len(self.rows))]
                self.log.add(Problem(entry.place, refusal.message), blank, lost=True)
                continue
            default = column_of(node, [value], self.pool)
            default = default if node.kind.is_list else Column(default.data[0])
            self.columns[name] = default if column.void else choose(column.known, column, default)
        return Table(self.plan, len(self.rows), self.columns, self.pool)
