# The 2002 capacity model, once for each type of Level 2 motion. motion_types.yaml holds what differs between them.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier]
rules:
  analysis:
    title: {en: Section analysis with confined concrete, ja: 横拘束効果を考慮した断面解析}
    procedure:
      call: column_section
      with:
        width: pier.overall_width
        depth: section.overall_depth
        cover: pier.cover
        bar_area: pier.bar_area
        face_bars: pier.face_count
        side_bars: pier.side_count
        ring_bars: pier.ring_count
        bar_yield: bar_yield
        outer_cover: jacket.cover
        outer_bar_area: jacket.anchored_bar_area
        outer_face_bars: jacket.face_count
        outer_side_bars: jacket.side_count
        outer_ring_bars: jacket.ring_count
        outer_bar_yield: jacket.bar_strength
        axial_force: section.axial
        peak_stress: confined.peak_stress
        peak_strain: confined.peak_strain
        curve_exponent: confined.exponent
        falling_slope: confined.falling_slope
        ultimate_strain: ultimate_strain
        spalling: confined.spalling
        breaking_strain: material.breaking_strain
        tensile_strength: material.tensile_strength
        concrete_modulus: material.concrete_modulus
        steel_modulus: material.steel_modulus
    source: {ref: jra}
    evidence: recalled

  balanced_force:
    title: {en: Balanced axial force, ja: つり合い軸力}
    symbol: N_b
    output: {of: analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  cracking_moment:
    title: {en: Cracking moment, ja: ひび割れ曲げモーメント}
    symbol: M_c
    output: {of: analysis, name: cracking_moment}
    source: {ref: jra}
    evidence: secondary

  cracking_curvature:
    title: {en: Cracking curvature, ja: ひび割れ曲率}
    symbol: φ_c
    output: {of: analysis, name: cracking_curvature}
    source: {ref: jra}
    evidence: secondary

  first_yield_moment:
    title: {en: First yield moment, ja: 初降伏曲げモーメント}
    symbol: M_y0
    valid_when: section.axial < balanced_force
    output: {of: analysis, name: yield_moment}
    source: {ref: jra}
    evidence: recalled

  first_yield_curvature:
    title: {en: First yield curvature, ja: 初降伏曲率}
    symbol: φ_y0
    valid_when: section.axial < balanced_force
    output: {of: analysis, name: yield_curvature}
    source: {ref: jra}
    evidence: recalled

  ultimate_moment:
    title: {en: Ultimate moment, ja: 終局曲げモーメント}
    symbol: M_u
    output: {of: analysis, name: ultimate_moment}
    source: {ref: jra}
    evidence: recalled

  ultimate_curvature:
    title: {en: Ultimate curvature, ja: 終局曲率}
    symbol: φ_u
    output: {of: analysis, name: ultimate_curvature}
    source: {ref: jra}
    evidence: recalled

  flexural_strength:
    title: {en: Flexural strength, ja: 終局水平耐力}
    symbol: P_u
    formula: ultimate_moment / shear_span
    source: {ref: jra}
    evidence: recalled

  shear:
    title: {en: Highway shear capacity under load reversals, ja: 繰返し作用を考慮したせん断耐力}
    symbol: P_s
    formula: min(cyclic_factor * jra.concrete_shear + jra.steel_shear, jra.shear_ceiling)
    source: {ref: jra}
    evidence: recalled

  uncracked_share:
    title: {en: Share of the height that is uncracked at first yield, ja: 初降伏時にひび割れのない区間の割合}
    symbol: r
    formula: min(cracking_moment / first_yield_moment, 1)
    source: {ref: mechanics}
    evidence: reconstructed

  first_yield_displacement:
    title: {en: First yield displacement, ja: 初降伏変位}
    symbol: δ_y0
    formula: >-
      shear_span^2 * (cracking_curvature * (1 + uncracked_share) + first_yield_curvature * (1
      - uncracked_share) * (2 + uncracked_share)) / 6
    note:
      en: Curvature times lever arm, integrated up a prismatic pier whose M-φ is straight between cracking and first yield.
      ja: 等断面とし、ひび割れ点と初降伏点を直線で結んだ M-φ 関係による曲率分布を積分した。
    source: {ref: jra}
    evidence: recalled

  yield_displacement:
    title: {en: Yield displacement, ja: 降伏変位}
    symbol: δ_y
    formula: first_yield_displacement * ultimate_moment / first_yield_moment
    source: {ref: jra}
    evidence: recalled

  ultimate_displacement:
    title: {en: Ultimate displacement, ja: 終局変位}
    symbol: δ_u
    formula: >-
      yield_displacement + max(ultimate_curvature - first_yield_curvature * ultimate_moment
      / first_yield_moment, 0) * confined.hinge_length * (shear_span - confined.hinge_length / 2)
    source: {ref: jra}
    evidence: recalled

  ductility:
    title: {en: Ductility for the verdict, ja: 照査に用いるじん性率（終局変位時の塑性率）}
    symbol: μ
    decision:
      - name: tests_give_less
        when: applicable(ductility.ceiling) and ductility.ceiling < ultimate_displacement / yield_displacement
        then: ductility.ceiling
        why:
          en: The formula fitted to tests gives less than the highway formula, and governs.
          ja: 実験に基づく式の値が道路橋示方書の値を下回るため、これを用いる。
      - name: highway
        otherwise: ultimate_displacement / yield_displacement
        why:
          en: The highway formula governs, as the formula fitted to tests gives more or is out of its range.
          ja: 実験に基づく式の値が大きいか適用範囲外であるため、道路橋示方書の値を用いる。
    source: {ref: tool}
    evidence: policy
