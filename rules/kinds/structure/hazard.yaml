# The values of J-SHIS grids, which --hazard joins by position.
inputs:
  chance_6_lower:
    title: {en: 30-year chance of intensity 6-lower or more, ja: 震度6弱以上の30年確率}
    range: [0, 1]
    grid_column: T30_I55_PS

  chance_6_upper:
    title: {en: 30-year chance of intensity 6-upper or more, ja: 震度6強以上の30年確率}
    range: [0, 1]
    grid_column: T30_I60_PS

  landform:
    title: {en: Landform class, ja: 微地形区分}
    type: count
    range: [0, 24]
    grid_column: JCODE
