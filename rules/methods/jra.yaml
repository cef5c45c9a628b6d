# Shear capacity by the highway specification: what holds for every zone of jra+cutoff.yaml. Its flexural strength too.
pack: jra
applies_to: [pier, frame]
rules:
  tabulated_shear_stress:
    title: {en: Tabulated shear stress of concrete, ja: コンクリートが負担できる平均せん断応力度（表値）}
    symbol: τ_c0
    table:
      of: concrete_strength
      outside: hold
      points:
        - [21 N/mm2, 0.33 N/mm2]
        - [24 N/mm2, 0.35 N/mm2]
        - [27 N/mm2, 0.36 N/mm2]
        - [30 N/mm2, 0.37 N/mm2]
        - [40 N/mm2, 0.41 N/mm2]
        - [50 N/mm2, 0.44 N/mm2]
        - [60 N/mm2, 0.47 N/mm2]
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: secondary

  shear_stress:
    title: {en: Shear stress that the concrete carries, ja: コンクリートが負担できる平均せん断応力度}
    symbol: τ_c
    decision:
      - name: below_the_table
        when: concrete_strength < 21 N/mm2
        then: tabulated_shear_stress * (concrete_strength / 21 N/mm2)^(1/3)
        why:
          en: The table starts at 21 N/mm². Below that it is continued by the cube root, which it follows above.
          ja: 表は 21 N/mm² 以上を対象とするため、それ未満は表の傾向に合わせて強度の立方根に比例させた。
      - {name: tabulated, otherwise: tabulated_shear_stress}
    source: {ref: tool}
    evidence: policy

  crushing_stress:
    title: {en: Shear stress at web crushing, ja: 斜め圧縮破壊に対する平均せん断応力度の最大値}
    symbol: τ_max
    table:
      of: concrete_strength
      outside: hold
      points:
        - [0 N/mm2, 0 N/mm2]
        - [21 N/mm2, 2.8 N/mm2]
        - [24 N/mm2, 3.2 N/mm2]
        - [27 N/mm2, 3.6 N/mm2]
        - [30 N/mm2, 4.0 N/mm2]
        - [40 N/mm2, 5.3 N/mm2]
        - [50 N/mm2, 6.0 N/mm2]
    note:
      en: Below 21 N/mm² it is taken in proportion to the strength, by the choice of this tool.
      ja: 21 N/mm² 未満は本ツールの設定により強度に比例させた。
    source: {ref: jra, at: {en: "Part IV, shear of RC members", ja: IV編 RC部材のせん断}}
    evidence: secondary

  yield_cap:
    title: {en: Highest yield strength counted in hoops, ja: 帯鉄筋の降伏点の上限}
    applies_to: [pier, column, frame]
    symbol: σ_sy,max
    value: 345 N/mm2
    source: {ref: jra, at: {en: "Part IV, shear of RC members", ja: IV編 RC部材のせん断}}
    evidence: secondary

  shear_ceiling:
    title: {en: Upper limit of the shear capacity, ja: せん断耐力の上限}
    symbol: S_max
    decision:
      - name: supplied
        when: given(section.shear_capacity)
        then: min(section.shear_capacity, crushing_stress * section.web_width * section.shear_depth)
      - {name: web_crushing, otherwise: crushing_stress * section.web_width * section.shear_depth}
    source: {ref: jra, at: {en: "Part IV, shear of RC members", ja: IV編 RC部材のせん断}}
    evidence: secondary

  static_shear:
    title: {en: Highway shear capacity without load reversals, ja: せん断耐力（道路橋示方書、繰返し作用の補正なし）}
    symbol: P_s0
    decision:
      - {name: prismatic, when: not pier.has_upper_zone, then: 'min(concrete_shear + steel_shear, shear_ceiling)'}
      - name: weaker_zone
        otherwise: min(concrete_shear + steel_shear, cutoff.concrete_shear + cutoff.steel_shear, shear_ceiling)
    note:
      en: The page sums the two shares at a cut-off. The lesser of two zones, and the ceiling, are this tool's additions.
      ja: 同頁は段落し部での和を示す。2区間の小さい方をとることと上限は本ツールが加えた。
    source: {ref: mlit_2005, at: "p. 5-48"}
    evidence: reconstructed

  flexural_strength:
    title: {en: Flexural strength by the highway specification, ja: 終局水平耐力（道路橋示方書）}
    applies_to: [pier]
    symbol: P_u
    formula: type_ii.flexural_strength
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  jra.flexural_strength:
    title: {en: Flexural strength by plane sections, ja: 曲げ耐力（断面解析）}
    applies_to: [wall_pier]
    symbol: Q_mu3
    formula: ultimate_moment / shear_span
    source: {ref: gao, at: {en: eq. 3, ja: 式(3)}}
    evidence: published

  hoops:
    title: {en: Hoops that carry shear, ja: せん断力を負担する帯鉄筋量}
    applies_to: [pier, column, frame]
    symbol: a_w
    unit: mm2/mm
    decision:
      - {name: no_hoops, when: hoop_area == 0, then: 0}
      - name: too_far_apart
        when: hoop_spacing > section.widest_spacing
        then: 0
        flag: advisory
        why:
          en: The hoops are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: 帯鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - {name: truss, otherwise: pier.base_hoops}
    source: {ref: tool}
    evidence: policy

  ultimate_moment:
    title: {en: Ultimate moment by plane sections, ja: 断面解析による終局曲げモーメント}
    applies_to: [wall_pier]
    symbol: M_u3
    output: {of: section.analysis, name: ultimate_moment}
    source: {ref: gao, at: {en: eq. 3, ja: 式(3)}}
    evidence: reconstructed
