"""What long work is doing, for whoever watches it. Unwatched, a step costs next to nothing."""

from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Protocol, TypeVar

from checker.common.text import Text

T = TypeVar("T")


@dataclass(eq=False)
class Step:
    """`total` is 0 where the work cannot be counted."""

    what: Text
    total: int = 0
    done: int = 0


class Watcher(Protocol):
    def opened(self, step: Step) -> None: ...

    def closed(self, step: Step) -> None: ...


_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watched_by(watcher: Watcher | None) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def step(what: Text, total: int = 0) -> Iterator[Step]:
    """Steps may lie within one another. Nothing should be printed while one is open."""
    current, watcher = Step(what, total), _watcher.get()
    if watcher is not None:
        watcher.opened(current)
    try:
        yield current
    finally:
        if watcher is not None:
            watcher.closed(current)


def tracked(items: Iterable[T], what: Text, total: int = 0) -> Iterator[T]:
    """The items, as one step that counts them."""
    with step(what, len(items) if isinstance(items, Sized) else total) as current:
        for item in items:
            yield item
            current.done += 1
