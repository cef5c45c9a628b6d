# What a member, and a measure on it, asks of what it stands on.
pack: foundation
applies_to: [pier, wall_pier, frame]
rules:
  moment:
    title: {en: Moment that can reach the foundation, ja: 基礎に伝わりうる曲げモーメント}
    symbol: M_base
    applies_to: [pier]
    formula: type_ii.ultimate_moment
    source: {ref: mechanics}
    evidence: reconstructed

  foundation.moment:
    title: {en: Moment that can reach the foundation, ja: 基礎に伝わりうる曲げモーメント}
    symbol: M_base
    applies_to: [wall_pier, shear_wall, wall_section]
    formula: section.moment_capacity
    source: {ref: mechanics}
    evidence: reconstructed

  rise:
    title: {en: Rise in the base moment, ja: 基部の曲げ耐力の増加率}
    applies_to: [pier, wall_pier, shear_wall, wall_section, frame]
    symbol: r_M
    applies_when: given(moment_as_built)
    formula: moment / moment_as_built
    source: {ref: mechanics}
    evidence: reconstructed

  rise_limit:
    title: {en: Greatest rise onto an unchecked foundation, ja: 基礎を照査しない場合の曲げ耐力の増加率の上限}
    applies_to: [pier, wall_pier, shear_wall, wall_section, frame]
    symbol: r_M,lim
    value: 2.5
    range: [1, 10]
    source: {ref: tool}
    evidence: policy

  is_spared:
    title: {en: The rise in the base moment is within its limit, ja: 基部の曲げ耐力の増加率の制限}
    formula: typed(foundation_capacity) or not given(moment_as_built) or rise <= rise_limit
    source: {ref: tool}
    evidence: policy

  foundation.is_spared:
    title: {en: The rise in the base moment is within its limit, ja: 基部の曲げ耐力の増加率の制限}
    applies_to: [shear_wall, wall_section]
    formula: not given(moment_as_built) or rise <= rise_limit
    source: {ref: tool}
    evidence: policy

  overstrength:
    title: {en: Factor on the pier's strength, ja: 橋脚の耐力に乗じる補正係数}
    symbol: c_dF
    value: 1.1
    range: [1, 2]
    source: {ref: jra, at: {en: "Part V, force on pier foundations", ja: V編 橋脚基礎に作用する地震力}}
    evidence: recalled

  pier_force:
    title: {en: Greatest force that the pier passes on, ja: 橋脚が伝えうる最大の水平力}
    symbol: P_base
    applies_to: [pier]
    formula: type_ii.peak_force
    source: {ref: mechanics}
    evidence: reconstructed

  foundation.pier_force:
    title: {en: Greatest force that the pier passes on, ja: 橋脚が伝えうる最大の水平力}
    symbol: P_base
    applies_to: [wall_pier]
    formula: section.shear_at_flexure
    source: {ref: mechanics}
    evidence: reconstructed

  elastic_force:
    title: {en: Inertia force on a pier that stays elastic, ja: 橋脚が弾性応答する場合の慣性力}
    symbol: H_e
    decision:
      - {name: design_forces, when: not level2.applies, then: demand.shear}
      - name: level_2
        otherwise: >-
          max(type_i.elastic_coefficient, type_ii.elastic_coefficient) * (superstructure_weight + level2.weight)
    source: {ref: tool}
    evidence: policy

  force:
    title: {en: Force on the foundation, ja: 基礎に作用する水平力}
    symbol: H_F
    decision:
      - name: both
        when: level2.applies and demand.has_forces
        then: min(overstrength * pier_force, max(elastic_force, demand.shear))
      - {name: one, otherwise: 'min(overstrength * pier_force, elastic_force)'}
    note:
      en: The pier's strength, unless the earthquake cannot bring it to that.
      ja: 橋脚の耐力とする。ただし弾性応答の慣性力を上限とする。
    source: {ref: kinki, at: {en: Fig. 10-3-1, ja: 図10-3-1}}
    evidence: reconstructed

  check:
    title: {en: Foundation, ja: 基礎の照査}
    applies_when: typed(foundation_capacity)
    check: force <= foundation_capacity
    source: {ref: tool}
    evidence: policy

tests:
  # 1.1 × 2000 = 2200 kN, which is less than the elastic force of 1.75 × (3500 + 1102.5) kN.
  - name: A foundation that is weaker than its pier
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, superstructure_weight: 3500,
      ground_type: II, seismic_zone: A2, importance: B, section.yield_stiffness: 50000 kN/m, type_ii.peak_force: 2000,
      foundation_capacity: 2100}
    expect: {foundation.force: 2200 kN, foundation.check: false}
