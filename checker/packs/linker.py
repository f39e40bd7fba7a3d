"""Compile the named things of a type on demand, each after what it reads."""

import ast
import keyword
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from checker.common import limits
from checker.common.documents import listed, place_of
from checker.common.names import unknown
from checker.common.problems import Place, Refusal
from checker.common.text import Text
from checker.formula.calls import SPECIAL
from checker.formula.compile import CONSTANTS, TRUTHS, compile_formula, too_costly
from checker.formula.functions import BUILTINS
from checker.formula.kinds import BOOLEAN, Kind, expect
from checker.formula.model import Formula, Function, Table, cost_of
from checker.formula.parse import dotted, parse
from checker.packs.assemble import Assembly, Definition, Field, View
from checker.packs.declarations import build_table, constant, declared_node, sources
from checker.packs.model import Node, Validity
from checker.packs.values import read_value
from checker.units.bars import Notation
from checker.units.dimensions import NUMBER
from checker.units.table import parse_unit, unit_for

MEMBER_KEYS = ("id", "type", "name", "station", "sections", "claims")
_RESERVED = {*CONSTANTS, *TRUTHS, *keyword.kwlist} - {"N"}
_OUT_OF_RANGE = Text("outside the range of the method", "hors du domaine de validité de la méthode")


class Broken(Exception):
    """A rule cannot be compiled, and the reason is already reported."""


class Linker:
    def __init__(self, assembly: Assembly, notation: Notation, width: float | None) -> None:
        self.spaces = assembly.spaces
        self.found = assembly.found
        self.nodes: dict[str, Node] = {}
        self._notation, self._width = notation, width
        self._built: dict[tuple[str, str], Any] = {}
        self._depths: dict[str, int] = {}
        self._trail: list[tuple[str, str]] = []

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        """Report a refusal at this place."""
        try:
            yield
        except Refusal as refusal:
            self.found.add(place, refusal.message)
            raise Broken from None

    def build(self, space: str, name: str) -> Any:
        key = (space, name)
        if key in self._trail:
            loop = " -> ".join(step for _, step in (*self._trail[self._trail.index(key) :], key))
            raise Refusal(f"a cycle: {loop}.", f"définition circulaire : {loop}.")
        if len(self._trail) > limits.DEPENDENCY_DEPTH // 5:
            raise too_costly()
        if key not in self._built:
            definition = self.spaces[space][name]
            builder: Callable[[Definition], Any] = {
                "values": self._node,
                "functions": self._function,
                "tables": build_table,
            }[space]
            self._trail.append(key)
            try:
                with self.at(definition.origin.place):
                    self._built[key] = builder(definition)
            except Broken:
                self._built[key] = None
            finally:
                self._trail.pop()
        if self._built[key] is None:
            raise Broken
        return self._built[key]

    def formula(self, field: Field, wanted: Kind | None = None, parameters: dict[str, Kind] | None = None) -> Formula:
        text = str(field.value).lower() if isinstance(field.value, bool) else str(field.value)
        self.found.budget.spend(10 + len(text), field.place)
        with self.at(field.place):
            formula = compile_formula(text, _Names(self, field.view), field.place, parameters)
            if wanted:
                expect(formula.tree, wanted, lists=wanted.is_list)
        self.found.budget.spend(cost_of(formula.tree).steps // 10, field.place)
        return formula

    def condition(self, definition: Definition, key: str) -> Formula | None:
        return self.formula(definition.fields[key], BOOLEAN) if key in definition.fields else None

    def validity(self, definition: Definition) -> tuple[Validity, ...]:
        found = []
        for entry in listed(definition.get("valid")):
            field, reason = definition.fields["valid"], definition.get("reason")
            if isinstance(entry, dict):
                place = place_of(entry, "require").named(field.place.field)
                field, reason = Field(entry["require"], place, field.view), entry.get("reason") or reason
            else:
                field = field._replace(value=entry)
            with suppress(Broken):
                found.append(Validity(self.formula(field, BOOLEAN), Text.of(reason) or _OUT_OF_RANGE))
        return tuple(found)

    def resolve(self, name: str, view: View) -> str:
        """The full name of a value."""
        if full := view.find(name, self.spaces["values"]):
            return full
        raise Refusal(unknown(Text("unknown name", "nom inconnu"), name, _Names(self, view).visible()))

    def input_behind(self, full: str) -> str | None:
        """The input that a name is, or is bound to; None where it is computed."""
        for _ in range(limits.GROUP_DEPTH + 1):
            definition = self.spaces["values"][full]
            if definition.section == "inputs":
                return full
            field = definition.fields.get("formula")
            name = dotted(parse(str(field.value))) if field and definition.bound else None
            if not (field and name and (found := field.view.find(name, self.spaces["values"]))):
                break
            full = found
        return None

    def declared(self, full: str) -> Node:
        definition = self.spaces["values"][full]
        with self.at(definition.fields["unit"].place if "unit" in definition.fields else definition.origin.place):
            return declared_node(definition, self._width)

    def depth(self, full: str) -> int:
        return self._depths.get(full, 1)

    def _node(self, definition: Definition) -> Node:
        short = definition.name.removeprefix(definition.view.prefix)
        if short in _RESERVED or (definition.section == "inputs" and definition.name in MEMBER_KEYS):
            raise Refusal(
                f"'{short}' is a unit or a reserved word. Choose another name.",
                f"« {short} » est une unité ou un mot réservé. Changez de nom.",
            )
        node = self.declared(definition.name)
        with suppress(Broken):
            node.when = self.condition(definition, "when")
        node.valid = self.validity(definition)
        try:
            if node.is_input:
                self._input(node, definition)
            else:
                self._quantity(node, definition)
        except Broken:
            # With its declared kind, the rules that read it can still be checked.
            if not (node.is_input or "unit" in definition.fields):
                raise
        if "accepts" in definition.fields:
            node.accepts = tuple(
                self.resolve(name, definition.fields["accepts"].view) for name in listed(definition.get("accepts"))
            )
        self._depths[node.name] = 1 + max((cost_of(formula.tree).depth for formula in node.formulas), default=0)
        self.nodes[node.name] = node
        return node

    def _quantity(self, node: Node, definition: Definition) -> None:
        if "formula" not in definition.fields:
            raise Refusal("'formula' is missing.", "il manque « formula ».")
        field = definition.fields["formula"]
        node.formula = formula = self.formula(field)
        with self.at(field.place):
            if definition.fields.keys() & {"unit", "kind", "choices"}:
                self._fits(node, formula)
            elif formula.kind.base == "number":
                node.unit = unit_for(formula.kind.dimension or NUMBER)
        node.kind = formula.kind._replace(
            dimension=node.unit.dimension,
            is_list=formula.kind.is_list or node.kind.is_list,
            choices=node.kind.choices or formula.kind.choices,
        )
        if definition.bound and isinstance(formula.tree, ast.Name) and formula.reads:
            node.same_as = formula.reads[0]

    def _fits(self, node: Node, formula: Formula) -> None:
        kind = formula.kind
        if kind.base != node.kind.base or (kind.base == "number" and kind.dimension not in (None, node.unit.dimension)):
            message = Text(
                "dimension mismatch: the formula gives {got}, but {name} is declared as {want}.",
                "dimensions incompatibles : la formule donne {got}, mais {name} est déclaré comme {want}.",
            )
            raise Refusal(message.fill(got=kind.describe(), name=node.name, want=node.kind.describe()))
        for choice in sorted(set(kind.choices) - set(node.kind.choices)):
            raise Refusal(unknown(Text("unknown choice", "choix inconnu"), choice, node.kind.choices))

    def _input(self, node: Node, definition: Definition) -> None:
        fields = definition.fields
        if "range" in fields:
            with self.at(fields["range"].place):
                low, high = (constant(bound, node.unit) for bound in definition.get("range"))
                if low > high:
                    raise Refusal("a range goes from lowest to highest.", "une plage va du minimum au maximum.")
                node.range = low, high
        if "step" in fields:
            node.step = abs(constant(definition.get("step"), node.unit)) or None
        node.practical = tuple(
            read_value(node, item, self._notation, node.unit) for item in listed(definition.get("practical"))
        )
        if "default" in fields and "formula" in fields:
            raise Refusal(
                "an input has a default or a formula, not both.", "une donnée a un défaut ou une formule, pas les deux."
            )
        field = fields.get("default") or fields.get("formula")
        if field is None:
            return
        node.assumed = "default" in fields
        with self.at(field.place):
            if node.assumed and self._plain_default(node, field):
                return
            formula = self.formula(field)
            self._fits(node, formula)
            expect(formula.tree, node.kind, lists=node.kind.is_list)
            node.formula = formula

    def _plain_default(self, node: Node, field: Field) -> bool:
        """Whether the default is a value. One that is not, and reads as a formula, is taken as that."""
        try:
            node.default = read_value(node, field.value, self._notation)
        except Refusal as refusal:
            try:
                tree = parse(str(field.value))
            except Refusal:
                raise refusal from None
            name = dotted(tree)
            lone_word = name and node.kind.base == "text" and not field.view.find(name, self.spaces["values"])
            unsigned = tree.operand if isinstance(tree, ast.UnaryOp) else tree
            lone_number = isinstance(unsigned, ast.Constant) and not isinstance(unsigned.value, str)
            if lone_word or lone_number or isinstance(field.value, list):
                raise
            return False
        return True

    def _function(self, definition: Definition) -> Function:
        short = definition.name.removeprefix(definition.view.prefix)
        if short in BUILTINS or short in SPECIAL or "formula" not in definition.fields:
            raise Refusal(
                "a function needs a formula, and a name that is not built in.",
                "une fonction demande une formule, et un nom libre.",
            )
        parameters = {name: parse_unit(unit or "") for name, unit in (definition.get("of") or {}).items()}
        kinds = {name: Kind(dimension=unit.dimension) for name, unit in parameters.items()}
        unit = parse_unit(definition.get("unit")) if "unit" in definition.fields else None
        body = self.formula(definition.fields["formula"], unit and Kind(dimension=unit.dimension, is_list=True), kinds)
        unit = unit or unit_for(body.kind.dimension or NUMBER)
        label, symbol = Text.of(definition.get("label")), definition.get("symbol") or short
        return Function(definition.name, parameters, body, unit, label, symbol, *sources(definition))


class _Names:
    """What a formula sees from one view."""

    def __init__(self, linker: Linker, view: View) -> None:
        self._linker, self._view = linker, view

    def _build(self, space: str, name: str) -> Any:
        full = self._view.find(name, self._linker.spaces[space])
        return full and self._linker.build(space, full)

    def value(self, name: str) -> tuple[str, Kind, int] | None:
        node = self._build("values", name)
        return (node.name, node.kind, self._linker.depth(node.name)) if node else None

    def input(self, name: str) -> tuple[str | None, Kind]:
        full = self._linker.resolve(name, self._view)
        definition = self._linker.spaces["values"][full]
        if definition.section != "inputs" and not definition.bound:
            raise Refusal(
                f"'{name}' is not an input. Use known({name}).",
                f"« {name} » n'est pas une donnée. Utilisez known({name}).",
            )
        behind = self._linker.input_behind(full)
        return behind, self._linker.declared(behind or full).kind

    def function(self, name: str) -> Function | None:
        found: Function | None = self._build("functions", name)
        return found

    def table(self, name: str) -> Table | None:
        found: Table | None = self._build("tables", name)
        return found

    def visible(self) -> Iterable[str]:
        spaces = self._linker.spaces
        return [name.removeprefix(self._view.prefix) for space in ("values", "tables") for name in spaces[space]]
