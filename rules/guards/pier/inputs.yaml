# Inputs that cannot all be true of one pier, or that leave its bars in doubt.
pack: pier
applies_to: [pier, column, frame]
rules:
  bars_inside:
    title: {en: The bars lie inside the section, ja: 芯かぶりと断面寸法の整合}
    guard: bar_diameter / 2 < bar_cover < depth / 3 and (shape == "circle" or bar_cover < width / 2)
    blame: bar_cover
    note:
      en: The cover to the centre of the bars must be more than half a bar, and less than a third of the depth and half the width.
      ja: 芯かぶりは、鉄筋径の半分より大きく、部材高の 1/3 および部材幅の 1/2 より小さくなければならない。
    source: {ref: tool}
    evidence: policy

  bars_fit:
    title: {en: The bars fit the section, ja: 主鉄筋量と断面の整合}
    guard: steel <= 0.1 * built_area
    blame: bar_diameter
    note:
      en: The main bars are more than 10% of the section. Check their size and number.
      ja: 主鉄筋比が 10% を超えている。鉄筋径と本数を確認すること。
    source: {ref: tool}
    evidence: policy

  hoops_fit:
    title: {en: The hoops fit the section, ja: 帯鉄筋量と断面の整合}
    guard: hoop_area <= 0.06 * section.web_width * hoop_spacing
    blame: hoop_area
    note:
      en: The hoops are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: 帯鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  circle_is_round:
    title: {en: A circle has one size, ja: 円形断面の寸法の整合}
    guard: shape != "circle" or width == depth
    blame: width
    note:
      en: A circle's diameter is its depth. Leave the width blank, or make it the same.
      ja: 円形断面の直径は部材高に入力する。部材幅は空欄、または同じ値とすること。
    source: {ref: tool}
    evidence: policy

  bars_fit_the_face:
    title: {en: The bars fit along the face, ja: 主鉄筋の本数と断面寸法の整合}
    guard: bars_per_face * bar_diameter <= 2 * width and side_bars * bar_diameter <= 2 * depth
    blame: bars_per_face
    note:
      en: Side by side, these bars would be more than twice as long as their face. Check their number.
      ja: 鉄筋を並べた長さが辺長の2倍を超える。本数を確認すること。
    source: {ref: tool}
    evidence: policy

  hoops_can_be_placed:
    title: {en: The hoops leave room for concrete, ja: 帯鉄筋の間隔の妥当性}
    applies_to: [pier]
    guard: hoop_spacing >= 50 mm or depth < 1 m
    blame: hoop_spacing
    note:
      en: No pier of this size has hoops so close. Is it in cm?
      ja: この規模の橋脚としては間隔が狭すぎる。単位が cm ではないか確認すること。
    source: {ref: tool}
    evidence: policy

  is_a_column:
    title: {en: The pier is taller than it is thin, ja: せん断スパンと断面寸法の整合}
    applies_to: [pier, column]
    guard: shear_span >= 0.75 * depth or (shape != "circle" and shear_span >= 0.75 * width)
    blame: shear_span
    note:
      en: The shear span is well below the section's lesser side. Is it in cm?
      ja: せん断スパンが断面の短辺より大幅に短い。単位が cm ではないか確認すること。
    source: {ref: tool}
    evidence: policy

  layers_inside:
    title: {en: The layers lie inside the concrete, ja: 鉄筋の段と断面寸法の整合}
    applies_when: inner_layers > 0
    guard: bar_cover + (ceil(max(face_layers, side_layers)) - 1) * layer_spacing < short_side / 3
    blame: layer_spacing
    note:
      en: The innermost layer is more than a third of the way through the section.
      ja: 最も内側の段が断面の 1/3 より奥にある。
    source: {ref: tool}
    evidence: policy

  layers_are_counted:
    title: {en: Layers that are described are counted, ja: 段数の入力漏れ}
    guard: >-
      given(bar_layers) or given(side_bar_layers) or has_implied_layer or not (given(layer_spacing) or
      given(inner_bar_diameter))
    blame: layer_spacing
    note:
      en: An inner layer is described, but bar_layers is blank. Give the number of layers.
      ja: 2段目の入力があるが段数が空欄である。段数を入力すること。
    source: {ref: tool}
    evidence: policy

  shell_fits:
    title: {en: The wall fits the section, ja: 壁厚と断面寸法の整合}
    applies_when: given(shell_thickness)
    guard: bar_cover + inset < shell_thickness < short_side / 2
    blame: shell_thickness
    note:
      en: The wall must hold the bars, and be less than half the section.
      ja: 壁厚は鉄筋を含む厚さとし、断面の半分より小さくなければならない。
    source: {ref: tool}
    evidence: policy

  sides_are_flat:
    title: {en: Only a rectangle has sides of their own, ja: 側方鉄筋の入力と断面形状の整合}
    guard: >-
      shape == "rectangle" or not (given(side_bar_diameter) or given(side_bar_spacing) or given(side_bar_layers))
    blame: shape
    note:
      en: Side bars of their own size, spacing or layers are read for a rectangle only.
      ja: 側方鉄筋の径・間隔・段数を別に指定できるのは矩形断面に限る。
    source: {ref: tool}
    evidence: policy

  column_is_below_the_load:
    title: {en: The column ends below the inertia force, ja: 柱の高さとせん断スパンの整合}
    applies_to: [pier]
    guard: column_height <= shear_span
    blame: column_height
    note:
      en: The column is taller than the height of the inertia force. A column that is fixed at its top too is not a cantilever, and has the kind column.
      ja: 柱の高さが慣性力作用位置の高さを超えている。上端も固定された柱は片持ち柱として扱えないため、種別を両端固定柱（column）とすること。
    source: {ref: tool}
    evidence: policy

  upper_hoops_fit:
    title: {en: The upper hoops fit the section, ja: 上部の帯鉄筋量と断面の整合}
    applies_to: [pier]
    guard: upper_hoop_area <= 0.06 * section.web_width * upper_hoop_spacing and hoop_change_height < shear_span
    blame: upper_hoop_area
    note:
      en: The upper hoops are more than 6% of the concrete, or begin above the pier. Check them, with their units.
      ja: 上部の帯鉄筋比が 6% を超えるか、変化位置が橋脚より高い。値と単位を確認すること。
    source: {ref: tool}
    evidence: policy

  both_layers_are_counted:
    title: {en: Layers are given for the faces too, ja: 引張・圧縮面の段数の入力漏れ}
    guard: given(bar_layers) or not given(side_bar_layers)
    blame: side_bar_layers
    note:
      en: The sides have their own layers, but bar_layers is blank. Give both.
      ja: 側面の段数のみが入力されている。bar_layers も入力すること。
    source: {ref: tool}
    evidence: policy

  layers_are_stated:
    title: {en: The number of layers is stated, ja: 主鉄筋の段数の把握}
    applies_to: [pier]
    requires: not has_implied_layer
    needs: [bar_layers]
    note:
      en: The number of layers at the base is only implied by the cut-off. Give it.
      ja: 基部の段数を段落しの入力から推定している。段数を入力すること。
    measure_assumes:
      en: Any measure is sized for the implied number of layers. Check it again when that is known.
      ja: 補強量は推定した段数に対して求めた。段数を確認したうえで再照査すること。
    source: {ref: tool}
    evidence: policy

  is_split:
    title: {en: A row for both directions was split, ja: 両方向の行の分割}
    guard: direction != "both"
    blame: direction
    note:
      en: The rules in use do not say how to split a row. Give each direction a row of its own.
      ja: 使用中の規則には行の分割方法がない。方向ごとに行を分けること。
    source: {ref: tool}
    evidence: policy
