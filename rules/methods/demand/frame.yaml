# A frame's design force is that on all its columns together.
pack: demand
applies_to: [frame]
rules:
  has_forces:
    title: {en: A design force is given, ja: 設計水平力の入力}
    formula: stated(lateral_force != 0)
    internal: true
    source: {ref: tool}
    evidence: policy

  shear:
    title: {en: Horizontal force to be resisted, ja: 照査用水平力}
    symbol: H
    formula: factor.structure * abs(lateral_force)
    source: {ref: tool}
    evidence: policy
