# Forces that a member under centred load cannot check. The type defines `Nu` and `e_centred`.
for: centred_load
uses: [axial_loads]

inputs:
  Nser:
    label: {fr: effort normal de service, en: service axial force}
    symbol: N_ser
    aliases: [Ns, effort normal ELS, effort normal de service]
    unit: kN
    range: [-200000 kN, 200000 kN]
    formula: N_els
  Mu:
    label: {fr: moment ultime, en: ultimate moment}
    help: {fr: Doit être négligeable., en: Must be negligible.}
    symbol: M_u
    aliases: [moment, moment ELU, moment ultime]
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
  Mu_y:
    label: {fr: moment ultime autour du second axe, en: ultimate moment about the second axis}
    help: {fr: Doit être négligeable., en: Must be negligible.}
    symbol: M_u,y
    aliases: [Mu_2, Mu_z]
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
  Mser:
    label: {fr: moment de service, en: service moment}
    help: {fr: Doit être négligeable., en: Must be negligible.}
    symbol: M_ser
    aliases: [Ms, moment ELS, moment de service]
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
  Tu:
    label: {fr: moment de torsion ultime, en: ultimate torque}
    help: {fr: Doit être négligeable., en: Must be negligible.}
    symbol: T_u
    aliases: [torsion]
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
  Vu:
    label: {fr: effort tranchant ultime, en: ultimate shear}
    help: {fr: Doit être négligeable., en: Must be negligible.}
    symbol: V_u
    aliases: [effort tranchant, tranchant]
    unit: kN
    range: [-100000 kN, 100000 kN]
    default: 0 kN

quantities:
  M_stray:
    label: {fr: somme des moments ultimes donnés, en: sum of the ultimate moments given}
    symbol: ΣM_u
    when: given(Mu) or given(Mu_y) or given(Tu)
    formula: abs(Mu) + abs(Mu_y) + abs(Tu)
    unit: kN.m
  centred:
    label: {fr: moments et effort tranchant négligeables, en: moments and shear are negligible}
    note:
      fr: Le seuil de l'effort tranchant, 2 % de l'effort normal, est une convention de ces règles.
      en: The threshold on shear, 2 % of the axial force, is a convention of these rules.
    formula: >-
      (not (given(Mu) or given(Mu_y) or given(Tu)) or M_stray == 0 or M_stray <= e_centred*abs(Nu))
      and (not given(Mser) or Mser == 0 or abs(Mser) <= e_centred*abs(Nser))
      and (not given(Vu) or Vu == 0 or abs(Vu) <= 0.02*abs(Nu))
