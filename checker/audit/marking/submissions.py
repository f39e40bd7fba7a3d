"""Read what students hand in: a file each, or a sheet with a row each."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path, PurePath
from typing import Any

from checker.audit.marking.key import Exercise, Key, Question
from checker.audit.marking.roster import File, Notes, identity, load, role_of
from checker.common.documents import listed, place_of, read_document
from checker.common.names import fold, nearest, suggestion
from checker.common.problems import CheckerError, Place, Problem, Refusal
from checker.common.text import Text, joined
from checker.members.model import Claim
from checker.members.read import Upload
from checker.members.sheets import SUFFIXES, Header, Sheet, read_sheets
from checker.units.table import parse_unit

_DOCUMENTS = (".yaml", ".yml", ".json")
_GROUPS = ("answers", "reponses", "claims", "choices", "choix", "data", "defaults", "donnees")
_FRAME = ("format", "title", "type", "rules", "units")
_CLAIM = re.compile(r"(?:claim|r[ée]ponse) ?: ?", re.IGNORECASE)
_LITTER = ("thumbs.db", "desktop.ini", "__macosx")


@dataclass
class Submission:
    """One student's answers. `ids` are the ways to tell who it is, the best first.

    `extras` answer no question. `shared` marks one row of a sheet that has several.
    """

    ids: list[str]
    name: str
    place: Place
    answers: dict[Question, list[Claim]] = field(default_factory=dict)
    extras: list[tuple[Exercise | None, Claim]] = field(default_factory=list)
    broken: list[Problem] = field(default_factory=list)
    shared: bool = False

    def take(self, key: Key, claim: Claim, within: Exercise | None = None) -> None:
        if claim.written in (None, "", []):
            return
        questions = key.asking(claim.name, within)
        if len(questions) == 1:
            self.answers.setdefault(questions[0], []).append(claim)
        else:
            self.extras.append((within, claim))


def files_in(given: File | Iterable[File], leave: Collection[Path] = ()) -> list[File]:
    """The files named, and those of the folders named, less hidden files and what is in `leave`."""
    left = {path.resolve() for path in leave}
    found: dict[object, File] = {}
    for item in [given] if isinstance(given, str | PathLike | Upload) else given:
        if isinstance(item, Upload) or not Path(item).is_dir():
            found.setdefault(item if isinstance(item, Upload) else Path(item).resolve(), item)
            continue
        for path in sorted(Path(item).rglob("*")):
            parts, real = path.relative_to(item).parts, path.resolve()
            litter = any(part.startswith((".", "~$")) or part.lower() in _LITTER for part in parts)
            if path.is_file() and not litter and left.isdisjoint((real, *real.parents)):
                found.setdefault(real, path)
    return list(found.values())


def read_submissions(key: Key, files: list[File], notes: Notes) -> Iterator[Submission]:
    """A file that names no student goes by its own name, or by its folder's where other folders have its like."""
    paths = [PurePath(file.name if isinstance(file, Upload) else file) for file in files]
    folders = Counter(stem for stem, _ in {(path.stem, path.parent) for path in paths})
    for file, path in zip(files, paths, strict=True):
        names = [path.stem, path.parent.name][:: -1 if folders[path.stem] > 1 and not key.students else 1]
        # Learning platforms name the folder or the file `Name_1234_assignsubmission_file`.
        ids = [*names, *(name.partition("_")[0] for name in names)]
        yield from _read(key, file, path, [word for word in ids if word], notes)


def _read(key: Key, file: File, path: PurePath, ids: list[str], notes: Notes) -> list[Submission]:
    """Never raises: a file that cannot be used is one broken submission."""
    try:
        name, content = load(file)
        if path.suffix.lower() in _DOCUMENTS:
            return _from_document(key, name, content, ids)
        if path.suffix.lower() in SUFFIXES:
            return _from_sheets(key, name, content, ids, notes)
        known = ", ".join((*_DOCUMENTS, *SUFFIXES))
        message = Text(f"unknown kind of file. Use {known}.", f"type de fichier inconnu. Formats : {known}.")
        raise CheckerError.at(Place(name), message)
    except CheckerError as error:
        return [Submission(ids, "", Place(str(path)), broken=error.problems)]


def _from_document(key: Key, name: str, content: bytes, ids: list[str]) -> list[Submission]:
    document, repeats = read_document(content, name)
    if repeats:
        raise CheckerError(repeats)
    if not isinstance(document, Mapping):
        message = Text(
            "not an answer sheet: expected 'student' and 'answers'.",
            "ce n'est pas une feuille de réponses : il faut « student » et « answers ».",
        )
        raise CheckerError.at(Place(name, 1), message)
    members = listed(document.get("members"))
    strangers = [member for member in members if isinstance(member, Mapping) and not key.exercise(member.get("id"))]
    # In a member file for one exercise, each member that is not named after it is a student.
    if len(key.exercises) == 1 and len(strangers) == len(members) > 1:
        return [_document(key, member, []) for member in members]
    submission = _document(key, document, ids)
    if key.students and len(strangers) == 1:
        submission.ids.append(str(strangers[0].get("id")))
    return [submission]


def _document(key: Key, document: Mapping[str, Any], ids: list[str]) -> Submission:
    who: dict[str, list[str]] = {"id": [], "name": [], "variant": [], "": []}
    for word, value in document.items():
        if isinstance(value, str) and value.strip() and not (word == "id" and key.exercise(value)):
            who[role_of(word)].append(value.strip())
    name = " ".join(who["name"])
    submission = Submission(who["id"][:1] or [*filter(None, [name]), *ids], name, place_of(document))
    _gather(key, submission, document, key.exercise(document.get("id")))
    return submission


def _gather(key: Key, submission: Submission, mapping: Mapping[str, Any], within: Exercise | None) -> None:
    for word, value in mapping.items():
        exercise = key.exercise(word)
        if isinstance(value, Mapping) and (exercise or fold(word) in _GROUPS):
            _gather(key, submission, value, exercise or within)
        elif word == "members" and isinstance(value, list) and all(isinstance(item, Mapping) for item in value):
            for member in value:
                _gather(key, submission, member, key.exercise(member.get("id")))
        elif not (role_of(word) or word in _FRAME):
            submission.take(key, Claim(word, value, place_of(mapping, word)), within)


def _asked(header: Header) -> str:
    return header.name[match.end() :] if (match := _CLAIM.match(header.name)) else header.name


def _from_sheets(key: Key, name: str, content: bytes, ids: list[str], notes: Notes) -> list[Submission]:
    def score(headers: list[Header]) -> float:
        asked = len({question for header in headers for question in key.asking(_asked(header))})
        roles = sum(bool(role_of(header.name)) for header in headers)
        return asked + roles if asked and (roles or asked > 1) else 0

    sheets = read_sheets(content, name, score)
    sheets = [sheet for sheet in sheets if any(role_of(header.name) for header in sheet.headers)] or sheets
    found = [submission for sheet in sheets for submission in _rows(key, sheet, notes)]
    if not found:
        example = key.questions[0].id
        message = Text(
            f"no answers: expected a column 'student', a column a question (such as '{example}') and a row each.",
            f"aucune réponse : il faut une colonne « étudiant », une par question (comme « {example} ») et une ligne "
            "par étudiant.",
        )
        raise CheckerError.at(Place(name), message)
    if len(found) == 1 and not found[0].ids:
        found[0].ids = ids
    return found


def _rows(key: Key, sheet: Sheet, notes: Notes) -> Iterator[Submission]:
    columns = []
    for column, header in enumerate(sheet.headers):
        if role_of(header.name) or header.name.startswith("#") or not sheet.columns[column].filled.any():
            continue
        name = _asked(header)
        if len(key.asking(name)) != 1 and not inputs_named(key, name, None):
            notes.add(sheet.place_of(None, column), not_asked(key, name, None), severity="warning")
            continue
        try:
            columns.append((column, name, parse_unit(header.unit) if header.unit else None))
        except Refusal as refusal:
            raise CheckerError.at(sheet.place_of(None, column), refusal.message) from None
    for row in range(len(sheet)):
        who = identity(sheet, row)
        submission = Submission(
            [who["id"]] if who["id"] else [], who["name"], sheet.place_of(row), shared=len(sheet) > 1
        )
        for column, name, unit in columns:
            submission.take(key, Claim(name, sheet.cell(row, column), sheet.place_of(row, column), unit, sheet.decimal))
        yield submission


def inputs_named(key: Key, written: str, within: Exercise | None) -> list[tuple[Exercise, str]]:
    """The inputs that a name may mean, where it is no question."""
    exercises, name = ([within], written) if within else key.scoped(written)
    found = [(exercise, exercise.plan.input_index.find(name)) for exercise in exercises]
    return [] if key.asking(written, within) else [(exercise, name) for exercise, name in found if name]


def not_asked(key: Key, written: str, within: Exercise | None) -> Text:
    if several := ", ".join(question.id for question in key.asking(written, within)):
        return Text(f"not marked: write one of {several}.", f"non corrigé : écrivez l'un de {several}.")
    close = nearest(written, [question.id for question in key.questions], 0.75)
    hint = suggestion(written, [close]) if close else ""
    return joined([Text("not a question, so not marked.", "ce n'est pas une question : non corrigé."), hint])
