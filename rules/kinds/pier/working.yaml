# The order of the calculation in a report.
workings:
  pier:
    side_by_side:
      type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
      type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
    steps:
      - title: {en: Load from the decks, ja: 上部構造からの荷重}
        concludes: [share.reaction, share.weight, share.height]
      - title: {en: Materials, ja: 材料}
        concludes: [material.peak_stress, material.ultimate_strain, material.tensile_strength, material.steel_modulus, material.concrete_modulus]
      - title: {en: "Section, bars and weights", ja: 断面・配筋・重量}
        concludes: [pier.steel, level2.weight, section.axial]
      - title: {en: Confinement, ja: 横拘束効果}
        concludes: [confined.peak_stress, confined.peak_strain, confined.exponent, type_ii.ultimate_strain]
      - title: {en: Moment and curvature, ja: 曲げモーメント－曲率関係}
        concludes: [type_ii.cracking_moment, type_ii.cracking_curvature, type_ii.first_yield_moment, type_ii.first_yield_curvature, type_ii.ultimate_curvature, type_ii.ultimate_moment]
      - title: {en: Load and displacement, ja: 水平力－水平変位関係}
        concludes: [type_ii.yield_displacement, type_ii.ultimate_displacement, type_ii.flexural_strength]
      - title: {en: Shear, ja: せん断耐力}
        concludes: [jra.static_shear, type_ii.shear]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [section.shear_capacity, pier.mean_shear, section.shear_at_flexure, section.failure_mode]
      - title: {en: Ductility, ja: 保有水平耐力と許容塑性率}
        concludes: [type_ii.capacity, type_ii.allowable_ductility]
      - title: {en: Natural period, ja: 固有周期}
        concludes: [section.yield_stiffness, level2.period]
      - title: {en: Seismic coefficient, ja: 設計水平震度}
        concludes: [type_ii.elastic_coefficient, type_ii.coefficient]
      - title: {en: Checks at the base, ja: 基部の照査}
        concludes: [section.flexure_check, section.shear_check, type_ii.cracking_check, type_ii.residual_check, jacket.plate_check, foundation.check, type_ii.capacity_check]
      - title: {en: Cut-off, ja: 段落し部の照査}
        concludes: [cutoff.ratio, cutoff.check, cutoff.shear_check]
      - title: {en: Sheet over the cut-off, ja: 段落し部のシート補強}
        concludes: [sheet.plies_needed, sheet.bottom_needed, sheet.top_needed, sheet.bottom_check, sheet.top_check, sheet.wrap_check, sheet.above_check]
      - title: {en: Stiffness for the sharing, ja: 分担の計算に用いる剛性}
        concludes: [share.spring]
      - title: {en: What the supports take, ja: 支承部の照査に用いる応答}
        concludes: [pier.response_displacement, foundation.force]
    # After the rows of the customary 設計調書, as in Ishikawa Prefecture's manual, 巻末資料2.
    record:
      - shape
      - section.overall_depth
      - pier.overall_width
      - shell_thickness
      - eccentric_moment
      - shear_span
      - bar_diameter
      - pier.steel
      - jacket.anchored_steel
      - hoop_area
      - hoop_spacing
      - jra.steel_ratio
      - confined.core_length
      - confined.hoop_ratio
      - jacket.volume_ratio
      - type_ii.flexural_strength
      - type_ii.shear
      - jra.static_shear
      - section.failure_mode
      - type_ii.allowable_ductility
      - level2.period
      - type_ii.elastic_coefficient
      - type_ii.coefficient
      - type_ii.weight
      - type_ii.capacity_check
      - type_ii.response_ductility
      - type_ii.residual_check
      - cutoff.ratio
