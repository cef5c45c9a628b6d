# A pier's design moment, which may hold a dead moment.
pack: demand
applies_to: [pier]
rules:
  moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    symbol: M
    decision:
      - name: given
        when: not given(design_shear) or (given(design_moment) and (design_moment != 0 or not given(shear_span)))
        then: factor.structure * abs(design_moment)
      - name: from_shear_and_dead_moment
        when: pier.dead_moment > 0
        then: factor.structure * (abs(design_shear) * shear_span + pier.dead_moment)
        flag: assumption
        why:
          en: The design moment is blank or 0, so it is taken as the design shear times the shear span, plus the dead moment.
          ja: 設計曲げモーメントが未入力または 0 のため、設計せん断力とせん断スパンの積に偏心モーメントを加えた値とした。
      - name: from_shear
        otherwise: factor.structure * abs(design_shear) * shear_span
        flag: assumption
        why:
          en: The design moment is blank or 0, so it is taken as the design shear times the shear span.
          ja: 設計曲げモーメントが未入力または 0 のため、設計せん断力とせん断スパンの積とした。
    source: {ref: tool}
    evidence: policy
