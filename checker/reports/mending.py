"""Remedies in words."""

from checker.audit.remedies import Change, Remedy
from checker.audit.sections import reading
from checker.common.text import Text, joined
from checker.packs.model import Check
from checker.reports.wording import reading_text
from checker.units.bars import Bars

_AND = Text(" and ", " et ")


def change_text(change: Change, bound: bool, lang: str, labels: bool) -> str:
    """`st ≤ 18 cm`, or `bars: 4HA20 in place of 3HA20`. Only a value that is the nearest of a range is a `bound`."""
    node, old, new = change
    label = node.label.say(lang) if labels else ""
    before, after = (reading_text(node, reading(node, value), lang) for value in (old, new))
    if isinstance(old, float) and isinstance(new, float):
        return f"{node.name} {('≤' if new < old else '≥') if bound else '='} {after}" + (f" ({label})" if label else "")
    words = Text("{n}: {a} in place of {b}", "{n} : {a} au lieu de {b}")
    if isinstance(old, Bars) and not old.sets:
        words = Text("{n}: add {a}", "{n} : ajouter {a}")
    return words.fill(n=f"{label} ({node.name})" if label else node.name, a=after, b=before).say(lang)


def changes_text(remedy: Remedy, lang: str, labels: bool = True) -> str:
    return _AND.say(lang).join(change_text(change, len(remedy.changes) == 1, lang, labels) for change in remedy.changes)


def effect_text(remedy: Remedy, lang: str, titles: bool = True) -> str:
    """What the audit of the mended member shows."""

    def named(checks: tuple[Check, ...]) -> Text:
        return joined((Text("“{t}”", "«\u00a0{t}\u00a0»").fill(t=c.title) if titles else c.id for c in checks), ", ")

    if remedy.clean:
        return Text("no other check then fails", "sans mettre en défaut une autre vérification").say(lang)
    effects = (
        (remedy.breaks, Text("but this then fails: {c}", "mais cela met en défaut {c}")),
        (remedy.doubts, Text("but this is then undecided: {c}", "mais cela laisse en suspens {c}")),
    )
    return joined((words.fill(c=named(checks)) for checks, words in effects if checks), ", ").say(lang)


def remedy_text(remedy: Remedy, lang: str) -> str:
    """On one short line, which tells only of harm."""
    return changes_text(remedy, lang, labels=False) + (
        "" if remedy.clean else f" ({effect_text(remedy, lang, titles=False)})"
    )
