# Whether the bearings, or shear keys beside them, hold at Level 2.
pack: bearing
applies_to: [support]
rules:
  type:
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

  plateau:
    title: {en: Elastic Level 2 coefficient, ja: レベル2地震動の弾性応答の水平震度}
    symbol: k_he
    formula: max(type_i.zone_factor * type_i.plateau, type_ii.zone_factor * type_ii.plateau)
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  holds_level_2:
    title: {en: The line holds the deck at Level 2, ja: レベル2地震動に対する水平力の伝達}
    formula: type == "type_b" or shear_key.is_fitted
    source: {ref: nilim_700, at: "p. 5-85"}
    evidence: published

  check:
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
