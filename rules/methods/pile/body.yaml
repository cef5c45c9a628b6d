# One pile: its section, and what its shaft can carry.
pack: pile
applies_to: [foundation]
rules:
  is_steel:
    title: {en: Is a steel pipe, ja: 鋼管杭}
    formula: foundation_type == "steel_piles"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  is_cast:
    title: {en: Is cast in place, ja: 場所打ち杭}
    formula: foundation_type == "cast_piles"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  method:
    title: {en: How the piles were installed, ja: 杭の施工法}
    decision:
      - {name: cast, when: is_cast, then: '"cast_in_place"'}
      - {name: given, otherwise: pile_method}
    source: {ref: mechanics}
    evidence: reconstructed

  corrosion:
    title: {en: Steel lost from the outside, ja: 鋼管外面の腐食代}
    symbol: t_c
    value: 2 mm
    range: [0 mm, 20 mm]
    note:
      en: The greater of the two allowances in a vendor's printed calculations, as the piles are old.
      ja: 既設杭であるため、市販ソフトの計算例にある2つの値のうち大きい方とした。
    source: {ref: tool}
    evidence: policy

  outer_diameter:
    title: {en: Outer diameter of the section, ja: 杭体の外径}
    symbol: D_o
    decision:
      - {name: steel, when: is_steel, then: pile_diameter - 2 * corrosion}
      - {name: concrete, otherwise: pile_diameter}
    source: {ref: mechanics}
    evidence: reconstructed

  inner_diameter:
    title: {en: Inner diameter of the section, ja: 杭体の内径}
    symbol: D_i
    decision:
      - {name: solid, when: is_cast, then: 0 mm}
      - {name: hollow, otherwise: pile_diameter - 2 * pile_wall}
    source: {ref: mechanics}
    evidence: reconstructed

  area:
    title: {en: Area of the section, ja: 杭体の断面積}
    symbol: A_p
    formula: pi / 4 * (outer_diameter^2 - inner_diameter^2)
    source: {ref: mechanics}
    evidence: reconstructed

  inertia:
    title: {en: Second moment of the section, ja: 杭体の断面二次モーメント}
    symbol: I_p
    unit: m4
    formula: pi / 64 * (outer_diameter^4 - inner_diameter^4)
    source: {ref: mechanics}
    evidence: reconstructed

  steel_modulus:
    title: {en: Young's modulus of steel, ja: 鋼材のヤング係数}
    symbol: E_s
    formula: of(its_pier, material.steel_modulus)
    source: {ref: mechanics}
    evidence: reconstructed

  concrete_modulus:
    title: {en: Young's modulus of the pile's concrete, ja: 杭のコンクリートのヤング係数}
    symbol: E_c
    table:
      of: concrete_strength
      outside: hold
      points: [[18 N/mm2, 22 kN/mm2], [30 N/mm2, 28 kN/mm2], [40 N/mm2, 31 kN/mm2], [60 N/mm2, 35 kN/mm2], [80 N/mm2, 40 kN/mm2]]
    note:
      en: A vendor's printed calculations have the values at 24 and 80 N/mm².
      ja: 24 および 80 N/mm² の値は市販ソフトの計算例と一致する。
    source: {ref: jra, at: {en: "Part I, moduli of materials", ja: I編 設計計算に用いる物理定数}}
    evidence: recalled

  modulus:
    title: {en: Young's modulus of the pile, ja: 杭体のヤング係数}
    symbol: E_p
    decision:
      - {name: steel, when: is_steel, then: steel_modulus}
      - {name: concrete, otherwise: concrete_modulus}
    source: {ref: mechanics}
    evidence: reconstructed

  bending_stiffness:
    title: {en: Bending stiffness of the pile, ja: 杭の曲げ剛性}
    symbol: EI
    unit: kN*m2
    formula: modulus * inertia
    source: {ref: mechanics}
    evidence: reconstructed

  steel:
    title: {en: Area of the pile's main bars, ja: 杭の主鉄筋の断面積}
    symbol: A_s
    formula: bar_count * pi / 4 * bar_diameter^2
    source: {ref: mechanics}
    evidence: reconstructed

  bar_radius:
    title: {en: Radius of the ring of bars, ja: 主鉄筋の配置半径}
    symbol: r_s
    formula: pile_diameter / 2 - bar_cover
    source: {ref: mechanics}
    evidence: reconstructed

  transformed_area:
    title: {en: Transformed area, ja: 換算断面積}
    symbol: A_e
    formula: area + steel_modulus / concrete_modulus * steel
    source: {ref: mechanics}
    evidence: reconstructed

  transformed_inertia:
    title: {en: Transformed second moment, ja: 換算断面二次モーメント}
    symbol: I_e
    unit: m4
    formula: inertia + steel_modulus / concrete_modulus * steel * bar_radius^2 / 2
    source: {ref: mechanics}
    evidence: reconstructed

  tensile_strength:
    title: {en: Flexural tensile strength of concrete, ja: コンクリートの曲げ引張強度}
    symbol: σ_bt
    unit: N/mm2
    formula: 0.23 * concrete_strength^(2/3)
    evaluated_in: {concrete_strength: N/mm2}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  peak_stress:
    title: {en: Peak stress of the pile's concrete, ja: 杭のコンクリートの最大応力度}
    symbol: σ_max
    formula: 0.85 * concrete_strength
    source: {ref: jra, at: {en: "Part IV, axial limits of piles", ja: IV編 杭の押込み力・引抜き力の上限値}}
    evidence: secondary

  peak_strain:
    title: {en: Strain at the peak stress, ja: 最大応力度に達するひずみ}
    symbol: ε_0
    formula: of(its_pier, material.peak_strain)
    source: {ref: mechanics}
    evidence: reconstructed

  ultimate_strain:
    title: {en: Ultimate strain of the pile's concrete, ja: 杭のコンクリートの終局ひずみ}
    symbol: ε_cu
    value: 0.0035
    note:
      en: The hoops of an old pile are not taken to confine it.
      ja: 既設杭の帯鉄筋による横拘束効果は考慮しない。
    source: {ref: tool}
    evidence: policy

  breaking_strain:
    title: {en: Greatest tensile strain of steel, ja: 鋼材の引張ひずみの上限}
    symbol: ε_su
    formula: of(its_pier, material.breaking_strain)
    source: {ref: mechanics}
    evidence: reconstructed

  shell:
    title: {en: Wall of a hollow concrete pile, ja: 中空杭の肉厚}
    symbol: t_h
    decision:
      - {name: solid, when: inner_diameter == 0, then: 0 mm}
      - {name: hollow, otherwise: pile_wall}
    source: {ref: mechanics}
    evidence: reconstructed

  shaft_pull:
    title: {en: Pull that the shaft can carry, ja: 杭体から決まる引抜き力の上限値}
    symbol: P_PU
    decision:
      - {name: steel, when: is_steel, then: pile_steel_yield * area}
      - {name: concrete, otherwise: bar_yield * steel}
    source: {ref: jra, at: {en: "Part IV, axial limits of piles", ja: IV編 杭の押込み力・引抜き力の上限値}}
    evidence: secondary

  shaft_push:
    title: {en: Push that the shaft can carry, ja: 杭体から決まる押込み力の上限値}
    symbol: R_PU
    decision:
      - {name: steel, when: is_steel, then: shaft_pull}
      - {name: concrete, otherwise: peak_stress * area + shaft_pull}
    source: {ref: jra, at: {en: "Part IV, axial limits of piles", ja: IV編 杭の押込み力・引抜き力の上限値}}
    evidence: secondary

  weight:
    title: {en: Weight of a pile under water, ja: 杭の水中重量}
    symbol: W
    decision:
      - {name: steel, when: is_steel, then: '(of(its_pier, material.steel_unit_weight) - 10 kN/m3) * area * pile_length'}
      - {name: concrete, otherwise: '(of(its_pier, material.unit_weight) - 10 kN/m3) * area * pile_length'}
    source: {ref: mechanics}
    evidence: reconstructed

  web:
    title: {en: Width of the equivalent square, ja: せん断に対する換算幅}
    symbol: b
    formula: sqrt(pi) / 2 * (pile_diameter - inner_diameter)
    source: {ref: jra, at: {en: "Part IV, shear of round sections", ja: IV編 円形断面のせん断耐力}}
    evidence: recalled

  shear_depth:
    title: {en: Effective depth of the equivalent square, ja: せん断に対する有効高さ}
    symbol: d
    formula: sqrt(pi) / 4 * pile_diameter + 2 * sqrt(2) / pi * bar_radius
    source: {ref: jra, at: {en: "Part IV, shear of round sections", ja: IV編 円形断面のせん断耐力}}
    evidence: recalled

  concrete_shear:
    title: {en: Shear that a pile's concrete carries, ja: 杭1本のコンクリートが負担するせん断耐力}
    symbol: S_c
    unit: N
    formula: >-
      min(0.20 * concrete_strength^(1/3), 0.72) * min((1000 / shear_depth)^(1/4), 1.5) *
      min((50 * steel / (web * shear_depth))^(1/3), 1.5) * web * shear_depth / 1.3
    evaluated_in: {concrete_strength: N/mm2, shear_depth: mm, web: mm, steel: mm2}
    note:
      en: Half of the bars are in tension, and the axial force is not counted. Using this formula for piles is this tool's choice.
      ja: 主鉄筋の半分を引張鉄筋とし、軸力は考慮しない。この式の杭への適用は本ツールの設定である。
    source: {ref: jsce, at: {en: shear capacity of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  hoop_shear:
    title: {en: Shear that a pile's hoops carry, ja: 杭1本の帯鉄筋が負担するせん断耐力}
    symbol: S_s
    decision:
      - {name: hoops, when: stated(hoop_area > 0), then: 'hoop_area * min(hoop_yield, 345 N/mm2) * shear_depth / (1.15 * hoop_spacing)'}
      - {name: none, when: given(hoop_area), then: 0 kN}
      - name: not_given
        otherwise: 0 kN
        flag: assumption
        why:
          en: The piles' hoops were not given, so only their concrete carries shear.
          ja: 杭の帯鉄筋の入力がないため、せん断力はコンクリートのみで負担するものとした。
    source: {ref: jra, at: {en: "Part V, shear capacity", ja: V編 せん断耐力}}
    evidence: secondary

  shear_capacity:
    title: {en: Shear that all the piles carry, ja: 杭基礎のせん断耐力}
    symbol: ΣP_s
    applies_when: is_estimated and not is_steel
    formula: count * (concrete_shear + hoop_shear)
    source: {ref: jra, at: {en: "Part IV, shear of pile foundations", ja: IV編 杭基礎のせん断力に対する照査}}
    evidence: secondary

tests:
  # FORUM8's sample Kui_1, at second hand: 27,267 kN and 4,195 kN.
  - name: The shaft of a cast pile
    given: {kind: foundation, foundation_type: cast_piles, pile_diameter: 1200, concrete_strength: 24, bar_diameter: D25,
      bar_count: 24, bar_yield: SD345}
    expect: {pile.shaft_push: 27267 kN, pile.shaft_pull: 4195 kN}

  # b = 1063.5 mm, d = 531.7 + 0.9003 × 450 = 936.9 mm, and p = 0.610%.
  # Sc = 0.5769 × 1.0164 × 0.8482 × b·d/1.3 = 381.2 kN. Ss = 397.2 × 295 × 936.9/(1.15 × 300) = 318.2 kN.
  - name: The shear of a cast pile
    given: {kind: foundation, foundation_type: cast_piles, pile_diameter: 1200, concrete_strength: 24, bar_diameter: D25,
      bar_count: 24, bar_cover: 150, hoop_area: 397.2, hoop_spacing: 300, hoop_yield: 295}
    expect: {pile.concrete_shear: 381.2 kN, pile.hoop_shear: 318.2 kN}
