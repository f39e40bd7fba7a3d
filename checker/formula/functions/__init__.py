"""The built-in functions whose arguments are plain values."""

from checker.formula.functions import bars, lists, maths
from checker.formula.functions.builtin import Builtin

BUILTINS: dict[str, Builtin] = {**maths.FUNCTIONS, **lists.FUNCTIONS, **bars.FUNCTIONS}
