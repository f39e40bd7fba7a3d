for: continuous_beam
drawing:
  spans:
    shape: spans
    title: {fr: "Travées et moments à l'ELU, sur appuis et en travée", en: "Spans and ultimate moments, at the supports and in the spans"}
    lengths: spans
    at_supports: M_support
    in_spans: M_span
