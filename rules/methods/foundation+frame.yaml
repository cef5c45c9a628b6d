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
