"""The terminal report: the verdict, the failures worst first, then what is missing."""

import io
from collections.abc import Iterable, Sequence
from typing import IO, BinaryIO

import numpy as np
from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from checker.audit.result import Audit, MemberResult
from checker.audit.sections import CheckResult, SectionResult, reading
from checker.common.text import Text, joined
from checker.reports import summary
from checker.reports.options import ReportOptions
from checker.reports.wording import (
    DISCLAIMER,
    STATUS_WORDS,
    VERDICT_WORDS,
    counted,
    missing_text,
    printable,
    ratio_text,
    reading_text,
    sides_text,
    why_text,
)

_FAILURES, _ADVICE, _GAPS, _NAMES = 20, 5, 10, 4
_STYLES = {"pass": "green", "fail": "red", "not_applicable": "dim", "none": "dim"}
_MEMBERS = Text("member", "élément"), Text("members", "éléments")
_COUNTS = {
    "fail": (Text("fails", "non conforme"), Text("fail", "non conformes")),
    "incomplete": (Text("incomplete", "incomplet"), Text("incomplete", "incomplets")),
    "pass": (Text("passes", "conforme"), Text("pass", "conformes")),
    "none": (Text("with nothing to check", "sans vérification"),) * 2,
}
_HEADS = (
    Text("member", "élément"),
    Text("check", "vérification"),
    Text("demand", "demande"),
    Text("limit", "limite"),
    Text("ratio", "taux"),
    Text("article", "article"),
)


class Page:
    """Lines of text in one language. Whatever a user wrote is printed as text, never as markup."""

    def __init__(self, stream: IO[str], lang: str) -> None:
        self.console = Console(file=stream, highlight=False, soft_wrap=True)
        self.lang = lang

    def line(self, *parts: Text | str | tuple[Text | str, str]) -> None:
        pairs = [(part, "") if isinstance(part, Text | str) else part for part in parts]
        pieces = [(printable(Text.of(text).say(self.lang)), style) for text, style in pairs]
        if self.console.is_terminal:
            self.console.print(Styled.assemble(*pieces))
        else:
            self.console.file.write("".join(text for text, _ in pieces).rstrip() + "\n")

    def heading(self, text: Text) -> None:
        self.line()
        self.line((text, "bold"))

    def table(
        self, rows: Sequence[Sequence[Text | str]], right: Iterable[int] = (), styles: Sequence[str] = ()
    ) -> None:
        """Aligned columns, which a narrow terminal wraps but never cuts. `styles` has one for each row."""
        cells = [[printable(Text.of(cell).say(self.lang)) for cell in row] for row in rows]
        widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
        for row, style in zip(cells, styles or [""] * len(cells), strict=True):
            gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
            padded = [gaps[i] + cell if i in right else cell + gaps[i] for i, cell in enumerate(row)]
            self.line(("  " + "  ".join(padded).rstrip(), style))


def write_text(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    text = io.StringIO()
    write_terminal(audit, text, options)
    stream.write(text.getvalue().encode(errors="replace"))


def write_terminal(audit: Audit, stream: IO[str], options: ReportOptions | str, verbose: bool = False) -> None:
    lang, verbose = (options, verbose) if isinstance(options, str) else (options.lang, options.verbose)
    page = Page(stream, lang)
    _verdict(page, audit)
    _failures(
        page,
        audit,
        "requirement",
        Text("Failures, worst first", "Conditions non vérifiées, des plus graves aux moindres"),
        None if verbose else _FAILURES,
    )
    _gaps(page, audit, None if verbose else _GAPS)
    _failures(
        page,
        audit,
        "advice",
        Text(
            "Advice not followed (the verdict is unchanged)", "Recommandations non suivies (sans effet sur le verdict)"
        ),
        None if verbose else _ADVICE,
    )
    if verbose:
        for member in audit.members:
            _member(page, member)
    _footer(page, audit, verbose)


def _verdict(page: Page, audit: Audit) -> None:
    counts = joined([counted(audit.counts[key], *words) for key, words in _COUNTS.items() if audit.counts[key]], ", ")  # type: ignore[index]
    total = joined([counted(len(audit.verdicts), *_MEMBERS), counts], Text(": ", " : "))
    page.line((VERDICT_WORDS[audit.verdict], "bold " + _STYLES.get(audit.verdict, "yellow")), "  ", total)
    if audit.problems:
        problems = counted(
            len(audit.problems),
            Text("input problem", "problème de données"),
            Text("input problems", "problèmes de données"),
        )
        page.line(
            (
                Text("{n}: what it touches was not audited.", "{n} : ce qui en dépend n'a pas été vérifié.").fill(
                    n=problems
                ),
                "yellow",
            )
        )


def _figures(check: CheckResult, lang: str) -> list[str]:
    return [*sides_text(check, lang), ratio_text(check, lang), check.article]


def _failures(page: Page, audit: Audit, severity: str, title: Text, most: int | None) -> None:
    failures, counts = summary.worst_failures(audit, severity, most)
    if not failures:
        return
    page.heading(title)
    rows = [[f"{f.member} {f.section}".strip(), f.check.id, *_figures(f.check, page.lang)] for f in failures]
    page.table([_HEADS, *rows], right=(2, 3, 4), styles=["dim", *[""] * len(rows)])
    if (total := sum(counts.values())) > len(failures):
        tally = _some([f"{name} ({count})" for name, count in counts.items()], 6)
        page.line(
            "  ",
            Text("and {n} more. In all: {t}", "et {n} de plus. En tout : {t}").fill(n=total - len(failures), t=tally),
        )


def _some(names: Sequence[str], most: int | None, total: int | None = None) -> str:
    shown = names[:most]
    rest = (len(names) if total is None else total) - len(shown)
    return ", ".join(shown) + (f" +{rest}" if rest else "")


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
        members = _some([audit.members[position].id for position in positions[:names].tolist()], names, len(positions))
        page.line("  ", (lead, "yellow"), " " if gap.cause.status == "missing" else Text(": ", " : "), what)
        page.line((f"      {members} → {_some(list(gap.checks), names and 3)}", "dim"))
    if rest := gaps[len(gaps[:most]) :]:
        others = _some([gap.cause.name or gap.cause.status for gap in rest], 20)
        page.line("  ", Text("and {n} more: {t}", "et {n} de plus : {t}").fill(n=len(rest), t=others))


def _member(page: Page, member: MemberResult) -> None:
    page.line()
    page.line(
        (f"{member.id} ({member.type})  ", "bold"),
        (VERDICT_WORDS[member.verdict], _STYLES.get(member.verdict, "yellow")),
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
        page.table(rows, right=(2, 3, 4), styles=[_STYLES.get(check.status, "yellow") for check in checks])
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
    skipped: dict[Text, dict[str, None]] = {}
    for entry in audit.skipped:
        skipped.setdefault(joined([entry.by, entry.reason], ", "), {})[entry.id] = None
    lines: list[tuple[Text, list[str]]] = [
        (
            Text("Not checked without", "Non examiné sans"),
            [f"{name} ({_some(ids, None if verbose else 2)})" for name, ids in summary.not_checked(audit).items()],
        ),
        *((Text("Skipped ({by})", "Écarté ({by})").fill(by=by), list(ids)) for by, ids in skipped.items()),
        (Text("Defaults", "Par défaut"), list(dict.fromkeys(defaults))),
        (Text("Given, not derived", "Donné, non déduit"), summary.overrides_used(audit)),
        (Text("Replaced", "Remplacé"), [f"{entry.name} ({entry.of} → {entry.by})" for entry in audit.replaced]),
        (Text("Rules", "Règles"), [f"{pack.id} {pack.version}".strip() for pack in audit.packs]),
    ]
    page.line()
    for title, items in lines:
        if items:
            page.line((title, "bold dim"), (Text(": ", " : "), "dim"), ("; ".join(items), "dim"))
    page.line((DISCLAIMER, "dim"))
    if not verbose and audit.batches:
        page.line(
            (
                Text("-v shows every check and value.", "-v affiche toutes les vérifications et toutes les valeurs."),
                "dim",
            )
        )
