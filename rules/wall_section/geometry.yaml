# What the shared shear formulas take from a wall section, and the combinations that cannot be built.
pack: section
applies_to: [wall_section]
rules:
  web_width:
    title: {en: Web width, ja: 腹部の幅}
    symbol: b
    formula: width
    source: {ref: mechanics}
    evidence: reconstructed
  shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    formula: effective_depth
    source: {ref: mechanics}
    evidence: reconstructed
  tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    formula: tension_steel_area
    source: {ref: mechanics}
    evidence: reconstructed
  widest_spacing:
    title: {en: Widest spacing at which shear bars count, ja: せん断補強鉄筋を有効とする最大間隔}
    symbol: s_max
    formula: shear_depth
    source: {ref: tool}
    evidence: policy
  decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    formula: axial_force * depth / 6
    range: [-10000000 kN*m, 10000000 kN*m]
    source: {ref: jsce}
    evidence: secondary
  acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    symbol: M_a
    decision:
      - {name: from_forces, when: given(design_moment) or given(design_shear), then: abs(design_moment)}
      - {name: at_capacity, otherwise: moment_capacity}
    source: {ref: tool}
    evidence: policy

  bars_inside:
    title: {en: The bars lie inside the section, ja: 有効高さと部材高の整合}
    guard: depth / 2 < effective_depth < depth
    blame: effective_depth
    note:
      en: The effective depth must be less than the depth, and more than half of it.
      ja: 有効高さは、部材高より小さく、部材高の半分より大きくなければならない。
    source: {ref: mechanics}
    evidence: policy
  bars_fit:
    title: {en: The bars fit the section, ja: 引張鉄筋量と断面の整合}
    guard: tension_steel_area <= 0.1 * width * effective_depth
    blame: tension_steel_area
    note:
      en: The tension bars are more than 10% of the section. Check the area and the width, with their units.
      ja: 引張鉄筋比が 10% を超えている。鉄筋量と部材幅、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy
  hoops_fit:
    title: {en: The hoops fit the section, ja: 帯鉄筋量と断面の整合}
    guard: hoop_area <= 0.06 * width * hoop_spacing
    blame: hoop_area
    note:
      en: The hoops are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: 帯鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy
  supplied_shear_possible:
    title: {en: A supplied shear capacity is possible, ja: 直接入力したせん断耐力の妥当性}
    applies_when: given(shear_capacity)
    guard: shear_capacity <= 0.5 * concrete_strength * width * depth
    blame: section.shear_capacity
    note:
      en: No concrete section of this size can carry this shear. Check the unit.
      ja: この断面寸法では得られない大きさのせん断耐力である。単位を確認すること。
    source: {ref: mechanics}
    evidence: policy
  supplied_moment_possible:
    title: {en: A supplied moment capacity is possible, ja: 直接入力した曲げ耐力の妥当性}
    applies_when: given(moment_capacity)
    guard: moment_capacity <= concrete_strength * width * depth^2
    blame: section.moment_capacity
    note:
      en: No concrete section of this size can carry this moment. Check the unit.
      ja: この断面寸法では得られない大きさの曲げ耐力である。単位を確認すること。
    source: {ref: mechanics}
    evidence: policy
