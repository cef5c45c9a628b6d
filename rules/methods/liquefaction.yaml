# Which slices can liquefy, and their cyclic strength, in the form of 2012. The overlay liquefaction2017 has that of 2017.
pack: liquefaction
applies_to: [soil_slice]
rules:
  deepest:
    title: {en: Depth down to which liquefaction is judged, ja: 液状化の判定を行う深さ}
    symbol: x_max
    unit: m
    value: 20 m
    range: [1 m, 20 m]
    source: {ref: ishikawa, at: "p. 11"}
    evidence: published

  is_young_and_shallow:
    title: {en: Is alluvium within the depth that is judged, ja: 判定を行う深さまでの沖積層}
    formula: soil != "rock" and not stated(before_holocene) and slice_top < deepest
    internal: true
    source: {ref: ishikawa, at: "p. 11"}
    evidence: reconstructed

  is_saturated_alluvium:
    title: {en: Is saturated alluvium near the surface, ja: 地表に近い飽和した沖積層}
    formula: is_young_and_shallow and slice_bottom > soil.water and soil.water <= 10 m
    note:
      en: The page gives the depths. That a stratum of unstated age is alluvium is this tool's reading.
      ja: 深さの条件は同頁による。地質年代の記載がない地層を沖積層とするのは本ツールの解釈である。
    source: {ref: ishikawa, at: "p. 11"}
    evidence: reconstructed

  has_little_plasticity:
    title: {en: Has little plasticity, ja: 塑性指数が小さい}
    decision:
      - {name: tested, when: given(tested_plasticity), then: tested_plasticity <= 15}
      - {name: by_its_name, otherwise: not soil.is_plastic}
    source: &liquefaction {ref: jra, at: {en: "Part V, liquefaction", ja: V編 砂質土層の液状化の判定}}
    evidence: secondary

  is_susceptible:
    title: {en: Has a grading that can liquefy, ja: 液状化しうる粒度と塑性}
    formula: (soil.fines <= 35 % or has_little_plasticity) and soil.d50 <= 10 mm and not stated(tested_d10 > 1 mm)
    source: *liquefaction
    evidence: secondary

  is_judged:
    title: {en: Can liquefy, ja: 液状化の判定を行う土層}
    formula: is_saturated_alluvium and is_susceptible
    source: *liquefaction
    evidence: secondary

  fines_factor:
    title: {en: Factor on N for fines, ja: 細粒分によるN値の補正係数}
    symbol: c_1
    decision:
      - {name: clean, when: soil.fines < 10 %, then: 1}
      - {name: silty, when: soil.fines < 60 %, then: (soil.fines + 40 %) / 50 %}
      - {name: fine, otherwise: soil.fines / 20 % - 1}
    source: *liquefaction
    evidence: secondary

  fines_term:
    title: {en: Addition to N for fines, ja: 細粒分によるN値の補正値}
    symbol: c_2
    formula: max((soil.fines - 10 %) / 18 %, 0)
    source: *liquefaction
    evidence: secondary

  adjusted_n:
    title: {en: N adjusted for the grading, ja: 粒度の影響を考慮した補正N値}
    symbol: N_a
    decision:
      - {name: sandy, when: soil.d50 < 2 mm, then: fines_factor * soil.corrected_n + fines_term}
      - {name: gravelly, otherwise: (1 - 0.36 * ln(soil.d50 / 2 mm) / ln(10)) * soil.corrected_n}
    source: *liquefaction
    evidence: secondary

  loose_strength:
    title: {en: Cyclic strength ratio of a loose soil, ja: 緩い土の繰返し三軸強度比}
    symbol: R_L0
    formula: 0.0882 * sqrt(adjusted_n / 1.7)
    source: *liquefaction
    evidence: secondary

  cyclic_strength:
    title: {en: Cyclic strength ratio, ja: 繰返し三軸強度比}
    symbol: R_L
    decision:
      - {name: loose, when: adjusted_n < 14, then: loose_strength}
      - {name: dense, otherwise: 0.0882 * sqrt(adjusted_n / 1.7) + 1.6e-6 * (adjusted_n - 14)^4.5}
    source: *liquefaction
    evidence: secondary

  stress_reduction:
    title: {en: Fall of the shear stress with depth, ja: 地震時せん断応力比の深さ方向の低減係数}
    symbol: r_d
    formula: 1 - 0.015 * test_depth / 1 m
    source: *liquefaction
    evidence: secondary

  depth_weight:
    title: {en: Weight of the slice in PL, ja: 液状化指数における区間の重み}
    symbol: w
    formula: >-
      (min(slice_bottom, deepest) - max(slice_top, soil.water)) / 1 m *
      (10 - 0.5 * (min(slice_bottom, deepest) + max(slice_top, soil.water)) / 2 m)
    source: {ref: iwasaki, at: {en: the index PL, ja: 液状化指数 PL}}
    evidence: secondary

  liquefies:
    title: {en: The slice liquefies, ja: 液状化する土層}
    formula: is_judged and min(liquefaction_i.factor, liquefaction_ii.factor) <= 1
    source: *liquefaction
    evidence: secondary

  reduction:
    title: {en: Factor on the soil's constants, ja: 土質定数の低減係数}
    symbol: D_E
    note:
      en: The lesser of the two types of motion.
      ja: タイプIとタイプIIの小さい方とする。
    decision:
      - {name: very_soft, when: soil.is_very_soft, then: 0}
      - {name: lesser, otherwise: 'min(liquefaction_i.reduction, liquefaction_ii.reduction)'}
    source: {ref: tool}
    evidence: policy

  given_zone:
    title: {en: Seismic zone of the structure, ja: 構造物の地域区分}
    applies_to: [boring]
    formula: of(structure, seismic_zone)
    source: {ref: tool}
    evidence: policy

  zone:
    title: {en: Seismic zone, ja: 地域区分}
    applies_to: [boring]
    decision:
      - {name: given, when: known(given_zone), then: given_zone}
      - name: strongest
        otherwise: '"A1"'
        flag: assumption
        why:
          en: The seismic zone is not given, so liquefaction is judged for the strongest.
          ja: 地域区分の入力がないため、最も強い区分で液状化を判定した。
    source: {ref: tool}
    evidence: policy

  occurs:
    title: {en: The ground liquefies, ja: 液状化の発生}
    applies_to: [boring]
    formula: any(slices, liquefies)
    source: *liquefaction
    evidence: secondary

  awaits_water:
    title: {en: Has loose ground that can liquefy and no water level, ja: 液状化しうる緩い土層があり水位が不明}
    applies_to: [boring]
    note:
      en: Ground is loose if it is no bearing layer.
      ja: 良質な支持層に当たらない土層を緩いものとする。
    formula: >-
      not (given(log_water_depth) or known(ground.water)) and
      any(slices, is_susceptible and is_young_and_shallow and known(soil.n_value) and soil.n_value < 30)
    source: {ref: tool}
    evidence: policy

  is_untested:
    title: {en: A slice liquefies that has no grading test, ja: 粒度試験のない土層の液状化}
    applies_to: [boring]
    formula: any(slices, liquefies and not given(tested_fines))
    source: {ref: tool}
    evidence: policy

tests:
  # Na = 1.4 × 10 + 20/18 = 15.111. RL = 0.0882 × √(15.111/1.7) + 1.6e-6 × 1.111^4.5 = 0.26296.
  - name: A silty sand
    given: {kind: soil_slice, soil: sand, tested_fines: 30 %, soil.corrected_n: 10}
    expect: {liquefaction.adjusted_n: 15.111, liquefaction.cyclic_strength: 0.26296}
