# A full grid of equal vertical piles. A concrete pile has the columns of a round pier for its concrete, bars and hoops.
inputs:
  pile_length:
    title: {en: Length of a pile, ja: 杭長}
    symbol: L
    unit: m
    range: [2 m, 100 m]
    note:
      en: Below the footing's underside.
      ja: フーチング下面からの長さ。

  piles_along:
    title: {en: Piles in a line along the bridge, ja: 杭の列数（橋軸方向）}
    symbol: n_L
    type: count
    range: [1, 100]

  piles_across:
    title: {en: Piles in a line across the bridge, ja: 杭の列数（橋軸直角方向）}
    symbol: n_T
    type: count
    range: [1, 100]

  pile_spacing_along:
    title: {en: Spacing of the piles along the bridge, ja: 杭間隔（橋軸方向）}
    symbol: s_L
    unit: mm
    range: [300 mm, 30000 mm]

  pile_spacing_across:
    title: {en: Spacing of the piles across the bridge, ja: 杭間隔（橋軸直角方向）}
    symbol: s_T
    unit: mm
    range: [300 mm, 30000 mm]

  pile_method:
    title: {en: How the piles were installed, ja: 杭の施工法}
    type: choice
    choices: [driven, vibrated, inner_excavation, prebored, cast_in_place]
    aliases: [杭工法, 杭の工法]
    note:
      en: For steel and precast piles. One that was excavated inside and then driven home counts as driven.
      ja: 鋼管杭と既製杭で入力する。最終打撃方式の中掘り杭は打込み杭とする。

  pile_wall:
    title: {en: Wall thickness of a steel or precast pile, ja: 杭の板厚・肉厚}
    symbol: t_p
    unit: mm
    range: [4 mm, 600 mm]
    aliases: [杭の板厚, 杭の肉厚]
    note:
      en: Before any corrosion. For a solid precast pile, half its diameter.
      ja: 腐食代を含む。充実断面の既製杭では杭径の半分とする。

  pile_steel_yield:
    title: {en: Yield strength of a steel pile, ja: 鋼管杭の降伏強度}
    symbol: σ_y
    unit: N/mm2
    range: [150 N/mm2, 700 N/mm2]
    notation: {grade: pile_steel_yield}
    note:
      en: A number, or a grade such as SKK400 or SKK490.
      ja: 数値、または SKK400・SKK490 などの材質。
