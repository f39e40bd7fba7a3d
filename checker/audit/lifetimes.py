"""When a large audit can let go of each intermediate quantity, to hold less memory."""

from collections.abc import Sequence

from checker.packs.model import Check, Plan, Rule

LARGE = 50_000
"""The number of rows from which quantities are let go."""


def _reads(rule: Rule) -> set[str]:
    return {name for formula in rule.formulas for name in formula.reads}


def spent_after(plan: Plan, checks: Sequence[Check]) -> dict[str, list[str]]:
    """By check, the quantities whose readers will all have been computed by then.

    Inputs stay, and so does what a check reads itself, since every report needs those.
    """
    last: dict[str, str] = {}
    kept: set[str] = set(plan.inputs)
    reached: set[str] = set()
    for check in checks:
        kept |= (direct := _reads(check))
        waiting = list(direct)
        while waiting:
            if (name := waiting.pop()) not in reached:
                reached.add(name)
                waiting += (names := _reads(plan.nodes[name]))
                last |= dict.fromkeys(names, check.id)
    spent: dict[str, list[str]] = {}
    for name in last.keys() - kept:
        spent.setdefault(last[name], []).append(name)
    return spent
