# The order of the calculation in a report.
workings:
  shear_wall:
    steps:
      - title: {en: Flexure, ja: 曲げ耐力}
        concludes: [section.moment_capacity, section.shear_at_flexure]
      - title: {en: Shear, ja: せん断耐力}
        concludes: [hirosawa.shear, truss_arch.strength, section.shear_capacity]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [section.failure_mode]
      - title: {en: Checks, ja: 照査}
        concludes: [section.flexure_check, section.shear_check]
