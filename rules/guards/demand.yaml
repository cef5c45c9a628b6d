# The design forces must be known, and be those of Level 2.
pack: demand
applies_to: [wall_section, shear_wall, pile_head]
rules:
  is_level_2:
    title: {en: The design forces are not of Level 1, ja: 設計断面力の地震動レベル}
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
