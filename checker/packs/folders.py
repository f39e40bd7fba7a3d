"""Find packs, and read their files."""

import hashlib
import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.common import limits
from checker.common.files import read_bytes, unreadable
from checker.common.names import unknown
from checker.common.problems import PackError, Place
from checker.common.resources import RULES
from checker.common.text import Text

MANIFEST = "pack.yaml"
ENTRY_POINTS = "bael_checker.packs"


class Folder(NamedTuple):
    """A pack's files by path, the manifest first."""

    path: Path
    files: dict[Path, bytes]
    sha256: str


def shipped() -> dict[str, Path]:
    return {manifest.parent.name: manifest.parent for manifest in sorted(RULES.glob(f"*/{MANIFEST}"))}


def find_pack(name: str | Path, base: Path | None, place: Place) -> Path:
    """A shipped pack by id, else a folder, else a pack that an installed package offers.

    A path is relative to `base`. Where `base` is None, no path is opened.
    """
    known = shipped()
    if isinstance(name, str) and name in known:
        return known[name]
    if base is not None:
        path = base / name
        try:
            path = path.parent if path.name == MANIFEST else path
            if (path / MANIFEST).is_file():
                return path
            if path.is_dir():
                raise PackError.at(
                    Place(str(path)), Text(f"no {MANIFEST} in this folder.", f"pas de {MANIFEST} dans ce dossier.")
                )
        except (OSError, ValueError):
            pass
    return _installed(str(name), list(known), place)


def _installed(name: str, known: list[str], place: Place) -> Path:
    """An entry point names the package that holds pack.yaml. Its code is not run."""
    from importlib.metadata import entry_points
    from importlib.util import find_spec

    offered = {entry.name: entry for entry in entry_points(group=ENTRY_POINTS)}
    if name not in offered:
        raise PackError.at(place, unknown(Text("unknown pack", "recueil de règles inconnu"), name, [*known, *offered]))
    top, *below = offered[name].module.split(".")
    spec = find_spec(top)
    for location in (spec.submodule_search_locations if spec else None) or []:
        if Path(location, *below, MANIFEST).is_file():
            return Path(location, *below)
    message = Text(
        f"the installed pack '{name}' has no {MANIFEST}.", f"le recueil installé « {name} » n'a pas de {MANIFEST}."
    )
    raise PackError.at(place, message)


def _yaml_files(path: Path) -> Iterator[Path]:
    """Hidden files and folders are passed over. A folder that is a link, or cannot be read, is never skipped."""

    def refuse(error: OSError) -> None:
        message = unreadable(error)
        raise PackError.at(Place(str(error.filename)), message)

    for above, folders, files in os.walk(path, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        below = Path(above).relative_to(path)
        yield from (below / name for name in folders if Path(above, name).is_symlink())
        yield from (below / name for name in files if name[0] != "." and name.lower().endswith((".yaml", ".yml")))


def read_folder(path: Path) -> Folder:
    """The hash covers names and contents, and is the same whatever the line ends."""
    names = sorted(_yaml_files(path), key=lambda name: (name.as_posix() != MANIFEST, name.parts))
    files: dict[Path, bytes] = {}
    digest, room, inside = hashlib.sha256(), limits.PACK_BYTES, path.resolve()
    for name in names:
        file = path / name
        if not file.is_file() or (file.is_symlink() and not file.resolve().is_relative_to(inside)):
            raise PackError.at(
                Place(str(file)), Text("not a plain file of this pack.", "ce n'est pas un fichier de ce recueil.")
            )
        room -= file.stat().st_size
        if room < 0 or len(names) > limits.PACK_FILES:
            files_, size = limits.PACK_FILES, limits.PACK_BYTES // 1_000_000
            message = Text(
                f"a pack has at most {files_} files and {size} MB.",
                f"un recueil a au plus {files_} fichiers et {size} Mo.",
            )
            raise PackError.at(Place(str(path)), message)
        files[file] = read_bytes(file)
        digest.update(name.as_posix().encode() + b"\0" + files[file].replace(b"\r\n", b"\n") + b"\0")
    return Folder(path, files, digest.hexdigest())
