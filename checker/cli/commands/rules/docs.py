"""`bael rules docs`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import refusals, tell
from checker.cli.options import Lang
from checker.common.files import written_whole
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.packs import DEFAULT_RULES, load_rules


def command(
    packs: Annotated[list[str] | None, typer.Argument(metavar="[ID|DIR]...", help="Packs.", show_default=False)] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="FILE.html: the rule book. FILE.md: an index by article."),
    ] = None,
    lang: Lang = "",
) -> None:
    """Write the typeset, searchable rule book of packs, with all that they extend."""
    names, suffix = packs or list(DEFAULT_RULES), output.suffix.lower() if output else ""
    with refusals(lang):
        if suffix not in ("", ".html", ".htm", ".md"):
            message = Text("name a file that ends in .html or .md.", "nommez un fichier en .html ou en .md.")
            raise CheckerError.at(Place(str(output)), message)
        if output and suffix == ".md":
            from checker.reports.rulebook.markdown import index_page

            books = [load_rules(name) for name in names]
            ids = " ".join(book.packs[-1].id for book in books)
            page = index_page(books, lang, f"bael rules docs {ids} --lang {lang} -o {output.name}")
        else:
            from checker.reports.rulebook.html import rule_book

            page = rule_book(load_rules(names), lang)
        if output is None:
            sys.stdout.buffer.write(page.encode())
            return
        with written_whole(output) as stream:
            stream.write(page.encode())
    tell(f"→ {output}", lang)
