"""The life of the `bael` process: a quick start, and a clean end on Ctrl-C or a closed pipe."""

import errno
import gc
import os
import signal
import sys


def _is_closed_pipe(error: BaseException | None) -> bool:
    """Windows calls it an invalid argument."""
    invalid = os.name == "nt" and isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return invalid or isinstance(error, BrokenPipeError)


def main() -> None:
    """Nothing heavy is imported before Ctrl-C can be caught."""
    received: list[int] = []

    def stop(number: int, _: object) -> None:
        # A second Ctrl-C must not break into the removal of a half-written file.
        received.append(number)
        if not isinstance(sys.exception(), KeyboardInterrupt):
            raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    # No matrix is multiplied, and an audit makes many objects but hardly any cycle.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    try:
        from checker.cli.app import run
        from checker.cli.console import attended

        with attended():
            try:
                run(sys.argv[1:])
            finally:
                if sys.stdout:
                    sys.stdout.flush()
    except BaseException as error:
        # Typer and Rich turn a closed pipe into exit code 1, which would say that a requirement fails.
        if _is_closed_pipe(error.__context__ if isinstance(error, SystemExit) and error.code == 1 else error):
            # The reader has left, as `head` does. Python would complain when it flushes the stream again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            sys.exit(141)
        # A library may turn the interruption into an error of its own, as NumPy does while it is imported.
        if not received or (isinstance(error, SystemExit) and error.code != 130):
            raise
        sys.exit(128 + received[0])
    finally:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.SIG_DFL)
        # Python would search every object for cycles on its way out.
        gc.freeze()
