# A column that is held at both ends: its margin of shear over flexure, and its axial load.
# The pack `section` takes it under its least axial force. This file adds the force under which it is strongest in flexure.
pack: column
applies_to: [column]
rules:
  shape:
    title: {en: Shape of the section, ja: 断面形状}
    applies_to: [column, frame]
    decision:
      - {name: by_its_bars, when: not given(shape) and given(bars_per_face), then: '"rectangle"'}
      - {name: given, otherwise: shape}
    source: {ref: mechanics}
    evidence: reconstructed

  shear_span:
    title: {en: Shear span, ja: せん断スパン}
    symbol: l_a
    decision:
      - name: given
        when: given(shear_span) and (not given(column_height) or shear_span < column_height / 2)
        then: shear_span
      - name: half_the_height
        otherwise: column_height / 2
        why:
          en: Both ends reach the flexural capacity, so the moment is zero at mid-height.
          ja: 上下端がともに曲げ耐力に達し、柱の中央が反曲点となる。
    source: {ref: mechanics}
    evidence: reconstructed

  greatest_axial:
    title: {en: Greatest axial force, ja: 最大軸力}
    symbol: N_max
    range: [-200000 kN, 1000000 kN]
    first_of: [greatest_axial_force, axial_force]
    source: {ref: mechanics}
    evidence: reconstructed

  axial_varies:
    title: {en: The axial force varies, ja: 軸力の変動の有無}
    decision:
      - {name: range, when: given(least_axial_force) or given(greatest_axial_force), then: true}
      - name: constant
        otherwise: false
        flag: assumption
        why:
          en: No range of axial force was given, so it is taken as constant. In a viaduct, overturning raises it, and the shear with it.
          ja: 軸力の範囲の入力がないため、軸力を一定とした。高架橋では転倒モーメントにより軸力が増え、せん断力も増加する。
    source: {ref: tool}
    evidence: policy

  balanced_force:
    title: {en: Balanced axial force, ja: つり合い軸力}
    symbol: N_b
    output: {of: section.analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  peak_axial:
    title: {en: Axial force of the range that is nearest the balanced one, ja: 変動範囲のうちつり合い軸力に最も近い軸力}
    symbol: N_p
    range: [-200000 kN, 1000000 kN]
    formula: min(max(balanced_force, section.axial), greatest_axial)
    source: {ref: mechanics}
    evidence: reconstructed

  peak_moment:
    title: {en: Flexural capacity under that force, ja: その軸力での曲げ耐力}
    symbol: M_up
    output: {of: section.peak_analysis, name: ultimate_moment}
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  compressed_moment:
    title: {en: Flexural capacity under the greatest axial force, ja: 最大軸力での曲げ耐力}
    symbol: M_uc
    output: {of: section.compressed_analysis, name: ultimate_moment}
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  peak_shear:
    title: {en: Greatest shear at the flexural capacity, ja: 曲げ耐力に達するときの最大のせん断力}
    symbol: V_mu,max
    decision:
      - {name: constant, when: not axial_varies or given(section.moment_capacity), then: section.shear_at_flexure}
      - {name: over_the_range, otherwise: 'max(peak_moment / shear_span, section.shear_at_flexure)'}
    source: {ref: mechanics}
    evidence: reconstructed

  lasting_axial:
    title: {en: Compression that is counted on with that shear, ja: そのせん断力に対して見込む軸圧縮力}
    symbol: N_d
    range: [-200000 kN, 1000000 kN]
    formula: min(axial_force, peak_axial)
    note:
      en: What the earthquake adds raises the flexural capacity, and is not counted towards the shear capacity.
      ja: 地震による軸力の増分は曲げ耐力には見込み、せん断耐力には見込まない。
    source: {ref: tool}
    evidence: policy

  axial_factor:
    title: {en: Axial force factor with that shear, ja: そのせん断力に対する軸力の係数}
    symbol: β_np
    decision:
      - {name: rectangle, when: shape == "rectangle", then: 'min(1 + lasting_axial * section.overall_depth / (6 * peak_moment), 2)'}
      - {name: round, otherwise: 'min(1 + lasting_axial * section.overall_depth / (8 * peak_moment), 2)'}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: recalled

  peak_capacity:
    title: {en: Shear capacity against that shear, ja: そのせん断力に対するせん断耐力}
    symbol: V_yd,p
    decision:
      - name: as_under_the_least_force
        when: >-
          not axial_varies or lasting_axial <= 0 or overridden(section.shear_capacity) or overridden(jsce.concrete_shear)
          or overridden(jsce.axial_factor) or given(section.moment_capacity)
        then: section.shear_capacity
      - name: under_compression
        otherwise: >-
          min(section.shear_capacity + (axial_factor - jsce.axial_factor) * jsce.depth_factor * jsce.steel_factor *
          jsce.shear_strength * section.web_width * section.shear_depth / factor.concrete_shear, jsce.web_crushing)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  least_force_governs:
    title: {en: The margin is least under the least axial force, ja: 最小軸力の状態で余裕が最小となること}
    applies_to: [column]
    formula: section.shear_capacity * peak_shear < peak_capacity * section.shear_at_flexure
    source: {ref: mechanics}
    evidence: reconstructed

  critical_shear:
    title: {en: "Shear at the flexural capacity, in the state with the least margin", ja: 余裕が最小の状態で曲げ耐力に達するときのせん断力}
    applies_to: [column]
    symbol: V_mu,m
    decision:
      - {name: least_axial_force, when: least_force_governs, then: section.shear_at_flexure}
      - {name: strongest_in_flexure, otherwise: peak_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  critical_capacity:
    title: {en: Shear capacity in that state, ja: その状態のせん断耐力}
    applies_to: [column]
    symbol: V_yd,m
    decision:
      - {name: least_axial_force, when: least_force_governs, then: section.shear_capacity}
      - {name: strongest_in_flexure, otherwise: peak_capacity}
    source: {ref: mechanics}
    evidence: reconstructed

  margin: &margin
    title: {en: Margin of shear over flexure, ja: せん断余裕度}
    applies_to: [column]
    symbol: k_m
    formula: critical_capacity / critical_shear
    note:
      en: Below 1, shear comes first.
      ja: 1 未満ではせん断破壊が先行する。
    source: {ref: mechanics}
    evidence: reconstructed

  margin_limit:
    title: {en: Least margin of shear over flexure, ja: せん断余裕度の下限}
    applies_to: [column, frame]
    symbol: k_V
    value: 1.0
    range: [0.5, 3]
    note:
      en: No railway standard was read for it. Raise it to allow for bars that are stronger than their grade.
      ja: 鉄道の基準で確認した値ではない。鉄筋の実強度が規格値を上回ることを見込む場合は大きくする。
    source: {ref: tool}
    evidence: policy

  has_level_2_forces:
    title: {en: Design forces of Level 2 are given, ja: レベル2地震動の設計断面力の入力}
    formula: demand.has_forces and stated(force_level == "level_2")
    internal: true
    source: {ref: tool}
    evidence: policy

  margin_check: &margin_check
    title: {en: Shear at the flexural capacity, ja: 曲げ耐力時のせん断力に対する照査}
    applies_when: not has_level_2_forces
    check: margin_limit * critical_shear <= critical_capacity
    source: {ref: tool}
    evidence: policy

  axial_ratio:
    title: {en: Axial force over the concrete's squash load, ja: 軸力比}
    applies_to: [column, pier, frame]
    symbol: η
    range: [-10, 10]
    formula: greatest_axial / (concrete_strength * pier.area)
    source: {ref: mechanics}
    evidence: reconstructed

  bare_axial_limit:
    title: {en: Greatest axial ratio of a bare column, ja: 軸力比の上限（巻立てなし）}
    applies_to: [column, pier, frame]
    symbol: η_0
    value: 0.4
    range: [0.1, 1]
    note:
      en: Near this ratio the concrete crushes before the bars yield, and a damaged column can no longer carry its load.
      ja: この付近で鉄筋の降伏よりコンクリートの圧壊が先行し、損傷した柱は鉛直荷重を支えられなくなる。
    source: {ref: tool}
    evidence: policy

  confined_axial_limit:
    title: {en: Greatest axial ratio in a steel or RC jacket, ja: 軸力比の上限（鋼板・RC巻立て）}
    applies_to: [column, pier, frame]
    symbol: η_j
    value: 0.6
    range: [0.1, 1]
    source: {ref: tool}
    evidence: policy

  axial_limit:
    title: {en: Greatest axial ratio, ja: 軸力比の上限}
    applies_to: [column, pier, frame]
    symbol: η_lim
    decision:
      - {name: confined, when: jacket.confines, then: confined_axial_limit}
      - {name: bare, otherwise: bare_axial_limit}
    source: {ref: tool}
    evidence: policy

  axial_check:
    title: {en: Axial load, ja: 軸力比の照査}
    applies_to: [column, frame]
    check: axial_ratio <= axial_limit
    detailing: true
    source: {ref: tool}
    evidence: policy

  compressed_check:
    title: {en: Flexure under the greatest axial force, ja: 最大軸力時の曲げの照査}
    applies_when: demand.has_forces and given(greatest_axial_force) and not given(section.moment_capacity)
    check: demand.moment <= compressed_moment
    source: {ref: tool}
    evidence: policy

  # A box's centre column may have been entered as a pier, whose design forces ask nothing of its failure mode.
  column.greatest_axial:
    title: {en: Greatest axial force, ja: 最大軸力}
    applies_to: [pier, frame]
    symbol: N_max
    range: [-200000 kN, 1000000 kN]
    formula: section.axial
    source: {ref: mechanics}
    evidence: reconstructed

  brittle_pier_check:
    title: {en: Axial load on a pier that fails in shear, ja: せん断破壊型の橋脚の軸力比の照査}
    applies_to: [pier]
    applies_when: not level2.applies and known(axial_ratio) and axial_ratio > axial_limit and section.failure_mode == "shear"
    check: axial_ratio <= axial_limit
    detailing: true
    note:
      en: Shear comes first, under a load that the damaged column could not carry. If it is held at its top too, enter it as a column.
      ja: 高い軸力のもとでせん断破壊が先行し、損傷後に鉛直荷重を支えられない。上端も固定された柱は両端固定柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  # A frame's margin is that of its worst column, at the mechanism.
  windward_governs:
    title: {en: The windward column has the least margin, ja: 引張側の柱で余裕が最小となること}
    applies_to: [frame]
    formula: frame.in_plane and frame.windward_capacity * pier.peak_shear < section.shear_capacity * frame.windward_shear
    source: {ref: mechanics}
    evidence: reconstructed

  column.critical_shear:
    title: {en: "Shear at the flexural capacity, in the state with the least margin", ja: 余裕が最小の状態で曲げ耐力に達するときのせん断力}
    applies_to: [frame]
    symbol: V_mu,m
    decision:
      - {name: windward_column, when: windward_governs, then: frame.windward_shear}
      - {name: greatest_shear, otherwise: pier.peak_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  column.critical_capacity:
    title: {en: Shear capacity in that state, ja: その状態のせん断耐力}
    applies_to: [frame]
    symbol: V_yd,m
    decision:
      - {name: windward_column, when: windward_governs, then: frame.windward_capacity}
      - {name: greatest_shear, otherwise: section.shear_capacity}
    source: {ref: mechanics}
    evidence: reconstructed

  # A highway frame's mode goes by other capacities.
  column.margin:
    <<: *margin
    applies_to: [frame]
    applies_when: not frame.is_highway

  column.margin_check:
    <<: *margin_check
    applies_to: [frame]
    applies_when: not frame.is_highway

tests:
  # d = 730 mm and pt = 6 × 794.2/(800 × 730) = 0.816%; fvcd = 0.2 × (24/1.3)^(1/3) = 0.5286 N/mm².
  # M0 = 1200 × 0.8/6 = 160 kN·m, so βn = 1.1 and Vcd = 1.0819 × 0.9345 × 1.1 × 0.5286 × 800 × 730/1.3 = 264.1 kN.
  # Vsd = 253.4 × 295 × (730/1.15)/(300 × 1.1) = 143.8 kN, and Vmu = 2 × 1600/5.5 = 581.8 kN.
  - name: A viaduct's column with Mu = 1600 kN·m
    given: {kind: column, shape: rectangle, width: 800, depth: 800, column_height: 5500, concrete_strength: 24,
      bar_diameter: 31.8, bars_per_face: 6, side_bars: 4, bar_yield: 345, bar_cover: 70, hoop_area: 253.4,
      hoop_spacing: 300, hoop_yield: 295, axial_force: 1200, section.moment_capacity: 1600 kN*m}
    expect: {column.peak_shear: 581.8 kN, section.shear_capacity: 407.9 kN, column.margin: 0.701,
      column.axial_ratio: 0.0781, failure_mode: shear, verdict: ng}
