# The forces that a frame hands to the pile under one of its columns. The earthquake reverses, so each pile takes both
# the leeward and the windward column's. The kind's `derives` makes the other rules read these in place of the inputs.
pack: pile_head
applies_to: [pile_head]

inputs:
  frame_moment:
    title: {en: Greatest moment at the foot of the frame's columns, ja: ラーメンの柱下端の最大曲げモーメント}
    symbol: M_F
    unit: kN*m
    formula: max(frame, decided(frame.foot_moment))

  frame_shear:
    title: {en: Greatest shear in the frame's columns, ja: ラーメンの柱の最大せん断力}
    symbol: V_F
    unit: kN
    formula: max(frame, decided(pier.peak_shear))

  frame_dead_axial:
    title: {en: Dead load on one of the frame's columns, ja: ラーメンの柱1本の死荷重による軸力}
    symbol: N_D
    unit: kN
    formula: min(frame, decided(frame.dead_axial))

  frame_least_axial:
    title: {en: Least axial force in the frame's columns, ja: ラーメンの柱の最小軸力}
    symbol: N_min
    unit: kN
    formula: min(frame, decided(frame.least_axial) where frame.in_plane)

  frame_greatest_axial:
    title: {en: Greatest axial force in the frame's columns, ja: ラーメンの柱の最大軸力}
    symbol: N_max
    unit: kN
    formula: max(frame, decided(frame.greatest_axial) where frame.in_plane)

  frame_windward_moment:
    title: {en: Moment at the foot of the frame's windward column, ja: ラーメンの引張側の柱下端の曲げモーメント}
    symbol: M_W
    unit: kN*m
    formula: max(frame, decided(frame.windward_moment) where frame.in_plane)

rules:
  design_moment:
    title: {en: Design moment, ja: 設計曲げモーメント}
    symbol: M_d
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - name: of_the_frame
        when: given(under_frame) and not given(design_moment)
        then: frame_moment
        flag: assumption
        why:
          en: The forces are those at the foot of a column when the frame forms its mechanism, with one pile under each column and no ground beam.
          ja: 断面力は、1柱1杭で地中ばりがないものとして、ラーメンが崩壊機構に達したときの柱下端の値とした。
      - {name: given, otherwise: design_moment}
    source: {ref: mechanics}
    evidence: reconstructed

  design_shear:
    title: {en: Design shear, ja: 設計せん断力}
    symbol: S_d
    range: [-1000000 kN, 1000000 kN]
    decision:
      - name: of_the_frame
        when: given(under_frame) and not given(design_shear)
        then: frame_shear
      - {name: given, otherwise: design_shear}
    source: {ref: mechanics}
    evidence: reconstructed

  axial_force:
    title: {en: Axial force, ja: 軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    decision:
      - name: of_the_frame
        when: given(under_frame) and not given(axial_force)
        then: frame_dead_axial
      - {name: given, otherwise: axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  axial_varies:
    title: {en: The axial force varies with the frame's sway, ja: ラーメンの水平変形による軸力の変動}
    formula: given(under_frame) and not typed(design_moment) and any(frame, frame.in_plane)
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  lifted_capacity:
    title: {en: Flexural capacity under the least axial force, ja: 最小軸力での曲げ耐力}
    symbol: M_mW
    output: {of: section.lifted_analysis, name: ultimate_moment}
    source: {ref: nakamura, at: "§4.3"}
    evidence: reconstructed

  compressed_capacity:
    title: {en: Flexural capacity under the greatest axial force, ja: 最大軸力での曲げ耐力}
    symbol: M_mL
    output: {of: section.compressed_analysis, name: ultimate_moment}
    source: {ref: nakamura, at: "§4.3"}
    evidence: reconstructed

  lifted_check:
    title: {en: Flexure under the windward column, ja: 引張側の柱の下の曲げの照査}
    applies_when: axial_varies
    check: factor.structure * frame_windward_moment <= lifted_capacity
    source: {ref: tool}
    evidence: policy

  compressed_check:
    title: {en: Flexure under the leeward column, ja: 圧縮側の柱の下の曲げの照査}
    applies_when: axial_varies
    check: demand.moment <= compressed_capacity
    source: {ref: tool}
    evidence: policy
