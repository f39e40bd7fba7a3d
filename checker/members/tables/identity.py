"""Which member and which section each row of a sheet is."""

import re
from dataclasses import dataclass

import numpy as np

from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.fields import no_type, station_of
from checker.members.grouping import first_where, grouped, ranks
from checker.members.model import qualified
from checker.members.sheets import Broken, Sheet
from checker.members.sheets.cells import text_of_cell
from checker.members.sheets.headers import unit_or_none
from checker.members.tables.headings import Headings
from checker.members.tables.log import Log
from checker.members.vocabulary import Vocabulary
from checker.units.table import SYMBOLS

_TOTALS = ("total", "totals", "totaux", "somme", "sum")


@dataclass
class Identity:
    """By row: `member`, `station` (0 for none), `names` and `along`. By member: the rest."""

    member: Array
    station: Array
    names: Array
    along: Array | None
    labels: list[str]
    storeys: list[str]
    ids: list[str]
    types: Array


def without_notes(sheet: Sheet, headings: Headings, problems: list[Problem]) -> Sheet:
    """The sheet less its comments, its subtitles, its total, and whatever lies below a second header."""
    if not len(sheet):
        return sheet
    counts = np.sum([cells.filled for cells in sheet.columns], axis=0)
    kept = np.ones(len(sheet), dtype=bool)
    column = headings.roles.get("id")
    if len(lone := np.flatnonzero(counts == 1)) and counts.max() > 2:
        # A lone cell with more words than any id is a subtitle; any other may be a member not yet filled in.
        ids = sheet.columns[column].take(counts > 1).sample(2000) if column is not None else []
        most = max((len(str(label).split()) for label in ids), default=1)
        for position, cells in enumerate(sheet.columns):
            notes = cells.take(lone).where(lambda v: isinstance(v, str) and (v[0] == "#" or len(v.split()) > most))
            if position in (0, column) and notes.any():
                kept[lone[notes]] = False
    if column is not None and text_of_cell(sheet.cell(len(sheet) - 1, column)).lower().strip(" :") in _TOTALS:
        last = (cells.at(len(sheet) - 1) for position, cells in enumerate(sheet.columns) if position != column)
        kept[-1] = any(isinstance(cell, str) and re.search(r"^[^\W\d]|\d ?[A-Za-zØø]+ ?\d\d", cell) for cell in last)
    if not kept.all():
        lines = ", ".join(map(str, sheet.lines[~kept][:20].tolist()))
        message = Text(
            f"lines read as titles or notes: {lines}.", f"lignes lues comme des titres ou des notes : {lines}."
        )
        problems.append(Problem(sheet.place_of(int(np.argmin(kept))), message, severity="warning"))
    if column is not None and sheet.headers[column].text in sheet.columns[column].distinct:
        again = np.flatnonzero(sheet.columns[column].where(lambda cell: cell == sheet.headers[column].text))
        if len(again):
            message = Text(
                "a second table starts here, with other columns, and is not read. Give it a sheet of its own.",
                "un second tableau commence ici, avec d'autres colonnes ; il n'est pas lu. Mettez-le sur sa feuille.",
            )
            problems.append(Problem(sheet.place_of(int(again[0])), message))
            kept[again[0] :] = False
    return sheet.take(np.flatnonzero(kept))


def identify(sheet: Sheet, headings: Headings, words: Vocabulary, usual_type: str, log: Log) -> Identity:
    """`usual_type` is that of the members that name none."""
    size = len(sheet)

    def labels(role: str) -> tuple[Array, list[str]]:
        if role not in headings.roles:
            return np.zeros(size, dtype=int), [""]
        cells = sheet.columns[headings.roles[role]]
        codes, texts = cells.labels()
        if Broken in set(map(type, cells.distinct)):
            broken = np.flatnonzero(cells.where(lambda cell: isinstance(cell, Broken)))
            log.refuse(broken, headings.roles[role], lambda row: cells.at(row).message)
        return codes, texts

    (label, label_texts), (storey, storey_texts), (station, station_texts) = map(labels, ("id", "storey", "station"))
    combination, combination_texts = labels("combination")
    # A merged id is saved in a CSV file as blanks below its first row.
    follows = (station + combination > 0) | ((storey > 0) & (storey != np.roll(storey, 1)))
    above = np.maximum.accumulate(np.where((label == 0) & follows, 0, np.arange(size)))
    label, storey = label[above], np.where(storey == 0, storey[above], storey)
    if len(nameless := np.flatnonzero(label == 0)):
        label[nameless] = len(label_texts) + np.arange(len(nameless))
        label_texts += [f"#{line}" for line in sheet.lines[nameless].tolist()]
        if "id" in headings.roles:
            log.refuse(nameless, headings.roles["id"], Text("the row has no id.", "la ligne n'a pas de repère."))
        else:
            message = Text(
                'no column gives an id, so each row is a member named by its line. Use --map "COLUMN=id".',
                'aucune colonne de repères : chaque ligne est un élément, numéroté. Voir --map "COLONNE=id".',
            )
            log.add(Problem(sheet.place, message, severity="warning"), nameless)
    member, first = grouped(label, storey)
    member_labels = np.array(label_texts, dtype=object)[label[first]].tolist()
    storeys = np.array(storey_texts, dtype=object)[storey[first]].tolist() if storey.any() else [""] * len(first)
    ids = qualified(member_labels, storeys)
    log.member_at = lambda row: ids[member[row]]
    types = _types(member, len(first), *labels("type"), usual_type, words, headings.roles.get("type"), log)
    along = None
    if "station" in headings.roles:
        station, along = _stations(sheet, headings.roles["station"], station, station_texts)
    names = _names(member, (station, station_texts), (combination, combination_texts))
    return Identity(member, station, names, along, member_labels, storeys, ids, types)


def _stations(sheet: Sheet, column: int, codes: Array, texts: list[str]) -> tuple[Array, Array]:
    """By row, its station and its position. One number, however it is written, is one station."""
    unit = unit_or_none(sheet.headers[column].unit)
    decimal = sheet.decimal if np.isnan(sheet.columns[column].numbers).all() else "."
    along = np.array([station_of(text, unit, decimal) for text in texts])
    numbers = along if unit else np.array([station_of(text, SYMBOLS["m"], decimal) for text in texts])
    first: dict[float, int] = {}
    same = [code if np.isnan(x) else first.setdefault(round(x, 9), code) for code, x in enumerate(numbers.tolist())]
    return np.array(same)[codes], along[codes]


def _types(
    member: Array,
    count: int,
    codes: Array,
    texts: list[str],
    usual: str,
    words: Vocabulary,
    column: int | None,
    log: Log,
) -> Array:
    """For each member, its type's position among those of the book; -1 where it has none."""
    names = list(words.book.types)
    found, refusals = [names.index(usual) if usual else -1], {}
    for code, text in enumerate(texts[1:], 1):
        try:
            found.append(names.index(words.book.find_type(text)))
        except Refusal as refusal:
            found.append(-1)
            refusals[code] = refusal.message
    own = np.array(found)[codes]
    log.refuse(np.flatnonzero((codes > 0) & (own < 0) & ~log.lost), column, lambda row: refusals[codes[row]])
    stating = first_where(member, count, codes > 0)
    types = np.where(stating >= 0, own[stating], found[0])
    if len(untyped := np.flatnonzero((stating < 0)[member] & (not usual))):
        if column is None:
            mend = Text(
                "Add a `type` column, name the sheet after the type, or use --set type=TYPE.",
                "Ajoutez une colonne « type », nommez la feuille d'après le type, ou utilisez --set type=TYPE.",
            )
            message = Text("{a} {b}", "{a} {b}").fill(a=no_type(words.book), b=mend)
            log.add(Problem(log.sheet.place.named("type"), message), untyped, lost=True)
        else:
            log.refuse(untyped, column, no_type(words.book))
    clash = Text("another row gives this member another type.", "une autre ligne donne un autre type à cet élément.")
    log.refuse(np.flatnonzero((codes > 0) & (own >= 0) & (own != types[member])), column, clash)
    return types


def _names(member: Array, station: tuple[Array, list[str]], combination: tuple[Array, list[str]]) -> Array:
    """Unnamed sections are numbered where a member has several, and so are those that share a name."""
    several = np.bincount(member)[member] > 1
    repeat = ranks(grouped(member, station[0], combination[0])[0]) if several.any() else np.zeros(len(member), int)
    kind, first = grouped(station[0], combination[0], repeat, several)
    names = []
    for row in first.tolist():
        name = ", ".join(filter(None, (texts[codes[row]] for codes, texts in (station, combination))))
        number = repeat[row] + 1
        names.append((f"{name} ({number})" if number > 1 else name) if name else str(number) if several[row] else "")
    return np.array(names, dtype=object)[kind]
