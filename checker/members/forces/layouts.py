"""The layouts of analysis exports, as the packs give them under `layouts`."""

from typing import Any, NamedTuple

from checker.common.documents import listed
from checker.common.names import fold
from checker.members.sheets import Grid, Header, split_header
from checker.packs.book import Book

NEEDED = ("label", "combination", "station")


class Layout(NamedTuple):
    """A layout as found in a sheet: its entry in the pack, the header's row, and columns by position."""

    name: str
    written: Any
    row: int
    roles: dict[str, int]
    actions: dict[str, int]


def layouts_of(book: Book) -> dict[str, Any]:
    return {name: entry for _, document in book.parts("layouts") for name, entry in document["layouts"].items()}


def _positions(headers: list[Header], wanted: dict[str, Any]) -> dict[str, int]:
    names = [fold(header.name) for header in headers]
    found = {key: [fold(name) for name in listed(options) if fold(name) in names] for key, options in wanted.items()}
    return {key: names.index(present[0]) for key, present in found.items() if present}


def find_layout(grid: Grid, book: Book) -> Layout | None:
    """The layout that explains most of some row of the sheet; a later pack's where two explain as much."""
    found = []
    layouts = layouts_of(book)
    for row, cells in enumerate(grid.head):
        headers = [split_header(cell) for cell in cells]
        for name, written in reversed(layouts.items()):
            roles = _positions(headers, written["columns"])
            if all(role in roles for role in NEEDED):
                actions = _positions(headers, {key: entry["column"] for key, entry in written["actions"].items()})
                found += [Layout(name, written, row, roles, actions)] if actions else []
        if found:
            return max(found, key=lambda layout: len(layout.roles) + len(layout.actions))
    return None
