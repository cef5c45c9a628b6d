# Ranges typical of road piers of a design era, for inputs that are blank. They are guesses by this tool, not survey data:
# a result that uses them is indicative, and its verdict stays needs_data.
# A pair of rules named typical_low.X and typical_high.X gives the range of the input X.
packs:
  typical_low: {title: {en: lowest typical, ja: 年代別の下限}, subscript: low}
  typical_high: {title: {en: highest typical, ja: 年代別の上限}, subscript: high}
applies_to: [pier]
terms:
  before_1980: {en: Before 1980, ja: 1980年より前}
  before_1996: {en: 1980 to 1995, ja: 1980～1995年}
  since_1996: {en: 1996 or later, ja: 1996年以降}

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
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  era.year:
    title: {en: Year of the design, ja: 設計年代}
    decision:
      - {name: edition, when: given(design_code), then: edition}
      - name: no_earliest_year
        when: given(earliest_year_open) or (given(year_built_latest) and year_built > year_built_latest)
        then: min(year_built_latest - 3, 1964)
      - {name: year_built, otherwise: year_built - 3}
    source: {ref: tool}
    evidence: policy

  era.band:
    title: {en: Era of the design, ja: 設計年代の区分}
    decision:
      - {name: before_1980, when: year < 1980, then: '"before_1980"'}
      - {name: before_1996, when: year < 1996, then: '"before_1996"'}
      - {name: later, otherwise: '"since_1996"'}
    source: {ref: tool}
    evidence: policy

  typical_low.by_era:
    applies_when: era.known
    table:
      of: era.band
      columns: &typical
        concrete_strength: {title: {en: Concrete strength, ja: コンクリート強度}}
        bar_yield: {title: {en: Yield strength of the main bars, ja: 主鉄筋の降伏強度}}
        hoop_yield: {title: {en: Yield strength of the hoops, ja: 帯鉄筋の降伏強度}}
        bar_diameter: {title: {en: Diameter of the main bars, ja: 主鉄筋径}}
        bar_cover: {title: {en: Cover, ja: 芯かぶり}}
        hoop_area: {title: {en: Area of one set of hoops, ja: 帯鉄筋1組の断面積}}
        hoop_spacing: {title: {en: Hoop spacing, ja: 帯鉄筋の間隔}}
      rows:
        before_1980: [18 N/mm2, 235 N/mm2, 235 N/mm2, 22.2 mm,  80 mm,  253 mm2, 250 mm]
        before_1996: [21 N/mm2, 295 N/mm2, 295 N/mm2, 25.4 mm, 100 mm,  397 mm2, 150 mm]
        since_1996:  [24 N/mm2, 345 N/mm2, 345 N/mm2, 28.6 mm, 120 mm, 1146 mm2, 125 mm]
    source: {ref: tool}
    evidence: policy

  typical_high.by_era:
    applies_when: era.known
    table:
      of: era.band
      columns: *typical
      rows:
        before_1980: [24 N/mm2, 295 N/mm2, 295 N/mm2, 31.8 mm, 120 mm,  398 mm2, 300 mm]
        before_1996: [24 N/mm2, 345 N/mm2, 345 N/mm2, 34.9 mm, 150 mm, 1146 mm2, 300 mm]
        since_1996:  [30 N/mm2, 345 N/mm2, 345 N/mm2, 41.3 mm, 150 mm, 3040 mm2, 150 mm]
    source: {ref: tool}
    evidence: policy

  typical_low.bars_per_face:
    title: {en: Bars on each face, ja: 主鉄筋の本数（各面）}
    applies_when: era.known and shape == "rectangle" and not given(bar_spacing)
    formula: max(floor(width / 200 mm), 2)
    source: {ref: tool}
    evidence: policy

  typical_high.bars_per_face:
    title: {en: Bars on each face, ja: 主鉄筋の本数（各面）}
    applies_when: era.known and shape == "rectangle" and not given(bar_spacing)
    formula: max(floor(width / 100 mm), 2)
    source: {ref: tool}
    evidence: policy

  typical_low.side_bars:
    title: {en: Side bars, ja: 側方鉄筋の本数}
    applies_when: era.known and shape == "rectangle" and not given(bar_spacing)
    formula: floor(depth / 400 mm)
    source: {ref: tool}
    evidence: policy

  typical_high.side_bars:
    title: {en: Side bars, ja: 側方鉄筋の本数}
    applies_when: era.known and shape == "rectangle" and not given(bar_spacing)
    formula: floor(depth / 150 mm)
    source: {ref: tool}
    evidence: policy

  typical_low.bar_count:
    title: {en: Bars of a circle, ja: 主鉄筋の本数（円形）}
    applies_when: era.known and shape == "circle" and not given(bar_spacing)
    formula: max(floor(pi * depth / 200 mm), 4)
    source: {ref: tool}
    evidence: policy

  typical_high.bar_count:
    title: {en: Bars of a circle, ja: 主鉄筋の本数（円形）}
    applies_when: era.known and shape == "circle" and not given(bar_spacing)
    formula: max(floor(pi * depth / 110 mm), 4)
    source: {ref: tool}
    evidence: policy
