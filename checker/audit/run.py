"""Audit members that have been read."""

from collections.abc import Sequence

import numpy as np

from checker.audit.batches import CHECKING, BatchAudit, without_violations
from checker.audit.evaluation import Evaluation
from checker.audit.governing import governing_rows
from checker.audit.result import Skipped
from checker.common.names import selects, unknown
from checker.common.problems import CheckerError, Place, Problem
from checker.common.progress import tracked
from checker.common.text import EMPTY, Text
from checker.members.model import Source
from checker.packs.model import Check, Plan


def run_checks(
    sources: list[Source], only: Sequence[str] = (), skip: Sequence[str] = (), all_stations: bool = False
) -> tuple[list[BatchAudit], list[Skipped]]:
    """What an Audit is made of. `only` and `skip` select checks by id, by part of an id, or by wildcard.

    Of the rows that come from an export, all are checked, and those that govern are kept unless `all_stations`.
    """
    _refuse_idle_patterns(sources, only, skip)
    batches: list[BatchAudit] = []
    skipped: dict[Skipped, None] = {}
    offset = 0
    for source in tracked(sources, CHECKING):
        for batch in tracked(source.batches, CHECKING):
            checks, left_out = _selected(batch.table.plan, only, skip)
            skipped |= dict.fromkeys(left_out)
            sound, evaluation = without_violations(batch, source)
            if sound.table.size:
                audit = BatchAudit(sound, source, offset, checks, evaluation)
                if sound.origins and not all_stations:
                    sound = sound.take(governing_rows(audit))
                    sound.order = np.arange(sound.table.size)
                    audit = BatchAudit(sound, source, offset, checks, Evaluation(sound.table))
                batches.append(audit)
        offset += len(source.ids)
    return batches, list(skipped)


def _selected(plan: Plan, only: Sequence[str], skip: Sequence[str]) -> tuple[list[Check], list[Skipped]]:
    checks = []
    skipped = [Skipped(switch.id, plan.type, switch.pack, switch.reason) for switch in plan.disabled]
    for check in plan.checks.values():
        if only and not any(selects(pattern, check.id) for pattern in only):
            skipped.append(Skipped(check.id, plan.type, "--only", EMPTY))
        elif any(selects(pattern, check.id) for pattern in skip):
            skipped.append(Skipped(check.id, plan.type, "--skip", EMPTY))
        else:
            checks.append(check)
    return checks, skipped


def _refuse_idle_patterns(sources: list[Source], only: Sequence[str], skip: Sequence[str]) -> None:
    """A pattern that names no check of the packs is a slip."""
    books = {source.book for source in sources if source.book}
    in_use = {name for source in sources for batch in source.batches for name in batch.table.plan.checks}
    problems = []
    for flag, pattern in [*(("--only", p) for p in only), *(("--skip", p) for p in skip)]:
        if books and not any(selects(pattern, name) for name in in_use):
            plans = [plan for book in books for plan in book.plans()]
            known = [name for plan in plans for name in (*plan.checks, *(switch.id for switch in plan.disabled))]
            if not any(selects(pattern, name) for name in known):
                choices = [*known, *(name.partition(".")[0] for name in known)]
                problems.append(
                    Problem(
                        Place(flag),
                        unknown(Text("no check matches", "aucune vérification ne correspond à"), pattern, choices),
                    )
                )
    if problems:
        raise CheckerError(problems)
