# Inputs that cannot all be true of one wall with columns.
pack: wall
applies_to: [wall_pier, shear_wall]
rules:
  columns_fit:
    title: {en: The columns leave a web, ja: 柱せいと壁の全長の整合}
    guard: 2 * column_depth < wall_length
    blame: column_depth
    note:
      en: The two columns take the whole length of the wall.
      ja: 両側の柱せいの合計が壁の全長以上である。
    source: {ref: tool}
    evidence: policy

  web_fits:
    title: {en: The web is no thicker than the columns, ja: 壁厚と柱幅の整合}
    guard: web_thickness <= column_width
    blame: web_thickness
    note:
      en: The web is thicker than the columns are wide.
      ja: 壁厚が柱幅を超えている。
    source: {ref: tool}
    evidence: policy

  bars_fit:
    title: {en: The bars fit the column, ja: 柱主鉄筋量と柱断面の整合}
    guard: column_steel_area <= 0.12 * column_width * column_depth
    blame: column_steel_area
    note:
      en: The bars are more than 12% of the column. Give the bars of one column, and check the unit.
      ja: 柱の主鉄筋比が 12% を超えている。柱1本分の鉄筋量であること、および単位を確認すること。
    source: {ref: tool}
    evidence: policy
