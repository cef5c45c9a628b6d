# A tube that cannot be built.
pack: section
applies_to: [pile_head]
rules:
  tube_is_hollow:
    title: {en: The tube's wall is thin, ja: 鋼管の板厚と寸法の整合}
    guard: tube_thickness < tube_depth / 4
    blame: tube_thickness
    note: {en: The wall is a quarter of the tube's depth or more., ja: 板厚が鋼管の断面高さの 1/4 以上である。}
    source: {ref: tool}
    evidence: policy
