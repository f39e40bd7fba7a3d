"""What a pack's rules should say about themselves: article, sourcing, languages, examples."""

from collections.abc import Iterator
from typing import Any

from checker.audit.examples import Example, examples_of
from checker.common.documents import Map, place_of
from checker.common.problems import Place, Problem
from checker.common.text import LANGUAGES, Text
from checker.packs.book import Book
from checker.packs.model import Check, Pack

_TEXTS = ("label", "title", "help", "remedy", "reason", "message", "description")
_SECTIONS = ("types", "inputs", "quantities", "functions", "tables", "constraints", "checks")
_NO_ARTICLE = Text(
    "a check needs an `article`: the clause, or the office rule, that it comes from.",
    "il manque `article` : la clause, ou la règle du bureau, d'où vient cette vérification.",
)
_NO_SOURCING = Text(
    "no `sourcing`, though most checks of this pack have one.",
    "pas de `sourcing`, alors que la plupart des vérifications du recueil en ont un.",
)
_NO_EXAMPLE = {
    "pass": Text("no example that passes.", "aucun exemple vérifié (expect: pass)."),
    "fail": Text("no example that fails.", "aucun exemple non vérifié (expect: fail)."),
}
_NO_EXAMPLES = Text(
    "no example: add one that passes and one that fails.", "aucun exemple : ajoutez un pass et un fail."
)
_EMPTY_EXAMPLE = Text("this example expects nothing.", "cet exemple n'attend aucun résultat.")


def warning(place: Place, message: Text) -> Problem:
    return Problem(place, message, severity="warning")


def problems(book: Book, pack: Pack, sound: bool) -> Iterator[Problem]:
    """Examples are read only against rules that are `sound`."""
    written = [
        (place_of(document["checks"], name), check)
        for document in pack.documents
        for name, check in (document.get("checks") or {}).items()
    ]
    compiled: dict[Place, list[tuple[str, Check]]] = {}
    for plan in book.plans():
        for check in plan.checks.values():
            compiled.setdefault(check.origin.place, []).append((plan.type, check))
    sourced = sum(bool(check.get("sourcing")) for _, check in written) > len(written) / 2
    examples = list(examples_of(book, pack)) if sound else []
    stated = _statuses(book, examples)
    for place, check in written:
        rules = [rule for _, rule in compiled.get(place, [])]
        inherits = bool(check.get("replaces"))
        if not (check.get("article") or (inherits and all(rule.article for rule in rules))):
            yield Problem(place, _NO_ARTICLE)
        if sourced and not (check.get("sourcing") or (inherits and all(rule.sourcing for rule in rules))):
            yield warning(place, _NO_SOURCING)
        seen = {example["expect"] for example in check.get("examples") or []} | stated.get(place, set())
        lacking = [message for status, message in _NO_EXAMPLE.items() if status not in seen]
        elsewhere = not sound and any(document.get("examples") for document in pack.documents)
        if lacking and not elsewhere and (not inherits or "require" in check):
            yield warning(place, lacking[0] if len(lacking) == 1 else _NO_EXAMPLES)
    for example in examples:
        if example.trouble:
            yield Problem(example.place, example.trouble)
        elif not (example.statuses or example.values):
            yield warning(example.place, _EMPTY_EXAMPLE)
    yield from _languages(pack)


def _statuses(book: Book, examples: list[Example]) -> dict[Place, set[str]]:
    """By the place of a check, the statuses that examples expect of it or of what a type makes of it."""
    found: dict[Place, set[str]] = {}
    for example in examples:
        for name, status in example.statuses.items():
            check = book.plan(example.type).checks[name]
            origin: Any = check.origin
            while origin:
                found.setdefault(origin.place, set()).add(status)
                origin = origin.replaced
    return found


def _languages(pack: Pack) -> Iterator[Problem]:
    """One plain string is right for a pack in one language, so it is a slip only where most texts have two."""
    texts = [text for document in pack.documents for text in _texts(document)]
    bilingual = sum(isinstance(text, dict) for _, text in texts) > len(texts) / 2
    for place, text in texts:
        if isinstance(text, dict):
            for lang in [lang for lang in LANGUAGES if not text.get(lang)]:
                yield warning(place, Text(f"no text for `{lang}`.", f"pas de texte pour `{lang}`."))
        elif bilingual:
            message = Text(
                "one language only, though most texts of this pack have `fr` and `en`.",
                "une seule langue, alors que la plupart des textes du recueil ont `fr` et `en`.",
            )
            yield warning(place, message)


def _texts(document: Map) -> Iterator[tuple[Place, Any]]:
    rules = [rule for section in _SECTIONS for rule in (document.get(section) or {}).values() if rule]
    limits = [item for rule in rules if isinstance(rule.get("valid"), list) for item in rule["valid"]]
    for rule in [*rules, *(item for item in limits if isinstance(item, dict))]:
        yield from ((place_of(rule, key), rule[key]) for key in (*_TEXTS, "note") if rule.get(key))
