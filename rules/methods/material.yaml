# Concrete and steel.
pack: material
applies_to: [pier, wall_pier, pile_head, column, frame]
rules:
  steel_modulus:
    title: {en: Young's modulus of steel, ja: 鋼材のヤング係数}
    applies_to: [wall_section, pier, wall_pier, pile_head, column, frame]
    symbol: E_s
    value: 200000 N/mm2
    source: {ref: yamamura, at: {en: Table 1, ja: 表1}}
    evidence: published

  design_strength:
    title: {en: Design strength of concrete, ja: コンクリートの設計圧縮強度}
    applies_to: [wall_section, pier, column, frame]
    symbol: f′_cd
    formula: concrete_strength / factor.concrete
    source: {ref: jsce, at: {en: design values of concrete, ja: コンクリートの設計値}}
    evidence: secondary

  peak_stress_factor:
    title: {en: Ratio of peak stress to strength, ja: コンクリート強度の低減係数}
    applies_to: [wall_section, pier, wall_pier, pile_head, column, frame]
    symbol: k_1
    formula: min(1 - 0.003 * concrete_strength, 0.85)
    evaluated_in: {concrete_strength: N/mm2}
    source: {ref: jsce, at: {en: design values of concrete, ja: コンクリートの設計値}}
    evidence: secondary

  ultimate_strain:
    title: {en: Ultimate strain of concrete, ja: コンクリートの終局ひずみ}
    applies_to: [wall_section, pier, wall_pier, pile_head, column, frame]
    symbol: ε′_cu
    formula: max(min((155 - concrete_strength) / 30000, 0.0035), 0.0025)
    evaluated_in: {concrete_strength: N/mm2}
    source: {ref: jsce, at: {en: design values of concrete, ja: コンクリートの設計値}}
    evidence: secondary

  block_depth_factor:
    title: {en: Depth factor of the stress block, ja: 等価応力ブロックの高さ係数}
    applies_to: [wall_section]
    symbol: β
    formula: 0.52 + 80 * ultimate_strain
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: recalled

  peak_stress:
    title: {en: Peak stress of unconfined concrete, ja: コンクリートの最大応力度}
    symbol: σ_max
    formula: peak_stress_factor * concrete_strength
    source: {ref: jsce, at: {en: design values of concrete, ja: コンクリートの設計値}}
    evidence: secondary

  peak_strain:
    title: {en: Strain at the peak stress, ja: 最大応力度に達するひずみ}
    symbol: ε′_0
    value: 0.002
    source: {ref: jsce, at: {en: design values of concrete, ja: コンクリートの設計値}}
    evidence: secondary

  breaking_strain:
    title: {en: Greatest tensile strain of steel, ja: 鋼材の引張ひずみの上限}
    symbol: ε_su
    value: 0.10
    range: [0.01, 1]
    note:
      en: Without it, a lightly loaded section whose strain is judged at its compression bars would have no ultimate state.
      ja: 圧縮鉄筋位置で終局ひずみを判定する場合、軸力が小さいと終局状態が定まらないため設ける。
    source: {ref: tool}
    evidence: policy

  tensile_strength:
    title: {en: Flexural tensile strength of concrete, ja: コンクリートの曲げ引張強度}
    symbol: σ_bt
    formula: 0.23 * concrete_strength^(2/3)
    evaluated_in: {concrete_strength: N/mm2}
    unit: N/mm2
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: secondary

  tabulated_modulus:
    title: {en: Tabulated modulus of concrete, ja: コンクリートのヤング係数（表値）}
    symbol: E_c0
    table:
      of: concrete_strength
      outside: hold
      points:
        - [18 N/mm2, 22 kN/mm2]
        - [24 N/mm2, 25 kN/mm2]
        - [30 N/mm2, 28 kN/mm2]
        - [40 N/mm2, 31 kN/mm2]
        - [50 N/mm2, 33 kN/mm2]
        - [60 N/mm2, 35 kN/mm2]
        - [70 N/mm2, 37 kN/mm2]
        - [80 N/mm2, 38 kN/mm2]
    source: {ref: railway, at: {en: modulus of concrete, ja: コンクリートのヤング係数}}
    evidence: secondary

  concrete_modulus:
    title: {en: Young's modulus of concrete, ja: コンクリートのヤング係数}
    symbol: E_c
    decision:
      - {name: below_the_table, when: concrete_strength < 18 N/mm2, then: tabulated_modulus * (concrete_strength / 18 N/mm2)^(1/3)}
      - {name: tabulated, otherwise: tabulated_modulus}
    source: {ref: tool}
    evidence: policy

  unit_weight:
    title: {en: Unit weight of reinforced concrete, ja: 鉄筋コンクリートの単位重量}
    applies_to: [wall_section, pier, wall_pier, shear_wall, frame]
    symbol: γ_RC
    value: 24.5 kN/m3
    unit: kN/m3
    source: {ref: jra, at: {en: "Part I, dead load", ja: I編 死荷重}}
    evidence: recalled

  steel_unit_weight:
    title: {en: Unit weight of steel, ja: 鋼材の単位重量}
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head, column, frame]
    symbol: γ_s
    value: 77 kN/m3
    unit: kN/m3
    source: {ref: jra, at: {en: "Part I, dead load", ja: I編 死荷重}}
    evidence: recalled
