# What the rows of one pier say together.
pack: bridge
applies_to: [pier, wall_pier, frame]
inputs:
  loads_differ:
    title: {en: The pier's rows give different loads, ja: 同じ橋脚の行で荷重が異なる}
    type: boolean
    formula: of(same_pier, true where bridge.loads_vary)

rules:
  along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [pier, frame]
    formula: stated(direction == "along")
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  bridge.along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [wall_pier]
    value: false
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  across:
    title: {en: Loaded across the bridge, ja: 橋軸直角方向の照査}
    applies_to: [pier]
    formula: stated(direction == "across")
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  bridge.across:
    title: {en: Loaded across the bridge, ja: 橋軸直角方向の照査}
    applies_to: [wall_pier]
    value: true
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  founded_along:
    title: {en: The foundation is checked along the bridge, ja: 橋軸方向の基礎の照査}
    formula: along and foundation.is_checked
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  founded_across:
    title: {en: The foundation is checked across the bridge, ja: 橋軸直角方向の基礎の照査}
    formula: across and foundation.is_checked
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  in_both_directions:
    title: {en: The pier is listed in both directions, ja: 両方向の入力がある橋脚}
    formula: any(same_pier, along) and any(same_pier, across)
    source: {ref: mechanics}
    evidence: reconstructed

  is_founded:
    title: {en: The foundation is checked in both directions, ja: 両方向の基礎の照査}
    formula: any(same_pier, founded_along) and any(same_pier, founded_across)
    source: {ref: mechanics}
    evidence: reconstructed

  least_weight:
    title: {en: Least weight that a row of this pier gives, ja: 同じ橋脚の行の分担重量の最小値}
    formula: min(same_pier, superstructure_weight where given(superstructure_weight))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  loads_vary:
    title: {en: "It has no vertical load, and another row gives one or another weight", ja: 鉛直荷重の入力がなく、同じ橋脚の他の行に鉛直荷重または異なる重量がある}
    formula: >-
      not (given(dead_reaction) or given(axial_force)) and (given(name_in_doubt) or
      any(same_pier, given(dead_reaction) or given(axial_force)) or (given(superstructure_weight) and
      any(same_pier, stated(superstructure_weight != bridge.least_weight))))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  has_one_end:
    title: {en: Its only line is a girder end, ja: 支承線が桁端の1つだけ}
    formula: count(lines) == 1 and any(lines, seat.ends_a_span) and count(supports, given(on_an_abutment)) < 2
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  ends_the_stretch:
    title: {en: The described stretch ends on this pier, ja: 入力区間の端の橋脚}
    formula: known(has_one_end) and has_one_end
    source: {ref: mechanics}
    evidence: reconstructed
