"""Drawings, measured on their SVG."""

from xml.etree import ElementTree

import pytest

import checker
from checker.reports.drawings import drawing_problems, drawings_of

MATERIALS = {"id": "X", "fc28": "25 MPa", "fe": "500 MPa", "cover": "3 cm"}


def shapes(result, index=0):
    svg = ElementTree.fromstring(drawings_of(result.members[0].sections[0], "en")[index].svg)
    return lambda tag: svg.findall(f"{{*}}{tag}")


def points(element):
    return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]


def extent(element):
    return [max(values) - min(values) for values in zip(*points(element), strict=True)]


def test_a_pack_of_its_own_gets_a_drawing_to_scale(roof):
    width, height = extent(shapes(roof)("polygon")[0])
    assert width / height == pytest.approx(5 / 12, abs=0.002)


@pytest.mark.parametrize(("moment", "depth"), [("100 kN.m", 55), ("-100 kN.m", 5)])
def test_the_tension_bars_lie_at_their_depth_on_the_tension_face(moment, depth):
    beam = {**MATERIALS, "type": "beam", "b": "30 cm", "h": "60 cm", "d": "55 cm", "bars": "2HA25+1HA16", "Mu": moment}
    found = shapes(checker.check([beam]))
    scale = extent(found("polygon")[0])[1] / 60
    bars = sorted([float(bar.get(key)) / scale for key in ("cx", "cy", "r")] for bar in found("circle"))
    assert [bar[1] for bar in bars] == pytest.approx([depth] * 3, abs=0.05)
    assert [2 * bar[2] for bar in bars] == pytest.approx([2.5, 1.6, 2.5], abs=0.02)
    assert bars[2][0] == pytest.approx(15 - 3 - 1.25, abs=0.05)


@pytest.mark.parametrize(("size", "others"), [({"a": "30 cm", "b": "40 cm"}, 0), ({"diameter": "40 cm"}, 2)])
def test_a_column_shows_each_of_its_bars(size, others):
    column = {**MATERIALS, "type": "column", **size, "bars": "4HA20+4HA16", "links": "HA8"}
    assert len(shapes(checker.check([column]))("circle")) == 8 + others


@pytest.mark.parametrize(("moment", "inside"), [("100 kN.m", True), ("300 kN.m", False)])
def test_the_load_point_lies_within_the_curve_when_the_check_passes(moment, inside):
    bars = {"bars": "3HA16", "bars_c": "3HA16", "d": "45 cm", "d_c": "5 cm"}
    section = {**MATERIALS, "type": "cross_section", "b": "30 cm", "h": "50 cm", **bars, "Nu": "800 kN", "Mu": moment}
    result = checker.check([section])
    titles = [drawing.title for drawing in drawings_of(result.members[0].sections[0], "en")]
    found = shapes(result, titles.index("Interaction curve and load point"))
    x, y = (float(found("circle")[0].get(key)) for key in ("cx", "cy"))
    edge = min(points(found("polyline")[-2]), key=lambda point: abs(point[1] - y))[0]
    assert (x < edge) == inside == (result.members[0].sections[0].check("combined.elu").status == "pass")


def test_the_shipped_drawings_are_sound():
    assert drawing_problems(checker.load_rules(["bael91-99"])) == []


@pytest.mark.parametrize(("width", "words"), [("bb", "unknown name 'bb'"), ("M", "where a length")])
def test_a_faulty_drawing_is_told_with_its_line_and_stops_no_report(timber, write, rafter, width, words):
    write(
        "timber/z.yaml", f"for: rafter\ndrawing:\n  section:\n    shape: rectangle\n    width: {width}\n    height: h\n"
    )
    [problem] = drawing_problems(checker.load_rules([str(timber)]))
    assert (problem.place.line, words in problem.message.en) == (5, True)
    assert b"z.yaml:5" in checker.check([rafter("R")], str(timber)).render("html", "en")
