"""One check of the note: the steps that lead to it, its conditions and its remedies."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.audit.remedies import Remedy
from checker.audit.sections import CheckResult
from checker.audit.trace import Step, Trace
from checker.common.text import EMPTY, Text, joined
from checker.formula.typeset import Box, to_text
from checker.formula.typeset.boxes import Row, Words
from checker.formula.typeset.symbols import NO
from checker.packs.model import Plan, Rule
from checker.reports.mending import changes_text, effect_text
from checker.reports.note.words import CONCLUSIONS, NO_REMEDY, capital
from checker.reports.wording import missing_text, ratio_text, sides_text, tone_of, why_text


@dataclass(frozen=True)
class Line:
    title: str
    maths: Box
    because: tuple[Box, ...] = ()
    article: str = ""


@dataclass(frozen=True)
class Requirement:
    maths: Box
    tone: str


@dataclass(frozen=True)
class Mending:
    change: str
    effect: str
    tone: str


@dataclass(frozen=True)
class CheckNote:
    """`tone` is a key of MARKS. `fill` is the ratio as a number, for a gauge. `why` tells what kept it undecided."""

    id: str
    title: str
    article: str
    tone: str
    advice: bool
    conclusion: str
    figures: str
    ratio: str
    fill: float | None
    why: str
    note: str
    steps: list[Line]
    conditions: list[Requirement]
    because: list[Box]
    remedy: str
    remedies: list[Mending]


def cited(rule: Rule | None, article: str) -> str:
    """The article, with a dagger where the rule is only recalled."""
    return f"{article}\u202f†".strip() if rule and rule.sourcing.strip() == "R" else article


def figures_text(check: CheckResult, lang: str) -> str:
    """`40.8 kN·m ≤ 47.17 kN·m`, with the sign that is true."""
    if check.comparison is None:
        return ""
    signs = "<≥" if check.comparison.strict else "≤>"
    return f" {signs[check.status == 'fail']} ".join(sides_text(check, lang))


def lines_of(steps: Iterable[Step], lang: str, seen: set[Step] | None = None, part: Text = EMPTY) -> list[Line]:
    """The steps that a reader needs: no data, no step already `seen`, and no roll call of cases that do not arise.

    A title does not repeat the `part` of the member that the heading names.
    """
    seen = set() if seen is None else seen
    lines = []
    for step in steps:
        if step in seen or step.origin in ("given", "unknown") or (step.origin == "default" and not step.formula):
            continue
        seen.add(step)
        because = tuple(fact for fact in step.because if not _is_denial(fact, lang))
        if because or not (step.node and step.node.kind.base == "boolean"):
            title = step.node.label if step.node and step.node.label and step.node.part == part else step.title
            lines.append(Line(capital(title.say(lang)), step.line, because, cited(step.node, step.article)))
    return lines


def _is_denial(fact: Box, lang: str) -> bool:
    named = isinstance(fact, Row) and all(isinstance(item, Words) for item in fact.items)
    return named and to_text(fact).endswith(": " + NO.say(lang))


def _why(check: CheckResult, plan: Plan) -> Text:
    """Missing inputs are named as a file names them, and in words."""
    if check.status != "missing":
        return why_text(check)
    named = {cause.name: cause for cause in check.causes if cause.status == "missing"}
    parts = (
        joined([missing_text(cause), plan.nodes[name].label if name in plan.nodes else ""], " — ")
        for name, cause in named.items()
    )
    return joined(parts, Text("; ", " ; "))


def check_note(
    check: CheckResult, plan: Plan, trace: Trace, remedies: Sequence[Remedy], seen: set[Step], lang: str
) -> CheckNote:
    rule, tone, fails = check.rule, tone_of(check), check.status == "fail"
    in_vain = NO_REMEDY.fill(n=", ".join(rule.mend)) if rule.mend and not remedies else ""
    decided = check.status in ("pass", "fail")
    return CheckNote(
        id=check.id,
        title=capital(rule.title.say(lang)),
        article=cited(rule, rule.article),
        tone=tone,
        advice=check.severity == "advice",
        conclusion=CONCLUSIONS[tone].say(lang),
        figures=figures_text(check, lang),
        ratio=ratio_text(check, lang),
        fill=check.ratio,
        why=_why(check, plan).say(lang),
        note=rule.note.say(lang),
        steps=lines_of(trace.steps, lang, seen, rule.part) if check.status != "missing" else [],
        conditions=[
            Requirement(part.line, "" if part.holds is None or not decided else "pass" if part.holds else tone)
            for part in trace.conditions
        ],
        because=[fact for fact in trace.because if not (decided and _is_denial(fact, lang))],
        remedy=joined([rule.remedy, in_vain]).say(lang) if fails else "",
        remedies=[
            Mending(changes_text(remedy, lang), effect_text(remedy, lang), "pass" if remedy.clean else "advice")
            for remedy in remedies
        ],
    )
