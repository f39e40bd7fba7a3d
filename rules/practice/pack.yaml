# Rules of thumb for first sizing. All are advice and never change a verdict.
format: 1
id: practice
version: "1.0"
title: {fr: Règles de bonne pratique, en: Rules of good practice}
description:
  fr: >-
    Règles usuelles de prédimensionnement et de confort, tirées de cours et d'un mémoire. Ce sont
    des conseils, sans valeur réglementaire, qui ne changent aucun verdict.
  en: >-
    Common rules for first sizing and comfort, taken from courses and a thesis. They are advice,
    not code requirements, and change no verdict.
extends: [bael91-99]
