# The order of the calculation in a report.
workings:
  frame:
    side_by_side:
      type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
      type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
    steps:
      - title: {en: Load from the decks, ja: 上部構造からの荷重}
        concludes: [share.reaction, share.weight, share.height]
      - title: {en: "Sections, bars and weights", ja: 断面・配筋・重量}
        concludes: [pier.steel, level2.weight, frame.dead_axial]
      - title: {en: Mechanism and strength, ja: 崩壊機構と水平耐力}
        concludes: [frame.flexural_strength, frame.leeward_shear, section.axial, frame.least_axial, frame.mechanism]
      - title: {en: Shear in the columns, ja: 柱のせん断}
        concludes: [pier.peak_shear, section.shear_capacity, column.margin]
      - title: {en: Shear in the beam, ja: はりのせん断}
        concludes: [frame.beam_shear, frame.beam_capacity]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [section.failure_mode]
      - title: {en: Ductility, ja: 保有水平耐力と許容塑性率}
        concludes: [type_ii.capacity, type_ii.allowable_ductility]
      - title: {en: Seismic coefficient, ja: 固有周期と設計水平震度}
        concludes: [level2.period, type_ii.coefficient]
      - title: {en: Checks, ja: 照査}
        concludes: [column.margin_check, column.axial_check, frame.beam_check, frame.hinged_beam_check, frame.force_check,
          type_ii.cracking_check, type_ii.residual_check, jacket.plate_check, foundation.check, type_ii.capacity_check]
      - title: {en: Stiffness for the sharing, ja: 分担の計算に用いる剛性}
        concludes: [share.spring]
      - title: {en: What the supports take, ja: 支承部の照査に用いる応答}
        concludes: [pier.response_displacement, foundation.force]
    record:
      - column_count
      - section.overall_depth
      - pier.overall_width
      - share.height
      - pier.steel
      - hoop_area
      - hoop_spacing
      - frame.mechanism
      - frame.flexural_strength
      - section.axial
      - frame.least_axial
      - pier.peak_shear
      - type_ii.flexural_strength
      - column.margin
      - section.failure_mode
      - type_ii.allowable_ductility
      - level2.period
      - type_ii.coefficient
      - type_ii.weight
      - type_ii.capacity_check
      - type_ii.residual_check
