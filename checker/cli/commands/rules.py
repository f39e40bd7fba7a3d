"""`bael rules`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.audit.examples import examples_of, run_examples
from checker.cli.console import refusals
from checker.cli.options import Lang
from checker.common.problems import PackError, Place
from checker.packs import Book, load_rules
from checker.packs.load import Loader

command = typer.Typer(help="Read, lint and test packs of rules.", no_args_is_help=True)


@command.command()
def lint(pack: Annotated[str, typer.Argument(metavar="DIR")], lang: Lang = "") -> None:
    """Report all that is wrong with a pack."""
    with refusals(lang):
        loader = Loader()
        loader.load(pack, Path(), Place())
        if problems := loader.problems + Book(list(loader.packs.values())).problems():
            raise PackError(problems)


@command.command()
def test(pack: Annotated[str, typer.Argument(metavar="DIR")], lang: Lang = "") -> None:
    """Run a pack's examples."""
    with refusals(lang):
        book = load_rules(pack)
    results = run_examples(book, examples_of(book, book.packs[-1]))
    failed = [result for result in results if result.differences]
    for result in failed:
        for name, message in result.differences:
            print(f"{result.example.place}: {name}: {message.say(lang)}")
    print(f"{len(results) - len(failed)} passed, {len(failed)} failed")
    raise typer.Exit(1 if failed else 0)
