"""The cache may save time, and nothing else."""

import pytest

import checker
from checker.packs import cache, load, reading

RULES = "types: {post: {}}\nfor: post\ninputs: {x: {}}\nchecks: {c: {require: x <= 2}}"


@pytest.fixture
def verdict(tmp_path, monkeypatch):
    """The verdict on one member, as a new process would find it."""
    monkeypatch.setenv("BAEL_CACHE", str(tmp_path / "cache"))

    def run(folder):
        load.forget_books()
        return checker.check([{"id": "A", "type": "post", "x": 3}], rules=folder).verdict

    return run


def test_a_second_run_reads_no_yaml_of_the_pack(pack, verdict, monkeypatch):
    folder = pack("p", RULES)
    assert verdict(folder) == "fail"
    monkeypatch.setattr(reading, "read_document", None)
    assert verdict(folder) == "fail"


def test_an_edit_shows_whatever_the_size_and_time_of_the_file(pack, verdict, refused):
    assert verdict(pack("p", RULES)) == "fail"
    assert verdict(pack("p", RULES.replace("2", "4"))) == "pass"
    assert "unknown name 'y'" in refused(pack("p", RULES.replace("x <=", "y <=")))[0][2]
    for _ in range(2):
        assert "unknown key" in refused(pack("p", RULES.replace("require", "requjre")))[0][2]


def test_an_edit_of_an_extended_pack_shows(pack, verdict, refused):
    pack("base", RULES)
    overlay = pack("o", "for: post\nchecks: {d: {require: x > 0}}", ["../base"])
    assert verdict(overlay) == "fail"
    pack("base", "types: {post: {}}")
    assert "unknown name 'x'" in refused(overlay)[0][2]


def test_another_engine_does_not_read_these_entries(verdict, monkeypatch):
    cache.store("key", 1)
    assert cache.recall("key") == 1
    monkeypatch.setattr(cache, "_engine", lambda: "another")
    assert cache.recall("key") is None


@pytest.mark.parametrize(
    "spoil",
    [lambda old: b"", lambda old: old[: len(old) // 2], lambda old: old.replace(b"x <= 2", b"x <= 4")],
    ids=["empty", "cut", "altered"],
)
def test_a_corrupt_entry_is_ignored(pack, verdict, tmp_path, spoil):
    folder = pack("p", RULES)
    verdict(folder)
    entries = {entry: entry.read_bytes() for entry in (tmp_path / "cache").iterdir()}
    assert any(spoil(content) != content for content in entries.values())
    for entry, content in entries.items():
        entry.write_bytes(spoil(content))
    assert verdict(folder) == "fail"


def test_a_cache_that_cannot_be_written(pack, verdict, tmp_path):
    (tmp_path / "cache").write_text("a file where the folder should be")
    assert [verdict(pack("p", RULES)) for _ in range(2)] == ["fail", "fail"]


def test_the_cache_can_be_switched_off(pack, verdict, tmp_path, monkeypatch):
    monkeypatch.setenv("BAEL_CACHE", "")
    monkeypatch.chdir(tmp_path)
    assert verdict(pack("p", RULES)) == "fail"
    assert not list(tmp_path.rglob("*.bin"))


def test_old_entries_go_and_other_files_stay(verdict, write, monkeypatch):
    mine = write("cache/mine.bin", "not an entry")
    monkeypatch.setattr(cache, "_KEPT", 3)
    for number in range(6):
        cache.store(str(number), number)
    assert mine.exists() and len(list(mine.parent.iterdir())) == 4
