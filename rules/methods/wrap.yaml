# A continuous hoop wrap of fibre sheet. It adds shear capacity; no confinement or flexural strength is counted.
pack: wrap
applies_to: [pier, column, frame]
rules:
  member_factor:
    title: {en: Member factor for fibre sheet, ja: 部材係数（連続繊維シート負担分）}
    symbol: γ_bf
    value: 1.25
    range: [1, 3]
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

  ratio:
    title: {en: Ratio of fibre sheet, ja: 連続繊維シートの補強比}
    symbol: ρ_f
    formula: 2 * frp_plies * frp_thickness / section.web_width
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

  stiffness_index:
    title: {en: Index of peeling, ja: はく離に関する指標}
    symbol: R_f
    formula: >-
      min(max((ratio * frp_modulus)^(1/4) * (frp_strength / frp_modulus)^(2/3) * (1
      / material.design_strength)^(1/3), 0.5), 2.0)
    evaluated_in: {frp_modulus: kN/mm2, frp_strength: N/mm2, material.design_strength: N/mm2}
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

  efficiency:
    title: {en: Efficiency of the sheet in shear, ja: 連続繊維シートのせん断補強効率}
    symbol: K_f
    formula: min(max(1.68 - 0.67 * stiffness_index, 0.4), 0.8)
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

  strain_limit:
    title: {en: Greatest strain counted in a wrap, ja: せん断補強に見込むシートのひずみの上限}
    symbol: ε_f,max
    value: 0.006
    range: [0.001, 0.03]
    note:
      en: Continuous wraps in tests gave about half of the share that the efficiency alone credits.
      ja: 連続的に巻き立てたはりの実験では、補強効率のみによる負担分の半分程度しか得られていない。
    source: {ref: tool}
    evidence: policy

  stress:
    title: {en: Stress counted in the wrap, ja: せん断補強に見込むシートの応力度}
    symbol: σ_f
    formula: min(efficiency * frp_strength, strain_limit * frp_modulus)
    source: {ref: tool}
    evidence: policy

  shear_flow:
    title: {en: Design force of the wrap per unit height, ja: 単位高さあたりの連続繊維シートの設計引張力}
    symbol: q_f
    decision:
      - name: wrapped
        when: given(frp_plies)
        then: 2 * frp_plies * frp_thickness * stress / member_factor
      - {name: none, otherwise: 0 N/mm}
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

  shear:
    title: {en: Shear carried by the wrap, ja: 連続繊維シートが負担するせん断耐力}
    symbol: V_fd
    formula: shear_flow * jsce.lever_arm
    source: {ref: jsce_frp, at: {en: shear capacity, ja: せん断耐力}}
    evidence: recalled

tests:
  # K = 0.8 gives 2720 N/mm², so the strain limit governs: 0.006 × 245,000 = 1470 N/mm².
  # 2 × 2 × 0.167 × 1470/1.25 × 1880/1.15 = 1284.2 kN
  - name: Two plies of carbon sheet
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, frp_plies: 2}
    expect: {wrap.stress: 1470 N/mm2, wrap.shear: 1284.2 kN}
