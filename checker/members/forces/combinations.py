"""Which limit state each combination of an export belongs to."""

from collections.abc import Iterable

import numpy as np

from checker.common.problems import CheckerError, Place, Problem
from checker.common.text import Text
from checker.formula.columns import Array
from checker.members.forces.exports import Export, Rows, matches

STATES = ("elu", "accidental", "els")
ELU, ACCIDENTAL, ELS = range(3)


def some(names: Iterable[str], most: int = 30) -> str:
    """A list that fits in a message."""
    found = list(names)
    return ", ".join(found[:most]) + (f", … (+{len(found) - most})" if len(found) > most else "")


def states_of(rows: Rows, export: Export, problems: list[Problem]) -> Array:
    """For each row an index into STATES, or -1. Raises CheckerError where the flags cannot be used."""
    texts = export.names.texts
    cases = {texts[code]: code for code in np.unique(rows.case[~rows.never]).tolist() if code}
    listing = some(cases, 100) or "-"
    states, refused = np.full(len(texts), -1), []
    if not any(export.options.combinations.values()):
        message = Text(
            f"name the combinations to check with --elu, --els or --accidental. The export has: {listing}.",
            f"désignez les combinaisons à vérifier par --elu, --els ou --accidental. L'export contient : {listing}.",
        )
        refused.append(Problem(export.places[0], message))
    for state, flag in enumerate(STATES):
        for written in export.options.combinations.get(flag, ()):
            # A comma parts names, unless it is one of a name such as 1,35G+1,5Q.
            whole = any(matches(written, name) for name in cases)
            for pattern in [written] if whole else [part.strip() for part in written.split(",") if part.strip()]:
                named = [name for name in cases if matches(pattern, name)]
                if not named:
                    message = Text(
                        f"no combination matches '{pattern}'. The export has: {listing}.",
                        f"aucune combinaison ne correspond à « {pattern} ». L'export contient : {listing}.",
                    )
                    refused.append(Problem(Place(f"--{flag}"), message))
                if taken := [name for name in named if states[cases[name]] not in (-1, state)]:
                    other = STATES[states[cases[taken[0]]]]
                    message = Text(
                        f"--{other} also names {some(taken)}. A combination has one limit state.",
                        f"--{other} désigne aussi {some(taken)}. Une combinaison n'a qu'un état limite.",
                    )
                    refused.append(Problem(Place(f"--{flag}"), message))
                states[[cases[name] for name in named]] = state
    if refused:
        raise CheckerError(refused)
    found = np.where(rows.never, -1, states[rows.case])
    if left := some((texts[code] for code in np.unique(rows.case[found < 0]).tolist() if code), 100):
        message = Text(
            f"not checked, as they are modes or no flag names them: {left}.",
            f"cas non vérifiés, car modaux ou désignés par aucune option : {left}.",
        )
        problems.append(Problem(export.place_of(rows, int(np.argmax(found < 0))), message, severity="warning"))
    return found
