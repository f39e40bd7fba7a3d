"""Read what the page sends: into memory, and no more than the cap."""

import re
from collections.abc import AsyncGenerator, Iterable
from dataclasses import dataclass, field

from python_multipart.exceptions import FormParserError
from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import Request

from checker.common import limits
from checker.common.names import unknown
from checker.common.problems import CheckerError, Place
from checker.common.text import LANGUAGES, Text
from checker.members.read import Upload
from checker.reports.wording import printable

UPLOAD_BYTES = 50_000_000
TOO_LARGE = Text(
    "The page takes at most {size} MB at a time. Use the bael command for more.",
    "La page accepte au plus {size} Mo à la fois. Au-delà, utilisez la commande bael.",
).fill(size=UPLOAD_BYTES // 1_000_000)
_MALFORMED = Text(
    "The request cannot be read, or has more than {n} files.", "La requête est illisible, ou dépasse {n} fichiers."
).fill(n=limits.FOLDER_FILES)


class TooLarge(CheckerError):
    """The request passes the cap."""


@dataclass
class Post:
    """A request's fields, from its address and its body, and its files by field."""

    lang: str
    fields: dict[str, str]
    files: dict[str, list[Upload]] = field(default_factory=dict)

    def text(self, name: str) -> str:
        return self.fields.get(name, "").strip()

    def one_of(self, name: str, known: Iterable[str]) -> str:
        """A field that must be one of some names. This is the only way in which a request selects anything."""
        known = list(known)
        if self.text(name) not in known:
            message = unknown(Text("unknown value", "valeur inconnue"), self.text(name), filter(None, known))
            raise CheckerError.at(Place(field=name), message)
        return self.text(name)

    def uploads(self, name: str, if_none: Text | None = None) -> list[Upload]:
        if if_none and not self.files.get(name):
            raise CheckerError.at(Place(), if_none)
        return self.files.get(name, [])


class _MemoryParser(MultiPartParser):
    # Starlette moves a file to disk above this size, which has had both names.
    spool_max_size = max_file_size = 2 * UPLOAD_BYTES


def language_of(request: Request, default: str) -> str:
    wanted = request.query_params.get("lang", "")
    return wanted if wanted in LANGUAGES else default


async def _capped(request: Request) -> AsyncGenerator[bytes, None]:
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > UPLOAD_BYTES:
        raise TooLarge.at(Place(), TOO_LARGE)
    size = 0
    async for chunk in request.stream():
        size += len(chunk)
        if size > UPLOAD_BYTES:
            raise TooLarge.at(Place(), TOO_LARGE)
        yield chunk


async def read_post(request: Request, lang: str) -> Post:
    post = Post(lang, dict(request.query_params))
    if request.method != "POST":
        return post
    parser = _MemoryParser(
        request.headers, _capped(request), max_files=limits.FOLDER_FILES, max_fields=limits.NAMES_PER_TYPE
    )
    try:
        form = await parser.parse()
    except (MultiPartException, FormParserError, LookupError):
        raise CheckerError.at(Place(), _MALFORMED) from None
    for name, value in form.multi_items():
        if isinstance(value, UploadFile):
            label = printable(re.split(r"[/\\]", value.filename or "")[-1])[-200:]
            post.files.setdefault(name, []).append(Upload(label, await value.read()))
        else:
            post.fields[name] = value
    await form.close()
    return post
