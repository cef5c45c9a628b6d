pack: demand
applies_to: [wall_section]
rules:
  moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    symbol: M
    formula: factor.structure * abs(design_moment)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published
  shear:
    title: {en: Shear to be resisted, ja: 照査用せん断力}
    symbol: S
    formula: factor.structure * abs(design_shear)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published
