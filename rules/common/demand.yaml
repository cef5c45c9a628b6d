pack: demand
applies_to: [wall_section]
rules:
  moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    symbol: M
    formula: factor.structure * abs(design_moment)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  shear:
    title: {en: Shear to be resisted, ja: 照査用せん断力}
    symbol: S
    formula: factor.structure * abs(design_shear)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  has_forces:
    title: {en: Design forces are given, ja: 設計断面力の入力}
    applies_to: [pier, wall_pier, shear_wall, pile_head]
    formula: (given(design_moment) and design_moment != 0) or (given(design_shear) and design_shear != 0)
    source: {ref: tool}
    evidence: policy

  span_disagrees:
    title: {en: The forces imply a longer span, ja: せん断スパンと断面力の不整合}
    applies_to: [wall_section, pier, wall_pier, shear_wall]
    applies_when: given(shear_span) and given(design_moment) and given(design_shear) and design_shear != 0
    advisory: abs(design_moment) / abs(design_shear) > 1.2 * shear_span
    note:
      en: Md/Sd is well above the given shear span, so the member may be more slender than it is classed. Check the span.
      ja: Md/Sd が入力されたせん断スパンを大きく上回り、区分より細長い部材の可能性がある。せん断スパンを確認すること。
    source: {ref: tool}
    evidence: policy

  is_level_2:
    title: {en: The design forces are not of Level 1, ja: 設計断面力の地震動レベル}
    applies_to: [wall_section, shear_wall, pile_head]
    applies_when: given(force_level)
    requires: force_level == "level_2"
    needs: [design_shear]
    note:
      en: Forces of Level 1 cannot clear a member. Give those of Level 2.
      ja: レベル1地震動の断面力では OK と判定できない。レベル2地震動の断面力を入力すること。
    source: {ref: tool}
    evidence: policy

  is_known:
    title: {en: The demand on the pile head is known, ja: 杭頭の作用の把握}
    applies_to: [pile_head]
    requires: has_forces
    needs: [design_moment, design_shear]
    note:
      en: Without design forces it is not known whether the head is strong enough.
      ja: 設計断面力がなければ、杭頭の耐力が足りるかを判定できない。
    measure_assumes:
      en: Any measure is sized for the section's own flexural capacity.
      ja: 補強量は断面自身の曲げ耐力に対して求めた。
    source: {ref: tool}
    evidence: policy
