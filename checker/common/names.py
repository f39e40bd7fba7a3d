"""Matching names as people write them."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import islice

from checker.common.text import EMPTY, Text

_MOST_COMPARED = 2_000
_IGNORED = re.compile(r"[\s._\-\u0300-\u036f\u200b\ufeff]")
_PRIMES = str.maketrans(dict.fromkeys("’′´ʹ", "'"))
_APOSTROPHE = re.compile(r"^'|(?<=[cdjlmnstu])'(?=[aeiouyh].{2})")


@lru_cache(maxsize=8192)
def fold(name: str) -> str:
    """A name without its case, accents, spaces, dots, hyphens and underscores.

    An apostrophe goes too, but the prime of `d'` or `A's` stays: it makes another symbol.
    """
    plain = _IGNORED.sub("", unicodedata.normalize("NFKD", name.translate(_PRIMES))).casefold()
    return _APOSTROPHE.sub("", plain)


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that is most like this one, if any is close."""
    import difflib

    folded = {fold(candidate[:100]): candidate for candidate in islice(known, _MOST_COMPARED)}
    found = difflib.get_close_matches(fold(name[:100]), folded, n=1, cutoff=cutoff)
    return folded[found[0]] if found else None


def suggestion(name: str, known: Iterable[str]) -> Text:
    """A sentence with the nearest name; failing one, with all the names when they are few."""
    names = list(dict.fromkeys(known))
    if close := nearest(name, names):
        return Text(f"Did you mean '{close}'?", f"Vouliez-vous dire « {close} » ?")
    if 0 < len(names) <= 24:
        return Text(f"Use one of: {', '.join(names)}.", f"Valeurs possibles : {', '.join(names)}.")
    return EMPTY


def unknown(what: Text, name: str, known: Iterable[str]) -> Text:
    """`what` opens the sentence: Text("unknown type", "type inconnu")."""
    hint = suggestion(name, known)
    return Text(f"{what.en} '{name[:60]}'. {hint.en}".strip(), f"{what.fr} « {name[:60]} ». {hint.fr}".strip())


class NameIndex:
    """Finds a name exactly, else by its folded form, else by an alias."""

    def __init__(self, aliases: Iterable[tuple[str, Iterable[str]]]) -> None:
        self.names: dict[str, None] = {}
        self._folded: dict[str, list[str]] = {}
        self._aliases: dict[str, list[str]] = {}
        for name, others in aliases:
            self.names[name] = None
            self._folded.setdefault(fold(name), []).append(name)
            for key in {fold(other) for other in others if other}:
                self._aliases.setdefault(key, []).append(name)

    def matches(self, written: str) -> list[str]:
        if written in self.names:
            return [written]
        key = fold(written)
        found = self._folded.get(key) or self._aliases.get(key) or []
        return [name for name in found if name.casefold() == written.casefold()] or found

    def find(self, written: str) -> str | None:
        """The one name meant; None where there is none, or several."""
        found = self.matches(written)
        return found[0] if len(found) == 1 else None


def selects(pattern: str, check_id: str) -> bool:
    """Whether a pattern names a check: whole dotted parts of its id, or a wildcard."""
    if any(mark in pattern for mark in "*?"):
        from fnmatch import fnmatchcase

        return fnmatchcase(check_id, pattern)
    return f".{pattern.strip('.')}." in f".{check_id}."
