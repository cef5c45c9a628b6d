# What differs between the two types of Level 2 motion, besides their spectra. The capacity model is that of 2002, as
# NILIM Note 700 has it for existing piers: the Type II ultimate strain and safety factor serve both. The overlay jra2002 changes these.
applies_to: [pier, frame]
rules:
  type_i.least_coefficient:
    title: {en: "Floor of the elastic coefficient, Type I", ja: 弾性応答に相当する震度の下限（タイプI）}
    applies_to: [pier, wall_pier, frame]
    symbol: k_0,I
    value: 0.4
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: recalled

  type_i.cyclic_factor:
    title: {en: "Factor for load reversals, Type I", ja: 正負交番繰返し作用の補正係数（タイプI）}
    symbol: c_c,I
    value: 0.6
    range: [0, 1]
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published

  type_i.ultimate_strain:
    title: {en: "Ultimate strain of concrete, Type I", ja: コンクリートの終局ひずみ（タイプI）}
    symbol: ε_cu,I
    formula: type_ii.ultimate_strain
    source: {ref: nilim_700, at: "pp. 5-90, 5-93"}
    evidence: published

  type_i.safety_factor:
    title: {en: "Safety factor on ductility, Type I", ja: 許容塑性率の安全係数（タイプI）}
    symbol: α_I
    range: [1, 5]
    formula: type_ii.safety_factor
    source: {ref: nilim_700, at: "pp. 5-90, 5-93"}
    evidence: published

  type_ii.least_coefficient:
    title: {en: "Floor of the elastic coefficient, Type II", ja: 弾性応答に相当する震度の下限（タイプII）}
    applies_to: [pier, wall_pier, frame]
    symbol: k_0,II
    value: 0.6
    note:
      en: The page gives the number, as a floor of khc. That it bounds the elastic coefficient is recalled.
      ja: 同頁は設計水平震度の下限値として数値を示す。弾性応答の震度に適用することは未確認である。
    source: {ref: ishikawa, at: "p. 186"}
    evidence: published

  type_ii.cyclic_factor:
    title: {en: "Factor for load reversals, Type II", ja: 正負交番繰返し作用の補正係数（タイプII）}
    symbol: c_c,II
    value: 0.8
    range: [0, 1]
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published

  type_ii.ultimate_strain:
    title: {en: "Ultimate strain of concrete, Type II", ja: コンクリートの終局ひずみ（タイプII）}
    symbol: ε_cu,II
    decision:
      - {name: hooked, when: confined.hooked, then: confined.softened_strain}
      - name: unhooked
        otherwise: confined.peak_strain
        why:
          en: Hoops that are only lapped let go when the cover spalls, so the peak is the end.
          ja: 重ね継手の帯鉄筋はかぶりの剥落後に拘束を失うため、最大圧縮応力時のひずみを終局ひずみとする。
    note:
      en: The manual's p. 5-57 gives the row for lapped hoops. That for hooked ones is recalled.
      ja: フックのない場合はアップグレード補強マニュアル（5-57頁）で確認した。フックのある場合は未確認である。
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  type_ii.class_a_factor:
    title: {en: "Safety factor on ductility in class A, Type II", ja: A種の橋の安全係数（タイプII）}
    symbol: α_A
    value: 1.2
    range: [1, 5]
    source: {ref: jra, at: {en: "Part V, ductility of RC piers", ja: V編 RC橋脚の許容塑性率}}
    evidence: recalled

  type_ii.class_b_factor:
    title: {en: "Safety factor on ductility in class B, Type II", ja: B種の橋の安全係数（タイプII）}
    symbol: α_B
    value: 1.5
    range: [1, 5]
    source: {ref: nilim_700, at: "p. 5-89"}
    evidence: published

  type_ii.safety_factor:
    title: {en: "Safety factor on ductility, Type II", ja: 許容塑性率の安全係数（タイプII）}
    symbol: α_II
    range: [1, 5]
    table: {of: importance, values: {A: class_a_factor, B: class_b_factor}}
    source: {ref: ishikawa, at: "p. 121"}
    evidence: published
