# The weights and the period for the Level 2 check of the highway specification.
pack: level2
applies_to: [pier, wall_pier, frame]
rules:
  applies:
    title: {en: The Level 2 check is made, ja: レベル2地震動に対する照査の実施}
    applies_to: [pier, wall_pier]
    decision:
      - &dynamic_analysis
        name: dynamic_analysis
        when: given(superstructure_weight) and dynamics.decides
        then: false
        flag: assumption
        why:
          en: The static method does not hold for this pier, so the design forces are taken to be those of a dynamic analysis, and decide alone.
          ja: 静的照査法を適用できない橋脚であるため、設計断面力を動的解析によるものとし、これのみで判定した。
      - &both {name: both, when: given(superstructure_weight) and demand.has_forces, then: true}
      - &forces_alone
        name: forces_alone
        when: demand.has_forces and stated(force_level == "level_2")
        then: false
        flag: assumption
        why:
          en: No superstructure weight was given, so the Level 2 check was not made. The verdict rests on the design forces alone.
          ja: 上部構造の重量の入力がないため、レベル2地震動に対する照査は行わず、設計断面力のみで判定した。
      - &forces_not_of_level_2
        name: forces_not_of_level_2
        when: demand.has_forces
        then: true
        needs: [force_level]
        flag: advisory
        why:
          en: The design forces are not known to be of Level 2, so they cannot clear the pier. Give force_level, or the superstructure weight.
          ja: 設計断面力がレベル2地震動によるものか不明であり、それだけでは OK と判定できない。force_level または上部構造の重量を入力すること。
      - &level2_alone
        name: level2_alone
        otherwise: true
        flag: assumption
        why:
          en: No design forces were given, so the demand is that of the Level 2 check, part of which is recalled and not read in the specification.
          ja: 設計断面力の入力がないため、作用はレベル2地震動に対する照査による。その規則の一部は原典で確認していない。
    source: {ref: tool}
    evidence: policy

  level2.applies:
    title: {en: The Level 2 check is made, ja: レベル2地震動に対する照査の実施}
    applies_to: [frame]
    decision:
      - name: railway
        when: not frame.is_highway
        then: false
        why:
          en: The highway specification's earthquake is not a railway's.
          ja: 道路橋示方書の地震動は鉄道構造物には適用しない。
      - *dynamic_analysis
      - *both
      - *forces_alone
      - *forces_not_of_level_2
      - *level2_alone
    source: {ref: tool}
    evidence: policy

  built_weight:
    title: {en: Weight of the pier as built, ja: 既設橋脚の重量}
    applies_to: [wall_pier]
    symbol: W_P
    decision:
      - name: given_twice
        when: given(pier_weight) and stated(cap_weight > 0)
        then: max(pier_weight, material.unit_weight * section.built_volume + cap_weight)
      - {name: given, when: given(pier_weight), then: pier_weight}
      - name: prism_and_cap
        when: stated(cap_weight > 0)
        then: material.unit_weight * section.built_volume + cap_weight
      - name: prism
        otherwise: material.unit_weight * section.built_volume
        flag: assumption
        why:
          en: The pier's weight was not given, so it is that of a prism up to the inertia force, without a cap beam.
          ja: 橋脚の重量の入力がないため、慣性力作用位置までの等断面として求めた（横ばりは含まない）。
    source: {ref: tool}
    evidence: policy

  level2.built_weight:
    title: {en: Weight of the pier as built, ja: 既設橋脚の重量}
    applies_to: [pier]
    symbol: W_P
    decision:
      - name: given_twice
        when: given(pier_weight) and stated(cap_weight > 0)
        then: max(pier_weight, material.unit_weight * section.built_volume + cap_weight)
        why:
          en: The pier's weight may be that of the column alone, so it is at least the column's and the cap beam's together.
          ja: 橋脚の重量が柱のみの値である場合を考え、柱と横ばりの重量の和を下限とした。
      - {name: given, when: given(pier_weight), then: pier_weight}
      - name: column_and_cap
        when: stated(cap_weight > 0)
        then: material.unit_weight * section.built_volume + cap_weight
      - name: prism
        otherwise: material.unit_weight * pier.built_area * shear_span
        flag: assumption
        why:
          en: The pier's weight was not given, so it is that of a prism up to the inertia force, without a cap beam.
          ja: 橋脚の重量の入力がないため、慣性力作用位置までの等断面として求めた（横ばりは含まない）。
    source: {ref: tool}
    evidence: policy

  weight:
    title: {en: Weight of the pier, ja: 橋脚の重量}
    symbol: W_P
    decision:
      - {name: as_built, when: section.added_weight == 0, then: built_weight}
      - {name: strengthened, otherwise: built_weight + section.added_weight}
    source: {ref: mechanics}
    evidence: reconstructed

  sway:
    title: {en: Displacement under the weights acting sideways, ja: 重量を水平に作用させたときの変位}
    symbol: δ
    formula: (superstructure_weight + 0.8 * weight) / section.yield_stiffness
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: recalled

  rigid_period:
    title: {en: Period on a rigid foundation, ja: 基礎を剛とした固有周期}
    symbol: T_r
    formula: 2.01 s * sqrt(sway / 1 m)
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: secondary

  computed_period:
    title: {en: Period on the foundation's spring, ja: 基礎のばねを考慮した固有周期}
    symbol: T_r
    decision:
      - {name: rigid, when: not given(foundation_stiffness), then: rigid_period}
      - {name: on_a_spring, otherwise: rigid_period * sqrt(1 + section.yield_stiffness / foundation_stiffness)}
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: secondary

  period:
    title: {en: Natural period, ja: 固有周期}
    symbol: T
    decision:
      - name: of_the_unit
        when: not given(natural_period) and known(share.period) and share.period < computed_period
        then: share.period
      - {name: on_a_spring, when: not given(natural_period) and given(foundation_stiffness), then: computed_period}
      - name: computed
        when: not given(natural_period)
        then: rigid_period
        flag: assumption
        why:
          en: No natural period was given, so it is computed with a rigid foundation.
          ja: 固有周期の入力がないため、基礎を剛と仮定して求めた。
      - name: stiffened
        when: section.is_stiffened and computed_period < natural_period
        then: computed_period
        flag: assumption
        why:
          en: The measure shortens the period by an amount that the given one does not tell, so the computed one is taken.
          ja: 補強により固有周期は入力値より短くなるため、計算値を用いた。
      - {name: given, otherwise: natural_period}
    source: {ref: tool}
    evidence: policy

  longest_period:
    title: {en: Period for the rising branch, ja: 短周期側の判定に用いる固有周期}
    symbol: T_max
    decision:
      - name: given
        when: given(natural_period)
        then: max(natural_period, computed_period)
        why:
          en: No foundation makes the period shorter than a rigid one does.
          ja: 固有周期は、基礎を剛とした値より短くはならない。
      - {name: its_own, when: known(share.period), then: 'max(period, computed_period)'}
      - {name: computed, otherwise: period}
    source: {ref: tool}
    evidence: policy

  long_period:
    title: {en: The given period is far above the computed one, ja: 入力された固有周期と計算値の差}
    advisory: natural_period > 2 * rigid_period
    note:
      en: The given period is more than twice that on a rigid foundation, which can lower the action greatly. Check it.
      ja: 入力された固有周期が基礎を剛とした値の2倍を超え、作用を大きく低減している場合がある。値を確認すること。
    source: {ref: tool}
    evidence: policy

  light_superstructure:
    title: {en: The superstructure is very light, ja: 上部構造の重量の妥当性}
    applies_to: [pier, wall_pier]
    advisory: superstructure_weight < 0.1 * built_weight
    note:
      en: The superstructure weighs less than a tenth of the pier. Check its unit.
      ja: 上部構造の重量が橋脚の重量の 1/10 未満である。単位を確認すること。
    source: {ref: tool}
    evidence: policy

  trust_short_period:
    title: {en: A computed period may lower the action, ja: 計算した短い固有周期による作用の低減}
    value: false
    note:
      en: A real foundation lengthens the period, which raises the action on a stiff pier.
      ja: 実際の基礎の変形は固有周期を長くし、剛な橋脚への作用を大きくする。
    source: {ref: mlit_2009, at: "p. 5-56"}
    evidence: published

  lowest_share:
    title: {en: Least seismic coefficient over the zone factor, ja: 設計水平震度の下限（地域別補正係数に対する比）}
    symbol: k_min
    value: 0.4
    source: {ref: jra, at: {en: "Part V, Level 2 coefficient", ja: V編 レベル2の設計水平震度}}
    evidence: secondary

  checks_the_base:
    title: {en: The base is checked, ja: 橋脚基部の照査の実施}
    value: true
    source: {ref: tool}
    evidence: policy

  residual_factor:
    title: {en: Factor on residual displacement, ja: 残留変位補正係数}
    applies_to: [pier, frame]
    symbol: c_R
    value: 0.6
    range: [0.1, 1]
    source: {ref: jra, at: {en: "Part V, residual displacement", ja: V編 残留変位}}
    evidence: secondary

  residual_limit:
    title: {en: Allowable residual displacement, ja: 許容残留変位}
    applies_to: [pier]
    symbol: δ_Ra
    formula: shear_span / 100
    source: {ref: jra, at: {en: "Part V, residual displacement", ja: V編 残留変位}}
    evidence: secondary

  level2.residual_limit:
    title: {en: Allowable residual displacement, ja: 許容残留変位}
    applies_to: [frame]
    symbol: δ_Ra
    decision:
      - {name: in_plane, when: frame.in_plane, then: frame_height / 100}
      - {name: cantilevers, otherwise: share.height / 100}
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

tests:
  # Wp = 24.5 × 2.5 × 2 × 9 = 1102.5 kN; δ = (3500 + 0.8·Wp)/50,000 = 0.08764 m; T = 2.01·√δ × √(1 + 50/200) = 0.6653 s
  - name: The period of a pier on a spring
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, superstructure_weight: 3500,
      foundation_stiffness: 200000 kN/m, section.yield_stiffness: 50000 kN/m}
    expect: {level2.weight: 1102.5 kN, level2.period: 0.6653 s}
