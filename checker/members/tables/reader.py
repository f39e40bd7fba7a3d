"""From the sheets of a file to its members."""

from pathlib import PurePath

import numpy as np

from checker.common.names import fold, unknown
from checker.common.problems import CheckerError, Place, Problem, Refusal
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.fields import Shared
from checker.members.forces.layouts import find_layout
from checker.members.model import Batch, Claim, Source
from checker.members.options import ReadOptions
from checker.members.sheets import Grid, Header, Sheet, sheet_of
from checker.members.sheets.headers import column_letters
from checker.members.tables.headings import Headings, find_header, headings_of, input_of, renamed, stray_column
from checker.members.tables.identity import Identity, identify, without_notes
from checker.members.tables.inputs import Inputs
from checker.members.tables.log import Log
from checker.members.tables.values import is_dash
from checker.members.vocabulary import ROLES
from checker.packs import Plan
from checker.units.table import parse_unit

_NO_HEADER = Text(
    "no header found: near the top, one row must name the columns, such as id, type, b [cm].",
    "pas d'en-tête : vers le haut, une ligne doit nommer les colonnes, comme repère, type, b [cm].",
)
_EXPORT = Text(
    "this is an export of forces, not a list of members. Give it with --forces.",
    "ceci est un export d'efforts, et non une liste d'éléments. Donnez-le avec --forces.",
)


def read_tables(grids: list[Grid], source: Source, options: ReadOptions) -> None:
    source.book = options.book_for()
    shared = Shared(source.book, options)
    grids = [grid for grid in _wanted(grids, options) if any(cell is not None for row in grid.head for cell in row)]
    plans: list[Plan] = []
    headless = []
    for grid in grids:
        if find_layout(grid, source.book):
            source.problems += [] if options.forces is not None else [Problem(grid.place, _EXPORT)]
        elif (row := find_header(grid, shared.words, options, len(grids) == 1 and bool(shared.type))) is None:
            headless.append(grid)
        else:
            plans += _SheetReader(grid, row, source, shared, alone=len(grids) == 1).read()
    if len(headless) == len(grids):
        source.problems += [Problem(grid.place._replace(line=1), _NO_HEADER) for grid in headless]
    else:
        skipped = Text("the sheet is not read: {why}", "la feuille n'est pas lue : {why}").fill(why=_NO_HEADER)
        source.problems += [Problem(grid.place, skipped, severity="warning") for grid in headless if not grid.hidden]
    if stray := shared.problems(plans):
        source.problems += stray
        source.spoiled.update(range(len(source.ids)))


def _wanted(grids: list[Grid], options: ReadOptions) -> list[Grid]:
    names = [grid.place.sheet for grid in grids]
    if not options.sheets or not any(names):
        return grids
    chosen = [grid for grid in grids if fold(grid.place.sheet) in map(fold, options.sheets)]
    for name in options.sheets:
        if fold(name) not in map(fold, names):
            raise CheckerError.at(
                Place(grids[0].place.file, field="--sheet"), unknown(Text("no sheet", "pas de feuille"), name, names)
            )
    return chosen


class _SheetReader:
    def __init__(self, grid: Grid, row: int, source: Source, shared: Shared, alone: bool) -> None:
        self.source, self.shared, self.words, self.alone = source, shared, shared.words, alone
        sheet = sheet_of(grid, row, self._is_text)
        self.headings: Headings = headings_of(sheet, self.words, shared.options)
        self.sheet: Sheet = without_notes(sheet, self.headings, source.problems)
        self.log = Log(self.sheet, source.problems)

    def _is_text(self, written: Header) -> bool:
        name = (renamed(written, self.shared.options) or written).name
        labels = any(self.words.means(name, role) for role in ROLES) or self.words.book.type_index.find(name)
        return bool(labels) or name.lower().startswith("claim")

    def _usual_type(self) -> str:
        """A sheet's name wins over --set where the file has several sheets, as they may be of several types."""
        place = self.sheet.place
        titled = self.headings.type or self.words.type_named(place.sheet)
        if titled and not self.alone:
            return titled
        if entry := self.shared.type:
            try:
                return self.words.book.find_type(entry.written)
            except Refusal as refusal:
                raise CheckerError.at(entry.place, refusal.message) from None
        return titled or self.words.type_named(PurePath(place.file).stem) or ""

    def read(self) -> list[Plan]:
        """Add the sheet's members to the source, and return the types that it has."""
        if not len(self.sheet):
            return []
        source, book, log = self.source, self.words.book, self.log
        identity = identify(self.sheet, self.headings, self.words, self._usual_type(), log)
        names, row_types = list(book.types), identity.types[identity.member]
        log.lost |= row_types < 0
        codes, first = np.unique(row_types, return_index=True)
        parts = [
            Inputs(book.plan(names[code]), np.flatnonzero(row_types == code), self.shared, log)
            for code in codes[np.argsort(first)].tolist()
            if code >= 0
        ]
        for column, header in self.headings.named.items():
            if header.name:
                self._column(column, header, parts)
            else:
                self._headless(column)
        for inputs in parts:
            for column in self.headings.sizes:
                inputs.add_size(column)
                if not self.words.size_inputs(inputs.plan):
                    self._stray(column, self.sheet.headers[column], inputs, True)
            inputs.refuse_contradictions(identity)
            self._add_batch(inputs, identity)
        source.spoiled.update((np.unique(identity.member[log.lost | log.doubtful]) + len(source.ids)).tolist())
        taken = set(source.ids)
        sheet = self.sheet.place.sheet
        source.ids += (
            [f"{name} ({sheet})" if name in taken else name for name in identity.ids] if taken else identity.ids
        )
        source.types += np.array([*names, ""], dtype=object)[identity.types].tolist()
        source.labels += identity.labels
        source.storeys += identity.storeys
        return [inputs.plan for inputs in parts]

    def _column(self, column: int, header: Header, parts: list[Inputs]) -> None:
        try:
            found = [input_of(inputs.plan, header) for inputs in parts]
        except Refusal as refusal:
            everything = np.arange(len(self.sheet))
            return self.log.add(Problem(self.sheet.place_of(None, column), refusal.message), everything)
        for inputs, reading in zip(parts, found, strict=True):
            if reading:
                inputs.add_input(column, *reading)
            else:
                self._stray(column, header, inputs, any(found))
        return None

    def _stray(self, column: int, header: Header, inputs: Inputs, known_elsewhere: bool) -> None:
        cells = inputs.cells(column)
        rows = inputs.rows[cells.filled & ~cells.where(is_dash)]
        if len(rows):
            self.log.add(stray_column(self.sheet, column, header, inputs.plan, known_elsewhere), rows)
        elif not known_elsewhere and not self.sheet.columns[column].filled.any():
            message = Text("unknown column, and empty: it is ignored.", "colonne inconnue, et vide : elle est ignorée.")
            self.log.add(Problem(self.sheet.place_of(None, column), message, severity="warning"), rows)

    def _headless(self, column: int) -> None:
        """In a text file, a cell beyond the last header means that the row's cells have shifted."""
        rows = np.flatnonzero(self.sheet.columns[column].filled)
        if not len(rows):
            return
        if not self.sheet.place.sheet and not any(header.name for header in self.sheet.headers[column:]):
            message = Text(
                'the row has more cells than the header. Put quotes round a value that holds the separator, as "40,8".',
                "la ligne a plus de cellules que l'en-tête. Une valeur qui contient le séparateur veut des guillemets.",
            )
            self.log.refuse(rows, None, message)
        else:
            letters = column_letters(column)
            message = Text(
                f"column {letters} has no header, and is ignored.", f"la colonne {letters}, sans en-tête, est ignorée."
            )
            self.log.add(Problem(self.sheet.place_of(None, column), message, severity="warning"), rows)

    def _add_batch(self, inputs: Inputs, identity: Identity) -> None:
        rows, sheet = inputs.rows, self.sheet
        batch = Batch(
            inputs.table(),
            member=identity.member[rows] + len(self.source.ids),
            order=rows,
            names=identity.names[rows],
            lines=sheet.lines[rows],
            place=sheet.place,
            claims=self._claims(inputs.plan, rows),
            along=None if identity.along is None else identity.along[rows],
            letters={name: column_letters(column) for name, column in inputs.origins.items()},
        )
        sound = np.flatnonzero(~self.log.lost[rows])
        if len(sound):
            self.source.batches.append(batch if len(sound) == len(rows) else batch.take(sound))

    def _claims(self, plan: Plan, rows: Array) -> dict[int, list[Claim]]:
        found: dict[int, list[Claim]] = {}
        for column, name in self.headings.claims.items():
            cells, written = self.sheet.columns[column].take(rows), self.sheet.headers[column].unit
            try:
                unit = parse_unit(written) if written else self.shared.claim_unit(plan, name)
            except Refusal as refusal:
                self.source.problems.append(Problem(self.sheet.place_of(None, column), refusal.message))
                continue
            for position in np.flatnonzero(cells.filled & ~cells.where(is_dash)).tolist():
                cell, place = cells.at(position), self.sheet.place_of(int(rows[position]), column)
                answer = cell if isinstance(cell, str | float | bool) else str(cell)
                found.setdefault(position, []).append(Claim(name, answer, place, unit, self.sheet.decimal))
        return found
