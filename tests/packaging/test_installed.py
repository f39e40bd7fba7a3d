"""The command works from another folder, installed from a wheel or from a git URL."""

import json
import os
import shutil
import subprocess
import sys

import pytest

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


@pytest.fixture
def source(root, tmp_path):
    copy = tmp_path / "source"
    for name in ("checker", "rules", "schemas"):
        shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(root / name, copy)
    return copy


def as_wheel(source):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", source.parent, source], check=True)
    return next(source.parent.glob("bael_checker-*.whl"))


def as_git_url(source):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Copy"]):
        subprocess.run(["git", *arguments], cwd=source, check=True)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_the_installed_command_audits_from_another_folder(package, source, root, tmp_path):
    site, elsewhere = tmp_path / "site", tmp_path / "elsewhere"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, package(source)], check=True)
    source.rename(tmp_path / "gone")
    elsewhere.mkdir()
    shutil.copy(root / "cases" / "building.yaml", elsewhere)

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.run(arguments, cwd=elsewhere, env=environment, capture_output=True, encoding="utf-8")

    assert run(sys.executable, "-c", "from checker.common import resources as r; print(r.RULES)").stdout.startswith(
        str(site)
    )
    command = next(path for folder in ("bin", "Scripts") for path in (site / folder).glob("bael*"))
    done = run(command, "check", "building.yaml", "--format", "json")
    assert (done.returncode, json.loads(done.stdout)["verdict"]) == (1, "fail")
