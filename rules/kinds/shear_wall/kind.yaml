kinds:
  shear_wall:
    title: {en: Shear wall with boundary columns, ja: 両側柱付き耐震壁}
    aliases: [耐震壁]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    comparisons:
      - title: {en: Strength, ja: 耐力}
        methods: [aij.wall_flexure_simple, hirosawa.shear, truss_arch.strength, hirosawa.shear_unclamped, aij.wall_shear]
        governing: section.lateral_strength
        note:
          en: The least of the first three governs, since the truss-arch method alone scatters more on independent tests. The last two are comparisons.
          ja: トラスアーチ式単独では他の実験に対するばらつきが大きいため、上の3式の最小値を用いる。下の2式は参考値である。
      - title: {en: Shares of the truss and the arch, ja: トラス機構とアーチ機構の負担分}
        methods: [truss_arch.truss, truss_arch.arch]
      - title: {en: Stress state at the truss-arch strength, ja: トラスアーチ式による強度時の応力状態}
        methods: [truss_arch.bar_stress_ratio, truss_arch.yield_extent]
    predictions: [aij.wall_flexure_simple, hirosawa.shear, hirosawa.shear_unclamped, truss_arch.strength, aij.wall_shear]
    foundation: [section.moment_capacity, section.added_weight]
    works:
      as_built: {moment_as_built: foundation.moment}
      rise: foundation.rise
      limits: [foundation.is_spared]
      compared_by: [added_thickness, section.added_weight]
    example:
      wall_length: 7000
      web_thickness: 400
      column_depth: 1200
      column_width: 1200
      shear_span: 5000
      concrete_strength: 24
      column_steel_area: 24-D29
      column_steel_yield: SD295
      web_vertical_ratio: 0.004
      web_vertical_yield: SD295
      web_horizontal_ratio: 0.003
      web_horizontal_yield: SD295
      axial_force: 3000
      design_shear: 4000
    not_checked:
      - en: Only the plane of the wall is checked. Openings, sliding, uplift and the foundation are not.
        ja: 照査は壁の面内に限る。開口、すべり、浮き上がり、基礎は照査していない。

inputs:
  columns_confined:
    title: {en: The columns are well confined, ja: 側柱の十分な横拘束}
    type: boolean
    default:
      value: false
      why:
        en: The columns are not taken to be confined, so the AIJ guideline counts no extra length for them.
        ja: 側柱の横拘束は見込まず、靱性保証型指針の式で有効長さを割り増していない。
      source: {ref: tool}
      evidence: policy
