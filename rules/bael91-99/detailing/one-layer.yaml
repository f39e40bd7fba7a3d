# Types whose bars lie in a single layer along each face.
for: [column, tie, strip_footing, pad_footing]

constraints:
  one_layer:
    require: layers == 1
    field: layers
    message:
      fr: Cet élément a un seul lit par face ; pour des barres accolées, donner bundle.
      en: This member has one layer on each face; for bars in contact, give bundle.
