"""One row for each check of each section, as the CSV and the workbook hold them."""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.remedies import remedies_for
from checker.audit.result import Audit
from checker.audit.sections import cell, check_at
from checker.audit.statuses import FAIL, NOT_APPLICABLE, STATUSES, Outcome
from checker.common.progress import tracked
from checker.common.text import Text
from checker.formula.columns import Array
from checker.reports import summary
from checker.reports.frame import figures_of
from checker.reports.mending import remedy_text
from checker.reports.options import ReportOptions
from checker.reports.wording import STATUS_WORDS, WRITING, printable, why_text

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison

_AT_ONCE = 500
_SEARCHED = 10
"""Remedies are sought for the worst failures: this many for each member that a note would work out."""
HEADINGS = (
    Text("member", "élément"),
    Text("type", "type"),
    Text("section", "section"),
    Text("check", "vérification"),
    Text("title", "intitulé"),
    Text("article", "article"),
    Text("severity", "sévérité"),
    Text("status", "statut"),
    Text("result", "résultat"),
    Text("demand", "valeur"),
    Text("limit", "limite"),
    Text("unit", "unité"),
    Text("ratio", "taux"),
    Text("reason", "motif"),
    Text("remedy", "remède"),
    Text("sourcing", "origine"),
    Text("file", "fichier"),
    Text("storey", "niveau"),
    Text("station [m]", "abscisse [m]"),
    Text("combination", "combinaison"),
    Text("service combination", "combinaison de service"),
    Text("since the baseline", "évolution"),
)
_ORIGINS = {"storey": "", "station": np.nan, "combination": "", "service_combination": ""}


class CheckRow(NamedTuple):
    """`status`, `severity`, `unit` and `trend` are as in JSON, whatever the language. A number may be NaN."""

    member: str = ""
    type: str = ""
    section: str = ""
    check: str = ""
    title: str = ""
    article: str = ""
    severity: str = ""
    status: str = ""
    result: str = ""
    demand: float = np.nan
    limit: float = np.nan
    unit: str = ""
    ratio: float = np.nan
    reason: str = ""
    remedy: str = ""
    sourcing: str = ""
    file: str = ""
    storey: str = ""
    station: float = np.nan
    combination: str = ""
    service_combination: str = ""
    trend: str = ""


def columns_of(audit: Audit, comparison: "Comparison | None") -> list[int]:
    """The fields of a row that a report shows: some only with --forces, and the last only with a baseline."""
    idle = [] if any(batch.batch.origins for batch in audit.batches) else list(_ORIGINS)
    return [i for i, name in enumerate(CheckRow._fields) if name not in idle and (comparison or name != "trend")]


def _remedies(audit: Audit, options: ReportOptions) -> dict[tuple[BatchAudit, int, str], str]:
    most = None if options.detailed is None else _SEARCHED * options.detailed
    failures = summary.worst_failures(audit, "requirement", most)[0] if most != 0 else []
    found = remedies_for((failure.batch, failure.row, failure.check.id) for failure in failures)
    return {key: " | ".join(remedy_text(remedy, options.lang) for remedy in some) for key, some in found.items()}


def _cells(
    batch: BatchAudit, outcome: Outcome, rows: Array, remedies: dict[tuple[BatchAudit, int, str], str], lang: str
) -> Iterator[tuple[Any, ...]]:
    """From `check` to `sourcing`, for one check on some rows."""
    check, reasons = outcome.check, dict[int, str]()
    head = (check.id, printable(check.title.say(lang)), printable(check.article), check.severity)
    words, advice = [STATUS_WORDS[status].say(lang) for status in STATUSES], printable(check.remedy.say(lang))
    figures = (array.tolist() for array in figures_of(batch, outcome, rows))
    for row, code, *numbers in zip(rows.tolist(), outcome.status[rows].tolist(), *figures, strict=True):
        reason = ""
        if code > NOT_APPLICABLE:
            if (cause := cell(outcome.why, row)) not in reasons:
                reasons[cause] = printable(why_text(check_at(batch, check.id, row)).say(lang))
            reason = reasons[cause]
        elif code == NOT_APPLICABLE and check.when_given:
            reason = why_text(check_at(batch, check.id, row)).say(lang)
        remedy = (remedies.get((batch, row, check.id)) or advice) if code == FAIL else ""
        yield (*head, STATUSES[code], words[code], *numbers, reason, remedy, check.sourcing)


def check_rows(
    audit: Audit, options: ReportOptions, comparison: "Comparison | None", statuses: Collection[str] = STATUSES
) -> Iterator[CheckRow]:
    """In the members' order. A few members are taken at a time, so a large report is never whole in memory."""
    remedies, ids = _remedies(audit, options), [printable(name) for source in audit.sources for name in source.ids]
    changes = comparison.differences if comparison else []
    trends = {(printable(d.member), printable(d.section), d.check): d.trend for d in changes}
    for first in tracked(range(0, len(ids), _AT_ONCE), WRITING):
        sections: list[tuple[int, int, str, int, BatchAudit, Any]] = []
        for batch in audit.batches:
            rows = np.flatnonzero((batch.members >= first) & (batch.members < first + _AT_ONCE))
            if len(rows) and batch.outcomes:
                columns = [_cells(batch, outcome, rows, remedies, options.lang) for outcome in batch.outcomes.values()]
                keys = [array[rows].tolist() for array in (batch.members, batch.batch.order, batch.batch.names)]
                sections += zip(*keys, rows.tolist(), [batch] * len(rows), zip(*columns, strict=True), strict=True)
        for member, _, name, row, batch, checks in sorted(sections, key=lambda section: section[:2]):
            lead, file = (ids[member], batch.plan.type, printable(str(name))), printable(batch.source.file)
            known = batch.batch.origins
            origin = [known[key].item(row) if key in known else blank for key, blank in _ORIGINS.items()]
            for cells in checks:
                if cells[4] in statuses:
                    yield CheckRow._make((*lead, *cells, file, *origin, trends.get((lead[0], lead[2], cells[0]), "")))
