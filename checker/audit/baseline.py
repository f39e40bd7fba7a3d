"""What a revision fixed and what it broke, against an earlier JSON report."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, Literal, NamedTuple, get_args

from checker.audit.result import Audit
from checker.audit.sections import CheckResult
from checker.audit.statuses import STATUSES, VERDICTS, Status, Verdict
from checker.common.files import decode, read_bytes
from checker.common.problems import CheckerError, Place
from checker.common.text import Text

Trend = Literal["broken", "undecided", "dropped", "fixed", "decided"]
TRENDS: tuple[Trend, ...] = get_args(Trend)
_OPEN = ("missing", "out_of_scope", "error")
_LARGEST = 2_000_000_000
_NOT_A_REPORT = Text(
    "not a JSON report of bael check. Make one with: bael check FILE -o old.json",
    "ce n'est pas un rapport JSON de bael check. Créez-le avec : bael check FICHIER -o ancien.json",
)
Key = tuple[str, int, str, int, str]
"""A member's id and a section's name, each with its rank among those so called; then a check's id."""


class Difference(NamedTuple):
    """`before` is None for a check that the baseline lacks, and `now` for one that this audit lacks."""

    trend: Trend
    member: str
    section: str
    check: str
    before: Status | None
    ratio_before: float | None
    now: CheckResult | None


class Comparison(NamedTuple):
    """`differences` are in the order of TRENDS. `added` and `removed` are members' ids."""

    verdict_before: Verdict
    differences: list[Difference]
    still_failing: int
    added: list[str]
    removed: list[str]
    same_rules: bool


def _trend(before: Status | None, now: Status | None) -> Trend | None:
    """Only a pass fixes a failure: one that is no longer checked is dropped, or undecided."""
    if before == now:
        return None
    if now == "fail":
        return "broken"
    if now in _OPEN:
        return None if before in _OPEN else "undecided"
    if now == "pass":
        return "fixed" if before == "fail" else "decided" if before in _OPEN else None
    return "dropped" if before == "fail" or before in _OPEN or (before == "pass" and now is None) else None


def _ranked(names: list[str]) -> Iterator[tuple[str, int]]:
    seen: Counter[str] = Counter()
    for name in names:
        seen[name] += 1
        yield name, seen[name]


def _earlier(report: Mapping[str, Any]) -> dict[Key, tuple[Status, float | None]]:
    found = {}
    members = report["members"]
    for named, member in zip(_ranked([str(member["id"]) for member in members]), members, strict=True):
        sections = member["sections"]
        for part, section in zip(_ranked([str(section["name"]) for section in sections]), sections, strict=True):
            for check in section["checks"]:
                ratio = None if check.get("ratio") is None else float(check["ratio"])
                found[*named, *part, str(check["id"])] = STATUSES[STATUSES.index(check["status"])], ratio
    return found


def compare(audit: Audit, baseline: str | Path | bytes | Mapping[str, Any]) -> Comparison:
    """`baseline` is a JSON report: its path, its bytes or its content."""
    name = str(baseline) if isinstance(baseline, str | Path) else "baseline"
    content = read_bytes(Path(baseline), _LARGEST) if isinstance(baseline, str | Path) else baseline
    try:
        report = json.loads(decode(content, name)) if isinstance(content, bytes) else content
        earlier, verdict = _earlier(report), VERDICTS[VERDICTS.index(report["verdict"])]
        old_ids = dict.fromkeys(str(member["id"]) for member in report["members"])
        old_rules = {pack["sha256"] for pack in report.get("rules", [])}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise CheckerError.at(Place(name, getattr(error, "lineno", None)), _NOT_A_REPORT) from None
    ids = [name for source in audit.sources for name in source.ids]
    differences, still_failing = [], 0
    for named, member in zip(_ranked(ids), audit.members, strict=True):
        for part, section in zip(_ranked([s.name for s in member.sections]), member.sections, strict=True):
            for check, outcome in section.audit.outcomes.items():
                now = STATUSES[outcome.status.item(section.row)]
                before, ratio = earlier.pop((*named, *part, check), (None, None))
                still_failing += before == now == "fail"
                if trend := _trend(before, now):
                    result = section.check(check)
                    differences.append(Difference(trend, member.id, section.name, check, before, ratio, result))
    present = dict.fromkeys(ids)
    for (member_id, _, section_name, _, check), (before, ratio) in earlier.items():
        if _trend(before, None) and (before == "fail" or member_id in present):
            differences.append(Difference("dropped", member_id, section_name, check, before, ratio, None))
    return Comparison(
        verdict,
        sorted(differences, key=lambda difference: (TRENDS.index(difference.trend), difference.before != "fail")),
        still_failing,
        [name for name in present if name not in old_ids],
        [name for name in old_ids if name not in present],
        old_rules == {pack.sha256 for pack in audit.packs},
    )
