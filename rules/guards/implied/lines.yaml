# What the other rows imply for a deck or a line. Without a deck row the order of the lines is not known, so these are
# lower bounds. Simple spans and continuous units are counted apart.
pack: implied
applies_to: [support]

rules:
  least_density:
    title: {en: Least weight of a deck for its area, ja: 橋面積あたりの上部構造重量の下限}
    applies_to: [support, deck]
    symbol: q_min
    value: 7 kN/m2
    unit: kN/m2
    note:
      en: A steel girder under a concrete slab weighs about 12 kN/m². Half of that, as where one span's weight is given for two, is doubted, so a light steel deck may need confirming.
      ja: RC床版の鋼桁は約 12 kN/m² である。2径間に1径間分を入力した場合のような半分の値は疑義とするため、軽い鋼床版では確認が必要なことがある。
    source: {ref: tool}
    evidence: policy

  deck_weight:
    <<: &policy {source: {ref: tool}, evidence: policy}
    title: {en: Least weight for its area, ja: 橋面積から求めた重量の下限}
    applies_to: [deck]
    symbol: W_D,min
    formula: least_density * deck.length * deck_width

  surely_holds:
    <<: &plumbing {internal: true, source: {ref: mechanics}, evidence: reconstructed}
    title: {en: Known to hold the deck, ja: 桁を拘束するとわかっている}
    formula: known(line.holds) and line.holds

  surely_moves:
    <<: *plumbing
    title: {en: Known to be movable, ja: 可動とわかっている}
    formula: known(line.holds) and not line.holds

  is_simple:
    <<: *plumbing
    title: {en: The end of a simple span, ja: 単純桁の桁端}
    formula: girder_end and known(seat.is_one_span) and seat.is_one_span and not stated(deck_spans > 1)

  is_on_a_pier:
    <<: *plumbing
    title: {en: Known to stand on a pier, ja: 橋脚上とわかっている}
    formula: not given(on_an_abutment) and (given(stands_on) or not girder_end)

  is_one_unit:
    <<: *plumbing
    title: {en: The lines of its unit are known, ja: 同じ連の支承線がわかっている}
    formula: count(same_unit, girder_end) == 2

  reaction:
    <<: *policy
    title: {en: Reaction that the other rows imply, ja: 他の行から求めた死荷重反力}
    symbol: R_i
    decision:
      - {name: from_the_deck, when: given(from_decks), then: line.beam_reaction}
      - {name: simple_span, when: is_simple, then: least_density * deck_length * deck_width / 2}
      - {name: girder_runs_on, when: not girder_end, then: least_density * span_length * deck_width / 2}
      - {name: continuous_end, otherwise: 0 kN}

  load:
    <<: *policy
    title: {en: Least dead load on the line, ja: 支承線の死荷重の下限}
    symbol: R_l
    decision:
      - {name: hinge, when: seat.is_hinge, then: 0 kN}
      - {name: given, when: known(dead_reaction), then: dead_reaction}
      - {name: of_its_pier, when: known(pier_load) and known(reaction), then: 'max(pier_load, reaction)'}
      - {name: by_area, when: known(reaction), then: reaction}
      - {name: unknown, otherwise: 0 kN}

  pier_load:
    <<: *policy
    title: {en: Its part of the pier's dead reaction, ja: 橋脚の死荷重反力のうちの分担}
    symbol: R_P
    applies_when: not girder_end or (is_simple and bridge.ends_here == 2)
    formula: min(beneath, dead_reaction) / count(same_place)

  unit_weight:
    <<: *policy
    title: {en: Weight of its girder unit, ja: その連の重量}
    symbol: W_D
    decision:
      - {name: simple_span, when: is_simple, then: 2 * load}
      - {name: gerber, when: 'any(supports, seat.is_hinge)', then: 'sum(same_unit, load) / count(same_unit, girder_end) * 2'}
      - name: reactions_left_blank
        when: known(weight_by_inner_lines) and not all(same_unit, known(dead_reaction))
        then: max(weight_by_loads, weight_by_inner_lines)
      - {name: continuous, otherwise: weight_by_loads}

  weight_by_loads:
    <<: *policy
    title: {en: Weight of a continuous unit by its reactions, ja: 反力から求めた連続桁の重量}
    symbol: W_R
    formula: >-
      deck_length * sum(same_unit, load where not is_simple) / sum(same_unit, deck_length / 2 where girder_end and not
      is_simple)

  weight_by_inner_lines:
    <<: *policy
    title: {en: Least weight of a continuous unit by its inner lines, ja: 中間支点の反力から求めた連続桁の重量の下限}
    symbol: W_I
    formula: deck_length * min(same_unit, load / (1.25 * span_length) where not girder_end)
    note:
      en: No line of a uniform beam takes more than 1.25 times the weight of its longer span.
      ja: 等分布荷重では、中間支点の反力は長い方の支間の重量の 1.25 倍を超えない。

  spare_holders:
    <<: *policy
    title: {en: Holding lines beyond one for each unit, ja: 1連1箇所を超える固定支承線の数}
    symbol: n_x
    range: [-500, 500]
    decision:
      - {name: simple_spans, when: is_simple, then: 'count(same_unit, is_simple and surely_holds) - count(same_unit, is_simple) / 2'}
      - name: continuous
        otherwise: count(same_unit, not is_simple and surely_holds) - count(same_unit, not is_simple and girder_end) / 2

  stiff_share:
    <<: *policy
    title: {en: Its part of the unit by stiffness, ja: 剛性比による分担重量}
    symbol: W_K
    applies_when: surely_holds and is_one_unit
    formula: least_ratio * unit_weight * line.spring_along / sum(same_unit, line.spring_along where line.holds)
    note:
      en: It is lowered once more, as a hand calculation may take other stiffnesses.
      ja: 手計算では異なる剛性を用いることがあるため、さらに低減している。

  weight_along:
    <<: *policy
    title: {en: Least weight that it takes along the bridge, ja: 橋軸方向の分担重量の下限}
    symbol: W_L,min
    decision:
      - {name: alone, when: surely_holds and spare_holders <= 0 and known(unit_weight), then: unit_weight}
      - {name: by_stiffness, when: known(stiff_share), then: 'max(stiff_share, share.least_share * load)'}
      - {name: friction, otherwise: share.least_share * load}

  most_along:
    <<: *policy
    title: {en: Weight that it may take along the bridge, ja: 橋軸方向に分担し得る重量}
    symbol: W_L,max
    decision:
      - {name: settled, when: known(line.holds) or spare_holders >= 0, then: 0 kN}
      - {name: whole_unit, when: known(unit_weight), then: unit_weight}
      - {name: whole_bridge, otherwise: 'sum(supports, load)'}

  movement:
    <<: *policy
    title: {en: Movement that the piers imply, ja: 橋脚の応答から求めた相対変位}
    symbol: u_i
    applies_when: girder_end and not seat.is_hinge
    decision:
      - {name: with_the_deck, when: known(line.movement) and (given(from_decks) or is_one_unit), then: line.movement}
      - {name: of_its_pier, otherwise: line.response}

  distance:
    <<: *policy
    title: {en: Distance that the layout implies, ja: 支間割から求めた下部構造間の距離}
    symbol: L_i
    unit: m
    applies_when: girder_end and not seat.is_hinge
    decision:
      - {name: from_the_deck, when: given(from_decks), then: line.holder_distance}
      - {name: fixed, when: surely_holds, then: 0 m}
      - {name: held_at_the_far_end, when: surely_moves and is_held_at_an_end, then: deck_length}
      - {name: at_least_a_span, when: 'surely_moves or not any(supports, reaches_a_span)', then: ending_span}
      - {name: may_be_fixed, otherwise: 0 m}

  is_held_at_an_end:
    <<: *plumbing
    title: {en: Its unit is held at an end, ja: その連は桁端で拘束される}
    formula: is_simple or all(same_unit, surely_moves where not girder_end)

  ending_span:
    <<: *policy
    title: {en: Least span that ends here, ja: この桁端の支間長の下限}
    symbol: l_e
    unit: m
    decision:
      - {name: simple_span, when: is_simple, then: 'min(span_length, deck_length)'}
      - {name: abutment, when: given(on_an_abutment), then: span_length}
      - {name: beside_another_unit, otherwise: 'min(span_length, deck_length / 2) / 2'}

  reaches_a_span:
    <<: *plumbing
    title: {en: Its distance is at least its span, ja: 下部構造間の距離が支間長以上}
    formula: girder_end and substructure_distance >= least_ratio * ending_span

  length:
    <<: *policy
    title: {en: Length that the other rows imply, ja: 他の行から求めた桁長}
    symbol: L_D,i
    unit: m
    applies_when: girder_end and (given(from_decks) or is_one_unit)
    decision:
      - {name: from_the_deck, when: given(from_decks), then: 'of(deck, deck.length)'}
      - {name: longest, otherwise: 'max(same_unit, deck_length where known(deck_length))'}

  width:
    <<: *policy
    title: {en: Width that the other rows imply, ja: 他の行から求めた幅員}
    symbol: b_i
    unit: m
    applies_when: girder_end and skew_angle != 90 deg and not seat.can_rotate and (given(from_decks) or is_one_unit)
    decision:
      - {name: from_the_deck, when: given(from_decks), then: 'of(deck, deck_width)'}
      - {name: narrowest, otherwise: 'min(same_unit, deck_width where known(deck_width))'}
