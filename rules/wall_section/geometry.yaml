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

  axial:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    formula: axial_force
    source: {ref: mechanics}
    evidence: reconstructed

  overall_depth:
    title: {en: Depth, ja: 部材高}
    symbol: h
    decision:
      - {name: as_built, when: not layer.present, then: depth}
      - {name: thickened, otherwise: depth + added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    decision:
      - {name: as_built, when: not layer.in_tension, then: tension_steel_area}
      - {name: with_added_bars, otherwise: tension_steel_area + layer.steel}
    source: {ref: mechanics}
    evidence: reconstructed

  steel_yield:
    title: {en: Yield strength of the tension bars, ja: 引張鉄筋の降伏強度}
    symbol: f_y
    decision:
      - {name: as_built, when: not layer.in_tension, then: bar_yield}
      - {name: mean_of_both, otherwise: (tension_steel_area * bar_yield + layer.steel * added_yield) / tension_steel}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    decision:
      - {name: as_built, when: not layer.present, then: effective_depth}
      - name: layer_in_tension
        when: layer.in_tension
        then: >-
          (tension_steel_area * bar_yield * effective_depth + layer.steel * added_yield * (overall_depth - layer.cover))
          / (tension_steel * steel_yield)
      - {name: layer_in_compression, otherwise: effective_depth + added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  truss_depth:
    title: {en: Effective depth that shear bars span, ja: せん断補強鉄筋に対する有効高さ}
    symbol: d
    formula: effective_depth
    source: {ref: tool}
    evidence: policy

  widest_spacing:
    title: {en: Widest spacing at which shear bars count, ja: せん断補強鉄筋を有効とする最大間隔}
    symbol: s_max
    formula: truss_depth
    source: {ref: tool}
    evidence: policy

  decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    symbol: M_0
    formula: axial_force * overall_depth / 6
    range: [-10000000 kN*m, 10000000 kN*m]
    source: {ref: jsce}
    evidence: secondary

  acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    symbol: M_a
    decision:
      - {name: at_capacity, when: not given(design_moment) and not given(design_shear), then: moment_capacity}
      - name: near_contraflexure
        when: axial_force > 0 and abs(design_moment) < abs(design_shear) * shear_depth / 2
        then: abs(design_shear) * shear_depth / 2
        why:
          en: Where the moment vanishes, any compression would double the shear capacity. The moment half a depth away is taken.
          ja: 曲げモーメントが 0 に近い断面では、わずかな軸圧縮力でせん断耐力が2倍となるため、有効高さの半分だけ離れた位置の値を用いる。
      - {name: from_forces, otherwise: abs(design_moment)}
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
    guard: tension_steel_area <= 0.1 * width * depth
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
