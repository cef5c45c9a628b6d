# The shear strength of a wall by Hirosawa's formula.
pack: hirosawa
applies_to: [shear_wall]
rules:
  effective_length:
    title: {en: Effective depth, ja: 有効せい}
    symbol: d
    formula: wall_length - column_depth / 2
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  clamped_aspect:
    title: {en: Shear span ratio within its limits, ja: 制限を設けたせん断スパン比}
    symbol: α_H
    formula: min(max(wall.aspect, 1), 3)
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  concrete_term:
    title: {en: "Concrete term of the mean form, before the span", ja: 平均式のコンクリート項（せん断スパン比の考慮前）}
    symbol: τ_c
    formula: >-
      0.068 * (100 * column_steel_area / (wall.equivalent_thickness * effective_length))^0.23
      * (concrete_strength + 18)
    evaluated_in: {concrete_strength: N/mm2}
    unit: N/mm2
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  other_terms:
    title: {en: Terms of the horizontal bars and the axial force, ja: 平均式の横筋および軸力の項}
    symbol: τ_s
    range: [-5 N/mm2, 30 N/mm2]
    formula: 0.85 * sqrt(wall.horizontal_force / wall.equivalent_thickness) + 0.1 * wall.axial_stress
    evaluated_in: {wall.horizontal_force: N/mm, wall.equivalent_thickness: mm, wall.axial_stress: N/mm2}
    unit: N/mm2
    source: {ref: kosaka, at: {en: "comparison with Hirosawa's formula", ja: 広沢式との比較}}
    evidence: reconstructed

  mean_shear:
    title: {en: Hirosawa's mean form, ja: 広沢式（平均式）}
    symbol: Q_Hm
    formula: >-
      (concrete_term / sqrt(clamped_aspect + 0.12) + other_terms) * wall.equivalent_thickness * 7 / 8
      * effective_length
    source: {ref: kosaka, at: {en: "comparison with Hirosawa's formula", ja: 広沢式との比較}}
    evidence: reconstructed

  shear_unclamped:
    title: {en: Hirosawa's mean form without limits on the span, ja: 広沢式（平均式、せん断スパン比の制限なし）}
    symbol: Q_Hu
    formula: >-
      (concrete_term / sqrt(wall.aspect + 0.12) + other_terms) * wall.equivalent_thickness * 7 / 8
      * effective_length / factor.empirical_shear
    source: {ref: kosaka, at: {en: "comparison with Hirosawa's formula", ja: 広沢式との比較}}
    evidence: reconstructed

  capped_thickness:
    title: {en: Equivalent thickness within its cap, ja: 上限を設けた等価壁厚}
    symbol: t_eH
    formula: min(wall.equivalent_thickness, 1.5 * wall.thickness)
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  layer_area:
    title: {en: Added horizontal bars per unit height, ja: 単位高さあたりの増厚部横筋の断面積}
    symbol: a_ha
    unit: mm2/mm
    decision:
      - {name: none, when: not layer.present, then: 0}
      - {name: bars, otherwise: added_horizontal_bar_area / added_bar_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  drilled_area:
    title: {en: Effective post-installed bars per unit height, ja: 単位高さあたりのあと施工鉄筋の有効断面積}
    symbol: a_hp
    unit: mm2/mm
    decision:
      - {name: none, when: not wall.drilled, then: 0}
      - {name: bars, otherwise: 'wall.drilled_force / min(post_installed_yield, wall.yield_cap)'}
    source: {ref: mechanics}
    evidence: reconstructed

  horizontal_area:
    title: {en: Horizontal bars per unit height, ja: 単位高さあたりの横筋の断面積}
    symbol: a_h
    unit: mm2/mm
    decision:
      - {name: as_built, when: not layer.present and not wall.drilled, then: web_horizontal_ratio * web_thickness}
      - {name: strengthened, otherwise: web_horizontal_ratio * web_thickness + layer_area + drilled_area}
    source: {ref: mechanics}
    evidence: reconstructed

  capped_bar_stress:
    title: {en: "Ratio of the horizontal bars, within its cap, times their strength", ja: 上限を設けた横筋比と降伏強度の積}
    symbol: σ_wh
    decision:
      - name: within_cap
        when: horizontal_area / capped_thickness <= 0.012
        then: wall.horizontal_force / capped_thickness
      - {name: at_cap, otherwise: 0.012 * wall.horizontal_force / horizontal_area}
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  minimum_stress:
    title: {en: Shear strength by the minimum form, ja: 下限式によるせん断強度}
    symbol: τ_u
    formula: >-
      0.053 * (100 * column_steel_area / (capped_thickness * effective_length))^0.23 * (concrete_strength
      + 18) / (clamped_aspect + 0.12) + 0.85 * sqrt(capped_bar_stress) + 0.1 * min(wall.axial_stress, 0.4
      * concrete_strength)
    evaluated_in: {concrete_strength: N/mm2, capped_bar_stress: N/mm2, wall.axial_stress: N/mm2}
    unit: N/mm2
    note:
      en: Axial tension lowers it, by this tool's choice; the source takes tension as none.
      ja: 引張軸力は、出典では 0 とするが、本ツールの設定により強度を低減する。
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

  shear:
    title: {en: Hirosawa's formula, ja: 広沢式}
    symbol: Q_H
    valid_when: wall.axial_in_range
    decision:
      - {name: mean, when: factor.mean_forms, then: mean_shear}
      - {name: minimum, otherwise: minimum_stress * capped_thickness * 7 / 8 * effective_length}
    source: {ref: hirosawa, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: secondary

tests:
  - name: The wall W7501, Table 1 of Kosaka et al.
    given: {kind: shear_wall, wall_length: 2250, web_thickness: 80, column_depth: 250, column_width: 250,
      shear_span: 1875, concrete_strength: 27, axial_force: 368, column_steel_area: 1016, column_steel_yield: 318,
      columns_confined: true, web_vertical_ratio: 0.24 %, web_vertical_yield: 367, web_horizontal_ratio: 0.53 %,
      web_horizontal_yield: 367, factor.empirical_shear: 1, factor.mean_forms: true}
    expect: {hirosawa.shear: 758 kN, hirosawa.shear_unclamped: 801 kN}
    tolerance: 3 %
