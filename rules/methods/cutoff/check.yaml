# Whether a cut-off is damaged, in the order of MLIT's 2005 manual.
pack: cutoff
applies_to: [pier]
rules:
  damping:
    title: {en: Damping of the pier and its foundation, ja: 下部構造の減衰定数}
    symbol: h_e
    decision:
      - {name: rigid, when: not given(foundation_stiffness), then: 0.05}
      - name: on_a_spring
        otherwise: >-
          (0.05 * foundation_stiffness + 0.20 * section.yield_stiffness) / (foundation_stiffness +
          section.yield_stiffness)
    note:
      en: Taking a foundation of unknown stiffness as rigid is this tool's.
      ja: 剛性が不明な基礎を剛とすることは本ツールの設定である。
    source: {ref: mlit_2005, at: "pp. 5-37, 5-50"}
    evidence: policy

  damping_factor:
    title: {en: Factor for damping, ja: 減衰定数に基づく補正係数}
    symbol: c_E
    range: [0.7, 1]
    decision:
      - {name: below_10, when: damping < 0.10, then: 1.0}
      - {name: below_12, when: damping < 0.12, then: 0.9}
      - {name: below_15, when: damping < 0.15, then: 0.8}
      - {name: higher, otherwise: 0.7}
    source: {ref: mlit_2005, at: "p. 5-50"}
    evidence: published

  coefficient:
    title: {en: Elastic seismic coefficient with damping, ja: 減衰を考慮した弾性応答の水平震度}
    symbol: k_ht
    formula: damping_factor * max(type_i.elastic_coefficient, type_ii.elastic_coefficient)
    source: {ref: mlit_2005, at: "p. 5-39"}
    evidence: published

  base_force:
    title: {en: Elastic inertia force at the base, ja: 橋脚基部に作用する弾性応答の慣性力}
    symbol: H_B
    formula: coefficient * (superstructure_weight + 0.5 * level2.weight)
    source: {ref: mlit_2005, at: "pp. 5-37, 5-38"}
    evidence: published

  base_yields:
    title: {en: The base yields, ja: 橋脚基部の降伏判定}
    decision:
      - name: design_forces
        when: >-
          demand.has_forces and (not given(superstructure_weight) or max(demand.shear, (demand.moment - pier.dead_moment)
          / shear_span) > base_force)
        then: true
        why:
          en: Design forces do not tell how the inertia is spread, so the base is taken to yield.
          ja: 設計断面力からは慣性力の分布が分からないため、基部が降伏するものとした。
      - {name: level_2, otherwise: base_force > type_ii.flexural_strength}
    note:
      en: The row for design forces is this tool's.
      ja: 設計断面力による行は本ツールによる。
    source: {ref: mlit_2005, at: "pp. 5-37, 5-38"}
    evidence: policy

  weight_above:
    title: {en: Weight of the pier above the cut-off, ja: 計算上の段落し位置より上の橋脚重量}
    symbol: W′_P
    formula: level2.weight - weight_below
    source: {ref: mlit_2005, at: "p. 5-39"}
    evidence: published

  stays_elastic:
    title: {en: The cut-off is judged by the elastic forces, ja: 弾性応答による段落し部の照査}
    formula: ratio < limit and not base_yields
    source: {ref: mlit_2005, at: "p. 5-35"}
    evidence: published

  moment:
    title: {en: Moment that the cut-off must carry, ja: 段落し部の所要曲げモーメント}
    symbol: M_t
    decision:
      - name: elastic
        when: stays_elastic
        then: coefficient * (superstructure_weight + 0.5 * weight_above) * lever + pier.dead_moment
        why:
          en: The cut-off is weaker than the base, but the base does not yield, so the cut-off need only carry the elastic moment.
          ja: 段落し部の損傷が先行するが基部は降伏しないため、弾性応答の曲げモーメントに対して照査する。
      - name: base_first
        otherwise: first_yield_moment * limit / ratio
        why:
          en: The base must be damaged first.
          ja: 基部の損傷が先行しなければならない。
    note:
      en: The term for a dead moment is this tool's.
      ja: 死荷重モーメントの項は本ツールの設定である。
    source: {ref: mlit_2005, at: "pp. 5-39, 5-45"}
    evidence: policy

  yield_moment:
    title: {en: Yield moment at the cut-off, ja: 段落し部の降伏曲げモーメント}
    symbol: M_ty
    output: {of: analysis, name: ultimate_moment}
    note:
      en: The yield point of the elastic-plastic model, whose moment is the ultimate one.
      ja: 完全弾塑性モデルの降伏点であり、終局曲げモーメントに等しい。
    source: {ref: mlit_2005, at: "p. 5-39"}
    evidence: reconstructed

  bare_capacity:
    title: {en: Moment that the cut-off's bars can carry, ja: 段落し部の鉄筋による抵抗曲げモーメント}
    symbol: M_ta
    decision:
      - {name: elastic, when: stays_elastic, then: yield_moment}
      - {name: base_first, otherwise: first_yield_moment}
    source: {ref: mlit_2005, at: "pp. 5-39, 5-45"}
    evidence: published

  moment_capacity:
    title: {en: Moment that the cut-off can carry, ja: 段落し部の抵抗曲げモーメント}
    symbol: M_ta
    decision:
      - {name: bars, when: not sheet.present, then: bare_capacity}
      - {name: with_sheet, otherwise: bare_capacity + sheet.moment}
    source: {ref: mlit_2005, at: "pp. 5-44, 5-45"}
    evidence: reconstructed

  check:
    title: {en: Bar cut-off, ja: 段落し部の照査}
    applies_when: present
    check: moment <= moment_capacity
    detailing: true
    source: {ref: mlit_2005, at: "p. 5-35"}
    evidence: published

  shear:
    title: {en: Shear at the cut-off, ja: 段落し部の作用せん断力}
    symbol: S_t
    decision:
      - name: base_yields
        when: base_yields
        then: type_ii.peak_force
        why:
          en: No more than the base's strength can reach the cut-off.
          ja: 基部の耐力を超える力は段落し部に作用しない。
      - {name: elastic, otherwise: coefficient * (superstructure_weight + weight_above)}
    source: {ref: mlit_2005, at: "pp. 5-39, 5-43"}
    evidence: published

  span_ratio:
    title: {en: Shear span ratio above the cut-off, ja: 段落し部のせん断スパン比}
    symbol: a_t/d_t
    formula: (pier.height - effective_height) / shear_depth
    source: {ref: mlit_2005, at: "pp. 5-49, 5-51"}
    evidence: published

  deep_concrete_factor:
    title: {en: Deep-beam factor on the concrete, ja: ディープビーム効果によるコンクリート負担分の割増し係数}
    symbol: c_dc
    table: {of: span_ratio, outside: hold, points: [[0.5, 6.4], [1.0, 4.0], [1.5, 2.5], [2.0, 1.6], [2.5, 1.0]]}
    note:
      en: Holding 6.4 below a ratio of 0.5 is this tool's.
      ja: せん断スパン比 0.5 未満で 6.4 とすることは本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-51"}
    evidence: policy

  deep_steel_factor:
    title: {en: Deep-beam factor on the hoops, ja: ディープビーム効果による帯鉄筋負担分の低減係数}
    symbol: c_ds
    formula: min(span_ratio / 2.5, 1)
    source: {ref: mlit_2005, at: "p. 5-51"}
    evidence: published

  shear_capacity:
    title: {en: Shear capacity at the cut-off, ja: 段落し部のせん断耐力}
    symbol: P_st
    decision:
      - name: yields
        when: not check
        then: min(type_i.cyclic_factor * concrete_shear + steel_shear, jra.shear_ceiling)
        why:
          en: The cut-off yields, so load reversals weaken its concrete.
          ja: 段落し部が曲げ損傷するため、正負交番繰返し作用の影響を考慮する。
      - {name: base_yields, when: base_yields, then: 'min(concrete_shear + steel_shear + sheet.shear, jra.shear_ceiling)'}
      - name: elastic
        otherwise: min(deep_concrete_factor * concrete_shear + deep_steel_factor * (steel_shear + sheet.shear), jra.shear_ceiling)
    note:
      en: The pages give the sums. The ceiling, and the sheet's share under the deep-beam factor, are this tool's additions.
      ja: 各耐力の和は同頁による。上限と、シートの負担分へのディープビームの係数の適用は本ツールが加えた。
    source: {ref: mlit_2005, at: "pp. 5-40, 5-41, 5-48"}
    evidence: reconstructed

  shear_check:
    title: {en: Shear at the cut-off, ja: 段落し部のせん断の照査}
    applies_when: present and level2.applies
    check: shear <= shear_capacity
    detailing: true
    source: {ref: mlit_2005, at: "p. 5-39"}
    evidence: published

  unchecked:
    title: {en: The cut-off was not checked, ja: 段落し部の未照査}
    advisory: not is_described and known
    note:
      en: No bar cut-off was given, and none is assumed, as the pier was designed in 1980 or later.
      ja: 段落しの入力がなく、1980年以降の設計であるため、段落しはないものとした。
    source: {ref: tool}
    evidence: policy

  height_is_unused:
    title: {en: A height is given for no cut-off, ja: 段落し位置と残る割合の矛盾}
    advisory: given(cutoff_height) and not present
    note:
      en: A cut-off height is given, but all bars are said to continue, so no cut-off was checked.
      ja: 段落し位置の入力があるが、鉄筋はすべて連続するとされているため、段落し部は照査していない。
    source: {ref: tool}
    evidence: policy

tests:
  - name: The worked pier of MLIT's 2005 manual, along the bridge, as it prints it
    given: &member {kind: pier, direction: both, shape: oval, width: 5000, depth: 2000, shear_span: 10000,
      shear_span_across: 12100, column_height: 8200, concrete_strength: 21, bar_diameter: 31.8, bar_yield: 295,
      bar_cover: 100, bar_spacing: 125, bar_layers: 2, layer_spacing: 100, cutoff_height: 4960, cutoff_bar_layers: 1,
      hoop_area: 794.4, hoop_legs: 2, hoop_spacing: 300, hoop_yield: 295, hoop_change_height: 3930,
      upper_hoop_area: 397.2, upper_hoop_spacing: 300, superstructure_weight: 6850, superstructure_weight_across: 3100,
      dead_reaction: 3100, pier_weight: 2590, foundation_stiffness: 411046 kN/m,
      foundation_stiffness_across: 125212 kN/m, ground_type: II, seismic_zone: A2, importance: B}
    expect: {cutoff.development_length: 1030 mm, cutoff.steel_shear: 645 kN, cutoff.base_yields: true,
      cutoff.check: false, verdict: ng}
    tolerance: 1 %

  - name: The damping of the same pier, as the manual prints it
    given: *member
    expect: {cutoff.damping: 0.078}
    tolerance: 4 %
