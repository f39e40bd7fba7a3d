"""An index of packs: every rule by article, with its sourcing, and what the packs leave out."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from checker.common.text import Text
from checker.packs.book import Book
from checker.packs.catalogue import Entry, catalogue
from checker.reports.rulebook.text import heading
from checker.reports.rulebook.wording import KIND_WORDS, SOURCING_WORDS, WORDS

_TITLE = Text("Rules by article", "Règles par article")
_INTRODUCTION = Text(
    "Every check, and every other rule that cites an article or a source. `bael rules show NAME` gives the formula of"
    " a rule. This page is written by `{command}`.",
    "Toutes les vérifications, et les autres règles qui citent un article ou une source. `bael rules show NOM` donne"
    " la formule d'une règle. Cette page est écrite par `{command}`.",
)
_HEADS = (WORDS["article"], Text("Rule", "Règle"), Text("Kind", "Nature"), Text("Title", "Intitulé"))


def _escaped(text: str) -> str:
    return re.sub(r"([\\|*`<>\[\]])", r"\\\1", " ".join(text.split()))


def _table(heads: Sequence[str], rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for cells in (heads, ["---"] * len(heads), *rows):
        yield f"| {' | '.join(cells)} |"
    yield ""


def index_page(books: Sequence[Book], lang: str, command: str) -> str:
    """A section for the last pack of each book, with the rules that this pack itself writes."""
    lines = [f"# {_TITLE.say(lang)}", "", _INTRODUCTION.fill(command=command).say(lang), ""]
    grades = [(grade, words.say(lang)) for grade, words in SOURCING_WORDS.items()]
    lines += _table([WORDS["sourcing"].say(lang), Text("Meaning", "Sens").say(lang)], grades)
    for book in books:
        lines += _section(book, lang)
    return "\n".join(lines)


def _section(book: Book, lang: str) -> Iterator[str]:
    pack = book.packs[-1]
    manifest = pack.documents[0]
    yield from (f"## {_escaped(pack.title.say(lang))} (`{pack.id}`)", "")
    if description := Text.of(manifest.get("description")):
        yield from (_escaped(description.say(lang)), "")
    if gaps := manifest.get("not_covered"):
        yield from (f"### {WORDS['not_covered'].say(lang)}", "")
        yield from (*(f"- {_escaped(Text.of(gap).say(lang))}" for gap in gaps), "", f"### {_TITLE.say(lang)}", "")
    own = [entry for entry in catalogue(book) if entry.pack == pack.id]
    rows = _rows([entry for entry in own if entry.kind == "check" or entry.article or entry.sourcing], lang)
    checks = Counter(row[4] or "—" for row in rows if row[2] == KIND_WORDS["check"].say(lang))
    if checks:
        counts = "; ".join(f"{grade}: {count}" for grade, count in checks.most_common())
        text = Text("Checks: {n}. By sourcing, {c}.", "Vérifications : {n}. Par source, {c}.")
        yield from (text.fill(n=checks.total(), c=counts).say(lang), "")
    yield from _table([head.say(lang) for head in (*_HEADS, WORDS["sourcing"], WORDS["types"])], rows)


def _rows(entries: list[Entry], lang: str) -> list[tuple[str, ...]]:
    rows: dict[tuple[str, ...], set[str]] = {}
    for entry in entries:
        kind, title = KIND_WORDS[entry.kind].say(lang), _escaped(heading(entry, lang))
        row = (_escaped(entry.article), f"`{entry.name}`", kind, title, entry.sourcing)
        rows.setdefault(row, set()).update(entry.types)
    return [(*row, ", ".join(sorted(types))) for row, types in rows.items()]
