"""Formulas as a reader sees them.

A compiled tree is laid out once, as boxes, with its symbols or with its numbers. Boxes are then
written as MathML, as typst or as plain text, so that no two formats can disagree on a bracket.
"""

from checker.formula.typeset.boxes import Box, equation
from checker.formula.typeset.layout import Layout, typeset
from checker.formula.typeset.mathml import to_mathml
from checker.formula.typeset.plain import to_text
from checker.formula.typeset.symbols import symbol_box, symbol_of, value_box
from checker.formula.typeset.typst import to_typst

__all__ = [
    "Box",
    "Layout",
    "equation",
    "symbol_box",
    "symbol_of",
    "to_mathml",
    "to_text",
    "to_typst",
    "typeset",
    "value_box",
]
