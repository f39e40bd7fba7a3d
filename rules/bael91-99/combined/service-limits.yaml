# The limits on service stresses under an axial force with bending. Either layer may be the more tensioned.
for: combined

example_defaults:
  {type: cross_section, fc28: 25 MPa, fe: 400 MPa, cracking: FP, b: 30 cm, h: 50 cm, d: 45 cm, d_c: 5 cm, As: 10 cm2, Asc: 10 cm2}
checks:
  service.concrete_stress:
    title: {fr: Compression du béton à l'ELS, en: Concrete compression in service}
    main: true
    article: "A.4.5,2"
    sourcing: S
    valid: simple_bending
    reason: &biaxial
      fr: La flexion déviée et la torsion ne sont pas traitées en flexion composée.
      en: Biaxial bending and torsion are not covered together with an axial force.
    require: sigma_bc <= sigma_bc_lim
    remedy: {fr: Agrandir la section ou ajouter des aciers comprimés., en: Enlarge the section or add compression steel.}
    mend: [b, bars_c, fc28]
    examples:
      - {given: {Nser: 2700 kN, Mser: 0 kN.m}, expect: pass, ratio: 1}
      - {given: {Nser: 2700 kN, Mser: 10 kN.m}, expect: fail, values: {sigma_bc: 15.578 MPa}}
      - {given: {Nser: 900 kN, Mser: 10 kN.m, Mu_y: 10 kN.m}, expect: out_of_scope}
      - {given: {Nser: 900 kN, Mser: 10 kN.m, As: 0 cm2, Asc: 0 cm2}, expect: out_of_scope}
      - {given: {Nser: 900 kN, Mser: 10 kN.m, Mu: -14 kN.m, Asc: 5 cm2}, expect: out_of_scope}
  service.steel_stress:
    title: {fr: Ouverture des fissures à l'ELS, en: Crack width in service}
    main: true
    article: "A.4.5,3"
    sourcing: S
    when: cracking != "FPP"
    valid: simple_bending
    reason: *biaxial
    require: sigma_s_max <= sigma_s_lim
    remedy: {fr: Ajouter de l'acier sur la face la plus tendue., en: Add steel on the face with most tension.}
    mend: [bars, As, bars_c, Asc]
    examples:
      - {given: {Nser: -400 kN, Mser: 0 kN.m}, expect: pass, values: {sigma_s_max: 200 MPa}}
      - {given: {Nser: -400 kN, Mser: 2 kN.m}, expect: fail, values: {sigma_s_max: 205 MPa}}
      - {given: {Nser: -300 kN, Mser: 0 kN.m, Asc: 7 cm2}, expect: fail, values: {sigma_s: 150 MPa, sigma_s_max: 214.29 MPa}}
      - {given: {Nser: 900 kN, Mser: 10 kN.m}, expect: pass, values: {sigma_s_max: 0 MPa}}
      - {given: {Nser: -400 kN, Mser: 2 kN.m, cracking: FPP}, expect: not_applicable}
