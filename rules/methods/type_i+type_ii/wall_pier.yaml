# A wall pier's side of the Level 2 check, which counts strength and no ductility.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [wall_pier]
rules:
  fails_in_shear:
    title: {en: Shear failure comes first, ja: せん断破壊型の判定}
    formula: section.failure_mode == "shear"
    source: {ref: jra, at: {en: "Part V, failure mode", ja: V編 破壊形態の判定}}
    evidence: recalled

  capacity:
    title: {en: Lateral capacity, ja: 地震時保有水平耐力}
    symbol: P_a
    formula: section.lateral_strength
    source: {ref: tool}
    evidence: policy

  allowable_ductility:
    title: {en: Allowable ductility, ja: 許容塑性率}
    symbol: μ_a
    value: 1
    range: [1, 30]
    source: {ref: tool}
    evidence: policy
