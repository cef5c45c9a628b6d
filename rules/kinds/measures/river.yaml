# The river that a pier stands in.
inputs:
  river_width:
    title: {en: Width of the river, ja: 川幅}
    symbol: B_r
    unit: m
    range: [3 m, 10000 m]
    shared: true
    note:
      en: Square to the flow, at the design high water.
      ja: 計画高水位における流水直角方向の幅。

  piers_in_river:
    title: {en: Piers in the river, ja: 河川内の橋脚の数}
    symbol: n_rv
    type: count
    range: [1, 200]
    shared: true
    note:
      en: Leave it blank where every pier has its row. Otherwise all are taken to be like this one, and to get the same measure.
      ja: すべての橋脚の行がある場合は空欄でよい。そうでない場合は、すべて同じ寸法で同じ補強を行うものとする。
