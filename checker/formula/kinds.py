"""What a formula gives: a number with a dimension, a boolean, a text or bars; one, or a list."""

import ast
from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.common.problems import Refusal
from checker.common.text import Text
from checker.units.dimensions import NUMBER, Dimension, describe


class Kind(NamedTuple):
    """The dimension is None for a literal zero, which fits any."""

    base: Literal["number", "boolean", "text", "bars"] = "number"
    dimension: Dimension | None = NUMBER
    is_list: bool = False
    choices: tuple[str, ...] = ()

    def listed(self, is_list: bool = True) -> "Kind":
        return self._replace(is_list=is_list)

    def describe(self) -> Text:
        one = describe(self.dimension or NUMBER) if self.base == "number" else _NAMES[self.base]
        return Text(f"a list, each {one.en}", f"une liste dont chaque élément est {one.fr}") if self.is_list else one


PURE = Kind()
BOOLEAN = Kind("boolean")
BARS = Kind("bars")
_NAMES = {
    "boolean": Text("a condition", "une condition"),
    "text": Text("a choice", "un choix"),
    "bars": Text("bars", "des armatures"),
}


def kind_of(node: ast.AST) -> Kind:
    """The kind of any part of a compiled formula."""
    kind: Kind = node.__dict__["gives"]
    return kind


def written(node: ast.AST) -> str:
    """A part of a compiled formula as plain text."""
    return ast.unparse(node).replace("$", "").replace("@", "")


def expect(node: ast.AST, wanted: Kind, lists: bool = True) -> Kind:
    """The node's kind, provided that it has the base of `wanted`, and its dimension if it names one."""
    kind = kind_of(node)
    fits = wanted.dimension is None or kind.dimension in (None, wanted.dimension)
    if kind.base != wanted.base or not fits or (kind.is_list and not lists):
        expected = Text("a number", "un nombre") if wanted.dimension is None else wanted.describe()
        message = Text("`{f}` is {got}, where {want} is needed.", "`{f}` est {got}, là où il faut {want}.")
        raise Refusal(message.fill(f=written(node), got=kind.describe(), want=expected))
    return kind


def number(node: ast.AST, lists: bool = True) -> Kind:
    return expect(node, Kind(dimension=None), lists)


def common(nodes: Sequence[ast.AST]) -> Kind:
    """The kind that several values share, as the terms of a sum or the sides of a comparison must."""
    first = next((node for node in nodes if kind_of(node).dimension is not None), nodes[0])
    result = kind_of(first)
    for node in nodes:
        kind = kind_of(node)
        if kind.base != result.base or kind.dimension not in (None, result.dimension):
            message = Text(
                "dimension mismatch: `{a}` is {x} but `{b}` is {y}.",
                "dimensions incompatibles : `{a}` est {x} mais `{b}` est {y}.",
            )
            raise Refusal(
                message.fill(a=written(first), x=kind_of(first).describe(), b=written(node), y=kind.describe())
            )
        choices = tuple(dict.fromkeys(result.choices + kind.choices))
        result = result._replace(is_list=result.is_list or kind.is_list, choices=choices)
    if result.is_list and result.base in ("text", "bars"):
        raise Refusal(
            "a list holds numbers or conditions only.", "une liste ne contient que des nombres ou des conditions."
        )
    return result
