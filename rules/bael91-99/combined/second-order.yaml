# Imperfection and second-order eccentricities of a compressed member.
# Its user defines `lf`, `l_member` and `permanent_share`.
for: second_order
uses: [combined]

quantities:
  e_a:
    label: {fr: excentricité additionnelle, en: additional eccentricity}
    symbol: e_a
    unit: cm
    article: "A.4.3,5"
    sourcing: C
    when: Nu > 0
    formula: max(2*cm, l_member/250)
  e1:
    label: {fr: excentricité du premier ordre, en: first-order eccentricity}
    symbol: e_1
    unit: cm
    article: "A.4.3,5"
    sourcing: C
    when: Nu > 0
    formula: abs(Mu)/Nu + e_a
  lf_over_h_max:
    label: {fr: limite de lf/h pour la méthode forfaitaire, en: limit of lf/h for the simplified method}
    symbol: (l_f/h)_max
    article: "A.4.3,5"
    sourcing: C
    formula: max(15, 20*e1/h)
  e2:
    label: {fr: excentricité du second ordre, en: second-order eccentricity}
    symbol: e_2
    unit: cm
    article: "A.4.3,5"
    sourcing: C
    when: Nu > 0
    formula: 3*lf**2*(2 + 2*permanent_share)/(10000*h)
    valid: lf/h < lf_over_h_max
    reason:
      fr: La pièce est trop élancée pour A.4.3,5 ; il faut vérifier la stabilité de forme (A.4.4).
      en: The member is too slender for A.4.3,5; its stability must be analysed (A.4.4).
  M_total:
    replaces: true
    article: "A.4.3,5"
    sourcing: C
    formula: Nu*(e1 + e2) if Nu > 0 else abs(Mu)
  M_least:
    replaces: true
    article: "A.4.3,5"
    sourcing: C
    note:
      fr: L'imperfection peut s'opposer à Mu ; si elle l'emporte, le second ordre agit avec elle.
      en: The imperfection may oppose Mu; where it prevails, the second order acts with it.
    formula: abs(Mu) if Nu <= 0 else abs(Mu) - Nu*e_a if abs(Mu) > Nu*e_a else abs(Mu) - Nu*(e_a + e2)
