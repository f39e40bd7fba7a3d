"""YAML and JSON, read with the line of every key.

Scalars stay texts, apart from true, false and null, because only a field knows what `4.10`, `010`,
`2e5` or `NO` means. The tree is built from the parser's events, so depth and aliases can be bounded.
"""

import json
import re
from typing import Any

from checker.common import limits
from checker.common.files import decode, too_large
from checker.common.problems import CheckerError, Place, Problem
from checker.common.text import Text

_CONSTANTS: dict[str, bool | None] = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
}
_SURROGATES = re.compile(r"(?<!\\)\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)
# No-break spaces where YAML needs plain ones, as in text copied from a web page or a word processor.
_PASTED_SPACES = re.compile(r"(?:^|(?<=[:,-]))[ \u00a0]+", re.MULTILINE)
_WHOLE = re.compile(r"[-+−]?\d+")


class Map(dict[str, Any]):
    """A mapping that knows its file, its line and the line of each key."""

    def __init__(self, file: str = "", line: int | None = None) -> None:
        super().__init__()
        self.file = file
        self.line = line
        self.lines: dict[str, int] = {}
        self.repeats: list[Problem] = []


class Seq(list[Any]):
    """A list that knows its file, its line and the line of each item."""

    def __init__(self, file: str = "", line: int | None = None) -> None:
        super().__init__()
        self.file = file
        self.line = line
        self.lines: dict[int, int] = {}


def place_of(container: Any, key: Any = None) -> Place:
    """Where a container, or one of its keys, is written. Plain dicts and lists have no place."""
    field = key if isinstance(key, str) else ""
    if isinstance(container, Map | Seq):
        return Place(container.file, container.lines.get(key, container.line), field)
    return Place(field=field)


def listed(written: Any) -> list[Any]:
    """One value or several, as a list."""
    return [] if written is None else written if isinstance(written, list) else [written]


def read_document(content: bytes, name: str) -> tuple[Any, list[Problem]]:
    """The document, and a problem for each key that is written twice."""
    import yaml

    if len(content) > limits.YAML_BYTES:
        raise too_large(name, limits.YAML_BYTES)
    text = decode(content, name)
    if "\u00a0" in text:
        text = _PASTED_SPACES.sub(lambda spaces: " " * len(spaces[0]), text)
    if name.lower().endswith(".json"):
        text = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text).replace("\t", " ")
    try:
        builder = _Builder(getattr(yaml, "CSafeLoader", yaml.SafeLoader)(text), name)
        return builder.document(), builder.repeats
    except yaml.MarkedYAMLError as error:
        raise _syntax_error(error, text, name) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        message = Text(
            "a control character: this is not a text file.", "caractère de contrôle : ce n'est pas un texte."
        )
        raise CheckerError.at(Place(name, line), message) from None


def _syntax_error(error: Any, text: str, name: str) -> CheckerError:
    mark = error.problem_mark or error.context_mark
    lines = text.splitlines() or [""]
    number = min(mark.line, len(lines) - 1)
    if "\t" in lines[number]:
        mend = Text("Indent with spaces, not tabs.", "Indentez avec des espaces, sans tabulation.")
    else:
        mend = Text(
            "Check the indentation, brackets and quotes.", "Vérifiez l'indentation, les crochets, les guillemets."
        )
    opened = error.context_mark.line + 1 if error.context_mark else number + 1
    if opened < number + 1:
        mend = Text(f"{mend.en} The block opens at line {opened}.", f"{mend.fr} Le bloc s'ouvre ligne {opened}.")
    message = Text(f"not valid YAML or JSON ({error.problem}). {mend.en}", f"YAML ou JSON invalide. {mend.fr}")
    return CheckerError.at(Place(name, number + 1), message)


class _Builder:
    def __init__(self, parser: Any, file: str) -> None:
        self.parser = parser
        self.file = file
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.aliased = 0
        self.deepest = 0
        self.repeats: list[Problem] = []

    def refuse(self, event: Any, en: str, fr: str) -> CheckerError:
        return CheckerError.at(Place(self.file, event.start_mark.line + 1), Text(en, fr))

    def next_is(self, kind: str) -> bool:
        return type(self.parser.peek_event()).__name__ == kind

    def document(self) -> Any:
        self.parser.get_event()
        root = None
        while not self.next_is("StreamEndEvent"):
            start = self.parser.get_event()
            found = self.node(self.parser.get_event(), 0)
            if root is not None and found is not None:
                raise self.refuse(
                    start, "a second document. Keep one to a file.", "second document. Un seul par fichier."
                )
            root = found if root is None else root
            self.parser.get_event()
        return root

    def reach(self, event: Any, depth: int) -> None:
        if depth > limits.YAML_DEPTH:
            most = limits.YAML_DEPTH
            raise self.refuse(event, f"nested more than {most} levels deep.", f"plus de {most} niveaux d'imbrication.")
        self.deepest = max(self.deepest, depth)

    def node(self, event: Any, depth: int) -> Any:
        kind = type(event).__name__
        if kind == "AliasEvent":
            return self.alias(event, depth)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refuse(event, f"the tag {event.tag} is not allowed.", f"la balise {event.tag} est interdite.")
        before, deepest = self.nodes, self.deepest
        self.nodes += 1
        self.deepest = depth
        if kind == "ScalarEvent":
            value = event.value if event.style or event.tag else _CONSTANTS.get(event.value, event.value)
        else:
            self.reach(event, depth)
            value = self.mapping(event, depth) if kind == "MappingStartEvent" else self.sequence(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = value, self.nodes - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return value

    def alias(self, event: Any, depth: int) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(event, f"unknown alias *{event.anchor}.", f"alias inconnu *{event.anchor}.")
        value, nodes, height = self.anchors[event.anchor]
        self.reach(event, depth + height)
        self.nodes += nodes
        self.aliased += nodes
        if self.aliased > limits.YAML_ALIASED_NODES:
            most = limits.YAML_ALIASED_NODES
            raise self.refuse(event, f"aliases expand beyond {most} values.", f"les alias dépassent {most} valeurs.")
        return value

    def split_at_comma(self, left: Any) -> bool:
        """Whether the next scalar is the end of a number that a decimal comma cut from `left`."""
        right = self.parser.peek_event()
        return (
            type(left).__name__ == type(right).__name__ == "ScalarEvent"
            and not (left.style or right.style)
            and left.value[-1:].isdigit()
            and right.value[:1].isdigit()
            and right.start_mark.index == left.end_mark.index + 1
        )

    def mapping(self, start: Any, depth: int) -> Map:
        result = Map(self.file, start.start_mark.line + 1)
        merged: list[Any] = []
        while type(event := self.parser.get_event()).__name__ != "MappingEndEvent":
            if type(event).__name__ != "ScalarEvent":
                raise self.refuse(event, "a key must be a plain name.", "une clé doit être un simple nom.")
            key, line = event.value.strip(), event.start_mark.line + 1
            last = self.parser.get_event()
            value = self.node(last, depth + 1)
            while start.flow_style and self.split_at_comma(last):
                last, after = self.parser.get_event(), self.parser.get_event()
                if getattr(after, "value", None) != "":
                    raise self.refuse(last, "put a space after the comma.", "mettez une espace après la virgule.")
                value = f"{value},{last.value}"
            if key == "<<":
                merged += listed(value)
            elif key in result:
                first = result.lines[key]
                message = Text(
                    f"written twice (first at line {first}). Keep one.",
                    f"écrit deux fois (déjà ligne {first}). N'en gardez qu'un.",
                )
                result.repeats.append(Problem(Place(self.file, line, key), message))
            else:
                result[key], result.lines[key] = value, line
        self.repeats += result.repeats
        for source in merged:
            if not isinstance(source, Map):
                raise self.refuse(start, "`<<` takes a mapping.", "`<<` attend un dictionnaire.")
            result.repeats += source.repeats[:1]
            for key in [key for key in source if key not in result]:
                result[key], result.lines[key] = source[key], source.lines[key]
        return result

    def sequence(self, start: Any, depth: int) -> Seq:
        result = Seq(self.file, start.start_mark.line + 1)
        while type(event := self.parser.get_event()).__name__ != "SequenceEndEvent":
            value = self.node(event, depth + 1)
            # In `[4,5 m]` the unit shows that the comma is decimal; `[4,5]` stays two numbers.
            cut = start.flow_style and self.split_at_comma(event) and _WHOLE.fullmatch(value)
            if cut and re.match(r"\d+\s*[^\d\s.eE]", self.parser.peek_event().value):
                value = f"{value},{self.parser.get_event().value}"
            result.lines[len(result)] = event.start_mark.line + 1
            result.append(value)
        return result
