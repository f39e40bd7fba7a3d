"""Fixtures that all tests share."""

import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_environment(tmp_path_factory):
    """Keep the user's cache and language out of the tests."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("BAEL_CACHE", os.environ.get("BAEL_TEST_CACHE") or str(tmp_path_factory.mktemp("cache")))
        patch.delenv("BAEL_LANG", raising=False)
        yield


@pytest.fixture(scope="session")
def root():
    """The repository."""
    return ROOT


@pytest.fixture
def write(tmp_path):
    """write("a/b.yaml", text) makes a file below tmp_path, without the text's indentation."""

    def write_file(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    return write_file


@pytest.fixture
def bael(tmp_path):
    """bael("check", path) runs the command as a process in tmp_path, and never lets a traceback by."""

    def run(*arguments, **environment):
        done = subprocess.run(
            [sys.executable, "-m", "checker", *map(str, arguments)],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": "utf-8", **environment},
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def browser():
    """The system's Chromium under Playwright. Without it a test skips, unless BAEL_REQUIRE_BROWSER is set."""
    import shutil

    from playwright.sync_api import sync_playwright

    names = (os.environ.get("BAEL_CHROMIUM", "chromium"), "chromium-browser", "google-chrome", "chrome", "msedge")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("BAEL_REQUIRE_BROWSER") else pytest.skip
        stop("no Chromium on PATH; BAEL_CHROMIUM can name one")
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=quiet)
        yield chromium
        chromium.close()
