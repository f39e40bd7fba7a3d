"""Bar notation. The marks, diameters and meshes come from a pack."""

import math
import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.common.names import fold, unknown
from checker.common.problems import Refusal
from checker.common.text import Text, shortened
from checker.units.dimensions import LENGTH
from checker.units.quantities import parse_quantity
from checker.units.table import SYMBOLS

_NONE = {"none", "aucun", "aucune", "neant", "sans", "0"}
_NUMBER = r"\d{1,4}(?:[.,]\d{1,4})?"
_TERM = re.compile(
    rf"(?:(?P<count>{_NUMBER}) ?[x×*]? ?)?(?P<mark>[^\d+\-−/=@,;*]{{1,12}}?) ?(?P<diameter>{_NUMBER})(?: ?mm)?"
    r"(?P<metre> ?(?:/|p\.|par|per) ?(?:m\.?l?\.?|m[eè]tre|meter))?"
    rf"(?:[ ,;]*\(?(?:espacement|esp|e|st|s|@|tous les|every) ?[.=:]{{0,2}} ?(?P<spacing>{_NUMBER} ?(?:[cm]?m)?)\)?)?",
    re.IGNORECASE,
)


class BarSet(NamedTuple):
    """Bars of one size. `number` is None where only the diameter is written."""

    number: float | None
    diameter: float
    surface: str
    mark: str


@dataclass(frozen=True)
class Bars:
    """What a bars input holds. Lengths are in metres; `source` is the input that it was given for."""

    sets: tuple[BarSet, ...] = ()
    text: str = "none"
    spacing: float | None = None
    per_metre: bool = False
    cross: "Bars | None" = None
    source: str = ""

    @property
    def has_count(self) -> bool:
        return all(part.number is not None for part in self.sets)

    def total(self, power: int) -> float:
        """The sum over all bars of a power of their diameter; NaN where they are not counted."""
        return math.fsum((math.nan if p.number is None else p.number) * p.diameter**power for p in self.sets)

    def thickest(self, count: float) -> "Bars":
        if not self.has_count:
            return self
        kept = []
        for part in sorted(self.sets, key=lambda part: -part.diameter):
            taken = min(count, part.number or 0)
            count -= taken
            if taken > 0:
                kept.append(part._replace(number=taken))
        return Bars(tuple(kept), write_bars(kept), source=self.source)

    def together(self, other: "Bars") -> "Bars":
        if not (self.sets and other.sets):
            return self if self.sets else other
        sets = self.sets + other.sets
        source = other.source if self.has_count else self.source
        return Bars(sets, write_bars(sets), per_metre=self.per_metre and other.per_metre, source=source)


def write_bars(sets: "tuple[BarSet, ...] | list[BarSet]") -> str:
    terms = [f"{'' if p.number is None else format(p.number, 'g')}{p.mark}{p.diameter * 1000:g}" for p in sets]
    return "+".join(terms) or "none"


@dataclass
class Notation:
    """Marks to surfaces, the allowed diameters in mm, and meshes as (diameter, spacing) in mm, main then cross."""

    marks: dict[str, str] = field(default_factory=dict)
    diameters: list[float] = field(default_factory=list)
    meshes: dict[str, tuple[tuple[float, float], tuple[float, float]]] = field(default_factory=dict)

    def parse(self, written: str, source: str = "", strip: bool = False) -> Bars:
        """In a `strip` one metre wide, a count beside a spacing is no more than that spacing lets in."""
        text = " ".join(written.split())
        key = fold(text)
        if key in _NONE:
            return Bars(source=source)
        for name, (main, cross) in self.meshes.items():
            if fold(name) == key:
                return replace(_wires(name, *main, source), cross=_wires(name, *cross, source))
        matches = [_TERM.fullmatch(term.strip()) for term in text.split("+")]
        terms = [match for match in matches if match]
        if len(terms) < len(matches):
            raise self._unreadable(text)
        per_metre = any(term["metre"] or (term["spacing"] and not term["count"]) for term in terms)
        spacings = [_spacing(term["spacing"]) if term["spacing"] else None for term in terms]
        sets = tuple(self._set(term, step, per_metre, strip) for term, step in zip(terms, spacings, strict=True))
        if len({part.number is None for part in sets}) > 1:
            raise Refusal(
                f"in '{shortened(text)}', give a count or a spacing for every diameter.",
                f"dans « {shortened(text)} », donnez un nombre ou un espacement pour chaque diamètre.",
            )
        return Bars(sets, text, spacings[0] if len(sets) == 1 else None, per_metre, source=source)

    def _set(self, term: re.Match[str], spacing: float | None, per_metre: bool, strip: bool) -> BarSet:
        mark = next((mark for mark in self.marks if fold(mark) == fold(term["mark"])), None)
        if mark is None:
            raise Refusal(unknown(Text("unknown bars", "armatures inconnues"), term[0], [*self.marks, *self.meshes]))
        diameter = float(term["diameter"].replace(",", "."))
        if diameter <= 0 or (self.diameters and diameter not in self.diameters):
            sizes = ", ".join(f"{size:g}" for size in self.diameters)
            raise Refusal(
                f"no bar is {diameter:g} mm thick. Diameters: {sizes}.",
                f"aucune barre ne fait {diameter:g} mm. Diamètres : {sizes}.",
            )
        count = float(term["count"].replace(",", ".")) if term["count"] else None
        if count is not None and (count == 0 or not (per_metre or count.is_integer())):
            raise Refusal(
                f"'{term[0]}': the number of bars must be whole and above zero. For no bars, write none.",
                f"« {term[0]} » : le nombre de barres doit être entier et non nul. Sans barres, écrivez aucune.",
            )
        if spacing and (per_metre or strip):
            count = min(count or math.inf, 1 / spacing)
        return BarSet(count, diameter / 1000, self.marks[mark], mark)

    def _unreadable(self, text: str) -> Refusal:
        mark = next(iter(self.marks), "")
        forms = f"4{mark}20+2{mark}16, 5{mark}12/ml, {mark}10 e=20 cm"
        return Refusal(
            f"cannot read '{shortened(text)}' as bars. Write them as {forms}, or none.",
            f"armatures illisibles : « {shortened(text)} ». Écrivez-les comme {forms}, ou aucune.",
        )


def split_spacing(written: str) -> tuple[str, str] | None:
    """`2HA8 e=15` as `2HA8` and `15 cm`; None where it is not bars of one size with a spacing."""
    term = _TERM.fullmatch(" ".join(written.split()))
    if not term or not term["spacing"] or term["metre"]:
        return None
    try:
        return term.string[: term.end("diameter")], f"{SYMBOLS['cm'].show(_spacing(term['spacing'])):g} cm"
    except Refusal:
        return None


def _wires(name: str, diameter: float, spacing: float, source: str) -> Bars:
    return Bars((BarSet(1000 / spacing, diameter / 1000, "ribbed", "Ø"),), name, spacing / 1000, True, source=source)


def _spacing(written: str) -> float:
    """A bare spacing is in centimetres, provided that it cannot be taken for metres or millimetres."""
    quantity = parse_quantity(written.replace(",", "."))
    readable = quantity.unit.dimension == LENGTH if quantity.unit else 3 <= quantity.number <= 60
    if not readable or quantity.number == 0:
        raise Refusal(
            f"the spacing '{written}' needs a value above zero and a unit, as in e=20 cm.",
            f"l'espacement « {written} » demande une valeur non nulle et une unité, comme e=20 cm.",
        )
    return quantity.held(SYMBOLS["cm"])
