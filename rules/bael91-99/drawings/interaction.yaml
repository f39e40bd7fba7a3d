for: combined
drawing:
  interaction:
    shape: curve
    title: {fr: Courbe d'interaction et point de calcul, en: Interaction curve and load point}
    sweep: Nu
    from: Nrd_min
    to: Nrd_max
    values: [Mrd, Mrd_min]
    points: [M_total]
