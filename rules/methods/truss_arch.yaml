# The paper's figures and stress blocks are reconstructed from its text and its Table 1.
pack: truss_arch
applies_to: [shear_wall]
rules:
  reduction:
    title: {en: Reduction of the truss in a tall wall, ja: トラス機構の低減係数}
    symbol: A_t
    decision:
      - {name: squat, when: wall.aspect <= 1, then: 1}
      - name: between
        when: wall.aspect < 1.5
        then: 1 - (wall.aspect - 1)^2 + (wall.aspect - 1) * ln(2 * wall.aspect - 2)
      - {name: tall, otherwise: 0.75}
    source: {ref: kosaka, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  axial_factor:
    title: {en: Rise in the vertical bars' capacity from the axial force, ja: 軸力による縦筋耐力の割増し係数}
    symbol: k_N
    formula: >-
      1 + section.axial / (2 * column_steel_area * column_steel_yield + wall.vertical_force
      * wall.clear_length)
    source: {ref: kosaka, at: {en: effect of the axial force, ja: 軸力の影響}}
    evidence: reconstructed

  effectiveness:
    title: {en: Effectiveness factor of concrete, ja: コンクリート圧縮強度の有効係数}
    symbol: ν
    evaluated_in: {concrete_strength: N/mm2}
    decision:
      - {name: ordinary, when: concrete_strength <= 60 N/mm2, then: 0.7 - concrete_strength / 200}
      - {name: high_strength, otherwise: 1.7 * concrete_strength^(-1/3)}
    source: {ref: kosaka, at: "§3.1"}
    evidence: published

  crushing_length:
    title: {en: Length of the zone where the concrete is judged, ja: せん断破壊判定領域の長さ}
    symbol: l_sc
    formula: column_depth + wall.clear_length / 3
    note:
      en: The text takes a third of the centre distance; the paper's table follows a third of the clear length.
      ja: 本文は柱中心間距離の 1/3 とするが、論文の表は内法長さの 1/3 に一致する。
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

  crushing_force:
    title: {en: Capacity of that zone, ja: せん断破壊判定領域の圧縮耐力}
    symbol: C_u
    formula: >-
      effectiveness * concrete_strength * (wall.thickness * (crushing_length - column_depth)
      + wall.column_area)
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

  analysis:
    title: {en: Truss and arch mechanisms, ja: トラス機構とアーチ機構の解析}
    valid_when: 0.5 <= wall.aspect <= 1.8 and wall.thickness >= 45 mm and axial_factor > 0
    procedure:
      call: truss_arch
      with:
        length: wall_length
        height: shear_span
        column_depth: column_depth
        reduction: reduction
        horizontal_capacity: wall.horizontal_force
        web_capacity: axial_factor * wall.vertical_force
        column_capacity: axial_factor * column_steel_area * column_steel_yield
        crushing_length: crushing_length
        crushing_force: crushing_force
    source: {ref: kosaka, at: "§2"}
    evidence: reconstructed

  truss:
    title: {en: Shear carried by the truss, ja: トラス機構の負担せん断力}
    symbol: Q_t
    output: {of: analysis, name: truss}
    source: {ref: kosaka, at: {en: eq. 1, ja: 式(1)}}
    evidence: reconstructed

  arch:
    title: {en: Shear carried by the arch, ja: アーチ機構の負担せん断力}
    symbol: Q_a
    output: {of: analysis, name: arch}
    source: {ref: kosaka, at: "§2.2"}
    evidence: reconstructed

  horizontal_force:
    title: {en: Force in the horizontal bars per unit height, ja: 単位高さあたりの横筋の力}
    symbol: q_t
    output: {of: analysis, name: horizontal_force}
    source: {ref: kosaka, at: "§2.1"}
    evidence: reconstructed

  bar_stress_ratio:
    title: {en: Stress in the horizontal bars over their yield, ja: 横筋の応力度比}
    symbol: σ_sh/σ_sy
    valid_when: wall.horizontal_force > 0
    formula: horizontal_force / wall.horizontal_force
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

  yield_extent:
    title: {en: Extent over which the vertical bars yield, ja: 縦筋の降伏範囲の比}
    symbol: x_a/l_w
    range: [0, 1]
    output: {of: analysis, name: yield_extent}
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

  strength:
    title: {en: Truss-arch method, ja: トラスアーチ式}
    symbol: Q_ta
    decision:
      - name: flexure
        when: yield_extent >= 1
        then: aij.wall_flexure_simple
        why:
          en: Every vertical bar yields before the concrete is spent.
          ja: コンクリートが有効強度に達する前に、すべての縦筋が降伏する。
      - {name: shear, otherwise: 'min((truss + arch) / factor.empirical_shear, aij.wall_flexure_simple)'}
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

tests:
  - name: The wall W7501, Table 1 of Kosaka et al.
    given: {kind: shear_wall, wall_length: 2250, web_thickness: 80, column_depth: 250, column_width: 250,
      shear_span: 1875, concrete_strength: 27, axial_force: 368, column_steel_area: 1016, column_steel_yield: 318,
      columns_confined: true, web_vertical_ratio: 0.24 %, web_vertical_yield: 367, web_horizontal_ratio: 0.53 %,
      web_horizontal_yield: 367, factor.empirical_shear: 1}
    expect: {truss_arch.strength: 605 kN}
    tolerance: 3 %
