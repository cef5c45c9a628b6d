# The size of a frame, by which the weight of its deck is doubted.
pack: plausible
applies_to: [frame]
rules:
  plan_area:
    title: {en: Area of the columns as built, ja: 既設の柱の断面積の和}
    symbol: A_0
    formula: column_count * pier.built_area
    source: {ref: mechanics}
    evidence: reconstructed
