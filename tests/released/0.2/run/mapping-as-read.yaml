# 各列をどう読んだかの記録。修正して --mapping に指定できる。
recognised_by: [橋梁番号, 橋梁名, 路線名, 架設年, 径間数, 橋長(m)]
kind: ledger
columns:
  structure_id: {column: 橋梁番号, make_unique: true}
  name: 橋梁名
  route: 路線名
  trunk_road: {column: 路線名, words: trunk_road}
  name_suggests: {column: 橋梁名, words: name}
  year_built: 架設年
  spans: 径間数
  bridge_length [m]: 橋長(m)
  pier_retrofit: 橋脚補強
  recorded_performance:
    - {column: 橋脚補強, words: performance_short}
    - {column: 落橋防止, words: performance_short}
  emergency_route: {column: 緊急輸送道路, tick: 'true', blank: 'false'}
  crosses_railway: {column: 跨線橋, tick: 'true', blank: 'false'}
  crosses_road: {column: 跨道橋, tick: 'true', blank: 'false'}
  inspection_grade: 判定区分
  latitude: 緯度
  longitude: 経度
  restrainer_retrofit: 落橋防止
  bridge_width [m]: 全幅員(m)
