"""The JSON report, as schemas/report.schema.json describes it."""

import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, BinaryIO

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.result import Audit, MemberResult
from checker.audit.sections import SectionResult
from checker.common.problems import Problem
from checker.common.progress import tracked
from checker.reports.json_sections import check_dict, section_texts
from checker.reports.options import ReportOptions, comparison_of
from checker.reports.wording import WRITING
from checker.version import __version__

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison

FORMAT = 1
_AT_ONCE = 1000


def report_dict(audit: Audit, lang: str) -> dict[str, Any]:
    return {**_head(audit, lang), "members": [_member(member, lang) for member in audit.members]}


def report_chunks(audit: Audit, lang: str, comparison: "Comparison | None" = None) -> Iterator[str]:
    """The same as text, a member to a line, so that a large report is never whole in memory."""
    head = _head(audit, lang) | ({"baseline": _baseline(comparison)} if comparison else {})
    yield json.dumps(head, indent=1, allow_nan=False)[:-2] + ',\n "members": ['
    count = len(audit.verdicts)
    for first in tracked(range(0, count, _AT_ONCE), WRITING):
        for position, text in enumerate(_member_texts(audit, range(first, min(first + _AT_ONCE, count)), lang), first):
            yield ("," if position else "") + "\n  " + text
    yield "\n ]\n}\n"


def _member_texts(audit: Audit, positions: range, lang: str) -> Iterator[str]:
    """The text of `_member` for each."""
    members = [audit.members[position] for position in positions]
    rows: dict[Any, list[int]] = {}
    for section in (section for member in members for section in member.sections):
        rows.setdefault(section.audit, []).append(section.row)
    results = {batch: section_texts(batch, np.array(some), lang) for batch, some in rows.items()}
    for member in members:
        sections = (
            f'{_opened(_section_head(section))}, {next(results[section.audit])}, "claims": {claims}}}'
            for section in member.sections
            for claims in [json.dumps(_claims(section, lang), allow_nan=False)]
        )
        yield f'{_opened(_member_head(member))}, "sections": [{", ".join(sections)}]}}'


def _opened(entries: dict[str, Any]) -> str:
    return json.dumps(entries, allow_nan=False)[:-1]


def write_json(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    stream.writelines(chunk.encode() for chunk in report_chunks(audit, options.lang, comparison_of(audit, options)))


def _head(audit: Audit, lang: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "version": __version__,
        "title": audit.title,
        "verdict": audit.verdict,
        "rules": [{"id": pack.id, "version": pack.version, "sha256": pack.sha256} for pack in audit.packs],
        "inputs": [{"file": source.file, "sha256": source.sha256} for source in audit.sources if source.sha256],
        "problems": [problem_dict(problem, lang) for problem in audit.problems],
        "warnings": [problem_dict(problem, lang) for problem in audit.warnings],
        "skipped": [{**skipped._asdict(), "reason": skipped.reason.say(lang)} for skipped in audit.skipped],
        "replaced": [replaced._asdict() for replaced in audit.replaced],
    }


def _baseline(comparison: "Comparison") -> dict[str, Any]:
    changes = [
        {**change._asdict(), "now": change.now and change.now.status, "ratio": change.now and change.now.ratio}
        for change in comparison.differences
    ]
    return {**comparison._asdict(), "differences": changes}


def problem_dict(problem: Problem, lang: str) -> dict[str, Any]:
    place = problem.place
    extra = {"member": problem.member, "sheet": place.sheet, "cell": place.cell, "severity": problem.severity}
    always = {"file": place.file, "line": place.line, "field": place.field, "message": problem.message.say(lang)}
    return always | {key: value for key, value in extra.items() if value}


def _member_head(member: MemberResult) -> dict[str, Any]:
    return {"id": member.id, "type": member.type, "verdict": member.verdict, "file": member.source.file}


def _member(member: MemberResult, lang: str) -> dict[str, Any]:
    return {**_member_head(member), "sections": [_section(section, lang) for section in member.sections]}


def _section_head(section: SectionResult) -> dict[str, Any]:
    return {"name": section.name, **_origin(section), "verdict": section.verdict}


def _section(section: SectionResult, lang: str) -> dict[str, Any]:
    return {
        **_section_head(section),
        "values": {name: {"value": value, "unit": unit} for name, (value, unit) in section.values.items()},
        "checks": [check_dict(check, lang) for check in section.checks],
        "assumptions": section.assumptions,
        "overrides": section.overrides,
        "claims": _claims(section, lang),
    }


def _origin(section: SectionResult) -> dict[str, Any]:
    """Where in an analysis export the section's forces come from."""
    origins = section.audit.batch.origins if isinstance(section.audit, BatchAudit) else {}
    found = {key: array.item(section.row) for key, array in origins.items()}
    return {key: value if value == value else None for key, value in found.items()}


def _claims(section: SectionResult, lang: str) -> list[dict[str, Any]]:
    if not section.claims:
        return []
    from checker.reports.marking.wording import claim_dict

    return [claim_dict(claim, lang) for claim in section.claims]
