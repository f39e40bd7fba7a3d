"""The parts of a rule that are not formulas: wording, kinds, ranges, tables, the bar notation."""

from typing import Any

from checker.common.documents import Map, listed, place_of
from checker.common.names import NameIndex
from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.formula.kinds import Kind
from checker.formula.model import Table
from checker.packs.assemble import Definition
from checker.packs.model import Node
from checker.units.bars import Notation
from checker.units.dimensions import AREA, FORCE, LENGTH, MOMENT, NUMBER
from checker.units.quantities import parse_quantity
from checker.units.table import Unit, parse_unit

_ONE_UNIT_TRADES = ("MPa", "day", "deg")


def sources(definition: Definition) -> tuple[str, str]:
    """The article, and the sourcing as `S, C`."""
    grades = "".join(listed(definition.get("sourcing")))
    return definition.get("article", ""), ", ".join(filter(str.isalpha, grades))


def wording(definition: Definition) -> dict[str, Any]:
    """The arguments that every Rule takes."""
    article, sourcing = sources(definition)
    return {
        "name": definition.name,
        "origin": definition.origin,
        "raw": {key: field.value for key, field in definition.fields.items()},
        "places": {key: field.place for key, field in definition.fields.items()},
        "prefix": definition.view.prefix,
        "part": definition.view.part,
        "label": Text.of(definition.get("title") or definition.get("label")),
        "aliases": tuple(map(str, listed(definition.get("aliases")))),
        "article": article,
        "sourcing": sourcing,
        "note": Text.of(definition.get("note")),
    }


def declared_node(definition: Definition, width: float | None) -> Node:
    """A node with the kind that its keys declare, and no formula yet. `width` is the type's `per`."""
    unit = parse_unit(definition.get("unit", ""))
    written = definition.get("choices") or {}
    options = written if isinstance(written, dict) else dict.fromkeys(written)
    details = {
        str(name): option if isinstance(option, dict) and not option.keys() & {"fr", "en"} else {"label": option}
        for name, option in options.items()
    }
    implied = "boolean" if isinstance(definition.get("default"), bool) else "number"
    base: Any = "text" if details else definition.get("kind", implied)
    if base != "number" and (unit.name or definition.get("list")):
        raise Refusal(
            "only numbers take a unit or make a list.", "seuls les nombres ont une unité ou forment une liste."
        )
    node = Node(
        **wording(definition),
        kind=Kind(base, unit.dimension, bool(definition.get("list")), tuple(details)),
        unit=unit,
        is_input=definition.section == "inputs",
        bound=definition.bound,
        symbol=definition.get("symbol") or definition.name.removeprefix(definition.view.prefix),
        help=Text.of(definition.get("help")),
        choices={name: Text.of(option.get("label") or name) for name, option in details.items()},
        bare=definition.get("bare", unit.dimension == NUMBER or unit.name in _ONE_UNIT_TRADES),
    )
    if details:
        node.choice_index = NameIndex(
            (name, [*map(str, listed(o.get("aliases"))), *node.choices[name]]) for name, o in details.items()
        )
    if "per" in definition.fields:
        node.per = None if definition.get("per") is None else length_of(definition.get("per"))
    elif base == "bars" or unit.dimension in (FORCE, MOMENT, AREA):
        node.per = width
    node.strip = width is not None and "per" not in definition.fields
    return node


def constant(written: Any, unit: Unit) -> float:
    """A number of a pack, in held units. A bare one is in `unit`."""
    quantity = parse_quantity(written)
    if quantity.unit and quantity.unit.dimension != unit.dimension:
        raise Refusal(
            f"'{written}' does not have the dimension of the unit '{unit.name}'.",
            f"« {written} » n'a pas la dimension de l'unité « {unit.name} ».",
        )
    return quantity.held(unit)


def length_of(written: Any) -> float:
    quantity = parse_quantity(written)
    if not quantity.unit or quantity.unit.dimension != LENGTH or quantity.held(quantity.unit) != 1:
        raise Refusal("`per` can only be 1 m.", "`per` ne peut valoir que 1 m.")
    return 1.0


def build_table(definition: Definition) -> Table:
    unit, key_unit = parse_unit(definition.get("unit", "")), parse_unit(definition.get("key_unit", ""))
    outer = definition.get("rows") or {}
    inner = [row for row in outer.values() if isinstance(row, dict)]
    if not outer or (inner and (len(inner) < len(outer) or not all(inner))):
        raise Refusal(
            "every row of a table has a value, or every row has keys.",
            "chaque ligne a une valeur, ou chaque ligne a des clés.",
        )
    levels = [list(outer), *([[key for row in inner for key in row]] if inner else [])]
    kinds = tuple(_key_kind(keys, key_unit) for keys in levels)

    def converted(rows: Any, level: int) -> Any:
        if level == len(kinds):
            return constant(rows, unit)
        is_text = kinds[level].base == "text"
        result = {key if is_text else constant(key, key_unit): converted(row, level + 1) for key, row in rows.items()}
        if len(result) < len(rows):
            raise Refusal("a key of the table is written twice.", "une clé du tableau est écrite deux fois.")
        return result

    label, symbol = Text.of(definition.get("label")), definition.get("symbol", "")
    return Table(definition.name, converted(outer, 0), kinds, unit, label, symbol, *sources(definition), outer)


def _key_kind(keys: list[str], unit: Unit) -> Kind:
    try:
        for key in keys:
            constant(key, unit)
    except Refusal:
        return Kind("text", choices=tuple(dict.fromkeys(keys)))
    return Kind(dimension=unit.dimension)


def extend_notation(notation: Notation, written: Map) -> list[Problem]:
    plain = parse_unit("")

    def wires(text: str) -> tuple[float, float]:
        diameter, _, spacing = str(text).partition("/")
        pair = constant(diameter, plain), constant(spacing, plain)
        if min(pair) <= 0:
            raise Refusal("a wire's diameter and spacing are above zero.", "diamètre et espacement sont positifs.")
        return pair

    try:
        notation.marks.update(written.get("marks") or {})
        notation.diameters = sorted(
            {*notation.diameters, *(constant(size, plain) for size in written.get("diameters") or [])}
        )
        notation.meshes.update(
            {name: (wires(m["main"]), wires(m["cross"])) for name, m in (written.get("meshes") or {}).items()}
        )
    except Refusal as refusal:
        return [Problem(place_of(written).named("bars"), refusal.message)]
    return []
