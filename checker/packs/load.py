"""Load packs, each after those that it extends, and refuse any that is unsound."""

import hashlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from checker.common import limits
from checker.common.documents import Map, listed, place_of, read_document
from checker.common.problems import CheckerError, PackError, Place, Problem
from checker.common.schemas import validate
from checker.common.text import Text
from checker.packs import cache
from checker.packs.book import Book
from checker.packs.folders import MANIFEST, Folder, find_pack, read_folder
from checker.packs.model import Pack

DEFAULT_RULES = ("bael91-99",)
Rules = str | Path | Iterable[str | Path] | Book | None

_books: dict[str, Book] = {}


def load_rules(rules: Rules = None, base: Path | None = Path(), place: Place | None = None) -> Book:
    """The book of some packs, given by id or by a folder relative to `base`. Raises PackError."""
    if isinstance(rules, Book):
        return rules
    loader = Loader()
    for name in [rules] if isinstance(rules, str | Path) else list(rules or DEFAULT_RULES):
        loader.load(name, base, place or Place(field="rules"))
    if loader.problems:
        raise PackError(loader.problems)
    packs = list(loader.packs.values())
    key = "sound " + repr([(str(pack.folder), pack.sha256) for pack in packs])
    if (book := _books.get(key)) is None:
        book = Book(packs)
        if not cache.recall(key):
            if problems := book.problems():
                raise PackError(problems)
            cache.store(key, True)
        if len(_books) > 16:
            _books.clear()
        _books[key] = book
    return book


class Loader:
    """Gathers packs in loading order, and every problem met on the way."""

    def __init__(self) -> None:
        self.packs: dict[Path, Pack] = {}
        self.problems: list[Problem] = []

    def load(self, name: str | Path, base: Path | None, place: Place, trail: tuple[Pack, ...] = ()) -> Pack | None:
        try:
            path = find_pack(name, base, place)
            if path.resolve() in self.packs:
                return self.packs[path.resolve()]
            self._refuse_loop(path, place, trail)
            pack = self._read(read_folder(path))
        except CheckerError as error:
            self.problems += error.problems
            return None
        manifest = pack.documents[0]
        for parent_name in listed(manifest.get("extends")):
            parent = next((known for known in self.packs.values() if known.id == parent_name), None)
            if parent := parent or self.load(parent_name, path, place_of(manifest, "extends"), (*trail, pack)):
                pack.ancestors |= {parent.id, *parent.ancestors}
        for other in self.packs.values():
            if other.id == pack.id:
                message = Text(
                    f"'{pack.id}' is also the id of {other.folder}.", f"« {pack.id} » désigne déjà {other.folder}."
                )
                self.problems.append(Problem(place_of(manifest, "id"), message))
        self.packs[path.resolve()] = pack
        return pack

    def _refuse_loop(self, path: Path, place: Place, trail: tuple[Pack, ...]) -> None:
        for position, earlier in enumerate(trail):
            if earlier.folder.resolve() == path.resolve():
                loop = " -> ".join(pack.id for pack in (*trail[position:], earlier))
                raise PackError.at(place, Text(f"a loop of extends: {loop}.", f"boucle dans extends : {loop}."))
        if len(self.packs) + len(trail) >= limits.PACKS_LOADED:
            most = limits.PACKS_LOADED
            raise PackError.at(place, Text(f"more than {most} packs.", f"plus de {most} recueils."))

    def _read(self, folder: Folder) -> Pack:
        key = f"documents {folder.path} {folder.sha256}"
        documents = cache.recall(key)
        if documents is None:
            before = len(self.problems)
            # While a pack is being written, only the files that changed are validated again.
            valid = cache.recall(f"valid {folder.path}") or set()
            documents = [self._document(file, content, folder, valid) for file, content in folder.files.items()]
            cache.store(f"valid {folder.path}", valid & {_mark(*file) for file in folder.files.items()})
            if len(self.problems) == before:
                cache.store(key, documents)
        manifest = documents[0]
        if not manifest:
            raise PackError([])
        name, version = manifest["id"], manifest.get("version") or ""
        return Pack(name, version, Text.of(manifest.get("title") or name), folder.sha256, folder.path, documents)

    def _document(self, file: Path, content: bytes, folder: Folder, valid: set[bytes]) -> Any:
        """The file's content, less the rules that do not fit the schema."""
        is_manifest = file == folder.path / MANIFEST
        try:
            document, problems = read_document(content, str(file))
        except CheckerError as error:
            self.problems += error.problems
            return Map(str(file))
        document = Map(str(file), 1) if document is None else document
        mark = _mark(file, content)
        refused = [] if mark in valid else validate(document, "pack" if is_manifest else "rule-file", str(file))
        if not refused:
            valid.add(mark)
        self.problems += problems + refused
        return _salvage(document, is_manifest, str(file)) if refused else document


def _mark(file: Path, content: bytes) -> bytes:
    return hashlib.sha256(bytes(file) + b"\0" + content).digest()


def _salvage(document: Any, is_manifest: bool, file: str) -> Any:
    """What is sound in a file that is not, so that a lint can go on to the formulas."""
    from checker.common.schemas import validator

    for _ in range(5):
        errors = list(validator("pack" if is_manifest else "rule-file").iter_errors(document))
        if not errors:
            return document
        for error in errors:
            path = list(error.absolute_path)
            if error.validator == "additionalProperties":
                for key in [key for key in error.instance if key not in error.schema.get("properties", {})]:
                    del error.instance[key]
                continue
            owner, last = None, None
            node = document
            for key in path:
                if isinstance(node, dict) and key not in node:
                    break
                if isinstance(node, dict):
                    owner, last = node, key
                node = node[key]
            else:
                if owner is None:
                    return Map(file)
                del owner[last]
    return Map(file)
