kinds:
  wall_section:
    title: {en: Tunnel or U-wall section, ja: トンネル・U型擁壁の壁断面}
    aliases: [壁断面, 側壁, 擁壁]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    remedy: [post_installed.factor, post_installed.required_area, post_installed.required_density, post_installed.area_without_span]
    summary: [section.mode_ratio, section.shear_span_ratio]
    comparisons:
      - title: {en: Shear capacity, ja: せん断耐力}
        methods: [section.truss_shear, niwa.deep_beam_shear, okamura.shear, niwa.slender_beam_shear]
        governing: section.shear_capacity
    predictions: [section.truss_shear, niwa.deep_beam_shear, okamura.shear, niwa.slender_beam_shear]
    foundation: [section.moment_capacity, wall_works.added_load]
    works:
      as_built: {moment_as_built: foundation.moment}
      rise: foundation.rise
      limits: [foundation.is_spared]
      compared_by: [added_thickness, wall_works.added_load]
    example:
      width: 1000
      depth: 900
      effective_depth: 800
      concrete_strength: 21
      tension_steel_area: D29@150
      bar_yield: SD295
      hoop_area: 0
      axial_force: 150
      design_moment: 350
      design_shear: 520
    not_checked:
      - en: The design forces are taken as given. Ground stability, liquefaction and uplift are not checked.
        ja: 設計断面力は入力値をそのまま用いた。地盤の安定、液状化、浮き上がりは照査していない。
      - en: Anchorage, laps, joints and deterioration of the bars and concrete are not checked.
        ja: 鉄筋の定着・継手、部材接合部、材料の劣化は照査していない。

inputs:
  effective_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    note: {en: From the compressed face to the centre of the tension bars., ja: 圧縮縁から引張鉄筋の図心までの距離。}
    unit: mm
    range: [50 mm, 20000 mm]

  tension_steel_area:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    note: {en: Over the whole width., ja: 部材幅あたりの合計。}
    unit: mm2
    range: [20 mm2, 5000000 mm2]
    notation: {total_area: tension_steel_area, across: width}
    aliases: [引張鉄筋量]

  bearing_length:
    title: {en: Bearing length, ja: 支圧板の長さ}
    symbol: r
    note:
      en: Along the span. Give it only for a directly supported deep member, as it lets arch action count.
      ja: スパン方向の長さ。アーチ作用を見込むことになるため、直接支持されたディープビームに限り入力する。
    unit: mm
    range: [10 mm, 5000 mm]
