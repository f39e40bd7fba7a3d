"""Run the worked examples that rule files carry."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from checker.audit.batches import TableAudit, violations
from checker.audit.sections import SectionResult, reading
from checker.common.documents import Map, listed, place_of
from checker.common.names import unknown
from checker.common.problems import Place, Refusal
from checker.common.progress import tracked
from checker.common.text import Text, joined
from checker.members.fields import input_named
from checker.members.model import Table
from checker.packs.book import Book
from checker.packs.declarations import constant
from checker.packs.model import Node, Pack, Plan, Value
from checker.packs.values import held_value, read_value
from checker.units.bars import Bars
from checker.units.quantities import parse_quantity
from checker.units.table import parse_unit

TOLERANCE = 1e-3


@dataclass
class Example:
    """An example made ready for its type. `check` is the id that it stands under, if any; `given` is as written."""

    place: Place
    check: str = ""
    type: str = ""
    given: dict[str, Any] = field(default_factory=dict)
    inputs: dict[str, Value] = field(default_factory=dict)
    statuses: dict[str, str] = field(default_factory=dict)
    values: dict[str, Any] = field(default_factory=dict)
    ratio: float | None = None
    trouble: Text | None = None


@dataclass
class ExampleResult:
    """`differences` pairs the name of a value or a check with what is wrong; `section` holds the working."""

    example: Example
    differences: list[tuple[str, Text]]
    section: SectionResult | None = None


def examples_of(book: Book, pack: Pack) -> Iterator[Example]:
    for document in pack.documents:
        lists = [(name, check.get("examples")) for name, check in (document.get("checks") or {}).items()]
        for name, examples in [*lists, ("", document.get("examples"))]:
            for position, written in enumerate(examples or []):
                example = Example(place_of(examples, position).named(name), name)
                try:
                    _prepare(example, written, document, book)
                except Refusal as refusal:
                    example.trouble = refusal.message
                yield example


def _prepare(example: Example, written: Map, document: Map, book: Book) -> None:
    given = {**(document.get("example_defaults") or {}), **(written.get("given") or {})}
    named = written.get("type") or given.get("type")
    plan, prefix = _host(book, listed(document.get("for")), named, example.check, written.get("as"))
    example.type = plan.type
    for name, value in given.items():
        is_default = name not in (written.get("given") or {})
        if (
            name != "type"
            and value is not None
            and not (is_default and name not in plan.inputs and written.get("type"))
        ):
            try:
                node = plan.inputs[input_named(plan, name)]
                example.inputs[node.name] = read_value(node, value, plan.notation)
                example.given[name] = value
            except Refusal as refusal:
                raise Refusal(Text("{n}: {m}", "{n} : {m}").fill(n=name, m=refusal.message)) from None

    def full(name: str, known: Iterable[str]) -> str:
        if found := next((option for option in (name, prefix + name) if option in known), None):
            return found
        raise Refusal(unknown(Text("unknown name", "nom inconnu"), name, known))

    if example.check:
        example.check = full(prefix + example.check, plan.checks)
        example.statuses[example.check] = written["expect"]
    example.statuses |= {full(name, plan.checks): status for name, status in (written.get("checks") or {}).items()}
    example.values = {full(name, plan.nodes): value for name, value in (written.get("values") or {}).items()}
    if written.get("ratio") is not None:
        example.ratio = constant(written["ratio"], parse_unit(""))


def _host(book: Book, groups: list[str], named: Any, check: str, wanted: str | None) -> tuple[Plan, str]:
    """The type on which an example runs, and the prefix under which that type has the file's group."""
    names = [book.find_type(named)] if named else [*(group for group in groups if group in book.types), *book.types]
    hosts = []
    for plan in map(book.plan, names):
        prefixes = [f"{wanted}."] if wanted else [prefix for group in groups for prefix in plan.groups.get(group, [])]
        hosts += [(plan, prefix) for prefix in prefixes if not check or prefix + check in plan.checks]
        if any(prefix == "" for _, prefix in hosts):
            break
    if hosts or named:
        return min(hosts, key=lambda host: host[1] != "", default=(book.plan(names[0]), ""))
    raise Refusal("no type has this rule.", "aucun type n'a cette règle.")


def run_examples(book: Book, examples: Iterable[Example]) -> list[ExampleResult]:
    """The examples of each type run as one table."""
    results = [ExampleResult(example, [("", example.trouble)] if example.trouble else []) for example in examples]
    by_type: dict[str, list[ExampleResult]] = {}
    for result in results:
        if not result.differences:
            by_type.setdefault(result.example.type, []).append(result)
    for name, batch in tracked(by_type.items(), Text("Running the examples", "Calcul des exemples")):
        plan = book.plan(name)
        checks = dict.fromkeys(check for result in batch for check in result.example.statuses)
        audit = TableAudit(
            Table.of(plan, [result.example.inputs for result in batch]), [plan.checks[c] for c in checks]
        )
        for constraint, rows in violations(audit.evaluation):
            for row in rows:
                batch[row].differences.append((constraint.field, constraint.message))
        for row, result in enumerate(batch):
            result.section = SectionResult(audit, row)
            result.differences += differences(result.example, result.section)
    return results


def _shown(value: Any) -> Text:
    if isinstance(value, list):
        return Text("[{v}]", "[{v}]").fill(v=joined(map(_shown, value), ", "))
    if value is None:
        return Text("nothing", "rien")
    return Text.of(
        f"{value:.6g}" if isinstance(value, float) else str(value).lower() if isinstance(value, bool) else value
    )


def _differs(name: str, expected: Any, got: Any) -> tuple[str, Text]:
    return name, Text("expected {a}, got {b}", "attendu {a}, obtenu {b}").fill(a=_shown(expected), b=_shown(got))


def differences(example: Example, section: SectionResult) -> Iterator[tuple[str, Text]]:
    for name, status in example.statuses.items():
        got = section.check(name)
        if got.status != status:
            yield _differs(name, status, joined([got.status, got.reason or ", ".join(got.missing)], ": "))
        elif name == example.check and example.ratio is not None and not _close(example.ratio, got.ratio, TOLERANCE):
            yield _differs(name, f"ratio {example.ratio:g}", got.ratio)
    for name, expected in example.values.items():
        node, held = section.plan.nodes[name], section.held(name)
        try:
            if not agrees(node, expected, held, section.plan):
                yield _differs(name, expected, None if held is None else joined(map(_shown, reading(node, held))))
        except Refusal as refusal:
            yield name, refusal.message


def _close(expected: float, got: Any, tolerance: float, scale: float = 1.0) -> bool:
    return isinstance(got, float) and abs(got - expected) <= tolerance * abs(expected) + 1e-9 * scale


def agrees(node: Node, expected: Any, held: Any, plan: Plan, tolerance: float = TOLERANCE) -> bool:
    """Whether a held value is the one written. `~` expects no value."""
    if expected is None or held is None:
        return expected is held
    if isinstance(held, tuple):
        items = listed(expected)
        return len(items) == len(held) and all(
            agrees(node, a, b, plan, tolerance) for a, b in zip(items, held, strict=True)
        )
    if isinstance(held, Bars):
        wanted = plan.notation.parse(str(expected))
        return wanted.text == held.text or [part[:3] for part in wanted.sets] == [part[:3] for part in held.sets]
    if isinstance(held, bool | str):
        return bool(expected == held)
    return _close(held_value(node, parse_quantity(expected), node.unit), held, tolerance, node.unit.factor)
