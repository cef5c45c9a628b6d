# What a slice of ground gives a pile: springs, the limit of its pressure, friction and resistance at the tip.
pack: subgrade
applies_to: [bearing_slice]
rules:
  diameter:
    title: {en: Pile diameter, ja: 杭径}
    symbol: D
    formula: of(borne_by, pile_diameter)
    source: {ref: mechanics}
    evidence: reconstructed

  bending_stiffness:
    title: {en: Bending stiffness of the pile, ja: 杭の曲げ剛性}
    symbol: EI
    unit: kN*m2
    formula: of(borne_by, pile.bending_stiffness)
    source: {ref: mechanics}
    evidence: reconstructed

  method:
    title: {en: How the piles were installed, ja: 杭の施工法}
    formula: of(borne_by, pile.method)
    source: {ref: mechanics}
    evidence: reconstructed

  tip:
    title: {en: Depth of the tips, ja: 杭先端の深度}
    symbol: z_p
    unit: m
    formula: of(borne_by, pile.tip)
    source: {ref: mechanics}
    evidence: reconstructed

  pile_length:
    title: {en: Length of pile in the slice, ja: 区間内の杭長}
    symbol: l
    unit: m
    formula: max(min(slice_bottom, tip) - upper, 0)
    source: {ref: mechanics}
    evidence: reconstructed

  width_analysis:
    title: {en: Iteration of the loaded width, ja: 換算載荷幅の繰返し計算}
    procedure:
      call: pile_loading_width
      over: same_bearing
      with:
        thickness: subgrade.pile_length
        modulus: modulus
        diameter: diameter
        bending_stiffness: bending_stiffness
        plate_width: plate_width
        size_exponent: size_exponent
    source: {ref: jra, at: {en: "Part IV, subgrade reaction of piles", ja: IV編 杭の水平方向地盤反力係数}}
    evidence: secondary

  beta:
    title: {en: Characteristic value of the pile, ja: 杭の特性値}
    symbol: β
    unit: /m
    output: {of: width_analysis, name: beta}
    source: {ref: mechanics}
    evidence: reconstructed

  loading_width:
    title: {en: Loaded width, ja: 換算載荷幅}
    symbol: B_H
    output: {of: width_analysis, name: loading_width}
    source: {ref: mechanics}
    evidence: reconstructed

  seismic_factor:
    title: {en: Factor on the modulus in an earthquake, ja: 地震時の地盤反力係数の推定に用いる係数}
    symbol: α
    value: 2
    source: {ref: jra, at: {en: "Part IV, subgrade reaction", ja: IV編 地盤反力係数}}
    evidence: secondary

  reaction:
    title: {en: Horizontal subgrade reaction in an earthquake, ja: 地震時の水平方向地盤反力係数}
    symbol: k_H
    unit: kN/m3
    formula: of(borne_by, pile.crowding) * seismic_factor * modulus / plate_width * (loading_width / plate_width)^size_exponent
    source: {ref: kinki_common, at: "p. 2-76"}
    evidence: reconstructed

  period_width_analysis:
    title: {en: "Iteration of the loaded width, for the period", ja: 換算載荷幅の繰返し計算（固有周期算定用）}
    procedure:
      call: pile_loading_width
      over: same_bearing
      with:
        thickness: subgrade.pile_length
        modulus: dynamic_modulus
        diameter: diameter
        bending_stiffness: bending_stiffness
        plate_width: plate_width
        size_exponent: size_exponent
    source: {ref: jra, at: {en: "Part IV, subgrade reaction of piles", ja: IV編 杭の水平方向地盤反力係数}}
    evidence: secondary

  period_width:
    title: {en: Loaded width for the period, ja: 換算載荷幅（固有周期算定用）}
    symbol: B_HD
    output: {of: period_width_analysis, name: loading_width}
    source: {ref: mechanics}
    evidence: reconstructed

  period_reaction:
    title: {en: Horizontal subgrade reaction for the period, ja: 水平方向地盤反力係数（固有周期算定用）}
    symbol: k_HD
    unit: kN/m3
    formula: of(borne_by, pile.crowding) * dynamic_modulus / plate_width * (period_width / plate_width)^size_exponent
    source: {ref: jra, at: {en: "Part V, springs for the period", ja: V編 固有周期算定用の地盤ばね}}
    evidence: secondary

  head_analysis:
    title: {en: The pile as a beam on layered springs, ja: 多層地盤中の弾性床上の梁としての解析}
    procedure:
      call: pile_head_springs
      over: same_bearing
      with:
        thickness: subgrade.pile_length
        spring: period_reaction * diameter
        bending_stiffness: bending_stiffness
        free_length: of(borne_by, pile.free_length)
        hinged_tip: 1
    source: {ref: mechanics}
    evidence: reconstructed

  head_sway:
    title: {en: Horizontal spring of a pile's head, ja: 杭の軸直角方向ばね定数 K1}
    symbol: K_1
    unit: kN/m
    output: {of: head_analysis, name: sway}
    source: {ref: mechanics}
    evidence: reconstructed

  head_coupling:
    title: {en: Coupled spring of a pile's head, ja: 杭の軸直角方向ばね定数 K2・K3}
    symbol: K_2
    output: {of: head_analysis, name: coupling}
    source: {ref: mechanics}
    evidence: reconstructed

  head_rocking:
    title: {en: Rocking spring of a pile's head, ja: 杭の軸直角方向ばね定数 K4}
    symbol: K_4
    output: {of: head_analysis, name: rocking}
    source: {ref: mechanics}
    evidence: reconstructed

  push_factor:
    title: {en: Factor on the subgrade reaction in the pushover, ja: レベル2地震時の水平方向地盤反力係数の補正係数}
    symbol: η_k·α_k
    formula: 2 / 3 * 1.5
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  wall_friction:
    title: {en: Angle of friction on the pile, ja: 杭と土の摩擦角}
    symbol: δ_E
    unit: deg
    formula: friction_angle / 6
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  passive:
    title: {en: Coefficient of passive pressure, ja: 地震時の受働土圧係数}
    symbol: K_EP
    formula: >-
      cos(friction_angle)^2 / (cos(wall_friction) *
      (1 - sqrt(sin(friction_angle + wall_friction) * sin(friction_angle) / cos(wall_friction)))^2)
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  passive_pressure:
    title: {en: Passive pressure at the top, ja: 区間上端の受働土圧強度}
    symbol: p_U
    unit: kPa
    formula: passive * upper_stress + 2 * cohesion * sqrt(passive)
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  reach:
    title: {en: Factor on the passive pressure, ja: 水平地盤反力度の上限値の補正係数}
    symbol: η_p·α_p
    decision:
      - {name: sandy, when: not is_cohesive, then: 'of(borne_by, min(pile.side_spacing / pile_diameter, pile.widest_reach))'}
      - {name: soft_clay, when: blows <= 2, then: 1.0}
      - {name: clay, otherwise: 1.5}
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  top_limit:
    title: {en: Limit of the pressure at the top, ja: 水平地盤反力度の上限値（上端）}
    symbol: p_HU1
    unit: kPa
    formula: reach * passive_pressure
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  bottom_limit:
    title: {en: Limit of the pressure at the bottom, ja: 水平地盤反力度の上限値（下端）}
    symbol: p_HU2
    unit: kPa
    formula: top_limit + reach * passive * effective_weight * subgrade.pile_length
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  rear_share:
    title: {en: Share of that limit behind the front row, ja: 2列目以降の杭の上限値の比}
    symbol: r_p
    decision:
      - {name: cohesive, when: is_cohesive, then: 1}
      - {name: sandy, otherwise: 0.5}
    source: {ref: jra, at: {en: "Part IV, lateral resistance of piles", ja: IV編 杭の軸直角方向の抵抗特性}}
    evidence: secondary

  frictions:
    table:
      of: method
      columns:
        sand_friction: {symbol: f_N, unit: kPa, title: {en: Friction in sand for each blow, ja: 砂質土のN値あたりの周面摩擦力度}}
        sand_cap: {symbol: "f_s,max", unit: kPa, title: {en: Greatest friction in sand, ja: 砂質土の周面摩擦力度の上限}}
        clay_share: {symbol: a_c, title: {en: Share of the cohesion that is friction, ja: 粘性土の粘着力に対する周面摩擦力度の比}}
        clay_cap: {symbol: "f_c,max", unit: kPa, title: {en: Greatest friction in clay, ja: 粘性土の周面摩擦力度の上限}}
      rows:
        driven:           [2 kPa, 100 kPa, 1.0, 150 kPa]
        vibrated:         [2 kPa, 100 kPa, 1.0, 150 kPa]
        cast_in_place:    [5 kPa, 200 kPa, 1.0, 150 kPa]
        inner_excavation: [2 kPa, 100 kPa, 0.8, 100 kPa]
        prebored:         [5 kPa, 150 kPa, 1.0, 100 kPa]
    source: {ref: ishikawa, at: "p. 73"}
    evidence: published

  soft_cohesion:
    title: {en: Cohesion that an untested soft clay gives a pile, ja: 試験のない軟弱粘性土の周面摩擦に用いる粘着力}
    symbol: c_f
    unit: kPa
    decision:
      - {name: very_soft, when: blows <= 2, then: 0 kPa}
      - {name: soft, otherwise: cohesion}
    note:
      en: The manual asks for a tested cohesion where N is below 5.
      ja: 手引きは N < 5 の場合に土質試験による粘着力を求めている。
    source: {ref: tool}
    evidence: policy

  friction:
    title: {en: Greatest friction on the pile, ja: 最大周面摩擦力度}
    symbol: f
    unit: kPa
    decision:
      - {name: sandy, when: not is_cohesive, then: 'min(sand_friction * blows, sand_cap)'}
      - {name: tested, when: given(tested_strength), then: 'min(clay_share * cohesion, clay_cap)'}
      - {name: soft, when: blows < 5, then: clay_share * soft_cohesion}
      - {name: by_n, otherwise: 'min(clay_share * 10 kPa * blows, clay_cap)'}
    source: {ref: ishikawa, at: "p. 73"}
    evidence: published

  friction_length:
    title: {en: Length over which friction counts, ja: 周面摩擦力を考慮する層厚}
    symbol: l_f
    unit: m
    formula: max(min(slice_bottom, tip - diameter) - upper, 0)
    source: {ref: ishikawa, at: "p. 73"}
    evidence: published

  is_at_the_tip:
    title: {en: Lies within a diameter below the tip, ja: 杭先端から杭径分の深さまでの区間}
    formula: slice_bottom > tip and slice_top < tip + diameter
    source: {ref: tool}
    evidence: policy

  weak_bottom:
    title: {en: Depth down to which the pile is in no bearing layer, ja: 支持層でない区間の下端深度}
    symbol: z_w
    unit: m
    decision:
      - {name: bearing, when: slice_top >= tip or is_bearing, then: head}
      - {name: weak, otherwise: 'min(max(slice_bottom, head), tip)'}
    source: {ref: mechanics}
    evidence: reconstructed

  tip_pressure:
    title: {en: Ultimate pressure on a tip in this slice, ja: この区間の杭先端の極限支持力度}
    symbol: q_d
    unit: kPa
    decision:
      - {name: no_bearing_layer, when: not is_bearing, then: 0 kPa}
      - {name: open_pipe, when: 'is_driven and of(borne_by, pile.is_steel)', then: '60 kPa * embedded_ratio * min(blows, 40)'}
      - {name: driven, when: is_driven, then: '(100 kPa + 40 kPa * embedded_ratio) * min(blows, 40)'}
      - {name: hard_clay, when: is_cohesive, then: 3 * 2 * cohesion}
      - {name: cast, when: method == "cast_in_place", then: 3000 kPa}
      - {name: grouted_in_gravel, when: soil == "gravel", then: 'min(200 kPa * blows, 10000 kPa)'}
      - {name: grouted_in_sand, otherwise: 'min(150 kPa * blows, 7500 kPa)'}
    note:
      en: >-
        The pages are for piles built today. This tool takes rock as sand, gives a cast pile no more in good gravel, and gives
        a grouted tip in clay the value of a cast one.
      ja: 引用頁は新設の杭を対象とする。岩を砂層とみなすこと、場所打ち杭で良質な砂れき層の値を用いないこと、粘性土の根固め杭に場所打ち杭の値を用いることは本ツールの設定である。
    source: {ref: ishikawa, at: "pp. 70 to 72"}
    evidence: reconstructed

  is_driven:
    title: {en: The piles were driven or vibrated, ja: 打込み杭工法}
    formula: method == "driven" or method == "vibrated"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  embedded_ratio:
    title: {en: "Embedment in the bearing layer, in diameters", ja: 支持層への根入れ比}
    symbol: r
    formula: of(borne_by, pile.embedded_ratio)
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # FORUM8's sample Kui_1, at second hand.
  - name: The passive pressure of a sand
    given: {kind: bearing_slice, subgrade.friction_angle: 30 deg, subgrade.cohesion: 0 kPa, subgrade.upper_stress: 118.83 kPa}
    expect: {subgrade.passive: 3.505, subgrade.passive_pressure: 416.52 kPa}
