kinds:
  frame:
    title: {en: Rigid frame, ja: ラーメン（ラーメン橋脚・高架橋）}
    aliases: [ラーメン, ラーメン橋脚, ラーメン式橋脚, 門型ラーメン, 門形ラーメン, portal]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    summary: [frame.mechanism, column.margin]
    margin: {of: column.margin, at_least: column.margin_limit, unless: frame.is_highway}
    curve: [[pier.elastic_limit, type_ii.capacity], [pier.allowable_displacement, type_ii.capacity]]
    curve_demand: [type_ii.force]
    foundation: [foundation.moment, section.added_weight]
    derives:
      shape: {by: column.shape, when: given(bars_per_face)}
      ground_type: {by: site.ground_type, when: given(logged_ground_type)}
      shear_span: {by: frame.shear_span, when: "true"}
      pier_height: {by: frame.top_height, when: "true"}
      load_height: {by: share.height, when: given(from_decks)}
      dead_reaction: {by: share.reaction, when: given(from_decks)}
      superstructure_weight: {by: share.weight, when: given(from_decks)}
    works:
      as_built: {moment_as_built: foundation.moment}
      rise: foundation.rise
      limits: [river.allows, foundation.is_spared, foundation.check, frame.beam_check]
      relief: superstructure_weight
      unusual: jacket.is_unusual
      compared_by: [pier_works.added_thickness, section.added_weight, river.obstruction]
    split:
      by: direction
      at: both
      members:
        along:
          - take: {loaded_in_plane: "false"}
          - when: pier.reaction_is_the_weight_across
            take: {dead_reaction: superstructure_weight_across}
        across:
          - take: {loaded_in_plane: "true"}
          - when: pier.has_two_sides
            take: {width: depth, depth: width, bars_per_face: side_bars + 2, side_bars: bars_per_face - 2}
          - {when: pier.sides_have_own_bars, take: {bar_diameter: side_bar_diameter, side_bar_diameter: bar_diameter}}
          - {when: pier.sides_have_own_spacing, take: {bar_spacing: side_bar_spacing, side_bar_spacing: bar_spacing}}
          - {when: pier.sides_have_own_layers, take: {bar_layers: side_bar_layers, side_bar_layers: bar_layers}}
          # The value along the bridge could be on the unsafe side, so a blank stays blank.
          - take:
              load_height: load_height_across
              superstructure_weight: superstructure_weight_across
              foundation_stiffness: foundation_stiffness_across
              foundation_capacity: foundation_capacity_across
              natural_period: natural_period_across
              lateral_force: lateral_force_across
          - when: pier.hoops_differ_by_direction
            take: {hoop_area: hoop_area_across, hoop_legs: hoop_legs_across}
          - {when: pier.upper_hoops_differ_by_direction, take: {upper_hoop_area: upper_hoop_area_across}}
          - {when: given(eccentric_moment_across), take: {eccentric_moment: eccentric_moment_across}}
          - {when: given(axial_force_across), take: {axial_force: axial_force_across}}
    example:
      direction: both
      column_count: 2
      bay_length: 7000
      frame_height: 7000
      load_height_across: 9400
      shape: rectangle
      width: 1500
      depth: 1800
      concrete_strength: 24
      bar_diameter: D32
      bar_spacing: 125
      bar_layers: 1
      bar_yield: SD295
      bar_cover: 100
      cutoff_bar_ratio: 1
      hoop_area: 2-D16
      hoop_spacing: 300
      hoop_yield: SD295
      beam_width: 2000
      beam_depth: 1800
      beam_bar_diameter: D32
      beam_bars_per_face: 24
      beam_hoop_area: 6-D22
      beam_hoop_spacing: 125
      bay_load: 1500
      superstructure_weight: 3500
      superstructure_weight_across: 3500
      dead_reaction: 3500
      ground_type: II
      seismic_zone: A2
      importance: B
      year_built: 1975
    not_checked:
      - en: The columns are taken to be alike, evenly spaced, equally loaded and fixed at their feet, and the load on the beam to be spread evenly. The joints, the beam's overhangs and its torsion are not checked.
        ja: 柱は同一断面・等間隔で死荷重を等分に負担し、下端は固定、はりの荷重は等分布とした。接合部、はりの張出し部とねじりは照査していない。
      - en: The ductility of a highway frame rests on rules that are recalled, and that no published example confirms. That of a railway frame is not checked.
        ja: 道路橋のラーメンのじん性は原典で確認していない規則により求めており、公表された計算例との照合もない。鉄道のラーメンの変形性能は照査していない。
      - en: The foundation is checked only against a given foundation_capacity, and not for uplift. Only the directions that are listed are checked. Laps and deterioration are not.
        ja: 基礎は foundation_capacity の入力がある場合に限り照査し、引抜きは照査していない。照査は入力された方向に限る。鉄筋の継手と材料の劣化は照査していない。

terms:
  column_sway: {en: Hinges at both ends of every column, ja: 柱降伏型（すべての柱の上下端）}
  beam_sway: {en: Hinges at the columns' feet and in the beam, ja: はり降伏型（柱下端とはり）}
  mixed_sway: {en: "Hinges at the feet, at some tops and in the beam", ja: 混合型（柱下端、一部の柱上端とはり）}
  cantilevers: {en: A hinge at the foot of each column, ja: 面外の片持ち柱（柱下端）}

inputs:
  column_count:
    title: {en: Columns in the frame, ja: 柱の本数}
    symbol: n_col
    aliases: [柱本数]
    type: count
    range: [2, 12]

  bay_length:
    title: {en: Distance between the columns' axes, ja: 柱の中心間隔}
    symbol: L
    unit: mm
    range: [1000 mm, 50000 mm]
    aliases: [柱間隔, 柱中心間隔]

  frame_height:
    title: {en: Height of the beam's axis, ja: はり軸線の高さ}
    symbol: H_f
    note: {en: From the columns' feet., ja: 柱下端からの高さ。}
    unit: mm
    range: [1000 mm, 60000 mm]
    aliases: [ラーメン高さ]

  load_height:
    title: {en: Height of the inertia force on a frame, ja: ラーメンの慣性力作用高さ}
    symbol: h_I
    note:
      en: From the columns' feet. Leave it blank under a deck's row. Out of the frame's plane, a blank is the top of the beam.
      ja: 柱下端からの高さ。上部構造の行がある橋では空欄とする。面外方向では、空欄ははり天端とする。
    unit: mm
    range: [1000 mm, 100000 mm]

  load_height_across:
    title: {en: "Height of the inertia force on a frame, across the bridge", ja: ラーメンの慣性力作用高さ（橋軸直角方向）}
    unit: mm
    range: [1000 mm, 100000 mm]

  lateral_force:
    title: {en: Design horizontal force on the whole frame, ja: ラーメン全体の設計水平力}
    symbol: H_d
    note: {en: The sum of all its columns' shears. It counts by magnitude., ja: すべての柱のせん断力の和。絶対値で照査する。}
    unit: kN
    range: [-1000000 kN, 1000000 kN]

  lateral_force_across:
    title: {en: "Design horizontal force on the whole frame, across the bridge", ja: ラーメン全体の設計水平力（橋軸直角方向）}
    unit: kN
    range: [-1000000 kN, 1000000 kN]

  loaded_in_plane:
    title: {en: The load lies in the frame's plane, ja: 面内方向の照査である}
    note:
      en: If blank, it does, except along a highway bridge.
      ja: 空欄の場合、道路橋の橋軸方向は面外、それ以外は面内とする。
    type: boolean

  storeys:
    title: {en: Storeys of the frame, ja: ラーメンの層数}
    note: {en: A blank is one., ja: 空欄は1層とする。}
    type: count
    range: [1, 10]

  has_middle_beam:
    title: {en: The frame has a beam at mid-height, ja: 中層ばりのあるラーメンである}
    note:
      en: Also read from any column that mentions it.
      ja: 読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [2層, 二層, 3層, 三層, 多層, 層数2, 層数3, 中層梁, 中層ばり, 中層はり, 中間梁, 中間ばり, 中間はり, two-storey, two storeys, two-story, two stories, double-deck]
    not_about: [シート, 繊維, 舗装, 地盤, 土層, sheet]
