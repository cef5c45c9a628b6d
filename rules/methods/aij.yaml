# Formulas of the Architectural Institute of Japan for walls: flexure, and the shear of its ductility guideline, as a comparison.
pack: aij
applies_to: [shear_wall]
rules:
  wall_flexure_simple:
    title: {en: "Flexural strength, simple form", ja: 曲げ耐力（略算式）}
    applies_to: [wall_pier, shear_wall]
    symbol: Q_mu5
    formula: >-
      (column_steel_area * column_steel_yield + 0.5 * wall.vertical_force * wall.clear_length + 0.5
      * section.axial) * wall.lever_arm / shear_span
    source: {ref: gao, at: {en: eq. 5, ja: 式(5)}}
    evidence: published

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
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  bar_stress:
    title: {en: Ratio of the horizontal bars times their strength, ja: 横筋比と降伏強度の積}
    symbol: σ_s
    formula: >-
      min((built_bar_stress + wall.layer_force + wall.drilled_force) / wall.thickness, effective_strength
      / 2)
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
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
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  truss_length:
    title: {en: Length of the truss, ja: トラス機構の等価壁長さ}
    symbol: l_wb
    formula: wall.lever_arm + min(spare_column_area / wall.thickness, column_depth)
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  arch_length:
    title: {en: Length of the arch, ja: アーチ機構の等価壁長さ}
    symbol: l_wa
    decision:
      - {name: small_column, when: spare_column_area <= wall.thickness * column_depth, then: truss_length}
      - name: large_column
        otherwise: wall.lever_arm + (column_depth + sqrt(spare_column_area * column_depth / wall.thickness)) / 2
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  wall_shear:
    title: {en: AIJ ductility guideline, ja: 靱性保証型指針の式}
    symbol: Q_A
    formula: >-
      (truss_length * bar_stress + (sqrt((shear_span / arch_length)^2 + 1) - shear_span / arch_length)
      * arch_length * (effective_strength / 2 - bar_stress)) * wall.thickness / factor.empirical_shear
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  block_bar_force:
    title: {en: The bars' term of the stress-block form, ja: 応力ブロックによる式の鉄筋の項}
    applies_to: [wall_pier]
    symbol: T_s
    formula: 0.9 * column_steel_area * column_steel_yield + 0.4 * wall.vertical_force * wall.clear_length
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

  block_axial_force:
    title: {en: The axial force's term of the stress-block form, ja: 応力ブロックによる式の軸力の項}
    applies_to: [wall_pier]
    symbol: T_N
    range: [-1000000 kN, 1000000 kN]
    formula: 0.5 * section.axial * (1 - section.axial / (wall.breadth * wall_length * concrete_strength))
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

  wall_flexure_block:
    title: {en: "Flexural strength, stress-block form", ja: 曲げ耐力（応力ブロックによる式）}
    applies_to: [wall_pier]
    symbol: Q_mu4
    valid_when: wall.axial_in_range
    formula: (block_bar_force + block_axial_force) * wall_length / shear_span
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

tests:
  - name: Flexure of the first specimen of Gao et al., as they print it
    given: {kind: wall_pier, wall_length: 1000, web_thickness: 60, column_depth: 250, column_width: 200,
      shear_span: 1900, concrete_strength: 35, axial_force: 156, column_steel_area: 1334.26,
      column_steel_yield: 382.648, column_hoop_ratio: 0.26392 %, column_hoop_yield: 409, web_vertical_ratio: 1.18883 %,
      web_vertical_yield: 363, web_horizontal_ratio: 0.99069 %, web_horizontal_yield: 363, factor.empirical_shear: 1}
    expect: {aij.wall_flexure_block: 309.23 kN, aij.wall_flexure_simple: 257.88 kN}
    tolerance: 0.02 %

  - name: Shear of the wall W7501, Table 1 of Kosaka et al.
    given: {kind: shear_wall, wall_length: 2250, web_thickness: 80, column_depth: 250, column_width: 250,
      shear_span: 1875, concrete_strength: 27, axial_force: 368, column_steel_area: 1016, column_steel_yield: 318,
      columns_confined: true, web_vertical_ratio: 0.24 %, web_vertical_yield: 367, web_horizontal_ratio: 0.53 %,
      web_horizontal_yield: 367, factor.empirical_shear: 1}
    expect: {aij.wall_shear: 860 kN}
    tolerance: 3 %
