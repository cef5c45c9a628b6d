# FL, DE and PL, once for each type of Level 2 motion.
packs:
  liquefaction_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  liquefaction_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [soil_slice]
rules:
  liquefaction_i.surface:
    applies_to: [boring]
    table:
      of: ground.stiffest_type
      columns:
        liquefaction_i.standard_coefficient: &standard
          symbol: k_hg0
          title: {en: Standard seismic coefficient at the surface, ja: 地盤面の設計水平震度の標準値}
        liquefaction_ii.standard_coefficient: *standard
      rows:
        I:   [0.50, 0.80]
        II:  [0.45, 0.70]
        III: [0.40, 0.60]
    source: &liquefaction {ref: jra, at: {en: "Part V, liquefaction", ja: V編 砂質土層の液状化の判定}}
    evidence: secondary

  liquefaction_i.surface_coefficient:
    title: {en: "Seismic coefficient at the surface, Type I", ja: 地盤面の設計水平震度（タイプI）}
    applies_to: [boring]
    symbol: k_hg,I
    formula: type_i.zone_factor * standard_coefficient
    source: *liquefaction
    evidence: secondary

  liquefaction_ii.surface_coefficient:
    title: {en: "Seismic coefficient at the surface, Type II", ja: 地盤面の設計水平震度（タイプII）}
    applies_to: [boring]
    symbol: k_hg,II
    formula: type_ii.zone_factor * standard_coefficient
    source: *liquefaction
    evidence: secondary

  liquefaction_i.motion_factor:
    title: {en: "Factor for the type of motion, Type I", ja: 地震動特性による補正係数（タイプI）}
    symbol: c_w,I
    value: 1
    source: *liquefaction
    evidence: secondary

  liquefaction_ii.motion_factor:
    title: {en: "Factor for the type of motion, Type II", ja: 地震動特性による補正係数（タイプII）}
    symbol: c_w,II
    decision:
      - {name: weak, when: liquefaction.cyclic_strength <= 0.1, then: 1}
      - {name: middling, when: liquefaction.cyclic_strength <= 0.4, then: 3.3 * liquefaction.cyclic_strength + 0.67}
      - {name: strong, otherwise: 2}
    source: *liquefaction
    evidence: secondary

  coefficient:
    title: {en: Seismic coefficient of the log, ja: 柱状図の設計水平震度}
    symbol: k_hg
    formula: of(log, surface_coefficient)
    source: *liquefaction
    evidence: secondary

  strength:
    title: {en: Dynamic strength ratio, ja: 動的せん断強度比}
    symbol: R
    formula: motion_factor * liquefaction.cyclic_strength
    source: *liquefaction
    evidence: secondary

  stress:
    title: {en: Seismic shear stress ratio, ja: 地震時せん断応力比}
    symbol: L
    formula: liquefaction.stress_reduction * coefficient * soil.total_stress / soil.effective_stress
    source: *liquefaction
    evidence: secondary

  factor:
    title: {en: Resistance to liquefaction, ja: 液状化に対する抵抗率}
    symbol: F_L
    applies_when: liquefaction.is_judged
    formula: strength / stress
    source: *liquefaction
    evidence: secondary

  reduction:
    title: {en: Factor on the soil's constants, ja: 土質定数の低減係数}
    symbol: D_E
    decision:
      - {name: firm, when: not liquefaction.is_judged or factor > 1, then: 1}
      - {name: deep_severe, when: test_depth > 10 m and factor <= 1 / 3, then: 1 / 3}
      - {name: deep_moderate, when: test_depth > 10 m and factor <= 2 / 3, then: 2 / 3}
      - {name: deep_slight, when: test_depth > 10 m, then: 1}
      - {name: loose_severe, when: strength <= 0.3 and factor <= 1 / 3, then: 0}
      - {name: loose_moderate, when: strength <= 0.3 and factor <= 2 / 3, then: 1 / 3}
      - {name: loose_slight, when: strength <= 0.3, then: 2 / 3}
      - {name: dense_severe, when: factor <= 1 / 3, then: 1 / 6}
      - {name: dense_moderate, when: factor <= 2 / 3, then: 2 / 3}
      - {name: dense_slight, otherwise: 1}
    source: {ref: jra, at: {en: "Part V, reduced soil constants", ja: V編 土質定数の低減係数}}
    evidence: secondary

  part_of_potential:
    title: {en: The slice's part of PL, ja: 区間の液状化指数}
    symbol: ΔP_L
    decision:
      - {name: firm, when: not liquefaction.is_judged or factor >= 1, then: 0}
      - {name: liquefies, otherwise: (1 - factor) * liquefaction.depth_weight}
    source: {ref: iwasaki, at: {en: the index PL, ja: 液状化指数 PL}}
    evidence: secondary

  potential:
    title: {en: Liquefaction potential index, ja: 液状化指数}
    applies_to: [boring]
    symbol: P_L
    formula: sum(slices, part_of_potential)
    source: {ref: iwasaki, at: {en: the index PL, ja: 液状化指数 PL}}
    evidence: secondary

tests:
  # L = 0.925 × 0.45 × 90/50 = 0.74925, and FL = 0.2/L. Type II has cw = 1.33, so FL = 0.266/1.1655.
  - name: A loose sand at 5 m
    given: {kind: soil_slice, test_depth: 5 m, liquefaction.is_judged: true, liquefaction.cyclic_strength: 0.2,
      soil.total_stress: 90 kPa, soil.effective_stress: 50 kPa, liquefaction_i.coefficient: 0.45,
      liquefaction_ii.coefficient: 0.7}
    expect: {liquefaction_i.factor: 0.26693, liquefaction_ii.factor: 0.22823, liquefaction_i.reduction: 0}
