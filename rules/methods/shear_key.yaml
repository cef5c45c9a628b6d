# Shear keys beside old bearings.
pack: shear_key
applies_to: [support]
rules:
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
    source: {ref: hyogo, at: "p. 5-6"}
    evidence: published

tests:
  # The higher plateau on ground type II is 1.75, and 1.75 × 1500 = 2625 kN. Without the keys, the span only stays on its seat.
  - name: Old bearings of a class B bridge
    given: {kind: support, girder_end: true, between_abutments: false, span_length: 30 m, deck_length: 60 m,
      deck_width: 10 m, skew_angle: 90, substructure_distance: 30 m, relative_displacement: 200, seat_length: 1000,
      dead_reaction: 1500, ground_type: II, seismic_zone: A2, importance: B, bearing_type: type_a, has_restrainer: true,
      has_shear_key: false, has_lateral_restraint: false}
    expect: {shear_key.force: 2625 kN, bearing.check: ng, performance.reached: performance_3, recommendation: shear_key}
