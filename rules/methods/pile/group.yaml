# A grid of piles in one direction: its layout, its springs for the period, the ground at its tips, and its strength.
pack: pile
applies_to: [foundation]
rules:
  rows:
    title: {en: "Rows of piles, one behind another", ja: 載荷方向の杭の列数}
    symbol: n_row
    decision:
      - {name: along, when: footing.is_along, then: piles_along}
      - {name: across, otherwise: piles_across}
    source: {ref: mechanics}
    evidence: reconstructed

  count:
    title: {en: Number of piles, ja: 杭の本数}
    symbol: n
    applies_when: footing.on_piles
    formula: piles_along * piles_across
    source: {ref: mechanics}
    evidence: reconstructed

  row_spacing:
    title: {en: Distance between the rows, ja: 載荷方向の杭間隔}
    symbol: s_r
    decision:
      - {name: one_row, when: rows == 1, then: 0 mm}
      - {name: along, when: footing.is_along, then: pile_spacing_along}
      - {name: across, otherwise: pile_spacing_across}
    source: {ref: mechanics}
    evidence: reconstructed

  widest_reach:
    title: {en: "Width of sand that one pile can take, in diameters", ja: 砂質地盤の水平地盤反力度の上限値の補正係数の上限}
    symbol: α_p
    value: 3
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  side_spacing:
    title: {en: Spacing of the piles in a row, ja: 載荷直角方向の杭間隔}
    symbol: s_s
    decision:
      - {name: lone_pile, when: count == rows, then: widest_reach * pile_diameter}
      - {name: along, when: footing.is_along, then: pile_spacing_across}
      - {name: across, otherwise: pile_spacing_along}
    source: {ref: mechanics}
    evidence: reconstructed

  least_spacing:
    title: {en: Least spacing of the piles, ja: 杭の最小中心間隔}
    symbol: s_min
    decision:
      - {name: one_row, when: rows == 1, then: side_spacing}
      - {name: grid, otherwise: 'min(row_spacing, side_spacing)'}
    source: {ref: mechanics}
    evidence: reconstructed

  crowding:
    title: {en: Factor on the subgrade reaction of close piles, ja: 群杭による水平方向地盤反力係数の補正係数}
    symbol: μ
    formula: min(1 - 0.2 * (2.5 - least_spacing / pile_diameter), 1)
    source: {ref: jra, at: {en: "Part IV, pile groups", ja: IV編 群杭の考慮}}
    evidence: secondary

  tip:
    title: {en: Depth of the tips in the log, ja: 杭先端の深度}
    symbol: z_p
    unit: m
    formula: footing_depth + pile_length
    source: {ref: mechanics}
    evidence: reconstructed

  free_length:
    title: {en: Length of pile above the ground, ja: 杭の突出長}
    symbol: h_0
    unit: m
    formula: max(footing.surface - footing_depth, 0)
    source: {ref: mechanics}
    evidence: reconstructed

  buried_length:
    title: {en: Length of pile in the ground, ja: 杭の根入れ長}
    symbol: L_e
    unit: m
    formula: pile_length - free_length
    source: {ref: mechanics}
    evidence: reconstructed

  methods:
    table:
      of: method
      columns:
        spring_slope: {symbol: p, title: {en: Slope of the axial spring's factor, ja: 軸方向ばね定数の補正係数の傾き}}
        spring_offset: {symbol: q, range: [-1, 2], title: {en: Offset of the axial spring's factor, ja: 軸方向ばね定数の補正係数の切片}}
      rows:
        driven:           [0.014, 0.72]
        vibrated:         [0.017, -0.014]
        inner_excavation: [0.010, 0.36]
        prebored:         [0.013, 0.53]
        cast_in_place:    [0.031, -0.15]
    source: {ref: jra, at: {en: "Part IV, axial spring of piles", ja: IV編 杭の軸方向ばね定数}}
    evidence: secondary

  buried_spring:
    title: {en: Axial spring of a pile, ja: 杭の軸方向ばね定数}
    symbol: K_V
    unit: kN/m
    formula: (spring_slope * buried_length / pile_diameter + spring_offset) * modulus * area / buried_length
    source: {ref: jra, at: {en: "Part IV, axial spring of piles", ja: IV編 杭の軸方向ばね定数}}
    evidence: secondary

  axial_spring:
    title: {en: Axial spring with the free length, ja: 突出部を含む杭の軸方向ばね定数}
    symbol: K_V′
    unit: kN/m
    decision:
      - {name: buried, when: free_length == 0, then: buried_spring}
      - {name: standing_free, otherwise: 1 / (1 / buried_spring + free_length / (modulus * area))}
    source: {ref: mechanics}
    evidence: reconstructed

  sway:
    title: {en: Horizontal spring of the group, ja: 杭基礎の水平ばね}
    symbol: A_ss
    unit: kN/m
    formula: count * of(bearing_slices, subgrade.head_sway)
    source: {ref: mechanics}
    evidence: reconstructed

  coupling:
    title: {en: Coupled spring of the group, ja: 杭基礎の連成ばね}
    symbol: A_sr
    formula: count * of(bearing_slices, subgrade.head_coupling)
    source: {ref: mechanics}
    evidence: reconstructed

  rocking:
    title: {en: Rocking spring of the group, ja: 杭基礎の回転ばね}
    symbol: A_rr
    formula: count * (axial_spring * row_spacing^2 * (rows^2 - 1) / 12 + of(bearing_slices, subgrade.head_rocking))
    source: {ref: mechanics}
    evidence: reconstructed

  embedded_ratio:
    title: {en: "Embedment in the bearing layer, in diameters", ja: 支持層への根入れ比}
    symbol: r
    formula: min((tip - max(bearing_slices, subgrade.weak_bottom)) / pile_diameter, 5)
    source: {ref: ishikawa, at: "p. 70"}
    evidence: published

  tip_pressure:
    title: {en: Ultimate pressure at the tip, ja: 杭先端の極限支持力度}
    symbol: q_d
    unit: kPa
    formula: min(bearing_slices, subgrade.tip_pressure where subgrade.is_at_the_tip)
    note:
      en: The least within a diameter below the tip.
      ja: 杭先端から杭径分の深さまでの最小値とする。
    source: {ref: tool}
    evidence: policy

  hangs_by_friction:
    title: {en: The tips are in no bearing layer, ja: 杭先端が支持層にない}
    advisory: is_estimated and tip_pressure == 0
    note:
      en: The log shows no bearing layer at the tips, so only friction carries the piles. Check footing_depth and pile_length.
      ja: 柱状図では杭先端に支持層がないため、周面摩擦力のみを考慮した。footing_depth と pile_length を確認すること。
    source: {ref: tool}
    evidence: policy

  every_pile_yields:
    title: {en: The foundation yields once every pile has, ja: すべての杭体の降伏を基礎の降伏とする}
    value: true
    note:
      en: Otherwise it yields with its first pile. Either way it yields when the front row reaches its push limit.
      ja: この設定を外すと最初の杭体の降伏とする。いずれの場合も、最前列の杭が押込み力の上限値に達したときは降伏とする。
    source: {ref: jra, at: {en: "Part IV, yield of pile foundations", ja: IV編 杭基礎の降伏}}
    evidence: secondary

  yield_rule:
    title: {en: "The same, as a number", ja: 降伏の判定方法の番号}
    symbol: i_y
    decision:
      - {name: every_pile, when: every_pile_yields, then: 1}
      - {name: first_pile, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_force:
    title: {en: "Shear on the heads at yield, in the worse ground", ja: 基礎の降伏時の水平力（不利な側）}
    symbol: H_y,min
    decision:
      - {name: liquefies, when: liquefied.applies, then: 'min(intact.yield_force, liquefied.yield_force)'}
      - {name: intact, otherwise: intact.yield_force}
    source: {ref: kinki, at: "p. 10-13"}
    evidence: published

  strength:
    title: {en: Shear that the heads can take, ja: 杭頭に作用しうる水平力の上限}
    symbol: H_u
    decision:
      - {name: steel, when: is_steel, then: yield_force}
      - {name: concrete, otherwise: 'min(yield_force, shear_capacity)'}
    source: {ref: kinki, at: "p. 10-13"}
    evidence: published

  first_limit:
    title: {en: What limits the strength, ja: 耐力を決める事象}
    applies_when: is_estimated
    decision:
      - {name: shear, when: strength < yield_force, then: '"piles_shear"'}
      - {name: intact_push, when: intact.yield_force == yield_force and intact.push_ratio > 0.999, then: '"piles_plunge"'}
      - {name: liquefied_push, when: intact.yield_force > yield_force and liquefied.push_ratio > 0.999, then: '"piles_plunge"'}
      - {name: bending, otherwise: '"piles_yield"'}
    source: {ref: mechanics}
    evidence: reconstructed

  is_usable:
    title: {en: "The piles are described, and nothing in them is doubted", ja: 杭の諸元がそろい、疑義がないこと}
    formula: >-
      is_described and stand_apart and fit_the_footing and wall_fits and bars_fit and is_buried and
      is_to_scale and has_plausible_materials and log_reaches and is_long
    internal: true
    source: {ref: tool}
    evidence: policy

  is_estimated:
    title: {en: The strength of the piles is estimated, ja: 杭基礎の耐力の推定}
    formula: >-
      footing.on_piles and footing.is_usable and footing.has_loads and is_not_early and is_not_prestressed and is_held and
      not footing.may_spread
    internal: true
    source: {ref: tool}
    evidence: policy
