# The main bars, by count or by spacing.
inputs:
  bars_per_face:
    title: {en: Main bars on each face across the load, ja: 主鉄筋の本数（引張・圧縮の各面）}
    symbol: n_f
    note: {en: Corners included., ja: 隅角部の鉄筋を含む。}
    type: count
    range: [2, 1000]
    notation: {diameter: bar_diameter, count: bars_per_face, plain: plain_bars}

  side_bars:
    title: {en: Main bars on each side between the corners, ja: 側方鉄筋の本数（片側）}
    symbol: n_s
    type: count
    range: [0, 1000]
    notation: {diameter: bar_diameter, count: side_bars, plain: plain_bars}

  bar_spacing:
    title: {en: Spacing of the main bars, ja: 主鉄筋の間隔}
    symbol: s_b
    note:
      en: Round the perimeter, in place of counts.
      ja: 本数の代わりに、周方向の間隔で入力する。
    unit: mm
    range: [60 mm, 600 mm]
    notation: {diameter: bar_diameter, spacing: bar_spacing, layers: bar_layers, plain: plain_bars}
    aliases: [主鉄筋間隔, 主鉄筋ピッチ]

  bar_layers:
    title: {en: Layers of main bars, ja: 主鉄筋の段数}
    symbol: n_l
    note:
      en: 1.5 has every other bar in the second layer. A blank is one layer.
      ja: 1.5 は2段目が1本おきの配筋。空欄は1段とする。
    range: [1, 3]
    notation: {layers: bar_layers}
    aliases: [段数]

  plain_bars:
    title: {en: The main bars are plain round bars, ja: 主鉄筋が丸鋼である}
    note:
      en: Or write plain or deformed. If blank, it is read from φ or D, from the grade, and from remarks.
      ja: 「丸鋼」「異形」と入力してもよい。空欄の場合は φ・D の表記、鉄筋の種類の記号、備考から読み取る。
    type: boolean
    aliases: [丸鋼]
    mentioned_as: [丸鋼, SR24, SR30, SR235, SR295, SS39, SS41, SS49, plain bars, round bars]
    not_about: [帯鉄筋, 帯筋, hoop]
    at_best: false

  layer_spacing:
    title: {en: Distance between the layers, ja: 主鉄筋の段の間隔}
    symbol: s_l
    unit: mm
    range: [30 mm, 2000 mm]

  inner_bar_diameter:
    title: {en: Diameter of the bars of the inner layers, ja: 2段目以降の主鉄筋の公称直径}
    symbol: d_bi
    note:
      en: Where it differs from the outer layer's.
      ja: 最外段と異なる場合に入力する。
    unit: mm
    range: [3 mm, 65 mm]
    notation: {diameter: inner_bar_diameter, plain: plain_bars}

  side_bar_diameter:
    title: {en: Diameter of the side bars, ja: 側方鉄筋の公称直径}
    symbol: d_bs
    note:
      en: Of a rectangle, where its sides differ from the faces across the load.
      ja: 矩形断面で、側面が引張・圧縮面と異なる場合に入力する。
    unit: mm
    range: [3 mm, 65 mm]
    notation: {diameter: side_bar_diameter, spacing: side_bar_spacing, layers: side_bar_layers, plain: plain_bars}

  side_bar_spacing:
    title: {en: Spacing of the side bars, ja: 側方鉄筋の間隔}
    symbol: s_bs
    unit: mm
    range: [60 mm, 1000 mm]

  side_bar_layers:
    title: {en: Layers of side bars, ja: 側方鉄筋の段数}
    symbol: n_ls
    range: [1, 3]
    notation: {layers: side_bar_layers}
