# Inputs that cannot all be true of one pile head.
pack: pile_head
applies_to: [pile_head]
rules:
  bars_clear_the_tube:
    title: {en: The pile's bars lie outside the tube, ja: 杭の主鉄筋と鋼管の整合}
    guard: pile_diameter - 2 * bar_cover > tube_depth
    blame: bar_cover
    note: {en: With this cover the pile's bars lie inside the tube., ja: この芯かぶりでは杭の主鉄筋が鋼管の内側に入る。}
    source: {ref: mechanics}
    evidence: policy

  tube_fits:
    title: {en: The tube fits the pile, ja: 鋼管寸法と杭径の整合}
    guard: sqrt(2) * tube_depth < pile_diameter
    blame: tube_depth
    note: {en: The corners of the tube lie outside the pile., ja: 鋼管の隅角部が杭の外に出る。}
    source: {ref: mechanics}
    evidence: policy

  hoops_fit:
    title: {en: The hoops fit the pile, ja: 帯鉄筋量と断面の整合}
    guard: hoop_area <= 0.06 * pile_diameter * hoop_spacing
    blame: hoop_area
    note:
      en: The hoops are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: 帯鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy
