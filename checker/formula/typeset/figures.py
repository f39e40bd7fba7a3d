"""Numbers and units as each language writes them."""

import math

from checker.common.text import Text

_POWERS = str.maketrans("234", "²³⁴")
_UNIT_WORDS = {"day": Text("days", "jours"), "hour": Text("h", "h"), "deg": Text("°", "°"), "permille": Text("‰", "‰")}


def figure(value: float, lang: str, digits: int = 4) -> str:
    """A number to some significant digits, whole digits all kept, with the language's decimal mark."""
    if value == 0 or not 1e-9 <= abs(value) < 1e15:
        text = f"{value + 0.0:.{digits}g}"
    else:
        text = f"{value:.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    return text.replace(".", ",") if lang == "fr" else text


def unit_name(unit: str, lang: str) -> str:
    return _UNIT_WORDS[unit].say(lang) if unit in _UNIT_WORDS else unit.translate(_POWERS).replace(".", "·")


def amount(value: float, unit: str, lang: str, digits: int = 4) -> str:
    return f"{figure(value, lang, digits)} {unit_name(unit, lang)}".strip().replace(" °", "°")
