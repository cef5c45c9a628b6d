# Inputs that several kinds share. A range is what is plausible, from a laboratory specimen to a large structure:
# a value outside it makes the row invalid, which catches metres typed as millimetres.
inputs:
  width:
    title: {en: Width, ja: 部材幅}
    symbol: b
    note: {en: Across the load., ja: 荷重直角方向の寸法。}
    unit: mm
    range: [40 mm, 50000 mm]
    aliases: [幅]

  depth:
    title: {en: Depth, ja: 部材高}
    symbol: h
    note: {en: "Overall, along the load; a circle's diameter.", ja: 荷重方向の全高。円形断面は直径。}
    unit: mm
    range: [75 mm, 20000 mm]
    aliases: [部材厚, 断面高さ]

  shear_span:
    title: {en: Shear span, ja: せん断スパン}
    symbol: l_a
    note: {en: From the critical section to the load or the point of zero moment., ja: 照査断面から載荷点または反曲点までの距離。}
    unit: mm
    range: [75 mm, 100000 mm]

  concrete_strength:
    title: {en: Concrete strength, ja: コンクリートの圧縮強度}
    symbol: f′_ck
    unit: N/mm2
    range: [5 N/mm2, 150 N/mm2]
    aliases: [設計基準強度, コンクリート強度]

  bar_yield:
    title: {en: Yield strength of the main bars, ja: 主鉄筋の降伏強度}
    symbol: f_y
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: bar_yield, plain: plain_bars}

  hoop_area:
    title: {en: Area of one set of hoops, ja: 帯鉄筋1組の断面積}
    symbol: A_w
    note: {en: All legs together. 0 means none; a blank means unknown., ja: 全脚の合計。0 は配置なし、空欄は不明。}
    unit: mm2
    range: [0, 100000 mm2]
    notation: {total_area: hoop_area, count: hoop_legs, spacing: hoop_spacing}
    aliases: [帯鉄筋断面積]

  hoop_spacing:
    title: {en: Hoop spacing, ja: 帯鉄筋の間隔}
    symbol: s
    note: {en: Leave it blank where there are no hoops., ja: 帯鉄筋がない場合は空欄とする。}
    unit: mm
    range: [15 mm, 2000 mm]
    aliases: [帯鉄筋間隔]

  hoop_yield:
    title: {en: Yield strength of the hoops, ja: 帯鉄筋の降伏強度}
    symbol: f_wy
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: hoop_yield}

  axial_force:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    note: {en: Compression is positive., ja: 圧縮を正とする。}
    unit: kN
    range: [-200000 kN, 1000000 kN]
    aliases: [軸方向力, 設計軸力]
    default:
      value: 0 kN
      why:
        en: No axial force was given, so none is assumed.
        ja: 軸力の入力がないため、軸力なしと仮定した。
      source: {ref: tool}
      evidence: policy

  design_moment:
    title: {en: Design moment, ja: 設計曲げモーメント}
    symbol: M_d
    note: {en: Counts by magnitude., ja: 絶対値で照査する。}
    unit: kN*m
    range: [-10000000 kN*m, 10000000 kN*m]

  design_shear:
    title: {en: Design shear, ja: 設計せん断力}
    symbol: S_d
    note: {en: Counts by magnitude., ja: 絶対値で照査する。}
    unit: kN
    range: [-1000000 kN, 1000000 kN]

  bar_diameter:
    title: {en: Diameter of the main bars, ja: 主鉄筋の公称直径}
    symbol: d_b
    note: {en: "Nominal: 31.8 mm for D32.", ja: 公称直径（D32 は 31.8 mm）。}
    unit: mm
    range: [3 mm, 65 mm]
    notation: {diameter: bar_diameter, count: bar_count, spacing: bar_spacing, layers: bar_layers, plain: plain_bars}
    aliases: [主鉄筋径, 主鉄筋]

  bar_cover:
    title: {en: Cover to the centre of the main bars, ja: 主鉄筋の芯かぶり}
    symbol: c_0
    unit: mm
    range: [8 mm, 600 mm]
    aliases: [芯かぶり]

  bar_count:
    title: {en: Main bars of a circle, ja: 主鉄筋の本数（円形）}
    symbol: n_r
    note: {en: "Or of an oval, in the outer layer.", ja: 小判形にも用いる。最外段の本数。}
    type: count
    range: [4, 1000]
    notation: {diameter: bar_diameter, count: bar_count, plain: plain_bars}

  force_level:
    title: {en: Earthquake of the design forces, ja: 設計断面力の地震動レベル}
    note:
      en: Only forces of Level 2 can clear a member.
      ja: レベル2地震動による断面力でなければ OK と判定しない。
    type: choice
    choices: [level_1, level_2]
    aliases: [地震動レベル]

  dead_reaction:
    title: {en: Dead reaction of the deck, ja: 上部構造の死荷重反力}
    symbol: R_d
    note:
      en: The vertical load, which need not be the weight whose inertia is taken.
      ja: 鉛直荷重であり、慣性力を分担する重量とは異なることがある。
    unit: kN
    range: [1 kN, 500000 kN]
    aliases: [死荷重反力]

  values_confirmed:
    title: {en: Unusual values are confirmed, ja: 特異な入力値の確認済み}
    note:
      en: "The columns whose values were checked although they look like slips, as in: hoop_spacing, bar_cover. True confirms the whole row."
      ja: 誤りを疑われたが確認済みである値の列名（例：hoop_spacing, bar_cover）。「はい」は行のすべての値を確認済みとする。
    type: boolean
    confirms: true
    aliases: [確認済, 確認済み]

  observed_peak:
    title: {en: Peak load in a test, ja: 実験の最大荷重}
    unit: kN
    range: [0.1 kN, 1000000 kN]
    observation: true

  observed_mode:
    title: {en: Failure mode in a test, ja: 実験の破壊モード}
    type: choice
    choices: [flexure, flexure_shear, shear, splitting]
    observation: true

  observed_displacement:
    title: {en: Ultimate displacement in a test, ja: 実験の終局変位}
    note:
      en: The farthest point that still carried 80% of the peak load.
      ja: 最大荷重の 80% を保持した最大の変位。
    unit: mm
    range: [0.1 mm, 5000 mm]
    observation: true

  observed_wrap_shear:
    title: {en: Shear that a wrap added in a test, ja: 実験でのシートによるせん断耐力の増分}
    unit: kN
    range: [-100000 kN, 100000 kN]
    observation: true
