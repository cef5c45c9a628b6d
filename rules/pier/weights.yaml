# What the Level 2 check needs to know of a pier.
applies_to: [pier]
rules:
  pier.height:
    title: {en: Height of the column, ja: 柱の高さ}
    symbol: h_col
    decision:
      - {name: given, when: given(column_height), then: column_height}
      - {name: to_the_load, otherwise: shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  section.built_volume:
    title: {en: Volume as built, ja: 既設部分の体積}
    symbol: V_0
    unit: m3
    formula: pier.built_area * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  level2.built_weight:
    title: {en: Weight of the pier as built, ja: 既設橋脚の重量}
    symbol: W_P
    decision:
      - name: given_twice
        when: given(pier_weight) and given(cap_weight) and cap_weight > 0
        then: max(pier_weight, material.unit_weight * section.built_volume + cap_weight)
        why:
          en: The pier's weight may be that of the column alone, so it is at least the column's and the cap beam's together.
          ja: 橋脚の重量が柱のみの値である場合を考え、柱と横ばりの重量の和を下限とした。
      - {name: given, when: given(pier_weight), then: pier_weight}
      - name: column_and_cap
        when: given(cap_weight) and cap_weight > 0
        then: material.unit_weight * section.built_volume + cap_weight
      - name: prism
        otherwise: material.unit_weight * pier.built_area * shear_span
        flag: assumption
        why:
          en: The pier's weight was not given, so it is that of a prism up to the inertia force, without a cap beam.
          ja: 橋脚の重量の入力がないため、慣性力作用位置までの等断面として求めた（横ばりは含まない）。
    source: {ref: tool}
    evidence: policy

  pier.perimeter:
    title: {en: Perimeter, ja: 断面の周長}
    symbol: u
    decision:
      - {name: rectangle, when: shape == "rectangle", then: 2 * (overall_width + section.overall_depth)}
      - {name: round, otherwise: pi * overall_short_side + 2 * straight}
    source: {ref: mechanics}
    evidence: reconstructed

  section.added_volume:
    title: {en: Added concrete, ja: 増加するコンクリートの体積}
    symbol: V_a
    unit: m3
    decision:
      - {name: none, when: not jacket.present, then: 0}
      - {name: jacket, otherwise: (pier.area - pier.built_area) * pier.height}
    source: {ref: mechanics}
    evidence: reconstructed

  jacket.filler:
    title: {en: Mortar behind a steel jacket, ja: 鋼板背面の充填厚}
    symbol: t_m
    value: 30 mm
    source: {ref: kinki, at: "p. 16-9"}
    evidence: published

  section.added_weight:
    title: {en: Added weight, ja: 補強による重量の増加}
    symbol: ΔW
    decision:
      - {name: none, when: not jacket.counted, then: 0 kN}
      - name: plate
        when: jacket.has_plate
        then: >-
          material.unit_weight * added_volume + (material.steel_unit_weight * plate_thickness + material.unit_weight
          * jacket.filler) * pier.perimeter * pier.height
      - {name: concrete, otherwise: material.unit_weight * added_volume}
    source: {ref: mechanics}
    evidence: reconstructed

  section.is_stiffened:
    title: {en: A measure stiffens the pier, ja: 補強による剛性の増加}
    formula: jacket.present or jacket.plate_is_anchored
    source: {ref: mechanics}
    evidence: reconstructed

  section.yield_stiffness:
    title: {en: Yield stiffness, ja: 降伏剛性}
    symbol: K_y
    unit: kN/m
    formula: type_ii.flexural_strength / type_ii.yield_reach
    source: {ref: jra}
    evidence: recalled

  level2.residual_factor:
    title: {en: Factor on residual displacement, ja: 残留変位補正係数}
    symbol: c_R
    value: 0.6
    range: [0.1, 1]
    source: {ref: jra}
    evidence: secondary

  level2.residual_limit:
    title: {en: Allowable residual displacement, ja: 許容残留変位}
    symbol: δ_Ra
    formula: shear_span / 100
    source: {ref: jra}
    evidence: secondary

  pier.elastic_limit:
    title: {en: Displacement at which the lateral capacity is reached, ja: 保有水平耐力に達するときの変位}
    symbol: δ_a0
    formula: type_ii.capacity / section.yield_stiffness
    source: {ref: mechanics}
    evidence: reconstructed

  pier.allowable_displacement:
    title: {en: "Allowable displacement, Type II", ja: 許容変位（タイプII）}
    symbol: δ_a
    formula: type_ii.allowable_ductility * elastic_limit
    source: {ref: jra}
    evidence: recalled

  pier.long_motion_shear:
    title: {en: Shear follows yield under Type I motion, ja: タイプI地震動での曲げ損傷後のせん断破壊}
    advisory: level2.applies and section.failure_mode == "flexure" and type_i.shear < type_i.peak_force
    note:
      en: Under the many cycles of a Type I motion this pier would fail in shear after it yields, so no ductility is counted for that type.
      ja: 繰返し回数の多いタイプIの地震動では曲げ損傷からせん断破壊へ移行するため、タイプIでは塑性変形を見込んでいない。
    source: {ref: tool}
    evidence: policy

  pier.dead_load_check:
    title: {en: Dead moment, ja: 死荷重による偏心モーメントの照査}
    applies_when: given(eccentric_moment)
    check: dead_moment <= type_ii.first_yield_moment
    detailing: true
    source: {ref: tool}
    evidence: policy
