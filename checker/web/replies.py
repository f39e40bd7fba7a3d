"""What the page's handlers answer."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.responses import Response

from checker.common.problems import Problem
from checker.common.text import Text
from checker.reports import pages

_TEMPLATES = Path(__file__).parent / "templates"
_MOST_PROBLEMS = 20


def render(template: str, lang: str, **context: Any) -> str:
    """A template words its own texts as t(English, French)."""
    return pages.render(template, lang, _TEMPLATES, t=lambda en, fr: Text(en, fr).say(lang), **context)


def sentences(problems: Iterable[Problem], lang: str) -> list[str]:
    lines = [problem.say(lang) for problem in problems]
    if len(lines) <= _MOST_PROBLEMS:
        return lines
    rest = Text("and {n} more.", "et {n} de plus.").fill(n=len(lines) - _MOST_PROBLEMS)
    return [*lines[:_MOST_PROBLEMS], rest.say(lang)]


def file_name(stem: str, suffix: str) -> str:
    """A name that every system accepts, from a user's text."""
    return f"{re.sub(r'[^-+.() 0-9_A-Za-zÀ-ÿ]', '_', stem).strip('. ')[:80] or '_'}.{suffix}"


def attachment(content: bytes, stem: str, suffix: str) -> Response:
    disposition = f"attachment; filename*=UTF-8''{quote(file_name(stem, suffix))}"
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": disposition})
