"""Words and figures as every report prints them."""

import math
import re
from collections.abc import Sequence
from typing import Any

from checker.audit.result import Audit
from checker.audit.sections import CheckResult, Reading
from checker.audit.statuses import Verdict
from checker.common.resources import RULES
from checker.common.text import EMPTY, Text, joined
from checker.formula.causes import Cause
from checker.formula.typeset.figures import amount as amount
from checker.formula.typeset.figures import figure as figure
from checker.formula.typeset.figures import unit_name as unit_name
from checker.packs.model import Node

VERDICT_WORDS = {
    "pass": Text("PASS", "CONFORME"),
    "fail": Text("FAIL", "NON CONFORME"),
    "incomplete": Text("INCOMPLETE", "INCOMPLET"),
    "none": Text("NOTHING CHECKED", "RIEN À VÉRIFIER"),
}
STATUS_WORDS = {
    "pass": Text("pass", "vérifiée"),
    "fail": Text("fail", "non vérifiée"),
    "not_applicable": Text("not applicable", "sans objet"),
    "missing": Text("missing data", "données manquantes"),
    "out_of_scope": Text("out of scope", "hors domaine"),
    "error": Text("error", "erreur"),
}
MARKS = {
    "pass": "✓",
    "fail": "✗",
    "advice": "△",
    "not_applicable": "–",
    "none": "–",
    **dict.fromkeys(("missing", "incomplete"), "?"),
    **dict.fromkeys(("out_of_scope", "error"), "!"),
}
"""By status or verdict, the sign that goes with its colour. `advice` is advice that is not followed."""
MEMBERS = Text("member", "élément"), Text("members", "éléments")
COUNT_WORDS: dict[Verdict, tuple[Text, Text]] = {
    "fail": (Text("fails", "non conforme"), Text("fail", "non conformes")),
    "incomplete": (Text("incomplete", "incomplet"), Text("incomplete", "incomplets")),
    "pass": (Text("passes", "conforme"), Text("pass", "conformes")),
    "none": (Text("with nothing to check", "sans vérification"), Text("with nothing to check", "sans vérification")),
}
COLON = Text(": ", " : ")
DISCLAIMER = Text(
    "The shipped rules were written from courses, not from the official text. They do not replace an engineer.",
    "Les règles fournies suivent des cours, et non le texte officiel. Elles ne remplacent pas un ingénieur.",
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """A user's text on one line, with nothing that steers a terminal."""
    return _CONTROL.sub(" ", text)


def disclaimer(audit: Audit) -> Text:
    """It concerns the shipped packs alone."""
    return DISCLAIMER if any(pack.folder.resolve().is_relative_to(RULES) for pack in audit.packs) else EMPTY


def ratio_figure(ratio: float | None, fails: bool, lang: str) -> str:
    """Two decimals, or as many as it takes for a failure not to read 1.00."""
    if ratio is None or not 0 <= ratio < math.inf:
        return ""
    places = next((n for n in range(2, 10) if not fails or round(ratio, n) > 1), 2)
    text = f"{ratio:.{places}f}" if ratio < 1e4 else f"{ratio:.1e}"
    return text.replace(".", ",") if lang == "fr" else text


def ratio_text(check: CheckResult, lang: str) -> str:
    return ratio_figure(check.ratio, check.status == "fail", lang)


def tone_of(check: CheckResult) -> str:
    """A key of MARKS."""
    return "advice" if check.status == "fail" and check.severity == "advice" else check.status


def counts_text(audit: Audit) -> Text:
    """Such as `12 members: 3 fail, 9 pass`."""
    counts = audit.counts
    parts = joined([counted(counts[key], *words) for key, words in COUNT_WORDS.items() if counts[key]], ", ")
    return joined([counted(len(audit.verdicts), *MEMBERS), parts], COLON)


def some(names: Sequence[str], most: int | None, total: int | None = None) -> str:
    """The first names, and how many more there are."""
    shown = names[:most]
    rest = (len(names) if total is None else total) - len(shown)
    return ", ".join(shown) + (f" +{rest}" if rest else "")


def sides_text(check: CheckResult, lang: str) -> tuple[str, str]:
    """Demand and limit, with as many digits as it takes for those of a failure to differ."""
    demand, limit = check.demand, check.limit
    if demand is None or limit is None:
        return "", ""
    differ = (n for n in range(4, 12) if check.status != "fail" or figure(demand, lang, n) != figure(limit, lang, n))
    digits = next(differ, 4)
    return amount(demand, check.unit, lang, digits), amount(limit, check.unit, lang, digits)


def reading_text(node: Node, reading: Reading, lang: str) -> str:
    def one(value: Any) -> str:
        if isinstance(value, bool):
            return (Text("yes", "oui") if value else Text("no", "non")).say(lang)
        if isinstance(value, str):
            nothing = Text("none", "aucune") if node.kind.base == "bars" and value == "none" else Text.of(value)
            return node.choices.get(value, nothing).say(lang)
        return figure(value, lang)

    text = " ; ".join(map(one, reading.value)) if isinstance(reading.value, list) else one(reading.value)
    return f"{text} {unit_name(reading.unit, lang)}".strip().replace(" °", "°")


def missing_text(cause: Cause) -> Text:
    """An input that is missing, with what about it is, or what would do instead."""
    others = ", ".join(cause.instead)
    detail = Text(f"or {others}", f"ou {others}") if others else cause.reason
    return Text("{n} ({d})", "{n} ({d})").fill(n=cause.name, d=detail) if detail else Text.of(cause.name)


def why_text(check: CheckResult) -> Text:
    """Why a check was not decided; empty where it was, or does not apply."""
    if check.needs:
        return Text("not checked without {n}", "non examinée sans {n}").fill(n=", ".join(check.needs))
    named = {cause.name: cause for cause in check.causes if cause.status == "missing"}
    return check.reason or joined(map(missing_text, named.values()), ", ")


def counted(number: int, one: Text, several: Text) -> Text:
    return Text(f"{number} {(one if number == 1 else several).en}", f"{number} {(one if number < 2 else several).fr}")


WRITING = Text("Writing the report", "Rédaction du rapport")
