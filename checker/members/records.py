"""Members written as mappings: a YAML or JSON file, or dicts in Python."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from checker.common.documents import listed, place_of
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place, Problem, Refusal
from checker.common.progress import tracked
from checker.common.text import Text
from checker.members.fields import Entry, Shared, entries_of, input_named, inputs_named, no_type, station_of
from checker.members.model import Batch, Claim, Source, Table, qualified
from checker.members.options import ReadOptions
from checker.members.vocabulary import size_parts
from checker.packs import Book, Plan
from checker.packs.model import Value
from checker.units.table import parse_unit

_FILE_KEYS = {
    "format": str | int,
    "title": str,
    "rules": str | list,
    "defaults": Mapping,
    "units": Mapping,
    "members": list,
}
_SHAPE = Text(
    "expected keys with values, such as {id: P1, type: ...}.",
    "attendu : des clés et des valeurs, comme {id: P1, type: ...}.",
)


class Row(NamedTuple):
    member: int
    name: str
    place: Place
    values: dict[str, Value | None]
    places: dict[str, Place]
    claims: list[Claim]


def read_records(document: Any, source: Source, options: ReadOptions, folder: Path) -> None:
    """Fill the source from a member file's content. Raises CheckerError where none of it can be used."""
    document = _envelope(document, source)
    rules = [str(name) for name in listed(document.get("rules"))]
    source.book = options.book_for(rules, folder, place_of(document, "rules"))
    source.title = document.get("title") or ""
    reader = _Reader(source, source.book, document, options)
    members = document.get("members") or []
    for position, member in enumerate(tracked(members, Text("Reading the members", "Lecture des éléments"))):
        reader.member(member, place_of(members, position)._replace(file=source.file))
    reader.finish()


def _envelope(document: Any, source: Source) -> Any:
    """The file as a mapping with `members`. A list of members, or one member, stands for such a file."""
    if document is None or isinstance(document, list):
        return {"members": document or []}
    if not isinstance(document, Mapping):
        raise CheckerError.at(
            Place(source.file, 1), Text("not a member file: no 'members'.", "ce fichier n'a pas de « members ».")
        )
    if "members" not in document and "id" in document and "type" in document:
        return {"members": [document]}
    refused = []
    for entry in entries_of(document, source.file):
        if entry.name not in _FILE_KEYS:
            source.problems.append(
                Problem(entry.place, unknown(Text("unknown key", "clé inconnue"), entry.name, _FILE_KEYS))
            )
        elif entry.written is not None and not isinstance(entry.written, _FILE_KEYS[entry.name]):
            shape = Text(
                "expected a list, one member after each '-'.", "attendu : une liste, un élément après chaque « - »."
            )
            other = Text("this is not the form that this key takes.", "cette clé ne prend pas cette forme.")
            refused.append(Problem(entry.place, shape if entry.name == "members" else other))
        elif entry.name == "format" and str(entry.written) != "1":
            message = Text(
                "this version reads format 1 only. Update bael-checker.",
                "cette version ne lit que le format 1. Mettez-la à jour.",
            )
            refused.append(Problem(entry.place, message))
    if refused:
        raise CheckerError(refused)
    return document


class _Reader:
    def __init__(self, source: Source, book: Book, document: Any, options: ReadOptions) -> None:
        self.source, self.book = source, book
        self.shared = Shared(book, options, document)
        self.words = self.shared.words
        # What the whole file shares is in doubt once a key of it is misspelt or written twice.
        shared = (document, document.get("defaults"), document.get("units"))
        self.doubtful = any(getattr(part, "repeats", None) for part in shared) or any(
            key not in _FILE_KEYS for key in document
        )
        self.rows: dict[str, list[Row]] = {}
        self.seen: dict[tuple[str, str], Place] = {}
        self.parsed: dict[tuple[str, str, str], Value] = {}

    def refuse(self, place: Place, message: Text, shared: bool = False) -> None:
        """Report a problem of the member being read."""
        self.source.spoiled.add(len(self.source.ids) - 1)
        place = place._replace(file=place.file or self.source.file)
        self.source.problems.append(Problem(place, message, "" if shared else self.source.ids[-1]))

    def roles(self, mapping: Any, roles: tuple[str, ...]) -> dict[str, str]:
        """By role, the key that a mapping has for it."""
        keys = [key for key in mapping if isinstance(key, str)] if isinstance(mapping, Mapping) else []
        found: dict[str, str] = {}
        for role in roles:
            free = [key for key in keys if key not in found.values()]
            if role == "station":
                free = [key for key in free if not (self.words.is_size(key) and size_parts(mapping[key]))]
            if key := role if role in free else self.words.key_for(role, free):
                found[role] = key
        return found

    def member(self, member: Any, place: Place) -> None:
        source, keys = self.source, self.roles(member, ("id", "type", "storey"))
        written = (member[keys[role]] if role in keys else None for role in ("id", "storey"))
        label, storey = (str(text).strip() if isinstance(text, str | int | float) else "" for text in written)
        source.ids.append(label or f"#{len(source.ids) + 1}")
        source.types.append("")
        source.storeys.append(storey)
        if not isinstance(member, Mapping):
            return self.refuse(place, _SHAPE)
        if not label:
            self.refuse(
                place.named("id"), Text("the member has no id. Add one.", "l'élément n'a pas de repère. Ajoutez id.")
            )
        elif (first := self.seen.setdefault((label, storey), place)) is not place:
            message = Text(
                f"this id is also at {first}. Rename one, or use sections.",
                f"ce repère figure déjà à {first}. Renommez-le, ou utilisez sections.",
            )
            self.refuse(place_of(member, keys["id"]), message)
        if plan := self.plan(member, keys.get("type", "type"), place):
            source.types[-1] = plan.type
            self.sections(plan, member, place, self.fields(plan, member, (*keys.values(), "sections", "claims")))
        return None

    def plan(self, member: Mapping[str, Any], key: str, place: Place) -> Plan | None:
        entry = Entry(key, member[key], place_of(member, key)) if member.get(key) else self.shared.type
        try:
            if entry is None:
                raise Refusal(no_type(self.book))
            return self.book.plan(self.book.find_type(entry.written))
        except Refusal as refusal:
            self.refuse(entry.place if entry else place.named("type"), refusal.message)
            return None

    def sections(self, plan: Plan, member: Mapping[str, Any], place: Place, own: dict[str, Entry]) -> None:
        index = len(self.source.ids) - 1
        sections = member.get("sections")
        if sections is not None and not (isinstance(sections, list) and sections):
            self.refuse(
                place_of(member, "sections"), Text("expected a list of sections.", "attendu : une liste de sections.")
            )
            sections = None
        sound, names = index not in self.source.spoiled, set()
        parts: list[Any] = sections or [{}]
        for position, section in enumerate(parts):
            before = len(self.source.problems)
            spot = place_of(sections, position)._replace(file=place.file) if sections else place
            if not isinstance(section, Mapping):
                self.refuse(spot, _SHAPE)
                continue
            keys = self.roles(section, ("station", "id"))
            written = (section.get(key) for key in ("name", *keys.values()))
            name = next((str(text) for text in written if text not in (None, "")), "")
            name = name or (str(position + 1) if len(parts) > 1 else "")
            if name in names:
                self.refuse(
                    spot.named("name"),
                    Text(f"two sections are named '{name}'.", f"deux sections se nomment « {name} »."),
                )
            names.add(name)
            given = {**own, **self.fields(plan, section, ("name", *keys.values(), "claims"))}
            entries = {**self.shared.defaults(plan), **given}
            values = {
                key: self.value(plan, key, entry, key not in given)
                for key, entry in entries.items()
                if entry.written not in (None, "")
            }
            claims = {claim.name: claim for part in (member, section) for claim in self.claims(plan, part)}
            if sound and len(self.source.problems) == before:
                places = {
                    key: entry.place._replace(file=entry.place.file or place.file) for key, entry in entries.items()
                }
                self.rows.setdefault(plan.type, []).append(
                    Row(index, name, spot, values, places, list(claims.values()))
                )

    def fields(self, plan: Plan, mapping: Mapping[str, Any], reserved: tuple[str, ...]) -> dict[str, Entry]:
        for repeat in getattr(mapping, "repeats", []):
            self.refuse(repeat.place, repeat.message)
        found: dict[str, Entry] = {}
        for entry in entries_of(mapping):
            if entry.name in reserved:
                continue
            try:
                for name, part in self.named(plan, entry):
                    if name in found:
                        other = found[name].name
                        raise Refusal(
                            f"this is {name}, already given as '{other}'. Keep one.",
                            f"c'est {name}, déjà donné sous « {other} ». N'en gardez qu'un.",
                        )
                    found[name] = part
            except Refusal as refusal:
                self.refuse(entry.place, refusal.message)
        return found

    def named(self, plan: Plan, entry: Entry) -> list[tuple[str, Entry]]:
        """The input that a field gives, or the several of a size such as 25x35 cm."""
        if not self.words.is_size(entry.name) or inputs_named(plan, entry.name):
            found = self.words.spaced(plan, input_named(plan, entry.name), entry.written)
            return [(name, entry._replace(written=part)) for name, part in found.items()]
        parts = [entry._replace(written=part) for part in self.words.size(plan, entry.written)]
        return list(zip(self.words.size_inputs(plan), parts, strict=True))

    def value(self, plan: Plan, name: str, entry: Entry, shared: bool) -> Value | None:
        written = entry.written.tolist() if isinstance(entry.written, np.ndarray | np.generic) else entry.written
        key = (plan.type, name, repr(written))
        if key not in self.parsed:
            unit, place = self.shared.units(plan).get(name), entry.place
            try:
                place = unit.place if unit else place
                bare_unit = parse_unit(str(unit.written)) if unit else None
                place = entry.place
                self.parsed[key] = self.words.read(plan, plan.inputs[name], written, bare_unit)
            except Refusal as refusal:
                self.refuse(place, refusal.message, shared or place is not entry.place)
                return None
        return self.parsed[key]

    def claims(self, plan: Plan, mapping: Mapping[str, Any]) -> list[Claim]:
        claims = mapping.get("claims") or {}
        if not isinstance(claims, Mapping):
            message = Text("expected names with their answers.", "attendu : des noms et leurs réponses.")
            self.source.problems.append(Problem(place_of(mapping, "claims"), message, self.source.ids[-1], "warning"))
            return []
        entries = (entry for entry in entries_of(claims, self.source.file) if entry.written not in (None, ""))
        return [Claim(*entry, self.shared.claim_unit(plan, entry.name)) for entry in entries]

    def finish(self) -> None:
        source = self.source
        source.labels, source.ids = source.ids, qualified(list(source.ids), source.storeys)
        stray = self.shared.problems([self.book.plan(name) for name in dict.fromkeys(source.types) if name])
        source.problems += stray
        if stray or self.doubtful:
            source.spoiled.update(range(len(source.ids)))
        for name, rows in self.rows.items():
            source.batches.append(
                Batch(
                    Table.of(self.book.plan(name), [row.values for row in rows]),
                    member=np.array([row.member for row in rows]),
                    order=np.arange(len(rows)),
                    names=np.array([row.name for row in rows], dtype=object),
                    lines=np.array([row.place.line or 0 for row in rows]),
                    place=Place(source.file),
                    places={position: row.places for position, row in enumerate(rows)},
                    claims={position: row.claims for position, row in enumerate(rows) if row.claims},
                    along=np.array([station_of(row.name) for row in rows]),
                )
            )
