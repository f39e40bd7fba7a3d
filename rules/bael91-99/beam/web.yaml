# The web: skin steel where it is deep, its walls where it is hollow, its shear under tension.
for: beam_rules
inputs:
  bars_skin:
    label: {fr: armatures de peau d'une face, en: skin bars on one side face}
    kind: bars
    aliases: [armatures de peau, aciers de peau, skin bars]

quantities:
  deep_web:
    label: {fr: poutre de grande hauteur, en: deep web}
    formula: h > 70*cm
  As_skin_min:
    label: {fr: armatures de peau minimales par face, en: least skin steel on each side face}
    symbol: A_peau
    unit: cm2
    article: "A.8.3"
    sourcing: C
    when: deep_web
    formula: 5*cm2/m*h if cracking == "FTP" else 3*cm2/m*h
  tau_walls:
    label: {fr: contrainte tangente des deux parois, en: shear stress in the two walls}
    symbol: τ_p
    unit: MPa
    when: given(wall_thickness)
    formula: abs(Vu)/(2*wall_thickness*d) + (tau_t if Tu != 0 else 0)
  k_shear:
    replaces: true
    valid: Nu >= 0 or simple_bending
    reason:
      fr: Une traction réduit la part du béton ; utiliser le type cross_section.
      en: Tension lowers the concrete's share; use the type cross_section.

example_defaults: {type: beam, fc28: 25 MPa, fe: 500 MPa, cracking: FPP, b: 40 cm, h: 72 cm, d: 65 cm, bars: 4HA12}
examples:
  - {given: {Vu: 100 kN, links: 2HA8, st: 20 cm, Nu: -100 kN}, checks: {shear.links: out_of_scope}}
  - {given: {Vu: 100 kN, links: 2HA8, st: 20 cm, Nu: 100 kN}, checks: {shear.links: pass}}
checks:
  beam.skin_steel:
    title: {fr: Armatures de peau, en: Skin steel}
    article: "A.8.3"
    sourcing: C, R
    note: {fr: Le seuil de 70 cm est cité de mémoire., en: The 70 cm threshold is recalled.}
    severity: advice
    when: deep_web
    require: area(bars_skin) >= As_skin_min
    unit: cm2
    remedy: {fr: Répartir des barres le long des deux faces., en: Spread bars along both side faces.}
    mend: [bars_skin]
    examples:
      - {given: {bars_skin: 3HA10}, expect: pass, values: {As_skin_min: 2.16 cm2}}
      - {given: {bars_skin: 3HA10, cracking: FTP}, expect: fail, values: {As_skin_min: 3.6 cm2}}
      - {given: {h: 70 cm}, expect: not_applicable}
  beam.hollow_walls:
    title: {fr: Parois d'une section creuse, en: Walls of a hollow section}
    article: "A.5.1,21; A.5.4"
    sourcing: S, C
    note:
      fr: Dans une section creuse, seules les deux parois reprennent l'effort tranchant.
      en: In a hollow section only the two walls carry the shear force.
    when: given(wall_thickness)
    valid: max(0.8*y_rd, y) <= wall_thickness
    reason:
      fr: La zone comprimée atteint le vide ; vérifier la flexion sur la section en T équivalente.
      en: The compressed zone reaches the void; check bending on the equivalent T section.
    require: tau_walls <= tau_lim
    remedy: {fr: Épaissir les parois., en: Thicken the walls.}
    mend: [wall_thickness]
    examples:
      - {given: {wall_thickness: 14 cm, Vu: 546 kN}, expect: pass, values: {tau_walls: 3 MPa}}
      - {given: {wall_thickness: 14 cm, Vu: 546 kN, Tu: 20 kN.m}, expect: fail, values: {tau_walls: 3.6888 MPa}}
      - {given: {wall_thickness: 19.5 cm, Vu: 100 kN, fc28: 10 MPa, bars: ~, As: 10 cm2}, expect: pass}
      - {given: {wall_thickness: 19 cm, Vu: 100 kN, fc28: 10 MPa, bars: ~, As: 10 cm2}, expect: out_of_scope}
      - {given: {wall_thickness: 13 cm, Vu: 100 kN}, expect: out_of_scope}
      - {given: {Vu: 100 kN}, expect: not_applicable}
