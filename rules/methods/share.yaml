# The load on a pier: what its lines take from their decks, or else what its row gives.
# The kind's `derives` makes the other rules read these in place of the inputs.
pack: share
applies_to: [pier, wall_pier, frame]

inputs:
  line_reactions:
    title: {en: Dead reactions of the lines on the pier, ja: 橋脚上の支承線の死荷重反力の和}
    symbol: ΣR_d
    unit: kN
    formula: sum(lines, line.bearing_load)

  line_weights_along:
    title: {en: Weights that its lines take along the bridge, ja: 橋脚上の支承線の分担重量の和（橋軸方向）}
    symbol: ΣW_L
    unit: kN
    formula: sum(lines, line.weight_along)

  line_weights_across:
    title: {en: Weights that its lines take across the bridge, ja: 橋脚上の支承線の分担重量の和（橋軸直角方向）}
    symbol: ΣW_T
    unit: kN
    formula: sum(lines, line.weight_across)

  deck_centroid:
    title: {en: Height of the highest centroid of its decks, ja: 支持する上部構造の重心高さの最大値}
    symbol: h_G
    unit: mm
    formula: max(lines, of(deck, centroid_height))

  unit_period_along:
    title: {en: Shortest period of a unit that it holds, ja: 拘束する連の固有周期の最小値（橋軸方向）}
    symbol: T_L
    unit: s
    formula: min(lines, line.period_along where line.holds)

  unit_period_across:
    title: {en: Shortest period across of a continuous unit on it, ja: 支持する連続桁の固有周期の最小値（橋軸直角方向）}
    symbol: T_T
    unit: s
    formula: min(lines, line.period_across where deck_spans > 1)

rules:
  cap_weight:
    title: {en: Weight of the cap beam, ja: 梁の重量}
    symbol: W_cap
    decision:
      - name: block
        when: not given(cap_weight) and (given(cap_length) or given(cap_width))
        then: material.unit_weight * cap_length * cap_width * (pier_height - column_height)
      - {name: given, otherwise: cap_weight}
    applies_to: [pier]
    note:
      en: A block of the full depth, which overstates a cap beam that tapers.
      ja: 全高の直方体として求める。先端が薄い梁では大きめの値となる。
    source: {ref: mechanics}
    evidence: reconstructed

  is_along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [pier]
    formula: direction == "along"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  share.is_along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [wall_pier]
    value: false
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  deck_height:
    title: {en: Height of the inertia force by the decks, ja: 上部構造から求めた慣性力の作用高さ}
    symbol: h_D
    decision:
      - {name: along, when: is_along, then: pier_height}
      - {name: across, otherwise: pier_height + deck_centroid}
    source: {ref: jra, at: {en: "Part V, inertia force", ja: V編 慣性力}}
    evidence: recalled

  height:
    title: {en: Height of the inertia force, ja: 慣性力の作用高さ}
    applies_to: [pier, wall_pier]
    symbol: l_a
    decision:
      - {name: from_the_decks, when: given(from_decks) and not given(shear_span), then: deck_height}
      - {name: given, otherwise: shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  neighbour:
    title: {en: Reaction of a deck that is not described, ja: 入力されていない上部構造の反力}
    symbol: R_N
    decision:
      - {name: end_of_the_stretch, when: bridge.ends_the_stretch, then: neighbour_reaction}
      - {name: none, otherwise: 0 kN}
    source: {ref: mechanics}
    evidence: reconstructed

  neighbour_along:
    title: {en: Its weight taken along the bridge, ja: その橋軸方向の分担重量}
    symbol: W_N
    decision:
      - {name: none, when: neighbour == 0, then: 0 kN}
      - {name: fixed, when: given(neighbour_weight), then: 'max(neighbour_weight, least_share * neighbour)'}
      - name: movable
        otherwise: least_share * neighbour
        flag: assumption
        why:
          en: The neighbouring deck is taken to rest on movable bearings. If it is fixed to this pier, give neighbour_weight.
          ja: 隣接する上部構造は可動支承とした。この橋脚に固定されている場合は neighbour_weight を入力すること。
    source: {ref: tool}
    evidence: policy

  least_share:
    title: {en: Least share of its reaction that a line takes along the bridge, ja: 橋軸方向に最低限分担する死荷重反力の割合}
    applies_to: [pier, wall_pier, support, frame]
    symbol: c_M
    value: 0.5
    range: [0, 1]
    source: {ref: jra, at: {en: "Part V, inertia force", ja: V編 慣性力}}
    evidence: recalled

  deck_reaction:
    title: {en: Dead reaction by the decks, ja: 上部構造から求めた死荷重反力}
    symbol: R_D
    formula: line_reactions + neighbour
    source: {ref: mechanics}
    evidence: reconstructed

  reaction:
    title: {en: Dead reaction of the deck, ja: 上部構造の死荷重反力}
    symbol: R_d
    decision:
      - {name: from_the_decks, when: given(from_decks) and not given(dead_reaction), then: deck_reaction}
      - {name: given, otherwise: dead_reaction}
    source: {ref: mechanics}
    evidence: reconstructed

  spring:
    title: {en: Stiffness of the pier and its foundation, ja: 橋脚と基礎の剛性}
    symbol: K_P
    unit: kN/m
    decision:
      - {name: rigid, when: not given(foundation_stiffness), then: section.yield_stiffness}
      - {name: in_series, otherwise: 1 / (1 / section.yield_stiffness + 1 / foundation_stiffness)}
    source: {ref: ishikawa, at: "p. 124"}
    evidence: reconstructed

  deck_weight:
    title: {en: Weight carried by the decks' sharing, ja: 上部構造から求めた分担重量}
    symbol: W_D
    decision:
      - {name: along, when: is_along, then: line_weights_along + neighbour_along}
      - {name: across, otherwise: line_weights_across + neighbour}
    source: {ref: mechanics}
    evidence: reconstructed

  weight:
    title: {en: Weight of superstructure carried, ja: 支持する上部構造の重量}
    symbol: W_U
    decision:
      - {name: from_the_decks, when: given(from_decks) and not given(superstructure_weight), then: share.deck_weight}
      - {name: given, otherwise: superstructure_weight}
    source: {ref: mechanics}
    evidence: reconstructed

  period:
    title: {en: Period of the girder unit that the pier sways with, ja: 橋脚が属する設計振動単位の固有周期}
    symbol: T_D
    applies_when: given(from_decks)
    decision:
      - {name: along, when: is_along, then: unit_period_along}
      - {name: across, otherwise: unit_period_across}
    source: {ref: tool}
    evidence: policy

tests:
  # 24.5 × 8 × 2.5 × (10 − 8) = 980 kN; 1 / (1/120,000 + 1/360,000) = 90,000 kN/m
  - name: A cap beam, and a pier on a spring
    given: {kind: pier, pier_height: 10000, column_height: 8000, cap_length: 8000, cap_width: 2500,
      section.yield_stiffness: 120000 kN/m, foundation_stiffness: 360000 kN/m}
    expect: {share.cap_weight: 980 kN, share.spring: 90000 kN/m}
