"""The JSON report, as schemas/report.schema.json describes it."""

import json
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, BinaryIO

from checker.audit.batches import BatchAudit
from checker.audit.result import Audit, MemberResult
from checker.audit.sections import CheckResult, SectionResult
from checker.common.problems import Problem
from checker.reports.options import ReportOptions, comparison_of
from checker.version import __version__

if TYPE_CHECKING:
    from checker.audit.baseline import Comparison

FORMAT = 1


def report_dict(audit: Audit, lang: str) -> dict[str, Any]:
    return {**_head(audit, lang), "members": [_member(member, lang) for member in audit.members]}


def report_chunks(audit: Audit, lang: str, comparison: "Comparison | None" = None) -> Iterator[str]:
    """The same as text, a member to a line, so that a large report is never whole in memory."""
    head = _head(audit, lang) | ({"baseline": _baseline(comparison)} if comparison else {})
    yield json.dumps(head, indent=1, allow_nan=False)[:-2] + ',\n "members": ['
    for position, member in enumerate(audit.members):
        yield ("," if position else "") + "\n  " + json.dumps(_member(member, lang), allow_nan=False)
    yield "\n ]\n}\n"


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


def _member(member: MemberResult, lang: str) -> dict[str, Any]:
    sections = [_section(section, lang) for section in member.sections]
    return {
        "id": member.id,
        "type": member.type,
        "verdict": member.verdict,
        "file": member.source.file,
        "sections": sections,
    }


def _section(section: SectionResult, lang: str) -> dict[str, Any]:
    return {
        "name": section.name,
        **_origin(section),
        "verdict": section.verdict,
        "values": {name: {"value": value, "unit": unit} for name, (value, unit) in section.values.items()},
        "checks": [_check(check, lang) for check in section.checks],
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


def _check(check: CheckResult, lang: str) -> dict[str, Any]:
    keys = ("id", "article", "severity", "status", "demand", "limit", "unit", "ratio", "missing")
    extra = (
        {"instead": check.instead, "needs": list(check.needs), "reason": check.reason.say(lang)}
        if check.causes or check.needs
        else {}
    )
    return {key: getattr(check, key) for key in keys} | {key: value for key, value in extra.items() if value}
