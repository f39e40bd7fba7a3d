"""The other editions of some rules: without a pack that replaces a value, or with one that does."""

from collections.abc import Collection, Iterator
from functools import lru_cache
from pathlib import Path

from checker.common.problems import CheckerError, Place
from checker.packs.book import Book
from checker.packs.folders import read_folder, shipped
from checker.packs.load import Loader, load_rules
from checker.packs.model import Pack, Plan


def editions(book: Book, plan: Plan, names: Collection[str]) -> Iterator[tuple[Pack, Plan]]:
    """Each plan in which one of these nodes has another rule, with the pack that holds that rule."""
    by_id = {pack.id: pack for pack in book.packs}
    origins = (plan.nodes[name].origin for name in names)
    replaced = {origin.pack: old.pack for origin in origins if (old := origin.overridden)}
    for newer, older in replaced.items():
        kept = tuple(pack.folder for pack in book.packs if newer not in (pack.id, *pack.ancestors))
        if other := _plan(book, kept, plan.type):
            yield by_id[older], other
    bare = {name.rpartition(".")[2] for name in names}
    for pack in _replacing_packs():
        if pack.id not in by_id and pack.ancestors & by_id.keys() and bare & _replaced_by(pack):
            folders = (*(known.folder for known in book.packs if known.id not in replaced), pack.folder)
            if other := _plan(book, folders, plan.type):
                yield pack, other


@lru_cache(maxsize=32)
def _plan(book: Book, folders: tuple[Path, ...], type_name: str) -> Plan | None:
    """None where these packs do not go together. `book` ties the cache to the content of the packs."""
    try:
        other = load_rules(folders)
    except CheckerError:
        return None
    return other.plan(type_name) if type_name in other.types else None


@lru_cache(maxsize=1)
def _replacing_packs() -> list[Pack]:
    loader = Loader()
    names = [
        name for name, path in shipped().items() if any(b"replaces" in f for f in read_folder(path).files.values())
    ]
    packs = [loader.load(name, None, Place()) for name in names]
    return [pack for pack in packs if pack and pack.ancestors]


@lru_cache(maxsize=32)
def _replaced_by(pack: Pack) -> set[str]:
    parts = (document.get(key) or {} for document in pack.documents for key in ("inputs", "quantities"))
    return {name.rpartition(".")[2] for part in parts for name, rule in part.items() if (rule or {}).get("replaces")}
