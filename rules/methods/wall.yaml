# What wall piers and shear walls share: a web between two equal columns, loaded in its plane.
pack: wall
applies_to: [wall_pier, shear_wall]
rules:
  thickness:
    title: {en: Thickness of the web, ja: 壁厚}
    symbol: t_w
    decision:
      - {name: as_built, when: not layer.present, then: web_thickness}
      - {name: thickened, otherwise: web_thickness + added_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  breadth:
    title: {en: Width of a column, ja: 柱幅}
    symbol: B_c
    decision:
      - {name: as_built, when: not layer.present, then: column_width}
      - {name: thickened, otherwise: 'max(column_width, thickness)'}
    source: {ref: mechanics}
    evidence: reconstructed

  clear_length:
    title: {en: Length of the web between the columns, ja: 壁板の内法長さ}
    symbol: l_0
    formula: wall_length - 2 * column_depth
    source: {ref: mechanics}
    evidence: reconstructed

  lever_arm:
    title: {en: Distance between the columns' centres, ja: 柱中心間距離}
    symbol: l_w
    formula: wall_length - column_depth
    source: {ref: mechanics}
    evidence: reconstructed

  column_area:
    title: {en: Area of one column, ja: 柱1本の断面積}
    symbol: A_c
    formula: breadth * column_depth
    source: {ref: mechanics}
    evidence: reconstructed

  area:
    title: {en: Area of the section, ja: 全断面積}
    symbol: A
    formula: 2 * column_area + thickness * clear_length
    source: {ref: mechanics}
    evidence: reconstructed

  equivalent_thickness:
    title: {en: Equivalent thickness, ja: 等価壁厚}
    symbol: t_e
    formula: area / wall_length
    source: {ref: mechanics}
    evidence: reconstructed

  axial_stress:
    title: {en: Mean axial stress, ja: 平均軸方向応力度}
    symbol: σ_0
    range: [-20 N/mm2, 100 N/mm2]
    formula: section.axial / area
    source: {ref: mechanics}
    evidence: reconstructed

  aspect:
    title: {en: Shear span over length, ja: せん断スパン比}
    symbol: α
    formula: shear_span / wall_length
    source: {ref: mechanics}
    evidence: reconstructed

  built_horizontal_force:
    title: {en: Yield force of the existing horizontal bars per unit height, ja: 単位高さあたりの既設横筋の降伏力}
    symbol: q_h
    decision:
      - {name: none, when: web_horizontal_ratio == 0, then: 0 N/mm}
      - {name: bars, otherwise: web_horizontal_ratio * web_thickness * web_horizontal_yield}
    source: {ref: mechanics}
    evidence: reconstructed

  layer_force:
    title: {en: Yield force of the added horizontal bars per unit height, ja: 単位高さあたりの増厚部横筋の降伏力}
    symbol: q_a
    decision:
      - {name: none, when: not layer.present, then: 0 N/mm}
      - {name: bars, otherwise: 'added_horizontal_bar_area * min(added_yield, yield_cap) / added_bar_spacing'}
    source: {ref: mechanics}
    evidence: reconstructed

  drilled_force:
    title: {en: Design force of the post-installed bars per unit height, ja: 単位高さあたりのあと施工鉄筋の有効降伏力}
    symbol: q_p
    decision:
      - {name: none, when: not drilled, then: 0 N/mm}
      - name: out_of_plane
        when: not post_installed_in_plane
        then: 0 N/mm
        flag: advisory
        why:
          en: Bars through the thickness do not cross cracks in the plane of the wall, so they are not counted.
          ja: 壁厚方向の鉄筋は面内のせん断ひび割れと交差しないため、耐力に算入していない。
      - name: too_far_apart
        when: post_installed_spacing > min(lever_arm / 2, shear_span / 2, 600 mm)
        then: 0 N/mm
        flag: advisory
        why:
          en: The post-installed bars are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: あと施工鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - name: in_plane
        otherwise: >-
          post_installed.factor * post_installed_rows * post_installed_bar_area * min(post_installed_yield,
          yield_cap) / post_installed_spacing
    source: {ref: tool}
    evidence: policy

  drilled:
    title: {en: Post-installed bars are given, ja: あと施工鉄筋の配置}
    formula: given(post_installed_bar_area) or given(post_installed_spacing) or given(post_installed_rows)
    internal: true
    source: {ref: tool}
    evidence: policy

  yield_cap:
    title: {en: Highest yield strength counted in horizontal bars, ja: 横筋の降伏強度の上限}
    symbol: σ_y,max
    value: 400 N/mm2
    source: {ref: aij, at: {en: shear strength of walls, ja: 耐震壁のせん断強度}}
    evidence: recalled

  horizontal_force:
    title: {en: Yield force of the horizontal bars per unit height, ja: 単位高さあたりの横筋の降伏力}
    symbol: q_h
    decision:
      - {name: as_built, when: not layer.present and not drilled, then: built_horizontal_force}
      - {name: strengthened, otherwise: built_horizontal_force + layer_force + drilled_force}
    source: {ref: mechanics}
    evidence: reconstructed

  built_vertical_force:
    title: {en: Yield force of the existing vertical bars per unit length, ja: 単位長さあたりの既設縦筋の降伏力}
    symbol: q_v
    decision:
      - {name: none, when: web_vertical_ratio == 0, then: 0 N/mm}
      - {name: bars, otherwise: web_vertical_ratio * web_thickness * web_vertical_yield}
    source: {ref: mechanics}
    evidence: reconstructed

  vertical_force:
    title: {en: Yield force of the vertical bars per unit length, ja: 単位長さあたりの縦筋の降伏力}
    symbol: q_v
    decision:
      - {name: as_built, when: not layer.present, then: built_vertical_force}
      - {name: thickened, otherwise: built_vertical_force + added_vertical_bar_area * added_yield / added_bar_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  axial_in_range:
    title: {en: The axial force is within what the formulas cover, ja: 軸力の適用範囲}
    formula: -column_steel_area * column_steel_yield <= section.axial <= 0.4 * concrete_strength * area
    source: {ref: tool}
    evidence: policy

  columns_widened:
    title: {en: The added layer stands out beyond the columns, ja: 柱幅を超える増厚}
    advisory: layer.present and thickness > column_width
    note:
      en: The thickened web is wider than the columns. They are taken to be widened to match, and must be built so.
      ja: 増厚後の壁厚が柱幅を超える。柱も同じ幅まで増し打ちするものとして計算しており、そのように施工する必要がある。
    source: {ref: tool}
    evidence: policy

  vertical_yield:
    title: {en: Yield strength at which the web's bars are counted, ja: 壁縦筋の降伏強度}
    applies_to: [wall_pier]
    symbol: σ_vy
    decision:
      - {name: bars, when: web_vertical_ratio > 0, then: web_vertical_yield}
      - {name: none, otherwise: column_steel_yield}
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  # 2 × 250 × 200 + 60 × 500 = 130,000 mm², over a length of 1000 mm; 156 kN on it is 1.2 N/mm²
  - name: A web between two columns
    given: {kind: wall_pier, wall_length: 1000, web_thickness: 60, column_depth: 250, column_width: 200,
      axial_force: 156}
    expect: {wall.area: 130000 mm2, wall.equivalent_thickness: 130 mm, wall.axial_stress: 1.2 N/mm2}
