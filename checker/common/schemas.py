"""Validation against the JSON Schemas, in an engineer's words."""

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from checker.common.documents import place_of
from checker.common.names import unknown
from checker.common.problems import Place, Problem
from checker.common.resources import SCHEMAS
from checker.common.text import Text, joined, shortened

CUT_BY_COMMA = Text(
    "a comma inside {...} cut the value before this. Put that value in quotes.",
    "une virgule entre {...} a coupé la valeur précédente. Mettez-la entre guillemets.",
)
_KINDS = {
    "object": Text("keys with values", "des clés et des valeurs"),
    "array": Text("a list", "une liste"),
    "string": Text("a text", "un texte"),
    "boolean": Text("true or false", "true ou false"),
}


@cache
def validator(name: str) -> Any:
    """The validator of schemas/NAME.schema.json."""
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    documents = {path.name: json.loads(path.read_bytes()) for path in SCHEMAS.glob("*.schema.json")}
    registry: Any = Registry().with_resources((key, Resource.from_contents(value)) for key, value in documents.items())
    return Draft202012Validator(documents[f"{name}.schema.json"], registry=registry.crawl())


def validate(document: Any, schema: str, file: str) -> list[Problem]:
    """Everything in the document that the schema refuses."""
    problems = [problem for error in validator(schema).iter_errors(document) for problem in _explain(error, document)]
    return [Problem(p.place._replace(file=file, line=p.place.line or 1), p.message) for p in problems]


def _explain(error: Any, document: Any) -> Iterator[Problem]:
    place, node = Place(), document
    for key in error.absolute_path:
        found = place_of(node, key)
        place, node = found.named(found.field or place.field), node[key]
    if error.validator == "additionalProperties":
        allowed = error.schema.get("properties", {})
        for key in [key for key in error.instance if key not in allowed]:
            yield Problem(place_of(error.instance, key), _unknown_key(key, error.instance[key], allowed))
    elif error.validator == "required":
        for key in [key for key in error.validator_value if key not in error.instance]:
            yield Problem(place, Text(f"'{key}' is missing.", f"il manque « {key} »."))
    elif error.validator == "dependentRequired":
        yield Problem(
            place, Text("'for' is missing: name a type or a group.", "il manque « for » : nommez un type ou un groupe.")
        )
    elif "propertyNames" in error.absolute_schema_path:
        message = Text(
            "not a valid name: use letters, digits and _, starting with a letter.",
            "nom invalide : lettres sans accent, chiffres et _, en commençant par une lettre.",
        )
        yield Problem(place_of(node, error.instance), message)
    elif error.validator == "enum":
        choices = [str(choice) for choice in error.validator_value if choice is not None]
        yield Problem(place, unknown(Text("unknown value", "valeur inconnue"), str(error.instance), choices))
    elif error.validator == "type":
        kinds = [_KINDS[kind] for kind in _KINDS if kind in error.validator_value]
        yield Problem(place, Text("expected {k}.", "attendu : {k}.").fill(k=joined(kinds, Text(" or ", " ou "))))
    else:
        detail = shortened(error.message, 160)
        yield Problem(place, Text(f"not valid: {detail}.", f"valeur invalide : {detail}."))


def _unknown_key(key: str, value: Any, allowed: Any) -> Text:
    if value is None and not key.isidentifier():
        return CUT_BY_COMMA
    return unknown(Text("unknown key", "clé inconnue"), key, allowed)
