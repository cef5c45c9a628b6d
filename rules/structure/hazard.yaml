# The values of J-SHIS grids, which --hazard joins by position, and a coarse estimate of damage from them.
pack: hazard
applies_to: [ledger]

sources:
  jshis:
    short: {en: NIED hazard maps, ja: 地震ハザードステーション}
    cite:
      en: "NIED: J-SHIS, the national seismic hazard maps and their landform classes, as other programs read them"
      ja: 防災科学技術研究所「地震ハザードステーション」の確率論的地震動予測地図および微地形区分（他のプログラムの実装による）
  tokyo_damage:
    short: {en: Tokyo damage estimate, ja: 東京の被害想定}
    cite:
      en: "Tokyo Metropolitan Government: 首都直下地震等による東京の被害想定, rates of damage to road piers in Kobe, as quoted on the web"
      ja: 東京都「首都直下地震等による東京の被害想定」における兵庫県南部地震の道路橋脚の被害率（ウェブ上の引用による）

inputs:
  chance_6_lower:
    title: {en: 30-year chance of intensity 6-lower or more, ja: 震度6弱以上の30年確率}
    range: [0, 1]
    grid_column: T30_I55_PS

  chance_6_upper:
    title: {en: 30-year chance of intensity 6-upper or more, ja: 震度6強以上の30年確率}
    range: [0, 1]
    grid_column: T30_I60_PS

  landform:
    title: {en: Landform class, ja: 微地形区分}
    type: count
    range: [0, 24]
    grid_column: JCODE

rules:
  prone_landform:
    title: {en: A landform prone to liquefaction, ja: 液状化しやすい微地形}
    note:
      en: A former channel, lowland between dunes, or fill.
      ja: 旧河道、砂丘間低地、埋立地。
    formula: given(landform) and (landform == 14 or landform == 18 or landform == 20)
    source: {ref: jshis}
    evidence: secondary

  less_prone_landform:
    title: {en: A landform somewhat prone to liquefaction, ja: 液状化の可能性がある微地形}
    note:
      en: A natural levee, a delta, or drained land.
      ja: 自然堤防、三角州、干拓地。
    formula: given(landform) and (landform == 12 or landform == 15 or landform == 19)
    source: {ref: jshis}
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
    source: {ref: tokyo_damage}
    evidence: secondary

  damage_chance:
    title: {en: Coarse 30-year chance of major damage to the piers, ja: 橋脚の大被害の30年確率（概算）}
    symbol: P_d
    applies_when: given(chance_6_upper) and screening.has_piers and screening.era_known and not screening.piers_dealt_with
    formula: chance_6_upper * major_damage_rate
    source: {ref: tokyo_damage}
    evidence: secondary
