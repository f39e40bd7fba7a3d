"""From a formula's text to a tree that holds only what the language allows."""

import ast
import math
import re
import warnings
from functools import lru_cache

from checker.common import limits
from checker.common.problems import Refusal
from checker.common.text import shortened

_ALLOWED = (
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.UAdd, ast.Not),
    *(ast.BoolOp, ast.And, ast.Or, ast.IfExp, ast.Compare, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.Eq, ast.NotEq),
    *(ast.In, ast.NotIn, ast.Call, ast.Name, ast.Attribute, ast.Constant, ast.List, ast.Tuple),
    *(ast.Subscript, ast.Slice, ast.Load),
)
_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(\d+)(?![\w.])")
_NUMBER_THEN_NAME = re.compile(r"(?<![\w.])(\d+(?:\.\d+)?) *(?!(?:if|else|and|or|in|not|[eE][-+]?\d+)\b)([A-Za-z]\w*)")
_SIGNS = {"≤": "<=", "≥": ">=", "×": "*", "·": "*", "−": "-", "²": "**2", "³": "**3", "√": "sqrt", "≠": "!="}


@lru_cache(maxsize=8192)
def parse(formula: str) -> ast.expr:
    """The tree, which callers share and so never change."""
    if len(formula) > limits.FORMULA_LENGTH:
        most = limits.FORMULA_LENGTH
        raise Refusal(f"the formula is longer than {most} characters.", f"la formule dépasse {most} caractères.")
    text = " ".join(formula.split())
    _refuse_habits(re.sub(r"\"[^\"]*\"|'[^']*'", '""', text))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _unreadable(text) from None
    _allow(tree, text, 0)
    return tree


def _refuse_habits(text: str) -> None:
    if "^" in text:
        raise Refusal(
            "write a power with ** and not ^, as in d**2.", "écrivez une puissance avec ** et non ^, comme d**2."
        )
    if comma := _DECIMAL_COMMA.search(text):
        point, apart = f"{comma[1]}.{comma[2]}", f"{comma[1]}, {comma[2]}"
        raise Refusal(
            f"write {point} and not {comma[0]}; or {apart} for two numbers.",
            f"écrivez {point} et non {comma[0]} ; ou {apart} pour deux nombres.",
        )
    for sign, plain in _SIGNS.items():
        if sign in text:
            raise Refusal(f"write {plain} and not {sign}.", f"écrivez {plain} et non {sign}.")
    if "#" in text:
        raise Refusal("# is not allowed in a formula.", "# est interdit dans une formule.")


def _unreadable(text: str) -> Refusal:
    if text.count("(") != text.count(")"):
        return Refusal("the brackets do not balance.", "les parenthèses ne sont pas équilibrées.")
    if glued := _NUMBER_THEN_NAME.search(text):
        return Refusal(
            f"write {glued[1]}*{glued[2]} and not {glued[0]}.", f"écrivez {glued[1]}*{glued[2]} et non {glued[0]}."
        )
    if re.search(r"(?<![<>=!])=(?!=)", text):
        return Refusal("compare with ==, <= or >=, not with =.", "comparez avec ==, <= ou >=, et non avec =.")
    return Refusal(f"cannot read the formula `{shortened(text)}`.", f"formule illisible : `{shortened(text)}`.")


def _allow(node: ast.AST, text: str, depth: int) -> None:
    if depth > limits.FORMULA_DEPTH:
        raise Refusal("the formula is nested too deeply. Split it.", "formule trop imbriquée. Scindez-la.")
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.expr):
            _allow(child, text, depth + 1)
    parts = [node, *(child for child in ast.iter_child_nodes(node) if not isinstance(child, ast.expr))]
    sound = all(isinstance(part, _ALLOWED) for part in parts)
    if isinstance(node, ast.Constant):
        value = node.value
        sound = isinstance(value, str) or (
            isinstance(value, int | float) and abs(value) < 1e300 and math.isfinite(value)
        )
    elif isinstance(node, ast.Attribute):
        sound = dotted(node) is not None
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Constant | ast.BinOp):
        raise Refusal("write * before the bracket, as in 2*(a + b).", "écrivez * avant la parenthèse : 2*(a + b).")
    elif isinstance(node, ast.Call):
        sound = sound and dotted(node.func) is not None
    if not sound:
        part = shortened(ast.get_source_segment(text, node) or text)
        raise Refusal(f"`{part}` is not allowed in a formula.", f"`{part}` est interdit dans une formule.")


def dotted(node: ast.AST) -> str | None:
    """The name that a node spells, such as `x.As`; None for anything else."""
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Attribute) and not node.attr.startswith("_") and (head := dotted(node.value)):
        return f"{head}.{node.attr}"
    return None


def literal(node: ast.AST | None) -> float | None:
    """The value of a number written out, with its sign or as a fraction."""
    if isinstance(node, ast.Constant) and isinstance(node.value, int | float) and not isinstance(node.value, bool):
        return float(node.value)
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub) and (value := literal(node.operand)) is not None:
        return -value
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
        above, below = literal(node.left), literal(node.right)
        return above / below if above is not None and below and math.isfinite(above / below) else None
    return None


def whole(node: ast.AST | None) -> int:
    value = literal(node)
    if value is None or not value.is_integer() or abs(value) > 1e6:
        raise Refusal(
            "a position or a bound is a whole number, written out.",
            "une position ou une borne est un entier écrit en clair.",
        )
    return int(value)
