"""Lines of text for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence
from typing import IO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from checker.common.text import Text
from checker.reports.wording import printable

_STYLES = {"pass": "green", "fail": "red", "not_applicable": "dim", "none": "dim", "": ""}
_WIDTH = 100


def style_of(tone: str) -> str:
    return _STYLES.get(tone, "yellow")


class Page:
    """Lines of text in one language. Whatever a user wrote is printed as text, never as markup."""

    def __init__(self, stream: IO[str], lang: str) -> None:
        self.console = Console(file=stream, highlight=False, soft_wrap=True)
        self.lang = lang
        self.width = max(min(self.console.width, 120), 40) if self.console.is_terminal else _WIDTH

    def line(self, *parts: Text | str | tuple[Text | str, str]) -> None:
        pairs = [(part, "") if isinstance(part, Text | str) else part for part in parts]
        pieces = [(self.said(text), style) for text, style in pairs]
        if self.console.is_terminal:
            self.console.print(Styled.assemble(*pieces))
        else:
            self.console.file.write("".join(text for text, _ in pieces).rstrip() + "\n")

    def said(self, text: Text | str) -> str:
        return printable(Text.of(text).say(self.lang)).replace("\u00a0", " ").replace("\u202f", " ")

    def paragraph(self, text: Text | str, indent: int = 0, style: str = "", hang: int = 2) -> None:
        """Text cut between words to the width of the page."""
        margins = " " * indent, " " * (indent + hang)
        wrapper = textwrap.TextWrapper(self.width, *margins, break_long_words=False, break_on_hyphens=False)
        for line in wrapper.wrap(self.said(text)):
            self.line((line, style))

    def heading(self, text: Text | str) -> None:
        self.line()
        self.line((text, "bold"))

    def table(
        self,
        rows: Sequence[Sequence[Text | str]],
        right: Iterable[int] = (),
        styles: Sequence[str] = (),
        below: Sequence[Text | str] = (),
    ) -> None:
        """Aligned columns, which a narrow terminal wraps but never cuts. `styles` and `below` have an entry a row."""
        cells = [[self.said(cell) for cell in row] for row in rows]
        widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
        for index, row in enumerate(cells):
            gaps = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
            padded = [gaps[i] + cell if i in right else cell + gaps[i] for i, cell in enumerate(row) if widths[i]]
            self.line(("  " + "  ".join(padded).rstrip(), styles[index] if styles else ""))
            if below:
                self.paragraph(below[index], 6, "dim")
