# Where a column that is held at its top differs from a pier.
pack: pier
applies_to: [frame]
rules:
  pier.height:
    title: {en: Clear height of the column, ja: 柱の内法高さ}
    applies_to: [column]
    symbol: h_col
    first_of: [column_height, 2 * shear_span]
    source: {ref: mechanics}
    evidence: reconstructed

  height:
    title: {en: Clear height of all the columns together, ja: すべての柱の内法高さの和}
    symbol: Σh_0
    formula: column_count * frame.clear_height
    source: {ref: mechanics}
    evidence: reconstructed

  upper_zone_stays_elastic:
    title: {en: The upper zone does not yield, ja: 上部が曲げ降伏しないこと}
    value: false
    note:
      en: A column of a frame may hinge at its top too.
      ja: ラーメンの柱は上端にも塑性ヒンジが生じうる。
    source: {ref: tool}
    evidence: policy
