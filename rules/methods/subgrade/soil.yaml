# The strength and stiffness of a slice of ground, as a foundation meets it.
pack: subgrade
applies_to: [bearing_slice]
rules:
  blows:
    title: {en: N value, ja: N値}
    symbol: N
    formula: of(slice, soil.n_value)
    source: {ref: mechanics}
    evidence: reconstructed

  is_cohesive:
    title: {en: Is a cohesive soil, ja: 粘性土}
    formula: of(slice, soil.is_cohesive)
    source: {ref: mechanics}
    evidence: reconstructed

  is_bearing:
    title: {en: Is a bearing layer, ja: 良質な支持層}
    formula: blows >= 30 or (is_cohesive and blows >= 20)
    source: {ref: kinki, at: "p. 10-5"}
    evidence: published

  cohesion:
    title: {en: Cohesion, ja: 粘着力}
    symbol: c
    unit: kPa
    decision:
      - {name: sandy, when: not is_cohesive, then: 0 kPa}
      - {name: tested, when: given(tested_strength), then: tested_strength / 2}
      - {name: by_n, otherwise: blows / 0.16 * 1 kPa}
    source: {ref: kinki_common, at: "p. 2-10"}
    evidence: published

  friction_angle:
    title: {en: Angle of friction, ja: せん断抵抗角}
    symbol: φ
    unit: deg
    decision:
      - {name: cohesive, when: is_cohesive, then: 0 deg}
      - {name: sandy, otherwise: '4.8 deg * ln(max(min(of(slice, soil.corrected_n), 170 * blows / 120), 1)) + 21 deg'}
    note:
      en: The page gives it for N above 5. Going on below that, down to 21°, is this tool's.
      ja: 引用頁は N > 5 が対象である。それ以下への延長（下限 21°）は本ツールの設定である。
    source: {ref: kinki_common, at: "p. 2-9"}
    evidence: reconstructed

  modulus:
    title: {en: Modulus of deformation, ja: 変形係数}
    symbol: E_0
    unit: kPa
    formula: 2800 kPa * blows
    source: {ref: kinki_common, at: "p. 2-76"}
    evidence: published

  plate_width:
    title: {en: Width of the standard plate, ja: 基準とする載荷板の幅}
    symbol: B_0
    applies_to: [bearing_slice, foundation]
    value: 300 mm
    source: {ref: kinki_common, at: "p. 2-76"}
    evidence: published

  size_exponent:
    title: {en: Exponent of the loaded width, ja: 載荷幅の指数}
    symbol: m
    applies_to: [bearing_slice, foundation]
    value: -0.75
    range: [-1, 0]
    source: {ref: kinki_common, at: "p. 2-76"}
    evidence: published

  rock_blows:
    title: {en: N of rock for its stiffness, ja: 岩の剛性に用いる換算N値}
    symbol: N_R
    decision:
      - {name: cored, when: 'of(slice, soil.is_cored)', then: 'of(slice, soil.greatest_converted_n)'}
      - {name: tested, otherwise: 'of(slice, soil.converted_n)'}
    note:
      en: Rock is stiffer than a sand with an N of 50. Stopping there would lengthen the period, and so lower the action.
      ja: 岩は N = 50 の砂より硬い。N値を 50 で打ち切ると固有周期が長くなり、作用を過小に評価する。
    source: {ref: tool}
    evidence: policy

  velocity:
    title: {en: Shear-wave velocity, ja: せん断弾性波速度}
    symbol: V_s
    unit: m/s
    decision:
      - {name: measured, when: given(tested_velocity), then: tested_velocity}
      - {name: no_blows, when: blows == 0, then: 50 m/s}
      - {name: rock, when: soil == "rock", then: '80 m/s * max(rock_blows, 1)^(1/3)'}
      - {name: cohesive, when: is_cohesive, then: '100 m/s * min(max(blows, 1), 25)^(1/3)'}
      - {name: sandy, otherwise: '80 m/s * max(blows, 1)^(1/3)'}
    note:
      en: As for the ground type, but test by test. The value for N = 0 is recalled, and that for rock is this tool's.
      ja: 地盤種別と同じ式を試験ごとに用いる。N = 0 の値は未確認であり、岩の扱いは本ツールの設定である。
    source: {ref: jra, at: {en: "Part V, ground type", ja: V編 耐震設計上の地盤種別}}
    evidence: secondary

  strained_velocity:
    title: {en: Velocity at the strain of an earthquake, ja: 地震時のひずみを考慮したせん断弾性波速度}
    symbol: V_SD
    unit: m/s
    decision:
      - {name: soft, when: velocity < 300 m/s, then: 0.8 * velocity}
      - {name: stiff, otherwise: velocity}
    source: {ref: jra, at: {en: "Part V, springs for the period", ja: V編 固有周期算定用の地盤ばね}}
    evidence: secondary

  dynamic_modulus:
    title: {en: Dynamic modulus of deformation, ja: 動的変形係数}
    symbol: E_D
    unit: kPa
    formula: 2 * (1 + 0.5) * of(slice, soil.unit_weight) * strained_velocity^2 / 9.8 m/s2
    source: {ref: jra, at: {en: "Part V, springs for the period", ja: V編 固有周期算定用の地盤ばね}}
    evidence: secondary

  surface:
    title: {en: Depth of the ground at the pier, ja: 橋脚位置の地表面の深度}
    symbol: z_g
    unit: m
    formula: of(borne_by, footing.surface)
    source: {ref: mechanics}
    evidence: reconstructed

  head:
    title: {en: Depth from which the ground holds the foundation, ja: 基礎を支持する地盤の上端深度}
    symbol: z_h
    unit: m
    formula: max(of(borne_by, footing_depth), surface)
    source: {ref: mechanics}
    evidence: reconstructed

  upper:
    title: {en: Top of the part below the footing, ja: フーチング下面以深の区間の上端}
    symbol: z_1
    unit: m
    formula: min(max(head, slice_top), slice_bottom)
    source: {ref: mechanics}
    evidence: reconstructed

  effective_weight:
    title: {en: Mean effective unit weight of the slice, ja: 区間の平均有効単位体積重量}
    symbol: γ′
    unit: kN/m3
    formula: >-
      of(slice, soil.unit_weight - soil.buoyancy * max(slice_bottom - max(slice_top, soil.water), 0) /
      max(soil.thickness, 1 mm))
    source: {ref: mechanics}
    evidence: reconstructed

  upper_stress:
    title: {en: "Effective overburden there, from the ground at the pier", ja: 橋脚位置の地表面からの有効上載圧}
    symbol: σ′_v1
    unit: kPa
    formula: >-
      sum_before(same_bearing, effective_weight * max(slice_bottom - max(slice_top, surface), 0)) +
      effective_weight * max(upper - max(slice_top, surface), 0)
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # Vs = 80 × 12^(1/3) = 183.15 m/s.
  - name: A medium sand
    given: {kind: bearing_slice, soil: sand, subgrade.blows: 12, subgrade.is_cohesive: false}
    expect: {subgrade.modulus: 33600 kPa, subgrade.strained_velocity: 146.52 m/s, subgrade.is_bearing: false}
