"""The rules that the page offers."""

from collections.abc import Sequence
from pathlib import Path

from checker.common.documents import read_document
from checker.common.text import Text, joined
from checker.packs import DEFAULT_RULES, Book, load_rules
from checker.packs.folders import MANIFEST, shipped
from checker.web.posts import Post


class Shelf:
    """The packs given to the command, taken together; without any, each shipped pack, loaded when it is picked.

    A request picks a book by its key in `names`, so it cannot name a folder.
    """

    def __init__(self, rules: Sequence[str] = ()) -> None:
        self.imposed = bool(rules)
        first = load_rules(rules)
        extended = {ancestor for pack in first.packs for ancestor in pack.ancestors}
        key = first.packs[-1].id
        self._books = {key: first}
        self.names = {key: [_from_anywhere(name) for name in rules or DEFAULT_RULES]}
        self.titles = {key: joined([pack.title or pack.id for pack in first.packs if pack.id not in extended], " + ")}
        for name, folder in ({} if rules else shipped()).items():
            manifest, _ = read_document((folder / MANIFEST).read_bytes(), MANIFEST)
            self.names[name], self.titles[name] = [name], Text.of(manifest.get("title") or name)

    def key(self, post: Post) -> str:
        return post.one_of("rules", ["", *self.names]) or next(iter(self.names))

    def book(self, post: Post) -> Book:
        return self._book(self.key(post))

    def overriding(self, post: Post) -> Book | None:
        """The book that wins over an uploaded file's own rules, as `--rules` does; None to leave those."""
        return self.book(post) if self.imposed or post.text("rules") else None

    def key_of(self, book: Book) -> str | None:
        """The key of the same packs, if they are on offer."""
        ids = [pack.id for pack in book.packs]
        return ids[-1] if ids[-1] in self.names and [pack.id for pack in self._book(ids[-1]).packs] == ids else None

    def _book(self, key: str) -> Book:
        if key not in self._books:
            self._books[key] = load_rules(self.names[key])
        return self._books[key]


def _from_anywhere(name: str) -> str:
    """A pack as a saved member file names it, wherever that file is put."""
    return name if name in shipped() or not Path(name).exists() else Path(name).resolve().as_posix()
