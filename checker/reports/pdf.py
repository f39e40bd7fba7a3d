"""PDF through typst. Data reach a template as JSON, so a user's text is never read as markup."""

import json
import re
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, BinaryIO

from checker.audit.result import Audit
from checker.common.problems import CheckerError, Place
from checker.common.resources import PACKAGE
from checker.common.text import Text
from checker.formula.typeset import Box, to_typst
from checker.reports.note.document import build_note
from checker.reports.note.words import words
from checker.reports.options import ReportOptions, report_date
from checker.reports.wording import MARKS

_ROOT = PACKAGE / "reports"
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2e80-\U0010ffff]")
_NO_TYPST = Text(
    'PDF needs the typst package: pip install "bael-checker[pdf]". Or print the HTML report.',
    'le PDF demande le paquet typst : pip install "bael-checker[pdf]". Sinon, imprimez le rapport HTML.',
)


def _plain(value: Any, lang: str) -> Any:
    if isinstance(value, Box):
        return to_typst(value)
    if isinstance(value, Text):
        return value.say(lang)
    if is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name), lang) for field in fields(value)}
    if isinstance(value, dict) or hasattr(value, "_asdict"):
        return {
            key: _plain(item, lang) for key, item in (value if isinstance(value, dict) else value._asdict()).items()
        }
    return [_plain(item, lang) for item in value] if isinstance(value, list | tuple) else value


def compile_pdf(template: Path, data: Any, lang: str) -> bytes:
    """Run a template that lies below checker/reports. It gets `data` by importing /templates/style.typ.

    Dataclasses and named tuples become dictionaries, a Text its wording, and a box its typst maths.
    """
    try:
        import typst
    except ImportError:
        raise CheckerError.at(Place("pdf"), _NO_TYPST) from None
    day = report_date()
    given = {"data": data, "lang": lang, "w": words(lang), "marks": MARKS, "day": [day.year, day.month, day.day]}
    text = json.dumps(_plain(given, lang), ensure_ascii=False).encode(errors="replace").decode()
    # Typst's own fonts make the same file on every machine. They lack Arabic or Chinese.
    own_fonts = not _OTHER_SCRIPTS.search(text)
    pdf = typst.compile(str(template), root=str(_ROOT), sys_inputs={"json": text}, ignore_system_fonts=own_fonts)
    assert isinstance(pdf, bytes)
    return pdf


def write_pdf(audit: Audit, stream: BinaryIO, options: ReportOptions) -> None:
    stream.write(compile_pdf(_ROOT / "templates" / "note.typ", build_note(audit, options), options.lang))
