"""Packs that are already known to be sound, so that only the types in use need compiling.

They are known from the cache, or from rules/sound.txt, which lists the hashes of the shipped packs as they
were last validated. An edit changes the hash, so a stale list only costs time. Renew it with
`python -m checker.packs.seal`.
"""

from contextlib import suppress
from functools import cache as remembered

from checker.common.problems import PackError
from checker.common.resources import RULES
from checker.packs import cache
from checker.packs.book import Book
from checker.packs.model import Pack, Plan

SEALS = RULES / "sound.txt"


def seal_of(packs: list[Pack]) -> str:
    return " ".join(pack.sha256 for pack in packs)


@remembered
def seals() -> frozenset[str]:
    """Each names, in loading order, packs that are sound together."""
    with suppress(OSError, ValueError):
        return frozenset(line.partition("#")[0].strip() for line in SEALS.read_text("utf-8").splitlines()) - {""}
    return frozenset()


def is_sealed(sha256: str) -> bool:
    return any(sha256 in seal.split() for seal in seals())


class SoundBook(Book):
    """Its plans are kept in the cache, under a `key` that stands for its packs."""

    def __init__(self, packs: list[Pack], key: str) -> None:
        super().__init__(packs)
        self._key = key

    def plan(self, name: str) -> Plan:
        if name not in self._plans:
            key = f"plan {name} {self._key}"
            if found := cache.recall(key):
                self._plans[name], switches = found
                self._plans[name].notation = self.notation
                self._used_switches |= switches
            elif super().plan(name) and not self._problems:
                cache.store(key, (self._plans[name], self._used_switches))
        # A rule that did not compile is absent from the plan, and must never be passed over in silence.
        if self._problems:
            raise PackError(Book(self.packs).problems())
        return self._plans[name]
