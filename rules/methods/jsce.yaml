# Shear capacity of bar members. Each kind says what its web width, effective depth and tension steel are.
pack: jsce
applies_to: [wall_section, pier, column, frame]
rules:
  shear_strength:
    title: {en: Shear strength of concrete, ja: コンクリートのせん断強度}
    symbol: f_vcd
    formula: min(0.20 * material.design_strength^(1/3), 0.72)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  depth_factor:
    title: {en: Size factor, ja: 有効高さに関する係数}
    symbol: β_d
    formula: min((1000 mm / section.shear_depth)^(1/4), 1.5)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  steel_ratio:
    title: {en: Tension steel ratio, ja: 引張鉄筋比}
    applies_to: [wall_section, column, frame]
    symbol: p_t
    formula: section.tension_steel / (section.web_width * section.shear_depth)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  # The JSCE capacity is that of a section with the fewest bars and the fewest hoops of any zone.
  jsce.steel_ratio:
    title: {en: Tension steel ratio, ja: 引張鉄筋比}
    applies_to: [pier]
    symbol: p_t
    decision:
      - {name: cut_off, when: cutoff.present, then: cutoff.tension_steel / (section.web_width * section.shear_depth)}
      - {name: continuous, otherwise: section.tension_steel / (section.web_width * section.shear_depth)}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  steel_factor:
    title: {en: Tension steel factor, ja: 引張鉄筋比に関する係数}
    symbol: β_p
    formula: min((100 * steel_ratio)^(1/3), 1.5)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  axial_factor:
    title: {en: Axial force factor, ja: 軸力に関する係数}
    symbol: β_n
    range: [0, 2]
    decision:
      - {name: no_axial_force, when: section.axial == 0, then: 1}
      - {name: compression_at_cap, when: section.decompression_moment >= section.acting_moment, then: 2}
      - {name: compression, when: section.axial > 0, then: 1 + section.decompression_moment / section.acting_moment}
      - {name: tension_at_floor, when: 2 * abs(section.decompression_moment) >= section.acting_moment, then: 0}
      - {name: tension, otherwise: 1 + 2 * section.decompression_moment / section.acting_moment}
    note: {en: The form of the 1996 and 2002 editions., ja: 1996年版・2002年版の式。}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: recalled

  concrete_shear:
    title: {en: Shear carried by the concrete, ja: コンクリートが負担するせん断耐力}
    symbol: V_cd
    formula: >-
      depth_factor * steel_factor * axial_factor * shear_strength * section.web_width * section.shear_depth
      / factor.concrete_shear
    source: {ref: yamamura, at: "§5.1"}
    evidence: published

  lever_arm:
    title: {en: Lever arm, ja: 応力中心間距離}
    symbol: z
    formula: section.truss_depth / 1.15
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  yield_cap:
    title: {en: Highest yield strength counted in shear bars, ja: せん断補強鉄筋の降伏強度の上限}
    symbol: f_wy,max
    decision:
      - {name: high_strength_concrete, when: concrete_strength >= 60 N/mm2, then: 800 N/mm2}
      - {name: ordinary_concrete, otherwise: 400 N/mm2}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: recalled

  hoop_shear:
    title: {en: Shear carried by the hoops, ja: 帯鉄筋が負担するせん断耐力}
    applies_to: [wall_section]
    symbol: V_sd
    decision:
      - {name: no_hoops, when: hoop_area == 0, then: 0 kN}
      - name: too_far_apart
        when: hoop_spacing > section.widest_spacing
        then: 0 kN
        flag: advisory
        why:
          en: The hoops are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: 帯鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - name: truss
        otherwise: hoop_area * min(hoop_yield, yield_cap) * lever_arm / (hoop_spacing * factor.steel_shear)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  jsce.hoop_shear:
    title: {en: Shear carried by the hoops, ja: 帯鉄筋が負担するせん断耐力}
    applies_to: [pier, column, frame]
    symbol: V_sd
    decision:
      - {name: no_hoops, when: pier.weakest_hoops == 0, then: 0 kN}
      - {name: truss, otherwise: 'pier.weakest_hoops * min(hoop_yield, yield_cap) * lever_arm / factor.steel_shear'}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  crushing_strength:
    title: {en: Web crushing strength, ja: 腹部コンクリートの斜め圧縮強度}
    symbol: f_wcd
    formula: min(1.25 * sqrt(material.design_strength), 7.8)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  web_crushing:
    title: {en: Web crushing capacity, ja: 斜め圧縮破壊耐力}
    symbol: V_wcd
    formula: crushing_strength * section.web_width * section.shear_depth / factor.concrete_shear
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

tests:
  - name: Clause 6.3.3 of the 2002 edition, as a JSCE forum post works it with rounded factors
    given: {kind: wall_section, width: 1000, depth: 600, effective_depth: 504.5, tension_steel_area: 1435, concrete_strength: 24}
    expect: {jsce.concrete_shear: 160.3 kN}
    tolerance: 0.2 %
