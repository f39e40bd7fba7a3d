"""Standard error, progress, and consoles that lack letters."""

import codecs
import io
import sys
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import typer

from checker.cli.progress_line import ProgressLine
from checker.common.problems import CheckerError, Problem
from checker.common.progress import watched_by
from checker.common.text import Text
from checker.reports.wording import printable

_SIGNS = {
    "≤": "<=",
    "≥": ">=",
    "→": "->",
    "—": "-",
    "–": "-",
    "−": "-",
    "·": ".",
    "×": "x",
    "«": '"',
    "»": '"',
    "’": "'",
    "√": "sqrt",
    "°": "deg",
    "‰": "permille",
    "Ø": "phi",
    "≠": "!=",
    "⇔": "<=>",
    "⇒": "=>",
    "′": "'",
    "″": "''",
    "⌈": "ceil(",
    "⌉": ")",
    "⌊": "floor(",
    "⌋": ")",
    "∑": "sum",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "✓": "v",
    "✗": "x",
    "△": "~",
    "†": "+",
    "“": '"',
    "”": '"',
}
_MOST_PROBLEMS = 100
_shown: list[ProgressLine] = []


def _spelled(character: str) -> str:
    name = unicodedata.name(character, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower().replace("lamda", "lambda")
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return _SIGNS.get(character) or plain or ("" if unicodedata.combining(character) else "?")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(map(_spelled, error.object[error.start : error.end])), error.end


def _tolerate_narrow_consoles() -> None:
    """Spell out what the console's code page lacks: `sigma` for σ."""
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


@contextmanager
def attended() -> Iterator[None]:
    """Set the console up for a command. Progress is shown only where standard error is a terminal."""
    _tolerate_narrow_consoles()
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    with ProgressLine(sys.stderr) as line, watched_by(line):
        _shown[:] = [line]
        yield


def tell(message: Text | str, lang: str) -> None:
    print(printable(Text.of(message).say(lang)), file=sys.stderr)


def tell_problems(problems: Sequence[Problem], lang: str, everything: bool = True) -> None:
    shown = problems if everything else problems[:_MOST_PROBLEMS]
    for problem in shown:
        lead = Text("error: ", "erreur : ") if problem.severity == "error" else Text("warning: ", "attention : ")
        tell(lead.say(lang) + problem.say(lang), lang)
    if rest := len(problems) - len(shown):
        tell(Text(f"and {rest} more; -v shows them all.", f"et {rest} de plus ; -v les affiche tous."), lang)


@contextmanager
def refusals(lang: str) -> Iterator[None]:
    """Turn what cannot be used into its messages and exit code 2."""
    for line in _shown:
        line.lang = lang
    try:
        yield
    except CheckerError as error:
        for line in _shown:
            line.abandon()
        tell_problems(error.problems, lang)
        raise typer.Exit(2) from None
