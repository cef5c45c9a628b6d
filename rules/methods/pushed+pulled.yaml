# The moment and curvature of a pile, ahead of the group's centre and behind it.
packs:
  pushed: {title: {en: Pushed side, ja: 押込み側}, subscript: c}
  pulled: {title: {en: Pulled side, ja: 引抜き側}, subscript: t}
applies_to: [foundation]
rules:
  pushed.axial:
    title: {en: Axial force on the pushed side, ja: 押込み側の杭の軸力}
    symbol: N
    formula: max(footing.vertical_load, 0) / pile.count
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: recalled

  pulled.axial:
    title: {en: Axial force on the pulled side, ja: 引抜き側の杭の軸力}
    symbol: N
    decision:
      - {name: steel, when: pile.is_steel, then: pushed.axial}
      - {name: concrete, otherwise: 0 kN}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: recalled

  analysis:
    title: {en: Section analysis by plane sections, ja: 平面保持の仮定による断面解析}
    procedure:
      call: pier_section
      with:
        width: pile_diameter
        depth: pile_diameter
        shell: pile.shell
        spalling: 0 mm
        cover: bar_cover
        face_steel: 0 mm2
        side_steel: 0 mm2
        side_bars: 0
        arc_steel: pile.steel
        ring_bars: bar_count
        bar_yield: bar_yield
        inner_cover: bar_cover
        inner_face_steel: 0 mm2
        inner_side_steel: 0 mm2
        inner_side_bars: 0
        inner_arc_steel: 0 mm2
        inner_ring_bars: 0
        inner_bar_yield: bar_yield
        outer_cover: bar_cover
        outer_face_steel: 0 mm2
        outer_side_steel: 0 mm2
        outer_side_bars: 0
        outer_arc_steel: 0 mm2
        outer_ring_bars: 0
        outer_bar_yield: bar_yield
        axial_force: axial
        peak_stress: pile.peak_stress
        peak_strain: pile.peak_strain
        curve_exponent: 2
        falling_slope: 0
        ultimate_strain: pile.ultimate_strain
        breaking_strain: pile.breaking_strain
        tensile_strength: pile.tensile_strength
        concrete_modulus: pile.concrete_modulus
        steel_modulus: pile.steel_modulus
    source: {ref: mechanics}
    evidence: reconstructed

  balanced_force:
    title: {en: Balanced axial force, ja: つり合い軸力}
    symbol: N_b
    output: {of: analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  first_yield_moment:
    title: {en: Moment at first yield of the bars, ja: 主鉄筋の初降伏モーメント}
    symbol: M_y0
    output: {of: analysis, name: yield_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  first_yield_curvature:
    title: {en: Curvature at first yield of the bars, ja: 主鉄筋の初降伏曲率}
    symbol: φ_y0
    output: {of: analysis, name: yield_curvature}
    source: {ref: mechanics}
    evidence: reconstructed

  crushing_moment:
    title: {en: Moment when the concrete crushes, ja: コンクリートの圧壊時のモーメント}
    symbol: M_u0
    output: {of: analysis, name: ultimate_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  crushing_curvature:
    title: {en: Curvature when the concrete crushes, ja: コンクリートの圧壊時の曲率}
    symbol: φ_u0
    output: {of: analysis, name: ultimate_curvature}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_moment:
    title: {en: Yield moment of a pile, ja: 杭体の降伏曲げモーメント}
    symbol: M_y
    applies_when: pile.is_estimated
    decision:
      - {name: steel, when: pile.is_steel, then: (pile_steel_yield - axial / pile.area) * pile.inertia / (pile.outer_diameter / 2)}
      - {name: concrete, otherwise: first_yield_moment}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  yield_curvature:
    title: {en: Yield curvature of a pile, ja: 杭体の降伏曲率}
    symbol: φ_y
    decision:
      - {name: steel, when: pile.is_steel, then: yield_moment / pile.bending_stiffness}
      - {name: concrete, otherwise: first_yield_curvature}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  cracking_moment:
    title: {en: Cracking moment of a pile, ja: 杭体のひび割れモーメント}
    symbol: M_c
    decision:
      - {name: steel, when: pile.is_steel, then: yield_moment}
      - name: concrete
        otherwise: >-
          min(pile.transformed_inertia / (pile_diameter / 2) * (pile.tensile_strength + axial / pile.transformed_area),
          yield_moment)
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  cracking_curvature:
    title: {en: Cracking curvature of a pile, ja: 杭体のひび割れ曲率}
    symbol: φ_c
    applies_when: pile.is_estimated
    decision:
      - {name: steel, when: pile.is_steel, then: yield_curvature}
      - {name: concrete, otherwise: cracking_moment / (pile.concrete_modulus * pile.transformed_inertia)}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  ultimate_moment:
    title: {en: Greatest moment of a pile, ja: 杭体の終局（全塑性）曲げモーメント}
    symbol: M_u
    applies_when: pile.is_estimated
    decision:
      - name: steel
        when: pile.is_steel
        then: >-
          (pile.outer_diameter^3 - pile.inner_diameter^3) / 6 * pile_steel_yield *
          cos(pi * axial / (2 * pile_steel_yield * pile.area))
      - {name: concrete, otherwise: 'max(crushing_moment, yield_moment)'}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

  ultimate_curvature:
    title: {en: Curvature at the greatest moment, ja: 杭体の終局（全塑性）曲率}
    symbol: φ_u
    applies_when: pile.is_estimated
    decision:
      - {name: steel, when: pile.is_steel, then: ultimate_moment / pile.bending_stiffness}
      - {name: concrete, otherwise: 'max(crushing_curvature, yield_curvature)'}
    source: {ref: jra, at: {en: "Part IV, bending of piles", ja: IV編 杭体の曲げモーメント－曲率関係}}
    evidence: secondary

tests:
  # FORUM8's sample Kui_3, at second hand.
  - name: A steel pipe under its dead load
    given: {kind: foundation, foundation_type: steel_piles, pile.is_estimated: true, footing.inertia: 0, pile_diameter: 800, pile_wall: 19,
      pile.corrosion: 1 mm, pile_steel_yield: 315, pushed.axial: 959.9}
    expect: {pushed.yield_moment: 2466.6 kN*m, pulled.ultimate_moment: 3429.9 kN*m}
