# What the frame carries at its mechanism, with the axial forces varying. Centre lines understate the strength, so they
# give it. Hinges at the members' faces let more shear through, so they give the members' forces.
pack: frame
applies_to: [frame]
rules:
  sway_strength:
    title: {en: "Strength in the plane, on centre lines", ja: 面内の水平耐力（軸線モデル）}
    symbol: P_u0
    output: {of: section.mechanism, name: strength}
    source: {ref: mechanics}
    evidence: reconstructed

  flexural_strength:
    title: {en: Flexural strength of the frame, ja: ラーメンの曲げ破壊時の水平耐力}
    symbol: P_u
    decision:
      - {name: in_plane, when: in_plane, then: sway_strength}
      - {name: cantilevers, otherwise: column_count * section.moment_capacity / shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  leeward_shear:
    title: {en: "Shear in the leeward column, on centre lines", ja: 圧縮側の柱のせん断力（軸線モデル）}
    symbol: V_L
    output: {of: section.mechanism, name: leeward_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  sway_at_yield:
    title: {en: Yield displacement in the plane, ja: 面内の降伏変位}
    symbol: δ_y
    output: {of: section.mechanism, name: yield_displacement}
    source: {ref: mechanics}
    evidence: reconstructed

  sway_stiffness:
    title: {en: Yield stiffness in the plane, ja: 面内の降伏剛性}
    symbol: K_y
    unit: kN/m
    output: {of: section.mechanism_at_faces, name: stiffness}
    source: {ref: mechanics}
    evidence: reconstructed

  face_strength:
    title: {en: Strength with the hinges at the faces, ja: 部材端に塑性ヒンジを設けた水平耐力}
    symbol: P_u1
    output: {of: section.mechanism_at_faces, name: strength}
    source: {ref: mechanics}
    evidence: reconstructed

  greatest_axial:
    title: {en: Greatest axial force in a column, ja: 柱の最大軸力}
    symbol: N_L
    range: [-200000 kN, 1000000 kN]
    output: {of: section.mechanism_at_faces, name: greatest_axial}
    source: {ref: mechanics}
    evidence: reconstructed

  least_axial:
    title: {en: Least axial force in a column, ja: 柱の最小軸力}
    symbol: N_min
    range: [-200000 kN, 1000000 kN]
    output: {of: section.mechanism_at_faces, name: least_axial}
    source: {ref: mechanics}
    evidence: reconstructed

  critical_shear:
    title: {en: Greatest shear in a column, ja: 柱の最大せん断力}
    symbol: V_C
    output: {of: section.mechanism_at_faces, name: critical_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  critical_axial:
    title: {en: Axial force in that column, ja: せん断力が最大の柱の軸力}
    symbol: N_C
    range: [-200000 kN, 1000000 kN]
    output: {of: section.mechanism_at_faces, name: critical_axial}
    source: {ref: mechanics}
    evidence: reconstructed

  windward_shear:
    title: {en: Shear in the windward column, ja: 引張側の柱のせん断力}
    symbol: V_W
    range: [-1000000 kN, 1000000 kN]
    output: {of: section.mechanism_at_faces, name: windward_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  windward_moment:
    title: {en: Moment at the windward column's foot, ja: 引張側の柱の下端の曲げモーメント}
    symbol: M_W
    output: {of: section.mechanism_at_faces, name: windward_foot_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  leeward_moment:
    title: {en: Moment at the leeward column's foot, ja: 圧縮側の柱の下端の曲げモーメント}
    symbol: M_L
    output: {of: section.mechanism_at_faces, name: leeward_foot_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  critical_moment:
    title: {en: Moment at the foot of the column with the greatest shear, ja: せん断力が最大の柱の下端の曲げモーメント}
    symbol: M_C
    output: {of: section.mechanism_at_faces, name: critical_foot_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  top_hinges:
    title: {en: Hinges at the columns' tops, ja: 柱上端の塑性ヒンジの数}
    symbol: n_t
    output: {of: section.mechanism_at_faces, name: top_hinges}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_hinges:
    title: {en: Hinges in the beam, ja: はりの塑性ヒンジの数}
    symbol: n_h
    output: {of: section.mechanism_at_faces, name: beam_hinges}
    source: {ref: mechanics}
    evidence: reconstructed

  hinge_pattern:
    title: {en: Code for the hinges' places, ja: 塑性ヒンジの位置を表す符号}
    internal: true
    output: {of: section.mechanism_at_faces, name: hinge_pattern}
    source: {ref: mechanics}
    evidence: reconstructed

  span_hinge_position:
    title: {en: Place of a hinge inside a span, ja: 径間内の塑性ヒンジの位置}
    internal: true
    output: {of: section.mechanism_at_faces, name: span_hinge_position}
    source: {ref: mechanics}
    evidence: reconstructed

  mechanism:
    title: {en: Mechanism, ja: 崩壊機構}
    decision:
      - {name: out_of_plane, when: not in_plane, then: '"cantilevers"'}
      - {name: columns, when: top_hinges == column_count, then: '"column_sway"'}
      - {name: beam, when: top_hinges == 0, then: '"beam_sway"'}
      - {name: mixed, otherwise: '"mixed_sway"'}
    source: {ref: mechanics}
    evidence: reconstructed

  foot_moment:
    title: {en: Greatest moment at a column's foot, ja: 柱下端の最大曲げモーメント}
    symbol: M_F
    decision:
      - {name: in_plane, when: in_plane, then: 'max(windward_moment, leeward_moment, critical_moment)'}
      - {name: cantilevers, otherwise: section.moment_capacity}
    source: {ref: mechanics}
    evidence: reconstructed

  lifts:
    title: {en: The windward column is pulled, ja: 引張側の柱の軸引張力}
    advisory: in_plane and least_axial < 0
    note:
      en: At the mechanism the windward column is in tension. Check its foundation for uplift.
      ja: 崩壊機構に達したとき、引張側の柱に軸引張力が生じる。基礎の引抜きを確認すること。
    source: {ref: tool}
    evidence: policy
