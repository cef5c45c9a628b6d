# Okamura and Higai's formula for members without shear bars, as a comparison. It needs a given shear span.
pack: okamura
applies_to: [wall_section]
rules:
  shear_strength:
    title: {en: Basic shear strength, ja: 基本せん断強度}
    symbol: f_v0
    formula: 0.20 * material.design_strength^(1/3)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: okamura}
    evidence: recalled

  span_factor:
    title: {en: Shear span factor, ja: せん断スパン比に関する係数}
    symbol: β_a
    applies_when: given(shear_span)
    formula: 0.75 + 1.4 / (shear_span / section.shear_depth)
    source: {ref: yamamura, at: "§6"}
    evidence: published

  steel_term:
    title: {en: Tension steel term, ja: 引張鉄筋比の項}
    symbol: β_p0
    formula: min(sqrt(100 * jsce.steel_ratio) - 1, 0.73)
    range: [-1, 2]
    note: {en: The cap is a doubtful recollection; it can only lower the result., ja: 上限値は確度の低い記憶によるが、結果を安全側にしか変えない。}
    source: {ref: okamura}
    evidence: recalled

  depth_term:
    title: {en: Size term, ja: 有効高さの項}
    symbol: β_d0
    formula: (1000 mm / section.shear_depth)^(1/4) - 1
    range: [-1, 2]
    source: {ref: okamura}
    evidence: recalled

  shear:
    title: {en: Okamura's formula, ja: 岡村式}
    symbol: V_c,O
    applies_when: given(shear_span)
    valid_when: 1 + steel_term + depth_term > 0
    formula: >-
      shear_strength * span_factor * (1 + steel_term + depth_term) * width * section.shear_depth / factor.empirical_shear
    source: {ref: yamamura, at: "§6"}
    evidence: published
