# A pier's side of the Level 2 check.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier, frame]
rules:
  fails_in_shear:
    title: {en: Shear failure comes first, ja: せん断破壊型の判定}
    formula: section.failure_mode == "shear"
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published

  capacity:
    title: {en: Lateral capacity, ja: 地震時保有水平耐力}
    applies_to: [pier]
    symbol: P_a
    decision:
      - name: supplied_moment
        when: given(section.moment_capacity)
        then: min(flexural_strength, jra.static_shear, pier.mean_shear, section.shear_at_flexure)
      - name: jsce_gives_less
        when: pier.mean_shear < min(flexural_strength, jra.static_shear)
        then: pier.mean_shear
        why:
          en: The JSCE shear strength is lower still, and is taken.
          ja: コンクリート標準示方書によるせん断耐力の方が小さいため、これを用いる。
      - {name: shear, when: jra.static_shear < flexural_strength, then: jra.static_shear}
      - {name: flexure, otherwise: flexural_strength}
    note:
      en: The page gives Pu and Ps0. The limits by the JSCE strength and by a supplied moment are this tool's.
      ja: Pu と Ps0 は同頁による。コンクリート標準示方書の耐力と直接入力した曲げ耐力による制限は本ツールの設定である。
    source: {ref: ishikawa, at: "p. 125"}
    evidence: policy

  flexural_ductility:
    title: {en: Allowable ductility in flexural failure, ja: 曲げ破壊型の許容塑性率}
    symbol: μ_af
    formula: 1 + (ductility - 1) / safety_factor
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published

  allowable_ductility:
    title: {en: Allowable ductility, ja: 許容塑性率}
    applies_to: [pier]
    symbol: μ_a
    range: [1, 30]
    decision:
      - name: shear
        when: shear < peak_force
        then: 1
        why:
          en: The pier fails in shear, before or after it yields.
          ja: せん断破壊型、または曲げ損傷からせん断破壊移行型である。
      - name: brittle_in_tests
        when: pier.mean_shear < pier.peak_shear or section.shear_span_ratio <= pier.squat_limit
        then: 1
        why:
          en: Such piers failed in shear in tests, so by this tool's choice no ductility is counted.
          ja: 実験ではせん断破壊した範囲にあるため、本ツールの設定により塑性変形を見込まない。
      - {name: flexure, otherwise: 'min(flexural_ductility, ductility.limit)'}
    note:
      en: The page gives 1 unless flexure governs. The row for piers that were brittle in tests, and the cap, are this tool's.
      ja: 曲げ破壊型以外を 1 とすることは同頁による。実験でせん断破壊した範囲の扱いと上限は本ツールの設定である。
    source: {ref: ishikawa, at: "p. 125"}
    evidence: policy

  response_ductility:
    title: {en: Response ductility, ja: 最大応答塑性率}
    symbol: μ_r
    formula: ((elastic_coefficient * weight / capacity)^2 + 1) / 2
    source: {ref: jra, at: {en: "Part V, residual displacement", ja: V編 残留変位}}
    evidence: recalled

  residual_displacement:
    title: {en: Residual displacement, ja: 残留変位}
    symbol: δ_R
    formula: level2.residual_factor * max(response_ductility - 1, 0) * yield_displacement
    source: {ref: jra, at: {en: "Part V, residual displacement", ja: V編 残留変位}}
    evidence: secondary

  residual_check:
    title: {en: Residual displacement, ja: 残留変位の照査}
    applies_when: level2.applies and level2.checks_the_base and importance == "B"
    check: residual_displacement <= level2.residual_limit
    source: {ref: ishikawa, at: "pp. 122, 125"}
    evidence: published

  cracking_check:
    title: {en: Strength above cracking, ja: ひび割れ耐力に対する終局耐力の照査}
    applies_when: level2.applies and level2.checks_the_base
    check: cracking_moment <= ultimate_moment
    detailing: true
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  # How far the top of a pier moves at Level 2, which the seats above it must allow for.
  response_displacement:
    title: {en: Response displacement, ja: 最大応答変位}
    symbol: δ_r
    decision:
      - {name: elastic, when: response_ductility <= 1, then: elastic_coefficient * weight / section.yield_stiffness}
      - {name: equal_energy, otherwise: response_ductility * capacity / section.yield_stiffness}
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: recalled

tests:
  # Fibres summed in plain Python (tests/rules/test_pier_chain.py) give Mu = 15,008 kN·m, δy = 29.19 and δu = 93.24 mm.
  # Pa = Mu/9 m = 1667.5 kN, and W = 3500 + 1102.5/2 = 4051.25 kN. Type I: Ps = 1600 kN < Pa, so μa = 1 and khc = 1.30.
  # Type II: μa = 1 + (93.24/29.19 − 1)/1.5 = 2.463; khc = 1.75/√(2μa − 1) = 0.88;
  # μr = ((1.75·W/Pa)² + 1)/2 = 9.538, and δR = 0.6(μr − 1)·δy = 149.5 mm.
  - name: The pier of docs/worked-example.md
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, cutoff_bar_ratio: 1, superstructure_weight: 3500, ground_type: II,
      seismic_zone: A2, importance: B}
    expect: {type_ii.capacity: 1667.5 kN, type_i.allowable_ductility: 1, type_i.force: 5266.6 kN,
      type_ii.allowable_ductility: 2.463, type_ii.force: 3565.1 kN, type_ii.residual_displacement: 149.5 mm,
      verdict: ng}
