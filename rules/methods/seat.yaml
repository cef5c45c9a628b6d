# The seat (桁かかり長).
pack: seat
applies_to: [support]
rules:
  least_length:
    title: {en: Least seat, ja: 桁かかり長の最小値}
    symbol: S_EM
    applies_when: girder_end
    formula: 0.7 m + 0.005 * span_length
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: secondary

  ground_strain:
    title: {en: Strain of the ground, ja: 地震時地盤ひずみ}
    symbol: ε_G
    table: {of: ground_type, values: {I: 0.0025, II: 0.00375, III: 0.005}}
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  movement:
    title: {en: Movement of the deck on its seat, ja: 上下部構造間の相対変位}
    symbol: u_R
    decision:
      - name: from_the_piers
        when: not given(relative_displacement) and not dynamics.is_complex and (given(from_decks) or known(line.movement))
        then: line.movement
      - name: of_the_pier
        when: not given(relative_displacement) and given(pier_displacement)
        then: pier_displacement
        flag: assumption
        why:
          en: No relative displacement was given, so it is the Level 2 response of the pier that carries the line.
          ja: 相対変位の入力がないため、支持する橋脚のレベル2地震動による応答変位とした。
      - {name: given, otherwise: relative_displacement}
    source: {ref: tool}
    evidence: policy

  sliding_length:
    title: {en: Seat for movement along the bridge, ja: 橋軸方向の変位に対する桁かかり長}
    symbol: S_ER
    formula: movement + ground_strain * substructure_distance
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  can_rotate:
    title: {en: The deck can rotate, ja: 上部構造の回転の可能性}
    formula: skew_angle != 90 deg and abs(sin(2 * skew_angle)) / 2 > deck_width / deck_length
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: secondary

  rotation:
    title: {en: Rotation at which the deck falls, ja: 限界脱落回転角}
    symbol: α_E
    unit: deg
    value: 2.5 deg
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  rotating_length:
    title: {en: Seat for rotation, ja: 回転に対する桁かかり長}
    symbol: S_Eθ
    applies_when: can_rotate
    formula: 2 * deck_length * sin(rotation / 2) * cos(rotation / 2 - min(skew_angle, 180 deg - skew_angle))
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  required_length:
    title: {en: Required seat, ja: 必要桁かかり長}
    symbol: S_E,req
    applies_when: girder_end
    decision:
      - {name: skew, when: can_rotate, then: 'max(least_length, sliding_length, rotating_length)'}
      - {name: square, otherwise: 'max(least_length, sliding_length)'}
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

  length:
    title: {en: Seat that is there, ja: 桁かかり長}
    symbol: S_E
    decision:
      - {name: extended, when: given(added_seat_width), then: seat_length + added_seat_width}
      - {name: as_built, otherwise: seat_length}
    source: {ref: mechanics}
    evidence: reconstructed

  check:
    title: {en: Seat length, ja: 桁かかり長の照査}
    applies_when: girder_end
    check: required_length <= length
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: published

  least_check:
    title: {en: Least seat, ja: 桁かかり長の最小値の照査}
    applies_when: girder_end and not given(relative_displacement) and not known(movement)
    check: least_length <= length
    note:
      en: It shows a short seat while the movement is not known.
      ja: 相対変位が不明でも、桁かかり長の不足を判定する。
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: secondary

tests:
  # At least 700 + 5 × 40 = 900 mm; for sliding, 800 + 0.005 × 80,000 = 1200 mm.
  - name: A long deck on soft ground
    given: &member {kind: support, girder_end: true, between_abutments: false, span_length: 40 m, deck_length: 80 m,
      deck_width: 10 m, skew_angle: 90, substructure_distance: 80 m, relative_displacement: 800, seat_length: 1250,
      dead_reaction: 2000, ground_type: III, seismic_zone: A2, importance: A, bearing_type: type_b,
      has_restrainer: true, has_shear_key: false, has_lateral_restraint: false}
    expect: {seat.least_length: 900 mm, seat.required_length: 1200 mm, verdict: ok}

  # sin(2 × 51°)/2 = 0.489 > 8.2/36.8; 2 × 36,800 × sin 1.25° × cos(51° − 1.25°) = 1037.4 mm
  - name: A skew deck that can rotate
    given: {<<: *member, between_abutments: true, span_length: 36.8 m, deck_length: 36.8 m, deck_width: 8.2 m,
      skew_angle: 51, substructure_distance: 36.8 m, relative_displacement: 0, seat_length: 900, dead_reaction: 1800,
      ground_type: II, has_lateral_restraint: true}
    expect: {seat.can_rotate: true, seat.required_length: 1037.4 mm, verdict: ng, recommendation: seat_extension}
