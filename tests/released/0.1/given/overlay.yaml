pack: owner
applies_to: [pier]
inputs:
  scour_depth:
    title: {en: Depth of scour, ja: 洗掘深}
    unit: m
    range: [0 m, 20 m]
rules:
  scour_check:
    title: Scour
    applies_when: given(scour_depth)
    check: scour_depth <= 0.5 m
    source: {ref: owner}
    evidence: policy
  type_ii.plateau:
    table: {of: ground_type, values: {I: 2.1, II: 1.8, III: 1.6}}
    source: {ref: owner}
    evidence: policy
  confined.stress_factor:
    table: {of: shape, values: {rectangle: 0.2, circle: 0.9}}
    source: {ref: owner}
    evidence: policy
  price.added_concrete: {value: 250000 /m3, source: {ref: owner}, evidence: policy}
