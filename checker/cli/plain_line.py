"""Read an ordinary command line from a command's signature.

Typer takes longer to set up its validators than an audit of one member takes. So a line of paths, texts
and flags is read here, and whatever else is left to Typer: help, numbers, and every mistake.
"""

import inspect
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, get_args

import typer
from typer.models import ArgumentInfo, OptionInfo

_SINGLE: dict[Any, Any] = {str: str, str | None: str, Path: Path, Path | None: Path, bool: bool}
_REPEATED: dict[Any, Any] = {list[str]: str, list[str] | None: str, list[Path]: Path, list[Path] | None: Path}
_EXPANDED_ON_WINDOWS = frozenset("*?[~$%")


class _Parameter(NamedTuple):
    name: str
    type: Any
    info: Any
    default: Any


def _parameters(command: Callable[..., None]) -> list[_Parameter]:
    found = []
    for name, parameter in inspect.signature(command).parameters.items():
        kind, info, *_ = (*get_args(parameter.annotation), None, None)
        found.append(_Parameter(name, kind, info, parameter.default))
    return found


def _flags(option: _Parameter) -> list[str]:
    """Within Annotated, Typer holds an option's first name as its default."""
    named = [flag for flag in (option.info.default, *option.info.param_decls) if isinstance(flag, str)]
    return named or ["--" + option.name.replace("_", "-")]


def read_plain_line(command: Callable[..., None], words: list[str]) -> dict[str, Any] | None:
    """The command's keyword arguments; None where the line is not plain."""
    parameters = _parameters(command)
    if not all(isinstance(p.info, ArgumentInfo | OptionInfo) and not p.info.envvar for p in parameters):
        return None
    if os.name == "nt" and _EXPANDED_ON_WINDOWS.intersection("".join(words)):
        return None
    if (written := _written(parameters, words)) is None:
        return None
    values = {}
    for name, kind, info, default in parameters:
        value = default
        if name in written:
            value = [*map(_REPEATED[kind], written[name])] if kind in _REPEATED else _SINGLE[kind](written[name][-1])
        if value is inspect.Parameter.empty:
            return None
        try:
            values[name] = info.callback(value) if info.callback else value
        except typer.BadParameter:
            return None
    return values


def _written(parameters: list[_Parameter], words: list[str]) -> dict[str, list[str]] | None:
    """What is written for each parameter."""
    plain = [parameter for parameter in parameters if parameter.type in _SINGLE | _REPEATED]
    options = {flag: option for option in plain if isinstance(option.info, OptionInfo) for flag in _flags(option)}
    waiting = [parameter for parameter in parameters if isinstance(parameter.info, ArgumentInfo)]
    written: dict[str, list[str]] = {}
    rest = iter(words)
    for word in rest:
        if option := options.get(word):
            value = word if option.type is bool else next(rest, None)
        elif waiting and waiting[0] in plain and not word.startswith("-"):
            option, value = waiting[0] if waiting[0].type in _REPEATED else waiting.pop(0), word
        else:
            return None
        if value is None:
            return None
        written.setdefault(option.name, []).append(value)
    return written
