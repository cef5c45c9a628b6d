# One line of bearings, with what keeps its deck from falling.
kinds:
  support:
    title: {en: Support line, ja: 支承部}
    aliases: [支承, 支点, 支承線, bearing]
    summary: [performance.reached, performance.aim]
    derives:
      ground_type: {by: site.ground_type, when: given(longest_ground_period)}
      dead_reaction: {by: line.reaction, when: given(from_decks)}
      substructure_distance: {by: line.distance, when: given(from_decks)}
    example:
      bearing_condition: movable
      girder_end: true
      between_abutments: false
      span_length: 30
      deck_length: 60
      deck_width: 10
      skew_angle: 90
      substructure_distance: 30
      relative_displacement: 200
      seat_length: 600
      dead_reaction: 1500
      bearing_type: type_a
      has_restrainer: false
      has_shear_key: false
      has_lateral_restraint: false
      ground_type: II
      seismic_zone: A2
      importance: B
    example_in_bridge:
      deck: D1
      carried_by: A2
      seat_length: 600
    not_checked:
      - en: Bars, anchors and devices of the seats and restraints are not designed, and bearings are judged by their type alone. Uplift and steps in the road are not checked.
        ja: 縁端拡幅と落橋防止システムの配筋・アンカー・装置本体は設計しておらず、支承は形式のみで判定している。上揚力と路面の段差は照査していない。

terms:
  fixed: {en: Fixed, ja: 固定, aliases: [F, Fix, 固定支承, 固]}
  movable: {en: Movable, ja: 可動, aliases: [M, Mov, Move, moveable, sliding, 可動支承, 可]}
  elastic: {en: Elastic, ja: 弾性, aliases: [E, 弾性支承, 弾性固定, 分散, 免震, isolated]}
  hinged: {en: Hinged, ja: ヒンジ, aliases: [H, hinge, pin, ピン]}
  monolithic: {en: Monolithic, ja: 剛結, aliases: [R, rigid]}
  type_a: {en: Type A, ja: タイプA, aliases: [A, Aタイプ, タイプA支承, レベル1対応]}
  type_b: {en: Type B, ja: タイプB, aliases: [B, Bタイプ, タイプB支承, レベル2対応]}
  performance_2: {en: Performance 2, ja: 耐震性能2}
  performance_2_prime: {en: Performance 2′, ja: 耐震性能2′}
  performance_3: {en: Performance 3, ja: 耐震性能3}
  performance_none: {en: No performance, ja: 耐震性能3未満}
  seat_extension: {en: Seat extension, ja: 縁端拡幅}
  restrainer: {en: Restrainer, ja: 落橋防止構造}
  lateral_restraint: {en: Lateral restraint, ja: 横変位拘束構造}
  shear_key: {en: Shear keys, ja: 水平力分担構造}

inputs:
  bearing_condition:
    title: {en: Bearing condition along the bridge, ja: 支承条件}
    type: choice
    choices: [fixed, movable, elastic, hinged]
    optional_choices: [monolithic]
    carried: true
    note:
      en: A deck's row gives it for each of its lines. A line without it takes that of its pier's row.
      ja: 上部構造の行があれば、そこから決まる。支承線の行が空欄の場合は、橋脚の行の値を用いる。

  bearing_stiffness:
    title: {en: Spring of the elastic bearings of the line, ja: 弾性支承のばね定数（1支承線）}
    symbol: K_B
    unit: kN/m
    range: [100 kN/m, 100000000 kN/m]

  girder_end:
    title: {en: A girder ends on this line, ja: 桁端の支点である}
    type: boolean
    aliases: [桁端部, 端支点]
    note:
      en: False under a girder that runs on. A pier under two girder ends has two lines.
      ja: 連続桁の中間支点では false とする。かけ違い部の橋脚には支承線が2本ある。

  on_a_hinge:
    title: {en: The line is a hinge within a span, ja: ゲルバー部の支点である}
    type: boolean
    note:
      en: A Gerber seat, which stands on no substructure.
      ja: 下部構造上にない、支間内のかけ違い。

  between_abutments:
    title: {en: The deck is one unit between two abutments, ja: 両端が橋台に支持された一連の上部構造である}
    type: boolean
    note:
      en: The whole bridge is one girder unit, without a hinge, and both abutments are stiff.
      ja: 橋全体がかけ違いのない一連の上部構造で、両端が剛性の高い橋台である場合に限る。

  span_length:
    title: {en: Length of the span, ja: 支間長}
    symbol: l
    unit: m
    range: [2 m, 1000 m]
    note:
      en: The longer of the two that meet here.
      ja: 隣接する支間のうち長い方。

  deck_length:
    title: {en: Length of the girder unit, ja: 一連の上部構造の長さ}
    symbol: L_θ
    unit: m
    range: [2 m, 1900 m]

  deck_spans:
    title: {en: Spans in the girder unit, ja: 一連の上部構造の径間数}
    symbol: n_d
    type: count
    range: [1, 100]

  deck_width:
    title: {en: Width of the deck, ja: 上部構造の全幅員}
    symbol: b_d
    unit: m
    range: [1 m, 100 m]

  skew_angle:
    title: {en: Skew angle of the line, ja: 支承線の斜角}
    symbol: θ
    unit: deg
    range: [15 deg, 165 deg]
    note:
      en: 90° is square.
      ja: 直橋は 90° とする。

  substructure_distance:
    title: {en: Distance between the substructures, ja: 下部構造間の距離}
    symbol: L
    unit: m
    range: [2 m, 1900 m]
    note:
      en: From this one to that which holds the deck along the bridge.
      ja: この下部構造から、橋軸方向に上部構造を支持する下部構造までの距離。

  relative_displacement:
    title: {en: Level 2 movement of the deck on its seat, ja: レベル2地震動による上下部構造間の相対変位}
    symbol: u_R
    unit: mm
    range: [0, 5000 mm]
    note:
      en: If blank, it comes from the piers that hold the deck and the pier beneath.
      ja: 空欄の場合、桁を拘束する橋脚と直下の橋脚の応答変位から求める。

  pier_displacement:
    title: {en: Level 2 response of that pier, ja: 支持する橋脚の応答変位}
    symbol: δ_r
    unit: mm
    range: [0, 100 m]
    formula: max(carried_by, decided(pier.response_displacement) where bridge.along)

  pier_strength:
    title: {en: Greatest force that that pier passes on, ja: 支持する橋脚が伝えうる最大の水平力}
    symbol: P_p
    unit: kN
    range: [0, 10000000 kN]
    formula: max(carried_by, decided(foundation.force) where bridge.along)

  seat_length:
    title: {en: Length of the seat, ja: 桁かかり長}
    symbol: S_E0
    unit: mm
    range: [100 mm, 6000 mm]
    aliases: [けたかかり長]
    note:
      en: From the girder's end to the edge, square to the bearing line.
      ja: 桁端から下部構造の縁端までの、支承線に直角な方向の長さ。

  added_seat_width:
    title: {en: Width added to the seat, ja: 縁端拡幅量}
    symbol: ΔS_E
    unit: mm
    range: [50 mm, 3000 mm]

  bearing_type:
    title: {en: Type of the bearings, ja: 支承のタイプ}
    type: choice
    choices: [type_a, type_b]
    aliases: [支承形式]
    note:
      en: Type B is designed for Level 2. If blank, those designed before 1996 are type A.
      ja: タイプB はレベル2地震動に対して設計された支承。空欄の場合、1996年より前の設計はタイプA とする。

  has_restrainer:
    title: {en: Has restrainers, ja: 落橋防止構造の有無}
    type: boolean

  has_shear_key:
    title: {en: Has shear keys for Level 2, ja: 水平力分担構造の有無}
    type: boolean
    note:
      en: Stoppers that were designed for three times the Level 1 force do not count.
      ja: レベル1の3倍の力で設計された変位制限構造は該当しない。

  has_lateral_restraint:
    title: {en: Has a lateral restraint, ja: 横変位拘束構造の有無}
    type: boolean

  restrainer_capacity:
    title: {en: Design force of the restrainers, ja: 落橋防止構造の設計力}
    symbol: P_R
    unit: kN
    range: [10 kN, 1000000 kN]

  shear_key_capacity:
    title: {en: Design force of the shear keys, ja: 水平力分担構造の設計力}
    symbol: P_K
    unit: kN
    range: [10 kN, 1000000 kN]

  shear_key_capacity_along:
    title: {en: Design force of the shear keys along the bridge, ja: 水平力分担構造の設計力（橋軸方向）}
    symbol: P_K,L
    unit: kN
    range: [10 kN, 1000000 kN]
    note: &either
      en: If blank, shear_key_capacity holds.
      ja: 空欄の場合は shear_key_capacity の値とする。

  shear_key_capacity_across:
    title: {en: Design force of the shear keys across the bridge, ja: 水平力分担構造の設計力（橋軸直角方向）}
    symbol: P_K,T
    unit: kN
    range: [10 kN, 1000000 kN]
    note: *either

  lateral_restraint_capacity:
    title: {en: Design force of the lateral restraint, ja: 横変位拘束構造の設計力}
    symbol: P_L
    unit: kN
    range: [10 kN, 1000000 kN]

  is_curved:
    title: {en: The deck is curved, ja: 曲線橋である}
    type: boolean
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    mentioned_as: [曲線, 曲率, カーブ, curve, curvature, radius, 線形R=, クロソイド]
    not_mentioned_as: [縦断曲線, 直線, vertical curve, straight, R=∞, ∞]
