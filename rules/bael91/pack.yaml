# BAEL 91 before its 1999 revision.
format: 1
id: bael91
version: "1.0"
title: {fr: BAEL 91, en: BAEL 91}
description:
  fr: Les règles du BAEL 91 révisé 99, avec les contraintes limites de l'acier en service de 1991.
  en: The rules of BAEL 91 revised 99, with the 1991 limits on steel stress in service.
extends: [bael91-99]
