# Liquefaction in the form of 2017, which gives silty and very loose soils more strength.
pack: liquefaction
rules:
  fines_factor:
    symbol: c_FC
    decision:
      - {name: clean, when: soil.fines < 10 %, then: 1}
      - {name: silty, when: soil.fines < 40 %, then: (soil.fines + 20 %) / 30 %}
      - {name: fine, otherwise: (soil.fines - 16 %) / 12 %}
    source: &edition {ref: jra, at: {en: "2017, Part V, liquefaction", ja: "2017年版 V編 液状化の判定"}}
    evidence: secondary

  # Na = cFC·(N1 + 2.47) − 2.47
  fines_term:
    formula: 2.47 * (fines_factor - 1)
    source: *edition
    evidence: secondary

  loose_strength:
    formula: 0.0882 * sqrt((0.85 * adjusted_n + 2.1) / 1.7)
    source: *edition
    evidence: secondary
