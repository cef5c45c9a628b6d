# The steel of the section at the base, and above a cut-off. The inner layers act as one, at their centroid.
# Each has the spacing of the outer layer, and so fewer bars.
packs:
  pier: {}
  cutoff: {title: {en: upper zone, ja: 上部}, subscript: t}
applies_to: [pier, column, frame]
rules:
  face_steel:
    title: {en: Outer layer on each face, ja: 最外段の鉄筋量（各面）}
    symbol: A_f
    formula: share * min(face_layers, 1) * pier.face_count * pier.bar_area
    source: {ref: mechanics}
    evidence: reconstructed

  side_steel:
    title: {en: Outer layer on each side, ja: 最外段の鉄筋量（各側面）}
    symbol: A_sd
    decision:
      - {name: none, when: pier.side_count == 0, then: 0 mm2}
      - {name: bars, otherwise: 'share * min(side_layers, 1) * pier.side_count * pier.side_bar_area'}
    source: {ref: mechanics}
    evidence: reconstructed

  arc_steel:
    title: {en: Outer layer on the round parts, ja: 最外段の鉄筋量（円弧部）}
    symbol: A_r
    decision:
      - {name: none, when: pier.ring_count == 0, then: 0 mm2}
      - {name: bars, otherwise: 'share * min(face_layers, 1) * pier.ring_count * pier.bar_area'}
    source: {ref: mechanics}
    evidence: reconstructed

  inner_layers:
    title: {en: Layers inside the outer one, ja: 2段目以降の段数}
    symbol: n_i
    formula: max(face_layers, side_layers, 1) - 1
    source: {ref: mechanics}
    evidence: reconstructed

  inset:
    title: {en: From the outer layer to the centroid of the inner ones, ja: 最外段から2段目以降の図心までの距離}
    symbol: e_i
    decision:
      - {name: none, when: inner_layers == 0, then: 0 mm}
      - {name: second, when: inner_layers <= 1, then: layer_spacing}
      - {name: second_and_third, otherwise: layer_spacing * (2 * inner_layers - 1) / inner_layers}
    source: {ref: mechanics}
    evidence: reconstructed

  inner_face_steel:
    title: {en: Inner layers on each face, ja: 2段目以降の鉄筋量（各面）}
    symbol: A_fi
    decision:
      - {name: none, when: face_layers <= 1 or pier.face_count == 0, then: 0 mm2}
      - {name: straight, when: shape == "oval", then: share * (face_layers - 1) * pier.face_count * pier.inner_bar_area}
      - name: between_corners
        otherwise: >-
          share * (face_layers - 1) * pier.face_count * pier.inner_bar_area * (1 - 2 * inset / (width - 2 *
          bar_cover))
    source: {ref: mechanics}
    evidence: reconstructed

  inner_side_steel:
    title: {en: Inner layers on each side, ja: 2段目以降の鉄筋量（各側面）}
    symbol: A_sdi
    decision:
      - {name: none, when: side_layers <= 1 or pier.side_count == 0, then: 0 mm2}
      - {name: straight, when: shape == "oval", then: share * (side_layers - 1) * pier.side_count * pier.inner_bar_area}
      - name: between_corners
        otherwise: >-
          share * (side_layers - 1) * pier.side_count * pier.inner_side_bar_area * (1 - 2 * inset / (depth - 2 *
          bar_cover))
    source: {ref: mechanics}
    evidence: reconstructed

  inner_arc_steel:
    title: {en: Inner layers on the round parts, ja: 2段目以降の鉄筋量（円弧部）}
    symbol: A_ri
    decision:
      - {name: none, when: face_layers <= 1 or pier.ring_count == 0, then: 0 mm2}
      - name: bars
        otherwise: >-
          share * (face_layers - 1) * pier.ring_count * pier.inner_bar_area * (1 - 2 * inset / (pier.short_side - 2 *
          bar_cover))
    source: {ref: mechanics}
    evidence: reconstructed

  inner_steel:
    title: {en: Area of the inner layers, ja: 2段目以降の総断面積}
    symbol: A_si
    decision:
      - {name: none, when: inner_layers == 0, then: 0 mm2}
      - {name: layers, otherwise: 2 * (inner_face_steel + inner_side_steel) + inner_arc_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  steel:
    title: {en: Area of all existing main bars, ja: 既設主鉄筋の総断面積}
    symbol: A_st
    formula: 2 * (face_steel + side_steel) + arc_steel + inner_steel
    source: {ref: mechanics}
    evidence: reconstructed

  inner_tension_steel:
    title: {en: Tension bars of the inner layers, ja: 2段目以降の引張鉄筋の断面積}
    symbol: A_ti
    decision:
      - {name: none, when: inner_layers == 0, then: 0 mm2}
      - {name: layers, otherwise: inner_face_steel + inner_arc_steel / 4}
    source: {ref: mechanics}
    evidence: reconstructed

  built_tension_steel:
    title: {en: Area of the existing tension bars, ja: 既設の引張鉄筋の断面積}
    symbol: A_s
    formula: face_steel + arc_steel / 4 + inner_tension_steel
    note:
      en: On a round part, the bars within 45° of the extreme fibre.
      ja: 円弧部は引張縁から 45° 以内の鉄筋とする。
    source: {ref: railway, at: {en: tension steel in shear, ja: せん断耐力の引張鋼材}}
    evidence: secondary

  tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    decision:
      - {name: as_built, when: not jacket.present, then: built_tension_steel}
      - {name: jacketed, otherwise: built_tension_steel + jacket.tension_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  tension_cover:
    title: {en: Cover to the centre of the tension bars, ja: 引張鉄筋図心までのかぶり}
    symbol: c_0
    decision:
      - {name: one_layer, when: not jacket.present and inner_layers == 0, then: bar_cover}
      - {name: layers, when: not jacket.present, then: bar_cover + inset * inner_tension_steel / tension_steel}
      - name: jacketed
        otherwise: >-
          (built_tension_steel * pier.cover + inner_tension_steel * inset + jacket.tension_steel * jacket.cover) /
          tension_steel
    source: {ref: mechanics}
    evidence: reconstructed

  shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    decision:
      - {name: flat_face, when: shape == "rectangle" or pier.is_wide_oval, then: section.overall_depth - tension_cover}
      - name: deep_oval
        when: pier.is_deep_oval
        then: >-
          (pier.equivalent_length + pier.straight) / 2 + (pier.overall_width / 2 - tension_cover) * sin(pi / 4) / (pi
          / 4)
      - name: circle
        otherwise: >-
          sqrt(pi) * section.overall_depth / 4 + (section.overall_depth / 2 - tension_cover) * sin(pi / 4) / (pi / 4)
    note:
      en: From the face of the rectangle of equal area to the centroid of the tension bars. It gives the manual's 4,596 mm.
      ja: 等積矩形の圧縮縁から引張鉄筋の図心までの距離。計算例の 4,596 mm と一致する。
    source: {ref: mlit_2005, at: "p. 5-41"}
    evidence: reconstructed
