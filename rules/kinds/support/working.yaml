# The order of the calculation in a report.
workings:
  support:
    steps:
      - title: {en: What it takes from the deck, ja: 上部構造からの分担}
        concludes: [line.reaction]
      - title: {en: Seat, ja: 桁かかり長}
        concludes: [seat.required_length, seat.least_check, seat.check]
      - title: {en: Bearings and shear keys, ja: 支承・水平力分担構造}
        concludes: [shear_key.force, shear_key.force_along, shear_key.force_across, bearing.check]
      - title: {en: Restrainers, ja: 落橋防止構造}
        concludes: [restrainer.force, restrainer.check]
      - title: {en: Lateral restraint, ja: 横変位拘束構造}
        concludes: [lateral_restraint.force, lateral_restraint.check]
      - title: {en: Performance, ja: 耐震性能}
        concludes: [performance.aim, performance.reached]
