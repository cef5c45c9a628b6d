# A pier's section, with its jacket if it has one. Strength and failure mode are by the JSCE specification.
pack: section
applies_to: [pier, column, frame]
rules:
  overall_depth:
    title: {en: Depth, ja: 部材高}
    symbol: h
    decision:
      - {name: as_built, when: not jacket.present, then: depth}
      - {name: jacketed, otherwise: depth + 2 * jacket_thickness}
    source: {ref: mechanics}
    evidence: reconstructed

  web_width:
    title: {en: Web width, ja: 腹部の幅}
    symbol: b_w
    decision:
      - {name: hollow, when: given(shell_thickness), then: 2 * shell_thickness + overall_depth - depth}
      - {name: flat_sides, when: shape == "rectangle" or pier.is_deep_oval, then: pier.overall_width}
      - {name: wide_oval, when: pier.is_wide_oval, then: pier.equivalent_length}
      - {name: circle, otherwise: sqrt(pier.area)}
    note:
      en: A circle is the square of equal area, and a hollow section its two webs. The worked example of MLIT's 2005 manual gives the oval's.
      ja: 円形は等積正方形、中空断面は両側の壁厚の和とする。小判形は3箇年プログラムの計算例による。
    source: {ref: jra_retrofit, at: {en: shear of existing piers, ja: 既設橋脚のせん断耐力}}
    evidence: recalled

  shear_depth:
    title: {en: Effective depth, ja: 有効高さ}
    symbol: d
    formula: pier.shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  truss_depth:
    title: {en: Effective depth that shear bars span, ja: せん断補強鉄筋に対する有効高さ}
    symbol: d
    formula: shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  widest_spacing:
    title: {en: Widest spacing at which shear bars count, ja: せん断補強鉄筋を有効とする最大間隔}
    symbol: s_max
    formula: shear_depth
    source: {ref: tool}
    evidence: policy

  shear_span_ratio:
    title: {en: Shear span ratio, ja: せん断スパン比}
    symbol: a/d
    formula: shear_span / shear_depth
    source: {ref: mechanics}
    evidence: reconstructed

  tension_steel:
    title: {en: Area of the tension bars, ja: 引張鉄筋の断面積}
    symbol: A_s
    formula: pier.tension_steel
    source: {ref: mechanics}
    evidence: reconstructed

  decompression_moment:
    title: {en: Decompression moment, ja: デコンプレッションモーメント}
    applies_to: [pier, column]
    symbol: M_0
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - {name: rectangle, when: shape == "rectangle", then: axial * overall_depth / 6}
      - {name: round, otherwise: axial * overall_depth / 8}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  acting_moment:
    title: {en: Moment that acts with the shear, ja: せん断力と同時に作用する曲げモーメント}
    applies_to: [pier, column]
    symbol: M_a
    decision:
      - {name: tension, when: axial < 0 and demand.has_forces, then: 'min(demand.moment, moment_capacity)'}
      - {name: at_capacity, otherwise: moment_capacity}
    source: {ref: tool}
    evidence: policy

  moment_capacity:
    title: {en: Flexural capacity, ja: 曲げ耐力（コンクリート標準示方書）}
    symbol: M_ud
    output: {of: analysis, name: ultimate_moment}
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  shear_at_flexure:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときのせん断力}
    applies_to: [pier]
    symbol: V_mu
    decision:
      - {name: concentric, when: pier.dead_moment == 0, then: moment_capacity / shear_span}
      - {name: towards_the_overhang, otherwise: 'max(moment_capacity - pier.dead_moment, 0) / shear_span'}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    applies_to: [pier, frame]
    symbol: S_u
    decision:
      - name: jsce
        otherwise: pier.jsce_shear
        why:
          en: Design forces are checked against the JSCE capacity. The highway values serve the Level 2 check.
          ja: 設計断面力はコンクリート標準示方書の耐力で照査する。道路橋示方書の値はレベル2地震動に対する照査に用いる。
    source: {ref: tool}
    evidence: policy

  failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    applies_to: [pier]
    decision:
      - &shear_first
        name: shear_first
        when: pier.mean_shear < pier.peak_shear
        then: '"shear"'
        why:
          en: The shear strength is below the shear at the flexural capacity.
          ja: せん断耐力が、曲げ耐力に達するときのせん断力を下回る。
      - &by_highway
        name: shear_first_by_highway
        when: jra.static_shear < max(type_i.peak_force, type_ii.peak_force)
        then: '"shear"'
        why:
          en: By the highway formulas, the shear strength is below the flexural strength even without load reversals.
          ja: 道路橋示方書の式では、繰返し作用を考慮しなくてもせん断耐力が終局水平耐力を下回る。
      - &squat
        name: squat
        when: shear_span_ratio <= pier.squat_limit
        then: '"flexure_shear"'
        why:
          en: A squat pier fails in shear after it yields.
          ja: せん断スパン比が小さく、曲げ降伏後にせん断破壊する。
      - &degraded
        name: degraded_by_cycling
        when: type_ii.shear < pier.peak_shear
        then: '"flexure_shear"'
        why:
          en: Load reversals reduce the shear strength below the flexural strength.
          ja: 繰返し作用により、せん断耐力が曲げ耐力を下回るまで低下する。
      - {name: flexure, otherwise: '"flexure"'}
    source: {ref: tool}
    evidence: policy

  section.failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    applies_to: [frame]
    decision:
      - name: beam
        when: frame.beam_reserve < 1
        then: '"shear"'
        why: {en: The beam fails in shear before the mechanism forms., ja: 崩壊機構に達する前に、はりがせん断破壊する。}
      - name: railway_shear_first
        when: not frame.is_highway and column.margin < max(column.margin_limit, 1)
        then: '"shear"'
        why: {en: A column fails in shear before the mechanism forms., ja: 崩壊機構に達する前に、柱がせん断破壊する。}
      - {name: railway_flexure_first, when: not frame.is_highway, then: '"flexure"'}
      - *shear_first
      - *by_highway
      - name: windward_column
        when: frame.windward_reserve < 1
        then: '"shear"'
        why:
          en: The windward column loses its compression, and fails in shear.
          ja: 引張側の柱が軸圧縮力を失い、せん断破壊する。
      - *squat
      - *degraded
      - name: beam_degraded_by_cycling
        when: type_ii.beam_degrades
        then: '"flexure_shear"'
        why:
          en: Load reversals reduce the shear strength of the beam's hinges below their shear.
          ja: 繰返し作用により、はりの塑性ヒンジのせん断耐力がせん断力を下回るまで低下する。
      - {name: flexure, otherwise: '"flexure"'}
    source: {ref: tool}
    evidence: policy

  built_volume:
    title: {en: Volume as built, ja: 既設部分の体積}
    applies_to: [pier, frame]
    symbol: V_0
    unit: m3
    formula: pier.built_area * pier.height
    source: {ref: mechanics}
    evidence: reconstructed

  added_volume:
    title: {en: Added concrete, ja: 増加するコンクリートの体積}
    symbol: V_a
    unit: m3
    decision:
      - {name: none, when: not jacket.present, then: 0}
      - {name: jacket, otherwise: (pier.area - pier.built_area) * pier.height}
    source: {ref: mechanics}
    evidence: reconstructed

  added_weight:
    title: {en: Added weight, ja: 補強による重量の増加}
    applies_to: [pier, frame]
    symbol: ΔW
    decision:
      - {name: none, when: not jacket.counted, then: 0 kN}
      - name: plate
        when: jacket.has_plate
        then: >-
          material.unit_weight * added_volume + (material.steel_unit_weight * plate_thickness + material.unit_weight
          * jacket.filler) * pier.perimeter * pier.height
      - {name: concrete, otherwise: material.unit_weight * added_volume}
    source: {ref: mechanics}
    evidence: reconstructed

  is_stiffened:
    title: {en: A measure stiffens the pier, ja: 補強による剛性の増加}
    applies_to: [pier, frame]
    formula: jacket.present or jacket.plate_is_anchored
    source: {ref: mechanics}
    evidence: reconstructed

  yield_stiffness:
    title: {en: Yield stiffness, ja: 降伏剛性}
    applies_to: [pier]
    symbol: K_y
    unit: kN/m
    formula: type_ii.flexural_strength / type_ii.yield_reach
    source: {ref: jra, at: {en: "Part V, natural period", ja: V編 固有周期}}
    evidence: recalled
