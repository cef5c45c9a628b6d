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
    demand: [section.axial, demand.moment, demand.shear, level2.weight, level2.period, type_i.standard_coefficient, type_i.coefficient, type_i.force, type_ii.standard_coefficient, type_ii.coefficient, type_ii.force]
    curve: [[pier.elastic_limit, type_ii.capacity], [pier.allowable_displacement, type_ii.capacity]]
    curve_demand: [type_ii.force]
    before_and_after: [type_ii.capacity, type_ii.shear, type_ii.allowable_ductility, level2.period, type_ii.coefficient, type_ii.residual_displacement]
    foundation: [section.moment_capacity, type_ii.ultimate_moment, section.added_weight]
    example:
      shape: rectangle
      width: 2500
      depth: 2000
      shear_span: 9000
      concrete_strength: 21
      bar_diameter: D32
      bar_yield: SD295
      bar_cover: 120
      bars_per_face: 19
      side_bars: 10
      hoop_area: 2-D16
      hoop_spacing: 300
      hoop_yield: SD295
      superstructure_weight: 3500
      ground_type: II
      seismic_zone: A2
      importance: B
    not_checked:
      - en: The foundation, the bearings, the cap beam and unseating are not checked, nor is liquefaction.
        ja: 基礎、支承、横ばり、落橋防止、および液状化は照査していない。
      - en: Each row is one direction. Laps, the anchorage of hoops and deterioration are not checked.
        ja: 照査は入力された方向に限る。鉄筋の継手、帯鉄筋の定着、材料の劣化は照査していない。

inputs:
  shape:
    title: {en: Shape of the section, ja: 断面形状}
    type: choice
    choices: [rectangle, circle]
    aliases: [形状]

  bars_per_face:
    title: {en: Main bars on each face across the load, ja: 主鉄筋の本数（引張・圧縮の各面）}
    symbol: n_f
    note: {en: Corners included., ja: 隅角部の鉄筋を含む。}
    type: count
    range: [2, 1000]
    notation: {diameter: bar_diameter, count: bars_per_face}

  side_bars:
    title: {en: Main bars on each side between the corners, ja: 側方鉄筋の本数（片側）}
    symbol: n_s
    type: count
    range: [0, 1000]
    notation: {diameter: bar_diameter, count: side_bars}

  hoop_legs:
    title: {en: Legs in one set of hoops, ja: 帯鉄筋1組の脚数}
    symbol: n_w
    note: {en: A diagonal tie may count as a fraction., ja: 斜めの帯鉄筋は端数で数えてよい。}
    range: [2, 100]
    default:
      value: 2
      why:
        en: The number of hoop legs was not given, so a single hoop without cross-ties is assumed.
        ja: 帯鉄筋の脚数の入力がないため、中間帯鉄筋のない外周帯鉄筋のみと仮定した。
      source: {ref: tool}
      evidence: policy
