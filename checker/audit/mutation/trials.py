"""Try each change on the examples, computing again only what it reaches."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.audit.batches import TableAudit
from checker.audit.evaluation import Evaluation
from checker.audit.examples import Example, ExampleResult, agrees, differences, examples_of, run_examples
from checker.audit.mutation.changes import Change, Site, sites_of
from checker.audit.sections import SectionResult, value_at
from checker.common.problems import Place
from checker.common.progress import tracked
from checker.common.text import Text
from checker.formula.columns import Array, Column
from checker.members.model import Table
from checker.packs.book import Book
from checker.packs.model import Check, Node, Pack, Plan, Rule

_TRYING = Text("Changing each constant and comparison", "Modification de chaque constante et comparaison")


@dataclass
class Mutation:
    """`noticed` gives, for each change that an example noticed, where that example is."""

    noticed: dict[Change, Place] = field(default_factory=dict)
    survivors: list[Change] = field(default_factory=list)

    @property
    def total(self) -> int:
        return len(self.noticed) + len(self.survivors)

    @property
    def percent(self) -> float:
        return 100 * len(self.noticed) / self.total if self.total else 100.0


def mutate(book: Book, pack: Pack, wanted: Callable[[str], bool] = lambda _: True) -> Mutation:
    """The changes to those files of a pack that are `wanted`, against all its examples that pass."""
    # Changes are made in the compiled rules, so these must be nobody else's.
    book = Book(book.packs)
    files = {document.file for document in pack.documents if wanted(document.file)}
    by_type: dict[str, list[Example]] = {name: [] for name in book.types}
    for example in examples_of(book, pack):
        if not example.trouble:
            by_type[example.type].append(example)
    result, changes = Mutation(), set[Change]()
    for name in tracked(sorted(by_type, key=lambda name: len(book.plan(name).nodes)), _TRYING):
        plan = book.plan(name)
        sites = {c: site for c, site in sites_of(plan).items() if c.place.file in files and c not in result.noticed}
        changes |= sites.keys()
        if sites and (bench := _bench(plan, run_examples(book, by_type[name]))):
            for change, site in sites.items():
                with site.applied():
                    if witness := bench.notices(site):
                        result.noticed[change] = witness.place
    result.survivors = sorted(changes - result.noticed.keys(), key=lambda c: (c.place.file, c.place.line, c.position))
    return result


def _bench(plan: Plan, results: list[ExampleResult]) -> "_Bench | None":
    passing = [result.example for result in results if not result.differences]
    return _Bench(plan, passing) if passing else None


class _Changed(Evaluation):
    """An evaluation that takes from another all but the nodes that are `stale`."""

    def __init__(self, base: Evaluation) -> None:
        super().__init__(base.table)
        self.base = base
        self.stale: set[str] = set()

    def value(self, name: str) -> Column:
        return super().value(name) if name in self.stale else self.base.value(name)


class _Bench:
    """The examples of one type, and the rules that they need, each as soon as what it reads is computed."""

    def __init__(self, plan: Plan, examples: list[Example]) -> None:
        self.plan, self.examples = plan, examples
        self.base = Evaluation(Table.of(plan, [example.inputs for example in examples]))
        self.rows: dict[Rule, list[int]] = {}
        for row, example in enumerate(examples):
            for rule in [*map(plan.nodes.__getitem__, example.values), *map(plan.checks.__getitem__, example.statuses)]:
                self.rows.setdefault(rule, []).append(row)
        self.reads = {
            rule: {name for formula in rule.formulas for name in formula.reads}
            for rule in [*plan.nodes.values(), *plan.checks.values()]
        }
        self.order = self._ordered()
        for rule in self.order:
            if isinstance(rule, Node):
                self.base.value(rule.name)

    def _ordered(self) -> list[Rule]:
        needed, waiting = set(self.rows), list(self.rows)
        while waiting:
            fresh = {self.plan.nodes[name] for name in self.reads[waiting.pop()]} - needed
            needed |= fresh
            waiting += fresh
        ranks = {name: rank for rank, name in enumerate(self.plan.nodes)}

        def rank(rule: Rule) -> float:
            return (
                ranks[rule.name]
                if isinstance(rule, Node)
                else max(map(ranks.__getitem__, self.reads[rule]), default=0) + 0.5
            )

        return sorted((rule for rule in self.reads if rule in needed), key=rank)

    def notices(self, site: Site) -> Example | None:
        """The first example that differs while the change is in force."""
        evaluation = _Changed(self.base)
        moved: dict[str, Array] = {}
        everywhere = np.ones(evaluation.size, dtype=bool)
        for rule in self.order:
            if rule in site.rules:
                reached = everywhere
            elif masks := [moved[name] for name in self.reads[rule] & moved.keys()]:
                reached = np.logical_or.reduce(masks)
            else:
                continue
            if isinstance(rule, Node):
                evaluation.stale.add(rule.name)
                reached = _moved(self.base.value(rule.name), evaluation.value(rule.name), evaluation.size)
                if reached.any():
                    moved[rule.name] = reached
            rows = [row for row in self.rows.get(rule, ()) if reached[row]]
            if rows and (example := self._differing(rule, rows, evaluation)):
                return example
        return None

    def _differing(self, rule: Rule, rows: Iterable[int], evaluation: Evaluation) -> Example | None:
        audit = TableAudit(evaluation.table, [rule] if isinstance(rule, Check) else [], evaluation)
        for row in rows:
            example = self.examples[row]
            if isinstance(rule, Node):
                held = value_at(evaluation.value(rule.name), rule.kind, row, evaluation.pool)
                if not agrees(rule, example.values[rule.name], held, self.plan):
                    return example
            else:
                alone = replace(example, statuses={rule.name: example.statuses[rule.name]}, values={})
                if any(differences(alone, SectionResult(audit, row))):
                    return example
        return None


def _moved(before: Column, after: Column, size: int) -> Array:
    """The rows on which a column may have changed."""
    whys: list[Any] = [0 if column.why is None else column.why for column in (before, after)]
    if before.size is not None or after.size is not None:
        pairs = ((before.data, after.data), (before.size, after.size), whys)
        same = all(a is not None and b is not None and np.array_equal(a, b, equal_nan=True) for a, b in pairs)
        return np.full(size, not same)
    return np.broadcast_to((whys[0] != whys[1]) | ((before.data != after.data) & before.known), size)
