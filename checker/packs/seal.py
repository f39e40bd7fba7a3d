"""`python -m checker.packs.seal`: validate the shipped packs in full, and write rules/sound.txt."""

import os
import sys
from itertools import permutations

from checker.common.problems import Place
from checker.packs.book import Book
from checker.packs.folders import shipped
from checker.packs.load import Loader
from checker.packs.sound import SEALS, seal_of


def main() -> None:
    """Each pack alone, and each pair."""
    os.environ["BAEL_CACHE"] = ""
    SEALS.unlink(missing_ok=True)
    lines: dict[str, str] = {}
    everything = Loader()
    everything.load_all(shipped(), None, Place())
    if everything.problems:
        sys.exit("\n".join(problem.say("en") for problem in everything.problems))
    packs = {pack.id: pack for pack in everything.packs}
    for chosen in [*permutations(packs.values(), 1), *permutations(packs.values(), 2)]:
        names = [name for pack in chosen for name in packs if name == pack.id or name in pack.ancestors]
        book = [packs[name] for name in dict.fromkeys(names)]
        if seal_of(book) not in lines:
            if problems := Book(book).problems():
                sys.exit("\n".join(problem.say("en") for problem in problems))
            lines[seal_of(book)] = " ".join(pack.id for pack in book)
    head = "# Hashes of packs found sound together. Written by `python -m checker.packs.seal`.\n"
    SEALS.write_text(head + "".join(f"{seal}  # {ids}\n" for seal, ids in lines.items()), "utf-8", newline="\n")


if __name__ == "__main__":
    main()
