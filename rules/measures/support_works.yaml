# What a support line lacks, and the widths and forces that make it up.
pack: support_works
applies_to: [support]
rules:
  seat_is_short:
    title: {en: The seat is short, ja: 桁かかり長の不足}
    formula: girder_end and not seat.check
    source: {ref: tool}
    evidence: policy

  least_width:
    title: {en: Least width worth building, ja: 縁端拡幅量の最小値}
    symbol: ΔS_min
    value: 200 mm
    source: {ref: tool}
    evidence: policy

  most_width:
    title: {en: Widest extension that is proposed, ja: 縁端拡幅量の上限}
    symbol: ΔS_max
    note:
      en: A wider one is a structure of its own, which an engineer has to design.
      ja: これを超える拡幅は独立した構造物に相当し、技術者による個別の設計を要する。
    value: 1000 mm
    source: {ref: tool}
    evidence: policy

  width_is_buildable:
    title: {en: A bracket can give the width, ja: ブラケットで確保できる拡幅量}
    formula: not given(added_seat_width) or added_seat_width <= most_width
    source: {ref: tool}
    evidence: policy

  width:
    title: {en: Width proposed, ja: 縁端拡幅量（提案）}
    applies_when: seat_is_short
    formula: max(ceil((seat.required_length - seat_length) / 50 mm) * 50 mm, least_width)
    source: {ref: tool}
    evidence: policy

  long_seat_serves:
    title: {en: A long seat can stand in for restrainers that are lacking, ja: 不足する落橋防止構造を桁かかり長で代替できる}
    formula: restrainer.long_seat_waives and restrainer_lacks
    source: {ref: tool}
    evidence: policy

  long_width:
    title: {en: Width proposed in place of restrainers, ja: 落橋防止構造に代わる縁端拡幅量（提案）}
    formula: max(ceil((restrainer.long_seat - seat_length) / 50 mm) * 50 mm, least_width)
    source: {ref: tool}
    evidence: policy

  shear_key_lacks:
    title: {en: Shear keys lacking, ja: 水平力分担構造の不足}
    formula: shear_key.is_needed and not shear_key.is_fitted
    source: {ref: tool}
    evidence: policy

  shear_key_fitted:
    title: {en: Shear keys proposed, ja: 水平力分担構造の新設}
    applies_when: shear_key_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  shear_key_force:
    title: {en: Design force proposed for the shear keys, ja: 水平力分担構造の設計力（提案）}
    applies_when: shear_key_lacks and not shear_key.has_directions
    formula: ceil(shear_key.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  shear_key_force_along:
    title: {en: Design force proposed for the shear keys along the bridge, ja: 水平力分担構造の設計力の提案値（橋軸方向）}
    applies_when: shear_key_lacks and shear_key.has_directions and line.holds
    formula: ceil(shear_key.force_along / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  shear_key_force_across:
    title: {en: Design force proposed for the shear keys across the bridge, ja: 水平力分担構造の設計力の提案値（橋軸直角方向）}
    applies_when: shear_key_lacks and shear_key.has_directions
    formula: ceil(shear_key.force_across / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  lateral_restraint_lacks:
    title: {en: Lateral restraint lacking, ja: 横変位拘束構造の不足}
    formula: lateral_restraint.is_needed and not lateral_restraint.is_fitted
    source: {ref: tool}
    evidence: policy

  lateral_restraint_fitted:
    title: {en: Lateral restraint proposed, ja: 横変位拘束構造の新設}
    applies_when: lateral_restraint_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  lateral_restraint_force:
    title: {en: Design force proposed for the lateral restraint, ja: 横変位拘束構造の設計力（提案）}
    applies_when: lateral_restraint_lacks
    formula: ceil(lateral_restraint.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  forces_are_unknown:
    title: {en: The devices' forces need the dead reaction, ja: 装置の設計力に必要な死荷重反力が未入力}
    formula: >-
      (shear_key.has_directions and shear_key_lacks and not known(shear_key.force)) or (not given(dead_reaction) and
      (shear_key_lacks or lateral_restraint_lacks or (restrainer_lacks and not restrainer.long_seat_waives)))
    source: {ref: tool}
    evidence: policy

  restrainer_lacks:
    title: {en: Restrainers lacking, ja: 落橋防止構造の不足}
    formula: restrainer.is_needed and not restrainer.is_fitted and not (between_abutments and shear_key_lacks)
    source: {ref: tool}
    evidence: policy

  restrainer_fitted:
    title: {en: Restrainers proposed, ja: 落橋防止構造の新設}
    applies_when: restrainer_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  restrainer_force:
    title: {en: Design force proposed for the restrainers, ja: 落橋防止構造の設計力（提案）}
    applies_when: restrainer_lacks
    formula: ceil(restrainer.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  restrainer_comes_first:
    title: {en: Restrainers are the first thing lacking, ja: 落橋防止構造の不足が最優先}
    formula: not seat_is_short and restrainer_lacks
    source: {ref: tool}
    evidence: policy

  lateral_restraint_comes_first:
    title: {en: A lateral restraint is the first thing lacking, ja: 横変位拘束構造の不足が最優先}
    formula: not seat_is_short and not restrainer_lacks and lateral_restraint_lacks
    source: {ref: tool}
    evidence: policy

  shear_key_comes_first:
    title: {en: Only shear keys are lacking, ja: 水平力分担構造のみの不足}
    formula: not seat_is_short and not restrainer_lacks and not lateral_restraint_lacks and shear_key_lacks
    source: {ref: tool}
    evidence: policy
