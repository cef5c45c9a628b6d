# A layer of reinforced concrete cast against one face of a wall, and dowelled to it.
pack: layer
applies_to: [wall_section, wall_pier, shear_wall]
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

rules:
  present:
    title: {en: A layer is added, ja: 増厚の有無}
    formula: given(added_thickness) or given(added_vertical_bar_area) or given(added_bar_spacing)
    source: {ref: tool}
    evidence: policy

  in_tension:
    title: {en: The added layer is in tension, ja: 引張側の増厚}
    applies_to: [wall_section]
    formula: present and added_face == tension_face
    source: {ref: mechanics}
    evidence: reconstructed

  cover:
    title: {en: Cover to the centre of the added bars, ja: 増厚部の鉄筋の芯かぶり}
    applies_to: [wall_section]
    symbol: c_a
    value: 80 mm
    range: [30 mm, 100 mm]
    source: {ref: tool}
    evidence: policy

  steel:
    title: {en: Area of the added main bars, ja: 増厚部の主鉄筋の断面積}
    applies_to: [wall_section]
    symbol: A_sa
    formula: added_vertical_bar_area * width / added_bar_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  bars_fit:
    title: {en: The added bars fit the layer, ja: 増厚部の鉄筋量と厚さの整合}
    applies_to: [wall_section]
    applies_when: present
    guard: added_vertical_bar_area <= 0.1 * added_thickness * added_bar_spacing
    blame: added_vertical_bar_area
    note:
      en: The added bars are more than 10% of the layer. Check their area and spacing, with their units.
      ja: 増厚部の鉄筋比が 10% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  face_assumed:
    title: {en: The face in tension is assumed, ja: 引張側の面の仮定}
    applies_to: [wall_section]
    advisory: present and not given(tension_face)
    note:
      en: The added layer was checked with the outer face in tension. The result does not hold if the inner face is, so give tension_face.
      ja: 増厚後の照査は外側を引張側として行った。内側が引張となる場合は成り立たないため、引張側の面を入力すること。
    source: {ref: tool}
    evidence: policy

  composite:
    title: {en: The layer acts with the wall, ja: 増厚部の一体性}
    advisory: present
    note:
      en: The added layer is taken to act as one with the wall, at the wall's concrete strength. Its dowels and the anchorage of its bars must be designed.
      ja: 増厚部は既設部と一体で、コンクリート強度は既設部と同じとした。接合アンカーと鉄筋の定着は別途設計すること。
    source: {ref: tool}
    evidence: policy
