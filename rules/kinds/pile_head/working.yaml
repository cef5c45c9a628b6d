# The order of the calculation in a report.
workings:
  pile_head:
    steps:
      - title: {en: Flexure, ja: 曲げ耐力}
        concludes: [section.moment_capacity]
      - title: {en: Bearing force, ja: 支圧力}
        concludes: [pile_head.bearing_force]
      - title: {en: Failure mode, ja: 破壊形態}
        concludes: [pile_head.failure_mode]
      - title: {en: Checks, ja: 照査}
        concludes: [section.flexure_check, pile_head.lifted_check, pile_head.compressed_check, pile_head.hoops_present, pile_head.spacing_check, pile_head.embedment_check, pile_head.hoop_check]
      - title: {en: Hoops needed, ja: 必要補強量}
        concludes: [pile_head.required_hoop_area]
