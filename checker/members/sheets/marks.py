"""What calamine reads as blank or as zero, though it is neither: errors, and formulas never calculated."""

import posixpath
import re
from dataclasses import dataclass, field
from xml.etree import ElementTree
from xml.parsers import expat
from zipfile import ZipFile

from checker.common.problems import Place
from checker.members.sheets.cells import Broken, refuse_beyond_limits

Spot = tuple[int, int]

_SUSPECT = re.compile(rb"""<(?:\w+:)?f[ >/]|\st=["']e["']""")
_FILLED = re.compile(rb"""<(?:\w+:)?c [^>]*?\br=["']([A-Z]{1,3})(\d+)["'][^>]*(?<!/)>""")
_FAR = re.compile(rb"""r=["'](?:[A-Z]{3}\d|[A-Z]{2}\d{6})""")


@dataclass
class Marks:
    """By row and column, from zero."""

    broken: dict[Spot, Broken] = field(default_factory=dict)
    merged: list[tuple[Spot, Spot]] = field(default_factory=list)


def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def xlsx_marks(archive: ZipFile, name: str) -> list[Marks]:
    """One entry a sheet, in the workbook's order."""
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for link in links}
    # Libraries that write formulas store 0 for each, and ask for a calculation on opening.
    stale = any(entry.get("fullCalcOnLoad") in ("1", "true") for entry in book.iterfind("{*}calcPr"))
    found = []
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        xml = (
            archive.read(posixpath.normpath(targets[link])[1:]) if link in targets and targets[link] != "/xl/" else b""
        )
        if _FAR.search(xml):
            # calamine would allocate the whole rectangle.
            spots = [(int(match[2]), _column(match[1].decode()) + 1) for match in _FILLED.finditer(xml)]
            height, width = (max(sizes) for sizes in zip((0, 0), *spots, strict=True))
            refuse_beyond_limits(Place(name, sheet=sheet.get("name", "")), height, width)
        found.append(_XlsxScan(xml, stale).marks if _SUSPECT.search(xml) else Marks())
    return found


class _XlsxScan:
    def __init__(self, xml: bytes, stale: bool) -> None:
        self.marks, self.stale = Marks(), stale
        self.row, self.column = -1, -1
        self.kind, self.formula, self.value, self.inside = "", False, "", False
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.text
        parser.Parse(xml, True)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        self.inside = tag in ("v", "t")
        if tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
        elif tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = _column(letters) if letters else self.column + 1
            self.kind, self.formula, self.value = attributes.get("t", ""), False, ""
        elif tag == "f":
            self.formula = True

    def text(self, data: str) -> None:
        if self.inside:
            self.value += data.strip()

    def end(self, tag: str) -> None:
        if tag.rpartition(":")[2] != "c":
            return
        empty = not self.value and (self.kind != "str" or self.stale)
        if self.kind == "e" or (self.formula and (empty or (self.stale and self.value == "0"))):
            self.marks.broken[self.row, self.column] = Broken(self.value if self.kind == "e" else "")


def ods_marks(archive: ZipFile, name: str) -> list[Marks]:
    return _OdsScan(archive.read("content.xml"), name).sheets


class _OdsScan:
    def __init__(self, xml: bytes, name: str) -> None:
        self.sheets: list[Marks] = []
        self.place = Place(name)
        self.row = self.column = self.rows = self.width = 0
        self.failed: list[Spot] = []
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.CharacterDataHandler = self.start, self.text
        parser.Parse(xml, True)

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            self.sheets.append(Marks())
            self.place = self.place._replace(sheet=attributes.get("table:name", ""))
            self.row = self.rows = self.width = 0
        elif tag == "table:table-row":
            self.row, self.column = self.row + self.rows, 0
            self.rows = int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "text:p":
            # A formula whose result is an empty text has a paragraph, and no value.
            for spot in self.failed:
                self.sheets[-1].broken.pop(spot, None)
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self.cell(attributes, int(attributes.get("table:number-columns-repeated", 1)))

    def cell(self, attributes: dict[str, str], count: int) -> None:
        first, self.column, self.failed = self.column, self.column + count, []
        valued, formula = "office:value-type" in attributes, "table:formula" in attributes
        if valued or formula:
            self.width = max(self.width, self.column)
            refuse_beyond_limits(self.place, self.row + self.rows, self.width)
        if (spanned := int(attributes.get("table:number-rows-spanned", 1))) > 1:
            self.sheets[-1].merged.append(((self.row, first), (self.row + spanned - 1, first)))
        if attributes.get("calcext:value-type") == "error" or (formula and not valued):
            self.failed = [
                (self.row + down, column) for down in range(self.rows) for column in range(first, self.column)
            ]
            self.sheets[-1].broken |= dict.fromkeys(self.failed, Broken())

    def text(self, data: str) -> None:
        if self.failed and data.strip():
            self.sheets[-1].broken |= dict.fromkeys(self.failed, Broken(data.strip()))
