# How the run read the columns. Correct it, and pass it as --mapping.
recognised_by: [橋梁番号, 橋梁名, 径間数, 橋長(m), 架台, 高低差, 通行者]
kind: ledger
columns:
  structure_id: {column: 橋梁番号, make_unique: true}
  name: 橋梁名
  name_suggests: {column: 橋梁名, words: name}
  spans: 径間数
  bridge_length [m]: 橋長(m)
  trestles_on_record: 架台
  footway_rise [cm]: 高低差
  daily_walkers: 通行者
