# A frame of one storey: its plane, its heights and its dead load. The packs `section` and `pier` describe one column.
pack: frame
applies_to: [frame]
rules:
  is_highway:
    title: {en: A frame of a highway bridge, ja: 道路橋のラーメン}
    formula: not stated(is_railway)
    source: {ref: tool}
    evidence: policy

  in_plane:
    title: {en: Loaded in its plane, ja: 面内方向の照査}
    decision:
      - {name: given, when: given(loaded_in_plane), then: loaded_in_plane}
      - name: along_a_highway
        when: is_highway and bridge.along
        then: false
        why:
          en: A frame pier stands across its bridge, so along the bridge its columns are cantilevers.
          ja: ラーメン橋脚の面は橋軸直角方向であり、橋軸方向には各柱を片持ち柱とする。
      - {name: in_plane, otherwise: true}
    source: {ref: tool}
    evidence: policy

  clear_height:
    title: {en: Clear height of a column, ja: 柱の内法高さ}
    symbol: h_0
    formula: frame_height - beam_depth / 2
    source: {ref: mechanics}
    evidence: reconstructed

  top_height:
    title: {en: Height of the top of the beam, ja: はり天端の高さ}
    symbol: h_P
    decision:
      - {name: given, when: given(pier_height), then: 'max(pier_height, frame_height + beam_depth / 2)'}
      - {name: beam, otherwise: frame_height + beam_depth / 2}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_span:
    title: {en: Shear span of a column, ja: 柱のせん断スパン}
    symbol: l_a
    decision:
      - {name: in_plane, when: in_plane, then: clear_height / 2}
      - {name: cantilever, otherwise: share.height}
    source: {ref: mechanics}
    evidence: reconstructed

  clear_span:
    title: {en: Clear span of the beam, ja: はりの内法スパン}
    symbol: L_0
    decision:
      - {name: in_plane, when: in_plane, then: bay_length - section.overall_depth}
      - {name: out_of_plane, otherwise: bay_length - pier.overall_width}
    source: {ref: mechanics}
    evidence: reconstructed

  beam_length:
    title: {en: Length of the beam, ja: はりの長さ}
    symbol: L_b
    decision:
      - {name: given, when: given(cap_length), then: 'max(cap_length, (column_count - 1) * bay_length)'}
      - name: flush
        otherwise: (column_count - 1) * bay_length + max(pier.built_width, depth)
        flag: assumption
        why:
          en: The beam is taken to end at the outer columns. If it overhangs, give cap_length or pier_weight.
          ja: はりは外側の柱の位置までとした。張出しがある場合は cap_length または pier_weight を入力すること。
    source: {ref: tool}
    evidence: policy

  beam_weight:
    title: {en: Weight of the beam per length, ja: はりの単位長さあたりの重量}
    symbol: w_0
    unit: kN/m
    formula: material.unit_weight * beam_width * beam_depth
    source: {ref: mechanics}
    evidence: reconstructed

  beam_load:
    title: {en: Dead load along the beam, ja: はりの分布死荷重}
    symbol: w_b
    unit: kN/m
    decision:
      - {name: given, when: given(bay_load), then: beam_weight + bay_load / bay_length}
      - {name: own_weight, otherwise: beam_weight}
    source: {ref: mechanics}
    evidence: reconstructed

  dead_axial:
    title: {en: Dead load on one column, ja: 柱1本の死荷重による軸力}
    symbol: N_D
    range: [-200000 kN, 1000000 kN]
    decision:
      - {name: given, when: given(axial_force), then: axial_force + section.added_weight / column_count}
      - {name: from_reaction, when: given(dead_reaction), then: (dead_reaction + level2.weight) / column_count}
      - name: from_weights
        when: given(superstructure_weight)
        then: (superstructure_weight + level2.weight) / column_count
        flag: assumption
        why:
          en: Neither an axial force nor a dead reaction was given, so the columns share the weight of the superstructure carried and of the frame.
          ja: 軸力・死荷重反力の入力がないため、上部構造の分担重量とラーメンの重量の和を柱で等分した。
      - {name: not_given, otherwise: dead_reaction / column_count}
    source: {ref: tool}
    evidence: policy
