# The order of the calculation in a report.
workings:
  wall_pier:
    side_by_side:
      type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
      type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
    steps:
      - title: {en: Load from the decks, ja: 上部構造からの荷重}
        concludes: [share.reaction, share.weight, share.height]
      - title: {en: Section and weights, ja: 断面・重量}
        concludes: [wall.area, level2.weight, section.axial]
      - title: {en: Flexure, ja: 曲げ耐力}
        concludes: [section.moment_capacity, section.shear_at_flexure]
      - title: {en: Shear, ja: せん断耐力}
        concludes: [section.shear_capacity]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [gao.strength_ratio, section.failure_mode, type_ii.capacity]
      - title: {en: Natural period, ja: 固有周期}
        concludes: [section.yield_stiffness, level2.period]
      - title: {en: Seismic coefficient, ja: 設計水平震度}
        concludes: [type_ii.elastic_coefficient, type_ii.coefficient]
      - title: {en: Checks, ja: 照査}
        concludes: [section.flexure_check, section.shear_check, foundation.check, type_ii.capacity_check]
      - title: {en: Stiffness for the sharing, ja: 分担の計算に用いる剛性}
        concludes: [share.spring]
    # After the rows of the customary 設計調書, as in Ishikawa Prefecture's manual, 巻末資料2.
    record:
      - wall_length
      - wall.thickness
      - shear_span
      - gao.tension_percentage
      - section.shear_at_flexure
      - section.shear_capacity
      - section.failure_mode
      - type_ii.allowable_ductility
      - level2.period
      - type_ii.elastic_coefficient
      - type_ii.coefficient
      - type_ii.weight
      - type_ii.capacity_check
