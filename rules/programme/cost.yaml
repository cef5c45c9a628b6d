# What each step costs. A price is asked for only where there is a quantity for it.
pack: cost
applies_to: [programme]
rules:
  piers:
    title: {en: "Piers, roughly", ja: 橋脚（概算）}
    decision:
      - {name: some, when: steps.rough_piers + unsized_piers > 0, then: (steps.rough_piers + unsized_piers) * pier_works}
      - &none {name: none, otherwise: 0}
    source: &ours {ref: tool}
    evidence: policy

  lines:
    title: {en: "Support lines, roughly", ja: 支承線（概算）}
    decision:
      - {name: some, when: steps.rough_lines + unsized_lines > 0, then: (steps.rough_lines + unsized_lines) * support_works}
      - *none
    source: *ours
    evidence: policy

  sheet:
    title: {en: "Fibre sheet", ja: 連続繊維シート}
    decision: [{name: some, when: sheet_area > 0, then: sheet_area * frp_ply}, *none]
    source: *ours
    evidence: policy

  plate:
    title: {en: "Steel plate", ja: 巻立て鋼板}
    decision: [{name: some, when: plate_weight > 0, then: plate_weight * steel_plate}, *none]
    source: *ours
    evidence: policy

  concrete:
    title: {en: "Concrete", ja: コンクリート}
    decision: [{name: some, when: concrete_volume > 0, then: concrete_volume * added_concrete}, *none]
    source: *ours
    evidence: policy

  mortar:
    title: {en: "Mortar", ja: モルタル}
    decision: [{name: some, when: mortar_volume > 0, then: mortar_volume * polymer_mortar}, *none]
    source: *ours
    evidence: policy

  bars:
    title: {en: "Post-installed bars", ja: あと施工鉄筋}
    decision: [{name: some, when: drilled_bars > 0, then: drilled_bars * post_installed_bar}, *none]
    source: *ours
    evidence: policy

  anchoring:
    title: {en: "Anchors", ja: アンカー}
    decision: [{name: some, when: anchors > 0, then: anchors * anchor}, *none]
    source: *ours
    evidence: policy

  ties:
    title: {en: "Through-ties", ja: 中間貫通鋼材}
    decision: [{name: some, when: through_ties > 0, then: through_ties * through_tie}, *none]
    source: *ours
    evidence: policy

  heads:
    title: {en: "Pile heads", ja: 杭頭}
    decision: [{name: some, when: pile_heads > 0, then: pile_heads * pile_head}, *none]
    source: *ours
    evidence: policy

  seats:
    title: {en: "Wider seats", ja: 縁端拡幅}
    decision: [{name: some, when: wider_seats > 0, then: wider_seats * seat_extension}, *none]
    source: *ours
    evidence: policy

  restrainers:
    title: {en: "Restrainers", ja: 落橋防止構造}
    decision: [{name: some, when: restrained_lines > 0, then: restrained_lines * restrainer}, *none]
    source: *ours
    evidence: policy

  restraints:
    title: {en: "Lateral restraints", ja: 横変位拘束構造}
    decision: [{name: some, when: held_lines > 0, then: held_lines * lateral_restraint}, *none]
    source: *ours
    evidence: policy

  keys:
    title: {en: "Shear keys", ja: 水平力分担構造}
    decision: [{name: some, when: keyed_lines > 0, then: keyed_lines * shear_key}, *none]
    source: *ours
    evidence: policy

  others:
    title: {en: "Other elements, roughly", ja: その他の部位（概算）}
    decision: [{name: some, when: unsized_others > 0, then: unsized_others * other_works}, *none]
    source: *ours
    evidence: policy

  measures:
    title: {en: "The measures, by their quantities", ja: 数量による工事費}
    formula: >-
      overhead_factor * (sheet + plate + concrete + mortar + bars + anchoring + ties + heads + seats + restrainers +
      restraints + keys)
    source: *ours
    evidence: policy

  in_river:
    title: {en: Factor for a river, ja: 河川による割増し}
    note:
      en: A ledger seldom says what a pier stands in. A bridge that is over no road or railway is taken to cross a river.
      ja: 台帳には橋脚の位置の記載が少ないため、道路・鉄道をまたがない橋は河川を渡るものとする。
    decision:
      - {name: on_land, when: stated(over_railway) or stated(over_road), then: 1}
      - {name: river, otherwise: river_factor}
    source: *ours
    evidence: policy

  by_railway:
    title: {en: Factor for a railway, ja: 鉄道による割増し}
    decision:
      - {name: railway, when: stated(over_railway), then: railway_factor}
      - {name: other, otherwise: 1}
    source: *ours
    evidence: policy

  of_works:
    title: {en: Cost of the works, ja: 工事費}
    applies_when: steps.needs_works
    formula: by_railway * (in_river * piers + lines + others + measures)
    source: *ours
    evidence: policy

  of_design:
    title: {en: Cost of the design, ja: 設計費}
    applies_when: steps.needs_design
    formula: design
    source: *ours
    evidence: policy

  of_survey:
    title: {en: Cost of the survey, ja: 調査費}
    applies_when: steps.needs_survey
    formula: survey
    source: *ours
    evidence: policy

  of_record_check:
    title: {en: Cost of confirming the record, ja: 記録の確認の費用}
    applies_when: steps.needs_record_check
    formula: record_check
    source: *ours
    evidence: policy
