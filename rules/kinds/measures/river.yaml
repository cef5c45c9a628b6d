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
      en: All are taken to be like this one, in line with the flow, and to get the same measure.
      ja: すべて同じ寸法で流向に平行とし、同じ補強を行うものとする。
