"""Auditing from Python."""

import io
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.audit.result import Audit
from checker.audit.run import run_checks
from checker.common.text import default_language
from checker.members.options import ReadOptions
from checker.members.read import read_members
from checker.packs.load import Rules, load_rules
from checker.reports import formats, frame, json_report

if TYPE_CHECKING:
    import pandas as pd


class Result(Audit):
    """An audit, with the means to report it."""

    def to_frame(self) -> "pd.DataFrame":
        """One row for each check of each section."""
        return frame.to_frame(self)

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        """The JSON report."""
        return json_report.report_dict(self, lang or default_language())

    def render(self, format: str = "text", lang: str | None = None, **options: Any) -> bytes:
        """A report's content. `options` are those of ReportOptions, such as `verbose`."""
        stream = io.BytesIO()
        formats.WRITERS[formats.choose_format(format, None)](
            self, stream, formats.ReportOptions(lang or default_language(), **options)
        )
        return stream.getvalue()

    def save(self, path: str | Path, format: str | None = None, lang: str | None = None, **options: Any) -> None:
        """Write a report, by default in the format that the name implies."""
        formats.save(self, Path(path), format, formats.ReportOptions(lang or default_language(), **options))


def check(
    members: Any,
    rules: Rules = None,
    *,
    settings: Mapping[str, Any] | None = None,
    units: Mapping[str, str] | None = None,
    only: str | Sequence[str] = (),
    skip: str | Sequence[str] = (),
    **reading: Any,
) -> Result:
    """Audit a path, several paths, a list of members as dicts, or a member file's content as a dict.

    `rules` are pack ids or folders, and win over those that a file names. `settings` are defaults for
    the fields that a member leaves out, and `units` those of bare numbers. Further keywords are those
    of ReadOptions. Bad members are listed in the result's `problems`; a pack or an option that cannot
    be used raises CheckerError.
    """
    options = ReadOptions(load_rules(rules) if rules else None, settings or {}, units or {}, **reading)
    sources = read_members(members, options)
    only, skip = ([patterns] if isinstance(patterns, str) else patterns for patterns in (only, skip))
    return Result(sources, *run_checks(sources, only, skip))
