# A lower `preference` is tried first. Sizes are written as in an inventory: mm unless a unit or a bar's name is given.
measures:
  fibre_wrap:
    applies_to: [pier]
    recommendation: frp_wrap
    preference: 1
    sizes:
      - frp_plies: [1, 2, 3, 4, 5, 6, 8]
    ruled_out_by: [one_side_access]
    lightest_by: [frp_plies]
    quantities: [pier_works.sheet_area]
    cost: pier_works.wrap_cost
    advice:
      en: Wrap the whole height. Round the corners first, and protect the sheet from impact and fire.
      ja: 全高にわたって巻き立てる。隅角部を面取りし、衝突や火災に対する保護工を設けること。
    source: {ref: tool}
    evidence: policy

  steel_plate_jacket:
    applies_to: [pier]
    recommendation: steel_jacket
    preference: 2
    sizes:
      - plate_thickness: [6, 9, 12, 16, 19]
    ruled_out_by: [one_side_access]
    lightest_by: [plate_thickness]
    quantities: [pier_works.plate_area, pier_works.plate_weight]
    cost: pier_works.plate_cost
    advice:
      en: Jacket the whole height, and protect the plate from corrosion.
      ja: 全高にわたって巻き立て、防食を施すこと。
    source: {ref: jra_retrofit}
    evidence: recalled

  concrete_jacket:
    applies_to: [pier]
    recommendation: rc_jacket
    preference: 3
    sizes:
      - jacket_thickness: [250, 350, 500]
      - jacket_bar_diameter: [D22, D22, D22, D25, D29, D32, D35, D38, D41, D51, D51]
        jacket_bar_spacing: [250, 250, 250, 200, 200, 175, 150, 150, 150, 175, 130]
        jacket_anchored_ratio: [0, 0.5, 1, 1, 1, 1, 1, 1, 1, 1, 1]
      - jacket_hoop_area: [2-D16, 2-D19, 2-D22, 2-D25, 2-D29, 2-D32]
        jacket_hoop_spacing: [150, 150, 125, 100, 100, 100]
    ruled_out_by: [one_side_access, no_room_to_thicken, in_river]
    lightest_by: [jacket_thickness, pier_works.steel_per_area, jacket_anchored_ratio]
    buildable: [pier_works.bars_fit, pier_works.steel_is_moderate]
    quantities: [section.added_volume, jacket.count, pier_works.anchors, pier_works.bar_weight]
    cost: pier_works.jacket_cost
    advice:
      en: Jacket the whole height. The footing must be deep enough to anchor the bars, and strong enough for the greater moment.
      ja: 全高にわたって巻き立てる。フーチングが鉄筋の定着に十分な厚さを持ち、増加する曲げモーメントに耐えることを確認すること。
    source: {ref: jra_retrofit}
    evidence: recalled

pack: pier_works
applies_to: [pier]
rules:
  steel_per_area:
    title: {en: Jacket steel per area of face, ja: 巻立て部の鉄筋量（表面積あたり）}
    symbol: v_s
    unit: mm2/mm
    formula: >-
      pi * jacket_bar_diameter^2 / (4 * jacket_bar_spacing) + jacket_hoop_area / (2 * jacket_hoop_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  bars_fit:
    title: {en: The jacket is thick enough for its bars, ja: 鉄筋径に対する巻立て厚さの制限}
    formula: jacket_thickness >= 6 * jacket_bar_diameter and jacket_bar_spacing >= 2.5 * jacket_bar_diameter
    source: {ref: tool}
    evidence: policy

  steel_is_moderate:
    title: {en: The main bars are not too many, ja: 軸方向鉄筋比の上限}
    formula: pier.steel + jacket.count * jacket.bar_area <= 0.06 * pier.area
    source: {ref: tool}
    evidence: policy

  sheet_area:
    title: {en: "Fibre sheet, all plies", ja: 連続繊維シートの延べ面積}
    symbol: A_cf
    unit: m2
    formula: frp_plies * pier.perimeter * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  plate_area:
    title: {en: Area of plate, ja: 巻立て鋼板の面積}
    symbol: A_p
    unit: m2
    formula: pier.perimeter * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  plate_weight:
    title: {en: Weight of plate, ja: 巻立て鋼板の重量}
    symbol: W_pl
    formula: material.steel_unit_weight * plate_thickness * plate_area
    source: {ref: mechanics}
    evidence: reconstructed

  anchors:
    title: {en: Bars anchored in the footing, ja: フーチングに定着する鉄筋の本数}
    symbol: n_a
    formula: ceil(jacket_anchored_ratio * jacket.count)
    source: {ref: mechanics}
    evidence: reconstructed

  bar_weight:
    title: {en: "Weight of bars, without laps or anchorage", ja: 鉄筋の重量（継手・定着を除く）}
    symbol: W_s
    formula: >-
      material.steel_unit_weight * pier.height * (jacket.count * jacket.bar_area + pier.perimeter
      * jacket_hoop_area / (2 * jacket_hoop_spacing))
    source: {ref: mechanics}
    evidence: reconstructed

  wrap_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.frp_ply * sheet_area
    source: {ref: mechanics}
    evidence: reconstructed

  plate_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.steel_plate * plate_weight
    source: {ref: mechanics}
    evidence: reconstructed

  jacket_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.added_concrete * section.added_volume
    source: {ref: mechanics}
    evidence: reconstructed
