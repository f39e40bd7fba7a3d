"""The class list, and the data that a key gives to all, to a variant or to one student."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

from checker.audit.marking.key import Data, Exercise, Key, Student
from checker.common.documents import place_of
from checker.common.files import read_bytes
from checker.common.names import fold, unknown
from checker.common.problems import CheckerError, Place, Problem, Refusal, Severity
from checker.common.text import Text
from checker.members.fields import Entry, entries_of, input_named
from checker.members.read import Upload
from checker.members.sheets import Header, Sheet, read_sheets
from checker.members.sheets.cells import text_of_cell
from checker.packs.values import read_value
from checker.units.quantities import DecimalMark
from checker.units.table import parse_unit

File = str | PathLike[str] | Upload

_ROLES = {
    "id": "student studentid etudiant etudiante eleve matricule numero no n° numeroetudiant n°etudiant identifiant id",
    "name": "name nom nomprenom nometprenom prenom firstname lastname surname fullname nomdefamille",
    "variant": "variant variante sujet",
}
_ROLE_OF = {word: role for role, words in _ROLES.items() for word in words.split()}


def role_of(name: str) -> str:
    """`id`, `name` or `variant`, for a column or a key that says who a student is; else empty."""
    return _ROLE_OF.get(fold(name), "")


def load(file: File) -> tuple[str, bytes]:
    return (file.name, file.content) if isinstance(file, Upload) else (str(file), read_bytes(Path(file)))


class Notes:
    """Gathers problems, so that one does not hide the next."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def add(self, place: Place, message: Text, student: str = "", severity: Severity = "error") -> None:
        self.problems.append(Problem(place, message, student, severity))

    @contextmanager
    def at(self, place: Place) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.add(place, refusal.message)
        except CheckerError as error:
            self.problems += error.problems

    def stop_on_errors(self) -> None:
        if errors := [problem for problem in self.problems if problem.severity == "error"]:
            raise CheckerError(errors)


def read_data(
    key: Key,
    entries: Iterable[Entry],
    notes: Notes,
    within: Exercise | None = None,
    units: Mapping[str, str] | None = None,
    decimal: DecimalMark = None,
) -> dict[str, Data]:
    """Values by exercise. `Nu` reaches every exercise that has such an input, and `P1.Nu` wins over it in one."""
    found: dict[str, Data] = {}
    scoped = [(([within], e.name) if within else key.scoped(e.name), e) for e in entries if e.written not in (None, "")]
    for (exercises, written), entry in sorted(scoped, key=lambda item: -len(item[0][0])):
        with notes.at(entry.place):
            reached = [exercise for exercise in exercises if exercise.plan.input_index.matches(written)]
            unit = parse_unit(units[entry.name]) if units and units.get(entry.name) else None
            for exercise in reached or exercises[:1]:
                plan = exercise.plan
                name = input_named(plan, written)
                if any(question.rule.name == name for question in exercise.questions):
                    if len(exercises) > 1 and len(reached) > 1:
                        continue
                    raise Refusal(
                        f"{name} is a question, so it cannot also be data. Remove one.",
                        f"{name} est une question : ce ne peut être aussi une donnée. Retirez l'une des deux.",
                    )
                value = read_value(plan.inputs[name], entry.written, plan.notation, unit, decimal)
                found.setdefault(exercise.id, {})[name] = value
    return found


def identity(sheet: Sheet, row: int) -> dict[str, str]:
    """A row's id, name and variant. The first column of ids counts; those of names are joined."""
    cells: dict[str, list[str]] = {role: [] for role in _ROLES}
    for column, header in enumerate(sheet.headers):
        if (role := role_of(header.name)) and (text := text_of_cell(sheet.cell(row, column))):
            cells[role].append(text)
    name = " ".join(cells["name"])
    return {"id": next(iter(cells["id"]), name), "name": name, "variant": next(iter(cells["variant"]), "")}


def read_students(key: Key, document: Any, file: File | None, folder: Path | None, notes: Notes) -> None:
    """Fill the key's class list, from a sheet or from the key's own list."""
    variants = {
        name: read_data(key, entries_of(data or {}), notes) for name, data in (document.get("variants") or {}).items()
    }
    written, place = document.get("students"), place_of(document, "students")
    seen: dict[str, Place] = {}

    def enrol(who: Mapping[str, Any], own: dict[str, Data], at: Place) -> None:
        student_id, variant = (str(who.get(role) or "").strip() for role in ("id", "variant"))
        if not student_id:
            return notes.add(at, Text("the student has no id.", "l'étudiant n'a pas d'identifiant."))
        if (first := seen.setdefault(student_id.casefold(), at)) is not at:
            notes.add(at, Text(f"this id is also at {first}.", f"cet identifiant figure déjà à {first}."), student_id)
        shared = next((data for name, data in variants.items() if fold(name) == fold(variant)), None)
        if variant and shared is None:
            notes.add(at, unknown(Text("unknown variant", "variante inconnue"), variant, variants), student_id)
        data = {e.id: (shared or {}).get(e.id, {}) | own.get(e.id, {}) for e in key.exercises}
        return key.students.append(Student(student_id, str(who.get("name") or ""), data, at))

    if file is None and isinstance(written, str):
        if folder is None:
            message = Text("send this class list with the key.", "joignez cette liste d'étudiants au corrigé.")
            return notes.add(place, message)
        file = folder / written
    if file is not None:
        with notes.at(place):
            for who, own, at in _sheet_students(key, file, notes):
                enrol(who, own, at)
    else:
        for position, item in enumerate(written or []):
            given: Any = item if isinstance(item, Mapping) else {"id": item}
            enrol(given, read_data(key, entries_of(given.get("data") or {}), notes), place_of(written, position))
    if variants and not key.students:
        message = Text(
            "variants need 'students', to say who has which.", "les variantes demandent « students » : qui a laquelle ?"
        )
        notes.add(place_of(document, "variants"), message)
    return None


def _sheet_students(key: Key, file: File, notes: Notes) -> Iterator[tuple[dict[str, str], dict[str, Data], Place]]:
    def score(headers: list[Header]) -> float:
        return sum(role_of(header.name) in ("id", "name") for header in headers)

    name, content = load(file)
    key.files.append(name)
    sheets = [sheet for sheet in read_sheets(content, name, score) if len(sheet)]
    if not sheets:
        message = Text(
            "no students: expected a column 'student' or 'name', and a row for each.",
            "aucun étudiant : il faut une colonne « étudiant » ou « nom », et une ligne par étudiant.",
        )
        raise CheckerError.at(Place(name), message)
    for sheet in sheets:
        columns = [column for column, header in enumerate(sheet.headers) if header.name and not role_of(header.name)]
        columns = [column for column in columns if not sheet.headers[column].name.startswith("#")]
        units = {header.name: header.unit for header in sheet.headers}
        for row in range(len(sheet)):
            entries = [Entry(sheet.headers[c].name, sheet.cell(row, c), sheet.place_of(row, c)) for c in columns]
            yield identity(sheet, row), read_data(key, entries, notes, None, units, sheet.decimal), sheet.place_of(row)
