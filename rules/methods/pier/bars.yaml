# The main bars, by count or by spacing. What follows counts the outer layer; ../pier+cutoff.yaml adds the others.
pack: pier
applies_to: [pier, column, frame]
rules:
  bar_area:
    title: {en: Area of one main bar, ja: 主鉄筋1本の断面積}
    symbol: a_b
    formula: pi * bar_diameter^2 / 4
    source: {ref: mechanics}
    evidence: reconstructed

  side_bar_area:
    title: {en: Area of one side bar, ja: 側方鉄筋1本の断面積}
    symbol: a_b
    decision:
      - {name: own, when: given(side_bar_diameter), then: pi * side_bar_diameter^2 / 4}
      - {name: same, otherwise: bar_area}
    source: {ref: mechanics}
    evidence: reconstructed

  largest_bar:
    title: {en: Largest main bar, ja: 主鉄筋の最大径}
    applies_to: [pier]
    symbol: d_b
    decision:
      - {name: one_size, when: not given(side_bar_diameter) and not given(inner_bar_diameter), then: bar_diameter}
      - {name: several, otherwise: 'sqrt(4 * max(bar_area, side_bar_area, inner_bar_area) / pi)'}
    source: {ref: mechanics}
    evidence: reconstructed

  inner_bar_area:
    title: {en: Area of one bar of an inner layer, ja: 2段目以降の主鉄筋1本の断面積}
    symbol: a_b
    decision:
      - {name: own, when: given(inner_bar_diameter), then: pi * inner_bar_diameter^2 / 4}
      - {name: same, otherwise: bar_area}
    source: {ref: mechanics}
    evidence: reconstructed

  inner_side_bar_area:
    title: {en: Area of one side bar of an inner layer, ja: 2段目以降の側方鉄筋1本の断面積}
    symbol: a_b
    decision:
      - {name: own, when: given(inner_bar_diameter), then: inner_bar_area}
      - {name: same, otherwise: side_bar_area}
    source: {ref: mechanics}
    evidence: reconstructed

  bar_line:
    title: {en: Length of the line of the outer bars of a round section, ja: 円形・小判形の最外段の鉄筋の周長}
    symbol: u_b
    formula: pi * (short_side - 2 * bar_cover) + 2 * straight
    source: {ref: mechanics}
    evidence: reconstructed

  round_count:
    title: {en: Outer bars of a circle or an oval, ja: 円形・小判形の最外段の本数}
    symbol: n_r
    decision:
      - {name: by_spacing, when: given(bar_spacing) and not given(bar_count), then: 'round(bar_line / bar_spacing, 0)'}
      - {name: counted, otherwise: bar_count}
    source: {ref: mechanics}
    evidence: reconstructed

  face_count:
    title: {en: Main bars on each face, ja: 主鉄筋の本数（各面）}
    symbol: n_f
    decision:
      - {name: wide_oval, when: is_wide_oval, then: round_count * straight / bar_line}
      - {name: round, when: shape != "rectangle", then: 0}
      - name: by_spacing
        when: given(bar_spacing) and not given(bars_per_face)
        then: round((width - 2 * bar_cover) / bar_spacing, 0) + 1
      - {name: counted, otherwise: bars_per_face}
    source: {ref: mechanics}
    evidence: reconstructed

  side_count:
    title: {en: Side bars, ja: 側方鉄筋の本数}
    symbol: n_s
    decision:
      - {name: deep_oval, when: is_deep_oval, then: round_count * straight / bar_line}
      - {name: round, when: shape != "rectangle", then: 0}
      - name: own_spacing
        when: given(side_bar_spacing) and not given(side_bars)
        then: max(round((depth - 2 * bar_cover) / side_bar_spacing, 0) - 1, 0)
      - name: by_spacing
        when: given(bar_spacing) and not given(side_bars)
        then: max(round((depth - 2 * bar_cover) / bar_spacing, 0) - 1, 0)
      - {name: counted, otherwise: side_bars}
    source: {ref: mechanics}
    evidence: reconstructed

  ring_count:
    title: {en: Main bars on the round parts, ja: 主鉄筋の本数（円弧部）}
    symbol: n_r
    decision:
      - {name: rectangle, when: shape == "rectangle", then: 0}
      - {name: circle, when: straight == 0, then: round_count}
      - {name: oval, otherwise: round_count - 2 * (face_count + side_count)}
    source: {ref: mechanics}
    evidence: reconstructed

  has_implied_layer:
    title: {en: An inner layer that is cut off is described but not counted, ja: 段数の入力がなく段落しされる内側の段がある}
    formula: not given(bar_layers) and given(layer_spacing) and given(cutoff_height) and given(cutoff_bar_layers)
    source: {ref: tool}
    evidence: policy

  face_layers:
    title: {en: Layers on the faces, ja: 引張・圧縮面の段数}
    symbol: n_l
    decision:
      - {name: given, when: given(bar_layers), then: bar_layers}
      - name: implied
        when: has_implied_layer
        then: max(floor(cutoff_bar_layers) + 1, 2)
        flag: assumption
        why:
          en: The number of layers is blank, but the row has an inner layer that is cut off, so one whole layer is taken to stop there.
          ja: 段数が空欄であるが、段落しされる内側の段があるため、1段分が段落しされるものとした。
      - name: one_by_spacing
        when: given(bar_spacing)
        then: 1
        flag: assumption
        why:
          en: The number of layers was not given, so the main bars are taken to be in one.
          ja: 段数の入力がないため、主鉄筋は1段とした。
      - {name: one, otherwise: 1}
    source: {ref: mechanics}
    evidence: reconstructed

  side_layers:
    title: {en: Layers on the sides, ja: 側面の段数}
    symbol: n_ls
    first_of: [side_bar_layers, face_layers]
    source: {ref: mechanics}
    evidence: reconstructed

  share:
    title: {en: Share of the bars at the base, ja: 基部の主鉄筋の割合}
    symbol: k_b
    value: 1
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # The line of the bars is 2 × 3000 + π × 1800 = 11,655 mm long, which takes 93 at 125 mm.
  - name: Bars at 125 mm round an oval
    given: {kind: pier, shape: oval, width: 5000, depth: 2000, bar_cover: 100, bar_diameter: 31.8, bar_spacing: 125}
    expect: {pier.bar_line: 11655 mm, pier.round_count: 93}
