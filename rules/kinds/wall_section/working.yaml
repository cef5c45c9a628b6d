# The order of the calculation in a report.
workings:
  wall_section:
    steps:
      - title: {en: Flexure, ja: 曲げ耐力}
        concludes: [section.moment_capacity]
      - title: {en: Shear, ja: せん断耐力}
        concludes: [section.shear_capacity]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [section.mode_ratio, section.failure_mode]
      - title: {en: Checks, ja: 照査}
        concludes: [section.flexure_check, section.shear_check, section.one_face_in_tension, section.decision]
      - title: {en: Bars needed, ja: 必要補強量}
        concludes: [post_installed.required_area, post_installed.area_without_span, post_installed.required_density]
