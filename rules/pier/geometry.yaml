# A pier's outline, with its jacket if it has one.
applies_to: [pier]
rules:
  section.overall_depth:
    title: {en: Depth, ja: 部材高}
    symbol: h
    decision:
      - {name: as_built, when: not jacket.present, then: depth}
      - {name: jacketed, otherwise: depth + 2 * jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.overall_width:
    title: {en: Width, ja: 部材幅}
    symbol: b
    decision:
      - {name: circle, when: shape == "circle", then: section.overall_depth}
      - {name: as_built, when: not jacket.present, then: width}
      - {name: jacketed, otherwise: width + 2 * jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.cover:
    title: {en: Cover to the centre of the existing bars, ja: 既設主鉄筋の芯かぶり}
    symbol: c_0
    decision:
      - {name: as_built, when: not jacket.present, then: bar_cover}
      - {name: jacketed, otherwise: bar_cover + jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.built_width:
    title: {en: Width as built, ja: 既設断面の幅}
    symbol: b
    decision:
      - {name: circle, when: shape == "circle", then: depth}
      - {name: other, otherwise: width}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.short_side:
    title: {en: Short side as built, ja: 既設断面の短辺}
    symbol: D_0
    formula: min(built_width, depth)
    source: {ref: mechanics}
    evidence: reconstructed

  pier.straight:
    title: {en: Straight part of an oval, ja: 小判形の直線部の長さ}
    symbol: l_s
    decision:
      - {name: oval, when: shape == "oval", then: abs(width - depth)}
      - {name: other, otherwise: 0 mm}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.is_deep_oval:
    title: {en: An oval loaded along its length, ja: 長辺方向に載荷される小判形}
    formula: shape == "oval" and depth > width
    source: {ref: mechanics}
    evidence: reconstructed

  pier.is_wide_oval:
    title: {en: An oval loaded on its flat side, ja: 短辺方向に載荷される小判形}
    formula: shape == "oval" and depth < width
    source: {ref: mechanics}
    evidence: reconstructed

  pier.void_area:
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

  pier.built_area:
    title: {en: Area of the section as built, ja: 既設断面の断面積}
    symbol: A_0
    decision:
      - {name: rectangle, when: shape == "rectangle", then: width * depth - void_area}
      - {name: round, otherwise: pi * short_side^2 / 4 + straight * short_side - void_area}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.overall_short_side:
    title: {en: Short side, ja: 断面の短辺}
    symbol: D
    formula: min(overall_width, section.overall_depth)
    source: {ref: mechanics}
    evidence: reconstructed

  pier.area:
    title: {en: Area of the section, ja: 断面積}
    symbol: A
    decision:
      - {name: as_built, when: not jacket.present, then: built_area}
      - {name: rectangle, when: shape == "rectangle", then: overall_width * section.overall_depth - void_area}
      - {name: round, otherwise: pi * overall_short_side^2 / 4 + straight * overall_short_side - void_area}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.equivalent_length:
    title: {en: Length of the rectangle of equal area, ja: 等積矩形の長辺}
    symbol: B_e
    formula: straight + pi * overall_short_side / 4
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: reconstructed

  section.web_width:
    title: {en: Web width, ja: 腹部の幅}
    symbol: b_w
    decision:
      - {name: hollow, when: given(shell_thickness), then: 2 * shell_thickness + overall_depth - depth}
      - {name: flat_sides, when: shape == "rectangle" or pier.is_deep_oval, then: pier.overall_width}
      - {name: wide_oval, when: pier.is_wide_oval, then: pier.equivalent_length}
      - {name: circle, otherwise: sqrt(pier.area)}
    note:
      en: A circle is the square of equal area, and a hollow section its two webs. The worked example of MLIT's 2005 manual gives the oval's.
      ja: 円形は等積正方形、中空断面は両側の壁厚の和とする。小判形は3箇年プログラムの計算例による。
    source: {ref: jra_retrofit}
    evidence: recalled

  section.shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    formula: pier.shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  section.truss_depth:
    title: {en: Effective depth that shear bars span, ja: せん断補強鉄筋に対する有効高さ}
    symbol: d
    formula: shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  section.widest_spacing:
    title: {en: Widest spacing at which shear bars count, ja: せん断補強鉄筋を有効とする最大間隔}
    symbol: s_max
    formula: shear_depth
    source: {ref: tool}
    evidence: policy

  section.shear_span_ratio:
    title: {en: Shear span ratio, ja: せん断スパン比}
    symbol: a/d
    formula: shear_span / shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  section.tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    formula: pier.tension_steel
    source: {ref: mechanics}
    evidence: reconstructed

  section.decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - {name: rectangle, when: shape == "rectangle", then: axial * overall_depth / 6}
      - {name: round, otherwise: axial * overall_depth / 8}
    source: {ref: jsce}
    evidence: secondary

  section.acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    symbol: M_a
    decision:
      - {name: tension, when: axial < 0 and demand.has_forces, then: 'min(demand.moment, moment_capacity)'}
      - {name: at_capacity, otherwise: moment_capacity}
    source: {ref: tool}
    evidence: policy
