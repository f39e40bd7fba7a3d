# The seismic zone.
for: rpa_zone

inputs:
  zone:
    label: {fr: zone sismique, en: seismic zone}
    aliases: [zone sismique, seismic zone]
    choices:
      I: {label: {fr: "I, sismicité faible", en: "I, low seismicity"}, aliases: [zone I]}
      IIa: {label: {fr: "IIa, sismicité moyenne", en: "IIa, moderate seismicity"}, aliases: [zone IIa, 2a]}
      IIb: {label: {fr: "IIb, sismicité moyenne", en: "IIb, moderate seismicity"}, aliases: [zone IIb, 2b]}
      III: {label: {fr: "III, sismicité élevée", en: "III, high seismicity"}, aliases: [zone III]}
