# The wall formula of the AIJ ductility guideline, as a comparison.
pack: aij
applies_to: [shear_wall]
rules:
  effective_strength:
    title: {en: Effective strength of concrete, ja: コンクリートの有効圧縮強度}
    symbol: σ_e
    formula: truss_arch.effectiveness * concrete_strength
    source: {ref: kosaka, at: "§3.1"}
    evidence: published

  built_bar_stress:
    title: {en: "Existing horizontal bars, with their strength capped", ja: 上限を設けた既設横筋の降伏力}
    symbol: q_hc
    decision:
      - {name: none, when: web_horizontal_ratio == 0, then: 0 N/mm}
      - {name: bars, otherwise: 'web_horizontal_ratio * web_thickness * min(web_horizontal_yield, wall.yield_cap)'}
    source: {ref: aij}
    evidence: recalled

  bar_stress:
    title: {en: Ratio of the horizontal bars times their strength, ja: 横筋比と降伏強度の積}
    symbol: σ_s
    formula: >-
      min((built_bar_stress + wall.layer_force + wall.drilled_force) / wall.thickness, effective_strength
      / 2)
    source: {ref: aij}
    evidence: recalled

  spare_column_area:
    title: {en: Effective area of the compression column, ja: 圧縮側柱の有効断面積}
    symbol: A_ce
    decision:
      - name: confined
        when: columns_confined
        then: >-
          min(max(wall.column_area - section.axial / concrete_strength, 0), 3 * wall.thickness * column_depth)
      - {name: unconfined, otherwise: 0 mm2}
    source: {ref: aij}
    evidence: recalled

  truss_length:
    title: {en: Length of the truss, ja: トラス機構の等価壁長さ}
    symbol: l_wb
    formula: wall.lever_arm + min(spare_column_area / wall.thickness, column_depth)
    source: {ref: aij}
    evidence: recalled

  arch_length:
    title: {en: Length of the arch, ja: アーチ機構の等価壁長さ}
    symbol: l_wa
    decision:
      - {name: small_column, when: spare_column_area <= wall.thickness * column_depth, then: truss_length}
      - name: large_column
        otherwise: wall.lever_arm + (column_depth + sqrt(spare_column_area * column_depth / wall.thickness)) / 2
    source: {ref: aij}
    evidence: recalled

  wall_shear:
    title: {en: AIJ ductility guideline, ja: 靱性保証型指針の式}
    symbol: Q_A
    formula: >-
      (truss_length * bar_stress + (sqrt((shear_span / arch_length)^2 + 1) - shear_span / arch_length)
      * arch_length * (effective_strength / 2 - bar_stress)) * wall.thickness / factor.empirical_shear
    source: {ref: aij}
    evidence: recalled
