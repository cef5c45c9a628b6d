# A frame's most compressed column. The rest is the pier's.
pack: section
applies_to: [frame]
rules:
  axial:
    title: {en: Axial force in the most compressed column, ja: 軸力が最大の柱の軸力}
    symbol: N_c
    range: [-200000 kN, 1000000 kN]
    decision:
      - {name: in_plane, when: frame.in_plane, then: frame.greatest_axial}
      - {name: cantilevers, otherwise: frame.dead_axial}
    source: {ref: mechanics}
    evidence: reconstructed

  lasting_axial:
    title: {en: Compression that is counted on in shear, ja: せん断耐力に見込む軸圧縮力}
    symbol: N_d
    decision:
      - {name: in_plane, when: frame.in_plane, then: 'max(min(frame.dead_axial, frame.critical_axial), 0 kN)'}
      - {name: cantilevers, otherwise: frame.dead_axial}
    note:
      en: What the earthquake adds raises the flexural capacity, and is not counted towards the shear capacity.
      ja: 地震による軸力の増分は曲げ耐力には見込み、せん断耐力には見込まない。
    source: {ref: tool}
    evidence: policy

  decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - {name: rectangle, when: shape == "rectangle", then: lasting_axial * overall_depth / 6}
      - {name: round, otherwise: lasting_axial * overall_depth / 8}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    symbol: M_a
    formula: frame.foot_moment
    source: {ref: tool}
    evidence: policy

  lateral_strength:
    title: {en: Horizontal force at first failure, ja: 最初に破壊するときの水平力}
    symbol: P_max
    formula: frame.flexural_strength * min(column.critical_capacity / column.critical_shear, frame.beam_reserve, 1)
    note:
      en: Where shear comes first, the members' forces are taken to grow in proportion up to the mechanism.
      ja: せん断破壊が先行する場合、各部材の断面力は崩壊機構に達するまで比例して増加するものとした。
    source: {ref: tool}
    evidence: policy

  yield_stiffness:
    title: {en: Yield stiffness, ja: 降伏剛性}
    symbol: K_y
    unit: kN/m
    valid_when: frame.is_highway
    decision:
      - {name: in_plane, when: frame.in_plane, then: frame.sway_stiffness}
      - {name: cantilevers, otherwise: type_ii.flexural_strength / type_ii.yield_displacement}
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled
