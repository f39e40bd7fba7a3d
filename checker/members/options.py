"""How to read member files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.packs import Book, load_rules


@dataclass(frozen=True)
class ReadOptions:
    """`book` wins over a file's own rules. `settings` are defaults that win over a file's own.

    With `open_paths` false, as for an upload, no path that a file names is opened. `columns` maps a
    table's headers to fields, `ignore` names headers to leave out, and `sheets` the only sheets to read.
    `forces` are analysis exports, and `combinations` their combinations' names by limit state.
    """

    book: Book | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    open_paths: bool = True
    columns: Mapping[str, str] = field(default_factory=dict)
    ignore: Sequence[str] = ()
    sheets: Sequence[str] = ()
    forces: Any = None
    combinations: Mapping[str, Sequence[str]] = field(default_factory=dict)
    _books: dict[tuple[Any, ...], Book] = field(default_factory=dict, init=False, compare=False, repr=False)

    def book_for(self, rules: Sequence[str] = (), folder: Path = Path(), place: Place | None = None) -> Book:
        """The book of a file that names these rules, loaded once for all the files that do."""
        key = (folder, *rules) if rules else ()
        if key not in self._books:
            self._books[key] = self.book or load_rules(rules, folder if self.open_paths else None, place)
        return self._books[key]


def pairs(written: list[str] | None, flag: str) -> dict[str, str]:
    """The NAME=VALUE options of one flag."""
    found: dict[str, str] = {}
    for item in written or []:
        name, _, value = (part.strip() for part in item.partition("="))
        if not (name and value):
            raise CheckerError.at(Place(flag, field=item), Text("write it as NAME=VALUE.", "écrivez NOM=VALEUR."))
        if found.setdefault(name, value) != value:
            raise CheckerError.at(
                Place(flag, field=name), Text("given twice. Keep one.", "donné deux fois. N'en gardez qu'un.")
            )
    return found


def patterns(written: list[str] | None) -> list[str]:
    """Repeated options, each of which may hold several values between commas."""
    return [part.strip() for item in written or [] for part in item.split(",") if part.strip()]
