"""A marked claim in words, the same in every report."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from checker.audit.marking.marker import DECLARED_SAFE, ClaimResult
from checker.audit.sections import Reading
from checker.common.text import Text, joined, shortened
from checker.packs.model import Check, Node
from checker.reports.wording import STATUS_WORDS, printable, reading_text, unit_name
from checker.units.table import Unit

CLAIMS = Text("Claims", "Réponses")
UNSAFE = Text("UNSAFE", "DANGEREUX")
MARK_WORDS = {
    "correct": Text("correct", "juste"),
    "carried": Text("carried", "erreur reportée"),
    "wrong": Text("wrong", "faux"),
    "unverifiable": Text("unverifiable", "invérifiable"),
    "unanswered": Text("unanswered", "sans réponse"),
    "unreadable": Text("unreadable", "illisible"),
}
_BARE = re.compile(r"[-+−\d\s.,;eE]+")


class ClaimLine(NamedTuple):
    """The cells of a claim's line in a table."""

    name: str
    written: str
    expected: str
    mark: str
    comment: str


CLAIM_HEADINGS = (
    Text("Claim", "Question"),
    Text("Written", "Réponse"),
    Text("True value", "Valeur exacte"),
    Text("Mark", "Appréciation"),
    Text("Comment", "Commentaire"),
)


def value_text(rule: Node | Check | None, value: Reading | None, lang: str) -> str:
    if rule is None or value is None:
        return ""
    return reading_text(rule, value, lang) if isinstance(rule, Node) else STATUS_WORDS[value.value].say(lang)


def as_written(written: Any) -> str:
    if isinstance(written, list | tuple):
        written = " ; ".join(map(str, written))
    return printable(shortened(f"{written:.12g}" if isinstance(written, float) else written, 200))


def written_text(claim: ClaimResult, lang: str) -> str:
    """The student's own digits, with the unit of the column where they have none."""
    raw = claim.answer.claim
    if claim.claimed and not claim.answer.numbers:
        return value_text(claim.rule, claim.claimed, lang)
    text = as_written(raw.written)
    return with_unit(
        text.replace(".", ",") if lang == "fr" and isinstance(raw.written, float) else text, raw.unit, lang
    )


def with_unit(text: str, unit: Unit | None, lang: str) -> str:
    return f"{text} {unit_name(unit.name, lang)}".strip() if unit and _BARE.fullmatch(text) else text


def mark_text(status: str, unsafe: bool) -> Text:
    return joined([UNSAFE if unsafe else "", MARK_WORDS[status]], ", ")


def comment_text(claim: ClaimResult, call: Callable[[str], str] = str) -> Text:
    """Why the claim has its mark; empty where there is nothing to add. `call` words the name of a value."""
    parts = [DECLARED_SAFE] if claim.unsafe else []
    names = ", ".join(map(call, claim.follows))
    if claim.status == "carried":
        parts.append(Text(f"follows from the value given for {names}", f"découle de la valeur donnée pour {names}"))
    if claim.method:
        parts.append(
            Text(f"by another accepted method ({claim.method})", f"par une autre méthode admise ({claim.method})")
        )
    if claim.slip:
        parts.append(Text("likely slip: {s}", "cause probable : {s}").fill(s=claim.slip.text))
    if claim.status == "wrong" and claim.followed:
        value = Text(*(value_text(claim.rule, claim.followed, lang) for lang in ("en", "fr")))
        own = Text("the value given for {n} would lead to: {v}", "la valeur donnée pour {n} conduirait à : {v}")
        parts.append(own.fill(n=names, v=value))
    return joined([*parts, claim.reason], Text("; ", " ; "))


def claim_line(claim: ClaimResult, lang: str) -> ClaimLine:
    return ClaimLine(
        printable(shortened(claim.name)),
        written_text(claim, lang),
        value_text(claim.rule, claim.expected, lang),
        mark_text(claim.status, claim.unsafe).say(lang),
        printable(comment_text(claim).say(lang)),
    )


def tally_text(claims: Iterable[ClaimResult]) -> Text:
    """Such as `UNSAFE: 1, correct: 4, wrong: 2`."""
    marks = list(claims)
    counts = Counter[str](claim.status for claim in marks)
    pairs = [(UNSAFE, sum(claim.unsafe for claim in marks)), *((word, counts[key]) for key, word in MARK_WORDS.items())]
    return joined((Text("{w}: {n}", "{w} : {n}").fill(w=word, n=count) for word, count in pairs if count), ", ")


def claim_dict(claim: ClaimResult, lang: str) -> dict[str, Any]:
    """A claim in the JSON report. Keys with nothing to say are left out."""
    figures = {"claimed": claim.claimed, "expected": claim.expected, "followed": claim.followed}
    extra = {
        "written_name": claim.answer.claim.name,
        "written": as_written(claim.answer.claim.written),
        "unit": claim.rule.unit.name if isinstance(claim.rule, Node) else "",
        "follows": list(claim.follows),
        "method": claim.method,
        "slip": claim.slip and {"kind": claim.slip.kind, "message": claim.slip.text.say(lang)},
        "message": comment_text(claim).say(lang),
    }
    return (
        {"name": claim.name, "status": claim.status, "unsafe": claim.unsafe}
        | {key: figure.value for key, figure in figures.items() if figure}
        | {key: value for key, value in extra.items() if value}
    )
