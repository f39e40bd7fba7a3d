"""A pack as read, and a member type as compiled."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from checker.common.documents import Map
from checker.common.names import NameIndex
from checker.common.problems import Place
from checker.common.text import EMPTY, Text, joined
from checker.formula.kinds import Kind
from checker.formula.model import Formula
from checker.units.bars import Bars, Notation
from checker.units.table import Unit

Value = float | bool | str | Bars | tuple[float, ...]
"""An input's value. Numbers are held in metres, newtons, days and radians."""


@dataclass(eq=False)
class Pack:
    """`documents` are pack.yaml and then the rule files. `ancestors` are the ids of all that it extends."""

    id: str
    version: str
    title: Text
    sha256: str
    folder: Path
    documents: list[Map]
    ancestors: frozenset[str] = frozenset()


class Origin(NamedTuple):
    """Where a rule is defined, and what it replaces."""

    pack: str
    group: str
    place: Place
    replaced: "Origin | None" = None

    @property
    def overridden(self) -> "Origin | None":
        """The rule of another pack that this one overrides."""
        earlier = self.replaced
        return earlier if earlier is None or earlier.pack != self.pack else earlier.overridden


class Validity(NamedTuple):
    require: Formula
    reason: Text


@dataclass(eq=False, kw_only=True)
class Rule:
    """What inputs, quantities and checks share. `part` words the prefix.

    `raw` holds the keys as written, and `places` where each of them is.
    """

    name: str
    origin: Origin
    raw: dict[str, Any]
    places: dict[str, Place] = field(default_factory=dict)
    prefix: str = ""
    part: Text = EMPTY
    label: Text = EMPTY
    aliases: tuple[str, ...] = ()
    article: str = ""
    sourcing: str = ""
    note: Text = EMPTY
    when: Formula | None = None
    valid: tuple[Validity, ...] = ()

    @property
    def title(self) -> Text:
        """The label, with the part of the member that it is about."""
        return joined([self.label or self.name.removeprefix(self.prefix), self.part], " — ")

    @property
    def formulas(self) -> list[Formula]:
        return [*([self.when] if self.when else []), *(limit.require for limit in self.valid)]


@dataclass(eq=False, kw_only=True)
class Node(Rule):
    """An input or a quantity.

    An input that a member leaves out takes `default`, or `formula`; `assumed` says that this is an
    assumption and not a derivation. `bound` marks a name to which a group's user gives a formula, and
    `same_as` one whose formula is just another name.
    """

    kind: Kind
    unit: Unit
    is_input: bool
    symbol: str = ""
    help: Text = EMPTY
    formula: Formula | None = None
    default: Value | None = None
    assumed: bool = False
    bound: bool = False
    same_as: str | None = None
    choices: dict[str, Text] = field(default_factory=dict)
    choice_index: NameIndex | None = None
    range: tuple[float, float] | None = None
    bare: bool = False
    per: float | None = None
    strip: bool = False
    step: float | None = None
    practical: tuple[Value, ...] = ()
    accepts: tuple[str, ...] = ()

    @property
    def formulas(self) -> list[Formula]:
        return [*super().formulas, *([self.formula] if self.formula else [])]


@dataclass(eq=False, kw_only=True)
class Check(Rule):
    """`name` is the check's id. `when_given` pairs each such input with the test that it is there.

    `idle_mend` are the names under `mend` that are no input of this type.
    """

    require: Formula
    unit: Unit | None = None
    severity: str = "requirement"
    when_given: tuple[tuple[str, Formula], ...] = ()
    remedy: Text = EMPTY
    mend: tuple[str, ...] = ()
    idle_mend: tuple[str, ...] = ()

    @property
    def id(self) -> str:
        return self.name

    @property
    def formulas(self) -> list[Formula]:
        return [*(test for _, test in self.when_given), *super().formulas, self.require]


class Constraint(NamedTuple):
    name: str
    require: Formula
    when: Formula | None
    field: str
    message: Text


class Disabled(NamedTuple):
    id: str
    pack: str
    reason: Text


@dataclass(eq=False)
class Plan:
    """All that applies to one member type.

    `nodes` come after those that they read; `inputs` are in the order in which the packs declare them.
    `groups` gives the prefixes under which each group is used, such as "" or "x.".
    """

    type: str
    label: Text
    notation: Notation
    nodes: dict[str, Node] = field(default_factory=dict)
    inputs: dict[str, Node] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    constraints: list[Constraint] = field(default_factory=list)
    disabled: list[Disabled] = field(default_factory=list)
    groups: dict[str, list[str]] = field(default_factory=dict)

    @cached_property
    def input_index(self) -> NameIndex:
        return NameIndex((name, () if node.prefix else node.aliases) for name, node in self.inputs.items())

    def upstream(self, rule: Rule) -> list[Node]:
        """Every node that a rule may need, in order of calculation."""
        found: set[str] = set()
        waiting = [rule]
        while waiting:
            for formula in waiting.pop().formulas:
                fresh = {*formula.reads, *formula.tests} - found
                found |= fresh
                waiting += [self.nodes[name] for name in fresh]
        return [node for name, node in self.nodes.items() if name in found]
