"""Reading and writing files without surprises."""

import codecs
import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from checker.common import limits
from checker.common.problems import CheckerError, Place
from checker.common.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_IN_FRENCH: dict[int | None, str] = {
    errno.ENOENT: "fichier ou dossier introuvable",
    errno.EACCES: "accès refusé",
    errno.EPERM: "accès refusé",
    errno.ENOSPC: "disque plein",
    errno.EISDIR: "c'est un dossier",
    errno.ENOTDIR: "le chemin passe par un fichier",
    errno.EROFS: "disque en lecture seule",
}


def reason_of(error: OSError) -> Text:
    """The system's own words, with the usual ones put in French."""
    return Text(str(error.strerror), _IN_FRENCH.get(error.errno, str(error.strerror)))


def unreadable(error: OSError) -> Text:
    return Text("cannot be read: {r}.", "lecture impossible : {r}.").fill(r=reason_of(error))


def too_large(name: str, limit: int) -> CheckerError:
    size = limit // 1_000_000
    message = Text(f"the file is larger than {size} MB. Split it.", f"le fichier dépasse {size} Mo. Scindez-le.")
    return CheckerError.at(Place(name), message)


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    try:
        if path.stat().st_size > limit:
            raise too_large(str(path), limit)
        with path.open("rb") as stream:
            # A pipe or a device has no size to go by.
            content = stream.read() if path.is_file() else stream.read(limit + 1)
    except FileNotFoundError:
        raise CheckerError.at(Place(str(path)), Text("no such file.", "fichier introuvable.")) from None
    except OSError as error:
        message = unreadable(error)
        raise CheckerError.at(Place(str(path)), message) from None
    if len(content) > limit:
        raise too_large(str(path), limit)
    return content


def decode(content: bytes, name: str) -> str:
    """Text as editors save it: by its byte-order mark, else UTF-16, UTF-8 or Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    head = content[:200]
    if not encodings and head.count(0) > len(head) // 4:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            return content.decode(encoding).lstrip("\ufeff")
        except UnicodeDecodeError:
            continue
    message = Text("not a text in a known encoding. Save it as UTF-8.", "encodage inconnu. Enregistrez en UTF-8.")
    raise CheckerError.at(Place(name), message)


@contextmanager
def written_whole(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces `path` only once it is complete."""
    special = path.exists() and not path.is_file() and not path.is_dir()
    target = path if special else path.resolve()
    draft = target if special else target.with_name(f".{target.name}.{os.getpid()}.tmp")
    try:
        try:
            with draft.open("wb") as stream:
                yield stream
            if not special:
                draft.replace(target)
        finally:
            if not special:
                draft.unlink(missing_ok=True)
    except OSError as error:
        message = Text(
            f"cannot be written: {error.strerror}. Check its folder, and close it if it is open.",
            f"écriture impossible : {reason_of(error).fr}. Vérifiez son dossier, et fermez-le s'il est ouvert.",
        )
        raise CheckerError.at(Place(str(path)), message) from None
