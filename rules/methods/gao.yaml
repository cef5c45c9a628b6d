# The shear strength of a wall pier, after Gao et al.
pack: gao
applies_to: [wall_pier]
rules:
  tension_percentage:
    title: {en: Tension steel ratio in percent, ja: 引張鉄筋比（百分率）}
    symbol: P_t
    formula: 100 * column_steel_area / (wall.equivalent_thickness * wall_length)
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: published

  concrete_stress:
    title: {en: Shear stress that the concrete carries, ja: コンクリートが負担するせん断応力度}
    symbol: τ
    formula: >-
      0.068 * tension_percentage^0.23 * (concrete_strength + 18) / sqrt(max(wall.aspect, 1) + 0.12) + 0.1
      * wall.axial_stress
    evaluated_in: {concrete_strength: N/mm2, wall.axial_stress: N/mm2}
    unit: N/mm2
    note:
      en: The floor of 1 on the shear span ratio is not in the paper. It can only lower the result.
      ja: せん断スパン比の下限 1 は論文にはなく、結果を安全側にしか変えない。
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: reconstructed

  column_hoop_stress:
    title: {en: Ratio of the columns' hoops times their strength, ja: 柱の帯鉄筋比と降伏強度の積}
    symbol: σ_cs
    decision:
      - {name: none, when: column_hoop_ratio == 0, then: 0 N/mm2}
      - {name: hoops, otherwise: column_hoop_ratio * column_hoop_yield * column_width / wall.breadth}
    source: {ref: mechanics}
    evidence: reconstructed

  web_stress:
    title: {en: Ratio of the web's horizontal bars times their strength, ja: 壁の横筋比と降伏強度の積}
    symbol: σ_ws
    formula: wall.horizontal_force / wall.thickness
    source: {ref: mechanics}
    evidence: reconstructed

  web_area:
    title: {en: Area of the web, ja: 壁板の断面積}
    symbol: A_w
    formula: wall.thickness * wall.clear_length
    source: {ref: mechanics}
    evidence: reconstructed

  shear_added:
    title: {en: "Shear capacity, with columns and web added", ja: せん断耐力（柱と壁の累加式）}
    symbol: Q_su1
    valid_when: wall.axial_in_range
    formula: >-
      (concrete_stress * wall.equivalent_thickness * wall.lever_arm + 0.85 * (sqrt(column_hoop_stress)
      * wall.column_area + sqrt(web_stress) * web_area)) / factor.empirical_shear
    evaluated_in:
      concrete_stress: N/mm2
      column_hoop_stress: N/mm2
      web_stress: N/mm2
      wall.equivalent_thickness: mm
      wall.lever_arm: mm
      wall.column_area: mm2
      web_area: mm2
    gives: N
    unit: kN
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: published

  averaged_stress:
    title: {en: "Shear stress that the bars carry, averaged", ja: 平均化した補強筋が負担するせん断応力度}
    symbol: τ_s
    formula: 0.85 * sqrt((column_hoop_stress * wall.column_area + web_stress * web_area) / wall.area)
    evaluated_in: {column_hoop_stress: N/mm2, web_stress: N/mm2}
    unit: N/mm2
    source: {ref: gao, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  shear_averaged:
    title: {en: "Shear capacity, with the bars averaged", ja: せん断耐力（平均せん断補強筋比による式）}
    symbol: Q_su2
    valid_when: wall.axial_in_range
    formula: >-
      (concrete_stress + averaged_stress) * wall.equivalent_thickness * wall.lever_arm
      / factor.empirical_shear
    source: {ref: gao, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  strength_ratio:
    title: {en: Shear over flexural strength, ja: せん断耐力と曲げ耐力の比}
    symbol: R_Q
    formula: section.shear_capacity / section.shear_at_flexure
    source: {ref: gao}
    evidence: published

  near_shear_limit:
    title: {en: Strength ratio below which shear is near, ja: せん断破壊に近いとする耐力比}
    symbol: R_Q,lim
    value: 1.25
    range: [1, 3]
    note:
      en: Gao et al. warn of a specimen at 1.14, and not of those from 1.30.
      ja: 高ほかは耐力比 1.14 の供試体に注意を促し、1.30 以上のものには言及していない。
    source: {ref: tool}
    evidence: policy

  near_shear:
    title: {en: Shear failure is near, ja: せん断破壊への近さ}
    advisory: strength_ratio < near_shear_limit
    note:
      en: The shear capacity is not well above the flexural strength, and no test has confirmed the shear formula.
      ja: せん断耐力が曲げ耐力を十分には上回っておらず、せん断耐力式も実験で確認されていない。
    source: {ref: tool}
    evidence: policy

tests:
  - name: The first specimen of Gao et al., as they print it
    given: {kind: wall_pier, wall_length: 1000, web_thickness: 60, column_depth: 250, column_width: 200,
      shear_span: 1900, concrete_strength: 35, axial_force: 156, column_steel_area: 1334.26,
      column_steel_yield: 382.648, column_hoop_ratio: 0.26392 %, column_hoop_yield: 409, web_vertical_ratio: 1.18883 %,
      web_vertical_yield: 363, web_horizontal_ratio: 0.99069 %, web_horizontal_yield: 363, factor.empirical_shear: 1}
    expect: {gao.shear_added: 352.93 kN, gao.shear_averaged: 352.89 kN, gao.near_shear: true, failure_mode: flexure}
    tolerance: 0.02 %
