# Cracking class and exposure, and the limits that they put on the steel.
for: materials

inputs:
  cracking:
    label: {fr: fissuration, en: cracking class}
    help:
      fr: FPP en local clos et couvert ; FP aux intempéries ; FTP en milieu agressif ou pour l'étanchéité.
      en: FPP indoors; FP in the weather; FTP in an aggressive environment or for watertightness.
    aliases: [fissuration, fiss]
    choices:
      FPP:
        label: {fr: peu préjudiciable, en: not harmful}
        aliases: [peu préjudiciable, peu nuisible, non préjudiciable, FPN, FNP, not harmful]
      FP:
        label: {fr: préjudiciable, en: harmful}
        aliases: [préjudiciable, nuisible, harmful]
      FTP:
        label: {fr: très préjudiciable, en: very harmful}
        aliases: [très préjudiciable, très nuisible, very harmful]
  exposure:
    label: {fr: exposition, en: exposure}
    help: {fr: "Par défaut, celle qui correspond à la fissuration.", en: By default in step with the cracking class.}
    aliases: [exposition, milieu]
    choices:
      indoor:
        label: {fr: local clos et couvert, en: indoor}
        aliases: [intérieur, clos et couvert, local clos et couvert]
      weather:
        label: {fr: intempéries ou condensations, en: weather or condensation}
        aliases: [intempéries, extérieur, condensations]
      marine:
        label: {fr: mer ou atmosphère très agressive, en: marine or very aggressive}
        aliases: [mer, marin, embruns, très agressif]
    default: '"indoor" if cracking == "FPP" else "weather" if cracking == "FP" else "marine"'
    ask: sources
  cover:
    label: {fr: enrobage, en: cover}
    help:
      fr: Du parement au nu de l'armature la plus proche, cadres compris.
      en: From the face to the outermost bar, links included.
    symbol: c
    aliases: [enrobage, enr]
    unit: cm
    range: [0 cm, 20 cm]
    step: 0.5 cm

quantities:
  eta:
    label: {fr: coefficient de fissuration, en: cracking coefficient}
    symbol: η
    aliases: [η]
    formula: 1 if surface == "RL" else 1.3 if known(main_bars) and 0 < phi_main_min < 6*mm else 1.6
    article: "A.4.5,33"
    sourcing: S
  sigma_s_fp:
    label: {fr: limite de l'acier en fissuration préjudiciable, en: steel limit where cracking is harmful}
    symbol: ξ
    aliases: [ξ]
    when: cracking != "FPP"
    formula: min(2*fe/3, max(fe/2, 110*sqrt(eta*ft28*MPa)))
    unit: MPa
    article: "A.4.5,33"
    sourcing: S
  sigma_s_lim:
    label: {fr: contrainte limite de l'acier en service, en: steel stress limit in service}
    symbol: σ_s,lim
    aliases: [σs lim, σs adm, σst lim]
    when: cracking != "FPP"
    formula: sigma_s_fp if cracking == "FP" else 0.8*sigma_s_fp
    unit: MPa
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
  phi_cracking:
    label: {fr: diamètre minimal vis-à-vis de la fissuration, en: smallest diameter allowed for cracking}
    symbol: φ_min
    when: cracking != "FPP"
    formula: 6*mm if cracking == "FP" else 8*mm
    unit: mm
    article: "A.4.5,33; A.4.5,34"
    sourcing: S
