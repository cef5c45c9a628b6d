# The order of the calculation in a report.
workings:
  foundation:
    side_by_side:
      intact: {title: {en: Intact, ja: 非液状化}, subscript: "0"}
      liquefied: {title: {en: Liquefied, ja: 液状化}, subscript: E}
    steps:
      - title: {en: Loads, ja: 基礎に作用する荷重}
        concludes: [footing.vertical_load, footing.inertia]
      - title: {en: Spring for the period, ja: 固有周期算定用のばね}
        concludes: [footing.stiffness]
      - title: {en: The pile's section, ja: 杭体の曲げ特性}
        concludes: [pushed.cracking_curvature, pushed.ultimate_moment, pushed.ultimate_curvature, pulled.cracking_curvature,
          pulled.ultimate_moment, pulled.ultimate_curvature]
      - title: {en: Axial limits, ja: 押込み力・引抜き力の上限値}
        concludes: [intact.push_limit, intact.pull_limit]
      - title: {en: Pushover to yield, ja: 基礎の降伏耐力}
        concludes: [footing.lever, intact.yield_force, intact.yield_displacement, intact.yield_rotation]
      - title: {en: Shear of the piles, ja: 杭体のせん断耐力}
        concludes: [pile.shear_capacity]
      - title: {en: Strength against the pier's force, ja: 橋脚からの水平力に対する照査}
        concludes: [pile.first_limit, footing.margin, footing.check]
      - title: {en: Stability at Level 1, ja: レベル1地震時の安定照査}
        concludes: [spread.overturning_check, spread.sliding_check, spread.bearing_check]
