# The design forces that the checks take.
pack: demand
applies_to: [wall_section]
rules:
  moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    symbol: M
    formula: factor.structure * abs(design_moment)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  # On members that stand on a known shear span, either force gives the other.
  demand.moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    applies_to: [wall_pier, shear_wall, pile_head, column]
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

  shear:
    title: {en: Shear to be resisted, ja: 照査用せん断力}
    symbol: S
    formula: factor.structure * abs(design_shear)
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: published

  demand.shear:
    title: {en: Shear to be resisted, ja: 照査用せん断力}
    applies_to: [pier, wall_pier, shear_wall, pile_head, column]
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

  has_forces:
    title: {en: Design forces are given, ja: 設計断面力の入力}
    applies_to: [pier, wall_pier, shear_wall, pile_head, column]
    formula: stated(design_moment != 0) or stated(design_shear != 0)
    internal: true
    source: {ref: tool}
    evidence: policy

  span_disagrees:
    title: {en: The forces imply a longer span, ja: せん断スパンと断面力の不整合}
    applies_to: [wall_section, pier, wall_pier, shear_wall, column]
    applies_when: given(shear_span) and given(design_moment) and stated(design_shear != 0)
    advisory: abs(design_moment) / abs(design_shear) > 1.2 * shear_span
    note:
      en: Md/Sd is well above the given shear span, so the member may be more slender than it is classed. Check the span.
      ja: Md/Sd が入力されたせん断スパンを大きく上回り、区分より細長い部材の可能性がある。せん断スパンを確認すること。
    source: {ref: tool}
    evidence: policy
