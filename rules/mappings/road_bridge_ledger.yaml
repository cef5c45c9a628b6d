# The 190-column road bridge ledger that authorities export, apparently from MLIT's xROAD inspection database.
# Codes such as S55道示 and Ⅲ need no entry here: they are aliases of their terms in rules/structure/kind.yaml.
recognised_by: [作業用番号, 施設名, 径間数]
columns:
  structure_id: 作業用番号  # 施設ID is a position, and repeats
  name: 施設名
  design_code: 新設設計時の適用基準
  year_built: [架設年度_西暦, 架設年度_推測]
  spans: 径間数
  bridge_length [m]: 橋長(m)
  substructure: {column: 下部構造形式, contains: {橋脚: pier, 橋台: abutment}, otherwise: ""}
  is_culvert: {column: 溝橋(ｶﾙﾊﾞｰﾄ), values: {●: true}}
  rocking_piers: {column: ロッキング橋脚を有する橋梁, values: {●: true, 該当: true, 該当なし: false, 非該当: false}}
  pile_bent_piers: {column: パイルベント橋脚を有する橋梁, values: {●: true, 該当: true, 該当なし: false, 非該当: false}}
  pier_retrofit: 対策メニュー_橋脚
  cutoff_retrofit: 対策メニュー_橋脚_うち段落とし部
  recorded_performance: 耐震補強の状況
  importance: 橋の重要度
  emergency_route:
    column: 当該道路_緊急輸送路
    values: &not_designated {指定無し: false, 指定なし: false, 無し: false, なし: false, 無: false, ×: false}
    otherwise: true
  crosses_emergency_route: {column: 道路橋下状況_道路_緊急輸送路, values: *not_designated, otherwise: true}
  crosses_road: {column: 道路橋下状況_道路_道路管理者, values: *not_designated, otherwise: true}
  crosses_railway: {column: 道路橋下状況_鉄道, values: *not_designated, otherwise: true}
  has_detour: 代替路の有無
  hazard_band: 全国地震予想地図での発生確率
  inspection_grade: 点検記録_判定区分
  latitude: 起点側位置_緯度
  longitude: 起点側位置_経度
