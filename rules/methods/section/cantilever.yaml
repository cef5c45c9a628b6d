# Members that stand on a known shear span.
pack: section
applies_to: [pier, wall_pier]
rules:
  flexure_check:
    title: {en: Flexure, ja: 曲げの照査}
    applies_to: [pier, wall_pier, pile_head, column]
    applies_when: demand.has_forces
    check: demand.moment <= moment_capacity
    source: {ref: tool}
    evidence: policy

  shear_check:
    title: {en: Shear, ja: せん断の照査}
    applies_to: [pier, wall_pier, column]
    applies_when: demand.has_forces
    check: demand.shear <= shear_capacity
    source: {ref: tool}
    evidence: policy

  lateral_strength:
    title: {en: Shear at first failure, ja: 最初に破壊するときのせん断力}
    applies_to: [pier, wall_pier, shear_wall, column]
    symbol: P_max
    decision:
      - name: shear
        when: shear_capacity < shear_at_flexure
        then: shear_capacity
        why: {en: The shear capacity is reached first., ja: せん断耐力に先に達する。}
      - name: flexure
        otherwise: shear_at_flexure
        why: {en: The flexural capacity is reached first., ja: 曲げ耐力に先に達する。}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_at_flexure:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}
    applies_to: [wall_pier, shear_wall, column]
    symbol: V_mu
    formula: moment_capacity / shear_span
    source: {ref: mechanics}
    evidence: reconstructed

  brittle:
    title: {en: Shear comes first, ja: せん断破壊の先行}
    applies_to: [pier, wall_pier, shear_wall, frame]
    advisory: failure_mode == "shear"
    note:
      en: Under a force beyond its strength this member would fail in shear, without warning.
      ja: 耐力を超える作用を受けると、脆性的なせん断破壊となる。
    source: {ref: tool}
    evidence: policy

  axial:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    decision:
      - {name: from_reaction, when: not given(axial_force) and given(dead_reaction), then: dead_reaction + level2.weight}
      - name: from_weights
        when: not given(axial_force) and given(superstructure_weight)
        then: superstructure_weight + level2.weight
        flag: assumption
        why:
          en: Neither an axial force nor a dead reaction was given, so it is the weight of the superstructure carried and of the pier.
          ja: 軸力・死荷重反力の入力がないため、上部構造の分担重量と橋脚の重量の和とした。
      - {name: as_built, when: added_weight == 0, then: axial_force}
      - {name: strengthened, otherwise: axial_force + added_weight}
    source: {ref: tool}
    evidence: policy
