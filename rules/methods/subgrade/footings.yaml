# What a slice of ground gives a spread footing.
pack: subgrade
applies_to: [bearing_slice]
rules:
  stressed_length:
    title: {en: Thickness within a footing's width below it, ja: フーチング幅の深さまでの区間の厚さ}
    symbol: l_B
    unit: m
    formula: max(min(slice_bottom, head + of(borne_by, min(footing_along, footing_across))) - upper, 0)
    source: {ref: tool}
    evidence: policy

  is_at_the_base:
    title: {en: The footing rests on it, ja: フーチング下面が接する区間}
    formula: slice_top <= head and head < slice_bottom
    source: {ref: mechanics}
    evidence: reconstructed

  base_friction:
    title: {en: Coefficient of friction under a footing, ja: 基礎底面の摩擦係数}
    symbol: μ
    decision:
      - {name: rock, when: soil == "rock", then: 0.7}
      - {name: cohesive, when: is_cohesive, then: 0.5}
      - {name: sandy, otherwise: 0.6}
    note:
      en: The page is about retaining walls.
      ja: 引用頁は擁壁を対象とする。
    source: {ref: hyogo_roads, at: "p. 3-14"}
    evidence: published

  surcharge_factor:
    title: {en: Bearing factor for the surcharge, ja: 支持力係数 Nq}
    symbol: N_q
    formula: exp(pi * tan(friction_angle)) * tan(45 deg + friction_angle / 2)^2
    source: {ref: meyerhof, at: {en: bearing factors, ja: 支持力係数}}
    evidence: recalled

  weight_factor:
    title: {en: Bearing factor for the soil's weight, ja: 支持力係数 Nγ}
    symbol: N_γ
    formula: (surcharge_factor - 1) * tan(1.4 * friction_angle)
    source: {ref: meyerhof, at: {en: bearing factors, ja: 支持力係数}}
    evidence: recalled

  inclination:
    title: {en: Inclination of the load, ja: 荷重の傾斜角}
    symbol: θ
    unit: deg
    formula: of(borne_by, spread.shear / footing.vertical_load)
    note:
      en: The tangent stands for the angle, which overstates it a little.
      ja: 正接を角度とみなす（やや安全側）。
    source: {ref: mechanics}
    evidence: reconstructed

  bearing_width:
    title: {en: Effective width of the footing, ja: フーチングの有効載荷幅}
    symbol: B_e
    unit: m
    formula: of(borne_by, min(spread.effective_length, footing.area / footing.length))
    source: {ref: mechanics}
    evidence: reconstructed

  size_effect:
    title: {en: Exponent of the size effect on bearing, ja: 支持力係数の寸法効果の指数}
    symbol: ν
    value: 0.333
    source: {ref: jra, at: {en: "Part IV, bearing capacity of spread foundations", ja: IV編 直接基礎の鉛直支持力}}
    evidence: recalled

  bearing_pressure:
    title: {en: "Ultimate pressure, were the footing on this slice", ja: この区間に支持させた場合の極限支持力度}
    symbol: q_ult
    unit: kPa
    decision:
      - {name: cohesive, when: is_cohesive, then: '((2 + pi) * cohesion + upper_stress) * max(1 - inclination / 90 deg, 0)^2'}
      - name: sandy
        otherwise: >-
          upper_stress * surcharge_factor * max(1 - inclination / 90 deg, 0)^2 / min(max(upper_stress / 10 kPa, 1), 10)^size_effect +
          effective_weight * bearing_width / 2 * weight_factor * max(1 - inclination / friction_angle, 0)^2 /
          max(bearing_width / 1 m, 1)^size_effect
    note:
      en: Meyerhof's factors stand in for the specification's charts, without any gain from the shape or the embedment.
      ja: 示方書の図表に代えてマイヤホフの式を用いる。形状と根入れによる割増しは考慮しない。
    source: {ref: meyerhof, at: {en: inclined and eccentric loads, ja: 偏心傾斜荷重に対する支持力}}
    evidence: recalled

tests:
  # The usual tables have Nq = 33.3 and Nγ = 37.15 at 35°. 10 × 33.296 × (8/9)² + 10 × 0.5 × 37.152 × (5/7)² = 357.9 kPa.
  - name: A dense sand under an inclined load
    given: {kind: bearing_slice, subgrade.is_cohesive: false, subgrade.friction_angle: 35 deg, subgrade.inclination: 10 deg,
      subgrade.upper_stress: 10 kPa, subgrade.effective_weight: 10 kN/m3, subgrade.bearing_width: 1 m}
    expect: {subgrade.surcharge_factor: 33.3, subgrade.weight_factor: 37.15, subgrade.bearing_pressure: 357.9 kPa}
