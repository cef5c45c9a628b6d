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
    source: {ref: okamura, at: {en: shear strength of beams, ja: はりのせん断強度}}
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
    source: {ref: okamura, at: {en: shear strength of beams, ja: はりのせん断強度}}
    evidence: recalled

  depth_term:
    title: {en: Size term, ja: 有効高さの項}
    symbol: β_d0
    formula: (1000 mm / section.shear_depth)^(1/4) - 1
    range: [-1, 2]
    source: {ref: okamura, at: {en: shear strength of beams, ja: はりのせん断強度}}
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

tests:
  # 0.20·(24/1.3)^(1/3) = 0.5286; × (0.75 + 1.4/3)(1 + (√0.8 − 1) + (2^(1/4) − 1)) × 1000 × 500/1.3 = 268.0 kN
  - name: A slender beam with a/d = 3
    given: {kind: wall_section, width: 1000, depth: 600, effective_depth: 500, concrete_strength: 24,
      tension_steel_area: 4000, bar_yield: 345, hoop_area: 0, shear_span: 1500}
    expect: {okamura.shear: 268.0 kN}
