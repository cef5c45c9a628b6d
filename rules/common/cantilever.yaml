# Design forces on members that stand on a known shear span, where either force gives the other.
applies_to: [pier, wall_pier, shear_wall, pile_head]
rules:
  demand.moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    applies_to: [wall_pier, shear_wall, pile_head]
    symbol: M
    decision:
      - name: given
        when: not given(design_shear) or (given(design_moment) and (design_moment != 0 or not given(shear_span)))
        then: factor.structure * abs(design_moment)
      - name: from_shear
        otherwise: factor.structure * abs(design_shear) * shear_span
        flag: assumption
        why:
          en: The design moment is blank or 0, so it is taken as the design shear times the shear span.
          ja: 設計曲げモーメントが未入力または 0 のため、設計せん断力とせん断スパンの積とした。
    source: {ref: tool}
    evidence: policy

  demand.shear:
    title: {en: Shear to be resisted, ja: 照査用せん断力}
    symbol: S
    decision:
      - name: given
        when: not given(design_moment) or (given(design_shear) and (design_shear != 0 or not given(shear_span)))
        then: factor.structure * abs(design_shear)
      - name: from_moment
        otherwise: factor.structure * abs(design_moment) / shear_span
        flag: assumption
        why:
          en: The design shear is blank or 0, so it is taken as the design moment over the shear span.
          ja: 設計せん断力が未入力または 0 のため、設計曲げモーメントをせん断スパンで除した値とした。
    source: {ref: tool}
    evidence: policy

  section.flexure_check:
    title: {en: Flexure, ja: 曲げの照査}
    applies_to: [pier, wall_pier, pile_head]
    applies_when: demand.has_forces
    check: demand.moment <= moment_capacity
    source: {ref: tool}
    evidence: policy

  section.shear_check:
    title: {en: Shear, ja: せん断の照査}
    applies_to: [pier, wall_pier]
    applies_when: demand.has_forces
    check: demand.shear <= shear_capacity
    source: {ref: tool}
    evidence: policy

  section.lateral_strength:
    title: {en: Shear at first failure, ja: 最初に破壊するときのせん断力}
    applies_to: [pier, wall_pier, shear_wall]
    symbol: P_max
    decision:
      - name: shear
        when: shear_capacity < shear_at_flexure
        then: shear_capacity
        why: {en: The shear capacity is reached first., ja: せん断耐力に先に達する。}
      - name: flexure
        otherwise: shear_at_flexure
        why: {en: The flexural capacity is reached first., ja: 曲げ耐力に先に達する。}
    source: {ref: mechanics}
    evidence: reconstructed

  section.shear_at_flexure:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}
    applies_to: [wall_pier, shear_wall]
    symbol: V_mu
    formula: moment_capacity / shear_span
    source: {ref: mechanics}
    evidence: reconstructed

  section.brittle:
    title: {en: Shear comes first, ja: せん断破壊の先行}
    applies_to: [pier, wall_pier, shear_wall]
    advisory: failure_mode == "shear"
    note:
      en: Under a force beyond its strength this member would fail in shear, without warning.
      ja: 耐力を超える作用を受けると、脆性的なせん断破壊となる。
    source: {ref: tool}
    evidence: policy
