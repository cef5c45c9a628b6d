# What a frame's row must give, and what it can say that the method leaves out.
pack: frame
applies_to: [frame]
rules:
  has_one_storey:
    title: {en: One storey, ja: 1層のラーメン}
    scope: not stated(storeys > 1) and not stated(has_middle_beam)
    note:
      en: A frame of two or more storeys is not modelled. Enter the columns of each storey with the kind column.
      ja: 2層以上のラーメンは対象外である。各層の柱を 高架橋柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  is_concentric:
    title: {en: No dead moment, ja: 偏心モーメントがないこと}
    scope: not stated(eccentric_moment != 0) and not stated(is_eccentric)
    note:
      en: An eccentric dead load is not modelled in a frame, whose columns are taken to be equally loaded.
      ja: ラーメンでは柱が死荷重を等分に負担するものとしており、偏心は対象外である。
    source: {ref: tool}
    evidence: policy

  viaduct_is_in_plane:
    title: {en: A railway's frame is loaded in its plane, ja: 鉄道のラーメンの照査方向}
    scope: is_highway or in_plane
    note:
      en: A viaduct is a frame in both directions, with other bays and beams in each. Give each direction a row of its own, or enter its columns with the kind column.
      ja: 高架橋は両方向ともラーメンであり、径間とはりが方向ごとに異なる。方向ごとに行を分けるか、柱を 高架橋柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  beam_is_wide_enough:
    title: {en: The beam is about as wide as the columns, ja: はりの幅と柱の幅の整合}
    applies_when: in_plane
    scope: pier.built_width <= 1.5 * beam_width
    note:
      en: The columns are more than half as wide again as the beam, so the joints may not pass on their moments.
      ja: 柱の幅がはりの幅の 1.5 倍を超え、接合部が曲げモーメントを伝達できないおそれがあるため対象外である。
    source: {ref: tool}
    evidence: policy

  jacket_is_whole:
    title: {en: A jacket covers the whole column, ja: 全高の巻立て}
    applies_when: given(jacket_height) and jacket.any_kind
    scope: jacket_height >= 0.9 * clear_height
    note:
      en: A jacket over part of the height is not modelled.
      ja: 部分的な巻立ては対象外である。
    source: {ref: tool}
    evidence: policy

  has_a_clear_height:
    title: {en: The columns have a clear height, ja: はり軸線の高さと断面寸法の整合}
    guard: clear_height >= pier.short_side
    blame: frame_height
    note:
      en: Beneath the beam, the columns are shorter than they are thick. Check frame_height and beam_depth, with their units.
      ja: はり下の柱の高さが柱の厚さより小さい。frame_height と beam_depth、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  has_a_clear_span:
    title: {en: The beam has a clear span, ja: 柱間隔と断面寸法の整合}
    guard: clear_span >= beam_depth / 2
    blame: bay_length
    note:
      en: Between the columns, the beam is shorter than half its depth. Check bay_length, with its unit.
      ja: 柱間のはりの長さがはりの高さの半分より小さい。bay_length とその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  load_is_above_the_beam:
    title: {en: The inertia force is not below the beam's axis, ja: 慣性力作用高さとはり軸線の整合}
    guard: load_height >= frame_height
    blame: load_height
    note:
      en: The inertia force lies below the beam's axis. Measure both from the columns' feet.
      ja: 慣性力の作用位置がはり軸線より低い。いずれも柱下端からの高さとすること。
    source: {ref: tool}
    evidence: policy

  moments_are_computed:
    title: {en: The flexural capacity is not supplied, ja: 曲げ耐力を直接入力していないこと}
    guard: not given(section.moment_capacity)
    blame: section.moment_capacity
    note:
      en: A frame's flexural capacities vary with its axial forces, so one value cannot stand for them. Give the bars, or enter the columns with the kind column.
      ja: ラーメンの曲げ耐力は軸力とともに変わるため、1つの値では表せない。配筋を入力するか、柱を高架橋柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  beam_bars_fit:
    title: {en: The beam's bars fit it, ja: はりの配筋と断面の整合}
    guard: beam_top_steel + beam_bottom_steel <= 0.1 * beam_width * beam_depth and beam_cover < beam_depth / 3
    blame: beam_bars_per_face
    note:
      en: The beam's main bars are more than 10% of its section, or lie a third of the way through it. Check them and the beam's size.
      ja: はりの主鉄筋比が 10% を超えるか、芯かぶりがはりの高さの 1/3 以上である。配筋と寸法を確認すること。
    source: {ref: tool}
    evidence: policy

  beam_hoops_fit:
    title: {en: The beam's stirrups fit it, ja: はりのスターラップと断面の整合}
    guard: beam_hoop_area <= 0.06 * beam_width * beam_hoop_spacing
    blame: beam_hoop_area
    note:
      en: The stirrups are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: スターラップの鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  bay_load_fits:
    title: {en: The load on the beam is part of the dead load, ja: はりの死荷重と柱の軸力の整合}
    guard: bay_load * (column_count - 1) <= column_count * dead_axial
    blame: bay_load
    note:
      en: The bays carry more than all the columns do. Give the load of one bay.
      ja: 各径間の死荷重の和が、柱の軸力の和を超えている。1径間あたりの値を入力すること。
    source: {ref: tool}
    evidence: policy

  bay_load_is_known:
    title: {en: The load on the beam is known, ja: はりに載る死荷重の把握}
    applies_when: in_plane
    requires: given(bay_load)
    needs: [bay_load]
    note:
      en: A deck that rests between the columns adds to the beam's shear, and may put a hinge in its span. Give bay_load, or 0 where the bearings stand over the columns.
      ja: 柱間に載る上部構造は、はりのせん断力を増やし、径間内に塑性ヒンジを生じさせることがある。bay_load を入力すること。支承が柱の直上にある場合は 0 とする。
    measure_assumes:
      en: Any measure is sized as if the beam carried only its own weight.
      ja: 補強量は、はりが自重のみを支持するものとして求めた。
    source: {ref: tool}
    evidence: policy

  force_is_known:
    title: {en: The Level 2 force on a railway's frame is known, ja: 鉄道のラーメンのレベル2地震時水平力の把握}
    applies_when: not is_highway
    requires: dynamics.has_forces
    needs: [lateral_force, force_level]
    note:
      en: The highway specification's earthquake is not a railway's. Give the Level 2 force on the frame, with force_level.
      ja: 道路橋示方書の地震動は鉄道構造物には適用しない。レベル2地震動による水平力と force_level を入力すること。
    measure_assumes:
      en: Any measure is sized so that flexure comes before shear.
      ja: 補強量は、曲げ破壊がせん断破壊に先行するように求めた。
    source: {ref: tool}
    evidence: policy

  force_is_of_the_whole:
    title: {en: Design forces are given for the whole frame, ja: 設計断面力の入力方法}
    applies_when: given(design_shear) or given(design_moment)
    requires: given(lateral_force)
    needs: [lateral_force]
    note:
      en: A frame is not checked against design_shear or design_moment. Give the force on the whole frame as lateral_force, or enter a column with its own forces with the kind column.
      ja: ラーメンは design_shear と design_moment では照査しない。ラーメン全体の水平力を lateral_force に入力するか、柱を高架橋柱（column）として断面力とともに入力すること。
    source: {ref: tool}
    evidence: policy

  force_is_plausible:
    title: {en: The design force can be of Level 2, ja: 設計水平力とレベル2地震動の整合}
    applies_when: demand.has_forces and not level2.applies
    requires: plausible.confirmed or demand.shear >= 0.28 * column_count * dead_axial
    doubts: [lateral_force]
    needs: [values_confirmed]
    note:
      en: The force is below 0.28 times the vertical load. Is it of Level 1, in tf, or of one column? If it is right, name its column in values_confirmed.
      ja: 水平力が鉛直荷重の 0.28 倍を下回る。レベル1の値、tf 単位、柱1本あたりの値ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  axial_is_plausible:
    title: {en: The axial force is plausible, ja: 軸力の妥当性}
    applies_when: given(axial_force)
    requires: >-
      plausible.confirmed or (column_count * axial_force >= level2.built_weight and not stated(column_count * axial_force <
      level2.built_weight / 2 + superstructure_weight / 8) and not stated(abs(column_count * axial_force / (dead_reaction +
      level2.built_weight) - 1) > 0.25))
    doubts: [axial_force]
    needs: [values_confirmed]
    note:
      en: The axial force does not fit the weights. It is the dead load on one column, in kN. If it is right, name its column in values_confirmed.
      ja: 軸力が重量と整合しない。柱1本あたりの死荷重を kN で入力する。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy
