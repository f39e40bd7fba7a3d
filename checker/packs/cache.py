"""A cache of work on packs, keyed by their content and by the engine's own files.

An entry that is stale is never asked for, one that is corrupt fails its checksum, and a folder that
cannot be written only costs time. BAEL_CACHE moves the cache; set empty, it switches it off.
"""

import hashlib
import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from checker.common.files import written_whole
from checker.common.problems import CheckerError
from checker.common.resources import PACKAGE, SCHEMAS

_KEPT = 200


def _folder() -> Path | None:
    if (chosen := os.environ.get("BAEL_CACHE")) is not None:
        return Path(chosen) if chosen else None
    from platformdirs import user_cache_path

    return user_cache_path("bael-checker", appauthor=False)


@cache
def _engine() -> str:
    sources = [file for layer in ("common", "units", "formula", "packs") for file in (PACKAGE / layer).rglob("*.py")]
    stamps = [
        (str(file), file.stat().st_mtime_ns, file.stat().st_size) for file in sorted([*sources, *SCHEMAS.iterdir()])
    ]
    return repr((sys.version, stamps))


def _entry(key: str) -> Path | None:
    folder = _folder()
    return folder and folder / (hashlib.sha256((_engine() + key).encode(errors="replace")).hexdigest() + ".bin")


def recall(key: str) -> Any:
    """What was stored under the key; None where nothing sound was."""
    with suppress(Exception):
        if entry := _entry(key):
            content = entry.read_bytes()
            if hashlib.sha256(entry.name.encode() + content[32:]).digest() == content[:32]:
                return pickle.loads(content[32:])
    return None


def store(key: str, value: Any) -> None:
    with suppress(OSError, CheckerError, RecursionError, RuntimeError):
        if entry := _entry(key):
            content = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
            entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            with written_whole(entry) as stream:
                stream.write(hashlib.sha256(entry.name.encode() + content).digest() + content)
            entries = [file for file in entry.parent.glob("*.bin") if len(file.stem) == 64]
            for old in sorted(entries, key=lambda file: file.stat().st_mtime)[:-_KEPT]:
                old.unlink()
