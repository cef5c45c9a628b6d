# What can be built on a wall section, how much of it there is, and what it costs.
pack: wall_works
applies_to: [wall_section]
rules:
  flexure_suffices:
    title: {en: The flexural capacity suffices, ja: 曲げ耐力の充足}
    formula: section.flexure_check
    source: {ref: tool}
    evidence: policy

  flexure_falls_short:
    title: {en: The flexural capacity falls short, ja: 曲げ耐力の不足}
    formula: not section.flexure_check
    source: {ref: tool}
    evidence: policy

  supplied_as_built:
    title: {en: A supplied shear capacity is that of the wall as built, ja: 直接入力したせん断耐力が既設断面の値}
    formula: not post_installed.present and not layer.present
    source: {ref: tool}
    evidence: policy

  bars_close_enough:
    title: {en: Post-installed bars are close enough together, ja: あと施工鉄筋の間隔の制限}
    formula: >-
      not given(post_installed_spacing) or (post_installed_spacing <= section.truss_depth / 2 and
      post_installed_cross_spacing <= max(section.truss_depth, 300 mm))
    source: {ref: tool}
    evidence: policy

  bars_anchor:
    title: {en: The wall is thick enough to anchor the bars, ja: あと施工鉄筋の定着に必要な壁厚}
    formula: not given(post_installed_bar_area) or effective_depth >= 15 * sqrt(4 * post_installed_bar_area / pi)
    source: {ref: tool}
    evidence: policy

  face_accessible:
    title: {en: The thickened face can be reached, ja: 増厚する面への接近}
    formula: added_face == "inner" or not one_side_access
    source: {ref: tool}
    evidence: policy

  face_certain:
    title: {en: "The face in tension is given, or the layer can go on it whichever it is", ja: 引張側の面の入力、またはいずれの面でも引張側に増厚できること}
    formula: given(tension_face) or (layer.in_tension and not one_side_access)
    source: {ref: tool}
    evidence: policy

  holes:
    title: {en: Post-installed bars per area of wall, ja: あと施工鉄筋の本数（壁面積あたり）}
    symbol: n_h
    unit: /m2
    applies_when: given(post_installed_spacing)
    formula: 1 / (post_installed_spacing * post_installed_cross_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  drilled_ratio:
    title: {en: Area of post-installed bars per area of wall, ja: あと施工鉄筋の断面積（壁面積あたり）}
    symbol: p_p
    unit: mm2/m2
    formula: holes * post_installed_bar_area
    source: {ref: mechanics}
    evidence: reconstructed

  concrete:
    title: {en: Added concrete per area of wall, ja: 増厚コンクリート（壁面積あたり）}
    symbol: v_a
    unit: m3/m2
    formula: added_thickness
    source: {ref: mechanics}
    evidence: reconstructed

  bar_weight:
    title: {en: Weight of added main bars per area of wall, ja: 増厚部の主鉄筋の重量（壁面積あたり）}
    symbol: w_a
    unit: kN/m2
    formula: material.steel_unit_weight * added_vertical_bar_area / added_bar_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  added_load:
    title: {en: Added weight per area of wall, ja: 補強による重量の増加（壁面積あたり）}
    symbol: Δw
    unit: kN/m2
    decision:
      - {name: none, when: not layer.present, then: 0}
      - {name: layer, otherwise: material.unit_weight * added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  total_holes:
    title: {en: Post-installed bars, ja: あと施工鉄筋の本数}
    symbol: N_h
    formula: ceil(holes * treated_area)
    source: {ref: mechanics}
    evidence: reconstructed

  total_concrete:
    title: {en: Added concrete, ja: 増加するコンクリートの体積}
    symbol: V_a
    unit: m3
    formula: added_thickness * treated_area
    source: {ref: mechanics}
    evidence: reconstructed

  drilling_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.post_installed_bar * total_holes
    source: {ref: mechanics}
    evidence: reconstructed

  layer_cost:
    title: {en: Cost, ja: 概算工事費}
    decision:
      - {name: with_bars, when: applicable(holes), then: price.added_concrete * total_concrete + drilling_cost}
      - {name: layer_alone, otherwise: price.added_concrete * total_concrete}
    source: {ref: mechanics}
    evidence: reconstructed
