# A lower `preference` is tried first. Sizes are written as in an inventory: mm unless a unit or a bar's name is given.
measures:
  closer_hoops:
    applies_to: [pile_head]
    recommendation: add_hoops
    preference: 1
    sizes:
      - hoop_area: [2-D13, 2-D16, 2-D19, 2-D22, 2-D25, 2-D29, 2-D32]
      - hoop_spacing: [100, 125, 150]
      - hoop_yield: [SD345]
        hoop_legs: [2]
    offered_when: pile_head.embedment_check
    replaces: true
    lightest_by: [pile_head.hoop_per_length, hoop_area]
    drawing:
      - "{hoop_area}@{hoop_spacing} ({hoop_yield})"
    quantities: [pile_works.hoops, pile_works.hoop_weight]
    cost: price.pile_head
    advice:
      en: These are the hoops needed in all, over the embedment. They replace the old hoops, which are not counted. On a pile that is already built, the cover must be broken out to place them.
      ja: 埋込部に必要な帯鉄筋の総量であり、既設の帯鉄筋は算入せず置き換える。既設の杭では、かぶりをはつり取って配置する必要がある。
    source: {ref: tool}
    evidence: policy

  longer_tube:
    applies_to: [pile_head]
    recommendation: extend_embedment
    preference: 2
    sizes:
      - embedment: [900, 1000, 1100, 1200, 1300, 1400, 1500, 1600, 1800, 2000, 2200, 2400, 2700]
      - hoop_area: ["-", 2-D19, 2-D25, 2-D32]
        hoop_spacing: ["-", 100, 100, 100]
        hoop_yield: ["-", SD345, SD345, SD345]
        hoop_legs: ["-", 2, 2, 2]
    replaces: true
    lightest_by: [embedment, pile_head.hoop_per_length]
    buildable: [pile_works.length_is_practical]
    drawing:
      - "L={embedment}"
      - {en: "hoops {hoop_area}@{hoop_spacing}", ja: "帯鉄筋 {hoop_area}@{hoop_spacing}"}
    quantities: [pile_works.tube_weight, pile_works.hoops]
    cost: price.pile_head
    advice:
      en: The hoops must continue over the whole embedment. Where new ones are listed, they replace the old, which are not counted. On a pile that is already built, this means rebuilding its head.
      ja: 帯鉄筋は埋込長の全体に配置する。帯鉄筋を示した場合、既設の帯鉄筋は算入せず置き換える。既設の杭では杭頭部の再構築となる。
    source: {ref: tool}
    evidence: policy
