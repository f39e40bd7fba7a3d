"""The rows of an export as the inputs of one type, under that type's `forces` key.

A section needs its ultimate and its service forces together, and an export has them on separate rows.
So each ultimate row takes the largest service row of its station and sign, and each service row that
none took takes the largest ultimate one. Every row is thus checked, against the steel of its own sign.
"""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.common.documents import listed, place_of
from checker.common.names import unknown
from checker.common.problems import PackError, Problem, Refusal
from checker.common.text import Text, joined
from checker.formula.columns import Array
from checker.members.forces.combinations import ACCIDENTAL, ELS, ELU, STATES, some
from checker.members.forces.exports import Export, Rows, stations_of
from checker.members.grouping import first_where, grouped, largest
from checker.packs.model import Plan
from checker.packs.values import outside_range
from checker.units.quantities import parse_quantity


@dataclass
class Loadings:
    """One entry a section to check. `ultimate` and `service` index `rows`, or are -1; `row` is either.

    `inputs` are NaN where the export gives none. `proposed` only fill what the member leaves out.
    `position` is the choice for the input that `forces` names under that key, or empty.
    """

    rows: Rows
    element: Array
    state: Array
    row: Array
    ultimate: Array
    service: Array
    inputs: dict[str, Array]
    proposed: dict[str, Array]
    position: Array


class Loader:
    """`element` numbers the labels of each storey. `doubtful` gathers those that cannot pass."""

    def __init__(self, plan: Plan, rule: Any, export: Export, problems: list[Problem]) -> None:
        self.plan, self.rule, self.export, self.problems = plan, rule, export, problems
        self.doubtful: set[int] = set()
        self.texts = export.names.texts

    def load(self, rows: Rows, element: Array, state: Array) -> Loadings:
        self.rows, self.element, self.state = rows, element, state
        self.count = int(element.max()) + 1
        self._drop_negligible()
        self._cross_bounds()
        own = self._inputs()
        ultimate, service, zeroed = self._pairs()
        inputs = {}
        for (name, is_service), (values, signed) in own.items():
            side = service if is_service else ultimate
            inputs[name] = np.where(side >= 0, np.where(signed & zeroed[is_service], 0, values[side]), np.nan)
        row = np.where((ultimate >= 0) & ~zeroed[False], ultimate, service)
        isostatic = (self.rule.get("els") or {}).get("isostatic") or {}
        proposed = {
            name: np.where(service >= 0, self._rise(action)[service], np.nan) for name, action in isostatic.items()
        }
        state = np.where(ultimate >= 0, self.state[ultimate], ELS)
        return Loadings(
            self.rows, self.element[row], state, row, ultimate, service, inputs, proposed, self._position()[row]
        )

    def _action(self, name: str) -> Array:
        return self.rows.actions.get(name, np.full(len(self.element), np.nan))

    def _keep(self, rows: Array) -> None:
        self.rows, self.element, self.state = self.rows.take(rows), self.element[rows], self.state[rows]

    def _report(self, mask: Array, action: str, message: Text, doubt: bool = True) -> None:
        rows = np.flatnonzero(mask)
        if len(rows):
            elements, first = np.unique(self.element[rows], return_index=True)
            self.doubtful.update(elements.tolist() if doubt else ())
            labels = some(dict.fromkeys(self.texts[code] for code in self.rows.label[rows[first]].tolist()))
            place = self.export.place_of(self.rows, int(rows[0]), self.export.headers.get(action, action))
            said = joined([message, Text(f"Members: {labels}.", f"Éléments : {labels}.")])
            self.problems.append(Problem(place, said, severity="incomplete" if doubt else "warning"))

    def _sources(self, state: str) -> dict[str, list[str]]:
        inputs = (self.rule.get(state) or {}).get("inputs") or {}
        for name in [name for name in inputs if name not in self.plan.inputs]:
            raise PackError.at(
                place_of(inputs, name), unknown(Text("unknown input", "donnée inconnue"), name, self.plan.inputs)
            )
        return {name: listed(written) for name, written in inputs.items()}

    def _drop_negligible(self) -> None:
        """Set to zero what is within its stated share, and report what is beyond it and reaches no input."""
        used = {action.lstrip("-") for state in STATES for part in self._sources(state).values() for action in part}
        kind, actions = self.plan.type, {}
        for name, values in self.rows.actions.items():
            limit, words = np.zeros(self.count), []
            for entry in (self.rule.get("negligible") or {}).get(name) or []:
                of = self.export.headers.get(entry["of"], entry["of"])
                words.append(f"{entry['share']} × max |{of}|")
                peak = largest(self.element, self.count, np.abs(self._action(entry["of"])))
                limit = np.fmax(limit, _share(entry) * np.fmax(peak, 0))
            small = (np.abs(values) <= limit[self.element]) & (values != 0)
            actions[name] = np.where(small, 0, values)
            shares = joined(words or ["0"], Text(" or ", " ou "))
            message = Text(
                "taken as zero for a {kind} where it is within {shares} of the member.",
                "négligé pour le type {kind} là où il ne dépasse pas {shares} de l'élément.",
            )
            self._report(small, name, message.fill(kind=kind, shares=shares), doubt=False)
            if name not in used:
                message = Text(
                    "a {kind} is not checked under this force, which is beyond what is negligible ({shares}).",
                    "le type {kind} n'est pas vérifié sous cet effort, qui n'est pas négligeable (seuil : {shares}).",
                )
                self._report(np.abs(actions[name]) > 0, name, message.fill(kind=kind, shares=shares))
        self.rows = replace(self.rows, actions=actions)

    def _cross_bounds(self) -> None:
        """An envelope's Max row holds maxima that need not act together: try each with the other's axial force."""
        name = self.rule.get("crossed")
        if name not in self.rows.actions or not self.rows.bound.any():
            return
        values, bound = self.rows.actions[name], self.rows.bound
        groups, first = grouped(stations_of(self.rows, self.element)[0], self.rows.case, bound)
        high, low = (sign * largest(groups, len(first), sign * values)[groups] for sign in (1, -1))
        extra = np.flatnonzero(bound & (high > low))
        self._keep(np.concatenate([np.arange(len(values)), extra]))
        self.rows.actions[name][len(values) :] = np.where(values == high, low, high)[extra]

    def _inputs(self) -> dict[tuple[str, bool], tuple[Array, bool]]:
        """By input and whether it is a service one: its value on each row, and whether it is the signed action.

        Rows that the type cannot take are reported and dropped.
        """
        found: dict[tuple[str, bool], tuple[Array, bool]] = {}
        sound, kind = np.ones(len(self.state), dtype=bool), self.plan.type
        for code, state in enumerate(STATES):
            own = self.state == code
            if not self._sources(state):
                message = Text(
                    f"a {kind} is not checked under --{state}.", f"le type {kind} n'est pas vérifié sous --{state}."
                )
                self._report(own, "", message)
                sound &= ~own
            for name, actions in self._sources(state).items():
                present = [action for action in actions if action.lstrip("-") in self.rows.actions]
                if not present:
                    continue
                parts = [self._action(action.lstrip("-")) * (-1 if action[0] == "-" else 1) for action in present]
                values = (parts[0] if len(actions) == 1 else np.sqrt(sum(part**2 for part in parts))) + 0.0
                bad = own & ~np.isnan(values) & outside_range(self.plan.inputs[name], values)
                bad |= own & (values < 0) & (name in listed(self.rule.get("not_negative")))
                message = Text(
                    f"a {kind} cannot take this as {name}: it has the wrong sign, or is out of range.",
                    f"le type {kind} n'admet pas cet effort pour {name} : signe contraire, ou hors plage.",
                )
                self._report(bad, present[0].lstrip("-"), message)
                sound &= ~bad
                earlier = found.get((name, code == ELS), (np.nan,))[0]
                found[name, code == ELS] = np.where(own, values, earlier), present[0].lstrip("-") == self.rule["sign"]
        self._keep(np.flatnonzero(sound))
        return {key: (values[sound], signed) for key, (values, signed) in found.items()}

    def _pairs(self) -> tuple[Array, Array, dict[bool, Array]]:
        """The ultimate and the service row of each section; and, by side, where its partner has the other sign.

        That partner does not stress the steel of this sign, so its signed action counts as zero.
        """
        lead = np.nan_to_num(self._action(self.rule["sign"]))
        stations, count = stations_of(self.rows, self.element)
        sides = 2 * stations + (lead < 0)

        def partners(rows: Array, state: int) -> tuple[Array, Array]:
            best = first_where(sides, 2 * count, self.state == state, np.abs(lead))
            same, other = best[sides[rows]], best[sides[rows] ^ 1]
            return np.where(same >= 0, same, other), (same < 0) & (other >= 0)

        ultimate = np.flatnonzero((self.state == ELU) | (self.state == ACCIDENTAL))
        service, service_zeroed = partners(ultimate, ELS)
        left = self.state == ELS
        left[service[(service >= 0) & ~service_zeroed & (self.state[ultimate] == ELU)]] = False
        rest = np.flatnonzero(left)
        partner, ultimate_zeroed = partners(rest, ELU)
        zeroed = {
            True: np.concatenate([service_zeroed, np.zeros(len(rest), dtype=bool)]),
            False: np.concatenate([np.zeros(len(ultimate), dtype=bool), ultimate_zeroed]),
        }
        return np.concatenate([ultimate, partner]), np.concatenate([service, rest]), zeroed

    def _rise(self, action: str) -> Array:
        """For each row, the greatest rise of its combination's diagram above the line between its ends."""
        values, x = self._action(action), self.rows.station
        groups, first = grouped(self.element, self.rows.case, self.rows.step)
        everything = np.ones(len(x), dtype=bool)
        start, end = (first_where(groups, len(first), everything, sign * x)[groups] for sign in (-1, 1))
        with np.errstate(all="ignore"):
            chord = values[start] + (values[end] - values[start]) * (x - x[start]) / (x[end] - x[start])
        rise = largest(groups, len(first), values - chord)[groups]
        return np.where(rise > 1e-6 * np.abs(values).max(initial=0), rise, np.nan)

    def _position(self) -> Array:
        """An element that is nowhere positive between its ends may be a cantilever, so it gets none."""
        found = np.full(len(self.element), "", dtype=object)
        if words := self.rule.get("position"):
            x, lead = self.rows.station, self._action(self.rule["sign"])
            inside = (x < largest(self.element, self.count, x)[self.element]) & (
                -x < largest(self.element, self.count, -x)[self.element]
            )
            found[:] = words["ends"]
            found[inside & (lead >= 0)], found[inside & (lead < 0)] = words["positive"], words["negative"]
            spanning = first_where(self.element, self.count, inside & (lead > 0) & (self.state != ACCIDENTAL)) >= 0
            found[~spanning[self.element]] = ""
        return found


def _share(entry: Any) -> float:
    try:
        quantity = parse_quantity(entry["share"])
    except Refusal as refusal:
        raise PackError.at(place_of(entry, "share"), refusal.message) from None
    return quantity.held(quantity.unit) if quantity.unit else float(quantity.number)
