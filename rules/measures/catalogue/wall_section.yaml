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
