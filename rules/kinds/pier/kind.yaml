kinds:
  pier:
    title: {en: Pier, ja: 橋脚}
    aliases: [単柱橋脚, 柱]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    comparisons:
      - title: {en: Shear capacity, ja: せん断耐力}
        methods: [pier.jsce_shear, jra.static_shear, type_i.shear, type_ii.shear]
        governing: section.shear_capacity
      - title: {en: Flexural strength, ja: 曲げ耐力に達するときのせん断力}
        methods: [section.shear_at_flexure, jra.flexural_strength]
        note:
          en: Design forces are checked against the first. The Level 2 check uses the second, with confined concrete and no cover.
          ja: 設計断面力は前者で照査する。レベル2地震動に対する照査には、横拘束効果を考慮しかぶりを無視した後者を用いる。
      - title: {en: Ductility, ja: じん性率}
        methods: [ductility.jra, ductility.jsce, ductility.railway, ductility.kosa, ductility.kosa_bar, ductility.kosa_size, ductility.ceiling]
        governing: type_ii.ductility
    predictions: [section.shear_at_flexure, jra.flexural_strength, pier.jsce_shear, jra.static_shear]
    observed: {observed_displacement: pier.allowable_displacement, observed_wrap_shear: wrap.shear}
    curve: [[pier.elastic_limit, type_ii.capacity], [pier.allowable_displacement, type_ii.capacity]]
    curve_demand: [type_ii.force]
    foundation: [section.moment_capacity, type_ii.ultimate_moment, section.added_weight, foundation.capacity, foundation.ratio]
    remedy: [sheet.plies_needed, sheet.bottom_needed, sheet.top_needed]
    derives:
      ground_type: {by: site.ground_type, when: given(logged_ground_type)}
      cap_weight: {by: share.cap_weight, when: given(cap_length) or given(cap_width)}
      shear_span: {by: share.height, when: given(from_decks)}
      dead_reaction: {by: share.reaction, when: given(from_decks)}
      superstructure_weight: {by: share.weight, when: given(from_decks)}
      foundation_stiffness: {by: foundation.stiffness, when: foundation.has_spring}
      foundation_capacity: {by: foundation.capacity, when: foundation.has_estimate}
    works:
      as_built: {moment_as_built: foundation.moment}
      rise: foundation.rise
      burden: foundation.ratio
      limits: [river.allows, foundation.is_spared, foundation.check]
      relief: superstructure_weight
      unusual: jacket.is_unusual
      compared_by: [pier_works.added_thickness, section.added_weight, river.obstruction]
    split:
      by: direction
      at: both
      members:
        along:
          - when: pier.reaction_is_the_weight_across
            take: {dead_reaction: superstructure_weight_across}
        across:
          - when: pier.has_two_sides
            take: {width: depth, depth: width, bars_per_face: side_bars + 2, side_bars: bars_per_face - 2}
          - {when: pier.sides_have_own_bars, take: {bar_diameter: side_bar_diameter, side_bar_diameter: bar_diameter}}
          - {when: pier.sides_have_own_spacing, take: {bar_spacing: side_bar_spacing, side_bar_spacing: bar_spacing}}
          - {when: pier.sides_have_own_layers, take: {bar_layers: side_bar_layers, side_bar_layers: bar_layers}}
          # The value along the bridge could be on the unsafe side, so a blank stays blank.
          - take:
              shear_span: shear_span_across
              superstructure_weight: superstructure_weight_across
              foundation_stiffness: foundation_stiffness_across
              foundation_capacity: foundation_capacity_across
              natural_period: natural_period_across
              design_moment: design_moment_across
              design_shear: design_shear_across
          - when: pier.hoops_differ_by_direction
            take: {hoop_area: hoop_area_across, hoop_legs: hoop_legs_across}
          - {when: pier.upper_hoops_differ_by_direction, take: {upper_hoop_area: upper_hoop_area_across}}
          - {when: pier.eccentricity_lies_across, take: {eccentric_moment: eccentric_moment_across}}
          - {when: given(eccentric_moment_across), take: {eccentric_moment: eccentric_moment_across}}
          - {when: given(axial_force_across), take: {axial_force: axial_force_across}}
    example:
      direction: both
      shape: rectangle
      width: 2500
      depth: 2000
      shear_span: 9000
      shear_span_across: 10200
      column_height: 7000
      concrete_strength: 21
      bar_diameter: D32
      bar_spacing: 125
      bar_layers: 1
      bar_yield: SD295
      bar_cover: 120
      cutoff_height: 4500
      cutoff_bar_layers: 0.5
      hoop_area: 2-D16
      hoop_spacing: 300
      hoop_yield: SD295
      superstructure_weight: 3500
      superstructure_weight_across: 3000
      dead_reaction: 3000
      cap_weight: 600
      ground_type: II
      seismic_zone: A2
      importance: B
      year_built: 1972
    example_in_bridge:
      direction: both
      pier_height: 9000
      column_height: 7000
      shape: rectangle
      width: 2500
      depth: 2000
      cap_length: 7000
      cap_width: 2000
      concrete_strength: 21
      bar_diameter: D32
      bar_spacing: 125
      bar_layers: 1
      bar_yield: SD295
      bar_cover: 120
      cutoff_height: 4500
      cutoff_bar_layers: 0.5
      hoop_area: 2-D16
      hoop_spacing: 300
      hoop_yield: SD295
      year_built: 1972
    not_checked:
      - en: The foundation is checked only by a row of its own, or against a given foundation_capacity. The cap beam and the bearings themselves are not checked.
        ja: 基礎は、基礎の行または foundation_capacity の入力がある場合に限り照査する。横ばりと支承本体は照査していない。
      - en: Only the directions that are listed are checked. Laps and deterioration are not.
        ja: 照査は入力された方向に限る。鉄筋の継手と材料の劣化は照査していない。

inputs:
  shape:
    title: {en: Shape of the section, ja: 断面形状}
    type: choice
    choices: [rectangle, circle]
    optional_choices: [oval, tapered, frame]
    aliases: [形状]

  shell_thickness:
    title: {en: Wall thickness of a hollow section, ja: 中空断面の壁厚}
    symbol: t_w
    note:
      en: Leave it blank for a solid section.
      ja: 充実断面では空欄とする。
    unit: mm
    range: [150 mm, 5000 mm]
    aliases: [中空部の壁厚, 中空壁厚]
    at_best: blank

  column_height:
    title: {en: Height of the column, ja: 柱の高さ}
    symbol: h_col
    note:
      en: From the base to the underside of the cap beam.
      ja: 橋脚基部から横ばり下端までの高さ。
    unit: mm
    range: [500 mm, 100000 mm]
    aliases: [柱高, 柱高さ, 柱内法高さ]

  cap_weight:
    title: {en: Weight of the cap beam, ja: 横ばりの重量}
    symbol: W_cap
    note:
      en: Read where the pier's whole weight is blank.
      ja: 橋脚全体の重量が空欄の場合に用いる。
    unit: kN
    range: [0, 100000 kN]
    aliases: [梁重量, はり重量]

  eccentric_moment:
    title: {en: Dead moment at the base, ja: 死荷重による偏心モーメント}
    symbol: M_e
    note:
      en: Counts by magnitude. The earthquake is taken both towards the overhang and away from it.
      ja: 絶対値で照査する。地震力は偏心側とその反対側の両方を考える。
    unit: kN*m
    range: [-10000000 kN*m, 10000000 kN*m]
    aliases: [偏心モーメント]
    at_best: blank
