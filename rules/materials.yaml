pack: material
applies_to: [wall_section]
rules:
  steel_modulus:
    title: {en: Young's modulus of steel, ja: 鋼材のヤング係数}
    symbol: E_s
    value: 200000 N/mm2
    source: {ref: yamamura, at: {en: Table 1, ja: 表1}}
    evidence: published
  design_strength:
    title: {en: Design strength of concrete, ja: コンクリートの設計圧縮強度}
    symbol: f′_cd
    formula: concrete_strength / factor.concrete
    source: {ref: jsce}
    evidence: secondary
  peak_stress_factor:
    title: {en: Ratio of peak stress to strength, ja: コンクリート強度の低減係数}
    symbol: k_1
    formula: min(1 - 0.003 * concrete_strength, 0.85)
    evaluated_in: {concrete_strength: N/mm2}
    source: {ref: jsce}
    evidence: secondary
  ultimate_strain:
    title: {en: Ultimate strain of concrete, ja: コンクリートの終局ひずみ}
    symbol: ε′_cu
    formula: max(min((155 - concrete_strength) / 30000, 0.0035), 0.0025)
    evaluated_in: {concrete_strength: N/mm2}
    source: {ref: jsce}
    evidence: secondary
  block_depth_factor:
    title: {en: Depth factor of the stress block, ja: 等価応力ブロックの高さ係数}
    applies_to: [wall_section]
    symbol: β
    formula: 0.52 + 80 * ultimate_strain
    source: {ref: jsce}
    evidence: recalled
