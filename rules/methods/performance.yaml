# The seismic performance that a support line reaches, and that it should.
pack: performance
applies_to: [support]
rules:
  reached:
    title: {en: Performance reached, ja: 確保される耐震性能}
    decision:
      - name: can_fall
        when: girder_end and not (seat.check and restrainer.check == "ok" and lateral_restraint.check == "ok")
        then: '"performance_none"'
      - {name: level_2_bearings, when: bearing.type == "type_b", then: '"performance_2"'}
      - {name: shear_keys, when: shear_key.is_fitted, then: '"performance_2_prime"'}
      - {name: stays_up, otherwise: '"performance_3"'}
    note:
      en: The page has performances 2, 2′ and 3 along the bridge. The row for a deck that can fall, with its lateral restraint, is this tool's.
      ja: 同頁は橋軸方向の耐震性能2・2′・3を示す。落橋のおそれがある場合の行（横変位拘束構造を含む）は本ツールによる。
    source: {ref: hyogo, at: "p. 5-6"}
    evidence: reconstructed

  aim:
    title: {en: Performance that its class asks for, ja: 目標とする耐震性能}
    decision:
      - {name: class_b, when: importance == "B", then: '"performance_2"'}
      - {name: class_a, otherwise: '"performance_3"'}
    source: {ref: hyogo, at: "p. 5-7"}
    evidence: published
