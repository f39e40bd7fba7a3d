"""The whole note."""

from dataclasses import dataclass
from pathlib import PurePath

import numpy as np

from checker.audit.result import Audit
from checker.reports import listings, summary
from checker.reports.listings import Listing
from checker.reports.note.members import SECTIONS, MemberNote, member_notes
from checker.reports.note.overview import Band, Matrix, Row, bands, matrices
from checker.reports.note.words import FEW_MEMBERS, FEW_ROWS
from checker.reports.options import ReportOptions, comparison_of, report_date
from checker.reports.wording import COUNT_WORDS, VERDICT_WORDS, counted, counts_text, disclaimer, printable, some
from checker.version import __version__

_WORST, _TABULATED, _LISTED = 8, 500, 200


@dataclass(frozen=True)
class Count:
    verdict: str
    number: int
    words: str


@dataclass(frozen=True)
class Note:
    """`notices` come before the members: input problems, claims, and what changed since a baseline."""

    title: str
    date: str
    program: str
    rules: list[str]
    files: str
    verdict: str
    verdict_words: str
    tally: str
    counts: list[Count]
    worst: list[Row]
    bands: list[Band]
    notices: list[Listing]
    matrices: list[Matrix]
    matrix_rest: str
    members: list[MemberNote]
    members_rest: str
    unchecked: list[Listing]
    provenance: list[Listing]
    disclaimer: str


def title_of(audit: Audit) -> str:
    """The files' own title, or else their names."""
    return printable(audit.title or some([PurePath(source.file).stem for source in audit.sources if source.file], 3))


def date_text(lang: str) -> str:
    return report_date().strftime("%d/%m/%Y" if lang == "fr" else "%Y-%m-%d")


def build_note(audit: Audit, options: ReportOptions) -> Note:
    lang, total, worst = options.lang, len(audit.verdicts), summary.worst_members(audit)
    listed = None if options.everything else _LISTED
    comparison = comparison_of(audit, options)
    detailed = sorted(worst[: options.detailed].tolist())
    tabulated = np.sort(worst[: max(len(detailed), _TABULATED)])
    tables, rows = matrices(audit, tabulated, set(detailed), lang)
    failing = max(audit.counts["fail"] - len(detailed), 0)
    few = FEW_MEMBERS.fill(n=len(detailed), total=total, failing=failing)
    notices = [
        listings.problems(audit, lang, listed),
        listings.claims(audit, lang, None if options.everything else 10 * _LISTED),
        listings.revision(comparison, lang, listed),
    ]
    return Note(
        title=title_of(audit),
        date=date_text(lang),
        program=f"bael-checker {__version__}",
        rules=[pack.title.say(lang) or pack.id for pack in audit.packs],
        files=printable(some([PurePath(source.file).name for source in audit.sources if source.file], 6)),
        verdict=audit.verdict,
        verdict_words=VERDICT_WORDS[audit.verdict].say(lang),
        tally=counts_text(audit).say(lang),
        counts=[
            Count(verdict, number, counted(number, *words).say(lang).partition(" ")[2])
            for verdict, words in COUNT_WORDS.items()
            if (number := audit.counts[verdict]) or verdict != "none"
        ],
        worst=[rows[position] for position in worst[:_WORST].tolist()],
        bands=bands(audit, lang),
        notices=[notice for notice in notices if notice.rows or notice.lead],
        matrices=tables,
        matrix_rest=FEW_ROWS.fill(n=len(tabulated), total=total).say(lang) if len(tabulated) < total else "",
        members=member_notes(audit, detailed, lang, None if options.everything else SECTIONS),
        members_rest=few.say(lang) if len(detailed) < total else "",
        unchecked=listings.unchecked(audit, lang),
        provenance=listings.provenance(audit, lang),
        disclaimer=disclaimer(audit).say(lang),
    )
