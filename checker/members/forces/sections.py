"""Members' rows, repeated for each station and combination that loads them."""

from typing import Any

import numpy as np

from checker.common.documents import place_of
from checker.common.problems import PackError, Refusal
from checker.formula.columns import Array, Column, choose
from checker.members.forces.combinations import STATES
from checker.members.forces.loadings import Loadings
from checker.members.grouping import grouped, largest, matched, ranks
from checker.members.model import Batch, Table, absent, column_of
from checker.members.tables.values import compact
from checker.packs.values import read_value


def loaded_batch(
    batch: Batch, links: tuple[Array, Array], loadings: Loadings, rule: Any, texts: list[str]
) -> tuple[Batch, Array, Array]:
    """The loaded rows, the member's row behind each, and its signed action.

    `links` pairs members with their elements in the export.
    """
    own, link = matched(batch.member, links[0])
    pair, section = matched(links[1][link], loadings.element)
    own = own[pair]
    station = loadings.rows.station[loadings.row[section]]
    if batch.along is not None and not np.isnan(batch.along).all():
        # A section that has a position takes the stations that are nearer to it than to any other.
        distance = np.abs(batch.along[own] - station)
        groups, first = grouped(batch.member[own], section)
        near = ~(distance > 1e-6 - largest(groups, len(first), -distance)[groups])
        own, section, station = own[near], section[near], station[near]
    result = batch.take(own)
    _set_inputs(result, loadings, section, rule)
    _name(result, loadings, section, station, texts, np.bincount(links[0])[result.member] > 1)
    lead = loadings.rows.actions.get(rule["sign"])
    return result, own, np.zeros(len(own)) if lead is None else lead[loadings.row[section]]


def _set_inputs(batch: Batch, loadings: Loadings, section: Array, rule: Any) -> None:
    table = batch.table

    def given(name: str) -> Column:
        return table.columns.get(name) or absent(name)

    def put(name: str, column: Column) -> None:
        table.columns.pop(name, None)
        if (kept := compact(table.plan.inputs[name], column)) is not None:
            table.columns[name] = kept

    def known(name: str, values: Array) -> Column:
        return choose(~np.isnan(values), Column(values), absent(name))

    for name, values in loadings.inputs.items():
        put(name, known(name, values[section]))
    for name, values in loadings.proposed.items():
        put(name, choose(given(name).known, given(name), known(name, values[section])))
    for code, state in enumerate(STATES):
        fixed = (rule.get(state) or {}).get("set") or {}
        for name in fixed:
            put(name, choose(loadings.state[section] == code, _constant(table, name, fixed, name), given(name)))
    if words := rule.get("position"):
        name, position = words["input"], loadings.position[section]
        choices = {key: _constant(table, name, words, key) for key in ("ends", "positive", "negative")}
        # To say that a whole member is in span does not spare its ends the checks of a support.
        anywhere = True if batch.along is None else np.isnan(batch.along)
        free = ~given(name).known | (anywhere & (given(name).data == choices["positive"].data))
        for key, choice in choices.items():
            put(name, choose(free & (position == words[key]), choice, given(name)))


def _constant(table: Table, name: str, written: Any, key: str) -> Column:
    try:
        if name not in table.plan.inputs:
            raise Refusal(f"unknown input '{name}'.", f"donnée inconnue « {name} ».")
        node = table.plan.inputs[name]
        return Column(column_of(node, [read_value(node, written[key], table.plan.notation)], table.pool).data[0])
    except Refusal as refusal:
        raise PackError.at(place_of(written, key), refusal.message) from None


def _name(
    batch: Batch, loadings: Loadings, section: Array, station: Array, texts: list[str], any_storey: Array
) -> None:
    """A section is named by its station and its combinations; and by its storey, where its member has several."""
    rows = loadings.rows
    cases, first = grouped(rows.case, rows.step)
    written = [f"{texts[rows.case[row]]} {texts[rows.step[row]]}".strip() for row in first.tolist()]
    case_names = np.array([*written, ""], dtype=object)
    ultimate, service = (
        case_names[np.where(side >= 0, cases[side], -1)[section]] for side in (loadings.ultimate, loadings.service)
    )
    storey = np.array(texts, dtype=object)[rows.storey[loadings.row[section]]]
    stations, which = np.unique(station, return_inverse=True)
    names = np.array([f"x = {x:g} m, " for x in stations.tolist()], dtype=object)[which]
    names = names + ultimate + np.where((ultimate != "") & (service != ""), " / ", "").astype(object) + service
    for prefix in (batch.names, np.where(any_storey, storey, "")):
        names = prefix + np.where(prefix != "", ", ", "").astype(object) + names
    sides = (np.where(side >= 0, cases[side] + 1, 0)[section] for side in (loadings.ultimate, loadings.service))
    repeat = ranks(grouped(batch.order, loadings.element[section], which, *sides)[0])
    again = np.flatnonzero(repeat)
    names[again] += np.array([f" ({count + 1})" for count in range(repeat.max(initial=0) + 1)], dtype=object)[
        repeat[again]
    ]
    order = np.empty(len(section), dtype=int)
    order[np.lexsort((station, loadings.element[section]))] = np.arange(len(section))
    batch.names, batch.order = names, order
    batch.origins = {"storey": storey, "station": station, "combination": ultimate, "service_combination": service}
