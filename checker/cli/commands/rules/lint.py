"""`bael rules lint`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.console import refusals
from checker.cli.options import Lang
from checker.common.problems import PackError, Place
from checker.packs import Book
from checker.packs.load import Loader


def command(pack: Annotated[str, typer.Argument(metavar="DIR")], lang: Lang = "") -> None:
    """Report all that is wrong with a pack."""
    with refusals(lang):
        loader = Loader()
        loader.load(pack, Path(), Place())
        if problems := loader.problems + Book(list(loader.packs.values())).problems():
            raise PackError(problems)
