# The least tension steel, so that the section does not fail as it cracks.
for: bending_fragility
quantities:
  fragility_applies:
    label: {fr: condition de non-fragilité applicable, en: non-fragility rule applies}
    formula: "true"
  B_gross:
    label: {fr: aire de la section de béton, en: area of the concrete section}
    symbol: B
    unit: cm2
    formula: b0*h + (b - b0)*h0 if tee else b*h
  v_top:
    label: {fr: profondeur du centre de gravité du béton, en: depth of the centroid of the concrete}
    symbol: v′
    unit: cm
    formula: (b0*h**2 + (b - b0)*h0**2)/(2*B_gross) if tee else h/2
  I_gross:
    label: {fr: inertie de la section de béton, en: second moment of the concrete section}
    symbol: I_G
    unit: cm4
    formula: (b0*h**3 + (b - b0)*h0**3)/3 - B_gross*v_top**2 if tee else b*h**3/12
  v_tension:
    label: {fr: distance du centre de gravité à la fibre tendue, en: distance from the centroid to the tension face}
    symbol: v
    unit: cm
    formula: v_top if tee and hogging else h - v_top
  As_min:
    label: {fr: section minimale de non-fragilité, en: least steel against brittle failure}
    symbol: A_s,min
    unit: cm2
    article: "A.4.2,1"
    sourcing: S, C
    formula: I_gross*ft28/(0.81*h*v_tension*fe) if tee else 0.23*b*d*ft28/fe
    aliases: [Amin, Acnf]

example_defaults: {type: beam, fc28: 30 MPa, fe: 400 MPa, b: 20 cm, h: 55 cm, d: 50 cm}
checks:
  bending.non_fragility:
    title: {fr: Condition de non-fragilité, en: Minimum steel against brittle failure}
    article: "A.4.2,1"
    sourcing: S, C
    aliases: [CNF, non-fragilité]
    when: fragility_applies
    require: As >= As_min
    remedy: {fr: Porter les aciers tendus à la section minimale., en: Bring the tension steel up to the minimum.}
    mend: [bars, As]
    examples:
      - {given: {As: 1.38 cm2}, expect: pass, ratio: 1, note: Exactly on the limit.}
      - {given: {As: 1.37 cm2}, expect: fail}
