# One way to compare rows: a typed value is doubted where it is more favourable than what the other rows imply.
# The other files here work out what they imply. Naming the column in values_confirmed settles a doubt.
pack: implied
applies_to: [support]

rules:
  least_ratio:
    title: {en: Least part of an implied value that is not doubted, ja: 疑義としない入力値の下限（他の行から求めた値に対する比）}
    applies_to: [pier, wall_pier, support, deck, frame]
    symbol: r_min
    value: 0.9
    range: [0.5, 1]
    source: {ref: tool}
    evidence: policy

  weight_agrees:
    <<: &doubt
      needs: [values_confirmed]
      note:
        en: This is more favourable than the bridge's other rows imply. Correct it, clear it where a deck gives it, or name its column in values_confirmed.
        ja: 橋の他の行から求めた値より有利な入力である。値を直すか、上部構造の行から求まる場合は空欄にするか、正しければ values_confirmed に列名を記入すること。
      measure_assumes:
        en: Any measure is sized for the typed value.
        ja: 対策は入力値で算定している。
      source: {ref: tool}
      evidence: policy
    title: {en: The weight carried agrees with the bridge, ja: 分担重量と他の行との整合}
    applies_to: [pier, wall_pier, frame]
    applies_when: typed(superstructure_weight) and known(weight)
    requires: superstructure_weight >= least_ratio * weight
    doubts: [superstructure_weight]
    quotes: [superstructure_weight, implied.weight]

  reaction_agrees:
    <<: *doubt
    title: {en: The dead reaction agrees with the bridge, ja: 死荷重反力と他の行との整合}
    applies_to: [pier, wall_pier, support, frame]
    applies_when: typed(dead_reaction) and known(reaction)
    requires: dead_reaction >= least_ratio * reaction
    doubts: [dead_reaction]
    quotes: [dead_reaction, implied.reaction]

  neighbour_agrees:
    <<: *doubt
    title: {en: The neighbour's reaction agrees with the deck beside it, ja: 隣接する上部構造の反力と当該区間の反力との整合}
    applies_to: [pier, wall_pier, frame]
    applies_when: stated(neighbour_reaction > 0) and known(neighbour)
    requires: neighbour_reaction >= least_ratio * neighbour
    doubts: [neighbour_reaction]
    quotes: [neighbour_reaction, implied.neighbour]

  height_agrees:
    <<: *doubt
    title: {en: The height of the force agrees with the bridge, ja: 慣性力の作用高さと他の行との整合}
    applies_to: [pier, wall_pier]
    applies_when: typed(shear_span) and known(height)
    requires: shear_span >= (1 + least_ratio) / 2 * height
    doubts: [shear_span]
    quotes: [shear_span, implied.height]

  implied.height_agrees:
    <<: *doubt
    title: {en: The height of the force agrees with the bridge, ja: 慣性力の作用高さと他の行との整合}
    applies_to: [frame]
    applies_when: typed(load_height) and known(height)
    requires: load_height >= (1 + least_ratio) / 2 * height
    doubts: [load_height]
    quotes: [load_height, implied.height]

  depth_agrees:
    <<: *doubt
    title: {en: The section is the same in both directions, ja: 両方向の断面寸法の整合}
    applies_to: [pier, frame]
    applies_when: known(implied.depth)
    requires: least_ratio * depth <= implied.depth
    doubts: [depth]
    quotes: [depth, implied.depth]

  deck_weight_agrees:
    <<: *doubt
    title: {en: The deck's weight agrees with its area, ja: 上部構造重量と橋面積との整合}
    applies_to: [deck]
    applies_when: known(deck_weight) and known(implied.deck_weight)
    requires: deck_weight >= least_ratio * implied.deck_weight
    doubts: [deck_weight]
    quotes: [deck_weight, implied.deck_weight]

  movement_agrees:
    <<: *doubt
    title: {en: The movement agrees with the piers, ja: 相対変位と橋脚の応答との整合}
    applies_to: [support]
    applies_when: given(relative_displacement) and known(movement)
    requires: relative_displacement >= least_ratio * movement
    doubts: [relative_displacement]
    quotes: [relative_displacement, implied.movement]

  distance_agrees:
    <<: *doubt
    title: {en: The distance agrees with the layout, ja: 下部構造間の距離と支間割との整合}
    applies_to: [support]
    applies_when: typed(substructure_distance) and known(distance)
    requires: substructure_distance >= least_ratio * distance
    doubts: [substructure_distance]
    quotes: [substructure_distance, implied.distance]

  length_agrees:
    <<: *doubt
    title: {en: The lines of a unit agree on its length, ja: 同じ連の支承線の桁長の整合}
    applies_to: [support]
    applies_when: given(deck_length) and known(length)
    requires: deck_length >= least_ratio * length
    doubts: [deck_length]
    quotes: [deck_length, implied.length]

  span_agrees:
    <<: *doubt
    title: {en: The span agrees with the deck, ja: 支間長と支間割との整合}
    applies_to: [support]
    applies_when: given(line_span) and girder_end
    requires: span_length >= least_ratio * line_span
    doubts: [span_length]
    quotes: [span_length, line_span]

  width_agrees:
    <<: *doubt
    title: {en: The lines of a skewed unit agree on its width, ja: 斜橋の同じ連の幅員の整合}
    applies_to: [support]
    applies_when: given(deck_width) and known(implied.width)
    requires: least_ratio * deck_width <= implied.width
    doubts: [deck_width]
    quotes: [deck_width, implied.width]

  holder_is_known:
    title: {en: It is known whether the pier holds the deck, ja: 橋脚が桁を拘束するかどうかの確認}
    applies_to: [pier, frame]
    applies_when: known(fails_under_the_deck)
    requires: not fails_under_the_deck
    needs: [bearing_condition]
    quotes: [superstructure_weight, implied.most_weight]
    note:
      en: The bearing conditions are not given, and this pier would fail if it held the whole deck. Give each support line its bearing_condition.
      ja: 支承条件の入力がなく、この橋脚が桁全体を拘束する場合には照査を満たさない。各支承線に bearing_condition を入力すること。
    measure_assumes:
      en: Any measure is sized for the typed weight.
      ja: 対策は入力された分担重量で算定している。
    source: {ref: tool}
    evidence: policy
