"""A small timber pack whose figures can be checked mentally, and the building of cases/."""

import pytest

import checker

RULES = """
types:
  rafter: {label: {fr: chevron, en: rafter}}
for: rafter
inputs:
  b: {unit: cm, label: width, step: 1 cm}
  h: {unit: cm, label: depth, step: 2 cm}
  M: {unit: kN.m, label: moment}
  wet: {kind: boolean, default: false, label: wet service}
  notch: {unit: cm, label: notch depth}
quantities:
  W: {formula: b*h**2/6, unit: cm3, label: section modulus}
  sigma_m: {formula: M/W, unit: MPa, label: bending stress}
  f_dry: {formula: 12*MPa, unit: MPa, label: dry strength}
  f_wet: {formula: 8*MPa, unit: MPa, label: wet strength}
  f: {formula: f_wet if wet else f_dry, unit: MPa, label: strength, article: T.0}
checks:
  timber.bending: {title: Bending, article: T.1, sourcing: S, require: sigma_m <= f, mend: [h, b]}
  timber.shape: {title: Shape, article: T.2, sourcing: R, require: h <= 3*b}
  timber.notch: {title: Notch, article: T.3, when_given: notch, require: notch <= h/4}
drawing:
  section: {shape: rectangle, title: Rafter section, width: b, height: h}
"""


@pytest.fixture
def timber(write):
    write("timber/rules.yaml", RULES)
    return write("timber/pack.yaml", "{format: 1, id: timber, version: '2.5', title: Timber}").parent


@pytest.fixture
def rafter():
    """5 × 12 cm has W = 120 cm³, so it carries 1.44 kN·m at 12 MPa."""
    return lambda name, **fields: {"id": name, "type": "rafter", "b": "5 cm", "h": "12 cm", "M": "1.2 kN.m", **fields}


@pytest.fixture
def roof(timber, rafter):
    """R1 passes at 10/12, R2 fails at 20/12, and R3 lacks its moment."""
    lacking = {key: value for key, value in rafter("R3").items() if key != "M"}
    return checker.check([rafter("R1"), rafter("R2", M="2.4 kN.m"), lacking], str(timber))


@pytest.fixture(scope="session")
def building(root):
    return checker.check(root / "cases" / "building.yaml")


@pytest.fixture
def pdf_text():
    def read(content):
        import io

        import pypdf

        return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]

    return read
