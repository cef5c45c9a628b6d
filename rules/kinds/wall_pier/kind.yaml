kinds:
  wall_pier:
    title: {en: Portal pier with a shear wall, ja: 耐震壁を有する門型橋脚}
    aliases: [門型橋脚, 耐震壁付き橋脚]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    summary: [gao.strength_ratio]
    comparisons:
      - title: {en: Shear capacity, ja: せん断耐力}
        methods: [gao.shear_added, gao.shear_averaged]
        governing: section.shear_capacity
        note:
          en: The first governs, as Gao et al. propose. Their specimens all failed in flexure, so no test has reached either value.
          ja: 高ほかの提案に従い前者を用いる。実験はすべて曲げ破壊であり、いずれの値も実験では確認されていない。
      - title: {en: Flexural strength, ja: 曲げ耐力}
        methods: [aij.wall_flexure_block, aij.wall_flexure_simple, jra.flexural_strength]
        governing: section.shear_at_flexure
        note:
          en: The stress-block form governs, as it came closest to the tests of Gao et al. In a slender wall, plane sections limit it.
          ja: 高ほかの実験に最も近い値を与えた応力ブロックによる式を用いる。細長い壁では断面解析の値を上限とする。
    predictions: [gao.shear_added, gao.shear_averaged, aij.wall_flexure_block, aij.wall_flexure_simple, jra.flexural_strength]
    foundation: [section.moment_capacity, section.added_weight, foundation.capacity, foundation.ratio]
    derives:
      ground_type: {by: site.ground_type, when: given(logged_ground_type)}
      shear_span: {by: share.height, when: given(from_decks)}
      dead_reaction: {by: share.reaction, when: given(from_decks)}
      superstructure_weight: {by: share.weight, when: given(from_decks)}
      foundation_stiffness: {by: foundation.stiffness, when: foundation.has_spring}
      foundation_capacity: {by: foundation.capacity, when: foundation.has_estimate}
    works:
      as_built: {moment_as_built: foundation.moment}
      rise: foundation.rise
      burden: foundation.ratio
      limits: [foundation.is_spared, foundation.check]
      relief: superstructure_weight
      compared_by: [added_thickness, section.added_weight]
    example:
      wall_length: 7000
      web_thickness: 400
      column_depth: 1200
      column_width: 1200
      shear_span: 9000
      concrete_strength: 24
      column_steel_area: 24-D29
      column_steel_yield: SD295
      web_vertical_ratio: 0.004
      web_vertical_yield: SD295
      web_horizontal_ratio: 0.003
      web_horizontal_yield: SD295
      column_hoop_ratio: 0.001
      column_hoop_yield: SD295
      superstructure_weight: 3500
      ground_type: II
      seismic_zone: A2
      importance: B
    not_checked:
      - en: Only the plane of the wall, across the bridge, is checked. Assess the other direction as a pier.
        ja: 照査は壁の面内（橋軸直角方向）に限る。橋軸方向は橋脚として別に照査すること。
      - en: The Level 2 check is of strength alone. The bearings, the cap beam and openings are not checked, nor is a foundation without a row or a foundation_capacity.
        ja: レベル2地震動に対しては耐力のみを照査した。支承、横ばり、開口、および行も foundation_capacity もない基礎は照査していない。

inputs:
  column_hoop_ratio:
    title: {en: Ratio of the columns' hoops, ja: 柱の帯鉄筋比}
    symbol: P_cs
    note:
      en: A fraction, unless the header says %.
      ja: 見出しに % がなければ小数とする。
    range: [0, 5 %]

  column_hoop_yield:
    title: {en: Yield strength of the columns' hoops, ja: 柱の帯鉄筋の降伏強度}
    symbol: σ_cy
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: column_hoop_yield}
