"""Load packs, each after those that it extends, and refuse any that is unsound."""

import re
from collections.abc import Iterable
from pathlib import Path

from checker.common import limits
from checker.common.documents import listed, place_of
from checker.common.problems import CheckerError, PackError, Place, Problem
from checker.common.schemas import CUT_BY_COMMA
from checker.common.text import Text
from checker.packs import cache
from checker.packs.book import Book, in_order
from checker.packs.folders import find_pack, read_folder
from checker.packs.model import Pack
from checker.packs.reading import read_pack
from checker.packs.sound import SoundBook, seal_of, seals

DEFAULT_RULES = ("bael91-99",)
Rules = str | Path | Iterable[str | Path] | Book | None

_books: dict[str, Book] = {}
_ABOUT_A_NAME = re.compile(r"(?:unknown|nothing to replace|no type is|the group has no)[^']*'([^']+)'")


def load_rules(rules: Rules = None, base: Path | None = Path(), place: Place | None = None) -> Book:
    """The book of some packs, given by id or by a folder relative to `base`. Raises PackError."""
    if isinstance(rules, Book):
        return rules
    names = [rules] if isinstance(rules, str | Path) else list(rules or DEFAULT_RULES)
    loader = Loader()
    loader.load_all(names, base, place or Place(field="rules"))
    if loader.problems:
        raise PackError(loader.all_problems(Book(loader.packs)))
    key = "sound " + repr([(str(pack.folder), pack.sha256) for pack in loader.packs])
    if (book := _books.get(key)) is None:
        if seal_of(loader.packs) in seals() or cache.recall(key):
            book = SoundBook(loader.packs, key)
        else:
            book = Book(loader.packs)
            if problems := book.problems():
                raise PackError(problems)
            cache.store(key, True)
        if len(_books) > 16:
            _books.clear()
        _books[key] = book
    return book


def forget_books() -> None:
    """Load packs anew from now on, as another process would."""
    _books.clear()


class Loader:
    """Gathers packs in loading order, and every problem met on the way."""

    def __init__(self) -> None:
        self.packs: list[Pack] = []
        self.problems: list[Problem] = []
        self.complete = True
        self._opened: dict[Path, Pack] = {}
        self._lost: set[str] = set()

    def load(self, name: str | Path, base: Path | None, place: Place) -> Pack | None:
        return next(iter(self.load_all([name], base, place)), None)

    def load_all(self, names: Iterable[str | Path], base: Path | None, place: Place) -> list[Pack]:
        """All are opened first, so that one may extend another by id in whatever order they come."""
        named = [pack for name in names if (pack := self._open(name, base, place))]
        for pack in named:
            self._link(pack, ())
        return named

    def all_problems(self, book: Book) -> list[Problem]:
        """With those of the formulas, less any that only follows from a pack or a file that could not be read."""
        cut = {problem.place[:2] for problem in self.problems if problem.message == CUT_BY_COMMA}
        found = [problem for problem in book.problems() if problem.place[:2] not in cut] if self.complete else []
        named = ((problem, _ABOUT_A_NAME.match(problem.message.en)) for problem in found)
        return in_order([*self.problems, *(problem for problem, name in named if not (name and name[1] in self._lost))])

    def _give_up(self, problems: Iterable[Problem]) -> None:
        self.problems += problems
        self.complete = False

    def _open(self, name: str | Path, base: Path | None, place: Place) -> Pack | None:
        try:
            path = find_pack(name, base, place)
            if pack := self._opened.get(path.resolve()):
                return pack
            if len(self._opened) >= limits.PACKS_LOADED:
                most = limits.PACKS_LOADED
                raise PackError.at(place, Text(f"more than {most} packs.", f"plus de {most} recueils."))
            folder = read_folder(path)
            documents, problems, lost = read_pack(folder)
        except CheckerError as error:
            self._give_up(error.problems)
            return None
        self.problems += problems
        self._lost |= lost
        manifest = documents[0]
        self.complete &= "id" in manifest
        name, version = manifest.get("id") or path.name, manifest.get("version") or ""
        pack = Pack(name, version, Text.of(manifest.get("title") or name), folder.sha256, folder.path, documents)
        for other in self._opened.values():
            if other.id == name:
                message = Text(
                    f"'{name}' is also the id of {other.folder}.", f"« {name} » désigne déjà {other.folder}."
                )
                self._give_up([Problem(place_of(manifest, "id"), message)])
        self._opened[path.resolve()] = pack
        return pack

    def _link(self, pack: Pack, trail: tuple[Pack, ...]) -> None:
        if pack in self.packs:
            return
        trail, place = (*trail, pack), place_of(pack.documents[0], "extends")
        for name in dict.fromkeys(listed(pack.documents[0].get("extends"))):
            parent = next((known for known in self._opened.values() if known.id == name), None)
            parent = parent or self._open(name, pack.folder, place)
            if parent in trail:
                loop = " -> ".join(step.id for step in (*trail[trail.index(parent) :], parent) if step)
                self._give_up([Problem(place, Text(f"a loop of extends: {loop}.", f"boucle dans extends : {loop}."))])
            elif parent:
                self._link(parent, trail)
                pack.ancestors |= {parent.id, *parent.ancestors}
        self.packs.append(pack)
