"""Physical dimensions."""

from fractions import Fraction
from typing import NamedTuple

from checker.common.text import Text

Power = int | Fraction


class Dimension(NamedTuple):
    """Powers of the units in which all values are held: metre, newton, day and radian."""

    length: Power = 0
    force: Power = 0
    time: Power = 0
    angle: Power = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self, other, strict=True)))

    def over(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a - b for a, b in zip(self, other, strict=True)))

    def power(self, exponent: Power) -> "Dimension":
        return Dimension(*(a * exponent for a in self))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
FORCE = Dimension(force=1)
MOMENT = Dimension(length=1, force=1)
STRESS = Dimension(length=-2, force=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)

_NAMED = {
    NUMBER: ("", Text("a pure number", "un nombre sans unité")),
    LENGTH: ("cm", Text("a length", "une longueur")),
    AREA: ("cm2", Text("an area", "une aire")),
    Dimension(3): ("cm3", Text("a volume", "un volume")),
    Dimension(4): ("cm4", Text("a second moment of area", "un moment d'inertie")),
    FORCE: ("kN", Text("a force", "une force")),
    MOMENT: ("kN.m", Text("a moment", "un moment")),
    Dimension(-1, 1): ("kN/m", Text("a force per length", "une charge linéique")),
    STRESS: ("MPa", Text("a stress or pressure", "une contrainte ou pression")),
    Dimension(-3, 1): ("kN/m3", Text("a unit weight", "un poids volumique")),
    TIME: ("day", Text("a duration", "une durée")),
    ANGLE: ("deg", Text("an angle", "un angle")),
}


def usual_unit(dimension: Dimension) -> str:
    """The unit in which to show a value for which no rule names one."""
    if dimension in _NAMED:
        return _NAMED[dimension][0]
    powers = [("kN", dimension.force), ("m", dimension.length), ("day", dimension.time), ("rad", dimension.angle)]

    def written(name: str, power: Power) -> str:
        return name if power == 1 else f"{name}{power}" if power == int(power) else f"{name}^({power})"

    above = ".".join(written(name, power) for name, power in powers if power > 0)
    below = "".join("/" + written(name, -power) for name, power in powers if power < 0)
    return (above or "1") + below


def describe(dimension: Dimension) -> Text:
    unit = usual_unit(dimension)
    if dimension not in _NAMED:
        return Text(f"a value in {unit}", f"une valeur en {unit}")
    name = _NAMED[dimension][1]
    return Text(f"{name.en} ({unit})", f"{name.fr} ({unit})") if unit else name
