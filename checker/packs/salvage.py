"""Keep what is sound in a file that breaks its schema, so that its formulas can be checked in the same run."""

from typing import Any

from checker.common.documents import Map, Seq
from checker.common.names import nearest
from checker.common.schemas import validator

_ROUNDS = 8


def salvage(document: Any, schema: str, file: str) -> Map:
    """A misspelt key is read as the one that was meant; any other offending key or item is dropped."""
    for _ in range(_ROUNDS):
        errors = list(validator(schema).iter_errors(document))
        if not errors:
            sound: Map = document
            return sound
        # Parts are found before any is moved or dropped, since paths go by key and by position.
        doomed = [part for error in errors for part in _offending(error, document)]
        for error in errors:
            if error.validator == "additionalProperties":
                _respell(error.instance, error.schema.get("properties", {}))
        if not any(error.validator == "additionalProperties" for error in errors):
            if any(owner is None for owner, _ in doomed):
                break
            _drop(doomed)
    return Map(file)


def _offending(error: Any, document: Any) -> list[tuple[Any, Any]]:
    """Each container and key to drop for an error; the container is None for the whole document."""
    if "propertyNames" in error.absolute_schema_path:
        return [(_reach(document, error.absolute_path), error.instance)]
    path = list(error.absolute_path)
    if error.validator == "dependentRequired":
        return [(document, key) for key in error.validator_value if key in document]
    return [(_reach(document, path[:-1]), path[-1])] if path else [(None, None)]


def _reach(document: Any, path: Any) -> Any:
    for key in path:
        document = document[key]
    return document


def _respell(mapping: Map, allowed: dict[str, Any]) -> None:
    for key in [key for key in mapping if key not in allowed]:
        value, meant = mapping.pop(key), nearest(key, allowed)
        if meant and meant not in mapping:
            mapping[meant], mapping.lines[meant] = value, mapping.lines[key]


def _drop(parts: list[tuple[Any, Any]]) -> None:
    owners: dict[int, tuple[Any, set[Any]]] = {}
    for owner, key in parts:
        owners.setdefault(id(owner), (owner, set()))[1].add(key)
    for owner, keys in owners.values():
        if isinstance(owner, Seq):
            kept = [position for position in range(len(owner)) if position not in keys]
            owner.lines = {new: owner.lines[old] for new, old in enumerate(kept)}
            owner[:] = [owner[position] for position in kept]
        else:
            for key in keys:
                del owner[key]
