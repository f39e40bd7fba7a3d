"""Where a formula may go on to the next line."""

from collections.abc import Iterator

from checker.formula.typeset.boxes import SEPARATORS, Box, Fence, Row, Sign, Words, is_tall
from checker.formula.typeset.plain import to_text

_SHORT = 28
_RELATIONS = (Sign("="), Sign("⇔"), Sign("⇒"))


def pieces(box: Box) -> list[list[Box]]:
    """Runs of items to keep together. A run starts at an equals sign or, after a long one, at any operator."""
    found: list[list[Box]] = [[]]
    length = 0
    for item in _opened(box):
        operator = (isinstance(item, Sign) and not item.tight) or (isinstance(item, Words) and item.spaced)
        if found[-1] and is_separator(found[-1][-1]):
            starts = length > _SHORT
        else:
            starts = operator and not is_separator(item) and (length > _SHORT or item in _RELATIONS)
        if starts and length:
            found.append([])
            length = 0
        found[-1].append(item)
        length += len(to_text(item)) + 1
    return found


def is_separator(box: Box) -> bool:
    return isinstance(box, Sign) and box.text in SEPARATORS


def _opened(box: Box) -> Iterator[Box]:
    """The items of a line, with those of long brackets set free."""
    for item in box.items if isinstance(box, Row) else (box,):
        if isinstance(item, Fence) and len(to_text(item)) > (60 if is_tall(item) else 44):
            left, right = (Sign(mark, tight=True, tall=is_tall(item)) for mark in item.marks)
            yield from (left, *_opened(item.body), right)
        else:
            yield item
