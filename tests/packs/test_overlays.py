"""Packs that add to, replace or switch off the rules of others."""

import pytest

import checker

BASE = """
types: {post: {}}
for: post
inputs:
  h: {unit: m}
quantities:
  h_max: {formula: 3*m, unit: m, label: limit, article: B 1, sourcing: S}
checks:
  size.height: {require: h <= h_max, article: B 2}
  size.least: {require: h >= 1*m}
"""
TIGHTER = "for: post\nquantities:\n  h_max: {formula: 2*m, replaces: true}"
OTHER_CHECK = "for: post\nchecks:\n  size.height: {require: h <= 1*m, replaces: true}"
OFF = "for: post\ndisable: {size.height: {en: Not ours., fr: Pas chez nous.}}"


@pytest.fixture
def overlay(pack):
    pack("base", BASE)
    return lambda name, rules, above="base": pack(name, rules, [f"../{above}"])


def statuses(section):
    return {check.id: check.status for check in section.checks}


def test_an_overlay_adds_a_check(overlay, audit):
    added = overlay("o", "for: post\nchecks: {mine: {require: h <= h_max/2}}")
    assert statuses(audit(added, type="post", h="2 m")) == {"size.height": "pass", "size.least": "pass", "mine": "fail"}


def test_a_replacement_reaches_what_reads_it_and_keeps_its_wording(overlay, audit, tmp_path):
    section = audit(overlay("o", TIGHTER), type="post", h="2.5 m")
    node = section.plan.nodes["h_max"]
    assert section.check("size.height").ratio == 1.25
    assert (node.label.en, node.article, node.sourcing) == ("limit", "B 1", "")
    assert (node.origin.pack, node.origin.overridden.pack) == ("o", "base")
    assert audit(tmp_path / "base", type="post", h="2.5 m").verdict == "pass"


def test_a_clash_needs_replaces(overlay, refused):
    [(_, line, message)] = refused(overlay("o", TIGHTER.replace(", replaces: true", "")))
    assert line == 3 and "rules.yaml:6" in message and "replaces: true" in message


@pytest.mark.parametrize(("first", "second"), [(TIGHTER, TIGHTER), (OTHER_CHECK, OFF), (OFF, OTHER_CHECK)])
def test_two_overlays_that_clash(overlay, refused, first, second):
    [(_, _, message)] = refused(overlay("a", first), overlay("b", second))
    assert "Keep one, or let one pack extend the other" in message


def test_two_overlays_cannot_add_one_name(overlay, refused):
    added = "for: post\nchecks: {mine: {require: h > 0}}"
    assert "already defined" in refused(overlay("a", added), overlay("b", added))[0][2]


def test_the_last_of_a_chain_wins(overlay, audit):
    overlay("a", TIGHTER)
    assert audit(overlay("b", TIGHTER.replace("2*m", "5*m"), "a"), type="post", h="4 m").verdict == "pass"


def test_a_check_is_switched_off_and_the_report_says_why(overlay, bael, write):
    members = write("m.yaml", "members: [{id: A, type: post, h: 9 m}]")
    done = bael("check", members, "--rules", overlay("o", OFF), "--lang", "en")
    assert done.returncode == 0 and "size.height" in done.stdout and "Not ours." in done.stdout


def test_a_pattern_switches_off_several(overlay):
    plan = checker.load_rules(overlay("o", "for: post\ndisable: {size: no}")).plan("post")
    assert not plan.checks and [switch.id for switch in plan.disabled] == ["size.height", "size.least"]


@pytest.mark.parametrize("reason", ["~", "''", "{}", "{fr: ''}"])
def test_a_switch_needs_a_reason(overlay, refused, reason):
    assert refused(overlay("o", f"for: post\ndisable:\n  size.height: {reason}"))[0][1] == 3


def test_a_later_pack_brings_back_the_check_that_it_replaces(overlay, audit):
    overlay("a", OFF)
    assert statuses(audit(overlay("b", OTHER_CHECK, "a"), type="post", h="2 m"))["size.height"] == "fail"


def test_a_type_cannot_be_declared_again(overlay, refused):
    assert "Add to it with `for: post`" in refused(overlay("o", "types: {post: {}}"))[0][2]
