# What the decks, the lines and its other direction imply for a pier.
pack: implied
applies_to: [pier, wall_pier, frame]

rules:
  has_lines:
    <<: &plumbing {internal: true, source: {ref: mechanics}, evidence: reconstructed}
    title: {en: The bridge's support lines are listed, ja: 支承線が入力されている}
    formula: count(line_rows) > 0

  line_loads:
    <<: &policy {source: {ref: tool}, evidence: policy}
    title: {en: Least dead load on its lines, ja: 橋脚上の支承線の死荷重の下限}
    symbol: ΣR_l
    formula: sum(lines, load) + given_neighbour

  given_neighbour:
    <<: *policy
    title: {en: "The neighbour's reaction, if it is given", ja: 隣接する上部構造の反力（入力がある場合）}
    symbol: R_N
    first_of: [neighbour_reaction, 0 kN]

  neighbour:
    <<: *policy
    title: {en: A third of the reaction on this side, ja: 当該区間側の反力の 1/3}
    symbol: R_N,min
    formula: sum(lines, load) / 3

  reaction:
    <<: *policy
    title: {en: Reaction that the other rows imply, ja: 他の行から求めた死荷重反力}
    symbol: R_i
    applies_when: has_lines
    decision:
      - {name: from_the_decks, when: given(from_decks), then: share.deck_reaction}
      - {name: from_its_lines, when: known(line_loads), then: line_loads}
      - name: in_proportion
        otherwise: dead_reaction * sum(supports, load where is_on_a_pier) / sum(piers, dead_reaction)

  vertical_load:
    <<: *policy
    title: {en: Dead load that the pier is known to carry, ja: 橋脚が支持するとわかっている死荷重}
    symbol: R_v
    decision:
      - {name: both, when: known(reaction) and known(dead_reaction), then: 'max(reaction, dead_reaction)'}
      - {name: of_its_lines, when: known(reaction), then: reaction}
      - {name: its_own, otherwise: dead_reaction}

  line_weights:
    <<: *policy
    title: {en: Least weight that its lines take along the bridge, ja: 橋脚上の支承線の橋軸方向分担重量の下限}
    symbol: ΣW_L,min
    formula: sum(lines, weight_along) + share.least_share * given_neighbour

  holds:
    <<: *plumbing
    title: {en: A line on it may hold a deck, ja: 桁を拘束し得る支承線がある}
    formula: bridge.along and any(lines, not surely_moves)

  held_weight:
    <<: *policy
    title: {en: Its part of what the piers must hold together, ja: 橋脚全体で拘束する重量のうちの分担}
    symbol: W_H
    applies_when: holds
    formula: >-
      superstructure_weight * max(sum(supports, load) - sum(supports, unit_weight where not (surely_moves or
      is_on_a_pier)), 0 kN) / sum(piers, superstructure_weight where holds)

  weight:
    <<: *policy
    title: {en: Weight that the other rows imply, ja: 他の行から求めた分担重量}
    symbol: W_i
    applies_when: has_lines
    decision:
      - {name: from_the_decks, when: given(from_decks), then: share.deck_weight}
      - {name: across, when: bridge.across, then: vertical_load}
      - {name: held, when: known(held_weight) and known(line_weights), then: 'max(held_weight, line_weights)'}
      - {name: lines, when: known(line_weights), then: 'max(line_weights, share.least_share * vertical_load)'}
      - {name: friction, otherwise: share.least_share * vertical_load}

  height:
    <<: *policy
    title: {en: Height that the other rows imply, ja: 他の行から求めた慣性力の作用高さ}
    symbol: h_i
    applies_when: given(from_decks) or bridge.across
    decision:
      - {name: from_the_decks, when: given(from_decks), then: share.deck_height}
      - {name: as_along, otherwise: 'min(same_pier, shear_span where bridge.along)'}

  depth:
    <<: *policy
    title: {en: Width of the pier's row in the other direction, ja: 他方向の行の断面幅}
    symbol: D_i
    applies_to: [pier, frame]
    applies_when: bridge.along or bridge.across
    decision:
      - {name: along, when: bridge.along, then: 'max(same_pier, pier.built_width where bridge.across)'}
      - {name: across, otherwise: 'max(same_pier, pier.built_width where bridge.along)'}

  open_lines:
    <<: *policy
    title: {en: Weight that its lines may hold, ja: 橋脚上の支承線が拘束し得る重量}
    symbol: ΣW_L,max
    formula: sum(lines, most_along)

  most_weight:
    <<: *policy
    title: {en: Weight of the whole deck, ja: 桁全体の重量}
    symbol: W_max
    applies_to: [pier, frame]
    applies_when: bridge.along and has_lines and not given(from_decks)
    decision:
      - {name: of_its_lines, when: known(open_lines), then: open_lines}
      - {name: of_any_line, otherwise: 'max(supports, most_along where not given(on_an_abutment))'}

  fails_under_the_deck:
    <<: *policy
    title: {en: It would fail under the whole deck, ja: 桁全体を拘束すると照査を満たさない}
    applies_to: [pier]
    applies_when: least_ratio * most_weight > superstructure_weight and level2.applies
    formula: >-
      type_i.fails_under_the_deck or type_ii.fails_under_the_deck or (cutoff.present and cutoff.stays_elastic) or
      stated(foundation.overstrength * foundation.pier_force > foundation_capacity)
    note:
      en: The period is not lengthened for the greater weight, which errs on the side of asking.
      ja: 重量の増加による周期の伸びは考慮しない（確認を求める側に評価する）。
