# The values across the bridge, for a pier in both directions on one row.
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
