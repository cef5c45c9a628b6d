# The order of the calculation in a report.
workings:
  column:
    steps:
      - title: {en: "Section, bars and axial force", ja: 断面・配筋・軸力}
        concludes: [pier.steel, column.shear_span, section.axial, column.axial_ratio]
      - title: {en: Flexure, ja: 曲げ耐力}
        concludes: [section.moment_capacity, section.shear_at_flexure, column.peak_shear]
      - title: {en: Shear, ja: せん断耐力}
        concludes: [section.shear_capacity, column.peak_capacity]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [column.margin, section.failure_mode]
      - title: {en: Checks, ja: 照査}
        concludes: [column.margin_check, column.axial_check, section.flexure_check, column.compressed_check, section.shear_check, section.decision]
