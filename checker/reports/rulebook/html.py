"""The rule book: one typeset, searchable page that needs no network."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from checker.common.names import fold
from checker.formula.model import Table
from checker.packs.book import Book
from checker.packs.catalogue import KINDS, Entry, Item, catalogue
from checker.packs.model import Check
from checker.reports.pages import render
from checker.reports.rulebook.sheets import Sheet, Sheets
from checker.reports.rulebook.wording import KIND_WORDS, SOURCING_WORDS, WORDS
from checker.reports.wording import DISCLAIMER

_TEMPLATES = Path(__file__).parent / "templates"


class Card(NamedTuple):
    """A rule on the page. The first of `anchors` is its own, and `search` is what a search looks in."""

    sheet: Sheet
    anchors: list[str]
    search: str
    advice: bool
    grid: list[list[str]]


def rule_book(book: Book, lang: str) -> str:
    """A check can be linked to as `#check-ID`, or as `#check-TYPE-ID` for the version that one type has."""
    sheets, entries = Sheets(book, lang), catalogue(book)
    anchors = _anchors(entries)
    cards = [_card(sheets.of(entry, most_examples=2), anchors[entry], lang) for entry in entries]
    chapters = [
        (article, sorted(members, key=lambda card: KINDS.index(card.sheet.entry.kind)))
        for article, members in groupby(cards, key=lambda card: next(iter(card.sheet.entry.articles), ""))
    ]
    links: dict[Item, str] = {rule: anchors[entry][0] for entry in entries for _, rule in entry.uses}
    disabled: dict[object, list[str]] = {}
    for plan in book.plans():
        for switch in plan.disabled:
            disabled.setdefault(switch, []).append(plan.type)
    return render(
        "rulebook.html",
        lang,
        _TEMPLATES,
        book=book,
        chapters=chapters,
        links=links,
        disabled=disabled,
        where=sheets.within_pack,
        words=WORDS,
        kinds={kind: KIND_WORDS[kind] for kind in KINDS if any(entry.kind == kind for entry in entries)},
        grades=SOURCING_WORDS,
        disclaimer=DISCLAIMER if any(entry.sourcing for entry in entries) else "",
    )


def _anchors(entries: Iterable[Entry]) -> dict[Entry, list[str]]:
    """Where several rules share a name, the first takes the plain anchor."""
    taken: set[str] = set()
    found = {}
    for entry in entries:
        by_type = [f"{plan.type}-{rule.name}" for plan, rule in entry.uses]
        names = [*entry.names, *by_type] if entry.kind == "check" else [entry.name, by_type[0]]
        found[entry] = [anchor for name in names if (anchor := f"{entry.kind}-{name}") not in taken]
        taken.update(found[entry])
    return found


def _card(sheet: Sheet, anchors: list[str], lang: str) -> Card:
    rule = sheet.entry.rule
    search = " ".join(dict.fromkeys(fold(word) for word in sheet.entry.words.split()))
    advice = isinstance(rule, Check) and rule.severity == "advice"
    return Card(sheet, anchors, search, advice, _grid(rule, lang) if isinstance(rule, Table) else [])


def _grid(table: Table, lang: str) -> list[list[str]]:
    """The keys across the top; with two levels, the first goes down the side."""
    rows = table.written
    if len(table.keys) == 1:
        grid = [list(rows), list(rows.values())]
    else:
        heads = list(dict.fromkeys(key for row in rows.values() for key in row))
        grid = [["", *heads], *([name, *(row.get(key, "") for key in heads)] for name, row in rows.items())]
    return [[cell.replace(".", ",") if lang == "fr" and cell[:1].isdigit() else cell for cell in row] for row in grid]
