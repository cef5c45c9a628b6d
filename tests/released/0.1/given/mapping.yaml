recognised_by: [橋梁番号, 橋名]
columns:
  structure_id: 橋梁番号
  name: 橋名
  bridge_length [m]: 橋長
  spans: 径間
  year_built: [架設年, 推定架設年]
  substructure: {column: 下部工, contains: {橋脚: pier, 橋台: abutment}}
  emergency_route: {column: 緊急輸送路, values: {指定なし: false}, otherwise: true}
