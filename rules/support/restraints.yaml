# Restrainers along the bridge, restraint across it, and shear keys beside old bearings.
applies_to: [support]
rules:
  bearing.type:
    title: {en: Type of the bearings, ja: 支承のタイプ}
    decision:
      - name: before_1996
        when: not given(bearing_type) and screening.era_known and screening.design_year < 1996
        then: '"type_a"'
        flag: assumption
        why:
          en: Bearings that were designed before 1996 all count as type A.
          ja: 1996年より前の設計の支承は、すべてタイプA に該当するものとした。
      - {name: given, otherwise: bearing_type}
    source: {ref: hyogo, at: "p. 5-5"}
    evidence: published

  bearing.plateau:
    title: {en: Elastic Level 2 coefficient, ja: レベル2地震動の弾性応答の水平震度}
    symbol: k_he
    formula: max(type_i.zone_factor * type_i.plateau, type_ii.zone_factor * type_ii.plateau)
    source: {ref: jra}
    evidence: secondary

  shear_key.weight:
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

  shear_key.force:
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

  shear_key.is_fitted:
    title: {en: Shear keys fitted, ja: 水平力分担構造の設置}
    decision:
      - {name: absent, when: given(has_shear_key) and not has_shear_key, then: false}
      - {name: rated, when: given(shear_key_capacity), then: force <= shear_key_capacity}
      - name: unrated
        otherwise: has_shear_key
        flag: assumption
        why:
          en: No design force was given for the shear keys, so they are taken to suffice.
          ja: 水平力分担構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  bearing.holds_level_2:
    title: {en: The line holds the deck at Level 2, ja: レベル2地震動に対する水平力の伝達}
    formula: type == "type_b" or shear_key.is_fitted
    source: {ref: nilim_700, at: "p. 5-85"}
    evidence: published

  restrainer.is_short_deck:
    title: {en: A short deck between abutments, ja: 両端が橋台の短い上部構造}
    formula: >-
      between_abutments and (deck_length <= 25 m or (ground_type == "I" and deck_length <= 50 m)) and not
      seat.can_rotate
    source: {ref: nilim_700, at: "p. 5-88"}
    evidence: published

  restrainer.long_seat:
    title: {en: Seat that stands in for restrainers, ja: 落橋防止構造に代わる桁かかり長}
    symbol: S_E,1.5
    applies_when: girder_end
    formula: 1.5 * seat.required_length
    source: {ref: nilim_700, at: "p. 5-87"}
    evidence: published

  restrainer.long_seat_waives:
    title: {en: A long seat may stand in for restrainers, ja: 桁かかり長の割増しによる落橋防止構造の省略}
    value: true
    note:
      en: The note offers this as one idea for where restrainers are hard to fit. It is disputed, so set it to false unless the owner accepts it.
      ja: 資料は、落橋防止構造の設置が難しい場合の一つの考え方として示している。異論があるため、管理者が認めない場合は無効とする。
    source: {ref: nilim_700, at: "p. 5-87"}
    evidence: policy

  restrainer.is_needed:
    title: {en: Restrainers are needed, ja: 落橋防止構造の要否}
    decision:
      - {name: continuous, when: not girder_end, then: false}
      - name: short_deck
        when: is_short_deck
        then: false
        why:
          en: A short girder unit between abutments, which cannot rotate, needs none.
          ja: 両端が橋台に支持された短い一連の上部構造で、回転しないため省略できる。
      - name: held_between_abutments
        when: between_abutments and bearing.holds_level_2
        then: false
        why:
          en: One girder unit between abutments, on supports for Level 2, needs none.
          ja: 両端が橋台に支持され、レベル2地震動に対する支承部を持つ一連の上部構造であるため省略できる。
      - name: long_seat
        when: long_seat_waives and seat.length >= long_seat
        then: false
        why:
          en: The seat is 1.5 times that required, and stands in for them.
          ja: 必要桁かかり長の 1.5 倍を確保しており、落橋防止構造に代えられる。
      - {name: needed, otherwise: true}
    source: {ref: nilim_700, at: "p. 5-88"}
    evidence: published

  restrainer.waiver_is_disputed:
    title: {en: Restrainers are waived for a long seat, ja: 桁かかり長の割増しによる省略の採用}
    applies_when: girder_end
    advisory: >-
      not is_needed and not (not unknown(between_abutments) and stated(between_abutments) and (is_short_deck or
      bearing.holds_level_2)) and not (not unknown(has_restrainer) and not unknown(restrainer_capacity) and
      (given(has_restrainer) or given(restrainer_capacity)) and is_fitted)
    note:
      en: Restrainers are waived only because the seat is 1.5 times that required. That is meant for where they are hard to fit, and is disputed. Set restrainer.long_seat_waives to false to require them.
      ja: 必要桁かかり長の 1.5 倍を確保していることのみにより落橋防止構造を省略している。これは設置が難しい場合の考え方であり、異論がある。省略を認めない場合は restrainer.long_seat_waives を無効とすること。
    source: {ref: nilim_700, at: "p. 5-87"}
    evidence: policy

  restrainer.force:
    title: {en: Force on the restrainers, ja: 落橋防止構造に必要な設計力}
    symbol: H_F
    decision:
      - {name: on_a_pier, when: given(pier_strength), then: 'min(1.5 * dead_reaction, pier_strength)'}
      - {name: elsewhere, otherwise: 1.5 * dead_reaction}
    source: {ref: jra}
    evidence: recalled

  restrainer.is_fitted:
    title: {en: Restrainers fitted, ja: 落橋防止構造の設置}
    decision:
      - {name: absent, when: given(has_restrainer) and not has_restrainer, then: false}
      - {name: rated, when: given(restrainer_capacity), then: force <= restrainer_capacity}
      - name: unrated
        otherwise: has_restrainer
        flag: assumption
        why:
          en: No design force was given for the restrainers, so they are taken to suffice.
          ja: 落橋防止構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  restrainer.is_relied_on:
    title: {en: The line relies on its restrainers, ja: 落橋防止構造を見込む支承線}
    formula: is_needed and is_fitted
    source: {ref: mechanics}
    evidence: reconstructed

  restrainer.check:
    title: {en: Restrainers, ja: 落橋防止構造の照査}
    applies_when: girder_end
    verdict:
      - name: not_needed
        when: not is_needed
        then: ok
        why:
          en: No restrainer is needed.
          ja: 落橋防止構造は省略できる。
      - name: fitted
        when: is_fitted
        then: ok
        why:
          en: Restrainers are needed, and fitted.
          ja: 落橋防止構造が必要であり、設置されている。
      - name: lacking
        needs: [dead_reaction]
        otherwise: ng
        why:
          en: Restrainers are needed, and are absent or too weak.
          ja: 落橋防止構造が必要であるが、未設置または耐力が不足する。
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: published

  lateral_restraint.is_needed:
    title: {en: A lateral restraint is needed, ja: 横変位拘束構造の要否}
    formula: girder_end and seat.can_rotate and not (given(deck_spans) and deck_spans >= 3)
    source: {ref: ishikawa, at: "p. 133"}
    evidence: published

  lateral_restraint.level_1:
    title: {en: Level 1 seismic coefficient, ja: レベル1地震動の設計水平震度の標準値}
    symbol: k_h0
    table: {of: ground_type, values: {I: 0.20, II: 0.25, III: 0.30}}
    source: {ref: jra}
    evidence: recalled

  lateral_restraint.force:
    title: {en: Force on the lateral restraint, ja: 横変位拘束構造に必要な設計力}
    symbol: H_S
    formula: 3 * type_ii.zone_factor * level_1 * dead_reaction
    source: {ref: jra}
    evidence: recalled

  lateral_restraint.is_fitted:
    title: {en: Lateral restraint fitted, ja: 横変位拘束構造の設置}
    decision:
      - {name: absent, when: given(has_lateral_restraint) and not has_lateral_restraint, then: false}
      - {name: rated, when: given(lateral_restraint_capacity), then: force <= lateral_restraint_capacity}
      - name: unrated
        otherwise: has_lateral_restraint
        flag: assumption
        why:
          en: No design force was given for the lateral restraint, so it is taken to suffice.
          ja: 横変位拘束構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  lateral_restraint.is_relied_on:
    title: {en: The line relies on its lateral restraint, ja: 横変位拘束構造を見込む支承線}
    formula: is_needed and is_fitted
    source: {ref: mechanics}
    evidence: reconstructed

  lateral_restraint.check:
    title: {en: Lateral restraint, ja: 横変位拘束構造の照査}
    applies_when: girder_end
    verdict:
      - name: not_needed
        when: not is_needed
        then: ok
        why:
          en: The deck cannot rotate off its seat, or runs on over three spans or more.
          ja: 上部構造が回転して脱落するおそれがないか、3径間以上の連続桁であるため省略できる。
      - name: fitted
        when: is_fitted
        then: ok
        why:
          en: The deck can rotate, and is restrained.
          ja: 上部構造は回転しうるが、横変位拘束構造がある。
      - name: lacking
        needs: [dead_reaction]
        otherwise: ng
        why:
          en: The deck can rotate, and its lateral restraint is absent or too weak.
          ja: 上部構造が回転しうるが、横変位拘束構造が未設置または耐力が不足する。
    source: {ref: ishikawa, at: "p. 133"}
    evidence: published

  shear_key.is_needed:
    title: {en: Shear keys are needed, ja: 水平力分担構造の要否}
    formula: importance == "B" and bearing.type == "type_a"
    source: {ref: hyogo, at: "p. 5-6"}
    evidence: published

  bearing.check:
    title: {en: Bearings, ja: 支承部の照査}
    verdict:
      - name: class_a
        when: importance == "A"
        then: ok
        why:
          en: Class A aims at performance 3, which lets the bearings break.
          ja: A種の橋の目標は耐震性能3であり、支承の損傷を許容する。
      - name: holds
        when: holds_level_2
        then: ok
        why:
          en: Class B aims at performance 2, and the bearings or their shear keys hold at Level 2.
          ja: B種の橋の目標は耐震性能2であり、支承または水平力分担構造がレベル2地震動に抵抗する。
      - name: breaks
        needs: [dead_reaction]
        otherwise: ng
        why:
          en: Class B aims at performance 2, but these bearings break at Level 2, and no shear keys take their force.
          ja: B種の橋の目標は耐震性能2であるが、支承はレベル2地震動で損傷し、これを補う水平力分担構造がない。
    source: {ref: hyogo, at: "pp. 5-6, 5-7"}
    evidence: published

  performance.reached:
    title: {en: Performance reached, ja: 確保される耐震性能}
    decision:
      - name: can_fall
        when: girder_end and not (seat.check and restrainer.check == "ok" and lateral_restraint.check == "ok")
        then: '"performance_none"'
      - {name: level_2_bearings, when: bearing.type == "type_b", then: '"performance_2"'}
      - {name: shear_keys, when: shear_key.is_fitted, then: '"performance_2_prime"'}
      - {name: stays_up, otherwise: '"performance_3"'}
    source: {ref: hyogo, at: "p. 5-6"}
    evidence: published

  performance.aim:
    title: {en: Performance that its class asks for, ja: 目標とする耐震性能}
    decision:
      - {name: class_b, when: importance == "B", then: '"performance_2"'}
      - {name: class_a, otherwise: '"performance_3"'}
    source: {ref: hyogo, at: "p. 5-7"}
    evidence: published

  restrainer.reaction_is_plausible:
    title: {en: The dead reaction is plausible, ja: 死荷重反力の妥当性}
    applies_when: >-
      given(dead_reaction) and (given(restrainer_capacity) or given(shear_key_capacity) or
      given(lateral_restraint_capacity))
    requires: >-
      (given(values_confirmed) and values_confirmed) or dead_reaction >= 1.2 kN/m2 * deck_width * min(span_length,
      deck_length)
    doubts: [dead_reaction]
    needs: [values_confirmed]
    note:
      en: The dead reaction is very small for this deck. Is it in tf? If it is right, name its column in values_confirmed.
      ja: 上部構造の規模に対して死荷重反力が非常に小さい。単位が tf ではないか確認すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy
