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
