# The hoops that keep the concrete round the tube from splitting.
pack: pile_head
applies_to: [pile_head]
rules:
  cohesion:
    title: {en: Cohesion between tube and concrete, ja: 鋼管とコンクリートの粘着力}
    symbol: c
    value: 0.7 N/mm2
    source: {ref: nakamura, at: {en: eq. 3, ja: 式(3)}}
    evidence: published

  friction_angle:
    title: {en: Friction angle between tube and concrete, ja: 鋼管とコンクリートの摩擦角}
    symbol: φ
    value: 20 deg
    unit: deg
    range: [0, 45 deg]
    source: {ref: nakamura, at: {en: eq. 3, ja: 式(3)}}
    evidence: recalled

  moment:
    title: {en: Moment at the pile head, ja: 杭頭の作用曲げモーメント}
    symbol: M_h
    decision:
      - {name: design_forces, when: demand.has_forces, then: demand.moment}
      - name: own_capacity
        otherwise: section.moment_capacity
        flag: assumption
        why:
          en: No design forces were given. The hoops are checked at the section's own flexural capacity, and whether that capacity suffices is not checked.
          ja: 設計断面力の入力がないため、断面の曲げ耐力に対して帯鉄筋を照査した。曲げ耐力自体の過不足は照査していない。
    source: {ref: tool}
    evidence: policy

  shear:
    title: {en: Shear at the pile head, ja: 杭頭の作用水平力}
    symbol: Q
    decision:
      - {name: design_forces, when: demand.has_forces, then: demand.shear}
      - {name: own_capacity, otherwise: moment / shear_span}
    source: {ref: tool}
    evidence: policy

  # With X = P - Q, eqs. 1 and 3 are the quadratic A X² + B X + C = 0. Eq. 1 keeps its printed plus sign, on which the
  # limit of α was calibrated; docs/methods.md says what the sign from statics would give.
  quadratic_a:
    title: {en: "Eqs. 1 and 3 as a quadratic in P − Q: first coefficient", ja: 式(1)・(3)を P − Q について整理した二次の係数}
    symbol: A
    formula: 6 * (embedment + tube_depth * tan(friction_angle))
    source: {ref: nakamura, at: {en: "eqs. 1, 3", ja: 式(1)・(3)}}
    evidence: reconstructed

  quadratic_b:
    title: {en: Second coefficient, ja: 同 一次の係数}
    symbol: B
    range: [-10000000 kN*m, 10000000 kN*m]
    formula: >-
      3 * cohesion * tube_depth^2 * embedment + (3 * tube_depth * tan(friction_angle) + 5 * embedment) * shear - 6 * moment
    source: {ref: nakamura, at: {en: "eqs. 1, 3", ja: 式(1)・(3)}}
    evidence: reconstructed

  bearing_force:
    title: {en: Bearing force on the tube, ja: 鋼管に作用する支圧力の合力}
    symbol: P
    valid_when: 3 * moment > shear * embedment and (shear > 0 or quadratic_b < 0)
    formula: >-
      shear + (sqrt(quadratic_b^2 + 4 * quadratic_a * shear * (3 * moment - shear * embedment)) - quadratic_b)
      / (2 * quadratic_a)
    note:
      en: Under a smaller moment no bearing force above the shear satisfies the equations, and the mechanism does not form.
      ja: これより曲げモーメントが小さいと P > Q となる解がなく、想定する耐荷機構が成立しない。
    source: {ref: nakamura, at: {en: "eqs. 1, 3", ja: 式(1)・(3)}}
    evidence: reconstructed

  legs:
    title: {en: Legs in one set of hoops, ja: 帯鉄筋1組の脚数}
    symbol: n_w
    first_of: [hoop_legs, 2]
    note: {en: Only the ring counts. Further legs are cross-ties., ja: 外周の帯鉄筋のみを算入し、中間帯鉄筋は見込まない。}
    source: {ref: tool}
    evidence: policy

  hoop_stress:
    title: {en: Yield strength counted in the hoops, ja: 算入する帯鉄筋の降伏強度}
    symbol: f_wyd
    formula: min(hoop_yield, 400 N/mm2)
    note:
      en: The limit of α was found with ordinary bars. The cap is the one for shear bars.
      ja: α の上限は普通強度の鉄筋で得られたものであり、せん断補強鉄筋と同じ上限を設けた。
    source: {ref: tool}
    evidence: policy

  hoop_per_length:
    title: {en: Area of one hoop bar per unit of embedment, ja: 単位埋込長あたりの帯鉄筋断面積}
    symbol: A_s
    unit: mm2/mm
    formula: hoop_area / (legs * hoop_spacing)
    source: {ref: nakamura, at: {en: eq. 2, ja: 式(2)}}
    evidence: reconstructed

  alpha:
    title: {en: Bearing factor, ja: 支圧力補正係数}
    symbol: α
    valid_when: tested and hoop_area > 0
    formula: (2 * bearing_force - shear) / (hoop_stress * hoop_per_length * cos(pi / 4) * embedment)
    source: {ref: nakamura, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  alpha_limit:
    title: {en: Largest bearing factor, ja: 支圧力補正係数の上限}
    symbol: α_lim
    value: 2.5
    range: [0.5, 10]
    source: {ref: nakamura, at: "§4.2"}
    evidence: published

  tested:
    title: {en: Within the method's range, ja: 評価法の適用範囲}
    formula: >-
      800 mm <= pile_diameter <= 1200 mm and 0.35 <= tube_depth / pile_diameter <= 0.45 and embedment <= 5 * tube_depth
    note:
      en: The diameters are the paper's. It asks for a tube near 0.4 of the diameter; the band round that, and the longest embedment, are this tool's.
      ja: 杭径の範囲は論文による。鋼管高さと杭径の比は論文が 0.4 程度としており、その幅と埋込長の上限は本ツールの設定である。
    source: {ref: nakamura, at: "§4.4"}
    evidence: policy

  hoop_check:
    title: {en: Hoops confine the tube, ja: 帯鉄筋量の照査}
    applies_when: hoop_area > 0
    valid_when: tested
    check: alpha <= alpha_limit
    source: {ref: nakamura, at: "§4.2"}
    evidence: published

  hoops_present:
    title: {en: Hoops are present, ja: 帯鉄筋の有無}
    applies_when: hoop_area == 0
    check: hoop_area >= 1 mm2
    detailing: true
    note: {en: Nothing confines the concrete round the tube., ja: 鋼管周囲のコンクリートを拘束する帯鉄筋がない。}
    source: {ref: nakamura, at: "§4.1"}
    evidence: reconstructed

  spacing_check:
    title: {en: Hoop spacing, ja: 帯鉄筋間隔の照査}
    applies_when: hoop_area > 0
    check: hoop_spacing <= 300 mm
    detailing: true
    note:
      en: The method spreads the hoops evenly over the embedment, which holds only where they are close together.
      ja: 評価法は帯鉄筋が埋込長に一様に分布するものとしており、間隔が広い場合には成り立たない。
    source: {ref: tool}
    evidence: policy

  required_hoop_area:
    title: {en: Area of one hoop set needed at the present spacing, ja: 現在の間隔で必要な帯鉄筋1組の断面積}
    symbol: A_w,req
    valid_when: tested
    formula: legs * hoop_spacing * (2 * bearing_force - shear) / (alpha_limit * hoop_stress * cos(pi / 4) * embedment)
    source: {ref: nakamura, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  embedment_factor:
    title: {en: Least embedment in tube depths, ja: 埋込長と鋼管高さの比の下限}
    symbol: k_L
    value: 3
    range: [1, 10]
    source: {ref: nakamura, at: "§4.4"}
    evidence: published

  required_embedment:
    title: {en: Embedment needed, ja: 必要埋込長}
    symbol: L_req
    formula: embedment_factor * tube_depth
    source: {ref: nakamura, at: "§4.4"}
    evidence: published

  embedment_check:
    title: {en: Embedment, ja: 埋込長の照査}
    check: embedment >= required_embedment
    detailing: true
    source: {ref: nakamura, at: "§4.4"}
    evidence: published

  failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    decision:
      - {name: too_short, when: not embedment_check, then: '"splitting"'}
      - {name: too_few_hoops, when: hoop_area == 0 or not hoop_check or not spacing_check, then: '"splitting"'}
      - {name: confined, otherwise: '"flexure"'}
    source: {ref: nakamura, at: "§3.2, §4.2"}
    evidence: published

  confinement:
    title: {en: Value of 2P − Q at which α reaches its limit, ja: α が上限に達するときの 2P − Q}
    symbol: K
    formula: alpha_limit * hoop_stress * hoop_per_length * cos(pi / 4) * embedment
    source: {ref: nakamura, at: {en: eq. 2, ja: 式(2)}}
    evidence: reconstructed

  friction_term:
    title: {en: Friction term at that limit, ja: 同 摩擦力に関する項}
    symbol: F
    formula: cohesion * tube_depth^2 * embedment + tube_depth * tan(friction_angle) * confinement
    source: {ref: nakamura, at: {en: eq. 3, ja: 式(3)}}
    evidence: reconstructed

  splitting_shear:
    title: {en: Shear at which the hoops reach their limit, ja: 帯鉄筋が限界に達するときの水平力}
    symbol: Q_s
    valid_when: tested and embedment_check and shear > 0 and hoop_area > 0
    formula: >-
      3 * confinement * (friction_term + embedment * confinement)
      / (6 * confinement * moment / shear + 3 * friction_term + embedment * confinement)
    source: {ref: nakamura, at: {en: eqs. 1 to 3, ja: 式(1)～(3)}}
    evidence: reconstructed

  flexural_shear:
    title: {en: Shear when the flexural capacity is reached, ja: 曲げ耐力に達するときの水平力}
    symbol: V_mu
    valid_when: moment > 0
    formula: section.moment_capacity * shear / moment
    source: {ref: mechanics}
    evidence: reconstructed

  lateral_strength:
    title: {en: Shear at first failure, ja: 最初に破壊するときのせん断力}
    symbol: P_u
    decision:
      - name: splitting
        when: splitting_shear < flexural_shear
        then: splitting_shear
        why: {en: The hoops reach their limit first., ja: 帯鉄筋が先に限界に達する。}
      - name: flexure
        otherwise: flexural_shear
        why: {en: The section reaches its flexural capacity first., ja: 断面が先に曲げ耐力に達する。}
    source: {ref: mechanics}
    evidence: reconstructed

  splits_beyond_design:
    title: {en: The hoops would not last to the flexural capacity, ja: 曲げ耐力に対する帯鉄筋量の不足}
    advisory: hoop_check and splitting_shear < flexural_shear
    note:
      en: The hoops suffice for the design forces, but would reach their limit before the section reaches its flexural capacity.
      ja: 帯鉄筋は設計断面力に対しては十分であるが、断面が曲げ耐力に達する前に限界に達する。
    source: {ref: tool}
    evidence: policy

tests:
  # The mode is the paper's. A = 6(1600 + 400 tan 20°) = 10,474 mm and B = −7.244e9 N·mm, so P = 500 + 952.3 kN;
  # α = (2P − Q)/(370 × 570.64/(2 × 120) × cos 45° × 1600) = 2.416, and α = 2.5 needs 570.64 × 2.416/2.5 mm².
  - name: Case 2 of Nakamura et al., which failed in flexure
    given: &member {kind: pile_head, pile_diameter: 1000, tube_depth: 400, tube_thickness: 16, tube_yield: 415, embedment: 1600,
      concrete_strength: 24, axial_force: 785, hoop_area: 570.64, hoop_spacing: 120, hoop_yield: 370,
      design_moment: 2000 kN*m, design_shear: 500}
    expect: {pile_head.bearing_force: 1452.3 kN, pile_head.alpha: 2.416, pile_head.required_hoop_area: 551.5 mm2,
      failure_mode: flexure, verdict: ok}
    tolerance: 0.2 %

  - name: Case 3 of Nakamura et al., which split
    given: {<<: *member, embedment: 1200}
    expect: {failure_mode: splitting, verdict: ng}
