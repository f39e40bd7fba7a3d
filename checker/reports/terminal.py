"""The terminal report: the verdict, the failures worst first, then what is missing."""

import io
from typing import IO, BinaryIO

import numpy as np

from checker.audit.remedies import remedies_for
from checker.audit.result import Audit, MemberResult
from checker.audit.sections import CheckResult, SectionResult, reading
from checker.common.progress import tracked
from checker.common.text import Text, joined
from checker.reports import listings, summary
from checker.reports.listings import Listing
from checker.reports.mending import remedy_text
from checker.reports.options import ReportOptions, comparison_of
from checker.reports.page import Page, style_of
from checker.reports.wording import (
    COLON,
    STATUS_WORDS,
    VERDICT_WORDS,
    WRITING,
    counted,
    counts_text,
    disclaimer,
    missing_text,
    ratio_text,
    reading_text,
    sides_text,
    some,
    tone_of,
    why_text,
)

_FAILURES, _ADVICE, _GAPS, _NAMES, _LISTED = 20, 5, 10, 4, 40
_HEADS = (
    Text("member", "élément"),
    Text("check", "vérification"),
    Text("demand", "valeur"),
    Text("limit", "limite"),
    Text("ratio", "taux"),
    Text("article", "article"),
)
_FAILED = Text("Failures, worst first", "Conditions non vérifiées, des plus graves aux moindres")
_ADVISED = Text(
    "Advice not followed (the verdict is unchanged)", "Recommandations non suivies (sans effet sur le verdict)"
)
_MORE = Text(
    "More: -v for every check, bael explain FILE MEMBER for the working, -o note.html for the note.",
    "Pour le détail : -v, bael explain FICHIER ÉLÉMENT, ou -o note.html pour la note de calcul.",
)


def write_text(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    text = io.StringIO()
    write_terminal(audit, text, options)
    stream.write(text.getvalue().encode(errors="replace"))


def write_terminal(audit: Audit, stream: IO[str], options: ReportOptions) -> None:
    lang, verbose = options.lang, options.verbose
    page, comparison = Page(stream, lang), comparison_of(audit, options)
    _verdict(page, audit)
    _listing(page, listings.revision(comparison, lang, None, titles=False), verbose)
    _listing(page, listings.claims(audit, lang, None), verbose, commented=True)
    _failures(page, audit, "requirement", _FAILED, None if verbose else _FAILURES)
    _gaps(page, audit, None if verbose else _GAPS)
    _failures(page, audit, "advice", _ADVISED, None if verbose else _ADVICE)
    if verbose:
        for member in tracked(audit.members, WRITING):
            _member(page, member)
    _footer(page, audit, verbose)


def _verdict(page: Page, audit: Audit) -> None:
    page.line((VERDICT_WORDS[audit.verdict], "bold " + style_of(audit.verdict)), "  ", counts_text(audit))
    if audit.problems:
        nouns = Text("input problem", "problème de données"), Text("input problems", "problèmes de données")
        words = Text("{n}: what it touches was not audited.", "{n} : ce qui en dépend n'a pas été vérifié.")
        page.line((words.fill(n=counted(len(audit.problems), *nouns)), "yellow"))


def _listing(page: Page, table: Listing, verbose: bool, commented: bool = False) -> None:
    """In a `commented` table, the last cell goes below its row."""
    if not (table.lead or table.rows):
        return
    page.heading(table.title)
    page.paragraph(table.lead, 2)
    if rows := table.rows[: None if verbose else _LISTED]:
        cells = [row[: -1 if commented else None] for row in ([head.lower() for head in table.heads], *rows)]
        below = ["", *(row[-1] for row in rows)] if commented else []
        page.table(cells, styles=["dim", *map(style_of, table.tones)], below=below)
    if more := len(table.rows) - len(rows):
        page.line("  ", Text(f"and {more} more; -v shows them all.", f"et {more} de plus ; -v affiche tout."))


def _figures(check: CheckResult, lang: str) -> list[str]:
    return [*sides_text(check, lang), ratio_text(check, lang), check.article]


def _failures(page: Page, audit: Audit, severity: str, title: Text, most: int | None) -> None:
    failures, counts = summary.worst_failures(audit, severity, most)
    if not failures:
        return
    page.heading(title)
    keys = [(failure.batch, failure.row, failure.check.id) for failure in failures]
    remedies = remedies_for(keys[:_FAILURES] if severity == "requirement" else [])
    rows = [[f"{f.member} {f.section}".strip(), f.check.id, *_figures(f.check, page.lang)] for f in failures]
    below = [
        joined([failure.check.rule.title, *(remedy_text(r, page.lang) for r in remedies.get(key, [])[:1])], " → ")
        for failure, key in zip(failures, keys, strict=True)
    ]
    page.table([_HEADS, *rows], right=(2, 3, 4), styles=["dim", *[""] * len(rows)], below=["", *below])
    if (total := sum(counts.values())) > len(failures):
        tally = some([f"{name} ({count})" for name, count in counts.items()], 6)
        words = Text("and {n} more. In all: {t}", "et {n} de plus. En tout : {t}")
        page.paragraph(words.fill(n=total - len(failures), t=tally), 2)


def _gaps(page: Page, audit: Audit, most: int | None) -> None:
    gaps = summary.gaps(audit)
    if not gaps:
        return
    page.heading(Text("Not decided", "Vérifications en suspens"))
    names = None if most is None else _NAMES
    for gap in gaps[:most]:
        what = (
            joined([missing_text(gap.cause), gap.node.title if gap.node else ""], " — ")
            if gap.cause.status == "missing"
            else gap.cause.reason
        )
        lead = Text("give", "donner") if gap.cause.status == "missing" else STATUS_WORDS[gap.cause.status]
        positions = np.flatnonzero(gap.members)
        members = some([audit.members[position].id for position in positions[:names].tolist()], names, len(positions))
        page.paragraph(joined([lead, what], " " if gap.cause.status == "missing" else COLON), 2, "yellow")
        page.paragraph(f"{members} → {some(list(gap.checks), names and 3)}", 6, "dim")
    if rest := gaps[len(gaps[:most]) :]:
        others = some([gap.cause.name or gap.cause.status for gap in rest], 20)
        page.paragraph(Text("and {n} more: {t}", "et {n} de plus : {t}").fill(n=len(rest), t=others), 2)


def _member(page: Page, member: MemberResult) -> None:
    page.line()
    page.line(
        (f"{member.id} ({member.type})  ", "bold"),
        (VERDICT_WORDS[member.verdict], style_of(member.verdict)),
    )
    for section in member.sections:
        if section.name:
            page.line((f" {section.name}", "bold"))
        checks = section.checks
        rows: list[list[Text | str]] = [
            [
                STATUS_WORDS[c.status],
                c.id,
                *_figures(c, page.lang),
                joined([c.rule.title, why_text(c)], Text(": ", " : ")),
            ]
            for c in checks
        ]
        page.table(rows, right=(2, 3, 4), styles=[style_of(tone_of(check)) for check in checks])
        page.line()
        page.table(
            [_value_row(section, name, page.lang) for name in section.values if not section.plan.nodes[name].same_as]
        )


def _value_row(section: SectionResult, name: str, lang: str) -> list[Text | str]:
    node = section.plan.nodes[name]
    marks = (
        (section.overrides, Text("given, not derived", "donné, non déduit")),
        (section.given, Text("given", "donné")),
        (section.assumptions, Text("default", "par défaut")),
    )
    return [
        name,
        reading_text(node, section.values[name], lang),
        next((mark for names, mark in marks if name in names), ""),
        node.title,
    ]


def _footer(page: Page, audit: Audit, verbose: bool) -> None:
    lang = page.lang
    defaults = [
        node.name if node.default is None else f"{node.name} = {reading_text(node, reading(node, node.default), lang)}"
        for node, _ in summary.defaults_used(audit)
    ]
    optional = summary.not_checked(audit)
    lines: list[tuple[Text, list[str]]] = [
        (
            Text("Not checked without", "Non examiné sans"),
            [f"{name} ({some(ids, None if verbose else 2)})" for name, ids in optional.items()],
        ),
        *(
            (Text("Skipped ({by})", "Écarté ({by})").fill(by=joined(why, ", ")), ids)
            for why, ids in summary.skipped(audit).items()
        ),
        (Text("Defaults", "Par défaut"), list(dict.fromkeys(defaults))),
        (Text("Given, not derived", "Donné, non déduit"), summary.overrides_used(audit)),
        (Text("Replaced", "Remplacé"), [f"{entry.name} ({entry.of} → {entry.by})" for entry in audit.replaced]),
        (Text("Rules", "Règles"), [f"{pack.id} {pack.version}".strip() for pack in audit.packs]),
    ]
    page.line()
    for title, items in lines:
        if items:
            page.paragraph(joined([title, "; ".join(items)], COLON), style="dim")
    page.paragraph(disclaimer(audit), style="dim")
    if not verbose and audit.batches:
        page.paragraph(_MORE, style="dim")
