# Where the section lies along its member, and the member's span.
for: position
inputs:
  span:
    label: {fr: portée, en: span}
    help:
      fr: Entre nus d'appuis ; pour une console, sa longueur.
      en: Between the faces of the supports; for a cantilever, its length.
    symbol: l
    unit: m
    positive: true
    range: [0.1 m, 60 m]
    aliases: [L, portée, longueur, length]
  at:
    label: {fr: position de la section, en: position of the section}
    help:
      fr: En travée par défaut ; à préciser sous un moment négatif.
      en: In span by default; it must be given under a hogging moment.
    choices:
      span:
        label: {fr: en travée, en: in span}
        aliases: [travée, en travée, mi-travée, midspan]
      end_support:
        label: {fr: appui de rive, en: end support}
        aliases: [appui de rive, rive, about]
      inner_support:
        label: {fr: appui intermédiaire, en: inner support}
        aliases: [appui intermédiaire, intermédiaire, appui intérieur]
      cantilever:
        label: {fr: console, en: cantilever}
        aliases: [console, porte-à-faux]
    when: stated(Mu, 0) >= 0 and stated(Mser, 0) >= 0
    default: span
    aliases: [position, emplacement, location]
