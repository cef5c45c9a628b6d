# What a frame asks of what it stands on. Its hinges are at the members' faces, where they pass on the most.
pack: foundation
applies_to: [frame]
rules:
  moment:
    title: {en: Moment that can reach the foundation, ja: 基礎に伝わりうる曲げモーメント}
    symbol: M_base
    formula: frame.foot_moment
    source: {ref: mechanics}
    evidence: reconstructed

  pier_force:
    title: {en: Greatest force that the frame passes on, ja: ラーメンが伝えうる最大の水平力}
    symbol: P_base
    decision:
      - {name: railway, when: not frame.is_highway, then: frame.face_strength}
      - {name: in_plane, when: frame.in_plane, then: 'frame.face_strength * max(type_ii.moment_ratio, 1)'}
      - {name: cantilevers, otherwise: type_ii.flexural_strength}
    source: {ref: mechanics}
    evidence: reconstructed

  rise:
    title: {en: Rise in the base moment, ja: 基部の曲げ耐力の増加率}
    symbol: r_M
    applies_when: given(moment_as_built)
    formula: moment / moment_as_built
    source: {ref: mechanics}
    evidence: reconstructed

  rise_limit:
    title: {en: Greatest rise onto an unchecked foundation, ja: 基礎を照査しない場合の曲げ耐力の増加率の上限}
    symbol: r_M,lim
    value: 2.5
    range: [1, 10]
    source: {ref: tool}
    evidence: policy

  is_spared:
    title: {en: The rise in the base moment is within its limit, ja: 基部の曲げ耐力の増加率の制限}
    formula: given(foundation_capacity) or not given(moment_as_built) or rise <= rise_limit
    source: {ref: tool}
    evidence: policy

  overstrength:
    title: {en: Factor on the pier's strength, ja: 橋脚の耐力に乗じる補正係数}
    symbol: c_dF
    value: 1.1
    range: [1, 2]
    source: {ref: jra, at: {en: "Part V, force on pier foundations", ja: V編 橋脚基礎に作用する地震力}}
    evidence: recalled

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
    applies_when: given(foundation_capacity)
    check: force <= foundation_capacity
    source: {ref: tool}
    evidence: policy
