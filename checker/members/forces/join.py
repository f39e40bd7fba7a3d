"""Give each member the forces that the exports hold for it, and say what is left over on either side."""

from typing import Any

import numpy as np

from checker.common.problems import CheckerError, Place, Problem
from checker.common.text import Text
from checker.formula.columns import Array, Column
from checker.members.forces.combinations import STATES, some, states_of
from checker.members.forces.exports import Export, Rows
from checker.members.forces.loadings import Loader
from checker.members.forces.sections import loaded_batch
from checker.members.grouping import grouped
from checker.members.model import Batch, Source, absent
from checker.members.options import ReadOptions
from checker.members.sheets import Grid
from checker.units.table import is_load

_LISTED = 200


def _key(text: str) -> str:
    return text.replace(" ", "").casefold()


def _same(batch: Batch, name: str, a: Column, b: Column) -> Array:
    if batch.table.plan.inputs[name].kind.base == "bars":
        a, b = (batch.table.pool.map(lambda bars: bars.total(2), column) for column in (a, b))
    return np.asarray(a.data == b.data)


def join_forces(sources: list[Source], exports: list[tuple[Source, list[Grid]]], options: ReadOptions) -> None:
    """Replace the batches of the sources by loaded ones. Raises CheckerError where the flags cannot be used."""
    if not exports:
        message = Text("combinations are named, but no export. Add --forces.", "il manque l'export : ajoutez --forces.")
        raise CheckerError.at(Place("--forces"), message)
    export = Export(next((source.book for source in sources if source.book), None) or options.book_for(), options)
    for source, grids in exports:
        try:
            export.add(source, grids)
        except CheckerError as error:
            source.problems += error.problems
    # Any member may have had forces in what could not be read.
    unread = any(
        problem.severity != "warning" and not problem.member for source, _ in exports for problem in source.problems
    )
    for source in sources if unread else ():
        source.spoiled.update(range(len(source.ids)))
    if (rows := export.rows()) is not None:
        _Join(rows, export, exports[0][0].problems).run(sources)


class _Join:
    """An element is a label of the export on one storey."""

    def __init__(self, rows: Rows, export: Export, problems: list[Problem]) -> None:
        self.rows, self.export, self.problems = rows, export, problems
        self.texts = export.names.texts
        self.state = states_of(rows, export, problems)
        self.element, self.first = grouped(rows.label, rows.storey)
        self.usable = (self.state >= 0) & ~rows.lost
        self.damaged = np.unique(self.element[rows.lost & ((self.state >= 0) | (rows.case == 0))])
        self.by_label: dict[str, list[tuple[str, int]]] = {}
        for element in np.unique(self.element[self.state >= 0]).tolist():
            label, storey = (self.texts[codes[self.first[element]]] for codes in (rows.label, rows.storey))
            self.by_label.setdefault(_key(label), []).append((_key(storey), element))

    def run(self, sources: list[Source]) -> None:
        keys = [[(_key(a), _key(b)) for a, b in zip(s.labels, s.storeys, strict=True)] for s in sources]
        claimed = {key for part in keys for key in part}
        taken = np.zeros(len(self.first), dtype=bool)
        for source, part in zip(sources, keys, strict=True):
            # A member with no storey stands for its label on every storey that no other member claims.
            pairs = [
                (member, element)
                for member, (label, storey) in enumerate(part)
                for level, element in self.by_label.get(label, ())
                if level == storey or not level or (not storey and (label, level) not in claimed)
            ]
            members, elements = np.array(pairs, dtype=int).reshape(-1, 2).T
            taken[elements] = True
            source.spoiled.update(members[np.isin(elements, self.damaged)].tolist())
            source.batches = [new for batch in source.batches for new in self._load(batch, source, members, elements)]
        self._report_strays(taken)
        self._report_short(taken)

    def _load(self, batch: Batch, source: Source, members: Array, elements: Array) -> list[Batch]:
        """The rows that stay as the member gives them, and those that the export loads."""
        assert source.book
        plan, inside = batch.table.plan, np.isin(members, batch.member)
        members, elements = members[inside], elements[inside]
        linked = np.isin(batch.member, members)
        rule: Any = next((part["forces"] for _, part in reversed([*source.book.parts("forces", plan)])), None)
        self._report_unloaded(batch, source, ~linked, rule is not None)
        if rule is None:
            message = Text(
                f"the export has forces for it, but the rules take none for a {plan.type}.",
                f"l'export lui donne des efforts, mais les règles n'en reprennent pas pour le type {plan.type}.",
            )
            self._report(batch, source, linked, message, doubt=True)
            return [batch]
        rows = np.flatnonzero(self.usable & np.isin(self.element, elements))
        if not len(rows):
            return [batch]
        loader = Loader(plan, rule, self.export, self.problems)
        loadings = loader.load(self.rows.take(rows), self.element[rows], self.state[rows])
        source.spoiled.update(members[np.isin(elements, list(loader.doubtful))].tolist())
        loaded, origins, lead = loaded_batch(batch, (members, elements), loadings, rule, self.texts)
        positive, negative = (np.bincount(origins[side], minlength=len(linked)) > 0 for side in (lead > 0, lead < 0))
        self._report_one_sided(batch, source, positive & negative, rule.get("one_sided") or {})
        unplaced = np.ones(len(linked), dtype=bool) if batch.along is None else np.isnan(batch.along)
        message = Text(
            "a section whose name is no position, such as 2.5 m, is checked under the forces of every station.",
            "une section dont le nom n'est pas une abscisse, comme 2,5 m, est vérifiée sous les efforts de toutes.",
        )
        self._report(batch, source, linked & unplaced & (np.bincount(batch.member)[batch.member] > 1), message)
        # Forces that the member gives itself are checked too, and so is a section that no station is near.
        stays = np.bincount(origins, minlength=len(linked)) == 0
        for name in {name for state in STATES for name in (rule.get(state) or {}).get("inputs") or {}}:
            if name in loadings.inputs and name in batch.table.columns:
                stays |= batch.table.columns[name].known & (batch.table.columns[name].data != 0)
        return [part for part in (batch.take(np.flatnonzero(stays)), loaded) if part.table.size]

    def _report_one_sided(self, batch: Batch, source: Source, reversing: Array, rule: Any) -> None:
        """An input that names no face cannot serve both signs, unless the opposite face has the same."""
        for name, opposite in (rule.get("inputs") or {}).items():
            if own := batch.table.columns.get(name):
                other = batch.table.columns.get(opposite) or absent(opposite)
                message = Text(
                    "the forces change sign, and `{name}` does not say which face it is on. Give {instead} instead.",
                    "les efforts changent de signe, et « {name} » ne précise pas la face. Donnez plutôt {instead}.",
                ).fill(name=name, instead=", ".join(rule["instead"]))
                unsure = reversing & own.known & ~(other.known & _same(batch, name, own, other))
                self._report(batch, source, unsure, message, doubt=True)

    def _report_unloaded(self, batch: Batch, source: Source, rows: Array, takes_forces: bool) -> None:
        own = np.full(len(rows), not takes_forces)
        for name, column in batch.table.columns.items():
            if is_load(batch.table.plan.inputs[name].unit):
                own |= column.known
        message = Text(
            "no forces in the export for this label, storey and these combinations.",
            "aucun effort dans l'export pour ce repère, cet étage et ces combinaisons.",
        )
        self._report(batch, source, rows & ~own, message, doubt=True)
        message = Text(
            "no forces in the export: checked with its own data only.",
            "aucun effort dans l'export : vérifié avec ses seules données.",
        )
        self._report(batch, source, rows & own, message)

    def _report(self, batch: Batch, source: Source, mask: Array, message: Text, doubt: bool = False) -> None:
        """A problem for each member of some rows."""
        rows = np.flatnonzero(mask)
        members, first = np.unique(batch.member[rows], return_index=True)
        source.spoiled.update(members.tolist() if doubt else ())
        for member, row in zip(members.tolist(), rows[first].tolist(), strict=True):
            severity: Any = "incomplete" if doubt else "warning"
            source.problems.append(Problem(batch.place_of(row), message, source.ids[member], severity))

    def _report_short(self, taken: Array) -> None:
        """A combination that some elements have and others lack is the sign of an export cut short."""
        named = np.flatnonzero((self.state >= 0) & taken[self.element])
        if not len(named):
            return
        cases = self.rows.case[named]
        _, first = grouped(cases, self.element[named])
        for case in np.flatnonzero(np.bincount(cases[first]) % np.count_nonzero(taken)).tolist():
            lacking = np.setdiff1d(np.flatnonzero(taken), self.element[named[first[cases[first] == case]]])
            message = Text(
                "the export has no '{case}' for {names}: that combination is not checked there.",
                "l'export n'a pas de « {case} » pour {names} : cette combinaison n'y est pas vérifiée.",
            ).fill(case=self.texts[case], names=some(self._names(lacking)))
            place = self.export.place_of(self.rows, int(self.first[lacking[0]]))
            self.problems.append(Problem(place, message, severity="warning"))

    def _names(self, elements: Any) -> list[str]:
        rows = self.first[elements].tolist()
        pairs = ((self.texts[self.rows.label[row]], self.texts[self.rows.storey[row]]) for row in rows)
        return [f"{label} ({storey})" if storey else label for label, storey in pairs]

    def _report_strays(self, taken: Array) -> None:
        strays = [element for found in self.by_label.values() for _, element in found if not taken[element]]
        for start in range(0, len(strays), _LISTED):
            names = some(self._names(strays[start : start + _LISTED]), _LISTED)
            message = Text(
                f"forces with no member, which are not checked: {names}.",
                f"efforts sans élément correspondant, donc non vérifiés : {names}.",
            )
            place = self.export.place_of(self.rows, int(self.first[strays[start]]))
            self.problems.append(Problem(place, message, severity="warning"))
