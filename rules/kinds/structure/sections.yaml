# What tells a tunnel, a culvert or a viaduct from a road bridge on bearings.
terms:
  cast_box: {en: Box cast in place, ja: 現場打ちボックス}
  precast_box: {en: Precast box, ja: プレキャストボックス}
  other_culvert: {en: "Portal, arch or pipe", ja: 門型・アーチ・パイプ}

inputs:
  is_viaduct:
    title: {en: Is a viaduct, ja: 高架橋である}
    type: boolean

  is_rigid_frame:
    title: {en: Its form is a rigid frame, ja: ラーメン構造である}
    note: {en: "On a railway it then has columns, as a viaduct has.", ja: 鉄道では高架橋と同じく柱があるものとする。}
    type: boolean

  has_a_road_bridges_name:
    title: {en: Its name is that of a road bridge, ja: 名称が道路橋を示す}
    type: boolean

  culvert_type:
    title: {en: Type of culvert, ja: カルバートの種類}
    type: choice
    choices: [cast_box, precast_box]
    optional_choices: [other_culvert]
    carried: true

  inner_width:
    title: {en: Inner width of the box, ja: 内空幅}
    symbol: B_i
    unit: m
    range: [0.2 m, 60 m]
    carried: true

  inner_height:
    title: {en: Inner height of the box, ja: 内空高}
    symbol: H_i
    unit: m
    range: [0.2 m, 40 m]
    carried: true

  fill_depth:
    title: {en: Depth of fill over the box, ja: 土被り}
    symbol: h_f
    unit: m
    range: [0 m, 200 m]
    carried: true

  is_plain_culvert:
    title: {en: Meets the conditions of an ordinary culvert, ja: 従来型カルバートの適用条件を満たす}
    note:
      en: Its backfill is soil and its slope about 10% or less. It has no hinges, no centre columns and no close neighbour.
      ja: 裏込め・埋戻し材料が土で、縦断勾配が10%程度以内であり、ヒンジと中柱がなく、単独で設置されている。
    type: boolean
