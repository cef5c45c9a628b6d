# The weights, the period and the site, for the Level 2 check.
inputs:
  superstructure_weight:
    title: {en: Weight of superstructure carried, ja: 上部構造の分担重量}
    symbol: W_U
    note:
      en: The weight whose inertia the pier takes in this direction.
      ja: この方向の慣性力を橋脚が分担する重量。
    unit: kN
    range: [1 kN, 500000 kN]
    aliases: [上部工重量, 上部構造重量]

  pier_weight:
    title: {en: Weight of the pier, ja: 橋脚の重量}
    symbol: W_P
    note:
      en: As built, with its cap beam.
      ja: 横ばりを含む既設部分の重量。
    unit: kN
    range: [0.1 kN, 500000 kN]

  natural_period:
    title: {en: Natural period, ja: 固有周期}
    symbol: T
    unit: s
    range: [0.03 s, 6 s]

  ground_type:
    title: {en: Ground type, ja: 地盤種別}
    type: choice
    choices: [I, II, III]
    shared: true

  seismic_zone:
    title: {en: Seismic zone, ja: 地域区分}
    type: choice
    choices: [A1, A2, B1, B2, C]

  importance:
    title: {en: Importance class, ja: 橋の重要度}
    note:
      en: B is the more important, and must be usable soon after the earthquake.
      ja: B種は特に重要度が高く、地震後の速やかな機能回復を求める橋。
    type: choice
    choices: [A, B]
    aliases: [重要度, 重要度区分]

  foundation_stiffness:
    title: {en: Horizontal spring of the foundation, ja: 基礎の水平ばね定数}
    symbol: K_F
    note:
      en: At the height of the inertia force, with the foundation's rotation. A blank is rigid.
      ja: 基礎の回転を含む、慣性力作用位置での値。空欄は剛とする。
    unit: kN/m
    range: [1000 kN/m, 1000000000 kN/m]
