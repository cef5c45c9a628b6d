# A pier's shear strength by the JSCE specification.
pack: pier
applies_to: [pier, frame]
rules:
  dead_moment:
    title: {en: Dead moment, ja: 死荷重による偏心モーメント}
    symbol: M_e
    decision:
      - {name: eccentric, when: given(eccentric_moment), then: abs(eccentric_moment)}
      - {name: concentric, otherwise: 0 kN*m}
    source: {ref: mechanics}
    evidence: reconstructed

  peak_shear:
    title: {en: Greatest shear that flexure lets through, ja: 曲げ耐力で決まる最大のせん断力}
    applies_to: [pier]
    symbol: V_mu
    decision:
      - {name: concentric, when: dead_moment == 0, then: section.shear_at_flexure}
      - {name: away_from_the_overhang, otherwise: (section.moment_capacity + dead_moment) / shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.peak_shear:
    title: {en: Greatest shear that flexure lets through a column, ja: 曲げ耐力で決まる柱の最大せん断力}
    applies_to: [frame]
    symbol: V_mu
    decision:
      - {name: cantilevers, when: not frame.in_plane, then: section.moment_capacity / shear_span}
      - {name: highway, when: frame.is_highway, then: frame.critical_shear}
      - name: viaduct
        otherwise: max(frame.critical_shear, frame.foot_moment / shear_span)
        why:
          en: A viaduct's slab strengthens its beam, so the column is taken to reach its flexural capacity at both ends.
          ja: 高架橋ではスラブがはりの耐力を高めるため、柱の上下端がともに曲げ耐力に達するものとする。
    source: {ref: tool}
    evidence: policy

  steel_shear:
    title: {en: "Shear carried by hoops, jackets and wraps", ja: 帯鉄筋および巻立て材が負担するせん断耐力}
    applies_to: [pier, column, frame]
    symbol: V_sd
    decision:
      - {name: as_built, when: not jacket.any_kind, then: jsce.hoop_shear}
      - name: strengthened
        otherwise: jsce.hoop_shear + jacket.shear_flow * jsce.lever_arm / factor.steel_shear + wrap.shear
    source: {ref: jra_retrofit, at: {en: shear of existing piers, ja: 既設橋脚のせん断耐力}}
    evidence: recalled

  jsce_shear:
    title: {en: Shear capacity by JSCE, ja: せん断耐力（コンクリート標準示方書）}
    applies_to: [pier, column, frame]
    symbol: V_yd
    formula: min(jsce.concrete_shear + steel_shear, jsce.web_crushing)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  # The mode and the ductility formulas compare strengths without partial factors.
  mean_concrete_shear:
    title: {en: The concrete's shear without partial factors, ja: 安全係数を除いたコンクリート負担分}
    symbol: V_c
    formula: >-
      jsce.concrete_shear * factor.concrete_shear * min(0.20 * concrete_strength^(1/3), 0.72)
      / jsce.shear_strength
    evaluated_in: {concrete_strength: N/mm2, jsce.shear_strength: N/mm2, jsce.concrete_shear: kN}
    unit: kN
    source: {ref: kosa, at: "§3"}
    evidence: reconstructed

  mean_steel_shear:
    title: {en: The hoops' shear without partial factors, ja: 安全係数を除いた帯鉄筋負担分}
    symbol: V_s
    formula: steel_shear * factor.steel_shear
    source: {ref: kosa, at: "§3"}
    evidence: reconstructed

  mean_shear:
    title: {en: Shear strength without partial factors, ja: 安全係数を除いたせん断耐力}
    symbol: V_y
    first_of:
      - section.shear_capacity
      - min(mean_concrete_shear + mean_steel_shear, jsce.web_crushing * factor.concrete_shear * sqrt(factor.concrete))
    source: {ref: kosa, at: "§2"}
    evidence: reconstructed

  squat_limit:
    title: {en: Largest a/d at which shear follows yield, ja: 曲げ降伏後せん断破壊型とするせん断スパン比の上限}
    symbol: λ_1
    value: 2.0
    range: [0.5, 5]
    source: {ref: tool}
    evidence: policy
