# What differs between the two types of Level 2 motion: the 2012 action, and the 2002 capacity model as recalled for
# existing piers, which takes the Type II ultimate strain and safety factor for both. The overlay jra2002 changes these.
applies_to: [pier, wall_pier]
rules:
  type_i.rising_coefficient:
    title: {en: "Coefficient of the rising branch, Type I", ja: 短周期側の係数（タイプI）}
    symbol: k_r,I
    table: {of: ground_type, values: {I: 2.58, II: 2.15, III: 1.72}}
    source: {ref: jra}
    evidence: recalled
  type_i.rising_exponent:
    title: {en: "Exponent of the rising branch, Type I", ja: 短周期側の指数（タイプI）}
    symbol: e_r,I
    formula: 1 / 3
    source: {ref: jra}
    evidence: recalled
  type_i.rising_floor:
    title: {en: "Floor of the rising branch, Type I", ja: 短周期側の下限（タイプI）}
    symbol: k_r0,I
    value: 0
    source: {ref: jra}
    evidence: recalled
  type_i.plateau_start:
    title: {en: "Period at which the plateau starts, Type I", ja: 一定区間の始まる周期（タイプI）}
    symbol: T_1,I
    table: {of: ground_type, values: {I: 0.16 s, II: 0.22 s, III: 0.34 s}}
    source: {ref: jra}
    evidence: recalled
  type_i.plateau:
    title: {en: "Plateau, Type I", ja: 一定区間の値（タイプI）}
    symbol: k_p,I
    table: {of: ground_type, values: {I: 1.4, II: 1.3, III: 1.2}}
    source: {ref: jra}
    evidence: recalled
  type_i.plateau_end:
    title: {en: "Period at which the plateau ends, Type I", ja: 一定区間の終わる周期（タイプI）}
    symbol: T_2,I
    table: {of: ground_type, values: {I: 0.6 s, II: 0.9 s, III: 1.4 s}}
    source: {ref: jra}
    evidence: recalled
  type_i.falling_coefficient:
    title: {en: "Coefficient of the falling branch, Type I", ja: 長周期側の係数（タイプI）}
    symbol: k_f,I
    table: {of: ground_type, values: {I: 0.996, II: 1.21, III: 1.5}}
    source: {ref: jra}
    evidence: recalled
  type_i.falling_exponent:
    title: {en: "Exponent of the falling branch, Type I", ja: 長周期側の指数（タイプI）}
    symbol: e_f,I
    formula: 2 / 3
    source: {ref: jra}
    evidence: recalled
  type_i.zone_factor:
    title: {en: "Zone factor, Type I", ja: 地域別補正係数（タイプI）}
    symbol: c_z,I
    table: {of: seismic_zone, values: {A1: 1.2, A2: 1.0, B1: 1.2, B2: 1.0, C: 0.8}}
    source: {ref: jra}
    evidence: secondary
  type_i.least_coefficient:
    title: {en: "Floor of the elastic coefficient, Type I", ja: 弾性応答に相当する震度の下限（タイプI）}
    symbol: k_0,I
    value: 0.4
    source: {ref: jra}
    evidence: recalled
  type_i.cyclic_factor:
    title: {en: "Factor for load reversals, Type I", ja: 正負交番繰返し作用の補正係数（タイプI）}
    symbol: c_c,I
    applies_to: [pier]
    value: 0.6
    range: [0, 1]
    source: {ref: jra}
    evidence: recalled
  type_i.ultimate_strain:
    title: {en: "Ultimate strain of concrete, Type I", ja: コンクリートの終局ひずみ（タイプI）}
    symbol: ε_cu,I
    applies_to: [pier]
    formula: confined.softened_strain
    source: {ref: jra_retrofit}
    evidence: recalled
  type_i.safety_factor:
    title: {en: "Safety factor on ductility, Type I", ja: 許容塑性率の安全係数（タイプI）}
    symbol: α_I
    applies_to: [pier]
    range: [1, 5]
    formula: type_ii.safety_factor
    source: {ref: jra_retrofit}
    evidence: recalled

  type_ii.rising_coefficient:
    title: {en: "Coefficient of the rising branch, Type II", ja: 短周期側の係数（タイプII）}
    symbol: k_r,II
    table: {of: ground_type, values: {I: 4.46, II: 3.22, III: 2.38}}
    source: {ref: jra}
    evidence: recalled
  type_ii.rising_exponent:
    title: {en: "Exponent of the rising branch, Type II", ja: 短周期側の指数（タイプII）}
    symbol: e_r,II
    formula: 2 / 3
    source: {ref: jra}
    evidence: recalled
  type_ii.rising_floor:
    title: {en: "Floor of the rising branch, Type II", ja: 短周期側の下限（タイプII）}
    symbol: k_r0,II
    value: 0
    source: {ref: jra}
    evidence: recalled
  type_ii.plateau_start:
    title: {en: "Period at which the plateau starts, Type II", ja: 一定区間の始まる周期（タイプII）}
    symbol: T_1,II
    table: {of: ground_type, values: {I: 0.3 s, II: 0.4 s, III: 0.5 s}}
    source: {ref: jra}
    evidence: recalled
  type_ii.plateau:
    title: {en: "Plateau, Type II", ja: 一定区間の値（タイプII）}
    symbol: k_p,II
    table: {of: ground_type, values: {I: 2.0, II: 1.75, III: 1.5}}
    source: {ref: jra}
    evidence: recalled
  type_ii.plateau_end:
    title: {en: "Period at which the plateau ends, Type II", ja: 一定区間の終わる周期（タイプII）}
    symbol: T_2,II
    table: {of: ground_type, values: {I: 0.7 s, II: 1.2 s, III: 1.5 s}}
    source: {ref: jra}
    evidence: recalled
  type_ii.falling_coefficient:
    title: {en: "Coefficient of the falling branch, Type II", ja: 長周期側の係数（タイプII）}
    symbol: k_f,II
    table: {of: ground_type, values: {I: 1.24, II: 2.23, III: 2.57}}
    source: {ref: jra}
    evidence: recalled
  type_ii.falling_exponent:
    title: {en: "Exponent of the falling branch, Type II", ja: 長周期側の指数（タイプII）}
    symbol: e_f,II
    formula: 4 / 3
    source: {ref: jra}
    evidence: recalled
  type_ii.zone_factor:
    title: {en: "Zone factor, Type II", ja: 地域別補正係数（タイプII）}
    symbol: c_z,II
    table: {of: seismic_zone, values: {A1: 1.0, A2: 1.0, B1: 0.85, B2: 0.85, C: 0.7}}
    source: {ref: jra}
    evidence: secondary
  type_ii.least_coefficient:
    title: {en: "Floor of the elastic coefficient, Type II", ja: 弾性応答に相当する震度の下限（タイプII）}
    symbol: k_0,II
    value: 0.6
    source: {ref: jra}
    evidence: recalled
  type_ii.cyclic_factor:
    title: {en: "Factor for load reversals, Type II", ja: 正負交番繰返し作用の補正係数（タイプII）}
    symbol: c_c,II
    applies_to: [pier]
    value: 0.8
    range: [0, 1]
    source: {ref: jra}
    evidence: recalled
  type_ii.ultimate_strain:
    title: {en: "Ultimate strain of concrete, Type II", ja: コンクリートの終局ひずみ（タイプII）}
    symbol: ε_cu,II
    applies_to: [pier]
    formula: confined.softened_strain
    source: {ref: jra}
    evidence: recalled
  type_ii.safety_factor:
    title: {en: "Safety factor on ductility, Type II", ja: 許容塑性率の安全係数（タイプII）}
    symbol: α_II
    applies_to: [pier]
    range: [1, 5]
    table: {of: importance, values: {A: 1.2, B: 1.5}}
    source: {ref: jra}
    evidence: recalled
