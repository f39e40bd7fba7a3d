# The Algerian seismic rules, added to BAEL.
format: 1
id: rpa99-2003
version: "1.0"
title: {fr: RPA 99 version 2003, en: "RPA 99, 2003 version"}
description:
  fr: >-
    Règles parasismiques algériennes : coffrage et ferraillage des poteaux et des poutres, coffrage des voiles,
    force sur les acrotères. Rédigées d'après un mémoire et des cours, et non d'après le texte officiel. Ne sont
    pas traités : l'action sismique et le choix du contreventement, les nœuds, les recouvrements, l'écartement des
    barres et la section des cadres des poteaux, la résistance et le ferraillage des voiles.
  en: >-
    Algerian seismic rules: sizes and steel of columns and beams, sizes of walls, the force on parapets. Written
    from a thesis and courses, not from the official text. Not covered: the seismic action and the choice of
    bracing, joints, laps, bar spacing and tie area in columns, the strength and steel of walls.
extends: [bael91-99]
