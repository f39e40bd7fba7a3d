"""The plain tables that the note, the workbook and the terminal share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from checker.audit.result import Audit
from checker.audit.statuses import Status
from checker.common.text import EMPTY, Text, joined
from checker.reports import summary
from checker.reports.wording import (
    COLON,
    STATUS_WORDS,
    VERDICT_WORDS,
    missing_text,
    printable,
    ratio_figure,
    some,
    why_text,
)
from checker.version import __version__

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison

MEMBER, CHECK, CHECKS = Text("Member", "Élément"), Text("Check", "Vérification"), Text("Checks", "Vérifications")
_WHY = Text("Why", "Motif")
_TRENDS = {
    "broken": (Text("newly failing", "nouveau défaut"), "fail"),
    "undecided": (Text("newly undecided", "désormais en suspens"), "missing"),
    "dropped": (Text("no longer checked", "n'est plus examinée"), "missing"),
    "fixed": (Text("fixed", "corrigée"), "pass"),
    "decided": (Text("now decided", "désormais établie"), "pass"),
}
Cells = Sequence[Text | str]


@dataclass(frozen=True)
class Listing:
    """`tones` has, for each row, a key of MARKS or nothing. `rest` tells of the rows that were left out."""

    key: str
    title: str
    lead: str
    heads: list[str]
    rows: list[list[str]]
    tones: list[str]
    rest: str


def listing(
    key: str,
    title: Text,
    heads: Cells,
    rows: Sequence[tuple[str, Cells]],
    lang: str,
    most: int | None = None,
    lead: Text = EMPTY,
) -> Listing:
    """`rows` are pairs of a tone and cells."""

    def said(cells: Cells) -> list[str]:
        return [printable(Text.of(cell).say(lang)) for cell in cells]

    shown, more = rows[:most], len(rows) - len(rows[:most])
    rest = Text(f"And {more} more: --detail all shows them.", f"Et {more} de plus : --detail all les affiche.")
    words = said([title, lead, rest if more else ""])
    return Listing(key, words[0], words[1], said(heads), [said(c) for _, c in shown], [t for t, _ in shown], words[2])


def problems(audit: Audit, lang: str, most: int | None) -> Listing:
    rows: list[tuple[str, Cells]] = [
        ("" if p.severity == "warning" else "error", [str(p.place), p.member, p.place.field, p.message])
        for p in (*audit.problems, *audit.warnings)
    ]
    heads = [Text("Where", "Emplacement"), MEMBER, Text("Field", "Champ"), Text("Problem", "Problème")]
    lead = Text("What an error touches was not audited.", "Ce qui dépend d'une donnée erronée n'a pas été vérifié.")
    title = Text("Input problems", "Problèmes de données")
    return listing("problems", title, heads, rows, lang, most, lead if audit.problems else EMPTY)


def claims(audit: Audit, lang: str, most: int | None) -> Listing:
    """Unsafe claims come first."""
    if not any(batch.batch.claims for batch in audit.batches):
        return listing("claims", EMPTY, [], [], lang)
    from checker.audit.marking.claims import all_claims
    from checker.reports.marking.wording import CLAIM_HEADINGS, CLAIMS, claim_line, tally_text

    marked = all_claims(audit)
    tones = {"correct": "pass", "wrong": "advice", "carried": "advice"}
    rows = [
        ("fail" if c.unsafe else tones.get(c.status, "missing"), [f"{member} {section}".strip(), *claim_line(c, lang)])
        for member, _, section, c in marked
    ]
    return listing("claims", CLAIMS, [MEMBER, *CLAIM_HEADINGS], rows, lang, most, tally_text(m.claim for m in marked))


def revision(comparison: "Comparison | None", lang: str, most: int | None, titles: bool = True) -> Listing:
    """What changed since the baseline; what broke comes first."""
    if comparison is None:
        return listing("revision", EMPTY, [], [], lang)

    def state(status: Status | None, ratio: float | None) -> Text:
        return joined([STATUS_WORDS[status], ratio_figure(ratio, status == "fail", lang)]) if status else Text.of("—")

    rows: list[tuple[str, Cells]] = []
    for trend, member, section, check, before, ratio, now in comparison.differences:
        words, tone = _TRENDS[trend]
        advice = now is not None and now.severity == "advice"
        name = joined([now.rule.title if now and titles else check, Text("(advice)", "(conseil)") if advice else ""])
        after = joined([state(now.status, now.ratio), why_text(now) if titles else ""], COLON) if now else "—"
        cells: Cells = [words, f"{member} {section}".strip(), name, state(before, ratio), after]
        rows.append(("advice" if advice and tone == "fail" else tone, cells))
    counts = Counter[str](difference.trend for difference in comparison.differences)
    facts: Iterable[tuple[Text, Text | str | int]] = (
        (Text("verdict before", "verdict précédent"), VERDICT_WORDS[comparison.verdict_before]),
        *((words, counts[key] or ("0" if key in ("broken", "fixed") else "")) for key, (words, _) in _TRENDS.items()),
        (Text("still failing", "toujours en défaut"), comparison.still_failing),
        (Text("new members", "nouveaux éléments"), some(comparison.added, 8)),
        (Text("members removed", "éléments retirés"), some(comparison.removed, 8)),
    )
    other = EMPTY if comparison.same_rules else Text("the rules have changed too", "les règles ont aussi changé")
    lead = joined(
        [*(joined([name, Text.of(value)], COLON) for name, value in facts if value), other], Text("; ", " ; ")
    )
    heads = [Text("Change", "Évolution"), MEMBER, CHECK, Text("Before", "Avant"), Text("Now", "Après")]
    return listing(
        "revision", Text("Since the baseline", "Depuis la version précédente"), heads, rows, lang, most, lead
    )


def unchecked(audit: Audit, lang: str) -> list[Listing]:
    """All that was not decided, not examined or left out, and why."""
    titles = {name: check.title for plan in audit.plans for name, check in plan.checks.items()}
    labels = {name: node.title for plan in audit.plans for name, node in plan.inputs.items()}

    def checks(ids: Iterable[str]) -> Text:
        return joined(dict.fromkeys(titles.get(name, name) for name in ids), Text("; ", " ; "))

    gaps: list[tuple[str, Cells]] = []
    for gap in (*summary.gaps(audit), *summary.gaps(audit, "advice")):
        positions, missing = np.flatnonzero(gap.members), gap.cause.status == "missing"
        members = some([audit.members[position].id for position in positions[:8].tolist()], 8, len(positions))
        what = joined([missing_text(gap.cause), gap.node.title if gap.node else ""], " — ")
        why = joined([STATUS_WORDS[gap.cause.status], what if missing else gap.cause.reason], COLON)
        gaps.append((gap.cause.status, [why, checks(gap.checks), members]))
    optional = [
        ("", [joined([name, labels.get(name, "")], " — "), checks(ids)])
        for name, ids in summary.not_checked(audit).items()
    ]
    skipped = [("", [by, reason or "—", ", ".join(ids)]) for (by, reason), ids in summary.skipped(audit).items()]
    tables = (
        ("gaps", Text("Not decided", "Vérifications en suspens"), [_WHY, CHECKS, Text("Members", "Éléments")], gaps),
        (
            "optional",
            Text("Not examined, for want of an optional input", "Non examiné, faute d'une donnée facultative"),
            [Text("Input", "Donnée"), CHECKS],
            optional,
        ),
        ("skipped", Text("Left out", "Vérifications écartées"), [Text("By", "Par"), _WHY, CHECKS], skipped),
    )
    return [listing(key, title, heads, rows, lang) for key, title, heads, rows in tables if rows]


def provenance(audit: Audit, lang: str) -> list[Listing]:
    """What made the report, and from what."""
    rows: list[tuple[str, Cells]] = [("", [Text("Program", "Logiciel"), f"bael-checker {__version__}", ""])]
    for pack in audit.packs:
        name = joined([f"{pack.id} {pack.version}".strip(), pack.title], " — ")
        rows.append(("", [Text("Rules", "Règles"), name, pack.sha256]))
    rows += [("", [Text("Input", "Données"), source.file, source.sha256]) for source in audit.sources if source.sha256]
    heads: Cells = [Text("Source", "Source"), Text("Name", "Désignation"), "SHA-256"]
    made = [listing("sources", Text("Program, rules and inputs", "Logiciel, règles et données"), heads, rows, lang)]
    if replaced := [("", entry) for entry in audit.replaced]:
        heads = [Text("Rule", "Règle"), Text("Replaced by", "Remplacée par"), Text("In", "Dans")]
        made.append(listing("replaced", Text("Rules replaced", "Règles remplacées"), heads, replaced, lang))
    return made
