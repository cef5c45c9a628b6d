# What can be built on a pier, how much of it there is, and what it costs.
pack: pier_works
applies_to: [pier]
rules:
  steel_per_area:
    title: {en: Jacket steel per area of face, ja: 巻立て部の鉄筋量（表面積あたり）}
    applies_to: [pier, frame]
    symbol: v_s
    unit: mm2/mm
    formula: >-
      pi * jacket_bar_diameter^2 / (4 * jacket_bar_spacing) + jacket_hoop_area / (2 * jacket_hoop_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  anchored_per_area:
    title: {en: Anchored bars per length of perimeter, ja: 定着する鉄筋量（周長あたり）}
    applies_to: [pier, frame]
    symbol: v_an
    unit: mm2/mm
    formula: jacket_anchored_ratio * pi * jacket_bar_diameter^2 / (4 * jacket_bar_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  oddity:
    title: {en: Departure from the usual sizes, ja: 標準仕様との違い}
    applies_to: [pier, frame]
    applies_when: jacket.is_unusual
    formula: '"unusual_size"'
    source: {ref: tool}
    evidence: policy

  anchorage:
    title: {en: Anchorage of the main bars, ja: 主鉄筋の定着}
    applies_to: [pier, column, frame]
    decision:
      - {name: all, when: jacket_anchored_ratio == 1, then: '"all_anchored"'}
      - {name: half, when: jacket_anchored_ratio == 0.5, then: '"half_anchored"'}
      - {name: unanchored, when: jacket_anchored_ratio == 0, then: '"not_anchored"'}
      - {name: part, otherwise: '"partly_anchored"'}
    source: {ref: mechanics}
    evidence: reconstructed

  is_plated:
    title: {en: A steel jacket covers the concrete, ja: 既設の鋼板巻立てがある}
    applies_to: [pier, column, frame]
    formula: jacket.has_plate
    note:
      en: Sheet and new concrete must bond to the old face. Taking a plate off is for an engineer to plan.
      ja: シートと巻立てコンクリートは既設コンクリートとの付着を要する。鋼板の撤去は技術者が個別に検討する。
    source: {ref: tool}
    evidence: policy

  is_wrapped:
    title: {en: Fibre sheet covers the concrete, ja: 既設の連続繊維シートがある}
    formula: given(frp_plies) or sheet.present or given(cutoff_hoop_plies)
    note:
      en: New concrete bonds only where a wrap or a cut-off's sheet is taken off, and the strength that it adds would go with it.
      ja: 巻立てコンクリートを付着させるには巻立てシートや段落し部のシートの撤去を要し、シートが負担する耐力も失われる。
    source: {ref: tool}
    evidence: policy

  pier_works.is_wrapped:
    title: {en: Fibre sheet covers the concrete, ja: 既設の連続繊維シートがある}
    applies_to: [column, frame]
    formula: given(frp_plies)
    source: {ref: tool}
    evidence: policy

  added_thickness:
    title: {en: Added thickness, ja: 断面の増加厚さ}
    applies_to: [pier, column, frame]
    symbol: Δt
    decision:
      - name: both
        when: jacket.present and jacket.has_plate
        then: jacket_thickness + plate_thickness + jacket.filler
      - {name: jacket, when: jacket.present, then: jacket_thickness}
      - {name: plate, when: jacket.has_plate, then: plate_thickness + jacket.filler}
      - {name: sheet, otherwise: 0 mm}
    source: {ref: mechanics}
    evidence: reconstructed

  polymer_thickness:
    title: {en: Thickness of a polymer-cement jacket, ja: ポリマーセメントモルタル巻立ての厚さ}
    symbol: t_pc
    formula: ceil((jacket_bar_diameter + sqrt(2 * jacket_hoop_area / pi) + 30 mm) / 10 mm) * 10 mm
    note:
      en: A main bar, a hoop and 30 mm of cover.
      ja: 主鉄筋径、帯鉄筋径、かぶり 30 mm の和。
    source: {ref: jra_retrofit, at: {en: polymer-cement jackets, ja: ポリマーセメント巻立て}}
    evidence: recalled

  tie_spacing:
    title: {en: Spacing proposed for through-ties, ja: 中間貫通鋼材の配置間隔}
    symbol: s_tp
    applies_when: max(pier.built_width, depth) > jacket.widest_aspect * pier.short_side
    formula: min(floor(pier.short_side / 100 mm) * 100 mm, 1000 mm)
    note:
      en: The handbook allows the jacketed thickness. At most 1 m is this tool's choice.
      ja: 便覧は補強後の壁厚以内とする。1 m 以下とするのは本ツールの設定である。
    source: {ref: kinki, at: "pp. 16-4, 16-6"}
    evidence: reconstructed

  bars_serve:
    title: {en: Bars between the anchors serve a cut-off, ja: アンカー間の鉄筋は段落し部の補強に限る}
    applies_to: [pier, frame]
    formula: cutoff.present or jacket_bar_spacing >= 250 mm
    source: {ref: tool}
    evidence: policy

  sheet_fits:
    title: {en: The sheet lies between the hinge and the cap beam, ja: シートの範囲が塑性ヒンジと横ばりの間に納まること}
    formula: >-
      not sheet.present or (cutoff_sheet_bottom >= confined.plain_hinge_length and cutoff_sheet_top <= pier.height)
    source: {ref: tool}
    evidence: policy

  plies_are_few:
    title: {en: At most 8 vertical plies are bonded, ja: 軸方向シートの層数の上限（8 層）}
    formula: not sheet.present or cutoff_plies <= 8
    source: {ref: tool}
    evidence: policy

  bars_fit:
    title: {en: The jacket is thick enough for its bars, ja: 鉄筋径に対する巻立て厚さの制限}
    applies_to: [pier, frame]
    formula: jacket_thickness >= 6 * jacket_bar_diameter and jacket_bar_spacing >= 2.5 * jacket_bar_diameter
    source: {ref: tool}
    evidence: policy

  steel_is_moderate:
    title: {en: The main bars are not too many, ja: 軸方向鉄筋比の上限}
    applies_to: [pier, frame]
    formula: pier.steel + jacket.count * jacket.bar_area <= 0.06 * pier.area
    source: {ref: tool}
    evidence: policy

  sheet_area:
    title: {en: "Fibre sheet, all plies", ja: 連続繊維シートの延べ面積}
    symbol: A_cf
    unit: m2
    decision:
      - {name: wrap, when: not sheet.present, then: frp_plies * pier.perimeter * pier.height}
      - name: both
        when: given(frp_plies)
        then: pier.perimeter * (frp_plies * pier.height + cutoff_plies * (cutoff_sheet_top - cutoff_sheet_bottom))
      - name: cutoff
        otherwise: pier.perimeter * (cutoff_plies + cutoff_hoop_plies) * (cutoff_sheet_top - cutoff_sheet_bottom)
    source: {ref: mechanics}
    evidence: reconstructed

  pier_works.sheet_area:
    title: {en: "Fibre sheet, all plies", ja: 連続繊維シートの延べ面積}
    applies_to: [column, frame]
    symbol: A_cf
    unit: m2
    formula: frp_plies * pier.perimeter * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  plate_area:
    title: {en: Area of plate, ja: 巻立て鋼板の面積}
    applies_to: [pier, column, frame]
    symbol: A_p
    unit: m2
    formula: pier.perimeter * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  plate_weight:
    title: {en: Weight of plate, ja: 巻立て鋼板の重量}
    applies_to: [pier, column, frame]
    symbol: W_pl
    formula: material.steel_unit_weight * plate_thickness * plate_area
    source: {ref: mechanics}
    evidence: reconstructed

  anchors:
    title: {en: Bars anchored in the footing, ja: フーチングに定着する鉄筋の本数}
    applies_to: [pier, column]
    symbol: n_a
    decision:
      - {name: jacket, when: jacket.present, then: ceil(jacket_anchored_ratio * jacket.count)}
      - {name: plate, when: jacket.plate_is_anchored, then: ceil(pier.perimeter / plate_anchor_spacing)}
      - {name: none, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  anchor_depth:
    title: {en: "Depth of the anchors, in epoxy", ja: アンカーの定着長（エポキシ樹脂）}
    applies_to: [pier, frame]
    symbol: l_an
    applies_when: anchors > 0
    decision:
      - {name: jacket, when: jacket.present, then: 20 * jacket_bar_diameter}
      - {name: plate, otherwise: 20 * plate_anchor_diameter}
    source: {ref: kinki, at: "pp. 16-5, 16-11"}
    evidence: published

  tie_pitch:
    title: {en: Spacing of through-ties up the height, ja: 中間貫通鋼材の高さ方向の間隔}
    symbol: s_tv
    value: 300 mm
    source: {ref: kinki, at: "p. 16-6"}
    evidence: published

  ties:
    title: {en: "Through-ties, up to one thickness above the base", ja: 中間貫通鋼材の本数（基部から壁厚分の範囲）}
    symbol: n_tie
    applies_when: given(jacket_tie_spacing)
    formula: >-
      (ceil(max(pier.overall_width, section.overall_depth) / jacket_tie_spacing) - 1) *
      (ceil(pier.overall_short_side / tie_pitch) + 1)
    source: {ref: kinki, at: "p. 16-6"}
    evidence: reconstructed

  tie_force:
    title: {en: Yield force that each through-tie needs, ja: 中間貫通鋼材1本の必要降伏耐力}
    symbol: P_tie
    applies_when: given(jacket_tie_spacing)
    formula: jacket.shear_flow / 2 * tie_pitch
    source: {ref: mechanics}
    evidence: reconstructed

  drilling_cost:
    title: {en: Cost of anchors and through-ties, ja: アンカーと中間貫通鋼材の工事費}
    decision:
      - {name: tied, when: given(jacket_tie_spacing), then: price.anchor * anchors + price.through_tie * ties}
      - {name: untied, otherwise: price.anchor * anchors}
    source: {ref: mechanics}
    evidence: reconstructed

  pier_works.drilling_cost:
    title: {en: Cost of anchors, ja: アンカーの工事費}
    applies_to: [column, frame]
    formula: price.anchor * anchors
    source: {ref: mechanics}
    evidence: reconstructed

  bar_weight:
    title: {en: "Weight of bars, without laps or anchorage", ja: 鉄筋の重量（継手・定着を除く）}
    applies_to: [pier, column, frame]
    symbol: W_s
    formula: >-
      material.steel_unit_weight * pier.height * (jacket.count * jacket.bar_area + pier.perimeter
      * jacket_hoop_area / (2 * jacket_hoop_spacing))
    source: {ref: mechanics}
    evidence: reconstructed

  wrap_cost:
    title: {en: Cost, ja: 概算工事費}
    applies_to: [pier, column, frame]
    formula: price.frp_ply * sheet_area
    source: {ref: mechanics}
    evidence: reconstructed

  plate_cost:
    title: {en: Cost, ja: 概算工事費}
    applies_to: [pier, column, frame]
    formula: price.steel_plate * plate_weight + drilling_cost
    source: {ref: mechanics}
    evidence: reconstructed

  jacket_cost:
    title: {en: Cost, ja: 概算工事費}
    applies_to: [pier, column, frame]
    formula: price.added_concrete * section.added_volume + drilling_cost
    source: {ref: mechanics}
    evidence: reconstructed

  polymer_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.polymer_mortar * section.added_volume + drilling_cost
    source: {ref: mechanics}
    evidence: reconstructed

  height_is_assumed:
    title: {en: The quantities reach the inertia force, ja: 数量に用いた高さ}
    advisory: (jacket.any_kind or sheet.present) and not given(column_height)
    note:
      en: Without column_height, the measure's weight and quantities are taken up to the inertia force, and are too high.
      ja: 柱の高さの入力がないため、補強の重量と数量は慣性力作用位置までとして求めており、過大である。
    source: {ref: tool}
    evidence: policy
