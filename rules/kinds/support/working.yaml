# The order of the calculation in a report.
workings:
  support:
    steps:
      - title: {en: Dead reaction, ja: 死荷重反力}
        concludes: [line.reaction]
      - title: {en: Weight taken along the bridge, ja: 橋軸方向の分担重量}
        concludes: [line.spring_along, line.weight_along]
      - title: {en: Weight taken across the bridge, ja: 橋軸直角方向の分担重量}
        concludes: [line.spring_across, line.weight_across]
      - title: {en: Movement at the seat, ja: 桁端の相対変位}
        concludes: [line.movement]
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
