kinds:
  pile_head:
    title: {en: Pile head with an embedded square tube, ja: 角形鋼管を埋め込んだ杭頭}
    aliases: [杭頭]
    failure_mode: pile_head.failure_mode
    lateral_strength: pile_head.lateral_strength
    remedy: [pile_head.required_hoop_area, pile_head.required_embedment]
    comparisons:
      - title: {en: Lateral strength, ja: 水平耐力}
        methods: [pile_head.flexural_shear, pile_head.splitting_shear]
        governing: pile_head.lateral_strength
      - title: {en: Moments of the Y and M points, ja: Y点・M点の曲げモーメント}
        methods: [section.yield_moment, section.moment_capacity]
      - title: {en: "Rotations of the Y, M and N points", ja: Y点・M点・N点の部材角}
        methods: [pile_head.yield_rotation, pile_head.peak_rotation, pile_head.final_rotation]
        note:
          en: Unless they are supplied, the hinge and pull-out rotations come from the railway expressions for RC members. They are a stand-in, and decide no verdict.
          ja: 塑性ヒンジと抜出しの回転角は、直接入力がなければ鉄道のRC部材の式で代用した参考値であり、判定には用いていない。
    predictions: [pile_head.flexural_shear, pile_head.splitting_shear]
    derives:
      design_moment: {by: pile_head.design_moment, when: given(under_frame)}
      design_shear: {by: pile_head.design_shear, when: given(under_frame)}
      axial_force: {by: pile_head.axial_force, when: given(under_frame)}
    example:
      pile_diameter: 1000
      tube_depth: 400
      tube_thickness: 16
      tube_yield: 325
      embedment: 1200
      concrete_strength: 24
      axial_force: 800
      hoop_area: 2-D19
      hoop_spacing: 125
      hoop_yield: SD345
      design_moment: 1600
      design_shear: 400
    not_checked:
      - en: The pile's shear and bending below the tube, its bearing capacity, and the tube's anchorage in the joint are not checked.
        ja: 鋼管より下の杭体のせん断・曲げ、杭の支持力、接合部への鋼管の定着は照査していない。

links:
  frame:
    title: {en: The frame above, ja: 直上のラーメン}
    from: [pile_head]
    to: [frame]
    by: under_frame

inputs:
  under_frame:
    title: {en: Frame that stands on the pile, ja: 杭が支持するラーメン}
    type: member
    of_kinds: [frame]
    aliases: [支持するラーメン]
    note:
      en: Its member_id or element_id, where each column stands on one pile. Blank forces are then those of the frame's mechanism.
      ja: 1柱1杭の場合に、ラーメンの member_id または element_id を入力する。空欄の断面力と軸力は、崩壊機構に達したときの値となる。

  pile_diameter:
    title: {en: Pile diameter, ja: 杭径}
    symbol: D
    unit: mm
    range: [200 mm, 5000 mm]

  tube_depth:
    title: {en: Depth of the square tube, ja: 鋼管の断面高さ}
    symbol: d
    unit: mm
    range: [75 mm, 2500 mm]

  embedment:
    title: {en: Embedment of the tube, ja: 鋼管の埋込長}
    symbol: L
    unit: mm
    range: [100 mm, 15000 mm]
    aliases: [埋込長]

  tube_thickness:
    title: {en: Wall thickness of the tube, ja: 鋼管の板厚}
    symbol: t
    unit: mm
    range: [1.5 mm, 100 mm]

  tube_yield:
    title: {en: Yield strength of the tube, ja: 鋼管の降伏強度}
    symbol: f_ty
    unit: N/mm2
    range: [150 N/mm2, 1000 N/mm2]
