"""Read a claim as it is written, and compare it with a value."""

import math
import re
from dataclasses import dataclass
from typing import Any

from checker.audit.marking.names import claim_index
from checker.common import limits
from checker.common.names import fold, unknown
from checker.common.problems import CheckerError, Place, Refusal
from checker.common.text import EMPTY, Text, shortened
from checker.formula.columns import TOLERANCE
from checker.members.model import Claim
from checker.packs.model import Check, Node, Plan, Value
from checker.packs.values import held_value, read_value, width_factor
from checker.units.bars import Bars
from checker.units.quantities import DecimalMark, Quantity, parse_quantity

DEFAULT_TOLERANCE = 0.02
ROUNDING_CAP = 0.05
_LARGEST = 1e30

_YES = "pass passes passed ok true yes y oui o vrai v cv 1 ✓ ✔ verified satisfied met"
_NO = "fail fails failed ko nok false no n non faux nv cnv 0 ✗ ✘"
_HOLDS = re.compile(
    r"(?:la)?(?:condition)?(?:n?est|is)?(?P<no>non|pas|not)?"
    r"(?:verifiee?s?|satisfaite?s?|respectee?s?|remplie?s?|conformes?|verified|satisfied|met|ok)"
)
_WORDS = {
    **dict.fromkeys(_YES.split(), "pass"),
    **dict.fromkeys(_NO.split(), "fail"),
    **dict.fromkeys(("sansobjet", "notapplicable", "nonapplicable", "n/a", "na", "so"), "not_applicable"),
}


@dataclass(frozen=True)
class Answer:
    """A claim once read. `value` is in held units, a status for a check, and None where `reason` says why not.

    `roundings` has, for each number, half a unit of its last written digit. `unsound` marks a unit that
    cannot be that of the quantity.
    """

    claim: Claim
    rule: Node | Check | None
    value: Value | None = None
    roundings: tuple[float, ...] = ()
    reason: Text = EMPTY
    unsound: bool = False
    tolerance: float = DEFAULT_TOLERANCE

    @property
    def numbers(self) -> tuple[float, ...]:
        return numbers_of(self.value) if self.roundings else ()

    def agrees(self, value: Value | None, factor: float = 1.0, at_most: float = 1.0) -> bool:
        """Whether this is `value` times `factor`, within the rounding or the tolerance, cut to `at_most`."""
        if value is None or self.value is None:
            return False
        if isinstance(value, Bars) and isinstance(self.value, Bars):
            spaced = value.has_count or value.spacing == self.value.spacing
            return spaced and _content(value) == _content(self.value)
        if not self.roundings:
            return self.value == value
        tolerance = min(self.tolerance, at_most)
        theirs = [number * factor for number in numbers_of(value)]
        return len(theirs) == len(self.roundings) and all(
            abs(mine - true) <= max(tolerance * abs(true), min(rounding, ROUNDING_CAP * abs(true))) * (1 + TOLERANCE)
            or (mine == 0 and abs(true) < 1e-12)
            for mine, true, rounding in zip(self.numbers, theirs, self.roundings, strict=True)
        )


def numbers_of(value: Value | None) -> tuple[float, ...]:
    return value if isinstance(value, tuple) else (value,) if isinstance(value, float) else ()


def _content(bars: Bars) -> dict[tuple[float, str], float]:
    counts: dict[tuple[float, str], float] = {}
    for part in bars.sets:
        counts[part.diameter, part.surface] = counts.get((part.diameter, part.surface), 0) + (part.number or 0)
    return counts


def read_answer(plan: Plan, claim: Claim, tolerance: float = DEFAULT_TOLERANCE) -> Answer:
    """Never raises: what cannot be read keeps its reason."""
    rule = None
    try:
        rule = claim_index(plan).find(claim.name)
        if isinstance(message := getattr(claim.written, "message", None), Text):
            raise Refusal(message)
        if len(str(claim.written)) > limits.VALUE_LENGTH:
            raise Refusal("the value is too long.", "la valeur est trop longue.")
        if isinstance(rule, Check):
            return Answer(claim, rule, read_conclusion(claim.written))
        if rule.kind.base == "number":
            return _numeric(rule, claim, tolerance)
        return Answer(claim, rule, _other(plan, rule, claim.written))
    except Refusal as refusal:
        return Answer(claim, rule, reason=refusal.message)


def read_conclusion(written: Any) -> str:
    """`pass`, `fail` or `not_applicable`."""
    word = fold(f"{written:g}" if isinstance(written, float) else str(written)).rstrip("!")
    if holds := _HOLDS.fullmatch(word):
        return "fail" if holds["no"] else "pass"
    if word not in _WORDS:
        raise Refusal(
            f"'{shortened(written)}' is not a conclusion. Write pass or fail.",
            f"« {shortened(written)} » n'est pas une conclusion. Écrivez vérifiée ou non vérifiée.",
        )
    return _WORDS[word]


def _items(node: Node, written: Any) -> list[Any]:
    if node.kind.is_list and isinstance(written, str):
        written = re.split(r"[;|\n]|,\s", written.strip().removeprefix("[").removesuffix("]").rstrip("; "))
    if not isinstance(written, list | tuple):
        return [written]
    if not written or (len(written) > 1 and not node.kind.is_list):
        raise Refusal("one value is expected here.", "une seule valeur est attendue ici.")
    return list(written)


def mark_of(written: Any) -> DecimalMark:
    """The last point or comma is the decimal mark: students write 1,691 and never mean 1691 by it."""
    return "," if "," in str(written) else "."


def _quantity(written: Any) -> Quantity:
    if isinstance(written, float) and written.is_integer():
        written = int(written)
    if isinstance(written, str):
        written = written.strip().lstrip("=≈~ ")
        written = re.sub(r"(?<=\d) ?[x×*·.] ?10 ?\^ ?\(?([-+−]?\d{1,2})\)?", r"e\1", written)
    return parse_quantity(written, mark_of(written))


def _numeric(node: Node, claim: Claim, tolerance: float) -> Answer:
    quantities = [_quantity(item) for item in _items(node, claim.written)]
    # In `1; 2; 3 kN.m` the last unit serves them all.
    shared = quantities[-1].unit or claim.unit
    values, roundings = [], []
    for quantity in quantities:
        unit = quantity.unit or shared
        try:
            scale = unit.factor * width_factor(node, unit) if unit else node.unit.factor
        except Refusal as refusal:
            return Answer(claim, node, reason=refusal.message, unsound=True)
        values.append(held_value(node, quantity, unit))
        if abs(values[-1]) > _LARGEST:
            raise Refusal("the number is too large.", "nombre trop grand.")
        roundings.append(0.5 * scale * 10.0 ** min(int(quantity.number.as_tuple().exponent), 300))
    return Answer(claim, node, tuple(values) if node.kind.is_list else values[0], tuple(roundings), tolerance=tolerance)


def _other(plan: Plan, node: Node, written: Any) -> Value:
    if node.kind.base == "boolean":
        truths = [read_conclusion(item) == "pass" for item in _items(node, written)]
        return tuple(truths) if node.kind.is_list else truths[0]
    if node.kind.base == "bars":
        return plan.notation.parse(str(written).strip(), node.name, node.strip)
    if node.choice_index:
        return read_value(node, written, plan.notation)
    word = fold(str(written))
    for choice in node.kind.choices:
        if word in (fold(choice), fold(node.name + choice)):
            return choice
    raise Refusal(unknown(Text("unknown choice", "choix inconnu"), str(written), node.kind.choices))


def read_share(written: Any, place: Place, most: float = 1.0) -> float:
    """A fraction from `2 %` or `0.02`."""
    text = str(written).strip().replace(",", ".")
    try:
        share = float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        share = math.nan
    if not 0 <= share <= most:
        message = Text(
            f"write a percentage from 0 % to {most * 100:g} %, with its % sign.",
            f"écrivez un pourcentage de 0 % à {most * 100:g} %, avec le signe %.",
        )
        raise CheckerError.at(place, message)
    return share


def read_tolerance(written: Any, place: Place | None = None) -> float:
    """`2 %`, or the fraction 0.02. A bare number from 1 up can only be a percentage."""
    text = str(written).strip()
    return read_share(text + "%" if re.fullmatch(r"[1-9][\d.,]*", text) else text, place or Place("--tolerance"), 0.25)
