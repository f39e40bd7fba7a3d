# The tie: a member in centred tension.
types:
  tie:
    label: {fr: tirant, en: tie}
    aliases: [tirant, tirants, suspente]
    uses: [materials, links, detailing, bar_gaps, cage, centred_load]

for: tie

inputs:
  Nu:
    label: {fr: effort de traction ultime, en: ultimate tension}
    help: {fr: Le signe est indifférent. Ou bien G et Q., en: Either sign. Or G and Q.}
    symbol: N_u
    aliases: [effort normal, effort normal ultime, effort normal ELU, traction]
    unit: kN
    range: [-200000 kN, 200000 kN]
    formula: N_elu
  links: {replaces: true, when: not given(st), default: none}

quantities:
  main_bars:
    label: {fr: barres principales, en: main bars}
    formula: bars
  phi_outer:
    label: {fr: épaisseur des armatures extérieures aux barres principales, en: thickness of the steel outside the main bars}
    symbol: φ_ext
    formula: phi_t
    unit: mm
  e_centred:
    label: {fr: excentricité tenue pour nulle, en: eccentricity taken as nil}
    symbol: e_lim
    formula: 1*mm
    unit: mm
  As_elu:
    label: {fr: section d'acier nécessaire à l'ELU, en: steel area required at the ultimate limit state}
    symbol: A_s,u
    aliases: [Asu, Au]
    formula: abs(Nu)/fsu
    unit: cm2
    valid: centred
    reason:
      fr: Le moment ou l'effort tranchant n'est pas négligeable ; utiliser le type cross_section.
      en: The moment or the shear is not negligible; use the type cross_section.
    article: A.4.3
    sourcing: S
  As_els:
    label: {fr: section d'acier nécessaire à l'ELS, en: steel area required in service}
    symbol: A_s,ser
    aliases: [Aser, Asser, Ass]
    when: cracking != "FPP"
    formula: abs(Nser)/sigma_s_lim
    unit: cm2
    valid: centred
    reason:
      fr: Le moment ou l'effort tranchant n'est pas négligeable ; utiliser le type cross_section.
      en: The moment or the shear is not negligible; use the type cross_section.
    article: "A.4.5,3"
    sourcing: S
  As_min:
    label: {fr: section minimale de non-fragilité, en: least steel area against brittle failure}
    symbol: A_min
    aliases: [Amin, Asb]
    formula: B_gross*ft28/fe
    unit: cm2
    article: "A.4.2,1"
    sourcing: S
  As_req:
    label: {fr: section d'acier nécessaire, en: steel area required}
    symbol: A_s,req
    aliases: [A nécessaire]
    formula: max(As_elu, As_min) if cracking == "FPP" else max(As_elu, As_els, As_min)
    unit: cm2

checks:
  tie.elu:
    title: {fr: Résistance du tirant à l'ELU, en: Ultimate resistance of the tie}
    main: true
    article: A.4.3
    sourcing: S
    require: As >= As_elu
    remedy: {fr: Ajouter de l'acier., en: Add steel.}
    mend: [bars]
    examples:
      - {given: {Nu: 400 kN, bars: 4HA20}, expect: pass, values: {As_elu: 11.5 cm2}}
      - {given: {Nu: -400 kN, As: 11 cm2}, expect: fail, ratio: 1.0455}
      - {given: {Nu: 400 kN, Mu: 5 kN.m, bars: 4HA20}, expect: out_of_scope}
  tie.els:
    title: {fr: Contrainte de l'acier du tirant en service, en: Service stress in the tie's steel}
    main: true
    article: "A.4.5,3"
    sourcing: S
    when: cracking != "FPP"
    require: As >= As_els
    remedy: {fr: Ajouter de l'acier., en: Add steel.}
    mend: [bars]
    examples:
      - {given: {cracking: FP, fe: 500 MPa, Nser: 400 kN, bars: 8HA16}, expect: pass, values: {As_els: 16 cm2}}
      - {given: {cracking: FTP, Nser: -145 kN, bars: 4HA16}, expect: fail, values: {As_els: 8.9891 cm2}}
      - {given: {cracking: FPP, Nser: 145 kN, bars: 4HA16}, expect: not_applicable}
  tie.non_fragility:
    title: {fr: Non-fragilité du tirant, en: Non-fragility of the tie}
    article: "A.4.2,1"
    sourcing: S
    require: As >= As_min
    remedy: {fr: Ajouter de l'acier ou réduire la section de béton., en: Add steel or reduce the concrete section.}
    mend: [bars]
    examples:
      - {given: {a: 20 cm, b: 30 cm, bars: 4HA12}, expect: pass, values: {As_min: 3.15 cm2}}
      - {given: {a: 20 cm, b: 30 cm, bars: 4HA10}, expect: fail, ratio: 1.0027}
      - {given: {a: 20 cm, b: 30 cm, bars: 4HA12, fc28: 61 MPa}, expect: out_of_scope}

example_defaults: {type: tie, fc28: 25 MPa, fe: 400 MPa}
