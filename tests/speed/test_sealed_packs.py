"""Shipped packs skip validation only while they are as they were sealed, and cached plans change nothing."""

import shutil
import subprocess
import sys
import warnings

import pytest

import checker
from checker.packs import book, cache, load, reading, sound

RULES = "types: {post: {}, wall: {}}\nfor: [post, wall]\ninputs: {x: {}}\nchecks: {c: {require: x <= 2}}"


@pytest.fixture(autouse=True)
def as_a_new_process():
    load.forget_books()
    yield
    load.forget_books()
    sound.seals.cache_clear()


@pytest.fixture
def sealed(write, tmp_path, monkeypatch):
    """A small pack, sealed with no cache."""
    monkeypatch.setenv("BAEL_CACHE", "")

    def seal(rules):
        write("p/pack.yaml", 'format: 1\nid: p\nversion: "1"\ntitle: P')
        folder = write("p/rules.yaml", rules).parent
        monkeypatch.setattr(sound, "SEALS", write("sound.txt", f"{load.read_folder(folder).sha256}  # p"))
        sound.seals.cache_clear()
        return folder

    return seal


def test_a_sealed_pack_is_not_validated_and_compiles_only_what_is_used(sealed, monkeypatch):
    folder, compiled, compile_plan = sealed(RULES), [], book.compile_plan
    monkeypatch.setattr(reading, "validate", None)
    monkeypatch.setattr(
        book, "compile_plan", lambda plan, *rest: compiled.append(plan.type) or compile_plan(plan, *rest)
    )
    assert checker.check([{"id": "A", "type": "post", "x": 3}], rules=folder).verdict == "fail"
    assert compiled == ["post"]


@pytest.mark.parametrize("more", ["for: wall\nchecks: {d: {require: y > 0}}", "for: wall\nchekcs: {}"])
def test_an_edited_pack_is_refused_whole(sealed, write, more):
    folder = sealed(RULES)
    write("p/more.yaml", more)
    with pytest.raises(checker.PackError):
        checker.load_rules(folder)


def test_a_false_seal_gives_no_false_pass(sealed):
    folder = sealed(RULES.replace("{c:", "{d: {require: y > 0}, c:"))
    for _ in range(2):
        with pytest.raises(checker.PackError, match="y"):
            checker.check([{"id": "A", "type": "post", "x": 1}], rules=folder)


def test_an_edited_copy_of_a_shipped_pack_is_refused(root, tmp_path):
    folder = shutil.copytree(root / "rules" / "bael91-99", tmp_path / "copy")
    (folder / "slip.yaml").write_text("for: stair\nchecks: {slip: {require: nothing > 0}}")
    with pytest.raises(checker.PackError, match="nothing"):
        checker.load_rules(folder)


def test_cached_plans_give_the_same_reports(root, tmp_path, monkeypatch):
    def reports():
        load.forget_books()
        result = checker.check(root / "cases" / "building.yaml")
        return [result.render(format, "en") for format in ("json", "html")]

    packs = checker.check(root / "cases" / "building.yaml").packs
    monkeypatch.setattr(load, "seals", lambda: {sound.seal_of(packs)})
    monkeypatch.setenv("BAEL_CACHE", str(tmp_path))
    monkeypatch.setattr(reading, "is_sealed", lambda _: True)
    compiled = reports()
    monkeypatch.setattr(book, "compile_plan", None)
    monkeypatch.setattr(cache, "store", None)
    assert reports() == compiled


def test_one_member_imports_no_heavy_library(root, write):
    member = write("one.yaml", "members: [{id: A, type: beam, b: 25 cm, h: 40 cm}]")
    if sound.seal_of(checker.load_rules().packs) not in sound.seals():
        warnings.warn("rules/sound.txt is stale: run `python -m checker.packs.seal`", stacklevel=1)
    command = [sys.executable, "-X", "importtime", "-m", "checker", "check", str(member)]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True, errors="replace")
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 3 and "numpy" in imported
    assert not imported & {"pandas", "jsonschema", "jinja2", "pydantic", "xlsxwriter"}
