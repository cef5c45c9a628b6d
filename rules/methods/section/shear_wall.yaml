# A shear wall's capacities, failure mode and checks.
pack: section
applies_to: [shear_wall]
rules:
  axial:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    formula: axial_force
    source: {ref: mechanics}
    evidence: reconstructed

  moment_capacity:
    title: {en: Flexural capacity, ja: 終局曲げモーメント}
    symbol: M_u
    valid_when: wall.axial_in_range
    formula: aij.wall_flexure_simple * shear_span
    source: {ref: kosaka, at: {en: eq. 5, ja: 式(5)}}
    evidence: published

  arch_governs:
    title: {en: The truss-arch method gives a shear failure below Hirosawa, ja: トラスアーチ式によるせん断破壊の先行}
    formula: >-
      applicable(truss_arch.strength) and truss_arch.yield_extent < 1 and truss_arch.strength <
      hirosawa.shear
    source: {ref: tool}
    evidence: policy

  shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: S_u
    decision:
      - {name: truss_arch, when: arch_governs, then: truss_arch.strength}
      - {name: hirosawa, otherwise: hirosawa.shear}
    source: {ref: tool}
    evidence: policy

  failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    decision:
      - {name: flexure_first, when: shear_capacity > shear_at_flexure, then: '"flexure"'}
      - {name: after_yield, when: arch_governs and truss_arch.yield_extent > 0, then: '"flexure_shear"'}
      - {name: shear_first, otherwise: '"shear"'}
    source: {ref: kosaka, at: "§2.3"}
    evidence: reconstructed

  flexure_check:
    title: {en: Flexure, ja: 曲げの照査}
    check: demand.moment <= moment_capacity
    source: {ref: tool}
    evidence: policy

  shear_check:
    title: {en: Shear, ja: せん断の照査}
    check: demand.shear <= shear_capacity
    source: {ref: tool}
    evidence: policy
