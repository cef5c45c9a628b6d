# What can be built at a pile head, and how much of it there is.
pack: pile_works
applies_to: [pile_head]
rules:
  length_is_practical:
    title: {en: The embedment is not far beyond those tested, ja: 埋込長の上限}
    formula: embedment <= 5 * tube_depth
    source: {ref: tool}
    evidence: policy

  hoops:
    title: {en: Hoops over the embedment, ja: 埋込部の帯鉄筋の本数}
    symbol: n_h
    formula: floor(embedment / hoop_spacing) + 1
    source: {ref: mechanics}
    evidence: reconstructed

  hoop_weight:
    title: {en: "Weight of hoops, at the pile's diameter", ja: 帯鉄筋の重量（杭径で概算）}
    symbol: W_s
    formula: material.steel_unit_weight * hoops * pi * pile_diameter * hoop_area / pile_head.legs
    source: {ref: mechanics}
    evidence: reconstructed

  tube_weight:
    title: {en: Weight of the embedded tube, ja: 埋込部の鋼管の重量}
    symbol: W_t
    formula: material.steel_unit_weight * 4 * tube_thickness * (tube_depth - tube_thickness) * embedment
    source: {ref: mechanics}
    evidence: reconstructed
