"""HTML pages: the note, fragments of it, and the means for other pages to look the same."""

from functools import cache
from pathlib import Path
from typing import Any, BinaryIO

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.audit.result import Audit, MemberResult
from checker.common.text import Text
from checker.formula.typeset import to_mathml
from checker.reports.note.document import build_note
from checker.reports.note.members import member_notes
from checker.reports.note.words import capital, words
from checker.reports.note.working import lines_of
from checker.reports.options import ReportOptions
from checker.reports.wording import MARKS, STATUS_WORDS, VERDICT_WORDS

TEMPLATES = Path(__file__).parent / "templates"


@cache
def environment(lang: str, templates: Path | None = None) -> Environment:
    """Templates are looked for in `templates`, then among the note's own. All that they print is escaped."""
    loader = FileSystemLoader([*([templates] if templates else []), TEMPLATES])
    made = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    made.filters.update(
        say=lambda text: Text.of(text).say(lang),
        math=lambda box: Markup(to_mathml(box)),
        lines=lambda steps: lines_of(steps, lang),
        capital=capital,
    )
    states = {key: text.say(lang) for key, text in (VERDICT_WORDS | STATUS_WORDS).items()}
    made.globals.update(lang=lang, w=words(lang), marks=MARKS, states=states | {"advice": words(lang)["advice"]})
    return made


def render(name: str, lang: str, templates: Path | None = None, **context: Any) -> str:
    return environment(lang, templates).get_template(name).render(**context)


def write_html(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    stream.write(render("note.html", options.lang, note=build_note(audit, options)).encode(errors="replace"))


def member_html(audit: Audit, member: MemberResult, lang: str) -> str:
    """One member's part of the note, for a page that extends base.html. It needs no script."""
    module: Any = environment(lang).get_template("macros.html").module
    return str(module.member_note(member_notes(audit, [member.position], lang, None)[0]))
