kinds:
  pile_head:
    title: {en: Pile head with an embedded square tube, ja: 角形鋼管を埋め込んだ杭頭}
    aliases: [杭頭]
    failure_mode: pile_head.failure_mode
    lateral_strength: pile_head.lateral_strength
    recommendation: pile_head.recommendation
    remedy: [pile_head.required_hoop_area, pile_head.required_embedment]
    not_checked:
      - en: The pile's shear and bending below the tube, its bearing capacity, and the tube's anchorage in the joint are not checked.
        ja: 鋼管より下の杭体のせん断・曲げ、杭の支持力、接合部への鋼管の定着は照査していない。

inputs:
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
