"""`bael template`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import refusals, tell
from checker.cli.options import Lang, Output, Rules
from checker.common.files import written_whole
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.members.templates import FORMATS, template_bytes
from checker.packs import load_rules


def command(
    types: Annotated[
        list[str] | None,
        typer.Argument(metavar="TYPE...", help="Member types, such as beam or poteau.", show_default=False),
    ] = None,
    output: Output = None,
    format: Annotated[str | None, typer.Option(metavar="|".join(FORMATS), help="YAML by default.")] = None,
    rules: Rules = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Make room for every input, not only the usual ones.")
    ] = False,
    key: Annotated[
        Path | None, typer.Option("--key", metavar="KEY", help="Write the students' answer sheet for this marking key.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    lang: Lang = "",
) -> None:
    """Write a workbook, a CSV or a YAML file to fill in, with one member of each type as an example."""
    with refusals(lang):
        name = format or (output.suffix[1:] if output and output.suffix else "yaml")
        if output and output.is_file() and output.stat().st_size and not force:
            message = Text(
                "the file exists, and may hold your work. Choose another name, or add --force.",
                "ce fichier existe, et contient peut-être votre travail. Changez de nom, ou ajoutez --force.",
            )
            raise CheckerError.at(Place(str(output)), message)
        if name.lower() == "xlsx" and not output and sys.stdout.isatty():
            raise CheckerError.at(
                Place("--format"), Text("a workbook needs -o FILE.", "un classeur demande -o FICHIER.")
            )
        if key:
            from checker.cli.commands.mark import write_answer_sheet

            write_answer_sheet(key, output, format, lang, rules)
            return
        book = load_rules(rules)
        if not types:
            known = ", ".join(book.types)
            raise CheckerError.at(Place(field="TYPE"), Text(f"name a type: {known}.", f"nommez un type : {known}."))
        content = template_bytes(book, types, name, lang, everything)
        if output:
            with written_whole(output) as stream:
                stream.write(content)
            tell(Text(f"Fill it in, then run: bael check {output}", f"Remplissez-le, puis : bael check {output}"), lang)
        else:
            sys.stdout.buffer.write(content)
