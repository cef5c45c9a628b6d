# The bearing plate must fit the shear span.
pack: niwa
applies_to: [wall_section]
rules:
  bearing_fits:
    title: {en: The bearings do not overlap, ja: 支圧板の長さとせん断スパンの整合}
    guard: bearing_length <= shear_span
    blame: bearing_length
    note:
      en: The bearing is longer than the shear span.
      ja: 支圧板の長さがせん断スパンを超えている。
    source: {ref: mechanics}
    evidence: policy
