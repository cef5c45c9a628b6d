# Ranges typical of road piers of a design era, for inputs that are blank. They are guesses by this tool, not survey data:
# a result that uses them is indicative, and its verdict stays needs_data.
# A pair of rules named typical_low.X and typical_high.X gives the range of the input X.
applies_to: [pier]
rules:
  era.known:
    title: {en: The era is known, ja: 設計年代の把握}
    formula: given(design_code) or given(year_built)
    source: {ref: tool}
    evidence: policy
  era.edition:
    title: {en: Year of the design edition, ja: 適用基準の発行年}
    table:
      of: design_code
      values: {before_1971: 1964, code_1971: 1971, code_1980: 1980, code_1990: 1990, code_1996: 1996, code_2002: 2002, code_2012: 2012, code_2017: 2017}
    source: {ref: mlit}
    evidence: secondary
  era.year:
    title: {en: Year of the design, ja: 設計年代}
    decision:
      - {name: edition, when: given(design_code), then: edition}
      - {name: year_built, otherwise: year_built - 3}
    source: {ref: tool}
    evidence: policy

  typical_low.concrete_strength:
    title: {en: "Concrete strength, lowest typical", ja: コンクリート強度の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 18 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 21 N/mm2}
      - {name: later, otherwise: 24 N/mm2}
    source: {ref: tool}
    evidence: policy
  typical_high.concrete_strength:
    title: {en: "Concrete strength, highest typical", ja: コンクリート強度の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 24 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 24 N/mm2}
      - {name: later, otherwise: 30 N/mm2}
    source: {ref: tool}
    evidence: policy

  typical_low.bar_yield:
    title: {en: "Yield strength of the main bars, lowest typical", ja: 主鉄筋の降伏強度の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 235 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 295 N/mm2}
      - {name: later, otherwise: 345 N/mm2}
    source: {ref: tool}
    evidence: policy
  typical_high.bar_yield:
    title: {en: "Yield strength of the main bars, highest typical", ja: 主鉄筋の降伏強度の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 295 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 345 N/mm2}
      - {name: later, otherwise: 345 N/mm2}
    source: {ref: tool}
    evidence: policy

  typical_low.hoop_yield:
    title: {en: "Yield strength of the hoops, lowest typical", ja: 帯鉄筋の降伏強度の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 235 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 295 N/mm2}
      - {name: later, otherwise: 345 N/mm2}
    source: {ref: tool}
    evidence: policy
  typical_high.hoop_yield:
    title: {en: "Yield strength of the hoops, highest typical", ja: 帯鉄筋の降伏強度の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 295 N/mm2}
      - {name: before_1996, when: era.year < 1996, then: 345 N/mm2}
      - {name: later, otherwise: 345 N/mm2}
    source: {ref: tool}
    evidence: policy

  typical_low.bar_diameter:
    title: {en: "Diameter of the main bars, lowest typical", ja: 主鉄筋径の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 22.2 mm}
      - {name: before_1996, when: era.year < 1996, then: 25.4 mm}
      - {name: later, otherwise: 28.6 mm}
    source: {ref: tool}
    evidence: policy
  typical_high.bar_diameter:
    title: {en: "Diameter of the main bars, highest typical", ja: 主鉄筋径の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 31.8 mm}
      - {name: before_1996, when: era.year < 1996, then: 34.9 mm}
      - {name: later, otherwise: 41.3 mm}
    source: {ref: tool}
    evidence: policy

  typical_low.bar_cover:
    title: {en: "Cover, lowest typical", ja: 芯かぶりの年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 80 mm}
      - {name: before_1996, when: era.year < 1996, then: 100 mm}
      - {name: later, otherwise: 120 mm}
    source: {ref: tool}
    evidence: policy
  typical_high.bar_cover:
    title: {en: "Cover, highest typical", ja: 芯かぶりの年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 120 mm}
      - {name: before_1996, when: era.year < 1996, then: 150 mm}
      - {name: later, otherwise: 150 mm}
    source: {ref: tool}
    evidence: policy

  typical_low.hoop_area:
    title: {en: "Area of one set of hoops, lowest typical", ja: 帯鉄筋1組の断面積の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 253 mm2}
      - {name: before_1996, when: era.year < 1996, then: 397 mm2}
      - {name: later, otherwise: 1146 mm2}
    source: {ref: tool}
    evidence: policy
  typical_high.hoop_area:
    title: {en: "Area of one set of hoops, highest typical", ja: 帯鉄筋1組の断面積の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 398 mm2}
      - {name: before_1996, when: era.year < 1996, then: 1146 mm2}
      - {name: later, otherwise: 3040 mm2}
    source: {ref: tool}
    evidence: policy

  typical_low.hoop_spacing:
    title: {en: "Hoop spacing, lowest typical", ja: 帯鉄筋の間隔の年代別の下限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 250 mm}
      - {name: before_1996, when: era.year < 1996, then: 150 mm}
      - {name: later, otherwise: 125 mm}
    source: {ref: tool}
    evidence: policy
  typical_high.hoop_spacing:
    title: {en: "Hoop spacing, highest typical", ja: 帯鉄筋の間隔の年代別の上限}
    applies_when: era.known
    decision:
      - {name: before_1980, when: era.year < 1980, then: 300 mm}
      - {name: before_1996, when: era.year < 1996, then: 300 mm}
      - {name: later, otherwise: 150 mm}
    source: {ref: tool}
    evidence: policy

  typical_low.bars_per_face:
    title: {en: "Bars on each face, lowest typical", ja: 主鉄筋の本数（各面）の年代別の下限}
    applies_when: era.known and shape == "rectangle"
    formula: max(floor(width / 200 mm), 2)
    source: {ref: tool}
    evidence: policy
  typical_high.bars_per_face:
    title: {en: "Bars on each face, highest typical", ja: 主鉄筋の本数（各面）の年代別の上限}
    applies_when: era.known and shape == "rectangle"
    formula: max(floor(width / 100 mm), 2)
    source: {ref: tool}
    evidence: policy

  typical_low.side_bars:
    title: {en: "Side bars, lowest typical", ja: 側方鉄筋の本数の年代別の下限}
    applies_when: era.known and shape == "rectangle"
    formula: floor(depth / 400 mm)
    source: {ref: tool}
    evidence: policy
  typical_high.side_bars:
    title: {en: "Side bars, highest typical", ja: 側方鉄筋の本数の年代別の上限}
    applies_when: era.known and shape == "rectangle"
    formula: floor(depth / 150 mm)
    source: {ref: tool}
    evidence: policy

  typical_low.bar_count:
    title: {en: "Bars of a circle, lowest typical", ja: 主鉄筋の本数（円形）の年代別の下限}
    applies_when: era.known and shape == "circle"
    formula: max(floor(pi * depth / 200 mm), 4)
    source: {ref: tool}
    evidence: policy
  typical_high.bar_count:
    title: {en: "Bars of a circle, highest typical", ja: 主鉄筋の本数（円形）の年代別の上限}
    applies_when: era.known and shape == "circle"
    formula: max(floor(pi * depth / 110 mm), 4)
    source: {ref: tool}
    evidence: policy
