# A deck that is not described, or cannot be as it is described.
pack: deck
applies_to: [deck]

rules:
  is_described:
    title: {en: The layout is given, ja: 支間割と支承条件の入力}
    requires: substructures and span_lengths and bearings and deck_weight > 0 and deck_width > 0
    note:
      en: A deck needs its substructures, span lengths, bearing conditions, weight and width.
      ja: 上部構造には、下部構造の並び、支間割、支承条件、重量、幅員が必要である。
    source: {ref: tool}
    evidence: policy

  centroid_is_given:
    title: {en: The height of the centroid is given, ja: 重心高さの入力}
    applies_when: known(has_piers) and has_piers
    requires: given(centroid_height)
    needs: [centroid_height]
    note:
      en: The piers need the height of the deck's centroid for the force across the bridge.
      ja: 橋脚の橋軸直角方向の照査には、上部構造の重心高さが必要である。
    source: {ref: tool}
    evidence: policy

  has_piers:
    title: {en: It rests on a pier, ja: 橋脚に支持される}
    formula: any(deck_lines, not given(on_an_abutment))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  is_held:
    title: {en: Something holds the deck along the bridge, ja: 橋軸方向に桁を拘束する支承がある}
    guard: holding_lines > 0
    blame: bearings
    note:
      en: Every bearing is movable, so nothing holds this unit along the bridge.
      ja: すべて可動支承であり、この連を橋軸方向に拘束するものがない。
    source: {ref: mechanics}
    evidence: reconstructed

  least_reaction:
    title: {en: Least dead reaction, ja: 死荷重反力の最小値}
    symbol: R_min
    range: [-500000 kN, 500000 kN]
    formula: min(deck_lines, line.reaction)
    source: {ref: mechanics}
    evidence: reconstructed

  stays_down:
    title: {en: No line lifts under dead load, ja: 死荷重で負反力が生じない}
    guard: least_reaction > 0
    blame: span_lengths
    quotes: [deck.least_reaction]
    note:
      en: With these spans a uniform deck lifts off a line under its own weight. Check them, or give each line its dead_reaction.
      ja: この支間割では、等分布の死荷重で負反力が生じる。支間割を確認するか、各支承線の dead_reaction を入力すること。
    source: {ref: mechanics}
    evidence: reconstructed

  reactions:
    title: {en: Sum of the dead reactions, ja: 死荷重反力の合計}
    symbol: ΣR_d
    formula: sum(deck_lines, line.reaction)
    source: {ref: mechanics}
    evidence: reconstructed

  reactions_add_up:
    title: {en: The reactions add up to the deck, ja: 反力の合計と上部構造重量の一致}
    guard: abs(reactions - deck_weight) <= 0.05 * deck_weight
    blame: deck_weight
    quotes: [deck_weight, deck.reactions]
    note:
      en: The dead reactions of its lines are more than 5% from the deck's weight. Correct one of them.
      ja: 支承線の死荷重反力の合計が、上部構造の重量と 5% を超えて異なる。どちらかを直すこと。
    source: {ref: tool}
    evidence: policy
