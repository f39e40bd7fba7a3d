"""All that is wrong with a pack, and all that deserves a second look."""

from collections.abc import Callable, Iterable
from pathlib import Path

from checker.audit.lint import names, writing
from checker.common.problems import Place, Problem
from checker.packs.book import Book, in_order
from checker.packs.load import Loader
from checker.packs.model import Pack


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
        own = _own_book(book, pack) if sound else book
        found += [*writing.problems(own, pack, sound), *names.problems(own, pack, sound)]
    return in_order([*found, *(further(book) if further and sound else ())])


def _own_book(book: Book, pack: Pack) -> Book:
    """A pack does not answer for the checks that an overlay switches off."""
    kept = [known for known in book.packs if known is pack or known.id in pack.ancestors]
    switching = {switch.pack for plan in book.plans() for switch in plan.disabled}
    if switching <= {known.id for known in kept}:
        return book
    own = Book(kept)
    return book if own.problems() else own
