"""The error cells of an Excel 97 workbook, which calamine reads as blank."""

import struct
from collections.abc import Sequence

from checker.members.sheets.cells import Broken
from checker.members.sheets.marks import Marks

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_FORMULA, _END, _SHEET, _BOOLERR = 0x06, 0x0A, 0x85, 0x205
_LAST_SECTOR = 0xFFFFFFFA


def xls_marks(content: bytes) -> list[Marks]:
    """One entry a sheet, in the workbook's order."""
    stream = _workbook_stream(content)
    starts = [struct.unpack_from("<I", data)[0] for kind, data in _records(stream, 0) if kind == _SHEET]
    return [_sheet_marks(stream, start) for start in starts]


def _sheet_marks(stream: bytes, start: int) -> Marks:
    marks = Marks()
    for kind, data in _records(stream, start):
        if kind == _BOOLERR and data[7]:
            broken = Broken(_ERRORS.get(data[6], "#N/A"))
        elif kind == _FORMULA and data[12:14] == b"\xff\xff" and data[6] == 2:
            broken = Broken(_ERRORS.get(data[8], "#N/A"))
        else:
            continue
        row, column = struct.unpack_from("<HH", data)
        marks.broken[row, column] = broken
    return marks


def _records(stream: bytes, position: int) -> list[tuple[int, bytes]]:
    found = []
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        if kind == _END:
            break
        found.append((kind, stream[position + 4 : position + 4 + size]))
        position += 4 + size
    return found


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack_from(f"<{len(data) // 4}I", data)


def _chain(data: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    """A stream, from its first sector and the table that gives each sector's next."""
    parts: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(parts) * size > len(data):
            raise ValueError("the sectors form a loop")
        parts.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(parts)


def _workbook_stream(content: bytes) -> bytes:
    """The stream named Workbook in a compound file."""
    size = 1 << struct.unpack_from("<H", content, 30)[0]
    directory, _, cutoff, small_table, _, extension, extensions = struct.unpack_from("<7I", content, 48)
    data, sectors = content[size:], list(_numbers(content[76:512]))
    for _ in range(min(extensions, len(data) // size)):
        *more, extension = _numbers(data[extension * size : (extension + 1) * size])
        sectors += more
    table = _numbers(
        b"".join(data[s * size : (s + 1) * size] for s in sectors[: len(data) // size] if s < _LAST_SECTOR)
    )
    entries = _chain(data, size, table, directory)
    for offset in range(0, len(entries), 128):
        if entries[offset : offset + 64].decode("utf-16-le", "replace").split("\0")[0].lower() in ("workbook", "book"):
            first, length = struct.unpack_from("<II", entries, offset + 116)
            if length >= cutoff:
                return _chain(data, size, table, first)[:length]
            small = _chain(data, size, table, struct.unpack_from("<I", entries, 116)[0])
            return _chain(small, 64, _numbers(_chain(data, size, table, small_table)), first)[:length]
    raise ValueError("no workbook stream")
