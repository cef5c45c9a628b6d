# The highway shear capacity at the base, and above a cut-off or a change of hoops.
packs:
  jra: {}
  cutoff: {title: {en: upper zone, ja: 上部}, subscript: t}
applies_to: [pier, frame]
rules:
  jra.shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    formula: section.shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  jra.shear_bars:
    title: {en: Area of the main bars that count in shear, ja: せん断耐力に算入する主鉄筋の総断面積}
    symbol: A_sv
    decision:
      - {name: own_share, when: overridden(cutoff.remaining), then: cutoff.remaining * pier.steel}
      - {name: all, otherwise: pier.steel}
    source: {ref: mechanics}
    evidence: reconstructed

  cutoff.shear_bars:
    title: {en: Area of the main bars that count in shear, ja: せん断耐力に算入する主鉄筋の総断面積}
    symbol: A_sv
    formula: remaining * pier.steel
    source: {ref: mechanics}
    evidence: reconstructed

  depth_factor:
    title: {en: Size factor, ja: 有効高さに関する補正係数}
    symbol: c_e
    table: {of: shear_depth, outside: hold, points: [[1 m, 1.0], [3 m, 0.7], [5 m, 0.6], [10 m, 0.5]]}
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: secondary

  steel_ratio:
    title: {en: Ratio of the bars on the tension side, ja: 軸方向引張鉄筋比}
    symbol: p_tj
    unit: "%"
    decision:
      - {name: as_built, when: not jacket.counted, then: shear_bars / (2 * section.web_width * shear_depth)}
      - {name: jacketed, otherwise: (shear_bars + jacket.anchored_steel) / (2 * section.web_width * shear_depth)}
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: recalled

  steel_factor:
    title: {en: Tension steel factor, ja: 軸方向引張鉄筋比に関する補正係数}
    symbol: c_pt
    table: {of: steel_ratio, outside: hold, points: [[0 %, 0.5], [0.1 %, 0.7], [0.2 %, 0.9], [0.3 %, 1.0], [0.5 %, 1.2], [1.0 %, 1.5]]}
    note:
      en: Below 0.1% this tool continues the first slope.
      ja: 0.1% 未満は本ツールの設定により外挿する。
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: secondary

  concrete_shear:
    title: {en: "Shear carried by the concrete, before load reversals", ja: コンクリートが負担するせん断耐力（繰返し作用の補正前）}
    symbol: S_c
    formula: depth_factor * steel_factor * jra.shear_stress * section.web_width * shear_depth
    source: {ref: mlit_2005, at: "p. 5-41"}
    evidence: published

  lever_arm:
    title: {en: Length over which hoops count, ja: 帯鉄筋を見込む区間の長さ}
    symbol: z_j
    formula: min(shear_depth / 1.15, shear_span)
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: recalled

  hoop_stress:
    title: {en: Yield strength counted in the hoops, ja: せん断耐力に見込む帯鉄筋の降伏点}
    symbol: σ_sy
    formula: min(hoop_yield, jra.yield_cap)
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: secondary

  hoop_shear:
    title: {en: Shear carried by the hoops, ja: 帯鉄筋が負担するせん断耐力}
    symbol: S_s
    decision:
      - {name: no_hoops, when: hoops == 0, then: 0 kN}
      - {name: truss, otherwise: 'hoops * hoop_stress * lever_arm'}
    source: {ref: mlit_2005, at: "p. 5-42"}
    evidence: published

  steel_shear:
    title: {en: "Shear carried by hoops, jackets and wraps", ja: 帯鉄筋および巻立て材が負担するせん断耐力}
    symbol: S_s
    decision:
      - {name: as_built, when: not jacket.any_kind, then: hoop_shear}
      - {name: strengthened, otherwise: hoop_shear + (jacket.shear_flow + wrap.shear_flow) * lever_arm}
    source: {ref: jra_retrofit, at: {en: shear of existing piers, ja: 既設橋脚のせん断耐力}}
    evidence: recalled

tests:
  # d = 1880 mm, so ce = 0.868. pt = 58 × 794.2/2/(2500 × 1880) = 0.490%, so cpt = 1.190.
  # Sc = 0.868 × 1.190 × 0.33 × 2500 × 1880 = 1602.1 kN. Ss = 397.2 × 295 × (1880/1.15)/300 = 638.5 kN.
  - name: A rectangle with 58 D32
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295}
    expect: {jra.concrete_shear: 1602.1 kN, jra.steel_shear: 638.5 kN, jra.static_shear: 2240.6 kN}
