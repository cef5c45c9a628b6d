# Shear keys beside old bearings.
pack: shear_key
applies_to: [support]
inputs:
  strength_along:
    title: {en: Greatest force that the pier passes on along the bridge, ja: 橋脚が伝達し得る最大の力（橋軸方向）}
    symbol: P_p,L
    unit: kN
    formula: max(beneath, decided(foundation.force) where bridge.along)

  strength_across:
    title: {en: Greatest force that the pier passes on across the bridge, ja: 橋脚が伝達し得る最大の力（橋軸直角方向）}
    symbol: P_p,T
    unit: kN
    formula: max(beneath, decided(foundation.force) where bridge.across)

rules:
  has_directions:
    title: {en: The bearing condition is known, ja: 支承条件がわかっている}
    formula: given(from_decks) or known(line.holds) or given(shear_key_capacity_along) or given(shear_key_capacity_across)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  weight_along:
    title: {en: Weight that the keys hold along the bridge, ja: 水平力分担構造が支える重量（橋軸方向）}
    symbol: W_L
    decision:
      - {name: from_the_deck, when: given(from_decks), then: line.weight_along}
      - {name: given, when: given(superstructure_weight), then: 'max(weight, implied.weight_along)'}
      - {name: whole_unit, when: known(implied.unit_weight), then: 'max(dead_reaction, implied.unit_weight)'}
      - {name: not_known, otherwise: superstructure_weight}
    source: {ref: tool}
    evidence: policy

  weight_across:
    title: {en: Weight that the keys hold across the bridge, ja: 水平力分担構造が支える重量（橋軸直角方向）}
    symbol: W_T
    decision:
      - {name: from_the_deck, when: given(from_decks), then: line.weight_across}
      - {name: reaction, otherwise: dead_reaction}
    source: {ref: tool}
    evidence: policy

  force_along:
    title: {en: Force on the shear keys along the bridge, ja: 水平力分担構造の設計力（橋軸方向）}
    symbol: H_K,L
    applies_when: has_directions and line.holds
    decision:
      - <<: &limited
          name: by_the_pier
          flag: assumption
          why:
            en: The keys take no more than their pier passes on, with its measure or, if it has none, as built. Size them again if the pier is strengthened otherwise.
            ja: 水平力分担構造の設計力は、橋脚（対策があれば補強後、なければ現況）が伝達し得る力を上限とした。橋脚の補強を変える場合は再計算すること。
        when: given(strength_along) and strength_along < bearing.plateau * weight_along
        then: strength_along
      - {name: elastic, otherwise: bearing.plateau * weight_along}
    note: &level_2
      en: The note asks for the Level 2 force. Taking it without ductility, up to what the pier can pass on, is this tool's choice.
      ja: 資料はレベル2地震動の水平力を求めている。橋脚が伝達し得る力を上限として低減せずに用いるのは、本ツールの判断である。
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: policy

  force_across:
    title: {en: Force on the shear keys across the bridge, ja: 水平力分担構造の設計力（橋軸直角方向）}
    symbol: H_K,T
    applies_when: has_directions
    decision:
      - <<: *limited
        when: given(strength_across) and strength_across < bearing.plateau * weight_across
        then: strength_across
      - {name: elastic, otherwise: bearing.plateau * weight_across}
    note: *level_2
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: policy

  capacity_along:
    title: {en: Design force of the keys along the bridge, ja: 水平力分担構造の耐力（橋軸方向）}
    symbol: P_K,L
    first_of: [shear_key_capacity_along, shear_key_capacity]
    source: {ref: tool}
    evidence: policy

  capacity_across:
    title: {en: Design force of the keys across the bridge, ja: 水平力分担構造の耐力（橋軸直角方向）}
    symbol: P_K,T
    first_of: [shear_key_capacity_across, shear_key_capacity]
    source: {ref: tool}
    evidence: policy

  # Without the bearing condition, one force serves both directions.
  weight:
    title: {en: Weight whose inertia the line takes, ja: 支承線が慣性力を分担する重量}
    symbol: W
    decision:
      - {name: given, when: given(superstructure_weight), then: 'max(superstructure_weight, dead_reaction)'}
      - name: reaction
        otherwise: dead_reaction
        flag: assumption
        why:
          en: The keys are taken to hold the weight of the dead reaction. For a fixed line that holds more deck, give superstructure_weight.
          ja: 水平力分担構造は死荷重反力分の重量を分担するものとした。固定支点でより多くを分担する場合は superstructure_weight を入力すること。
    source: {ref: tool}
    evidence: policy

  force:
    title: {en: Force on the shear keys, ja: 水平力分担構造に必要な設計力}
    symbol: H_K
    decision:
      - {name: both_ways, when: has_directions and line.holds, then: 'max(force_along, force_across)'}
      - {name: across, when: has_directions, then: force_across}
      - name: on_a_pier
        when: given(pier_strength) and not girder_end
        then: max(pier_strength, bearing.plateau * dead_reaction)
      - {name: elastic, otherwise: bearing.plateau * weight}
    note:
      en: The note asks for the Level 2 force. Taking it without any reduction for ductility is this tool's choice.
      ja: 資料はレベル2地震動による力を求めている。塑性化による低減を見込まないのは本ツールの設定である。
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: policy

  is_fitted:
    title: {en: Shear keys fitted, ja: 水平力分担構造の設置}
    decision:
      - {name: absent, when: stated(not has_shear_key), then: false}
      - name: rated_by_direction
        when: given(shear_key_capacity_along) or given(shear_key_capacity_across)
        then: (not line.holds or force_along <= capacity_along) and force_across <= capacity_across
      - {name: rated, when: given(shear_key_capacity), then: force <= shear_key_capacity}
      - name: unrated
        otherwise: has_shear_key
        flag: assumption
        why:
          en: No design force was given for the shear keys, so they are taken to suffice.
          ja: 水平力分担構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  is_needed:
    title: {en: Shear keys are needed, ja: 水平力分担構造の要否}
    formula: importance == "B" and bearing.type == "type_a"
    source: {ref: hyogo, at: "pp. 5-5 to 5-7"}
    evidence: published

tests:
  # The higher plateau on ground type II is 1.75, and 1.75 × 1500 = 2625 kN. Without the keys, the span only stays on its seat.
  - name: Old bearings of a class B bridge
    given: {kind: support, girder_end: true, between_abutments: false, span_length: 30 m, deck_length: 60 m,
      deck_width: 10 m, skew_angle: 90, substructure_distance: 30 m, relative_displacement: 200, seat_length: 1000,
      dead_reaction: 1500, ground_type: II, seismic_zone: A2, importance: B, bearing_type: type_a, has_restrainer: true,
      has_shear_key: false, has_lateral_restraint: false}
    expect: {shear_key.force: 2625 kN, bearing.check: ng, performance.reached: performance_3, recommendation: shear_key}
