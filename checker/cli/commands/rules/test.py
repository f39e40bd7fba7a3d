"""`bael rules test`."""

import math
from collections.abc import Callable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Annotated

import typer

from checker.audit.examples import examples_of, run_examples
from checker.audit.mutation import Mutation, mutate
from checker.cli.commands.rules.shared import Packs, named_or_shipped, nearby, say
from checker.cli.console import refusals
from checker.cli.options import Lang, Verbose, patterns
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.packs import Book, Pack, load_rules
from checker.reports.rulebook.text import working_lines
from checker.reports.wording import figure

_MOST_WORKED = 5


def command(
    packs: Packs = None,
    files: Annotated[
        list[str] | None,
        typer.Option("--file", metavar="PATH", help="Only this file or folder of the pack. Repeatable."),
    ] = None,
    mutating: Annotated[
        bool, typer.Option("--mutate", help="Change each constant and comparison, and list what no example notices.")
    ] = False,
    at_least: Annotated[
        float, typer.Option(metavar="PERCENT", min=0, max=100, help="With --mutate, exit 1 below this share.")
    ] = 0,
    lang: Lang = "",
    verbose: Verbose = False,
) -> None:
    """Run the examples of packs. Exit 0: all agree; 1: one differs; 2: a pack cannot be used."""
    with refusals(lang):
        books = [load_rules(name) for name in named_or_shipped(packs)]
        chosen = [(book, _files(book.packs[-1], patterns(files))) for book in books]
        if not any(names for _, names in chosen):
            raise CheckerError.at(Place("--file"), Text("no such file in the pack.", "aucun fichier de ce nom."))
    failed, whole = False, Mutation()
    for book, names in chosen:
        if names:
            failed |= not _run(book, names.__contains__, lang, verbose)
        if names and mutating:
            found = mutate(book, book.packs[-1], names.__contains__)
            for change in found.survivors:
                lead = Text("not noticed", "non détecté").say(lang)
                say(f"{nearby(change.place)}: {change.place.field}: {lead}: {change.context}", lang)
            _score(book.packs[-1].id, found, lang)
            whole = Mutation(whole.noticed | found.noticed, whole.survivors + found.survivors)
    if mutating and len(books) > 1:
        _score(Text("in all", "au total").say(lang), whole, lang)
    raise typer.Exit(1 if failed or whole.percent < at_least else 0)


def _files(pack: Pack, wanted: list[str]) -> set[str]:
    """A path is relative to the pack or to the current folder, and may hold wildcards."""

    def selected(file: Path, written: str) -> bool:
        inside, pattern = file.relative_to(pack.folder).as_posix(), Path(written).as_posix()
        named = fnmatchcase(inside, pattern) or fnmatchcase(inside, pattern + "/*")
        return named or file.resolve().is_relative_to(Path(written).resolve())

    names = {document.file for document in pack.documents}
    return {name for name in names if not wanted or any(selected(Path(name), written) for written in wanted)}


def _run(book: Book, wanted: Callable[[str], bool], lang: str, verbose: bool) -> bool:
    pack = book.packs[-1]
    results = run_examples(book, [example for example in examples_of(book, pack) if wanted(example.place.file)])
    failed = [result for result in results if result.differences]
    for position, result in enumerate(failed):
        for name, message in result.differences:
            say(f"{nearby(result.example.place)}: {name}: {message.say(lang)}", lang)
        for line in working_lines(result, lang) if verbose or position < _MOST_WORKED else ():
            say(f"    {line}", lang)
    if len(failed) > _MOST_WORKED and not verbose:
        say(Text("-v shows the working of them all.", "-v détaille le calcul de chacun."), lang)
    summary = Text("{pack}: {a} passed, {b} failed", "{pack} : exemples conformes : {a}, en écart : {b}")
    say(summary.fill(pack=pack.id, a=len(results) - len(failed), b=len(failed)), lang)
    return not failed


def _score(name: str, found: Mutation, lang: str) -> None:
    text = Text("{name}: {a} of {b} changes noticed ({p} %)", "{name} : {a} modifications détectées sur {b} ({p} %)")
    percent = figure(math.floor(found.percent * 10) / 10, lang)
    say(text.fill(name=name, a=len(found.noticed), b=found.total, p=percent), lang)
