# A pier in both directions on one row. `split` in kind.yaml makes its two members.
pack: pier
applies_to: [pier]
inputs:
  direction:
    title: {en: Direction of the load, ja: 照査方向}
    note:
      en: With both, the depth lies along the bridge, and the row gives two members.
      ja: 両方向の場合は橋軸方向の寸法を部材高とし、1行から2つの部材を照査する。
    type: choice
    choices: [along, across, both]
    aliases: [方向, 検討方向]
    carried: true

  shear_span_across:
    title: {en: "Shear span, across the bridge", ja: せん断スパン（橋軸直角方向）}
    unit: mm
    range: [75 mm, 100000 mm]

  superstructure_weight_across:
    title: {en: "Weight of superstructure carried, across the bridge", ja: 上部構造の分担重量（橋軸直角方向）}
    unit: kN
    range: [1 kN, 500000 kN]

  foundation_stiffness_across:
    title: {en: "Horizontal spring of the foundation, across the bridge", ja: 基礎の水平ばね定数（橋軸直角方向）}
    unit: kN/m
    range: [1000 kN/m, 1000000000 kN/m]

  foundation_capacity_across:
    title: {en: "Lateral strength of the foundation, across the bridge", ja: 基礎の水平耐力（橋軸直角方向）}
    unit: kN
    range: [10 kN, 10000000 kN]

  natural_period_across:
    title: {en: "Natural period, across the bridge", ja: 固有周期（橋軸直角方向）}
    unit: s
    range: [0.03 s, 6 s]

  design_moment_across:
    title: {en: "Design moment, across the bridge", ja: 設計曲げモーメント（橋軸直角方向）}
    unit: kN*m
    range: [-10000000 kN*m, 10000000 kN*m]

  design_shear_across:
    title: {en: "Design shear, across the bridge", ja: 設計せん断力（橋軸直角方向）}
    unit: kN
    range: [-1000000 kN, 1000000 kN]

  axial_force_across:
    title: {en: "Axial force, across the bridge", ja: 軸力（橋軸直角方向）}
    note:
      en: If blank, the value along the bridge holds for both.
      ja: 空欄の場合は橋軸方向の値を両方向に用いる。
    unit: kN
    range: [-200000 kN, 1000000 kN]

  eccentric_moment_across:
    title: {en: "Dead moment at the base, across the bridge", ja: 死荷重による偏心モーメント（橋軸直角方向）}
    note:
      en: If blank, the value along the bridge holds for both.
      ja: 空欄の場合は橋軸方向の値を両方向に用いる。
    unit: kN*m
    range: [-10000000 kN*m, 10000000 kN*m]

  hoop_area_across:
    title: {en: "Area of one set of hoops, across the bridge", ja: 帯鉄筋1組の断面積（橋軸直角方向）}
    note:
      en: Needed where a set has more than two legs, as cross-ties act in one direction.
      ja: 中間帯鉄筋は一方向にのみ有効であるため、脚数が 2 を超える場合に必要となる。
    unit: mm2
    range: [0, 100000 mm2]
    notation: {total_area: hoop_area_across, count: hoop_legs_across, spacing: hoop_spacing}

  hoop_legs_across:
    title: {en: "Legs in one set of hoops, across the bridge", ja: 帯鉄筋1組の脚数（橋軸直角方向）}
    range: [2, 100]

  upper_hoop_area_across:
    title: {en: "Area of one set of upper hoops, across the bridge", ja: 上部の帯鉄筋1組の断面積（橋軸直角方向）}
    unit: mm2
    range: [0, 100000 mm2]
    notation: {total_area: upper_hoop_area_across, spacing: upper_hoop_spacing}

rules:
  has_two_sides:
    title: {en: The width differs from the depth in meaning, ja: 方向により断面寸法が入れ替わる形状}
    formula: shape != "circle"
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_bars:
    title: {en: The sides have bars of their own size, ja: 側面の鉄筋径の指定}
    formula: given(side_bar_diameter)
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_spacing:
    title: {en: The sides have their own spacing, ja: 側面の鉄筋間隔の指定}
    formula: given(side_bar_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  sides_have_own_layers:
    title: {en: The sides have their own layers, ja: 側面の段数の指定}
    formula: given(side_bar_layers)
    source: {ref: mechanics}
    evidence: reconstructed

  hoops_differ_by_direction:
    title: {en: The hoops may differ by direction, ja: 方向による帯鉄筋量の違い}
    formula: >-
      given(hoop_area_across) or given(hoop_legs_across) or (has_two_sides and (hoop_legs > 2 or (not given(hoop_legs)
      and hoop_area > 1014 mm2)))
    note:
      en: A set of more than two D25 whose legs are not given is likely to have cross-ties.
      ja: 脚数の入力がなく D25 の2本分を超える帯鉄筋は、中間帯鉄筋を含むものと考える。
    source: {ref: tool}
    evidence: policy

  upper_hoops_differ_by_direction:
    title: {en: The upper hoops may differ by direction, ja: 方向による上部の帯鉄筋量の違い}
    formula: given(upper_hoop_area_across) or (given(upper_hoop_area) and hoops_differ_by_direction)
    source: {ref: tool}
    evidence: policy

  eccentricity_lies_across:
    title: {en: The eccentricity is not along the bridge, ja: 橋軸直角方向の偏心}
    formula: given(is_eccentric) and is_eccentric and given(eccentric_moment) and eccentric_moment == 0
    source: {ref: tool}
    evidence: policy

  reaction_is_the_weight_across:
    title: {en: The weight across the bridge stands for the dead reaction, ja: 橋軸直角方向の分担重量による死荷重反力の代用}
    formula: >-
      not given(dead_reaction) and not given(axial_force) and given(superstructure_weight) and
      given(superstructure_weight_across) and superstructure_weight_across != superstructure_weight
    note:
      en: Along the bridge, a fixed pier takes the inertia of more deck than it carries, and a movable one of less. As the axial force, the first would overstate its strength and the second its ductility.
      ja: 橋軸方向の分担重量は、固定橋脚では鉛直反力より大きく、可動橋脚では小さい。これを軸力とすると、前者は耐力を、後者はじん性を過大に評価する。
    source: {ref: tool}
    evidence: policy

  is_split:
    title: {en: A row for both directions was split, ja: 両方向の行の分割}
    guard: direction != "both"
    blame: direction
    note:
      en: The rules in use do not say how to split a row. Give each direction a row of its own.
      ja: 使用中の規則には行の分割方法がない。方向ごとに行を分けること。
    source: {ref: tool}
    evidence: policy
