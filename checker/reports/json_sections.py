"""The values and checks of many sections as JSON text, made a column at a time.

It is the text that json.dumps gives for each section's own results. What rows have in common is written once.
"""

import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from checker.audit.batches import BatchAudit
from checker.audit.sections import CheckResult, SectionResult, check_at, reading, value_at
from checker.audit.statuses import FAIL, Outcome
from checker.formula.columns import Array, pick
from checker.packs.model import Node


def check_dict(check: CheckResult, lang: str) -> dict[str, Any]:
    keys = ("id", "article", "severity", "status", "demand", "limit", "unit", "ratio", "missing")
    extra = (
        {"instead": check.instead, "needs": list(check.needs), "reason": check.reason.say(lang)}
        if check.causes or check.needs
        else {}
    )
    return {key: getattr(check, key) for key in keys} | {key: value for key, value in extra.items() if value}


def section_texts(audit: BatchAudit, rows: Array, lang: str) -> Iterator[str]:
    """For each row, the entries `values`, `checks`, `assumptions` and `overrides`."""
    values = _joined([_values(audit, node, rows) for node in audit.plan.nodes.values()])
    checks = _joined([_checks(audit, outcome, rows, lang) for outcome in audit.outcomes.values()])
    for _, some_values, some_checks, inputs in zip(rows, values, checks, _inputs(audit, rows), strict=False):
        yield f'"values": {{{some_values}}}, "checks": [{some_checks}], {inputs}'


def _joined(columns: list[Iterable[str]]) -> Iterable[str]:
    return (", ".join(filter(None, row)) for row in zip(*columns, strict=False)) if columns else repeat("")


def _shared(keys: Sequence[Any], rows: Array, text_of: Callable[[int], str]) -> Iterable[str]:
    """A text for each row, made once for all the rows that agree in these columns."""
    varying = [key[rows].tolist() for key in keys if key is not None and key.size > 1]
    if not varying:
        return repeat(text_of(int(rows[0])))
    kinds = list(zip(*varying, strict=True))
    texts = {kind: text_of(row) for kind, row in dict(zip(kinds, rows.tolist(), strict=True)).items()}
    return [texts[kind] for kind in kinds]


def _values(audit: BatchAudit, node: Node, rows: Array) -> Iterable[str]:
    column = audit.evaluation.value(node.name)

    def text_of(row: int) -> str:
        if (held := value_at(column, node.kind, row, audit.evaluation.pool)) is None:
            return ""
        return json.dumps({node.name: reading(node, held)._asdict()}, allow_nan=False)[1:-1]

    if column.void or node.kind.is_list:
        return repeat("") if column.void else map(text_of, rows.tolist())
    if node.kind.base != "number" or column.data.size == 1:
        return _shared([column.data, column.why], rows, text_of)
    known = np.broadcast_to(pick(column.known, rows), len(rows))
    distinct, which = np.unique(column.data[rows[known]], return_inverse=True)
    before, after = f'{json.dumps(node.name)}: {{"value": ', f', "unit": {json.dumps(node.unit.name)}}}'
    texts = np.full(len(rows), "", dtype=object)
    texts[known] = np.array([before + _number(node.unit.show(x)) + after for x in distinct.tolist()], object)[which]
    return list(texts)


def _number(value: float) -> str:
    return repr(value) if math.isfinite(value) else json.dumps(value, allow_nan=False)


def _checks(audit: BatchAudit, outcome: Outcome, rows: Array, lang: str) -> Iterable[str]:
    check, status, why = outcome
    conditions = [*(test for _, test in check.when_given), *([check.when] if check.when_given and check.when else [])]
    keys = [status, why, *(audit.evaluation.condition(test).false for test in conditions)]

    def text_of(row: int) -> str:
        return json.dumps(check_dict(check_at(audit, check.id, row), lang), allow_nan=False)

    if not (decided := status[rows] <= FAIL).any():
        return _shared(keys, rows, text_of)
    measure = audit.measure(check.id)
    measured = decided & (measure.which[rows] >= 0) & np.isfinite(measure.rank[rows])
    texts = np.empty(len(rows), dtype=object)
    if len(plain := np.flatnonzero(~decided)):
        texts[plain] = list(_shared(keys, rows[plain], text_of))
    texts[decided & ~measured] = [*map(text_of, rows[decided & ~measured].tolist())]
    head = json.dumps({"id": check.id, "article": check.article, "severity": check.severity})[:-1]
    units = [(comparison.unit.show, json.dumps(comparison.unit.name)) for comparison in measure.comparisons]
    columns = (array[rows[measured]].tolist() for array in (status, *measure[1:]))
    texts[measured] = [
        f'{head}, "status": "{"fail" if code == FAIL else "pass"}", "demand": {_number(show(demand))}, '
        f'"limit": {_number(show(limit))}, "unit": {unit}, "ratio": {float(f"{rank:.15g}")!r}, "missing": []}}'
        for code, which, demand, limit, rank in zip(*columns, strict=True)
        for show, unit in [units[which]]
    ]
    return list(texts)


def _inputs(audit: BatchAudit, rows: Array) -> Iterable[str]:
    evaluation, nodes = audit.evaluation, audit.plan.inputs
    given = [nodes[name] for name in audit.table.columns]
    columns = [
        *audit.table.columns.values(),
        *(evaluation.value(name) for name, node in nodes.items() if node.assumed),
        *(evaluation.fallback(node) for node in given if node.formula and not node.assumed),
    ]

    def text_of(row: int) -> str:
        section = SectionResult(audit, row)
        return json.dumps({"assumptions": section.assumptions, "overrides": section.overrides})[1:-1]

    return _shared([column.known for column in columns], rows, text_of)
