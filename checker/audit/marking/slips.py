"""The likely slip behind a wrong value."""

import ast
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

import numpy as np

from checker.audit.marking.answers import Answer, numbers_of
from checker.audit.marking.editions import editions
from checker.audit.marking.following import Following
from checker.audit.marking.names import symbol_of, upstream_names
from checker.audit.sections import value_at
from checker.common.text import Text
from checker.formula.columns import Array, Column, choose
from checker.formula.model import callee
from checker.formula.typeset import to_text, typeset
from checker.members.model import Table
from checker.packs.book import Book
from checker.packs.model import Node, Value
from checker.units.dimensions import NUMBER

# Many substitutions are tried, so one must fit more closely than a right answer has to: closer still
# where the input has no part in the calculation, and within a share of the error that it is to explain.
_NEAR_FIT, _FAR_FIT, _SHARE_OF_ERROR = 0.01, 0.004, 0.125
# Almost any substitution explains a smaller error than this.
_LEAST_ERROR = 0.03
_TRIALS_AT_ONCE = 50_000


class Slip(NamedTuple):
    """`text` says it in a few words, the same for all who made it."""

    kind: Literal["sign", "power_of_ten", "edition", "other_term", "swapped_input"]
    text: Text


class Suspect(NamedTuple):
    """A wrong answer on a row. `others` are the rows of the same member's other sections, by name."""

    row: int
    answer: Answer
    others: Mapping[str, int]


class _Trial(NamedTuple):
    """One suspect's calculation, made again with some values changed. `distance` ranks the less likely last."""

    suspect: int
    changes: dict[str, float]
    text: Text
    distance: float
    foreign: bool = False


def find_slips(
    node: Node, suspects: Sequence[Suspect], views: Sequence[Following], book: Book | None
) -> list[Slip | None]:
    """For wrong answers on one node. `views` are the true values, then those that follow from the claims."""
    slips = [
        next(filter(None, (_scaled(answer, view.result(node, row)) for view in views)), None)
        for row, answer, _ in suspects
    ]
    for search in (_editions, _other_terms, _substitutions):
        if left := [position for position, slip in enumerate(slips) if slip is None]:
            for found, slip in search(node, [suspects[position] for position in left], views[-1], book):
                slips[left[found]] = slips[left[found]] or slip
    return slips


def _scaled(answer: Answer, value: Value | None) -> Slip | None:
    if not isinstance(value, float | tuple):
        return None
    mine, true = (max(map(abs, numbers), default=0.0) for numbers in (answer.numbers, numbers_of(value)))
    if not (mine and true):
        return None
    if answer.agrees(value, -1):
        return Slip("sign", Text("the sign is reversed", "le signe est inversé"))
    power = round(math.log10(mine) - math.log10(true))
    if not (0 < abs(power) <= 12 and answer.agrees(value, 10.0**power)):
        return None
    times = f"{10 ** abs(power):,}".replace(",", "\u00a0")
    text = Text(
        f"a power of ten: {times} times too {'large' if power > 0 else 'small'}; check the units",
        f"une puissance de dix : {times} fois trop {'grand' if power > 0 else 'petit'} ; vérifier les unités",
    )
    return Slip("power_of_ten", text)


def _editions(
    node: Node, suspects: Sequence[Suspect], view: Following, book: Book | None
) -> Iterator[tuple[int, Slip]]:
    some = view.on([suspect.row for suspect in suspects])
    for pack, plan in editions(book, view.plan, [node.name, *upstream_names(view.plan, node)]) if book else ():
        if node.name in plan.nodes:
            other = Following(Table(plan, some.size, some.table.columns, some.pool), some.forced)
            text = Text("another edition's rule: {p}", "la règle d'une autre édition : {p}").fill(p=pack.title)
            methods = other.methods(plan.nodes[node.name])
            for position, suspect in enumerate(suspects):
                if any(suspect.answer.agrees(other.result(method, position)) for method in methods):
                    yield position, Slip("edition", text)


def _other_terms(
    node: Node, suspects: Sequence[Suspect], view: Following, _: Book | None
) -> Iterator[tuple[int, Slip]]:
    """A term of the node's max or min that is not the one that governs."""
    tree = node.formula.tree if node.formula and not node.is_input else None
    if not (isinstance(tree, ast.Call) and callee(tree) in ("min", "max")):
        return
    for term in tree.args:
        column = view.run(term)
        written = Text(*(to_text(typeset(term, view.plan.nodes, lang)) for lang in ("en", "fr")))
        text = Text("{t} taken, though another term governs", "{t} retenu, alors qu'un autre terme l'emporte")
        for position, (row, answer, _others) in enumerate(suspects):
            if any(answer.numbers) and answer.agrees(value_at(column, node.kind, row, view.pool), at_most=_NEAR_FIT):
                yield position, Slip("other_term", text.fill(t=written))


def _substitutions(
    node: Node, suspects: Sequence[Suspect], view: Following, _: Book | None
) -> Iterator[tuple[int, Slip]]:
    """All trials of all suspects are the rows of one evaluation. The least change comes first."""
    pairs, read = _pairs(node, view), _measures(node, view)
    names = {*read, *(name for pair in pairs for name in pair[:2])}
    values = {name: _floats(view.value(name), view.size) for name in names}
    errors = [_error(answer, view.result(node, row)) for row, answer, _others in suspects]
    trials = [
        trial
        for position, suspect in enumerate(suspects)
        if errors[position] > _LEAST_ERROR
        for trial in _trials(position, suspect, pairs, read, values, view)
    ]
    fits = []
    for start in range(0, len(trials), _TRIALS_AT_ONCE):
        part = trials[start : start + _TRIALS_AT_ONCE]
        some = view.on([suspects[trial.suspect].row for trial in part])
        forced = dict(some.forced)
        for name in {name for trial in part for name in trial.changes}:
            data = np.array([trial.changes.get(name, np.nan) for trial in part])
            changed = Column(data).finite()
            forced[name] = choose(changed.known, changed, forced[name]) if name in forced else changed
        trying = Following(some.table, forced)
        column = trying.own(node)
        if node.is_input:  # An input can itself be taken from elsewhere.
            column = choose(np.array([node.name in trial.changes for trial in part]), trying.value(node.name), column)
        for row, trial in enumerate(part):
            answer, value = suspects[trial.suspect].answer, value_at(column, node.kind, row, view.pool)
            if any(answer.numbers) and answer.agrees(
                value, at_most=min(_SHARE_OF_ERROR * errors[trial.suspect], _FAR_FIT if trial.foreign else _NEAR_FIT)
            ):
                fits.append((trial.foreign, trial.distance, start + row))
    for *_rank, position in sorted(fits):
        yield trials[position].suspect, Slip("swapped_input", trials[position].text)


def _error(answer: Answer, value: Value | None) -> float:
    pairs = zip(answer.numbers, numbers_of(value), strict=False)
    return max((abs(mine / true - 1) for mine, true in pairs if true), default=1.0)


def _floats(column: Column, size: int) -> list[float]:
    """Zero where unknown, since a zero is never substituted."""
    data: Array = np.broadcast_to(np.where(column.known, column.data, 0.0), size)
    return list(data.tolist())


def _is_measure(node: Node) -> bool:
    return node.kind.base == "number" and not node.kind.is_list and node.unit.dimension != NUMBER


def _measures(node: Node, view: Following) -> list[str]:
    """The inputs with a dimension that a node may need, and the node if it is one; those that are given first."""
    nodes = (view.plan.nodes[name] for name in (*upstream_names(view.plan, node), node.name))
    names = [other.name for other in nodes if other.is_input and _is_measure(other)]
    return sorted(names, key=lambda name: name not in view.table.columns)


def _pairs(node: Node, view: Following) -> list[tuple[str, str, Text, Text]]:
    """The name replaced, the input used for it, and the wording of that and of their exchange."""
    plan, read = view.plan, _measures(node, view)
    donors = [name for name, other in plan.inputs.items() if _is_measure(other) and name in view.table.columns]
    donors += [name for name in read if name not in donors and not plan.nodes[name].assumed]
    found = [(name, donor) for name in read for donor in donors if donor != name]
    # A design value in place of the input that it comes from is a factor left out.
    for name in (*upstream_names(plan, node), node.name):
        if (other := plan.nodes[name]).formula and not other.is_input and _is_measure(other):
            found += [(name, donor) for donor in other.formula.reads if donor in donors]
    pairs = []
    for name, donor in found:
        if (name != node.name or node.is_input) and plan.nodes[name].unit.dimension == plan.nodes[donor].unit.dimension:
            words = {"a": symbol_of(plan.nodes[donor]), "b": symbol_of(plan.nodes[name])}
            used = Text("{a} used in place of {b}", "{a} pris à la place de {b}").fill(**words)
            pairs.append((name, donor, used, Text("{a} and {b} exchanged", "{a} et {b} intervertis").fill(**words)))
    return pairs


def _trials(
    position: int,
    suspect: Suspect,
    pairs: list[tuple[str, str, Text, Text]],
    read: list[str],
    values: Mapping[str, list[float]],
    view: Following,
) -> Iterator[_Trial]:
    row = suspect.row

    def distance(a: float, b: float) -> float:
        return round(abs(math.log(abs(a)) - math.log(abs(b))), 9)

    for name, donor, used, exchanged in pairs:
        right, taken = values[name][row], values[donor][row]
        if right and taken and abs(right) != abs(taken):
            yield _Trial(position, {name: math.copysign(taken, right)}, used, distance(right, taken), donor not in read)
            if name < donor and name in read and donor in read:
                yield _Trial(position, {name: taken, donor: right}, exchanged, 2 * distance(right, taken))
    for section, other in suspect.others.items():
        for name in read:
            right, taken = values[name][row], values[name][other]
            if right and taken and abs(right) != abs(taken):
                text = Text("{a} taken from “{s}”", "{a} pris dans « {s} »")
                text = text.fill(a=symbol_of(view.plan.nodes[name]), s=section)
                yield _Trial(position, {name: math.copysign(taken, right)}, text, 0.0)
