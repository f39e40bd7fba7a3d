"""`bael rules list` and `bael rules show`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.commands.rules.shared import nearby, say
from checker.cli.console import refusals, tell
from checker.cli.options import Lang
from checker.common.names import NameIndex, unknown
from checker.common.problems import CheckerError, Place, Refusal
from checker.common.text import Text
from checker.packs import Book, load_rules
from checker.packs.catalogue import KINDS, Entry, catalogue
from checker.packs.folders import MANIFEST, shipped
from checker.packs.model import Plan, Rule
from checker.reports.rulebook.sheets import Sheets
from checker.reports.rulebook.text import listing, sheet_lines, type_lines
from checker.reports.rulebook.wording import WORDS

Rules = Annotated[
    list[str] | None, typer.Option("--rules", metavar="ID|DIR", help="A pack, in place of the default. Repeatable.")
]
Type = Annotated[str, typer.Option("--type", metavar="TYPE", show_default=False, help="Only this member type.")]


def _types(book: Book, written: str) -> list[str] | None:
    try:
        return [book.find_type(written)] if written else None
    except Refusal as refusal:
        raise CheckerError.at(Place("--type"), refusal.message) from None


def list_rules(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORD]...", help="Words that a rule must hold, or a pack.", show_default=False),
    ] = None,
    rules: Rules = None,
    type_name: Type = "",
    article: Annotated[
        str, typer.Option("--article", metavar="ARTICLE", show_default=False, help="Only this article and its parts.")
    ] = "",
    kind: Annotated[str, typer.Option("--kind", metavar="KIND", help=f"{', '.join(KINDS)} or all.")] = "check",
    lang: Lang = "",
) -> None:
    """List rules by article: id, article, sourcing, title and member types."""
    packs = [word for word in words or [] if word in shipped() or _is_pack(word)]
    wanted = [part for word in words or [] if word not in packs for part in word.split()]
    with refusals(lang):
        if kind not in (*KINDS, "all"):
            raise CheckerError.at(Place("--kind"), unknown(Text("unknown kind", "nature inconnue"), kind, KINDS))
        book = load_rules([*(rules or []), *packs])
        entries = catalogue(book, _types(book, type_name))
    found = [e for e in entries if kind in ("all", e.kind) and e.mentions(wanted) and (not article or e.under(article))]
    for line in listing(found, lang, full_names=bool(type_name)):
        say(line, lang)
    if not found:
        hint = Text(" Try --kind all.", " Essayez --kind all.").say(lang) if kind == "check" else ""
        tell(WORDS["nothing"].say(lang) + hint, lang)


def _is_pack(word: str) -> bool:
    try:
        return Path(word, MANIFEST).is_file()
    except OSError:
        return False


def show(
    name: Annotated[str, typer.Argument(metavar="ID", help="A check, a quantity, an input or a member type.")],
    rules: Rules = None,
    type_name: Type = "",
    lang: Lang = "",
) -> None:
    """Show a rule: its formula, units, inputs, examples and where it is defined."""
    with refusals(lang):
        book, entries = _find(name, rules, type_name)
    sheets = Sheets(book, lang)
    blocks = [sheet_lines(sheets.of(entry), lang, nearby) for entry in entries]
    if not entries or name in book.types:
        blocks.insert(0, type_lines(book.plan(book.find_type(name)), lang))
    for position, block in enumerate(blocks):
        for line in [*[""][:position], *block]:
            say(line, lang)


def _find(name: str, rules: list[str] | None, type_name: str) -> tuple[Book, list[Entry]]:
    """Without --rules, the default pack is searched, then the other shipped ones. A type has no entry."""
    known: list[str] = []
    for packs in [rules] if rules else [None, list(shipped())]:
        book = load_rules(packs)
        if packs is None and type_name and not book.type_index.find(type_name):
            continue
        entries = catalogue(book, _types(book, type_name))
        index = NameIndex((full, _aliases(entry)) for entry in entries for full in entry.names)
        if (matches := set(index.matches(name))) or book.type_index.find(name):
            exact = name in index.names or not book.type_index.find(name)
            return book, [entry for entry in entries if exact and matches.intersection(entry.names)]
        for plan in book.plans():
            _refuse_disabled(name, plan)
            node = plan.nodes.get(name)
            if node and node.same_as and plan.type in (_types(book, type_name) or [plan.type]):
                return _find(node.same_as, rules, plan.type)
        known += [*index.names, *book.types]
    raise CheckerError.at(Place(), unknown(Text("unknown rule", "règle inconnue"), name, known))


def _aliases(entry: Entry) -> tuple[str, ...]:
    return entry.rule.aliases if isinstance(entry.rule, Rule) else ()


def _refuse_disabled(name: str, plan: Plan) -> None:
    for switch in plan.disabled:
        if switch.id == name:
            message = Text("switched off by {pack}: {why}", "désactivée par {pack} : {why}")
            raise CheckerError.at(Place(field=name), message.fill(pack=switch.pack, why=switch.reason))
