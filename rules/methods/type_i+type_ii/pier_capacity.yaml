# The 2002 capacity model, once for each type of Level 2 motion. motion_types.yaml holds what differs between them.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier, frame]
rules:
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
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: secondary

  cracking_curvature:
    title: {en: Cracking curvature, ja: ひび割れ曲率}
    symbol: φ_c
    output: {of: analysis, name: cracking_curvature}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: secondary

  first_yield_moment:
    title: {en: First yield moment, ja: 初降伏曲げモーメント}
    symbol: M_y0
    valid_when: section.axial < balanced_force
    output: {of: analysis, name: yield_moment}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  first_yield_curvature:
    title: {en: First yield curvature, ja: 初降伏曲率}
    symbol: φ_y0
    valid_when: section.axial < balanced_force
    output: {of: analysis, name: yield_curvature}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  ultimate_moment:
    title: {en: Ultimate moment, ja: 終局曲げモーメント}
    symbol: M_u
    output: {of: analysis, name: ultimate_moment}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  ultimate_curvature:
    title: {en: Ultimate curvature, ja: 終局曲率}
    symbol: φ_u
    output: {of: analysis, name: ultimate_curvature}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  flexural_strength:
    title: {en: Flexural strength, ja: 終局水平耐力}
    applies_to: [pier]
    symbol: P_u
    valid_when: pier.dead_moment < ultimate_moment
    decision:
      - {name: concentric, when: pier.dead_moment == 0, then: ultimate_moment / shear_span}
      - {name: towards_the_overhang, otherwise: (ultimate_moment - pier.dead_moment) / shear_span}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  peak_force:
    title: {en: Greatest force that flexure lets through, ja: 曲げ耐力で決まる最大の水平力}
    applies_to: [pier]
    symbol: P_u
    decision:
      - {name: concentric, when: pier.dead_moment == 0, then: flexural_strength}
      - {name: away_from_the_overhang, otherwise: (ultimate_moment + pier.dead_moment) / shear_span}
    source: {ref: mechanics}
    evidence: reconstructed

  shear:
    title: {en: Highway shear capacity under load reversals, ja: 繰返し作用を考慮したせん断耐力}
    symbol: P_s
    decision:
      - name: prismatic
        when: not pier.has_upper_zone
        then: min(cyclic_factor * jra.concrete_shear + jra.steel_shear, jra.shear_ceiling)
      - name: elastic_upper_zone
        when: pier.upper_zone_stays_elastic
        then: >-
          min(cyclic_factor * jra.concrete_shear + jra.steel_shear, cutoff.concrete_shear + cutoff.steel_shear,
          jra.shear_ceiling)
        why:
          en: The upper zone does not yield, so load reversals do not weaken its concrete.
          ja: 上部は曲げ降伏しないため、正負交番繰返し作用の影響を考慮しない。
      - name: weaker_zone
        otherwise: >-
          min(cyclic_factor * jra.concrete_shear + jra.steel_shear, cyclic_factor * cutoff.concrete_shear +
          cutoff.steel_shear, jra.shear_ceiling)
    note:
      en: The page sums the two shares at a cut-off. The lesser of two zones, and the ceiling, are this tool's additions.
      ja: 同頁は段落し部での和を示す。2区間の小さい方をとることと上限は本ツールが加えた。
    source: {ref: mlit_2005, at: "pp. 5-40, 5-41"}
    evidence: reconstructed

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
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  yield_displacement:
    title: {en: Yield displacement, ja: 降伏変位}
    applies_to: [pier]
    symbol: δ_y
    formula: first_yield_displacement * ultimate_moment / first_yield_moment
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  ultimate_displacement:
    title: {en: Ultimate displacement, ja: 終局変位}
    applies_to: [pier]
    symbol: δ_u
    formula: >-
      yield_displacement + max(ultimate_curvature - first_yield_curvature * ultimate_moment
      / first_yield_moment, 0) * confined.hinge_length * (shear_span - confined.hinge_length / 2)
    source: {ref: jra, at: {en: "Part V, ductility of RC piers", ja: V編 RC橋脚の許容塑性率}}
    evidence: recalled

  yield_reach:
    title: {en: Displacement from rest to yield, ja: 初期変位から降伏までの変位}
    applies_to: [pier]
    symbol: δ_y
    decision:
      - {name: concentric, when: pier.dead_moment == 0, then: yield_displacement}
      - {name: eccentric, otherwise: yield_displacement * (1 - pier.dead_moment / ultimate_moment)}
    source: {ref: jra, at: {en: "Part V, piers under eccentric moment", ja: V編 偏心モーメントを受ける橋脚}}
    evidence: recalled

  ductility:
    title: {en: Ductility for the verdict, ja: 照査に用いるじん性率（終局変位時の塑性率）}
    applies_to: [pier]
    symbol: μ
    decision:
      - name: tests_give_less
        when: >-
          ductility.ceiling_governs and ductility.ceiling < 1 + (ultimate_displacement - yield_displacement) /
          yield_reach
        then: ductility.ceiling
        why:
          en: The formula fitted to tests gives less than the highway formula, and governs.
          ja: 実験に基づく式の値が道路橋示方書の値を下回るため、これを用いる。
      - {name: concentric, when: pier.dead_moment == 0, then: ultimate_displacement / yield_displacement}
      - {name: eccentric, otherwise: 1 + (ultimate_displacement - yield_displacement) / yield_reach}
    source: {ref: jra, at: {en: "Part V, ductility of RC piers", ja: V編 RC橋脚の許容塑性率}}
    evidence: recalled

tests:
  - name: The worked pier of MLIT's 2005 manual, along the bridge, as it prints it
    given: {kind: pier, direction: both, shape: oval, width: 5000, depth: 2000, shear_span: 10000,
      shear_span_across: 12100, column_height: 8200, concrete_strength: 21, bar_diameter: 31.8, bar_yield: 295,
      bar_cover: 100, bar_spacing: 125, bar_layers: 2, layer_spacing: 100, cutoff_height: 4960, cutoff_bar_layers: 1,
      hoop_area: 794.4, hoop_legs: 2, hoop_spacing: 300, hoop_yield: 295, hoop_change_height: 3930,
      upper_hoop_area: 397.2, upper_hoop_spacing: 300, superstructure_weight: 6850, superstructure_weight_across: 3100,
      dead_reaction: 3100, pier_weight: 2590, foundation_stiffness: 411046 kN/m,
      foundation_stiffness_across: 125212 kN/m, ground_type: II, seismic_zone: A2, importance: B}
    expect: {section.yield_stiffness: 92581 kN/m, type_ii.flexural_strength: 3981 kN}
    tolerance: 5 %
