"""One line on a terminal that says what a command is doing, once it has lasted long enough to wonder."""

import shutil
import threading
import time
from typing import TextIO

from checker.common.progress import Step
from checker.common.text import default_language

DELAY, _PERIOD, _BAR = 2.0, 0.2, 20


class ProgressLine:
    """Uses only carriage returns and spaces, which every console understands."""

    def __init__(self, stream: TextIO, delay: float = DELAY) -> None:
        self.stream, self.delay, self.lang = stream, delay, default_language()
        self._start = time.monotonic()
        self._steps: list[Step] = []
        self._width = 0
        self._lock, self._over = threading.RLock(), threading.Event()
        self._ticker = threading.Thread(target=self._tick, daemon=True)

    def __enter__(self) -> "ProgressLine":
        self._ticker.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._over.set()
        self._ticker.join()
        self.erase()

    def opened(self, step: Step) -> None:
        with self._lock:
            self._steps.append(step)

    def closed(self, step: Step) -> None:
        """A loop that an error ended may still be open within the step, and goes with it."""
        with self._lock:
            if step in self._steps:
                del self._steps[self._steps.index(step) :]
            if not self._steps:
                self.erase()

    def erase(self) -> None:
        with self._lock:
            if self._width:
                self._write(" " * self._width + "\r")
                self._width = 0

    def abandon(self) -> None:
        """Forget the steps that an error left open."""
        with self._lock:
            self._steps.clear()
            self.erase()

    def draw(self) -> None:
        with self._lock:
            seconds = time.monotonic() - self._start
            if self._steps and seconds >= self.delay:
                line = self._line(int(seconds), shutil.get_terminal_size().columns - 1)
                self._write(line.ljust(self._width))
                self._width = len(line)

    def _line(self, seconds: int, room: int) -> str:
        """The outermost step that has several things to count; else the innermost."""
        step = next((step for step in self._steps if step.total > 1), self._steps[-1])
        figures = f"  {seconds} s"
        if step.total > 1:
            share = min(step.done / step.total, 1)
            figures = f"  [{'#' * int(_BAR * share):.<{_BAR}}] {int(100 * share):3} %{figures}"
        words = "".join(filter(str.isprintable, step.what.say(self.lang)))
        return (words[: max(room - len(figures), 10)] + figures)[:room]

    def _write(self, text: str) -> None:
        self.stream.write("\r" + text)
        self.stream.flush()

    def _tick(self) -> None:
        while not self._over.wait(_PERIOD):
            self.draw()
