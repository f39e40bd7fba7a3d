# The spacing of links next to a joint, for columns and beams.
for: rpa_nodal

inputs:
  st_nodal:
    label: {fr: espacement des cadres en zone nodale, en: spacing of the links in the nodal zone}
    symbol: s_t,nodal
    unit: cm
    range: [2 cm, 200 cm]
    step: 1 cm
    aliases: [espacement zone nodale, espacement en zone nodale, st nodale]
