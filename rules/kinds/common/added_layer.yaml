# A layer of reinforced concrete cast against one face of a wall.
inputs:
  added_thickness:
    title: {en: Thickness of the added layer, ja: 増厚の厚さ}
    symbol: t_a
    unit: mm
    range: [100 mm, 2000 mm]

  added_face:
    title: {en: Face that is thickened, ja: 増厚する面}
    type: choice
    choices: [inner, outer]

  tension_face:
    title: {en: Face in tension, ja: 引張側の面}
    note: {en: "Read only where a layer is added, or the forces are 0.", ja: 増厚がある場合と断面力が 0 の場合にのみ用いる。}
    type: choice
    choices: [inner, outer]
    default:
      value: outer
      why:
        en: The face in tension was not given, so it is taken as the outer one, on which the earth presses.
        ja: 引張側の面の入力がないため、土圧を受ける外側とした。
      source: {ref: tool}
      evidence: policy

  added_vertical_bar_area:
    title: {en: Area of one added main bar, ja: 増厚部の縦鉄筋1本の断面積}
    symbol: a_av
    note: {en: Only bars anchored in the base. 0 means none are., ja: 基部に定着する鉄筋に限る。定着しない場合は 0。}
    unit: mm2
    range: [0, 4100 mm2]
    notation: {bar_area: added_vertical_bar_area, spacing: added_bar_spacing}

  added_horizontal_bar_area:
    title: {en: Area of one added horizontal bar, ja: 増厚部の横鉄筋1本の断面積}
    symbol: a_ah
    unit: mm2
    range: [0, 4100 mm2]
    notation: {bar_area: added_horizontal_bar_area, spacing: added_bar_spacing}

  added_bar_spacing:
    title: {en: Spacing of the added bars, ja: 増厚部の鉄筋間隔}
    symbol: s_a
    unit: mm
    range: [50 mm, 600 mm]

  added_yield:
    title: {en: Yield strength of added bars, ja: 補強鉄筋の降伏強度}
    symbol: f_ay
    unit: N/mm2
    range: [200 N/mm2, 500 N/mm2]
    notation: {grade: added_yield}
    default:
      value: 345 N/mm2
      why: {en: Bars in added concrete are taken to be SD345., ja: 補強部の鉄筋は SD345 とした。}
      source: {ref: tool}
      evidence: policy
