# A pier's outline and bars, with its jacket if it has one.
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

  pier.built_area:
    title: {en: Area of the section as built, ja: 既設断面の断面積}
    symbol: A_0
    decision:
      - {name: circle, when: shape == "circle", then: pi * depth^2 / 4}
      - {name: rectangle, otherwise: width * depth}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.area:
    title: {en: Area of the section, ja: 断面積}
    symbol: A
    decision:
      - {name: as_built, when: not jacket.present, then: built_area}
      - {name: circle, when: shape == "circle", then: pi * section.overall_depth^2 / 4}
      - {name: rectangle, otherwise: overall_width * section.overall_depth}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.bar_area:
    title: {en: Area of one main bar, ja: 主鉄筋1本の断面積}
    symbol: a_b
    formula: pi * bar_diameter^2 / 4
    source: {ref: mechanics}
    evidence: reconstructed

  pier.face_count:
    title: {en: Main bars on each face, ja: 主鉄筋の本数（各面）}
    symbol: n_f
    decision:
      - {name: rectangle, when: shape == "rectangle", then: bars_per_face}
      - {name: circle, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.side_count:
    title: {en: Side bars, ja: 側方鉄筋の本数}
    symbol: n_s
    decision:
      - {name: rectangle, when: shape == "rectangle", then: side_bars}
      - {name: circle, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.ring_count:
    title: {en: Main bars of a circle, ja: 主鉄筋の本数（円形）}
    symbol: n_r
    decision:
      - {name: circle, when: shape == "circle", then: bar_count}
      - {name: rectangle, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.steel:
    title: {en: Area of all existing main bars, ja: 既設主鉄筋の総断面積}
    symbol: A_st
    decision:
      - {name: circle, when: shape == "circle", then: bar_count * bar_area}
      - {name: rectangle, otherwise: 2 * (bars_per_face + side_bars) * bar_area}
    source: {ref: mechanics}
    evidence: reconstructed

  # For shear, a circle is the square of equal area, and its tension bars are those within 45° of the extreme fibre.
  section.web_width:
    title: {en: Web width, ja: 腹部の幅}
    symbol: b_w
    decision:
      - {name: circle, when: shape == "circle", then: sqrt(pier.area)}
      - {name: rectangle, otherwise: pier.overall_width}
    source: {ref: railway}
    evidence: secondary

  pier.built_tension_steel:
    title: {en: Area of the existing tension bars, ja: 既設の引張鉄筋の断面積}
    symbol: A_s
    decision:
      - {name: circle, when: shape == "circle", then: steel / 4}
      - {name: rectangle, otherwise: bars_per_face * bar_area}
    source: {ref: railway}
    evidence: secondary

  section.tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    decision:
      - {name: as_built, when: not jacket.present, then: pier.built_tension_steel}
      - {name: jacketed, otherwise: pier.built_tension_steel + jacket.tension_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.tension_cover:
    title: {en: Cover to the centre of the tension bars, ja: 引張鉄筋図心までのかぶり}
    symbol: c_0
    decision:
      - {name: as_built, when: not jacket.present, then: bar_cover}
      - name: jacketed
        otherwise: (built_tension_steel * cover + jacket.tension_steel * jacket.cover) / section.tension_steel
    source: {ref: mechanics}
    evidence: reconstructed

  section.shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    decision:
      - name: circle
        when: shape == "circle"
        then: web_width / 2 + (overall_depth / 2 - pier.tension_cover) * sin(pi / 4) / (pi / 4)
      - {name: rectangle, otherwise: overall_depth - pier.tension_cover}
    source: {ref: railway}
    evidence: secondary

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

  section.decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - {name: circle, when: shape == "circle", then: axial * overall_depth / 8}
      - {name: rectangle, otherwise: axial * overall_depth / 6}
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

  pier.bars_inside:
    title: {en: The bars lie inside the section, ja: 芯かぶりと断面寸法の整合}
    guard: bar_diameter / 2 < bar_cover < depth / 3 and (shape == "circle" or bar_cover < width / 2)
    blame: bar_cover
    note:
      en: The cover to the centre of the bars must be more than half a bar, and less than a third of the depth and half the width.
      ja: 芯かぶりは、鉄筋径の半分より大きく、部材高の 1/3 および部材幅の 1/2 より小さくなければならない。
    source: {ref: tool}
    evidence: policy

  pier.bars_fit:
    title: {en: The bars fit the section, ja: 主鉄筋量と断面の整合}
    guard: steel <= 0.1 * built_area
    blame: bar_diameter
    note:
      en: The main bars are more than 10% of the section. Check their size and number.
      ja: 主鉄筋比が 10% を超えている。鉄筋径と本数を確認すること。
    source: {ref: tool}
    evidence: policy

  pier.hoops_fit:
    title: {en: The hoops fit the section, ja: 帯鉄筋量と断面の整合}
    guard: hoop_area <= 0.06 * section.web_width * hoop_spacing
    blame: hoop_area
    note:
      en: The hoops are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: 帯鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  pier.circle_is_round:
    title: {en: A circle has one size, ja: 円形断面の寸法の整合}
    guard: shape == "rectangle" or width == depth
    blame: width
    note:
      en: A circle's diameter is its depth. Leave the width blank, or make it the same.
      ja: 円形断面の直径は部材高に入力する。部材幅は空欄、または同じ値とすること。
    source: {ref: tool}
    evidence: policy

  pier.bars_fit_the_face:
    title: {en: The bars fit along the face, ja: 主鉄筋の本数と断面寸法の整合}
    guard: bars_per_face * bar_diameter <= 2 * width and side_bars * bar_diameter <= 2 * depth
    blame: bars_per_face
    note:
      en: Side by side, these bars would be more than twice as long as their face. Check their number.
      ja: 鉄筋を並べた長さが辺長の2倍を超える。本数を確認すること。
    source: {ref: tool}
    evidence: policy

  pier.hoops_can_be_placed:
    title: {en: The hoops leave room for concrete, ja: 帯鉄筋の間隔の妥当性}
    guard: hoop_spacing >= 50 mm or depth < 1 m
    blame: hoop_spacing
    note:
      en: No pier of this size has hoops so close. Is it in cm?
      ja: この規模の橋脚としては間隔が狭すぎる。単位が cm ではないか確認すること。
    source: {ref: tool}
    evidence: policy

  pier.is_a_column:
    title: {en: The pier is taller than it is thin, ja: せん断スパンと断面寸法の整合}
    guard: shear_span >= 0.75 * depth or (shape == "rectangle" and shear_span >= 0.75 * width)
    blame: shear_span
    note:
      en: The shear span is well below the section's lesser side. Is it in cm?
      ja: せん断スパンが断面の短辺より大幅に短い。単位が cm ではないか確認すること。
    source: {ref: tool}
    evidence: policy
