# Where the static method does not hold. Such a member needs the forces of a dynamic analysis.
pack: dynamics
applies_to: [pier, wall_pier, frame]
inputs:
  complex_bearings:
    title: {en: Some line is elastic or monolithic, ja: 弾性支承または剛結の支点がある}
    type: boolean
    formula: any(line_rows, line.calls_for_dynamics)

rules:
  period_limit:
    title: {en: Period from which dynamic analysis is needed, ja: 動的照査を要する固有周期}
    symbol: T_dyn
    value: 1.5 s
    note: &about {en: The manual says "about"., ja: 資料は「程度」としている。}
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  height_limit:
    title: {en: Height from which dynamic analysis is needed, ja: 動的照査を要する橋脚高さ}
    symbol: h_dyn
    value: 30 m
    unit: m
    note: *about
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  is_complex:
    title: {en: The bridge's type calls for dynamic analysis, ja: 動的照査を要する形式}
    applies_to: [pier, wall_pier, support, ledger, frame]
    formula: stated(has_complex_response) or stated(complex_bearings)
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  is_tall:
    title: {en: The pier is tall, ja: 橋脚高さが高い}
    applies_to: [pier, wall_pier]
    formula: shear_span >= height_limit
    note:
      en: Measuring the height to the inertia force is this tool's choice.
      ja: 高さを慣性力作用位置までとするのは本ツールの設定である。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  dynamics.is_tall:
    title: {en: The pier is tall, ja: 橋脚高さが高い}
    applies_to: [frame]
    formula: share.height >= height_limit
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  is_slow:
    title: {en: The period is long, ja: 固有周期が長い}
    formula: given(superstructure_weight) and level2.longest_period >= period_limit
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  is_needed:
    title: {en: Dynamic analysis is needed, ja: 動的照査の要否}
    formula: is_complex or is_tall or is_slow
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  has_forces:
    title: {en: Design forces of Level 2 are given, ja: レベル2地震動の設計断面力の入力}
    formula: demand.has_forces and stated(force_level == "level_2")
    source: {ref: tool}
    evidence: policy

  decides:
    title: {en: The forces of a dynamic analysis decide, ja: 動的解析の断面力による判定}
    formula: has_forces and is_needed
    source: {ref: tool}
    evidence: policy

tests:
  - name: A period over 1.5 s needs a dynamic analysis
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, cutoff_bar_ratio: 1, superstructure_weight: 3500, ground_type: II,
      seismic_zone: A2, importance: B, natural_period: 1.6}
    expect: {dynamics.is_needed: true, verdict: out_of_range}
