"""The working of a member, or of one of its checks or quantities, in the terminal."""

from collections.abc import Iterable
from typing import IO

from checker.audit.batches import BatchAudit
from checker.audit.marking.names import claim_index
from checker.audit.remedies import remedies_for
from checker.audit.result import Audit, MemberResult
from checker.audit.sections import SectionResult, cell
from checker.audit.trace import Step, Tracer
from checker.common.names import fold, selects, unknown
from checker.common.problems import CheckerError, Place, Refusal
from checker.common.text import Text, joined
from checker.formula.causes import causes_of
from checker.formula.typeset import Box, to_text
from checker.formula.typeset.boxes import Row
from checker.formula.typeset.breaks import pieces
from checker.packs.model import Check, Node, Plan
from checker.reports.note.members import narrowed, results_of, type_label
from checker.reports.note.words import WORDS, capital
from checker.reports.note.working import CheckNote, check_note, cited
from checker.reports.page import Page, style_of
from checker.reports.wording import COLON, MARKS, STATUS_WORDS, VERDICT_WORDS, missing_text

_ORIGINS = {"given": Text("given", "donné"), "default": Text("default", "par défaut")}


def members_named(audit: Audit, written: str) -> list[MemberResult]:
    """Those with this id or, failing any, with one that differs only by letter case."""
    ids = [name for source in audit.sources for name in source.ids]
    exact = [position for position, name in enumerate(ids) if name == written]
    if found := exact or [position for position, name in enumerate(ids) if name.casefold() == written.casefold()]:
        return [audit.members[position] for position in found]
    raise CheckerError.at(Place(), unknown(Text("unknown member", "élément inconnu"), written, ids))


def _rules(plan: Plan, checks: Iterable[str], written: str) -> list[Node | Check]:
    """A quantity or a check by its name, symbol or alias; or the checks of a family such as `shear`."""
    index = claim_index(plan)
    family = [] if written in index.rules else [name for name in checks if selects(written, name)]
    try:
        return [index.rules[name] for name in family or index.matches(written)] or [index.find(written)]
    except Refusal as refusal:
        raise CheckerError.at(Place(), refusal.message) from None


def explain(
    member: MemberResult, stream: IO[str], lang: str, name: str | None = None, section: str | None = None
) -> None:
    """Without a name, every check that applies."""
    sections = [part for part in member.sections if section is None or fold(part.name) == fold(section)]
    if member.sections and not sections:
        names = [part.name for part in member.sections if part.name]
        raise CheckerError.at(
            Place("--section"), unknown(Text("unknown section", "section inconnue"), section or "", names)
        )
    wanted = [_rules(part.plan, part.audit.outcomes, name) if name else None for part in sections]
    page = Page(stream, lang)
    verdict = VERDICT_WORDS[member.verdict], style_of(member.verdict)
    page.line((f"{member.id} ({type_label(member, lang)})  ", "bold"), verdict)
    for part, rules in zip(sections, wanted, strict=True):
        if part.name:
            page.heading(f"== {part.name} ==")
        _Explainer(page, part, brief=all(isinstance(rule, Check) for rule in rules or [])).write(rules)


class _Explainer:
    def __init__(self, page: Page, section: SectionResult, brief: bool) -> None:
        assert isinstance(section.audit, BatchAudit)
        self.page, self.lang, self.batch, self.row = page, page.lang, section.audit, section.row
        self.section = SectionResult(narrowed(self.batch, [self.row]), 0)
        self.tracer = Tracer(self.section.evaluation, self.lang, brief=brief)
        self.seen: set[Step] = set()
        self.recalled = False

    def write(self, rules: list[Node | Check] | None) -> None:
        if rules is None:
            rules = [check.rule for check in self.section.checks if check.status != "not_applicable"]
            rules += results_of(self.section)
        plan = self.section.plan
        checks = {rule.id: self.section.check(rule.id) for rule in rules if isinstance(rule, Check)}
        remedies = remedies_for((self.batch, self.row, key) for key, check in checks.items() if check.status == "fail")
        for rule in rules:
            trace = self.tracer.trace(rule, 0)
            if isinstance(rule, Node) and self.seen.issuperset(trace.steps):
                continue
            self.page.line()
            self.page.paragraph(
                joined([capital(rule.title.say(self.lang)), f"[{rule.name}]", self._cited(rule)], "  "), style="bold"
            )
            self._steps(trace.steps)
            if isinstance(rule, Check):
                found = remedies.get((self.batch, self.row, rule.id), [])
                self._conclusion(check_note(checks[rule.id], plan, trace, found, set(), self.lang))
            elif self.section.held(rule.name) is None:
                self._unknown(rule, trace.because)
        if self.recalled:
            self.page.paragraph(WORDS["recalled"], style="dim")

    def _cited(self, rule: Node | Check | None, article: str = "") -> str:
        text = cited(rule, rule.article if rule else article)
        self.recalled |= text.endswith("†")
        return text

    def _maths(self, box: Box, indent: int, style: str = "") -> None:
        """Cut where the note would cut it."""
        line = " " * indent
        for text in (to_text(Row(tuple(piece))) for piece in pieces(box)):
            if len(line) + len(text) >= self.page.width and len(line) > indent + 16:
                self.page.line((line, style))
                line = " " * (indent + 4)
            line += text + " "
        self.page.line((line, style))

    def _because(self, facts: Iterable[Box], indent: int) -> None:
        if reasons := " ; ".join(map(to_text, facts)):
            self.page.paragraph(joined([WORDS["because"], reasons]), indent, "dim")

    def _steps(self, steps: list[Step]) -> None:
        fresh = [step for step in steps if step not in self.seen]
        self.seen.update(fresh)
        data = [step for step in fresh if step.origin in _ORIGINS and not step.formula]
        self.page.table([[to_text(step.line), _ORIGINS[step.origin], step.title] for step in data])
        for step in (step for step in fresh if step not in data and (step.result or step.formula)):
            notes = joined([self._cited(step.node, step.article), _ORIGINS.get(step.origin, "")], ", ")
            self.page.paragraph(joined([step.title, Text("({n})", "({n})").fill(n=notes) if notes else ""]), 2, "dim")
            self._maths(step.line, 6)
            self._because(step.because, 6)

    def _conclusion(self, check: CheckNote) -> None:
        page = self.page
        for condition in check.conditions:
            self._maths(condition.maths, 2, "bold")
        ratio = f"{WORDS['ratio'].say(self.lang).lower()} {check.ratio}" if check.ratio else ""
        details = joined([check.figures, ratio, check.why], ", ")
        page.paragraph(joined([f"{MARKS[check.tone]} {check.conclusion}", details], COLON), 2, style_of(check.tone))
        self._because(check.because, 4)
        page.paragraph(check.note, 4, "dim", hang=0)
        page.paragraph(check.remedy, 4, hang=0)
        for remedy in check.remedies:
            page.paragraph(f"→ {remedy.change}, {remedy.effect}.", 4)

    def _unknown(self, node: Node, because: list[Box]) -> None:
        for cause in sorted(causes_of(cell(self.section.evaluation.value(node.name).why, 0))):
            why = missing_text(cause) if cause.status == "missing" else cause.reason
            self.page.paragraph(joined([STATUS_WORDS[cause.status], why], COLON), 2, "yellow")
        self._because(because, 4)
