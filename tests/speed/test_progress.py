"""Progress on a terminal, and Ctrl-C."""

import io
import os
import signal
import subprocess
import sys
import time

import pytest

import checker
from benchmarks.beams import beams, write_beams
from checker.cli.progress_line import ProgressLine
from checker.common.progress import step, tracked, watched_by
from checker.common.text import Text

WORK = Text("Working", "Calcul")
posix = pytest.mark.skipif(os.name == "nt", reason="needs signals and pseudo-terminals")


def screen(written):
    """What is left on a line after its carriage returns."""
    line = ""
    for part in written.split("\r"):
        line = part + line[len(part) :]
    return line.rstrip()


def test_the_line_counts_and_is_then_erased():
    line, seen = ProgressLine(stream := io.StringIO(), delay=0), []
    with watched_by(line):
        for _ in tracked("abcd", WORK):
            with step(Text("inner", "inner")):
                line.draw()
            seen.append(screen(stream.getvalue()).rpartition("%")[0])
    assert seen[0] == "Calcul  [....................]   0 " and seen[3] == "Calcul  [###############.....]  75 "
    assert screen(stream.getvalue()) == ""


def test_short_work_shows_nothing():
    line = ProgressLine(stream := io.StringIO(), delay=3600)
    with line, watched_by(line), step(WORK):
        line.draw()
    assert stream.getvalue() == ""


class Recorder(list):
    def opened(self, step):
        self.append(step)

    def closed(self, step):
        assert step.done == step.total


@pytest.mark.parametrize("format", ["json", "csv", "xlsx", "html"])
def test_an_audit_and_its_report_are_counted(tmp_path, format):
    with watched_by(steps := Recorder()):
        checker.check(beams(3)).save(tmp_path / f"report.{format}")
    assert {"Reading the files", "Checking", "Writing the report"} <= {step.what.en for step in steps if step.total}


def test_marking_is_counted(root):
    from checker.reports.marking.outputs import output_files

    marks = checker.mark(root / "cases/marking/key.yaml", root / "cases/marking/submissions")
    with watched_by(steps := Recorder()):
        list(output_files(marks, "en"))
    assert [step.total for step in steps if step.what.en == "Writing the feedback"] == [len(marks.marked)]


@pytest.fixture
def long_audit(root, tmp_path):
    """Start a command that would take minutes to write its report."""
    write_beams(tmp_path / "beams.csv", 20_000)
    (tmp_path / "scratch").mkdir()
    processes = []

    def start(output, stderr):
        command = [sys.executable, "-m", "checker", "check", "beams.csv", "--lang", "en", "-o", output]
        environment = {**os.environ, "PYTHONPATH": str(root), "TMPDIR": str(tmp_path / "scratch")}
        process = subprocess.Popen(
            command,
            cwd=tmp_path,
            env=environment,
            stderr=stderr,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        processes.append(process)
        return process

    yield start
    for process in processes:
        process.kill()
        process.wait()


@posix
@pytest.mark.parametrize(("name", "number"), [("out.json", signal.SIGINT), ("out.xlsx", signal.SIGTERM)])
def test_an_interruption_keeps_the_earlier_report_and_leaves_nothing(long_audit, tmp_path, name, number):
    (tmp_path / name).write_text("earlier")
    process = long_audit(name, subprocess.PIPE)
    started = ".out.*" if name.endswith("json") else "scratch/*/*"
    while not list(tmp_path.glob(started)) and process.poll() is None:
        time.sleep(0.01)
    process.send_signal(number)
    assert (process.communicate()[1], process.returncode) == (b"", 128 + number)
    assert (tmp_path / name).read_text() == "earlier"
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["beams.csv", name, "scratch"]


@posix
def test_a_terminal_shows_progress_and_is_left_clean(long_audit):
    ours, theirs = os.openpty()
    process, shown = long_audit("out.xlsx", theirs), b""
    os.close(theirs)
    with os.fdopen(ours, "rb", buffering=0) as terminal:
        while b"Writing the report  [" not in shown:
            shown += terminal.read(1000)
        process.send_signal(signal.SIGINT)
        assert process.wait() == 130
        assert screen((shown + terminal.read(100_000)).decode()) == ""


@posix
@pytest.mark.parametrize("language", [["--lang", "en"], ["--lang=en"]], ids=["plain", "typer"])
def test_a_closed_pipe_is_no_verdict(root, language):
    reader, writer = os.pipe()
    os.close(reader)
    command = [sys.executable, "-m", "checker", "check", "cases/ties.yaml", *language]
    done = subprocess.run(command, cwd=root, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
