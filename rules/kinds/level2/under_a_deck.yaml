# What a pier needs where decks describe its bridge. A cell that cannot be read is a blank, as 0.2 did not read these columns.
inputs:
  pier_height:
    title: {en: Height of the pier, ja: 橋脚の高さ}
    symbol: h_P
    unit: mm
    range: [500 mm, 100000 mm]
    aliases: [橋脚高, 橋脚高さ]
    carried: true
    note:
      en: From the base to the top of the cap beam. Under a deck, it takes the place of the shear span.
      ja: 基部から梁天端まで。上部構造の行がある橋では、せん断スパンの代わりに入力する。

  cap_length:
    title: {en: Length of the cap beam across the bridge, ja: 梁の長さ（橋軸直角方向）}
    symbol: L_cap
    unit: mm
    range: [500 mm, 60000 mm]
    carried: true
    note:
      en: With cap_width, pier_height and column_height, it gives the cap beam's weight.
      ja: cap_width、pier_height、column_height とあわせて梁の重量を求める。

  cap_width:
    title: {en: Width of the cap beam along the bridge, ja: 梁の幅（橋軸方向）}
    symbol: B_cap
    unit: mm
    range: [500 mm, 20000 mm]
    carried: true

  neighbour_reaction:
    title: {en: Dead reaction of the neighbouring deck, ja: 隣接する上部構造の死荷重反力}
    symbol: R_N
    unit: kN
    range: [0, 500000 kN]
    note:
      en: Only for a pier on which the described stretch ends. Give 0 if nothing else rests on it.
      ja: 入力した区間の端となる橋脚のみ。他に支持する上部構造がなければ 0 とする。

  neighbour_weight:
    title: {en: Weight of the neighbouring deck held along the bridge, ja: 隣接する上部構造の橋軸方向の分担重量}
    symbol: W_N
    unit: kN
    range: [0, 500000 kN]
    note:
      en: Where the neighbour is fixed to this pier. If blank, it rests on movable bearings.
      ja: 隣接する上部構造がこの橋脚に固定されている場合に入力する。空欄は可動支承とする。
