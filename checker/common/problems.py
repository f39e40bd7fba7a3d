"""What is wrong with a file, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.common.text import Text

Severity = Literal["error", "incomplete", "warning"]


class Place(NamedTuple):
    """Where something is written. A workbook also has a sheet and a cell."""

    file: str = ""
    line: int | None = None
    field: str = ""
    sheet: str = ""
    cell: str = ""

    def named(self, field: str) -> "Place":
        return self._replace(field=field)

    def __str__(self) -> str:
        where = self.file + (f"[{self.sheet}]" if self.sheet else "")
        spot = self.cell or self.line
        return f"{where}:{spot}" if spot else where


@dataclass(frozen=True)
class Problem:
    """An `error` makes its input unusable, `incomplete` keeps the audit from passing, a `warning` only informs."""

    place: Place
    message: Text
    member: str = ""
    severity: Severity = "error"

    def say(self, lang: str) -> str:
        parts = (str(self.place), self.member, self.place.field, self.message.say(lang))
        return ": ".join(part for part in parts if part)


class Refusal(ValueError):
    """A value or a formula cannot be used. Whoever catches this knows where it is written."""

    def __init__(self, en: str | Text, fr: str = "") -> None:
        self.message = en if isinstance(en, Text) else Text(en, fr)
        super().__init__(self.message.en)


class CheckerError(Exception):
    """A file, a pack or an option cannot be used at all."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(problem.say("en") for problem in self.problems))

    @classmethod
    def at(cls, place: Place, message: Text) -> "CheckerError":
        return cls([Problem(place, message)])


class PackError(CheckerError):
    """A pack cannot be used."""
