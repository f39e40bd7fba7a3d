"""Member files to fill in, written from the packs."""

from collections.abc import Sequence

from checker.common.names import unknown
from checker.common.problems import CheckerError, Place, Refusal
from checker.common.text import Text
from checker.members.templates.examples import example_of, form_of
from checker.members.templates.texts import csv_template, yaml_template
from checker.members.templates.workbook import workbook_template
from checker.packs.book import Book

__all__ = ["FORMATS", "example_of", "template_bytes"]

FORMATS = {"xlsx": workbook_template, "csv": csv_template, "yaml": yaml_template}


def template_bytes(book: Book, types: Sequence[str], format: str, lang: str, everything: bool = False) -> bytes:
    """A file with one filled member of each type. With `everything`, it has room for all the inputs."""
    name = format.lower().replace("yml", "yaml")
    if name not in FORMATS:
        raise CheckerError.at(Place("--format"), unknown(Text("unknown format", "format inconnu"), format, FORMATS))
    try:
        chosen = dict.fromkeys(book.find_type(written) for written in types)
    except Refusal as refusal:
        raise CheckerError.at(Place(field="type"), refusal.message) from None
    return FORMATS[name](book, [form_of(book, book.plan(kind), lang, everything) for kind in chosen], lang)
