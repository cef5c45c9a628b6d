# Strength and failure mode by the JSCE specification.
applies_to: [pier]
rules:
  section.moment_capacity:
    title: {en: Flexural capacity, ja: 曲げ耐力（コンクリート標準示方書）}
    symbol: M_ud
    output: {of: analysis, name: ultimate_moment}
    source: {ref: jsce}
    evidence: secondary

  pier.dead_moment:
    title: {en: Dead moment, ja: 死荷重による偏心モーメント}
    symbol: M_e
    decision:
      - {name: eccentric, when: given(eccentric_moment), then: abs(eccentric_moment)}
      - {name: concentric, otherwise: 0 kN*m}
    source: {ref: mechanics}
    evidence: reconstructed

  demand.moment:
    title: {en: Moment to be resisted, ja: 照査用曲げモーメント}
    symbol: M
    decision:
      - name: given
        when: not given(design_shear) or (given(design_moment) and (design_moment != 0 or not given(shear_span)))
        then: factor.structure * abs(design_moment)
      - name: from_shear_and_dead_moment
        when: pier.dead_moment > 0
        then: factor.structure * (abs(design_shear) * shear_span + pier.dead_moment)
        flag: assumption
        why:
          en: The design moment is blank or 0, so it is taken as the design shear times the shear span, plus the dead moment.
          ja: 設計曲げモーメントが未入力または 0 のため、設計せん断力とせん断スパンの積に偏心モーメントを加えた値とした。
      - name: from_shear
        otherwise: factor.structure * abs(design_shear) * shear_span
        flag: assumption
        why:
          en: The design moment is blank or 0, so it is taken as the design shear times the shear span.
          ja: 設計曲げモーメントが未入力または 0 のため、設計せん断力とせん断スパンの積とした。
    source: {ref: tool}
    evidence: policy

  section.shear_at_flexure:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}
    symbol: V_mu
    decision:
      - {name: concentric, when: pier.dead_moment == 0, then: moment_capacity / shear_span}
      - {name: towards_the_overhang, otherwise: 'max(moment_capacity - pier.dead_moment, 0) / shear_span'}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.peak_shear:
    title: {en: Greatest shear that flexure lets through, ja: 曲げ耐力で決まる最大のせん断力}
    symbol: V_mu
    decision:
      - {name: concentric, when: dead_moment == 0, then: section.shear_at_flexure}
      - {name: away_from_the_overhang, otherwise: (section.moment_capacity + dead_moment) / shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  # The JSCE capacity is that of a section with the fewest bars and the fewest hoops of any zone.
  jsce.steel_ratio:
    title: {en: Tension steel ratio, ja: 引張鉄筋比}
    symbol: p_t
    decision:
      - {name: cut_off, when: cutoff.present, then: cutoff.tension_steel / (section.web_width * section.shear_depth)}
      - {name: continuous, otherwise: section.tension_steel / (section.web_width * section.shear_depth)}
    source: {ref: jsce}
    evidence: secondary

  jsce.hoop_shear:
    title: {en: Shear carried by the hoops, ja: 帯鉄筋が負担するせん断耐力}
    symbol: V_sd
    decision:
      - {name: no_hoops, when: pier.weakest_hoops == 0, then: 0 kN}
      - {name: truss, otherwise: 'pier.weakest_hoops * min(hoop_yield, yield_cap) * lever_arm / factor.steel_shear'}
    source: {ref: jsce}
    evidence: secondary

  pier.steel_shear:
    title: {en: "Shear carried by hoops, jackets and wraps", ja: 帯鉄筋および巻立て材が負担するせん断耐力}
    symbol: V_sd
    decision:
      - {name: as_built, when: not jacket.any_kind, then: jsce.hoop_shear}
      - name: strengthened
        otherwise: jsce.hoop_shear + jacket.shear_flow * jsce.lever_arm / factor.steel_shear + wrap.shear
    source: {ref: jra_retrofit}
    evidence: recalled

  pier.jsce_shear:
    title: {en: Shear capacity by JSCE, ja: せん断耐力（コンクリート標準示方書）}
    symbol: V_yd
    formula: min(jsce.concrete_shear + steel_shear, jsce.web_crushing)
    source: {ref: jsce}
    evidence: secondary

  section.shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: S_u
    decision:
      - name: jsce
        otherwise: pier.jsce_shear
        why:
          en: Design forces are checked against the JSCE capacity. The highway values serve the Level 2 check.
          ja: 設計断面力はコンクリート標準示方書の耐力で照査する。道路橋示方書の値はレベル2地震動に対する照査に用いる。
    source: {ref: tool}
    evidence: policy

  # The mode and the ductility formulas compare strengths without partial factors.
  pier.mean_concrete_shear:
    title: {en: The concrete's shear without partial factors, ja: 安全係数を除いたコンクリート負担分}
    symbol: V_c
    formula: >-
      jsce.concrete_shear * factor.concrete_shear * min(0.20 * concrete_strength^(1/3), 0.72)
      / jsce.shear_strength
    evaluated_in: {concrete_strength: N/mm2, jsce.shear_strength: N/mm2, jsce.concrete_shear: kN}
    unit: kN
    source: {ref: kosa, at: "§3"}
    evidence: reconstructed

  pier.mean_steel_shear:
    title: {en: The hoops' shear without partial factors, ja: 安全係数を除いた帯鉄筋負担分}
    symbol: V_s
    formula: steel_shear * factor.steel_shear
    source: {ref: kosa, at: "§3"}
    evidence: reconstructed

  pier.mean_shear:
    title: {en: Shear strength without partial factors, ja: 安全係数を除いたせん断耐力}
    symbol: V_y
    decision:
      - {name: supplied, when: given(section.shear_capacity), then: section.shear_capacity}
      - name: computed
        otherwise: >-
          min(mean_concrete_shear + mean_steel_shear, jsce.web_crushing * factor.concrete_shear
          * sqrt(factor.concrete))
    source: {ref: kosa, at: "§2"}
    evidence: reconstructed

  pier.squat_limit:
    title: {en: Largest a/d at which shear follows yield, ja: 曲げ降伏後せん断破壊型とするせん断スパン比の上限}
    symbol: λ_1
    value: 2.0
    range: [0.5, 5]
    source: {ref: tool}
    evidence: policy

  section.failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    decision:
      - name: shear_first
        when: pier.mean_shear < pier.peak_shear
        then: '"shear"'
        why:
          en: The shear strength is below the shear at the flexural capacity.
          ja: せん断耐力が、曲げ耐力に達するときのせん断力を下回る。
      - name: shear_first_by_highway
        when: jra.static_shear < max(type_i.peak_force, type_ii.peak_force)
        then: '"shear"'
        why:
          en: By the highway formulas, the shear strength is below the flexural strength even without load reversals.
          ja: 道路橋示方書の式では、繰返し作用を考慮しなくてもせん断耐力が終局水平耐力を下回る。
      - name: squat
        when: shear_span_ratio <= pier.squat_limit
        then: '"flexure_shear"'
        why:
          en: A squat pier fails in shear after it yields.
          ja: せん断スパン比が小さく、曲げ降伏後にせん断破壊する。
      - name: degraded_by_cycling
        when: type_ii.shear < pier.peak_shear
        then: '"flexure_shear"'
        why:
          en: Load reversals reduce the shear strength below the flexural strength.
          ja: 繰返し作用により、せん断耐力が曲げ耐力を下回るまで低下する。
      - {name: flexure, otherwise: '"flexure"'}
    source: {ref: tool}
    evidence: policy
