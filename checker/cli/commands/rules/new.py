"""`bael rules new`."""

import os
import re
import unicodedata
from pathlib import Path
from typing import Annotated

import typer

from checker.audit.starter import starter_files
from checker.cli.console import refusals, tell
from checker.cli.options import Lang
from checker.common.files import reason_of
from checker.common.problems import CheckerError, Place
from checker.common.text import Text
from checker.packs import Book, load_rules
from checker.packs.folders import shipped

_TAKEN = Text(
    "already holds a pack or other YAML files. Name a new folder.",
    "contient déjà un recueil ou d'autres fichiers YAML. Nommez un nouveau dossier.",
)


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to create.")],
    extends: Annotated[
        str, typer.Option("--extends", metavar="PACK", show_default=False, help="The pack to add to, by id or folder.")
    ] = "",
    lang: Lang = "",
) -> None:
    """Write a small pack that lints and passes its examples, to start from."""
    with refusals(lang):
        parent = load_rules(extends) if extends else None
        try:
            if any(folder.rglob("*.y*ml")):
                raise CheckerError.at(Place(str(folder)), _TAKEN)
            if parent and any(folder.resolve().is_relative_to(pack.folder.resolve()) for pack in parent.packs):
                message = Text("lies inside the pack that it extends.", "se trouve dans le recueil qu'il étend.")
                raise CheckerError.at(Place(str(folder)), message)
            files = starter_files(_id_for(folder, parent), lang, _from(folder, extends), parent)
            for name, text in files.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_text(text, encoding="utf-8", newline="\n")
        except OSError as error:
            message = Text(f"cannot be written: {error.strerror}.", f"écriture impossible : {reason_of(error).fr}.")
            raise CheckerError.at(Place(str(folder)), message) from None
    path = f"./{folder}" if str(folder) in shipped() else str(folder)
    path = f'"{path}"' if " " in path else path
    tell(Text("Edit {f}, then:", "Modifiez {f}, puis :").fill(f=folder / "rules.yaml"), lang)
    for step in (
        f"rules lint {path}",
        f"rules test {path}",
        f"check {Text('FILE', 'FICHIER').say(lang)} --rules {path}",
    ):
        tell(f"  bael {step}", lang)


def _id_for(folder: Path, parent: Book | None) -> str:
    plain = unicodedata.normalize("NFKD", folder.resolve().name).encode("ascii", "ignore").decode()
    name = re.sub(r"[^\w.]+", "-", plain).strip("-._") or "office"
    while name in shipped() or (parent and any(pack.id == name for pack in parent.packs)):
        name += "-office"
    return name


def _from(folder: Path, extends: str) -> str:
    """An id as it is, and a folder as a path from the new pack, so that both can move together."""
    if not extends or extends in shipped() or not Path(extends).exists():
        return extends
    try:
        return Path(os.path.relpath(Path(extends).resolve(), folder.resolve())).as_posix()
    except ValueError:
        # On Windows, another drive.
        return Path(extends).resolve().as_posix()
