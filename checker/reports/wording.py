"""Words and figures as every report prints them."""

import re
from typing import Any

from checker.audit.sections import CheckResult, Reading
from checker.common.text import Text, joined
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
DISCLAIMER = Text(
    "The shipped rules were written from courses, not from the official text. They do not replace an engineer.",
    "Les règles fournies suivent des cours, et non le texte officiel. Elles ne remplacent pas un ingénieur.",
)
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """A user's text on one line, with nothing that steers a terminal."""
    return _CONTROL.sub(" ", text)


def ratio_text(check: CheckResult, lang: str) -> str:
    """Two decimals, or as many as it takes for a failure not to read 1.00."""
    if check.ratio is None:
        return ""
    places = next((n for n in range(2, 10) if check.status != "fail" or round(check.ratio, n) > 1), 2)
    text = f"{check.ratio:.{places}f}"
    return text.replace(".", ",") if lang == "fr" else text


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
    return f"{text} {unit_name(reading.unit, lang)}".strip()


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
