# A lower `preference` is tried first. Sizes are written as in an inventory: mm unless a unit or a bar's name is given.
measures:
  drilled_shear_bars:
    applies_to: [wall_section]
    recommendation: post_installed_bars
    preference: 1
    sizes:
      - post_installed_bar_area: [D13, D16, D19, D22, D25]
      - post_installed_spacing: [100, 125, 150, 200, 250, 300]
      - post_installed_cross_spacing: [150, 200, 250, 300, 400, 500]
    offered_when: wall_works.flexure_suffices
    lightest_by: [wall_works.drilled_ratio, wall_works.holes]
    buildable: [wall_works.bars_close_enough, wall_works.bars_anchor]
    moves: {section.shear_capacity: section.existing_shear}
    moves_when: wall_works.supplied_as_built
    drawing:
      - "{post_installed_bar_area}@{post_installed_spacing}×{post_installed_cross_spacing}"
    rates: [wall_works.holes, wall_works.drilled_ratio]
    quantities: [wall_works.total_holes]
    cost: wall_works.drilling_cost
    advice:
      en: Drill from the inner face and grout in the bars. Closely spaced bars on the far side can stop the drill and shorten the anchorage, so locate them first.
      ja: 内面から削孔し、鉄筋を挿入して定着する。背面側の主鉄筋が密な場合は削孔が止まり定着長が不足するため、事前に鉄筋位置を確認すること。
    source: {ref: tool}
    evidence: policy

  thicker_wall:
    applies_to: [wall_section]
    recommendation: wall_thickening
    preference: 2
    sizes:
      - added_thickness: [150, 200, 250, 300, 400, 500]
      - added_face: [inner]
        added_vertical_bar_area: [D16]
        added_bar_spacing: [250]
      - post_installed_bar_area: ["-", D16, D19, D22, D25, D25]
        post_installed_spacing: ["-", 200, 200, 150, 150, 100]
        post_installed_cross_spacing: ["-", 300, 300, 300, 250, 200]
    offered_when: wall_works.flexure_suffices
    ruled_out_by: [no_room_to_thicken]
    lightest_by: [added_thickness, wall_works.drilled_ratio]
    buildable: [wall_works.bars_close_enough, wall_works.bars_anchor]
    moves: {section.shear_capacity: section.existing_shear}
    moves_when: wall_works.supplied_as_built
    drawing: &layer
      - {en: "t={added_thickness} ({added_face})", ja: "t={added_thickness}（{added_face}）"}
      - {en: "main bars {added_vertical_bar_area}@{added_bar_spacing}", ja: "主鉄筋 {added_vertical_bar_area}@{added_bar_spacing}"}
      - en: "post-installed bars {post_installed_bar_area}@{post_installed_spacing}×{post_installed_cross_spacing}"
        ja: "あと施工鉄筋 {post_installed_bar_area}@{post_installed_spacing}×{post_installed_cross_spacing}"
    rates: [wall_works.concrete, wall_works.bar_weight, wall_works.holes]
    quantities: [wall_works.total_concrete, wall_works.total_holes]
    cost: wall_works.layer_cost
    advice:
      en: Cast a layer against the inner face. Check the clearance inside the tunnel. Unless tension_face was given, this size holds only with the outer face in tension.
      ja: 内面にコンクリートを増し打ちする。建築限界を確認すること。引張側の面の入力がない場合、この寸法は外側が引張となるときに限り有効である。
    source: {ref: tool}
    evidence: policy

  added_main_bars:
    applies_to: [wall_section]
    recommendation: flexural_strengthening
    preference: 3
    sizes:
      - added_thickness: [200, 300, 400, 500]
      - added_face: [inner, outer]
      - added_vertical_bar_area: [D16, D19, D22, D25, D29, D32]
      - added_bar_spacing: [250]
      - post_installed_bar_area: ["-", D16, D19, D22, D25, D25]
        post_installed_spacing: ["-", 200, 200, 150, 150, 100]
        post_installed_cross_spacing: ["-", 300, 300, 300, 250, 200]
    offered_when: wall_works.flexure_falls_short
    ruled_out_by: [no_room_to_thicken]
    lightest_by: [added_thickness, wall_works.bar_weight, wall_works.drilled_ratio]
    buildable: [wall_works.face_accessible, wall_works.face_certain, wall_works.bars_close_enough, wall_works.bars_anchor, foundation.is_spared]
    moves: {section.shear_capacity: section.existing_shear}
    moves_when: wall_works.supplied_as_built
    drawing: *layer
    rates: [wall_works.concrete, wall_works.bar_weight, wall_works.holes]
    quantities: [wall_works.total_concrete, wall_works.total_holes]
    cost: wall_works.layer_cost
    advice:
      en: Cast a layer whose bars are anchored in the slab. The slab and the joint must take the greater moment. Unless tension_face was given, the layer must go on the face in tension, which is only assumed to be the outer one.
      ja: 底版に定着する鉄筋を配置して増し打ちする。底版および隅角部が増加する曲げモーメントに耐えることを確認すること。引張側の面の入力がない場合、「外側」は仮定であり、実際に引張となる面に増し打ちすること。
    source: {ref: tool}
    evidence: policy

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
