"""`bael serve` as a process."""

import os
import re
import signal
import subprocess
import sys
from contextlib import contextmanager

import httpx
import pytest

from checker.web.server import listen


@contextmanager
def started(root, folder, *arguments, before=""):
    """The process and its address. It opens no browser, but prints where it would have."""
    script = f"import webbrowser, checker.cli\nwebbrowser.open = lambda url: print(url, flush=True)\n{before}\n"
    environment = {**os.environ, "PYTHONPATH": str(root), "PYTHONIOENCODING": "utf-8", "TMPDIR": str(folder)}
    command = [sys.executable, "-c", script + "checker.cli.main()", "serve", *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=folder, env=environment, **pipes) as process:
        try:
            found = (re.search(r"http://127\.0\.0\.1:\d+/", line) for line in process.stderr)
            yield process, next(match[0] for match in found if match)
        finally:
            process.kill()


@pytest.mark.skipif(sys.platform == "win32", reason="a test cannot send Ctrl-C to one process on Windows")
def test_it_serves_until_ctrl_c_and_leaves_nothing(root, tmp_path):
    before = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    with started(root, tmp_path, "--port", 0, "--no-browser", "--lang", "en", before=before) as (process, address):
        with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
            assert '<html lang="en">' in client.get("/").text
            upload = {"members": ("ties.yaml", (root / "cases/ties.yaml").read_bytes())}
            assert client.post("/files/report?format=xlsx", files=upload).content[:2] == b"PK"
            assert client.post("/files/report?format=pdf", files=upload).content[:4] == b"%PDF"
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=30) == ("", "")
        assert process.returncode == 0
    assert list(tmp_path.iterdir()) == []


def test_it_opens_the_browser_on_another_port_when_the_usual_one_is_busy(root, tmp_path):
    with listen(0) as taken:
        port = taken.getsockname()[1]
        before = f"import checker.cli.commands.serve as serve; serve.USUAL_PORT = {port}"
        with started(root, tmp_path, "--rules", root / "tests/engine/timber", before=before) as (process, address):
            assert process.stdout.readline().strip() == address != f"http://127.0.0.1:{port}/"
            assert httpx.get(address + "member/form", trust_env=False, timeout=60).json()["type"] == "rafter"


def test_a_busy_port_that_was_asked_for_is_refused(bael):
    with listen(0) as taken:
        port = taken.getsockname()[1]
        done = bael("serve", "--port", port, "--no-browser", "--lang", "en")
    assert done.returncode == 2
    assert f"port {port} is in use" in done.stderr


def test_an_unusable_pack_is_refused_before_listening(bael):
    done = bael("serve", "--rules", "bael-99", "--port", 0, "--no-browser", "--lang", "en")
    assert done.returncode == 2
    assert "unknown pack 'bael-99'" in done.stderr


@pytest.mark.parametrize("module", ["starlette", "uvicorn", "python_multipart"])
def test_without_the_extra_it_says_how_to_install_it(root, module):
    script = f"import sys; sys.modules['{module}'] = None; import checker.cli; checker.cli.main()"
    done = subprocess.run([sys.executable, "-c", script, "serve"], cwd=root, capture_output=True, timeout=60)
    assert done.returncode == 2
    assert b'pip install "bael-checker[web]"' in done.stderr
    assert b"Traceback" not in done.stderr
