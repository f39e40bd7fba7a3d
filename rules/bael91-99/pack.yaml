# The BAEL 91 révisé 99 pack.
format: 1
id: bael91-99
version: "1.0"
title: {fr: BAEL 91 révisé 99, en: BAEL 91 revised 99}
description:
  fr: >-
    Béton armé aux états limites, avec les semelles du DTU 13.12. Règles rédigées d'après des cours
    et un mémoire, et non d'après le texte officiel.
  en: >-
    Reinforced concrete at the limit states, with the footings of DTU 13.12. The rules were written
    from courses and a thesis, not from the official text.
not_covered:
  - fr: >-
      La valeur des actions (neige, vent, température, retrait, terres, séisme) et l'équilibre statique. Les charges
      ou les sollicitations sont des données.
    en: >-
      The values of actions (snow, wind, temperature, shrinkage, earth, earthquake) and static equilibrium. Loads or
      forces are inputs.
  - fr: L'analyse des portiques et du contreventement. Seuls des travées, des poutres continues et des panneaux sont calculés.
    en: The analysis of frames and bracing. Only single spans, continuous beams and panels are analysed.
  - fr: La stabilité de forme par la méthode générale (A.4.4), au-delà des élancements des méthodes simplifiées.
    en: Buckling by the general method (A.4.4), beyond the slenderness that the simplified methods allow.
  - fr: La flexion déviée, et la flexion des sections autres que rectangulaires ou en T.
    en: Biaxial bending, and bending of sections other than rectangles and T sections.
  - fr: >-
      La règle des coutures (A.5.3) : jonction de la table et de l'âme, talons, surfaces de reprise. Les armatures
      d'effort tranchant et de poinçonnement des dalles, les barres relevées, les suspentes.
    en: >-
      Shear across an interface (A.5.3): flange to web, bottom flanges, construction joints. Shear and punching steel
      in slabs, bent-up bars, hangers.
  - fr: >-
      L'épure d'arrêt des barres, le détail des ancrages courbes, l'ancrage et le recouvrement des treillis soudés,
      la poussée au vide.
    en: The curtailment of bars, the detail of bent anchorages, the anchorage and laps of meshes, and the outward thrust of bent bars.
  - fr: Les pressions localisées, le frettage et les articulations (A.8.4).
    en: Local pressures, confinement and hinges (A.8.4).
  - fr: Les planchers-dalles et planchers-champignons, les poutres-cloisons, les consoles courtes, les dalles sur trois appuis ou avec trémie.
    en: Flat and mushroom slabs, deep beams, corbels, and slabs on three edges or with openings.
  - fr: >-
      Les voiles, murs de soutènement, réservoirs, radiers et pieux, les semelles excentrées ou soumises à un moment,
      les tassements.
    en: Walls, retaining walls, tanks, rafts and piles, footings that are eccentric or carry a moment, and settlement.
  - fr: Les bétons de plus de 60 MPa, la précontrainte, la fatigue, le calcul au feu, le calcul de l'ouverture des fissures.
    en: Concrete above 60 MPa, prestressing, fatigue, fire design, and the calculation of crack widths.
  - fr: L'exécution, les tolérances et le contrôle des matériaux.
    en: Workmanship, tolerances and the testing of materials.
