# One girder unit, as the general drawing shows it. Reading lays it out as a support line on each substructure.
kinds:
  deck:
    title: {en: Deck, ja: 上部構造}
    aliases: [上部工, 桁, 連, girder, superstructure]
    summary: [deck.period_along, deck.period_across]
    lays_out:
      - deck_width
      - skew_angle
      - seat_length
      - bearing_type
      - has_restrainer
      - has_shear_key
      - has_lateral_restraint
      - is_curved
      - values_confirmed
      - ground_type
      - seismic_zone
      - importance
    example:
      substructures: A1-A2
      span_lengths: 30
      bearings: F-M
      deck_weight: 3600
      deck_width: 10
      skew_angle: 90
      centroid_height: 1500
      seat_length: 900
      bearing_type: type_b
      has_restrainer: true
      has_shear_key: false
      has_lateral_restraint: false
      ground_type: II
      seismic_zone: A2
      importance: B
    example_in_bridge:
      span_lengths: 2@25
      substructures: A1-P1-A2
      bearings: M-F-M
      deck_weight: 5000
      deck_width: 10
      skew_angle: 90
      centroid_height: 1500
      seat_length: 900
      bearing_type: type_a
      has_restrainer: false
      has_shear_key: false
      has_lateral_restraint: false
      ground_type: II
      seismic_zone: A2
      importance: B
    not_checked:
      - en: The girders and the abutments are not checked. The deck's weight is taken to be uniform, and an abutment to be rigid.
        ja: 桁と橋台は照査しない。上部構造の重量は等分布とし、橋台は剛とみなす。

inputs:
  substructures:
    title: {en: Substructures in order, ja: 下部構造の並び}
    type: list
    list_of: carried_by
    note:
      en: Such as A1-P1-P2-A2. A1, A2 and names with 橋台 are abutments, and every other name is a pier with a row.
      ja: 例：A1-P1-P2-A2。A1、A2 と「橋台」を含む名称は橋台、それ以外は行を入力した橋脚とする。

  span_lengths:
    title: {en: Span lengths, ja: 支間割}
    type: list
    list_of: span_length
    unit: m
    note:
      en: Such as 25+25+15, 2@25+15 or 3×30. At most 50 spans.
      ja: 例：25+25+15、2@25+15、3×30。50径間まで。

  bearings:
    title: {en: Bearing conditions, ja: 支承条件の並び}
    type: list
    list_of: bearing_condition
    note:
      en: One for each substructure, such as M-F-M-M. F is fixed, M movable, E elastic and H hinged.
      ja: 下部構造ごとに1つ。例：M-F-M-M、可動・固定。F は固定、M は可動、E は弾性、H はヒンジ。

  deck_weight:
    title: {en: Weight of the girder unit, ja: 1連の上部構造重量}
    symbol: W_D
    unit: kN
    range: [10 kN, 2000000 kN]
    aliases: [上部工全重量, 上部構造全重量]
    note:
      en: Of the whole unit, which is the sum of its dead reactions.
      ja: 1連全体の重量（死荷重反力の合計）。

  centroid_height:
    title: {en: Height of the deck's centroid, ja: 上部構造の重心高さ}
    symbol: h_G
    unit: mm
    range: [200 mm, 20000 mm]
    note:
      en: Above the top of the pier. The inertia force across the bridge acts there.
      ja: 橋脚天端からの高さ。橋軸直角方向の慣性力の作用位置。

  deck_plan_stiffness:
    title: {en: Bending stiffness of the deck in plan, ja: 上部構造の水平面内曲げ剛性}
    symbol: EI_D
    unit: kN*m2
    range: [100000 kN*m2, 1000000000000 kN*m2]
    note:
      en: If blank, that of a concrete slab of the deck's width.
      ja: 空欄の場合、全幅員のコンクリート床版の値とする。

  # What reading works out from the lists.
  from_decks:
    title: {en: The bridge is described by its decks, ja: 上部構造の行で記述された橋}
    type: boolean
    from_names: layout

  line_position:
    title: {en: Distance from the start of the girder unit, ja: 桁の起点からの距離}
    symbol: x
    unit: m
    from_names: layout

  line_span:
    title: {en: Longer span that meets here, ja: 隣接する長い方の支間長}
    symbol: l_D
    unit: m
    from_names: layout
