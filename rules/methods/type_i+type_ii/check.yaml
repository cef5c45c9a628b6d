# The lateral capacity check (地震時保有水平耐力法), once for each type of motion.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier, wall_pier, frame]
rules:
  standard_coefficient:
    title: {en: Standard seismic coefficient, ja: 設計水平震度の標準値}
    symbol: k_hc0
    evaluated_in: {level2.period: s, level2.longest_period: s}
    decision:
      - {name: falling, when: level2.period > plateau_end, then: falling_coefficient / level2.period^falling_exponent}
      - {name: plateau, when: level2.longest_period >= plateau_start, then: plateau}
      - name: rising
        when: given(natural_period) or level2.trust_short_period
        then: max(rising_coefficient * level2.longest_period^rising_exponent, rising_floor)
      - name: rigid_foundation
        otherwise: plateau
        flag: assumption
        why:
          en: The computed period is short, but the real foundation may lengthen it, so the plateau is taken. Give the natural period to do better.
          ja: 計算した固有周期は短いが、基礎の変形により長くなるため一定区間の値を用いた。固有周期を入力すれば低減できる場合がある。
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  elastic_coefficient:
    title: {en: Elastic seismic coefficient, ja: 弾性応答に相当する水平震度}
    symbol: k_he
    formula: max(zone_factor * standard_coefficient, least_coefficient)
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: recalled

  coefficient:
    title: {en: Design seismic coefficient, ja: 設計水平震度}
    symbol: k_hc
    formula: >-
      max(round(elastic_coefficient / sqrt(2 * allowable_ductility - 1), 2), level2.lowest_share
      * zone_factor)
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  weight:
    title: {en: Equivalent weight, ja: 等価重量}
    symbol: W
    decision:
      - {name: shear_first, when: fails_in_shear, then: superstructure_weight + level2.weight}
      - {name: flexure_first, otherwise: superstructure_weight + 0.5 * level2.weight}
    note:
      en: The pages take 0.5 for flexural failure, and 1.0 for a cut-off's shear check. Taking 1.0 for shear failure is this tool's reading.
      ja: 同頁は曲げ破壊型で 0.5、段落し部のせん断照査で 1.0 とする。せん断破壊型で 1.0 とするのは本ツールの解釈である。
    source: {ref: mlit_2005, at: "pp. 5-38, 5-43"}
    evidence: reconstructed

  force:
    title: {en: Inertia force, ja: 慣性力}
    symbol: H
    formula: coefficient * weight
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published

  capacity_check:
    title: {en: Lateral capacity, ja: 地震時保有水平耐力の照査}
    applies_when: level2.applies and level2.checks_the_base
    check: force <= capacity
    source: {ref: ishikawa, at: "p. 125"}
    evidence: published
