"""Find the quantity or the check that a student means by a name or a symbol."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import lru_cache

from checker.common.names import fold, unknown
from checker.common.problems import Refusal
from checker.common.text import Text
from checker.packs.model import Check, Node, Plan

_SEPARATORS = re.compile(r"[\s._,\-]")


def _tight(name: str) -> str:
    """Case and accents kept, since B is not b and ᾱ is not α."""
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", name))


def _loose(name: str) -> str:
    """Folded, with Greek letters spelt out: σ_bc, σbc and Sigma bc are one."""
    letters = ((letter, unicodedata.name(letter, "")) for letter in fold(name).replace(",", ""))
    spelt = (title.split()[-1].lower() if title.startswith("GREEK") else letter for letter, title in letters)
    return "".join(spelt).replace("lamda", "lambda")


def symbol_of(rule: Node | Check) -> str:
    """What a student calls a rule: its symbol as it is typed (σbc), else its name."""
    symbol = rule.symbol if isinstance(rule, Node) else ""
    return (
        rule.prefix + symbol.replace("_", "") if symbol and symbol != rule.name.removeprefix(rule.prefix) else rule.name
    )


def _name(rule: Node | Check) -> Iterable[str]:
    return [rule.name.removeprefix(rule.prefix)]


def _aliases(rule: Node | Check) -> Iterable[str]:
    return rule.aliases


def _symbol(rule: Node | Check) -> Iterable[str]:
    return [rule.symbol] if isinstance(rule, Node) else []


def _labels(rule: Node | Check) -> Iterable[str]:
    return rule.label


class ClaimIndex:
    """Tries ever looser spellings, and last those that leave out a prefix such as `x.`."""

    def __init__(self, plan: Plan) -> None:
        self.rules: dict[str, Node | Check] = {**plan.nodes, **plan.checks}
        self._tiers: list[tuple[Callable[[str], str], dict[str, list[str]]]] = []
        tiers = [(key, words) for key in (_tight, _loose) for words in (_name, _aliases, _symbol)]
        for prefixed in (True, False):
            for key, words in [*tiers, (_loose, _labels)]:
                found: dict[str, list[str]] = {}
                for name, rule in self.rules.items():
                    if prefixed or rule.prefix:
                        for word in {key(rule.prefix * prefixed + word) for word in words(rule) if word}:
                            found.setdefault(word, []).append(name)
                self._tiers.append((key, found))
        self._seen: dict[str, list[str]] = {name: [name] for name in self.rules}

    def matches(self, written: str) -> list[str]:
        if written not in self._seen:
            hits = (found.get(key(written[:200])) for key, found in self._tiers)
            if not (names := next(filter(None, hits), [])):
                return []
            self._seen[written] = names
        return self._seen[written]

    def find(self, written: str) -> Node | Check:
        """The one rule meant, or a Refusal with the nearest name."""
        found = self.matches(written)
        if len(found) > 1:
            names = ", ".join(found)
            raise Refusal(f"ambiguous name: write one of {names}.", f"nom ambigu : écrivez l'un de {names}.")
        if not found:
            what = Text("no quantity or check is named", "aucune grandeur ni vérification ne se nomme")
            raise Refusal(unknown(what, written, self.rules))
        return self.rules[found[0]]


@lru_cache(maxsize=64)
def claim_index(plan: Plan) -> ClaimIndex:
    return ClaimIndex(plan)


@lru_cache(maxsize=1024)
def upstream_names(plan: Plan, rule: Node | Check) -> tuple[str, ...]:
    """All that a rule, or another method that it accepts, may need, in order of calculation."""
    methods = [plan.nodes[name] for name in rule.accepts] if isinstance(rule, Node) else []
    found = {node.name for method in (rule, *methods) for node in plan.upstream(method)}
    return tuple(name for name in plan.nodes if name in found and name != rule.name)
