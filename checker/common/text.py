"""Wording in both languages."""

import os
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

LANGUAGES = ("fr", "en")


def default_language() -> str:
    """French, unless the environment variable BAEL_LANG says otherwise."""
    wanted = os.environ.get("BAEL_LANG", "").lower()[:2]
    return wanted if wanted in LANGUAGES else "fr"


class Text(NamedTuple):
    """One message in English and in French."""

    en: str
    fr: str

    @classmethod
    def of(cls, written: Any) -> "Text":
        """From a pack's text: one plain string, or a mapping by language."""
        if isinstance(written, Text):
            return written
        if isinstance(written, Mapping):
            either = written.get("en") or written.get("fr") or ""
            return cls(str(either), str(written.get("fr") or either))
        plain = "" if written is None else str(written)
        return cls(plain, plain)

    def say(self, lang: str) -> str:
        return self.fr if lang == "fr" else self.en

    def fill(self, **parts: Any) -> "Text":
        """Fill the {fields} of a message written in the code; a part may itself be a Text."""
        texts = {key: Text.of(part) for key, part in parts.items()}
        return Text(*(self.say(lang).format(**{k: t.say(lang) for k, t in texts.items()}) for lang in ("en", "fr")))

    def __bool__(self) -> bool:
        return bool(self.en or self.fr)


EMPTY = Text("", "")


def joined(parts: Iterable[Text | str], separator: Text | str = " ") -> Text:
    """The parts that are not empty, one after the other."""
    texts = [Text.of(part) for part in parts if part]
    between = Text.of(separator)
    return Text(between.en.join(t.en for t in texts), between.fr.join(t.fr for t in texts))


def shortened(written: object, length: int = 60) -> str:
    """A user's value, cut to fit in a message."""
    text = str(written)
    return text if len(text) <= length else text[: length - 1] + "…"
