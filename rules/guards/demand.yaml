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

  demand.is_known:
    title: {en: The Level 2 forces on the column are known, ja: 柱のレベル2地震時断面力の把握}
    applies_to: [column]
    # What the margin lacks is asked for first, as a column that is short of it needs no forces.
    applies_when: known(column.margin)
    requires: column.has_level_2_forces
    needs: [design_moment, design_shear, force_level]
    note:
      en: The column's strength is not checked without design forces of Level 2. Give them, with force_level.
      ja: レベル2地震動の設計断面力がなければ、柱の耐力が足りるかを判定できない。断面力と force_level を入力すること。
    measure_assumes:
      en: Any measure is sized so that flexure comes before shear.
      ja: 補強量は、曲げ破壊がせん断破壊に先行するように求めた。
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
