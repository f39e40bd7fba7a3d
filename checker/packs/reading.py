"""From a pack's files to its validated documents."""

import hashlib
import re
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.documents import Map, place_of, read_document
from checker.common.problems import CheckerError, PackError, Place, Problem
from checker.common.progress import tracked
from checker.common.schemas import validate
from checker.common.text import Text
from checker.packs import budget, cache
from checker.packs.folders import MANIFEST, Folder
from checker.packs.sound import is_sealed

_READING = Text("Reading the rules", "Lecture des règles")
_MEMBER_FILE = Text(
    "this is a member file. Move it out of the pack, where every YAML file is read as rules.",
    "ceci est un fichier d'éléments. Sortez-le du recueil, dont tout fichier YAML est lu comme des règles.",
)


class Reading(NamedTuple):
    """The documents hold what is sound. `lost` are the words of the files that could not be kept whole."""

    documents: list[Map]
    problems: list[Problem]
    lost: set[str]


def read_pack(folder: Folder) -> Reading:
    key = f"documents {folder.path} {folder.sha256}"
    if (documents := cache.recall(key)) is not None:
        return Reading(documents, [], set())
    reading = Reading([], [], set())
    # While a pack is being written, only the files that changed are validated again.
    were_valid, valid = cache.recall(f"valid {folder.path}") or set(), set()
    room, sealed = budget.PACK_VALUES, is_sealed(folder.sha256)
    for file, content in tracked(folder.files.items(), _READING):
        document = _parsed(file, content, reading)
        room -= 0 if sealed else budget.count_values(document, room)
        if room < 0:
            most = budget.PACK_VALUES
            message = Text(f"a pack holds at most {most} values.", f"un recueil contient au plus {most} valeurs.")
            raise PackError.at(Place(str(file), 1), message)
        schema = "pack" if file == folder.path / MANIFEST else "rule-file"
        mark = hashlib.sha256(bytes(file) + b"\0" + content).digest()
        if document is None:
            document = Map(str(file))
        elif sealed or mark in were_valid or not (refused := validate(document, schema, str(file))):
            valid.add(mark)
        else:
            reading.problems.extend(refused)
            document = _salvaged(document, schema, file, reading)
        reading.documents.append(document)
    cache.store(f"valid {folder.path}", valid)
    if not reading.problems:
        cache.store(key, reading.documents)
    return reading


def _parsed(file: Path, content: bytes, reading: Reading) -> Any:
    """None for a file that cannot be read as rules at all."""
    try:
        document, problems = read_document(content, str(file))
    except CheckerError as error:
        reading.problems.extend(error.problems)
        reading.lost.update(word.decode() for word in re.findall(rb"(?<![\w.-])([\w.-]{1,80}) ?:", content))
        reading.lost.update(word.decode() for word in re.findall(rb"(?m)^for: *(\w+)", content))
        return None
    if isinstance(document, Map) and "members" in document:
        reading.problems.append(Problem(place_of(document, "members"), _MEMBER_FILE))
        return None
    reading.problems.extend(problems)
    return Map(str(file), 1) if document is None else document


def _salvaged(document: Any, schema: str, file: Path, reading: Reading) -> Map:
    from checker.packs.salvage import salvage

    def names(written: Any) -> set[str]:
        parts = written.values() if isinstance(written, dict) else ()
        return {name for part in parts if isinstance(part, dict) for name in part}

    before = names(document)
    sound = salvage(document, schema, str(file))
    reading.lost.update(before - names(sound))
    return sound
