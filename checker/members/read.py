"""Read whatever a user hands over: paths, folders, uploads, DataFrames, or members in Python."""

import hashlib
import re
from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from checker.common import limits
from checker.common.documents import read_document
from checker.common.files import read_bytes, too_large, unreadable
from checker.common.problems import CheckerError, PackError, Place, Problem
from checker.common.progress import step, tracked
from checker.common.text import Text
from checker.members.model import Source
from checker.members.options import ReadOptions
from checker.members.records import read_records
from checker.members.sheets import SUFFIXES, Grid, open_grids
from checker.members.sheets.frames import frame_grid, is_frame

_READING = Text("Reading the files", "Lecture des fichiers")
_DOCUMENTS = (".yaml", ".yml", ".json")
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xb0-\xb3]")
_MIXED = Text(
    "this line is not in UTF-8, though others are, so accents may be garbled. Retype it and save as UTF-8.",
    "cette ligne n'est pas en UTF-8, à la différence d'autres : des accents peuvent être altérés. "
    "Ressaisissez-la, et enregistrez en UTF-8.",
)


class Upload(NamedTuple):
    """A file's content, for a file that is not on disk. The name says its format."""

    name: str
    content: bytes


def read_members(members: Any, options: ReadOptions) -> list[Source]:
    """One source for each file, exports included. A file that cannot be used gives a source with only problems."""
    sources = []
    for item in tracked(_items(members), _READING):
        if isinstance(item, str | PathLike) and Path(item).is_dir():
            sources += _read_folder(Path(item), options)
        else:
            sources.append(_read(item, options))
    if options.forces is None and not any(options.combinations.values()):
        return sources
    from checker.members.forces.join import join_forces

    exports = []
    for item in _items(options.forces) if options.forces is not None else []:
        grids: list[Grid] = []
        exports.append((_guarded(item, lambda source, i=item, g=grids: g.extend(_grids(i, source))), grids))  # type: ignore[misc]
    with step(Text("Joining the forces", "Affectation des efforts")):
        join_forces(sources, exports, options)
    return [*sources, *(source for source, _ in exports)]


def _is_whole(item: Any) -> bool:
    return isinstance(item, str | PathLike | Upload) or is_frame(item)


def _items(given: Any) -> list[Any]:
    if _is_whole(given) or isinstance(given, Mapping):
        return [given]
    if not isinstance(given, Iterable):
        raise TypeError(f"expected paths or members, not {type(given).__name__}")
    items = list(given)
    return items if items and all(map(_is_whole, items)) else [items]


def _read_folder(folder: Path, options: ReadOptions) -> list[Source]:
    """Its own files, in order of name. Lock files are left out, and so are the folders below it."""
    try:
        entries = sorted(path for path in folder.iterdir() if not path.name.startswith((".", "~$")))
    except OSError as error:
        message = unreadable(error)
        return [Source(str(folder), problems=[Problem(Place(str(folder)), message)])]
    files = [path for path in entries if path.suffix.lower() in {*_DOCUMENTS, *SUFFIXES} - {".txt"} and path.is_file()]
    if not 0 < len(files) <= limits.FOLDER_FILES:
        most = limits.FOLDER_FILES
        message = Text(
            f"a folder must hold from 1 to {most} member files, and this one has {len(files)}.",
            f"un dossier doit contenir de 1 à {most} fichiers d'éléments ; celui-ci en a {len(files)}.",
        )
        return [Source(str(folder), problems=[Problem(Place(str(folder)), message)])]
    sources = [_read(path, options) for path in tracked(files, _READING)]
    if below := ", ".join(path.name for path in entries if path.is_dir()):
        message = Text(f"the folders below it are not read: {below}.", f"ses sous-dossiers ne sont pas lus : {below}.")
        sources[0].problems.append(Problem(Place(str(folder)), message, severity="warning"))
    return sources


def _guarded(item: Any, fill: Callable[[Source], None]) -> Source:
    name = item.name if isinstance(item, Upload) else str(item) if isinstance(item, str | PathLike) else ""
    source = Source("DataFrame" if is_frame(item) else name)
    try:
        with step(_READING):
            fill(source)
    except PackError:
        raise
    except CheckerError as error:
        source.problems += error.problems
    return source


def _read(item: Any, options: ReadOptions) -> Source:
    def fill(source: Source) -> None:
        if not _is_whole(item):
            read_records(item, source, options, Path())
        elif Path(source.file).suffix.lower() in _DOCUMENTS:
            _read_document(_content(item, source), source, options)
        else:
            from checker.members.tables.reader import read_tables

            read_tables(_grids(item, source), source, options)

    return _guarded(item, fill)


def _content(item: Any, source: Source) -> bytes:
    content = item.content if isinstance(item, Upload) else read_bytes(Path(item))
    if len(content) > limits.FILE_BYTES:
        raise too_large(source.file, limits.FILE_BYTES)
    source.sha256 = hashlib.sha256(content).hexdigest()
    if line := _stray_line(content):
        source.problems.append(Problem(Place(source.file, line), _MIXED, severity="warning"))
    return content


def _stray_line(content: bytes) -> int | None:
    """The first line that is not UTF-8, in a text that has UTF-8 letters. Workbooks and UTF-16 have zero bytes."""
    try:
        if not content.isascii() and b"\0" not in content:
            content.decode()
    except UnicodeDecodeError as error:
        return content.count(b"\n", 0, error.start) + 1 if _UTF8_LETTER.search(content) else None
    return None


def _grids(item: Any, source: Source) -> list[Grid]:
    if is_frame(item):
        return [frame_grid(item)]
    if not _is_whole(item):
        raise TypeError(f"expected a path, an Upload or a DataFrame, not {type(item).__name__}")
    content = _content(item, source)
    if Path(source.file).suffix.lower() not in SUFFIXES:
        known = ", ".join((*_DOCUMENTS, *SUFFIXES))
        message = Text(f"unknown kind of file. Use {known}.", f"type de fichier inconnu. Formats : {known}.")
        raise CheckerError.at(Place(source.file), message)
    return open_grids(content, source.file)


def _read_document(content: bytes, source: Source, options: ReadOptions) -> None:
    document, repeats = read_document(content, source.file)
    try:
        read_records(document, source, options, Path(source.file).parent)
    finally:
        reported = {problem.place for problem in source.problems}
        source.problems += [repeat for repeat in repeats if repeat.place not in reported]
