# Research formulas for members without shear bars. Only the deep-beam formula can govern; the others are comparisons.
# All need a given shear span: one derived from the forces never raises a capacity.
applies_to: [wall_section]
rules:
  niwa.arch_strength:
    title: {en: Strength of the arch, ja: アーチ機構のせん断強度}
    symbol: f_dd
    formula: 0.244 * material.design_strength^(2/3)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: niwa}
    evidence: recalled

  niwa.deep_beam_shear:
    title: {en: Niwa's deep-beam formula, ja: 二羽式（ディープビーム）}
    symbol: V_dd
    applies_when: given(shear_span) and given(bearing_length)
    valid_when: >-
      shear_span / section.shear_depth <= section.deep_limit and axial_force >= 0
      and not (applicable(demand.span_disagrees) and demand.span_disagrees)
    formula: >-
      arch_strength * (1 + sqrt(100 * jsce.steel_ratio)) * (1 + 3.33 * bearing_length / section.shear_depth)
      / (1 + (shear_span / section.shear_depth)^2) * width * section.shear_depth / factor.empirical_shear
    source: {ref: niwa}
    evidence: recalled

  niwa.bearing_fits:
    title: {en: The bearings do not overlap, ja: 支圧板の長さとせん断スパンの整合}
    guard: bearing_length <= shear_span
    blame: bearing_length
    note:
      en: The bearing is longer than the shear span.
      ja: 支圧板の長さがせん断スパンを超えている。
    source: {ref: mechanics}
    evidence: policy

  okamura.shear_strength:
    title: {en: Basic shear strength, ja: 基本せん断強度}
    symbol: f_v0
    formula: 0.20 * material.design_strength^(1/3)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: okamura}
    evidence: recalled

  okamura.span_factor:
    title: {en: Shear span factor, ja: せん断スパン比に関する係数}
    symbol: β_a
    applies_when: given(shear_span)
    formula: 0.75 + 1.4 / (shear_span / section.shear_depth)
    source: {ref: yamamura, at: "§6"}
    evidence: published

  okamura.steel_term:
    title: {en: Tension steel term, ja: 引張鉄筋比の項}
    symbol: β_p0
    formula: min(sqrt(100 * jsce.steel_ratio) - 1, 0.73)
    range: [-1, 2]
    note: {en: The cap is a doubtful recollection; it can only lower the result., ja: 上限値は確度の低い記憶によるが、結果を安全側にしか変えない。}
    source: {ref: okamura}
    evidence: recalled

  okamura.depth_term:
    title: {en: Size term, ja: 有効高さの項}
    symbol: β_d0
    formula: (1000 mm / section.shear_depth)^(1/4) - 1
    range: [-1, 2]
    source: {ref: okamura}
    evidence: recalled

  okamura.shear:
    title: {en: Okamura's formula, ja: 岡村式}
    symbol: V_c,O
    applies_when: given(shear_span)
    valid_when: 1 + steel_term + depth_term > 0
    formula: >-
      shear_strength * span_factor * (1 + steel_term + depth_term) * width * section.shear_depth / factor.empirical_shear
    source: {ref: yamamura, at: "§6"}
    evidence: published

  niwa.slender_beam_shear:
    title: {en: Niwa's slender-beam formula, ja: 二羽式（スレンダーなはり）}
    symbol: V_c,N
    applies_when: given(shear_span)
    valid_when: shear_span / section.shear_depth >= 2.5
    formula: >-
      okamura.shear_strength * (100 * jsce.steel_ratio)^(1/3) * (1000 mm / section.shear_depth)^(1/4) * okamura.span_factor
      * width * section.shear_depth / factor.empirical_shear
    source: {ref: niwa}
    evidence: recalled
