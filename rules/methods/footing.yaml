# A foundation in one direction: what its pier passes down, its own weight, and what it gives back to the pier.
pack: footing
applies_to: [foundation]

inputs:
  log_bottom:
    title: {en: Depth of the log, ja: 柱状図の深さ}
    symbol: z_log
    unit: m
    formula: max(bearing_slices, slice_bottom)

rules:
  is_along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    formula: direction == "along"
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  is_spread:
    title: {en: Is a spread footing, ja: 直接基礎}
    formula: stated(foundation_type == "spread")
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  on_piles:
    title: {en: Stands on concrete or steel piles, ja: コンクリート杭または鋼管杭の基礎}
    formula: stated(foundation_type == "cast_piles" or foundation_type == "precast_piles" or foundation_type == "steel_piles")
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  force_height:
    title: {en: Height of the pier's inertia force, ja: 橋脚の慣性力の作用高さ}
    symbol: l_a
    decision:
      - {name: along, when: is_along, then: 'of(its_pier, shear_span where bridge.along)'}
      - {name: across, otherwise: 'of(its_pier, shear_span where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  pier_load:
    title: {en: Vertical load at the pier's base, ja: 橋脚基部の鉛直力}
    symbol: V_P
    decision:
      - {name: along, when: is_along, then: 'of(its_pier, section.axial where bridge.along)'}
      - {name: across, otherwise: 'of(its_pier, section.axial where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  carried_weight:
    title: {en: Weight of superstructure carried, ja: 上部構造の分担重量}
    symbol: W_U
    decision:
      - {name: along, when: is_along, then: 'of(its_pier, superstructure_weight where bridge.along)'}
      - {name: across, otherwise: 'of(its_pier, superstructure_weight where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  weight_of_pier:
    title: {en: Weight of the pier, ja: 橋脚の重量}
    symbol: W_P
    decision:
      - {name: along, when: is_along, then: 'of(its_pier, level2.weight where bridge.along)'}
      - {name: across, otherwise: 'of(its_pier, level2.weight where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  dead_moment:
    title: {en: Dead moment at the pier's base, ja: 死荷重による偏心モーメント}
    symbol: M_e
    decision:
      - {name: along, when: is_along, then: 'max(its_pier, foundation.dead_moment where bridge.along)'}
      - {name: across, otherwise: 'max(its_pier, foundation.dead_moment where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  force:
    title: {en: Force that the pier passes on, ja: 橋脚から伝わる水平力}
    symbol: H_F
    decision:
      - {name: along, when: is_along, then: 'max(its_pier, decided(foundation.force) where bridge.along)'}
      - {name: across, otherwise: 'max(its_pier, decided(foundation.force) where bridge.across)'}
    source: {ref: mechanics}
    evidence: reconstructed

  typed_capacity:
    title: {en: Strength that the pier's row gives, ja: 橋脚の行に入力された基礎の耐力}
    symbol: P_F0
    decision:
      - {name: along, when: is_along, then: 'min(its_pier, foundation_capacity where bridge.along and typed(foundation_capacity))'}
      - {name: across, otherwise: 'min(its_pier, foundation_capacity where bridge.across and typed(foundation_capacity))'}
    source: {ref: mechanics}
    evidence: reconstructed

  length:
    title: {en: Length of the footing along the load, ja: フーチング幅（載荷方向）}
    symbol: B
    decision:
      - {name: along, when: is_along, then: footing_along}
      - {name: across, otherwise: footing_across}
    source: {ref: mechanics}
    evidence: reconstructed

  area:
    title: {en: Area of the footing, ja: フーチングの底面積}
    symbol: A_F
    unit: m2
    formula: footing_along * footing_across
    source: {ref: mechanics}
    evidence: reconstructed

  surface:
    title: {en: "Depth of the ground at the pier, in the log", ja: 橋脚位置の地表面の深度}
    symbol: z_g
    unit: m
    formula: max(footing_depth - footing_thickness - soil_cover, 0)
    note:
      en: Nothing is known of ground above the log, so none is counted.
      ja: 孔口より上の地盤は不明であるため考慮しない。
    source: {ref: mechanics}
    evidence: reconstructed

  water:
    title: {en: Depth of the groundwater, ja: 地下水位}
    symbol: h_wF
    unit: m
    formula: of(log, ground.water)
    source: {ref: mechanics}
    evidence: reconstructed

  weight:
    title: {en: Weight of the footing, ja: フーチングの重量}
    symbol: W_F
    formula: of(its_pier, material.unit_weight) * area * footing_thickness
    source: {ref: mechanics}
    evidence: reconstructed

  cover_weight:
    title: {en: Weight of the soil on the footing, ja: フーチング上の土の重量}
    symbol: W_s
    formula: >-
      max(area - weight_of_pier / weight * area * footing_thickness / force_height, 0) *
      (18 kN/m3 * max(soil_cover, 0) - 9 kN/m3 * max(min(soil_cover, footing_depth - footing_thickness - water), 0))
    note:
      en: A loose gravel, beside a prism of the pier's weight.
      ja: 緩い礫質土とし、橋脚と同じ重量の角柱の面積を除く。
    source: {ref: kinki_common, at: "p. 2-9"}
    evidence: reconstructed

  buoyancy:
    title: {en: Buoyancy of the footing, ja: フーチングの浮力}
    symbol: U
    formula: 10 kN/m3 * area * min(max(footing_depth - water, 0), footing_thickness)
    source: {ref: mechanics}
    evidence: reconstructed

  vertical_load:
    title: {en: Vertical load under the footing, ja: フーチング下面の鉛直力}
    symbol: V
    applies_when: is_usable
    formula: pier_load + weight + cover_weight - buoyancy
    source: {ref: mechanics}
    evidence: reconstructed

  inertia:
    title: {en: Inertia force of the footing, ja: フーチングの慣性力}
    symbol: H_0
    applies_when: on_piles and is_usable
    formula: max(of(log, liquefaction_i.surface_coefficient), of(log, liquefaction_ii.surface_coefficient)) * weight
    source: {ref: jra, at: {en: "Part V, force on pier foundations", ja: V編 橋脚基礎に作用する地震力}}
    evidence: secondary

  shear_ratio:
    title: {en: Shear at the pier's base over its force at the deck, ja: 慣性力作用位置の水平力に対する橋脚基部のせん断力の比}
    symbol: r_S
    formula: (carried_weight + weight_of_pier) / (carried_weight + 0.5 * weight_of_pier)
    note:
      en: The pier's own inertia counts in full for the shear, and by half for the moment.
      ja: 橋脚躯体の慣性力は、せん断力には全量、モーメントには 1/2 が寄与する。
    source: {ref: mechanics}
    evidence: reconstructed

  lever:
    title: {en: Height of that shear above the footing's underside, ja: フーチング下面からの水平力の作用高さ}
    symbol: h_F
    applies_when: pile.is_estimated
    formula: force_height / shear_ratio + footing_thickness
    source: {ref: mechanics}
    evidence: reconstructed

  stiffness:
    title: {en: Spring at the height of the inertia force, ja: 慣性力作用位置での基礎の水平ばね定数}
    symbol: K_F
    unit: kN/m
    applies_when: is_usable
    decision:
      - {name: spread, when: is_spread, then: 1 / (1 / spread.sway + (force_height + footing_thickness)^2 / spread.rocking)}
      - name: piles
        otherwise: >-
          (pile.sway * pile.rocking - pile.coupling^2) / (pile.rocking + 2 * pile.coupling * (force_height + footing_thickness) +
          pile.sway * (force_height + footing_thickness)^2)
    source: {ref: mechanics}
    evidence: reconstructed

  estimate:
    title: {en: Estimated strength at the height of the inertia force, ja: 慣性力作用位置での基礎の耐力の推定値}
    symbol: P_y
    applies_when: pile.is_estimated
    formula: max(pile.strength - inertia, 0) / shear_ratio
    source: {ref: mechanics}
    evidence: reconstructed

  capacity:
    title: {en: Lateral strength of the foundation, ja: 基礎の水平耐力}
    symbol: P_F
    applies_when: pile.is_estimated
    decision:
      - {name: given, when: known(typed_capacity), then: typed_capacity}
      - {name: estimated, otherwise: estimate}
    source: {ref: tool}
    evidence: policy

  margin:
    title: {en: Strength over the pier's force, ja: 橋脚からの水平力に対する基礎の耐力の比}
    symbol: P_F/H_F
    applies_when: pile.is_estimated and known(force)
    formula: capacity / force
    source: {ref: mechanics}
    evidence: reconstructed

  check:
    title: {en: Yield of the foundation, ja: 基礎の降伏に対する照査}
    applies_when: pile.is_estimated and known(force)
    check: force <= capacity
    source: {ref: kinki, at: "p. 10-13"}
    evidence: published

  may_spread:
    title: {en: The ground may spread, ja: 流動化のおそれ}
    formula: >-
      of(structure, screening.may_spread) or (of(structure, screening.by_the_water) and given(log_bottom) and
      of(log, liquefaction.occurs))
    source: {ref: tool}
    evidence: policy

  is_usable:
    title: {en: "It is described, and nothing in it is doubted", ja: 諸元がそろい、疑義がないこと}
    formula: >-
      (is_spread or on_piles) and has_a_pier and is_alone and has_a_log and is_described and log_is_judged and
      is_to_scale and ((is_spread and spread.is_usable) or (on_piles and pile.is_usable))
    internal: true
    source: {ref: tool}
    evidence: policy

tests:
  # A force at 8 m meets 1/(1/500,000 + 64/4e7) kN/m.
  - name: A footing that slides and rocks
    given: {kind: foundation, foundation_type: spread, footing.is_usable: true, footing.force_height: 6 m,
      footing_thickness: 2000, spread.sway: 500000 kN/m, spread.rocking: 40000000 kN*m}
    expect: {footing.stiffness: 277778 kN/m}

  # (8000 − 2000) × (4000 + 1000)/(4000 + 2000) = 5000 kN, against 4000 kN.
  - name: What is left for the pier once the footing's inertia is carried
    given: {kind: foundation, pile.is_estimated: true, pile.strength: 8000, footing.inertia: 2000,
      footing.carried_weight: 4000, footing.weight_of_pier: 2000, footing.force: 4000}
    expect: {footing.capacity: 5000 kN, footing.margin: 1.25, footing.check: true}
