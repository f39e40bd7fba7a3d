"""The rows of analysis exports, as columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from checker.common.documents import listed, place_of
from checker.common.names import fold
from checker.common.problems import PackError, Place, Problem, Refusal
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.forces.layouts import Layout, find_layout, layouts_of
from checker.members.grouping import grouped
from checker.members.model import Source
from checker.members.options import ReadOptions
from checker.members.sheets import Grid, Sheet, sheet_of
from checker.members.sheets.headers import unit_or_none
from checker.members.tables.headings import renamed
from checker.members.tables.log import Log
from checker.members.tables.values import read_measures
from checker.packs.book import Book
from checker.units.table import SYMBOLS, Unit, is_load, parse_unit


class Names:
    """Distinct texts by code, across several sheets. Code 0 is the blank."""

    def __init__(self) -> None:
        self.codes = {"": 0}

    def coded(self, texts: Sequence[str]) -> Array:
        return np.array([self.codes.setdefault(text, len(self.codes)) for text in texts], dtype=np.int64)

    @property
    def texts(self) -> list[str]:
        return list(self.codes)


@dataclass
class Rows:
    """`label`, `storey`, `case` and `step` are codes of Names; `sheet` indexes the places of the Export.

    `bound` marks the bounds of an envelope, `never` what is no load, and `lost` what could not be read.
    An action is NaN on the rows of a sheet that has no column for it.
    """

    label: Array
    storey: Array
    case: Array
    step: Array
    station: Array
    bound: Array
    never: Array
    lost: Array
    sheet: Array
    line: Array
    actions: dict[str, Array]

    def take(self, rows: Array) -> "Rows":
        plain = {part.name: getattr(self, part.name)[rows] for part in fields(self)[:-1]}
        return Rows(**plain, actions={name: values[rows] for name, values in self.actions.items()})


def matches(pattern: str, name: str) -> bool:
    """Only * and ? are wildcards, as the names of combinations hold brackets. Case and spaces do not matter."""
    form = re.escape(re.sub(r"\*+", "*", pattern.replace(" ", ""))).replace(r"\*", ".*").replace(r"\?", ".")
    return re.fullmatch(form, name.replace(" ", ""), re.IGNORECASE) is not None


class Export:
    """All the sheets of forces. `headers` gives an action's name in them, and `units` its unit in the layout."""

    def __init__(self, book: Book, options: ReadOptions) -> None:
        self.book, self.options = book, options
        self.names = Names()
        self.places: list[Place] = []
        self.headers: dict[str, str] = {}
        self.units: dict[str, Unit] = {}
        self._parts: list[Rows] = []

    def add(self, source: Source, grids: list[Grid]) -> None:
        found = [(grid, layout) for grid in grids if (layout := find_layout(grid, self.book))]
        if grids and not found:
            known = " ; ".join(Text.of(v.get("title") or k).en for k, v in layouts_of(self.book).items()) or "-"
            message = Text(
                f"no table of forces in a known layout ({known}). A pack can add one under `layouts`.",
                f"aucun tableau d'efforts de disposition connue ({known}). Voir `layouts` pour en ajouter.",
            )
            source.problems.append(Problem(Place(source.file, 1), message))
        for grid, layout in found:
            header = grid.head[layout.row]
            texts = {header[column] for role, column in layout.roles.items() if role != "station"}
            sheet = sheet_of(grid, layout.row, lambda header, texts=texts: header.text in texts)  # type: ignore[misc]
            self._add_sheet(sheet, layout, Log(sheet, source.problems))

    def _add_sheet(self, sheet: Sheet, layout: Layout, log: Log) -> None:
        def labels(role: str) -> tuple[Array, list[str]]:
            column = layout.roles.get(role)
            return (np.zeros(len(sheet), dtype=int), [""]) if column is None else sheet.columns[column].labels()

        label, storey, case, step, kind = map(labels, ("label", "storey", "combination", "step", "kind"))
        log.member_at = lambda row: label[1][label[0][row]]
        bounds = [fold(name) for name in listed(layout.written.get("bounds"))]
        if "step" not in layout.roles:
            # Older exports write the bound after the name: `ENV Max`.
            split = [name.rsplit(" ", 1) if fold(name.rpartition(" ")[2]) in bounds else [name] for name in case[1]]
            step, case = (case[0], ["".join(part[1:]) for part in split]), (case[0], [part[0] for part in split])
        never = np.zeros(len(sheet), dtype=bool)
        for codes, texts in (kind, step) if "kind" in layout.roles else (case,):
            never |= np.array([any(matches(p, t) for p in listed(layout.written.get("never"))) for t in texts])[codes]
        blank = Text("the cell is blank.", "la cellule est vide.")
        for role, (codes, _) in (("label", label), ("combination", case)):
            log.refuse(np.flatnonzero(codes == 0), layout.roles[role], blank)
        actions = {}
        for name, column in layout.actions.items():
            written = layout.written["actions"][name]
            self.headers[name], self.units[name] = sheet.headers[column].name, _unit_of(written)
            actions[name] = self._measures(column, self.units[name], ~never, log) * float(written.get("sign") or 1)
        station = np.round(self._measures(layout.roles["station"], SYMBOLS["m"], ~never, log), 6)
        self._report_columns(sheet, layout, log)
        coded = (self.names.coded(texts)[codes] for codes, texts in (label, storey, case, step))
        label_codes, storey_codes, case_codes, step_codes = coded
        bound = np.array([fold(text) in bounds for text in step[1]])[step[0]]
        where = np.full(len(sheet), len(self.places))
        self.places.append(sheet.place)
        self._parts.append(
            Rows(
                label_codes,
                storey_codes,
                case_codes,
                step_codes,
                station,
                bound,
                never,
                log.lost,
                where,
                sheet.lines,
                actions,
            )
        )

    def _measures(self, column: int, like: Unit, needed: Array, log: Log) -> Array:
        header = log.sheet.headers[column]
        given = (unit for name, unit in self.options.units.items() if fold(name) == fold(header.name))
        return read_measures(column, header.unit or next(given, ""), like, needed, log)

    def _report_columns(self, sheet: Sheet, layout: Layout, log: Log) -> None:
        """The actions that the sheet lacks, and the forces that the layout does not know."""
        lacking = [listed(v["column"])[0] for k, v in layout.written["actions"].items() if k not in layout.actions]
        if names := ", ".join(lacking):
            message = Text(
                f"the export has no column {names}: these forces are not checked.",
                f"l'export n'a pas de colonne {names} : ces efforts ne sont pas vérifiés.",
            )
            log.problems.append(Problem(sheet.place, message, severity="warning"))
        for column, header in enumerate(sheet.headers):
            name, unit = header.name, unit_or_none(header.unit)
            if unit and is_load(unit) and column not in layout.actions.values() and renamed(header, self.options):
                message = Text(
                    f'the layout {layout.name} does not read these forces. To pass over them: --ignore "{name}".',
                    f'la disposition {layout.name} ne lit pas ces efforts. Pour passer outre : --ignore "{name}".',
                )
                log.problems.append(Problem(sheet.place_of(None, column), message, severity="incomplete"))

    def rows(self) -> Rows | None:
        if not self._parts:
            return None
        plain = {f.name: np.concatenate([getattr(part, f.name) for part in self._parts]) for f in fields(Rows)[:-1]}
        actions = {
            name: np.concatenate([part.actions.get(name, np.full(len(part.line), np.nan)) for part in self._parts])
            for name in self.headers
        }
        return Rows(**plain, actions=actions)

    def place_of(self, rows: Rows, row: int, field: str = "") -> Place:
        return self.places[int(rows.sheet[row])]._replace(line=int(rows.line[row]), field=field)


def _unit_of(action: dict[str, str]) -> Unit:
    try:
        return parse_unit(action["measures"])
    except Refusal as refusal:
        raise PackError.at(place_of(action, "measures"), refusal.message) from None


def stations_of(rows: Rows, element: Array) -> tuple[Array, int]:
    """For each row, a number for its station on its element; and how many there are."""
    groups, first = grouped(element, np.unique(rows.station, return_inverse=True)[1])
    return groups, len(first)
