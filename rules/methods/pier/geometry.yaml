# A pier's outline, with its jacket if it has one.
pack: pier
applies_to: [pier, column, frame]
rules:
  overall_width:
    title: {en: Width, ja: 部材幅}
    symbol: b
    decision:
      - {name: circle, when: shape == "circle", then: section.overall_depth}
      - {name: as_built, when: not jacket.present, then: width}
      - {name: jacketed, otherwise: width + 2 * jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  cover:
    title: {en: Cover to the centre of the existing bars, ja: 既設主鉄筋の芯かぶり}
    symbol: c_0
    decision:
      - {name: as_built, when: not jacket.present, then: bar_cover}
      - {name: jacketed, otherwise: bar_cover + jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  built_width:
    title: {en: Width as built, ja: 既設断面の幅}
    symbol: b
    decision:
      - {name: circle, when: shape == "circle", then: depth}
      - {name: other, otherwise: width}
    source: {ref: mechanics}
    evidence: reconstructed

  short_side:
    title: {en: Short side as built, ja: 既設断面の短辺}
    symbol: D_0
    formula: min(built_width, depth)
    source: {ref: mechanics}
    evidence: reconstructed

  straight:
    title: {en: Straight part of an oval, ja: 小判形の直線部の長さ}
    symbol: l_s
    decision:
      - {name: oval, when: shape == "oval", then: abs(width - depth)}
      - {name: other, otherwise: 0 mm}
    source: {ref: mechanics}
    evidence: reconstructed

  is_deep_oval:
    title: {en: An oval loaded along its length, ja: 長辺方向に載荷される小判形}
    formula: shape == "oval" and depth > width
    source: {ref: mechanics}
    evidence: reconstructed

  is_wide_oval:
    title: {en: An oval loaded on its flat side, ja: 短辺方向に載荷される小判形}
    formula: shape == "oval" and depth < width
    source: {ref: mechanics}
    evidence: reconstructed

  void_area:
    title: {en: Area of the void, ja: 中空部の断面積}
    symbol: A_v
    decision:
      - {name: solid, when: not given(shell_thickness), then: 0 mm2}
      - name: rectangle
        when: shape == "rectangle"
        then: (width - 2 * shell_thickness) * (depth - 2 * shell_thickness)
      - name: round
        otherwise: pi * (short_side - 2 * shell_thickness)^2 / 4 + straight * (short_side - 2 * shell_thickness)
    source: {ref: mechanics}
    evidence: reconstructed

  built_area:
    title: {en: Area of the section as built, ja: 既設断面の断面積}
    symbol: A_0
    decision:
      - {name: rectangle, when: shape == "rectangle", then: width * depth - void_area}
      - {name: round, otherwise: pi * short_side^2 / 4 + straight * short_side - void_area}
    source: {ref: mechanics}
    evidence: reconstructed

  overall_short_side:
    title: {en: Short side, ja: 断面の短辺}
    symbol: D
    formula: min(overall_width, section.overall_depth)
    source: {ref: mechanics}
    evidence: reconstructed

  area:
    title: {en: Area of the section, ja: 断面積}
    symbol: A
    decision:
      - {name: as_built, when: not jacket.present, then: built_area}
      - {name: rectangle, when: shape == "rectangle", then: overall_width * section.overall_depth - void_area}
      - {name: round, otherwise: pi * overall_short_side^2 / 4 + straight * overall_short_side - void_area}
    source: {ref: mechanics}
    evidence: reconstructed

  equivalent_length:
    title: {en: Length of the rectangle of equal area, ja: 等積矩形の長辺}
    symbol: B_e
    formula: straight + pi * overall_short_side / 4
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: reconstructed

  shell:
    title: {en: "Wall of a hollow section, with its jacket", ja: 中空断面の壁厚（巻立てを含む）}
    symbol: t_w
    decision:
      - {name: solid, when: not given(shell_thickness), then: 0 mm}
      - {name: hollow, otherwise: shell_thickness + (section.overall_depth - depth) / 2}
    source: {ref: mechanics}
    evidence: reconstructed
