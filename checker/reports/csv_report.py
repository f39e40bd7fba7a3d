"""The CSV report, as Excel opens it in each language: `;` and decimal commas in French."""

import csv
import io
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from operator import itemgetter
from typing import TYPE_CHECKING, BinaryIO

from checker.audit.result import Audit
from checker.common.text import Text, joined
from checker.reports.options import ReportOptions, comparison_of
from checker.reports.rows import HEADINGS, CheckRow, check_rows, columns_of
from checker.reports.wording import STATUS_WORDS, printable

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison


@lru_cache(maxsize=4096)
def _inert(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return "'" + printable(text) if printable(text).lstrip()[:1] in tuple("=+-@＝＋－＠") else printable(text)


def write_csv(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    lang, comparison = options.lang, comparison_of(audit, options)
    shown, mark = itemgetter(*columns_of(audit, comparison)), "," if lang == "fr" else "."
    text = io.TextIOWrapper(stream, encoding="utf-8", errors="replace", newline="")
    try:
        text.write("\ufeff")
        writer = csv.writer(text, delimiter=";" if lang == "fr" else ",")
        writer.writerow(heading.say(lang) for heading in shown(HEADINGS))
        rows = chain(
            _problems(audit, lang),
            _claims(audit, lang),
            check_rows(audit, options, comparison),
            _left_out(audit, comparison, lang),
        )
        writer.writerows(
            [
                _inert(cell)
                if isinstance(cell, str)
                else f"{cell + 0.0:.12g}".replace(".", mark)
                if cell == cell
                else ""
                for cell in shown(row)
            ]
            for row in rows
        )
    finally:
        text.detach()


def _problems(audit: Audit, lang: str) -> Iterator[CheckRow]:
    """A member that could not be read has no check, and must not go unseen."""
    for problem in audit.problems:
        yield CheckRow(
            problem.member,
            severity="input",
            status="error",
            result=STATUS_WORDS["error"].say(lang),
            reason=problem.say(lang),
            file=problem.place.file,
        )


def _claims(audit: Audit, lang: str) -> Iterator[CheckRow]:
    if not any(batch.batch.claims for batch in audit.batches):
        return
    from checker.audit.marking.claims import all_claims
    from checker.reports.marking.wording import CLAIM_HEADINGS, claim_line

    for name, position, section, claim in all_claims(audit):
        line, member = claim_line(claim, lang), audit.members[position]
        values = [Text("{h}: {v}", "{h} : {v}").fill(h=CLAIM_HEADINGS[i], v=line[i]) for i in (1, 2) if line[i]]
        yield CheckRow(
            name,
            member.type,
            section,
            line.name,
            claim.rule.title.say(lang) if claim.rule else "",
            severity="claim",
            status="unsafe" if claim.unsafe else claim.status,
            result=line.mark,
            reason=joined([*values, line.comment], ". ").say(lang),
            file=member.source.file,
        )


def _left_out(audit: Audit, comparison: "Comparison | None", lang: str) -> Iterator[CheckRow]:
    result = Text("left out", "écartée").say(lang)
    for skipped in audit.skipped:
        reason = joined([skipped.by, skipped.reason], ", ").say(lang)
        yield CheckRow(type=skipped.type, check=skipped.id, status="skipped", result=result, reason=reason)
    for gone in comparison.differences if comparison else []:
        if gone.now is None:
            yield CheckRow(gone.member, "", gone.section, gone.check, status="skipped", result=result, trend=gone.trend)
