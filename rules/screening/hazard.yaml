# The values of J-SHIS grids, which --hazard joins by position, and a coarse estimate of damage from them.
pack: hazard
applies_to: [ledger]
rules:
  prone_landform:
    title: {en: A landform prone to liquefaction, ja: 液状化しやすい微地形}
    note:
      en: A former channel, lowland between dunes, or fill.
      ja: 旧河道、砂丘間低地、埋立地。
    formula: stated(landform == 14 or landform == 18 or landform == 20)
    source: {ref: jshis, at: {en: landform classes, ja: 微地形区分}}
    evidence: secondary

  less_prone_landform:
    title: {en: A landform somewhat prone to liquefaction, ja: 液状化の可能性がある微地形}
    note:
      en: A natural levee, a delta, or drained land.
      ja: 自然堤防、三角州、干拓地。
    formula: stated(landform == 12 or landform == 15 or landform == 19)
    source: {ref: jshis, at: {en: landform classes, ja: 微地形区分}}
    evidence: secondary

  major_damage_rate:
    title: {en: Rate of major damage at intensity 6-upper, ja: 震度6強以上での大被害率}
    symbol: r_d
    note:
      en: One step, observed in one earthquake. The 0 is no guarantee.
      ja: 一つの地震の実績による二段階の値であり、0 は無被害を保証しない。
    decision:
      - {name: before_1980, when: screening.old, then: 0.082}
      - {name: later, otherwise: 0}
    source: {ref: tokyo_damage, at: {en: damage to bridges, ja: 橋梁の被害}}
    evidence: secondary

  damage_chance:
    title: {en: Coarse 30-year chance of major damage to the piers, ja: 橋脚の大被害の30年確率（概算）}
    symbol: P_d
    applies_when: >-
      given(chance_6_upper) and screening.has_piers and screening.era_known and not screening.piers_dealt_with and
      not screening.railway
    formula: chance_6_upper * major_damage_rate
    source: {ref: tokyo_damage, at: {en: damage to bridges, ja: 橋梁の被害}}
    evidence: secondary

tests:
  # 0.20 × 0.082
  - name: Old piers, where intensity 6 upper has a chance of 20%
    given: {kind: ledger, year_built: 1965, spans: 3, bridge_length: 60 m, emergency_route: true, chance_6_upper: 20 %}
    expect: {hazard.damage_chance: 1.64 %}
