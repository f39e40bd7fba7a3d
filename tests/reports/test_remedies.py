"""The search for what would mend a failure."""

import checker
from checker.audit.remedies import remedies_of
from checker.reports.mending import remedy_text

BEAM = {"id": "B", "type": "beam", "fc28": "25 MPa", "fe": "500 MPa", "b": "30 cm", "h": "60 cm", "d": "55 cm"}


def remedies(result, check, section=0):
    return [remedy_text(remedy, "en") for remedy in remedies_of(result.members[0].sections[section], check)]


def test_the_nearest_step_that_passes_is_found_and_its_harm_told(timber, rafter):
    # 2.4 kN·m needs W = 200 cm³: b = 8.3 cm, or h = 15.5 cm, which is more than 3 b.
    result = checker.check([rafter("R", M="2.4 kN.m")], str(timber))
    assert remedies(result, "timber.bending") == ["b ≥ 9 cm", "h ≥ 16 cm (but this then fails: timber.shape)"]


def test_a_failure_out_of_reach_has_no_remedy_and_the_note_says_so(timber, rafter):
    result = checker.check([rafter("R", M="900 kN.m")], str(timber))
    assert remedies(result, "timber.bending") == []
    assert b"No nearby value of one input alone (h, b)" in result.render("html", "en")


def test_the_other_sections_of_the_member_are_audited_again(timber, rafter):
    sections = [{"name": "middle", "M": "1.8 kN.m"}, {"name": "end", "b": "4 cm", "M": "0.1 kN.m"}]
    result = checker.check([rafter("R", sections=sections)], str(timber))
    assert "h ≥ 14 cm (but this then fails: timber.shape)" in remedies(result, "timber.bending")


def test_one_more_bar_and_a_deeper_section_mend_a_beam():
    # 3HA20 resist 205.6 kN·m and 4HA20 265.4; d = 65 cm adds 0.10 m × 409.8 kN = 41 kN·m.
    found = remedies(checker.check([{**BEAM, "bars": "3HA20", "Mu": "240 kN.m"}]), "bending.elu")
    assert found[0] == "bars: 4HA20 in place of 3HA20"
    assert "h = 70 cm and d = 65 cm" in found


def test_a_remedy_names_the_field_that_the_member_gives():
    beam = {**BEAM, "bottom": "2HA12", "top": "3HA20", "d_c": "5 cm", "Mu": "-240 kN.m"}
    assert remedies(checker.check([beam]), "bending.elu")[0] == "top: 4HA20 in place of 3HA20"


def test_a_spacing_gets_its_bound():
    # Ties are at most 15 diameters apart: 15 × 12 mm.
    column = {"id": "P", "type": "column", "a": "30 cm", "b": "30 cm", "bars": "4HA12", "links": "HA6", "st": "25 cm"}
    assert remedies(checker.check([column]), "column.tie_spacing") == ["st ≤ 18 cm"]
