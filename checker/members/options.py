"""How to read member files."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.packs.book import Book


@dataclass(frozen=True)
class ReadOptions:
    """`book` wins over a file's own rules. `settings` are defaults that win over a file's own.

    With `open_paths` false, as for an upload, no path that a file names is opened.
    """

    book: Book | None = None
    settings: Mapping[str, Any] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    open_paths: bool = True
