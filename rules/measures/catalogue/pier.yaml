# A lower `preference` is tried first: ductility, then strength. Within a measure, the least anchorage that can pass
# is taken, and then the least of its `ladder`. Sizes are written as in an inventory.
measures:
  sheet_over_cutoff:
    applies_to: [pier]
    recommendation: cutoff_sheet
    preference: 0
    sizes:
      - cutoff_hoop_plies: [1, 2, 3]
    at_least: &sheet {cutoff_plies: sheet.plies_needed, cutoff_sheet_top: sheet.top_needed}
    at_most: &sheet_bottom {cutoff_sheet_bottom: sheet.bottom_needed}
    offered_when: sheet.is_needed
    ruled_out_by: [one_side_access, pier_works.is_plated]
    lightest_by: [cutoff_hoop_plies]
    buildable: [pier_works.sheet_fits, pier_works.plies_are_few]
    drawing:
      - {en: "{cutoff_plies} vertical + {cutoff_hoop_plies} hoop plies", ja: "軸方向 {cutoff_plies} 層＋周方向 {cutoff_hoop_plies} 層"}
      - &extent {en: "from {cutoff_sheet_bottom} to {cutoff_sheet_top} mm", ja: "高さ {cutoff_sheet_bottom}～{cutoff_sheet_top}"}
    quantities: [pier_works.sheet_area]
    cost: pier_works.wrap_cost
    advice:
      en: Bond the vertical plies all round, and the hoop plies over them. Round the corners to 50 mm first, and protect the sheet from sun, impact and fire.
      ja: 軸方向シートを全周に貼り、その外側に周方向シートを巻く。隅角部は半径 50 mm 以上に面取りし、紫外線・衝突・火災に対する保護工を設けること。
    source: {ref: mlit_2005, at: "pp. 5-44 to 5-49"}
    evidence: published

  fibre_wrap:
    applies_to: [pier]
    recommendation: frp_wrap
    preference: 1
    ladder:
      frp_plies: [1, 2, 3, 4, 5, 6, 8]
    at_least: *sheet
    at_most: *sheet_bottom
    ruled_out_by: [one_side_access, pier_works.is_plated]
    buildable: [pier_works.sheet_fits, pier_works.plies_are_few]
    drawing:
      - {en: "{frp_plies}-ply over the whole height", ja: "周方向 {frp_plies} 層（全高）"}
      - {en: "{cutoff_plies} vertical at the cut-off", ja: "段落し部 軸方向 {cutoff_plies} 層"}
      - *extent
    quantities: [pier_works.sheet_area]
    cost: pier_works.wrap_cost
    advice:
      en: Wrap the whole height. Round the corners to 50 mm first, and protect the sheet from sun, impact and fire.
      ja: 全高にわたって巻き立てる。隅角部は半径 50 mm 以上に面取りし、紫外線・衝突・火災に対する保護工を設けること。
    source: {ref: tool}
    evidence: policy

  steel_plate_jacket:
    applies_to: [pier]
    recommendation: steel_jacket
    preference: 2
    ladder: &plates
      plate_thickness: [6, 9, 12]
    at_most: &ties {jacket_tie_spacing: pier_works.tie_spacing}
    ruled_out_by: [one_side_access]
    buildable: [river.allows]
    drawing:
      - &plate "t={plate_thickness}"
      - &tied {en: "through-ties @{jacket_tie_spacing}", ja: "中間貫通鋼材 @{jacket_tie_spacing}"}
    quantities: [pier_works.plate_area, pier_works.plate_weight, pier_works.ties]
    rates: [pier_works.tie_force]
    cost: pier_works.plate_cost
    advice:
      en: Jacket the whole height, and protect the plate from corrosion.
      ja: 全高にわたって巻き立て、防食を施すこと。
    source: {ref: kinki, at: "p. 16-8"}
    evidence: published

  concrete_jacket: &concrete
    applies_to: [pier]
    recommendation: rc_jacket
    preference: 3
    sizes:
      - jacket_thickness: [250]
      # Bars closer than the anchors serve a cut-off.
      - &bars
        jacket_bar_diameter:   [D22, D29, D22, D22, D22, D25, D29, D29, D32, D32]
        jacket_bar_spacing:    [300, 150, 250, 300, 150, 250, 150, 250, 150, 250]
        jacket_anchored_ratio: [0,   0,   0.5, 1,   0.5, 1,   0.5, 1,   0.5, 1]
    ladder: &hoops
      jacket_hoop_area:    [2-D16, 2-D19, 2-D22, 2-D22]
      jacket_hoop_spacing: [150,   150,   150,   100]
    at_most: *ties
    ruled_out_by: [one_side_access, no_room_to_thicken, river.is_unmeasured, pier_works.is_plated, pier_works.is_wrapped]
    lightest_by: &least_anchored [pier_works.anchored_per_area, pier_works.steel_per_area]
    buildable: [river.allows, pier_works.bars_fit, pier_works.bars_serve, pier_works.steel_is_moderate, foundation.is_spared]
    drawing: &jacket
      - "t={jacket_thickness}"
      - en: "main bars {jacket_bar_diameter}@{jacket_bar_spacing} ({pier_works.anchorage})"
        ja: "主鉄筋 {jacket_bar_diameter}@{jacket_bar_spacing}（{pier_works.anchorage}）"
      - {en: "hoops {jacket_hoop_area}@{jacket_hoop_spacing}", ja: "帯鉄筋 {jacket_hoop_area}@{jacket_hoop_spacing}"}
      - *tied
      - &unusual "{pier_works.oddity}"
    quantities: &jacket_quantities
      [section.added_volume, jacket.count, pier_works.anchors, pier_works.anchor_depth, pier_works.bar_weight, pier_works.ties]
    rates: [pier_works.tie_force]
    cost: pier_works.jacket_cost
    advice:
      en: Jacket the whole height. The footing must be deep enough to anchor the bars, and strong enough for the greater moment.
      ja: 全高にわたって巻き立てる。フーチングが鉄筋の定着に十分な厚さを持ち、増加する曲げモーメントに耐えることを確認すること。
    source: {ref: kinki, at: "p. 16-5"}
    evidence: published

  polymer_cement_jacket: &polymer
    applies_to: [pier]
    recommendation: polymer_jacket
    preference: 4
    sizes:
      - jacket_is_polymer: [true]
      - *bars
    ladder: *hoops
    at_least: {jacket_thickness: pier_works.polymer_thickness}
    at_most: *ties
    offered_when: river.stands_in
    ruled_out_by: [one_side_access, no_room_to_thicken, pier_works.is_plated, pier_works.is_wrapped]
    lightest_by: *least_anchored
    buildable: [river.allows, pier_works.bars_serve, pier_works.steel_is_moderate, foundation.is_spared]
    drawing: *jacket
    quantities: *jacket_quantities
    rates: [pier_works.tie_force]
    cost: pier_works.polymer_cost
    advice:
      en: Fix the bars against the old face, and cover them with the mortar, in the dry. These are proprietary methods, so confirm the cover and the anchorage with the supplier.
      ja: 仮締切のうえ、鉄筋を既設面に接して配置しモルタルで被覆する。工法ごとに仕様が異なるため、かぶりと定着を確認すること。
    source: {ref: jra_retrofit, at: {en: polymer-cement jackets, ja: ポリマーセメント巻立て}}
    evidence: recalled

  anchored_plate_jacket: &anchored
    applies_to: [pier]
    recommendation: anchored_steel_jacket
    preference: 5
    sizes:
      - plate_anchor_diameter: [D22, D22, D25, D29, D32]
        plate_anchor_spacing:  [500, 300, 250, 250, 250]
    ladder: *plates
    at_most: *ties
    ruled_out_by: [one_side_access]
    lightest_by: [jacket.least_plate]
    buildable: [river.allows, foundation.is_spared]
    drawing:
      - *plate
      - {en: "anchor bars {plate_anchor_diameter}@{plate_anchor_spacing}", ja: "アンカー筋 {plate_anchor_diameter}@{plate_anchor_spacing}"}
      - *tied
      - *unusual
    quantities: [pier_works.plate_area, pier_works.plate_weight, pier_works.anchors, pier_works.anchor_depth, pier_works.ties]
    rates: [pier_works.tie_force]
    cost: pier_works.plate_cost
    advice:
      en: Jacket the whole height, and protect the plate from corrosion. The footing must be deep enough for the anchor bars, and strong enough for the greater moment.
      ja: 全高にわたって巻き立て、防食を施す。フーチングがアンカー筋の定着に十分な厚さを持ち、増加する曲げモーメントに耐えることを確認すること。
    source: {ref: mlit_2009, at: {en: "p. 5-68; the anchors' sizes are those of an RC jacket, p. 5-61", ja: "5-68頁（アンカー筋の径と間隔は 5-61頁の RC 巻立てを準用）"}}
    evidence: reconstructed

  # The same again beyond the usual sizes, for where nothing usual works. Each proposal says so.
  heavy_concrete_jacket: &heavy
    <<: *concrete
    preference: 6
    sizes:
      - jacket_thickness: [250, 350, 500]
      - &heavy_bars
        jacket_bar_diameter:   [D22, D29, D29, D32, D32, D38, D38, D41]
        jacket_bar_spacing:    [300, 150, 250, 150, 250, 150, 250, 250]
        jacket_anchored_ratio: [1,   0.5, 1,   0.5, 1,   0.5, 1,   1]
    ladder: &heavy_hoops
      jacket_hoop_area:    [2-D19, 2-D22, 2-D25, 2-D29]
      jacket_hoop_spacing: [150,   100,   100,   100]
    lightest_by: [jacket_thickness, pier_works.anchored_per_area]
    source: {ref: tool}
    evidence: policy

  heavy_polymer_cement_jacket:
    <<: *polymer
    preference: 7
    sizes:
      - jacket_is_polymer: [true]
      - *heavy_bars
    ladder: *heavy_hoops
    source: {ref: tool}
    evidence: policy

  heavy_anchored_plate_jacket:
    <<: *anchored
    preference: 8
    sizes:
      - plate_anchor_diameter: [D35, D38, D41]
      - plate_anchor_spacing: [250]
    ladder:
      plate_thickness: [12, 16]
    source: {ref: tool}
    evidence: policy

  # A frame's columns take the same jackets, anchored at their feet. They are too narrow to need through-ties.
  frame_concrete_jacket:
    <<: [&on_a_frame {applies_to: [frame], at_most: {}, rates: []}, *concrete]
    advice: &frame_advice
      en: Jacket each column up to the beam, and widen the beam where the jacket stands out beyond it. The footing must be deep enough to anchor the bars, and strong enough for the greater moment.
      ja: 各柱をはり下端まで巻き立て、巻立てがはりの外に出る箇所ははりも増し打ちする。フーチングが鉄筋の定着に十分な厚さを持ち、増加する曲げモーメントに耐えることを確認すること。
    quantities: &frame_quantities [section.added_volume, pier_works.anchors, pier_works.anchor_depth, pier_works.bar_weight]

  frame_anchored_plate_jacket:
    <<: [*on_a_frame, *anchored]
    quantities: [pier_works.plate_area, pier_works.plate_weight, pier_works.anchors, pier_works.anchor_depth]

  frame_heavy_concrete_jacket:
    <<: [*on_a_frame, *heavy]
    advice: *frame_advice
    quantities: *frame_quantities
