# A lower `preference` is tried first. Each measure adds shear capacity, and leaves the flexural strength nearly as it is.
measures:
  column_wrap: &wrap
    applies_to: [column]
    recommendation: frp_wrap
    preference: 1
    ladder:
      frp_plies: [1, 2, 3, 4, 5, 6, 8]
    ruled_out_by: [one_side_access, pier_works.is_plated]
    buildable: [column_works.flexure_comes_first]
    drawing:
      - {en: "{frp_plies}-ply over the whole height", ja: "周方向 {frp_plies} 層（全高）"}
    quantities: [pier_works.sheet_area]
    cost: pier_works.wrap_cost
    advice:
      en: Wrap the whole clear height. Round the corners to 50 mm first, and protect the sheet from sun, impact and fire.
      ja: 内法の全高にわたって巻き立てる。隅角部は半径 50 mm 以上に面取りし、紫外線・衝突・火災に対する保護工を設けること。
    source: {ref: tool}
    evidence: policy

  frame_wrap:
    <<: *wrap
    applies_to: [frame]
    buildable: []

  column_plate_jacket: &plate
    applies_to: [column]
    recommendation: steel_jacket
    preference: 2
    ladder:
      plate_thickness: [6, 9, 12]
    ruled_out_by: [one_side_access]
    buildable: [column_works.flexure_comes_first]
    drawing: ["t={plate_thickness}"]
    quantities: [pier_works.plate_area, pier_works.plate_weight]
    cost: pier_works.plate_cost
    advice:
      en: Jacket the whole clear height, with a gap at each end so that the plate adds no flexural strength. Protect it from corrosion.
      ja: 内法の全高にわたって巻き立てる。曲げ耐力を増やさないよう上下端に間げきを設け、防食を施すこと。
    source: {ref: tool}
    evidence: policy

  frame_plate_jacket:
    <<: *plate
    applies_to: [frame]
    buildable: [river.allows]

  column_concrete_jacket:
    applies_to: [column]
    recommendation: rc_jacket
    preference: 3
    sizes:
      - jacket_thickness: [250]
        jacket_bar_diameter: [D22]
        jacket_bar_spacing: [300]
        jacket_anchored_ratio: [0]
    ladder:
      jacket_hoop_area:    [2-D16, 2-D19, 2-D22, 2-D22]
      jacket_hoop_spacing: [150,   150,   150,   100]
    ruled_out_by: [one_side_access, no_room_to_thicken, pier_works.is_plated, pier_works.is_wrapped]
    buildable: [column_works.flexure_comes_first]
    drawing:
      - "t={jacket_thickness}"
      - en: "main bars {jacket_bar_diameter}@{jacket_bar_spacing} ({pier_works.anchorage})"
        ja: "主鉄筋 {jacket_bar_diameter}@{jacket_bar_spacing}（{pier_works.anchorage}）"
      - {en: "hoops {jacket_hoop_area}@{jacket_hoop_spacing}", ja: "帯鉄筋 {jacket_hoop_area}@{jacket_hoop_spacing}"}
    quantities: [section.added_volume, pier_works.bar_weight]
    cost: pier_works.jacket_cost
    advice:
      en: Jacket the whole clear height, so that it bears on the members above and below. Check the clearance beside the column.
      ja: 上下の部材に接するよう内法の全高にわたって巻き立てる。建築限界を確認すること。
    source: {ref: tool}
    evidence: policy

  column_drilled_bars:
    applies_to: [column]
    recommendation: post_installed_bars
    preference: 4
    sizes:
      - post_installed_bar_area: [D13, D16, D19, D22, D25]
      - post_installed_spacing: [100, 125, 150, 200, 250, 300]
      - post_installed_rows: [2, 3, 4, 5, 6]
    offered_when: column_works.has_one_open_face
    ruled_out_by: [column_works.is_loaded_both_ways]
    lightest_by: [column_works.drilled_steel, post_installed_rows]
    buildable: [column_works.bars_fit, column_works.bars_anchor]
    drawing:
      - {en: "{post_installed_rows} × {post_installed_bar_area}@{post_installed_spacing}", ja: "{post_installed_bar_area}@{post_installed_spacing}×{post_installed_rows} 列"}
    quantities: [column_works.holes]
    cost: column_works.drilling_cost
    advice:
      en: Drill along the load, over the whole height, and grout in the bars. The open face must be one that lies across the load. The bars carry no shear in the other direction, so check that too in a viaduct. Locate the main bars first. The efficiency factor comes from tests of walls.
      ja: 全高にわたって荷重方向に削孔し、鉄筋を挿入して定着する。施工できる面が荷重に直交する面であること。直交方向のせん断には無効なため、高架橋では直交方向も照査すること。事前に主鉄筋の位置を確認すること。有効係数は壁の実験に基づく。
    source: {ref: tool}
    evidence: policy
