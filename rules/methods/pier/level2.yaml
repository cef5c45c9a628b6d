# What the Level 2 check needs to know of a pier.
pack: pier
applies_to: [pier]
rules:
  height:
    title: {en: Height of the column, ja: 柱の高さ}
    symbol: h_col
    first_of: [column_height, shear_span]
    source: {ref: mechanics}
    evidence: reconstructed

  perimeter:
    title: {en: Perimeter, ja: 断面の周長}
    applies_to: [pier, column, frame]
    symbol: u
    decision:
      - {name: rectangle, when: shape == "rectangle", then: 2 * (overall_width + section.overall_depth)}
      - {name: round, otherwise: pi * overall_short_side + 2 * straight}
    source: {ref: mechanics}
    evidence: reconstructed

  elastic_limit:
    title: {en: Displacement at which the lateral capacity is reached, ja: 保有水平耐力に達するときの変位}
    applies_to: [pier, frame]
    symbol: δ_a0
    formula: type_ii.capacity / section.yield_stiffness
    source: {ref: mechanics}
    evidence: reconstructed

  allowable_displacement:
    title: {en: "Allowable displacement, Type II", ja: 許容変位（タイプII）}
    applies_to: [pier, frame]
    symbol: δ_a
    formula: type_ii.allowable_ductility * elastic_limit
    source: {ref: jra, at: {en: "Part V, ductility of RC piers", ja: V編 RC橋脚の許容塑性率}}
    evidence: recalled

  long_motion_shear:
    title: {en: Shear follows yield under Type I motion, ja: タイプI地震動での曲げ損傷後のせん断破壊}
    advisory: level2.applies and section.failure_mode == "flexure" and type_i.shear < type_i.peak_force
    note:
      en: Under the many cycles of a Type I motion this pier would fail in shear after it yields, so no ductility is counted for that type.
      ja: 繰返し回数の多いタイプIの地震動では曲げ損傷からせん断破壊へ移行するため、タイプIでは塑性変形を見込んでいない。
    source: {ref: tool}
    evidence: policy

  dead_load_check:
    title: {en: Dead moment, ja: 死荷重による偏心モーメントの照査}
    applies_when: given(eccentric_moment)
    check: dead_moment <= type_ii.first_yield_moment
    detailing: true
    source: {ref: tool}
    evidence: policy

  response_displacement:
    title: {en: "Level 2 response, with the foundation's", ja: 基礎の変位を含む最大応答変位}
    applies_to: [pier, frame]
    symbol: δ_r
    valid_when: not dynamics.is_needed
    decision:
      - name: rigid
        when: not given(foundation_stiffness)
        then: max(type_i.response_displacement, type_ii.response_displacement)
      - name: on_a_spring
        otherwise: >-
          max(type_i.response_displacement, type_ii.response_displacement) + foundation.force / foundation_stiffness
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled
