"""What each column of a sheet stands for."""

import re
from dataclasses import dataclass, field
from itertools import zip_longest

from checker.common.names import fold
from checker.common.problems import Problem, Refusal
from checker.common.text import Text
from checker.members.fields import inputs_named, near_miss
from checker.members.options import ReadOptions
from checker.members.sheets import Grid, Header, Sheet, header_row
from checker.members.sheets.headers import split_header, unit_or_none
from checker.members.vocabulary import ROLES, Vocabulary, size_parts
from checker.packs.model import Plan
from checker.units.quantities import parse_quantity
from checker.units.table import Unit, is_load

_CLAIM = re.compile(r"claims? ?[:.] ?(.+)", re.IGNORECASE)
_UNIT_AFTER = re.compile(r"(.+?)(?: en | in |, |[ _])([^ _]+)")
_SURE = 6


def renamed(header: Header, options: ReadOptions) -> Header | None:
    """The header as the user maps it; None where they ignore it."""
    keys = {fold(header.text), fold(header.name)}
    if any(fold(name) in keys for name in options.ignore):
        return None
    target = next((target for name, target in options.columns.items() if fold(name) in keys), None)
    return header._replace(name=target) if target else header


def find_header(grid: Grid, words: Vocabulary, options: ReadOptions, expected: bool) -> int | None:
    """The first row that is surely a header, or else the likeliest. Where one is `expected`, any row of names is."""

    def score(cells: list[Header]) -> float:
        headers = [new for header in cells if header.name and (new := renamed(header, options))]
        numbers = sum(bool(re.match(r"[-+−]?\d", header.name)) for header in headers)
        units = sum(unit_or_none(header.unit) is not None for header in headers)
        has_id, has_type = (any(words.means(header.name, role) for header in headers) for role in ("id", "type"))
        titled = len(headers) > 2 and not numbers and words.type_named(headers[0].name)
        if not (has_id or has_type or titled or units > 1):
            return 0.1 if expected and len(headers) > 1 and not numbers else 0
        return min(_SURE, 3 * has_id + has_type + units + 0.4 * len(headers) - numbers)

    row = header_row(grid, score)
    if row is None or row + 1 == len(grid.head):
        return row
    # Under titles that span columns, such as "Forces", the row beneath names them.
    beneath = [split_header(cell) for cell, above in zip_longest(grid.head[row + 1], grid.head[row]) if above is None]
    return row + any(header.name[:1].isalpha() and unit_or_none(header.unit) for header in beneath)


@dataclass
class Headings:
    """Columns by position. `named` are those that may be inputs; `type` is that which the ids' header names."""

    roles: dict[str, int] = field(default_factory=dict)
    sizes: list[int] = field(default_factory=list)
    claims: dict[int, str] = field(default_factory=dict)
    named: dict[int, Header] = field(default_factory=dict)
    type: str | None = None


def headings_of(sheet: Sheet, words: Vocabulary, options: ReadOptions) -> Headings:
    found = Headings()
    for column, written in enumerate(sheet.headers):
        if (header := renamed(written, options)) is None:
            continue
        if claim := _CLAIM.fullmatch(header.name):
            found.claims[column] = claim[1]
        elif words.is_size(header.name) and _holds_sizes(sheet, column, header, words):
            found.sizes.append(column)
        else:
            found.named[column] = header
    for role in ROLES:
        columns = {header.name: column for column, header in reversed(found.named.items())}
        key = words.key_for(role, list(columns))
        if key is None and role == "id" and found.named:
            first = next((header.name for header in found.named.values() if header.name), "")
            found.type = words.book.type_index.find(first)
            key = first if found.type else None
        if key is not None:
            found.roles[role] = columns[key]
            del found.named[columns[key]]
    return found


def _holds_sizes(sheet: Sheet, column: int, header: Header, words: Vocabulary) -> bool:
    """`Section` may head sizes, or the names of sections."""
    return not words.means(header.name, "station") or any(map(size_parts, sheet.columns[column].sample()))


def input_of(plan: Plan, header: Header) -> tuple[str, str] | None:
    """The input that a header names, and its unit as written. Refuses a name that fits several."""
    readings = [(header.name, header.unit)]
    if header.unit and not unit_or_none(header.unit):
        readings.insert(0, (f"{header.name} {header.unit}", ""))
    elif header.name.endswith(")"):
        readings.append((re.sub(r"[()]", " ", header.name), header.unit))
    if not header.unit and (after := _UNIT_AFTER.fullmatch(header.name)) and (unit := unit_or_none(after[2])):
        stems = [name for name in inputs_named(plan, after[1]) if plan.inputs[name].unit.dimension == unit.dimension]
        readings += [(name, after[2]) for name in stems]
    for name, unit_written in readings:
        found = inputs_named(plan, name)
        if len(found) > 1:
            names = ", ".join(found)
            raise Refusal(f"ambiguous name: write one of {names}.", f"nom ambigu : écrivez l'un de {names}.")
        if found:
            return found[0], unit_written
    return None


def _unit_shown(sheet: Sheet, column: int, header: Header) -> Unit | None:
    """The unit of a column that is no input: in its header, or else in its cells."""
    after = _UNIT_AFTER.fullmatch(header.name)
    if unit := unit_or_none(header.unit) or (unit_or_none(after[2]) if after and len(after[2]) > 1 else None):
        return unit
    for cell in sheet.columns[column].sample(20):
        try:
            if unit := parse_quantity(cell, ".").unit:
                return unit
        except Refusal:
            continue
    return None


def stray_column(sheet: Sheet, column: int, header: Header, plan: Plan, known_elsewhere: bool) -> Problem:
    """What to say of a column that holds values for a type that has no such input."""
    place, name, unit = sheet.place_of(None, column), sheet.headers[column].name, _unit_shown(sheet, column, header)
    mapped = header.name != name
    if not known_elsewhere and header.name not in plan.nodes and (meant := near_miss(plan, header.name, unit)):
        message = Text(
            f"unknown column '{name}'. Did you mean '{meant}'? Rename it, or use --ignore \"{name}\".",
            f'colonne inconnue « {name} ». Vouliez-vous dire « {meant} » ? Renommez-la, ou utilisez --ignore "{name}".',
        )
        return Problem(place, message)
    if mapped and not known_elsewhere:
        message = Text(
            f"--map names '{header.name}', which is no input of a {plan.type}.",
            f"--map désigne « {header.name} », qui n'est pas une donnée du type {plan.type}.",
        )
        return Problem(place, message)
    what = Text(f"unknown column '{name}'", f"colonne inconnue « {name} »")
    if header.name in plan.nodes:
        what = Text(f"the rules set '{name}' themselves", f"les règles fixent elles-mêmes « {name} »")
    elif known_elsewhere:
        what = Text(f"a {plan.type} has no input '{name}'", f"le type {plan.type} n'a pas de donnée « {name} »")
    if unit and is_load(unit):
        message = Text(
            '{what}: it holds forces or moments, which are not checked. Use --map "{name}=INPUT" or --ignore "{name}".',
            '{what} : ses efforts ne sont pas vérifiés. Utilisez --map "{name}=DONNÉE" ou --ignore "{name}".',
        )
        return Problem(place, message.fill(what=what, name=name), severity="incomplete")
    message = Text("{what}: the column is ignored.", "{what} : la colonne est ignorée.")
    return Problem(place, message.fill(what=what), severity="warning")
