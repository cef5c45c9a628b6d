# A spread footing: its springs for the period, and its stability in a Level 1 earthquake.
pack: spread
applies_to: [foundation]
rules:
  modulus:
    title: {en: Mean dynamic modulus under the footing, ja: フーチング下の平均動的変形係数}
    symbol: E_D
    unit: kPa
    formula: >-
      sum(bearing_slices, subgrade.dynamic_modulus * subgrade.stressed_length where subgrade.stressed_length > 0) /
      sum(bearing_slices, subgrade.stressed_length)
    source: {ref: tool}
    evidence: policy

  reaction:
    title: {en: Vertical subgrade reaction, ja: 鉛直方向地盤反力係数}
    symbol: k_V
    unit: kN/m3
    formula: modulus / subgrade.plate_width * (sqrt(footing.area) / subgrade.plate_width)^subgrade.size_exponent
    source: {ref: jra, at: {en: "Part IV, subgrade reaction", ja: IV編 地盤反力係数}}
    evidence: secondary

  sway:
    title: {en: Sliding spring, ja: 水平ばね}
    symbol: K_ss
    unit: kN/m
    formula: reaction / 3 * footing.area
    note:
      en: The stiff end of a third to a quarter, which keeps the period short.
      ja: 1/3〜1/4 のうち、固有周期が短くなる側の値とした。
    source: {ref: jra, at: {en: "Part IV, springs of spread foundations", ja: IV編 直接基礎の地盤ばね}}
    evidence: recalled

  rocking:
    title: {en: Rocking spring, ja: 回転ばね}
    symbol: K_rr
    formula: reaction * footing.area * footing.length^2 / 12
    source: {ref: jra, at: {en: "Part IV, springs of spread foundations", ja: IV編 直接基礎の地盤ばね}}
    evidence: recalled

  ground:
    title: {en: Ground type for Level 1, ja: レベル1地震動に用いる地盤種別}
    decision:
      - {name: of_its_pier, when: 'any(its_pier, site.type_is_typed)', then: 'of(its_pier, ground_type)'}
      - {name: softest, otherwise: 'of(log, ground.softest_type)'}
    source: {ref: tool}
    evidence: policy

  standard_coefficient:
    title: {en: Standard Level 1 coefficient, ja: レベル1地震動の設計水平震度の標準値}
    symbol: k_h0
    table: {of: spread.ground, values: {I: 0.20, II: 0.25, III: 0.30}}
    note:
      en: The plateau, whatever the period.
      ja: 固有周期によらず一定区間の値とする。
    source: {ref: jra, at: {en: "Part V, Level 1 coefficient", ja: V編 レベル1の設計水平震度}}
    evidence: recalled

  coefficient:
    title: {en: Level 1 seismic coefficient, ja: レベル1地震動の設計水平震度}
    symbol: k_h
    formula: round(of(its_pier, type_ii.zone_factor) * standard_coefficient, 2)
    source: {ref: jra, at: {en: "Part V, Level 1 coefficient", ja: V編 レベル1の設計水平震度}}
    evidence: recalled

  pier_centroid:
    title: {en: Height of the pier's centroid over that of the inertia force, ja: 慣性力の作用高さに対する橋脚の重心高さの比}
    symbol: c_G
    value: 0.6
    range: [0.3, 1]
    note:
      en: A cap beam raises it above a half.
      ja: 横ばりを考慮して 1/2 より高くした。
    source: {ref: tool}
    evidence: policy

  shear:
    title: {en: Horizontal force under the footing, ja: フーチング下面の水平力}
    symbol: H
    formula: coefficient * (footing.carried_weight + footing.weight_of_pier + footing.weight)
    source: {ref: mechanics}
    evidence: reconstructed

  moment:
    title: {en: Moment under the footing, ja: フーチング下面のモーメント}
    symbol: M
    formula: >-
      coefficient * (footing.carried_weight + pier_centroid * footing.weight_of_pier) * footing.force_height +
      (shear - coefficient * footing.weight / 2) * footing_thickness + footing.dead_moment
    source: {ref: mechanics}
    evidence: reconstructed

  eccentricity:
    title: {en: Eccentricity of the load, ja: 荷重の偏心量}
    symbol: e
    formula: moment / footing.vertical_load
    source: {ref: mechanics}
    evidence: reconstructed

  allowed_eccentricity:
    title: {en: Greatest eccentricity, ja: 許容偏心量}
    symbol: e_a
    formula: footing.length / 3
    note:
      en: The page is about retaining walls.
      ja: 引用頁は擁壁を対象とする。
    source: {ref: hyogo_roads, at: "p. 3-14"}
    evidence: published

  overturning_check:
    title: {en: Overturning, ja: 転倒に対する照査}
    applies_when: is_checked
    check: eccentricity <= allowed_eccentricity
    source: {ref: kinki, at: "p. 10-6"}
    evidence: published

  sliding_factor:
    title: {en: Safety factor on sliding, ja: 滑動に対する安全率}
    symbol: n_s
    value: 1.2
    range: [1, 5]
    note:
      en: The page is about retaining walls.
      ja: 引用頁は擁壁を対象とする。
    source: {ref: hyogo_roads, at: "p. 3-14"}
    evidence: published

  allowed_shear:
    title: {en: Greatest horizontal force, ja: 許容せん断抵抗力}
    symbol: H_a
    formula: of(bearing_slices, subgrade.base_friction where subgrade.is_at_the_base) * footing.vertical_load / sliding_factor
    source: {ref: mechanics}
    evidence: reconstructed

  sliding_check:
    title: {en: Sliding, ja: 滑動に対する照査}
    applies_when: is_checked
    check: shear <= allowed_shear
    source: {ref: kinki, at: "p. 10-6"}
    evidence: published

  effective_length:
    title: {en: Length of the footing that bears, ja: 有効載荷幅}
    symbol: B_e
    formula: max(footing.length - 2 * eccentricity, 0)
    source: {ref: jra, at: {en: "Part IV, bearing capacity of spread foundations", ja: IV編 直接基礎の鉛直支持力}}
    evidence: recalled

  bearing_factor:
    title: {en: Safety factor on bearing, ja: 鉛直支持力に対する安全率}
    symbol: n_b
    value: 2
    range: [1, 5]
    source: {ref: jra, at: {en: "Part IV, bearing capacity of spread foundations", ja: IV編 直接基礎の鉛直支持力}}
    evidence: recalled

  allowed_load:
    title: {en: Greatest vertical load, ja: 許容鉛直支持力}
    symbol: Q_a
    formula: >-
      min(bearing_slices, subgrade.bearing_pressure where subgrade.stressed_length > 0) * effective_length * footing.area /
      footing.length / bearing_factor
    source: {ref: jra, at: {en: "Part IV, bearing capacity of spread foundations", ja: IV編 直接基礎の鉛直支持力}}
    evidence: recalled

  stands:
    title: {en: It neither overturns nor slides, ja: 転倒と滑動に対して安定}
    formula: eccentricity <= allowed_eccentricity and shear <= allowed_shear
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  bearing_check:
    title: {en: Bearing, ja: 鉛直支持力に対する照査}
    applies_when: is_checked and stands
    check: footing.vertical_load <= allowed_load
    source: {ref: kinki, at: "p. 10-6"}
    evidence: published

  ratio:
    title: {en: Greatest ratio of the Level 1 checks, ja: 安定照査の最大比}
    symbol: r_F
    applies_when: is_checked
    decision:
      - {name: stands, when: stands, then: 'max(eccentricity / allowed_eccentricity, shear / allowed_shear, footing.vertical_load / allowed_load)'}
      - {name: fails, otherwise: 'max(eccentricity / allowed_eccentricity, shear / allowed_shear)'}
    source: {ref: mechanics}
    evidence: reconstructed

  is_usable:
    title: {en: The log describes the ground under the footing, ja: フーチング下の地盤が柱状図で分かること}
    formula: log_reaches and is_not_undermined and rests_on_firm_ground
    internal: true
    source: {ref: tool}
    evidence: policy

  is_checked:
    title: {en: Its stability is checked, ja: 安定照査の実施}
    formula: footing.is_spread and footing.is_usable and footing.has_loads and ground_holds and not footing.may_spread
    internal: true
    source: {ref: tool}
    evidence: policy

tests:
  # H = 0.25 × (4000 + 1500 + 2000) = 1875 kN. M = 0.25 × (4000 × 10 + 1500 × (0.6 × 8 + 2) + 2000 × 1) = 13,050 kN·m.
  - name: A footing that overturns
    given: {kind: foundation, spread.is_checked: true, spread.coefficient: 0.25, footing.carried_weight: 4000,
      footing.weight_of_pier: 1500, footing.weight: 2000, footing.force_height: 8 m, footing_thickness: 2000,
      footing.dead_moment: 0, footing.vertical_load: 6000, footing.length: 6 m}
    expect: {spread.shear: 1875 kN, spread.eccentricity: 2175 mm, spread.overturning_check: false}
