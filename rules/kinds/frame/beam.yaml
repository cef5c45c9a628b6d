# A frame's beam. Its concrete and its grades of steel are those of the columns.
inputs:
  beam_width:
    title: {en: Width of the beam, ja: はりの幅}
    symbol: b_b
    unit: mm
    range: [200 mm, 10000 mm]
    aliases: [梁幅, はり幅]

  beam_depth:
    title: {en: Depth of the beam, ja: はりの高さ}
    symbol: h_b
    unit: mm
    range: [300 mm, 10000 mm]
    aliases: [梁高, はり高, 梁せい]

  beam_bar_diameter:
    title: {en: Diameter of the beam's main bars, ja: はりの主鉄筋の公称直径}
    symbol: d_bb
    unit: mm
    range: [9 mm, 65 mm]
    notation: {diameter: beam_bar_diameter, count: beam_bars_per_face}

  beam_bars_per_face:
    title: {en: Main bars at the top of the beam, ja: はりの上側主鉄筋の本数}
    symbol: n_bt
    note:
      en: Of all layers, at the columns. The bottom has as many, unless beam_bottom_bars is given.
      ja: 柱位置でのすべての段の合計。beam_bottom_bars が空欄の場合、下側も同じ本数とする。
    type: count
    range: [2, 500]
    notation: {diameter: beam_bar_diameter, count: beam_bars_per_face}

  beam_bottom_bars:
    title: {en: Main bars at the bottom of the beam, ja: はりの下側主鉄筋の本数}
    symbol: n_bb
    type: count
    range: [2, 500]

  beam_bar_cover:
    title: {en: Cover to the centre of the beam's bars, ja: はりの主鉄筋の芯かぶり}
    symbol: c_b
    note:
      en: To the centroid of their layers. A blank is that of the columns.
      ja: 各段の図心までの距離。空欄は柱と同じとする。
    unit: mm
    range: [30 mm, 600 mm]

  beam_hoop_area:
    title: {en: Area of one set of the beam's stirrups, ja: はりのスターラップ1組の断面積}
    symbol: A_wb
    note: {en: All legs together. 0 means none., ja: 全脚の合計。0 は配置なし。}
    unit: mm2
    range: [0, 100000 mm2]
    notation: {total_area: beam_hoop_area, spacing: beam_hoop_spacing}

  beam_hoop_spacing:
    title: {en: Spacing of the beam's stirrups, ja: はりのスターラップの間隔}
    symbol: s_wb
    unit: mm
    range: [61 mm, 2000 mm]

  bay_load:
    title: {en: Dead load on the beam between two columns, ja: 柱間のはりに載る死荷重}
    symbol: W_b
    note:
      en: In one bay, without the beam's own weight. Give 0 where the bearings stand over the columns.
      ja: 1径間あたりで、はりの自重を除く。支承が柱の直上にある場合は 0 とする。
    unit: kN
    range: [0, 200000 kN]
