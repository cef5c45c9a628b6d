# Partial factors of the design basis. The overlay `mean` sets them all to 1.
pack: factor
applies_to: [wall_section, pier, column, frame]
rules:
  structure:
    title: {en: Structure factor, ja: 構造物係数}
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head, column, frame]
    symbol: γ_i
    value: 1.0
    range: [1, 3]
    source: {ref: yamamura, at: {en: Table 4, ja: 表4}}
    evidence: reconstructed

  concrete:
    title: {en: Material factor for concrete, ja: コンクリートの材料係数}
    symbol: γ_c
    value: 1.3
    range: [1, 3]
    source: {ref: jsce, at: {en: safety factors, ja: 安全係数}}
    evidence: secondary

  concrete_shear:
    title: {en: Member factor for the concrete's shear, ja: 部材係数（コンクリート負担分）}
    symbol: γ_bc
    value: 1.3
    range: [1, 3]
    source: {ref: jsce, at: {en: safety factors, ja: 安全係数}}
    evidence: secondary

  steel_shear:
    title: {en: Member factor for shear bars, ja: 部材係数（せん断補強鉄筋負担分）}
    symbol: γ_bs
    value: 1.1
    range: [1, 3]
    source: {ref: jsce, at: {en: safety factors, ja: 安全係数}}
    evidence: secondary

  empirical_shear:
    title: {en: Member factor for research shear formulas, ja: 部材係数（実験式によるせん断耐力）}
    applies_to: [wall_section, wall_pier, shear_wall]
    symbol: γ_be
    value: 1.3
    range: [1, 3]
    source: {ref: tool}
    evidence: policy

  mean_forms:
    title: {en: Formulas take their mean form, ja: 平均式の使用}
    applies_to: [shear_wall, pier, frame]
    value: false
    source: {ref: tool}
    evidence: policy
