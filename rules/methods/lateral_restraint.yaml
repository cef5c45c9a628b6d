# Restraint across the bridge, for a deck that can rotate.
pack: lateral_restraint
applies_to: [support]
rules:
  is_needed:
    title: {en: A lateral restraint is needed, ja: 横変位拘束構造の要否}
    formula: girder_end and seat.can_rotate and not stated(deck_spans >= 3)
    source: {ref: ishikawa, at: "p. 133"}
    evidence: published

  level_1:
    title: {en: Level 1 seismic coefficient, ja: レベル1地震動の設計水平震度の標準値}
    symbol: k_h0
    table: {of: ground_type, values: {I: 0.20, II: 0.25, III: 0.30}}
    source: {ref: jra, at: {en: "Part V, Level 1 coefficient", ja: V編 レベル1の設計水平震度}}
    evidence: recalled

  force:
    title: {en: Force on the lateral restraint, ja: 横変位拘束構造に必要な設計力}
    symbol: H_S
    formula: 3 * type_ii.zone_factor * level_1 * dead_reaction
    note:
      en: NILIM Note 700, p. 5-86, gives this force for the 2002 displacement restraint. Its use here is recalled.
      ja: 国総研資料第700号（5-86頁）は変位制限構造の設計地震力として示す。横変位拘束構造への適用は未確認である。
    source: {ref: jra, at: {en: "Part V, lateral restraints", ja: V編 横変位拘束構造}}
    evidence: recalled

  is_fitted:
    title: {en: Lateral restraint fitted, ja: 横変位拘束構造の設置}
    decision:
      - {name: absent, when: stated(not has_lateral_restraint), then: false}
      - {name: rated, when: given(lateral_restraint_capacity), then: force <= lateral_restraint_capacity}
      - name: unrated
        otherwise: has_lateral_restraint
        flag: assumption
        why:
          en: No design force was given for the lateral restraint, so it is taken to suffice.
          ja: 横変位拘束構造の設計力の入力がないため、耐力は足りるものとした。
    source: {ref: tool}
    evidence: policy

  is_relied_on:
    title: {en: The line relies on its lateral restraint, ja: 横変位拘束構造を見込む支承線}
    formula: is_needed and is_fitted
    source: {ref: mechanics}
    evidence: reconstructed

  check:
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

tests:
  # 3 × 1.0 × 0.25 × 1800 = 1350 kN
  - name: A skew deck on ground type II
    given: {kind: support, girder_end: true, between_abutments: true, span_length: 36.8 m, deck_length: 36.8 m,
      deck_width: 8.2 m, skew_angle: 51, substructure_distance: 36.8 m, relative_displacement: 0, seat_length: 1100,
      dead_reaction: 1800, ground_type: II, seismic_zone: A2, importance: A, bearing_type: type_b, has_restrainer: true,
      has_shear_key: false, has_lateral_restraint: true}
    expect: {lateral_restraint.is_needed: true, lateral_restraint.force: 1350 kN}
