# The exports that `--forces` reads. Once signed, N is positive in compression and M is positive in sagging.
# V and M act in the plane of the depth h, and V_2 and M_2 across it.
layouts:
  etabs:
    title: ETABS, Element Forces - Beams, Columns or Braces
    columns:
      label: [Beam, Column, Brace, Label]
      storey: Story
      combination: [Output Case, Load Case/Combo, Load]
      station: [Station, Loc]
      kind: Case Type
      step: Step Type
    actions: &frame
      N: {column: P, sign: -1, measures: kN}
      V: {column: V2, measures: kN}
      V_2: {column: V3, measures: kN}
      T: {column: T, measures: kN.m}
      M: {column: M3, measures: kN.m}
      M_2: {column: M2, measures: kN.m}
    # Mode shapes have no scale, so no wildcard takes them.
    never: &modes ["LinMod*", "Modal*", LinBuckling, Buckling, Mode]
    bounds: [Max, Min]
  sap2000:
    title: SAP2000, Element Forces - Frames
    columns:
      label: Frame
      combination: OutputCase
      station: Station
      kind: CaseType
      step: StepType
    actions: *frame
    never: *modes
    bounds: [Max, Min]
