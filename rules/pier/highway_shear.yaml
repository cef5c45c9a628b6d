# Shear capacity by the highway specification. The tables were seen for Part IV; their use for piers is recalled.
pack: jra
applies_to: [pier]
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
    source: {ref: jra}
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
    source: {ref: jra}
    evidence: secondary

  depth_factor:
    title: {en: Size factor, ja: 有効高さに関する補正係数}
    symbol: c_e
    table: {of: section.shear_depth, outside: hold, points: [[1 m, 1.0], [3 m, 0.7], [5 m, 0.6], [10 m, 0.5]]}
    source: {ref: jra}
    evidence: secondary

  steel_ratio:
    title: {en: Ratio of the bars on the tension side, ja: 軸方向引張鉄筋比}
    symbol: p_tj
    unit: "%"
    decision:
      - name: as_built
        when: not jacket.present
        then: cutoff.remaining * pier.steel / (2 * section.web_width * section.shear_depth)
      - name: jacketed
        otherwise: >-
          (cutoff.remaining * pier.steel + jacket.anchored_steel) / (2 * section.web_width
          * section.shear_depth)
    source: {ref: jra}
    evidence: recalled

  steel_factor:
    title: {en: Tension steel factor, ja: 軸方向引張鉄筋比に関する補正係数}
    symbol: c_pt
    table: {of: steel_ratio, outside: hold, points: [[0 %, 0.5], [0.1 %, 0.7], [0.2 %, 0.9], [0.3 %, 1.0], [0.5 %, 1.2], [1.0 %, 1.5]]}
    note:
      en: Below 0.1% this tool continues the first slope.
      ja: 0.1% 未満は本ツールの設定により外挿する。
    source: {ref: jra}
    evidence: secondary

  concrete_shear:
    title: {en: "Shear carried by the concrete, before load reversals", ja: コンクリートが負担するせん断耐力（繰返し作用の補正前）}
    symbol: S_c
    formula: depth_factor * steel_factor * shear_stress * section.web_width * section.shear_depth
    source: {ref: jra}
    evidence: recalled

  yield_cap:
    title: {en: Highest yield strength counted in hoops, ja: 帯鉄筋の降伏点の上限}
    symbol: σ_sy,max
    value: 345 N/mm2
    source: {ref: jra}
    evidence: secondary

  lever_arm:
    title: {en: Length over which hoops count, ja: 帯鉄筋を見込む区間の長さ}
    symbol: z_j
    formula: min(section.shear_depth / 1.15, shear_span)
    source: {ref: jra}
    evidence: recalled

  hoop_shear:
    title: {en: Shear carried by the hoops, ja: 帯鉄筋が負担するせん断耐力}
    symbol: S_s
    decision:
      - {name: no_hoops, when: hoop_area == 0 or hoop_spacing > section.widest_spacing, then: 0 kN}
      - {name: truss, otherwise: 'hoop_area * min(hoop_yield, yield_cap) * lever_arm / hoop_spacing'}
    source: {ref: jra}
    evidence: secondary

  steel_shear:
    title: {en: "Shear carried by hoops, jackets and wraps", ja: 帯鉄筋および巻立て材が負担するせん断耐力}
    symbol: S_s
    decision:
      - {name: as_built, when: not jacket.any_kind, then: hoop_shear}
      - {name: strengthened, otherwise: hoop_shear + (jacket.shear_flow + wrap.shear_flow) * lever_arm}
    source: {ref: jra_retrofit}
    evidence: recalled

  shear_ceiling:
    title: {en: Upper limit of the shear capacity, ja: せん断耐力の上限}
    symbol: S_max
    decision:
      - name: supplied
        when: given(section.shear_capacity)
        then: min(section.shear_capacity, crushing_stress * section.web_width * section.shear_depth)
      - {name: web_crushing, otherwise: crushing_stress * section.web_width * section.shear_depth}
    source: {ref: jra}
    evidence: secondary

  static_shear:
    title: {en: Highway shear capacity without load reversals, ja: せん断耐力（道路橋示方書、繰返し作用の補正なし）}
    symbol: P_s0
    formula: min(concrete_shear + steel_shear, shear_ceiling)
    source: {ref: jra}
    evidence: recalled

  flexural_strength:
    title: {en: Flexural strength by the highway specification, ja: 終局水平耐力（道路橋示方書）}
    symbol: P_u
    formula: type_ii.flexural_strength
    source: {ref: jra}
    evidence: recalled
