# A highway frame's side of the Level 2 check. Its moments, curvatures and shear capacities are those of one column.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [frame]
rules:
  moment_ratio:
    title: {en: Ultimate moment with confined concrete over that without, ja: 横拘束を考慮した終局曲げモーメントと曲げ耐力の比}
    symbol: r_M
    applies_when: frame.is_highway
    formula: ultimate_moment / section.moment_capacity
    source: {ref: mechanics}
    evidence: reconstructed

  flexural_strength:
    title: {en: Flexural strength, ja: 終局水平耐力}
    symbol: P_u
    decision:
      - {name: in_plane, when: frame.in_plane, then: 'frame.flexural_strength * min(moment_ratio, 1)'}
      - {name: cantilevers, otherwise: frame.flexural_strength * moment_ratio}
    note:
      en: The mechanism is found with unconfined concrete. In the plane, a loss of cover lowers it, and confinement does not raise it.
      ja: 崩壊機構は横拘束のないコンクリートで求める。面内では、かぶりの剥落による低下を見込み、横拘束による増加は見込まない。
    source: {ref: tool}
    evidence: policy

  peak_force:
    title: {en: Greatest shear that flexure lets through a column, ja: 曲げ耐力で決まる柱の最大せん断力}
    symbol: V_u
    decision:
      - {name: in_plane, when: frame.in_plane, then: 'pier.peak_shear * max(moment_ratio, 1)'}
      - {name: cantilevers, otherwise: pier.peak_shear * moment_ratio}
    source: {ref: tool}
    evidence: policy

  beam_degrades:
    title: {en: The beam's hinges fail in shear under load reversals, ja: 繰返し作用によるはりの塑性ヒンジのせん断破壊}
    formula: frame.beam_yields and cyclic_factor * frame.beam_concrete_shear + frame.beam_hoop_shear < frame.beam_shear
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  capacity:
    title: {en: Lateral capacity, ja: 地震時保有水平耐力}
    symbol: P_a
    formula: >-
      flexural_strength * min(min(jra.static_shear, pier.mean_shear) / peak_force, frame.windward_reserve,
      frame.beam_reserve, 1)
    note:
      en: Where shear comes first, the members' forces are taken to grow in proportion up to the mechanism.
      ja: せん断破壊が先行する場合、各部材の断面力は崩壊機構に達するまで比例して増加するものとした。
    source: {ref: tool}
    evidence: policy

  yield_displacement:
    title: {en: Yield displacement, ja: 降伏変位}
    symbol: δ_y
    decision:
      - {name: in_plane, when: frame.in_plane, then: frame.sway_at_yield}
      - {name: cantilevers, otherwise: first_yield_displacement * ultimate_moment / first_yield_moment}
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  plastic_curvature:
    title: {en: Plastic curvature of the most compressed column, ja: 軸力が最大の柱の塑性曲率}
    symbol: φ_p
    formula: max(ultimate_curvature - first_yield_curvature * ultimate_moment / first_yield_moment, 0)
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  foot_rotation:
    title: {en: Plastic rotation that a column's foot allows, ja: 柱下端の塑性回転角}
    symbol: θ_F
    formula: plastic_curvature * confined.hinge_length
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  top_rotation:
    title: {en: Plastic rotation that the upper hinges allow, ja: 柱上端またははりの塑性回転角}
    symbol: θ_T
    applies_when: frame.in_plane
    decision:
      - {name: columns, when: not frame.beam_yields, then: plastic_curvature * confined.plain_hinge_length}
      - {name: beam, when: frame.top_hinges == 0, then: frame.beam_rotation}
      - {name: both, otherwise: 'min(plastic_curvature * confined.plain_hinge_length, frame.beam_rotation)'}
    note:
      en: A jacket shortens the hinge at the foot only, as in the Kinki handbook, p. 16-4.
      ja: 巻立てによる塑性ヒンジ長の補正は、設計便覧（16-4頁）に従い柱下端に限る。
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  ultimate_displacement:
    title: {en: Ultimate displacement, ja: 終局変位}
    symbol: δ_u
    decision:
      - name: in_plane
        when: frame.in_plane
        then: >-
          yield_displacement + min(foot_rotation, 2 * top_rotation) * (shear_span - confined.hinge_length / 2) +
          min(top_rotation, 2 * foot_rotation) * (shear_span - confined.plain_hinge_length / 2)
      - {name: cantilevers, otherwise: yield_displacement + foot_rotation * (shear_span - confined.hinge_length / 2)}
    note:
      en: The specification is recalled to go on until every hinge reaches its ultimate curvature, or one reaches twice that. This tool takes each half of the most compressed column as a cantilever, which gives less.
      ja: 示方書は、すべての塑性ヒンジが終局曲率に達するか、いずれかがその2倍に達するまでとする（原典未確認）。本ツールは軸力が最大の柱の上下半分をそれぞれ片持ち柱とみなしており、これより小さい値となる。
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  ductility:
    title: {en: Ductility for the verdict, ja: 照査に用いるじん性率（終局変位時の塑性率）}
    symbol: μ
    formula: ultimate_displacement / yield_displacement
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled

  allowable_ductility:
    title: {en: Allowable ductility, ja: 許容塑性率}
    symbol: μ_a
    range: [1, 30]
    applies_when: frame.is_highway
    decision:
      - name: shear
        when: section.failure_mode != "flexure" or shear < peak_force or beam_degrades
        then: 1
        why:
          en: A column or the beam fails in shear, before or after it yields.
          ja: 柱またははりが、せん断破壊型または曲げ損傷からせん断破壊移行型である。
      - name: flexure
        otherwise: min(flexural_ductility, ductility.limit)
        flag: assumption
        why:
          en: The frame's ductility rests on recalled rules, which no published example confirms.
          ja: ラーメンのじん性は原典で確認していない規則によるもので、公表された計算例との照合もない。
    source: {ref: jra, at: {en: "Part V, RC frame piers", ja: V編 RCラーメン橋脚}}
    evidence: recalled
