"""Read whatever a user hands over: paths, uploads, or members in Python."""

import hashlib
from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.documents import read_document
from checker.common.files import read_bytes
from checker.common.problems import CheckerError, PackError, Place
from checker.common.text import Text
from checker.members.model import Source
from checker.members.options import ReadOptions
from checker.members.records import read_records

_DOCUMENTS = (".yaml", ".yml", ".json")


class Upload(NamedTuple):
    """A file's content, for a file that is not on disk. The name says its format."""

    name: str
    content: bytes


def read_members(members: Any, options: ReadOptions) -> list[Source]:
    """One source for each file. A file that cannot be used gives a source with only problems."""
    if isinstance(members, str | PathLike | Upload):
        members = [members]
    if not isinstance(members, Mapping):
        if not isinstance(members, Iterable):
            raise TypeError(f"expected paths or members, not {type(members).__name__}")
        members = list(members)
        if members and all(isinstance(item, str | PathLike | Upload) for item in members):
            return [_read(item, options) for item in members]
    return [_read(members, options)]


def _read(item: Any, options: ReadOptions) -> Source:
    is_file = isinstance(item, str | PathLike | Upload)
    source = Source((item.name if isinstance(item, Upload) else str(item)) if is_file else "")
    try:
        if is_file:
            _read_file(item.content if isinstance(item, Upload) else read_bytes(Path(item)), source, options)
        else:
            read_records(item, source, options, Path())
    except PackError:
        raise
    except CheckerError as error:
        source.problems += error.problems
    return source


def _read_file(content: bytes, source: Source, options: ReadOptions) -> None:
    source.sha256 = hashlib.sha256(content).hexdigest()
    path = Path(source.file)
    if path.suffix.lower() not in _DOCUMENTS:
        known = ", ".join(_DOCUMENTS)
        raise CheckerError.at(
            Place(source.file),
            Text(f"unknown kind of file. Use {known}.", f"type de fichier inconnu. Formats : {known}."),
        )
    document, repeats = read_document(content, source.file)
    try:
        read_records(document, source, options, path.parent)
    finally:
        reported = {problem.place for problem in source.problems}
        source.problems += [repeat for repeat in repeats if repeat.place not in reported]
