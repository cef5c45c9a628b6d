# What a pier takes from a row of the kind foundation. The kind's `derives` makes the other rules read these.
pack: foundation
applies_to: [pier, wall_pier]

inputs:
  footing_spring_along:
    title: {en: Spring of its foundation along the bridge, ja: 基礎の行から求めたばね定数（橋軸方向）}
    symbol: K_FL
    unit: kN/m
    formula: of(its_foundation, footing.stiffness where footing.is_along)

  footing_spring_across:
    title: {en: Spring of its foundation across the bridge, ja: 基礎の行から求めたばね定数（橋軸直角方向）}
    symbol: K_FT
    unit: kN/m
    formula: of(its_foundation, footing.stiffness where not footing.is_along)

  footing_estimate_along:
    title: {en: Estimated strength of its foundation along the bridge, ja: 基礎の耐力の推定値（橋軸方向）}
    symbol: P_yL
    unit: kN
    formula: min(its_foundation, footing.estimate where footing.is_along)

  footing_estimate_across:
    title: {en: Estimated strength of its foundation across the bridge, ja: 基礎の耐力の推定値（橋軸直角方向）}
    symbol: P_yT
    unit: kN
    formula: min(its_foundation, footing.estimate where not footing.is_along)

  footing_stability_along:
    title: {en: Greatest Level 1 ratio of its spread footing along the bridge, ja: 直接基礎の安定照査の最大比（橋軸方向）}
    symbol: r_FL
    formula: max(its_foundation, spread.ratio where footing.is_along)

  footing_stability_across:
    title: {en: Greatest Level 1 ratio of its spread footing across the bridge, ja: 直接基礎の安定照査の最大比（橋軸直角方向）}
    symbol: r_FT
    formula: max(its_foundation, spread.ratio where not footing.is_along)

  has_foundation_row:
    title: {en: A row describes its foundation, ja: 基礎の行の有無}
    type: boolean
    formula: any(its_foundation, true)

rules:
  has_spring:
    title: {en: Its foundation's row gives a spring, ja: 基礎の行によるばね定数の有無}
    formula: (bridge.along and given(footing_spring_along)) or (bridge.across and given(footing_spring_across))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  stiffness:
    title: {en: Horizontal spring of the foundation, ja: 基礎の水平ばね定数}
    symbol: K_F
    unit: kN/m
    decision:
      - {name: given, when: given(foundation_stiffness) or not has_spring, then: foundation_stiffness}
      - {name: along, when: bridge.along, then: footing_spring_along}
      - {name: across, otherwise: footing_spring_across}
    source: {ref: mechanics}
    evidence: reconstructed

  is_taken_rigid:
    title: {en: A foundation without a spring is taken as rigid, ja: ばね定数が得られない基礎}
    advisory: given(has_foundation_row) and not (has_spring or typed(foundation_stiffness))
    note:
      en: Its foundation's row gives no spring in this direction, so the foundation is taken as rigid. That row says why.
      ja: 基礎の行からこの方向のばね定数が得られないため、基礎を剛とした。理由は基礎の行に示す。
    source: {ref: tool}
    evidence: policy

  has_estimate:
    title: {en: Its foundation's row gives a strength, ja: 基礎の行による耐力の有無}
    formula: (bridge.along and given(footing_estimate_along)) or (bridge.across and given(footing_estimate_across))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  capacity:
    title: {en: Lateral strength of the foundation, ja: 基礎の水平耐力}
    symbol: P_F
    decision:
      - {name: given, when: given(foundation_capacity) or not has_estimate, then: foundation_capacity}
      - {name: along, when: bridge.along, then: footing_estimate_along}
      - {name: across, otherwise: footing_estimate_across}
    source: {ref: mechanics}
    evidence: reconstructed

  has_stability:
    title: {en: Its spread footing is checked, ja: 直接基礎の安定照査の有無}
    formula: (bridge.along and given(footing_stability_along)) or (bridge.across and given(footing_stability_across))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  is_checked:
    title: {en: The foundation is checked in this direction, ja: この方向の基礎の照査の有無}
    formula: given(foundation_capacity) or has_stability
    source: {ref: mechanics}
    evidence: reconstructed

  foundation.is_checked:
    title: {en: The foundation is checked in this direction, ja: この方向の基礎の照査の有無}
    applies_to: [frame]
    formula: given(foundation_capacity)
    source: {ref: mechanics}
    evidence: reconstructed

  ratio:
    title: {en: Demand on the foundation over its limit, ja: 基礎の照査比（作用／限界値）}
    symbol: r_F
    applies_when: is_checked
    decision:
      - {name: strength, when: given(foundation_capacity), then: 'force / max(foundation_capacity, force / 100)'}
      - {name: stability_along, when: bridge.along, then: footing_stability_along}
      - {name: stability_across, otherwise: footing_stability_across}
    note:
      en: It stops at 100, as a foundation may have no strength left in liquefied ground.
      ja: 液状化時には耐力が残らない場合があるため、100 を上限とする。
    source: {ref: mechanics}
    evidence: reconstructed

  dead_moment:
    title: {en: Dead moment on the foundation, ja: 基礎に伝わる偏心モーメント}
    symbol: M_eF
    applies_to: [pier]
    formula: pier.dead_moment
    source: {ref: mechanics}
    evidence: reconstructed

  foundation.dead_moment:
    title: {en: Dead moment on the foundation, ja: 基礎に伝わる偏心モーメント}
    symbol: M_eF
    applies_to: [wall_pier]
    value: 0 kN*m
    source: {ref: mechanics}
    evidence: reconstructed

tests:
  - name: A typed spring and a typed strength stand
    given: {kind: pier, direction: across, foundation_stiffness: 300000 kN/m, foundation_capacity: 2000, foundation.force: 2500}
    expect: {foundation.stiffness: 300000 kN/m, foundation.is_checked: true, foundation.ratio: 1.25}
