"""All that is wrong with a pack, and all that deserves a second look."""

from collections.abc import Callable, Iterable
from pathlib import Path

from checker.audit.lint import names, writing
from checker.common.problems import Place, Problem
from checker.packs.book import Book, in_order
from checker.packs.load import Loader


def lint(
    rules: Iterable[str | Path], base: Path | None = Path(), further: Callable[[Book], list[Problem]] | None = None
) -> list[Problem]:
    """The problems of some packs loaded together. The packs that they extend get no warnings.

    `further` looks at what only a report reads, once the rules themselves are sound.
    """
    loader = Loader()
    named = loader.load_all(rules, base, Place())
    book = Book(loader.packs)
    found = loader.all_problems(book)
    sound = not found
    for pack in named if loader.complete else ():
        found += writing.problems(book, pack, sound)
        found += names.problems(book, pack, sound)
    return in_order([*found, *(further(book) if further and sound else ())])
