"""Options that several commands take."""

from pathlib import Path
from typing import Annotated

import typer

from checker.common.problems import CheckerError, Place
from checker.common.text import LANGUAGES, Text, default_language


def _language(written: str) -> str:
    if written and written.lower() not in LANGUAGES:
        raise typer.BadParameter("use fr or en.")
    return written.lower() or default_language()


Lang = Annotated[
    str,
    typer.Option(
        "--lang", metavar="fr|en", callback=_language, show_default=False, help="French by default, or BAEL_LANG."
    ),
]
Rules = Annotated[
    list[str] | None,
    typer.Option("--rules", metavar="ID|DIR", help="A pack, in place of those that the file names. Repeatable."),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="A value for the members that leave this field out. Repeatable."),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--unit", metavar="NAME=UNIT", help="The unit of a field's bare numbers. Repeatable."),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here. The name implies the format.")
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="Show everything.")]


def pairs(written: list[str] | None, flag: str) -> dict[str, str]:
    """The NAME=VALUE options of one flag."""
    found: dict[str, str] = {}
    for item in written or []:
        name, _, value = (part.strip() for part in item.partition("="))
        if not (name and value):
            raise CheckerError.at(Place(flag, field=item), Text("write it as NAME=VALUE.", "écrivez NOM=VALEUR."))
        if found.setdefault(name, value) != value:
            raise CheckerError.at(
                Place(flag, field=name), Text("given twice. Keep one.", "donné deux fois. N'en gardez qu'un.")
            )
    return found


def patterns(written: list[str] | None) -> list[str]:
    """Repeated options, each of which may hold several values between commas."""
    return [part.strip() for item in written or [] for part in item.split(",") if part.strip()]
