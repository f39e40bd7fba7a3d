"""All that is wrong with a pack, and all that deserves a second look."""

from collections.abc import Iterable
from pathlib import Path

from checker.audit.lint import names, writing
from checker.common.problems import Place, Problem
from checker.packs.book import Book, in_order
from checker.packs.load import Loader


def lint(rules: Iterable[str | Path], base: Path | None = Path()) -> list[Problem]:
    """The problems of some packs loaded together. The packs that they extend get no warnings."""
    loader = Loader()
    named = loader.load_all(rules, base, Place())
    book = Book(loader.packs)
    found = loader.all_problems(book)
    sound = not found
    for pack in named if loader.complete else ():
        found += writing.problems(book, pack, sound)
        found += names.problems(book, pack, sound)
    return in_order(found)
