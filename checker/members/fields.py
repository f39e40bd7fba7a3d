"""Match what a user calls a field to the inputs of a type."""

from typing import Any, NamedTuple

from checker.common.documents import place_of
from checker.common.names import unknown
from checker.common.problems import Place, Problem, Refusal
from checker.common.text import Text
from checker.packs.book import Book
from checker.packs.model import Plan

UNKNOWN_FIELD = Text("unknown field", "champ inconnu")


class Entry(NamedTuple):
    """A field as it is written."""

    name: str
    written: Any
    place: Place


def entries_of(mapping: Any, file: str = "") -> list[Entry]:
    """`file` names the place of a plain dict, such as a flag."""
    places = ((key, place_of(mapping, key)) for key in mapping)
    return [Entry(str(key), mapping[key], place._replace(file=place.file or file)) for key, place in places]


def input_named(plan: Plan, written: str) -> str:
    """The input that a field names, or a Refusal with the nearest name."""
    if written in plan.nodes and written not in plan.inputs:
        raise Refusal(
            f"the rules set this for a {plan.type}, so it cannot be given. Remove it, or put it under claims.",
            f"les règles fixent cette valeur pour le type {plan.type} : retirez-la, ou placez-la sous claims.",
        )
    found = plan.input_index.matches(written)
    if len(found) > 1:
        names = ", ".join(found)
        raise Refusal(f"ambiguous name: write one of {names}.", f"nom ambigu : écrivez l'un de {names}.")
    if not found:
        raise Refusal(unknown(UNKNOWN_FIELD, written, plan.inputs))
    return found[0]


def reaching(plan: Plan, entries: list[Entry]) -> dict[str, Entry]:
    """The defaults or units that a type declares, by input; a later one wins."""
    named = (
        (plan.input_index.find(entry.name), entry)
        for entry in entries
        if entry.name in plan.inputs or entry.name not in plan.nodes
    )
    return {name: entry for name, entry in named if name}


def undeclared(book: Book, used: list[Plan], entries: list[Entry]) -> list[Problem]:
    """A problem for each default or unit that no type declares."""
    problems = []
    for entry in entries:
        if not any(reaching(plan, [entry]) for plan in used) and not any(
            reaching(plan, [entry]) for plan in book.plans()
        ):
            known = [name for plan in used or book.plans() for name in plan.inputs]
            problems.append(Problem(entry.place, unknown(UNKNOWN_FIELD, entry.name, known)))
    return problems
