"""What the commands of `bael rules` have in common."""

from pathlib import Path
from typing import Annotated

import typer

from checker.common.problems import Place
from checker.common.text import Text
from checker.packs.folders import shipped
from checker.reports.wording import printable

Packs = Annotated[
    list[str] | None,
    typer.Argument(metavar="[ID|DIR]...", help="Packs; by default all the shipped ones.", show_default=False),
]


def named_or_shipped(packs: list[str] | None) -> list[str]:
    return packs or list(shipped())


def say(text: Text | str, lang: str) -> None:
    print(printable(Text.of(text).say(lang)))


def nearby(place: Place) -> Place:
    """With a path from the current folder, where the file is below it."""
    path = Path(place.file)
    below = path.is_absolute() and path.is_relative_to(Path.cwd())
    return place._replace(file=str(path.relative_to(Path.cwd()))) if below else place
