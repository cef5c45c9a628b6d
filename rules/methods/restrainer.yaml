# Restrainers along the bridge.
pack: restrainer
applies_to: [support]
rules:
  is_short_deck:
    title: {en: A short deck between abutments, ja: 両端が橋台の短い上部構造}
    formula: >-
      between_abutments and (deck_length <= 25 m or (ground_type == "I" and deck_length <= 50 m)) and not
      seat.can_rotate
    note:
      en: The page asks for stiff abutments. Taking every abutment as stiff is this tool's.
      ja: 同頁は剛性の高い橋台を条件とする。すべての橋台をこれに該当するとみなすことは本ツールの設定である。
    source: {ref: nilim_700, at: "p. 5-88"}
    evidence: policy

  long_seat:
    title: {en: Seat that stands in for restrainers, ja: 落橋防止構造に代わる桁かかり長}
    symbol: S_E,1.5
    applies_when: girder_end
    formula: 1.5 * seat.required_length
    source: {ref: nilim_700, at: "p. 5-87"}
    evidence: published

  long_seat_waives:
    title: {en: A long seat may stand in for restrainers, ja: 桁かかり長の割増しによる落橋防止構造の省略}
    value: true
    note:
      en: The note offers this as one idea for where restrainers are hard to fit. It is disputed, so set it to false unless the owner accepts it.
      ja: 資料は、落橋防止構造の設置が難しい場合の一つの考え方として示している。異論があるため、管理者が認めない場合は無効とする。
    source: {ref: nilim_700, at: "p. 5-87"}
    evidence: policy

  is_needed:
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
    note:
      en: Between abutments, the pages also ask that no bearing lifts. Leaving that unchecked is this tool's.
      ja: 同頁は両端が橋台の橋に上揚力が生じないことも求める。これを照査しないことは本ツールの設定である。
    source: {ref: nilim_700, at: "pp. 5-87, 5-88"}
    evidence: policy

  waiver_is_disputed:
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

  force:
    title: {en: Force on the restrainers, ja: 落橋防止構造に必要な設計力}
    symbol: H_F
    decision:
      - {name: on_a_pier, when: given(pier_strength), then: 'min(1.5 * dead_reaction, pier_strength)'}
      - {name: elsewhere, otherwise: 1.5 * dead_reaction}
    source: {ref: jra, at: {en: "Part V, restrainers", ja: V編 落橋防止構造}}
    evidence: recalled

  is_fitted:
    title: {en: Restrainers fitted, ja: 落橋防止構造の設置}
    decision:
      - {name: absent, when: stated(not has_restrainer), then: false}
      - {name: rated, when: given(restrainer_capacity), then: force <= restrainer_capacity}
      - name: unrated
        otherwise: has_restrainer
        flag: assumption
        why:
          en: No design force was given for the restrainers, so they are taken to suffice.
          ja: 落橋防止構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  is_relied_on:
    title: {en: The line relies on its restrainers, ja: 落橋防止構造を見込む支承線}
    formula: is_needed and is_fitted
    source: {ref: mechanics}
    evidence: reconstructed

  check:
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

tests:
  # 1.5 × 1400 = 2100 kN. The seat of 900 mm is shorter than 1.5 × (700 + 5 × 30) = 1275 mm.
  - name: A span of 30 m on old bearings needs restrainers
    given: &member {kind: support, girder_end: true, between_abutments: true, span_length: 30 m, deck_length: 30 m,
      deck_width: 8 m, skew_angle: 90, substructure_distance: 30 m, relative_displacement: 0, seat_length: 900,
      dead_reaction: 1400, ground_type: II, seismic_zone: A2, importance: A, bearing_type: type_a,
      has_restrainer: false, has_shear_key: false, has_lateral_restraint: false}
    expect: {restrainer.force: 2100 kN, restrainer.long_seat: 1275 mm, restrainer.check: ng}

  - name: A long seat stands in for them
    given: {<<: *member, seat_length: 1300}
    expect: {restrainer.is_needed: false, verdict: ok}
