# Forces that a beam's rules cannot check. Where one is significant, the bending checks are out of scope.
for: other_forces
inputs:
  Nu:
    label: {fr: effort normal ultime, en: ultimate axial force}
    help: &negligible
      fr: Doit être négligeable dans une poutre ; sinon utiliser le type cross_section.
      en: Must be negligible in a beam; otherwise use the type cross_section.
    symbol: N_u
    unit: kN
    range: [-100000 kN, 100000 kN]
    default: 0 kN
    aliases: [N ELU, NEd, effort normal, axial force]
  Nser:
    label: {fr: effort normal de service, en: service axial force}
    help: *negligible
    symbol: N_ser
    unit: kN
    range: [-100000 kN, 100000 kN]
    default: 0 kN
    aliases: [N ELS]
  Mu_y:
    label: {fr: moment ultime selon l'autre axe, en: ultimate moment about the other axis}
    help: &not_covered
      fr: Doit être négligeable ; la flexion déviée n'est pas traitée.
      en: Must be negligible; biaxial bending is not covered.
    symbol: M_u,y
    unit: kN.m
    range: [-100000 kN.m, 100000 kN.m]
    default: 0 kN.m
    aliases: [Mu_2, Mu_z]
  Vu_2:
    label: {fr: effort tranchant ultime selon l'autre axe, en: ultimate shear along the other axis}
    help: *not_covered
    symbol: V_u,2
    unit: kN
    range: [-50000 kN, 50000 kN]
    default: 0 kN

quantities:
  N_other:
    label: {fr: plus grand effort normal ou transversal, en: largest axial or sideways force}
    symbol: F
    unit: kN
    formula: max(abs(Nu), abs(Nser), abs(Vu_2))
  N_negligible:
    label: {fr: effort tenu pour négligeable, en: force taken as negligible}
    note: &own_threshold
      fr: Seuil propre à ce recueil, non réglementaire ; il limite l'effet sur les aciers à quelques pour cent.
      en: This pack's own threshold, not the code's; it keeps the effect on the steel to a few per cent.
    symbol: F_négl
    unit: kN
    when: N_other > 0
    formula: min(0.05*As*fsu, 0.005*b0*h*fc28)
  M_negligible:
    label: {fr: moment tenu pour négligeable selon l'autre axe, en: moment about the other axis taken as negligible}
    note: *own_threshold
    symbol: M_négl
    unit: kN.m
    when: Mu_y != 0
    formula: 0.02*As*fsu*b0
  simple_bending:
    replaces: true
    formula: (N_other <= N_negligible if N_other > 0 else true) and (abs(Mu_y) <= M_negligible if Mu_y != 0 else true)
