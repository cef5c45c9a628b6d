# How boring logs name soils and ages, and how a typed log heads its columns.
# These are our own patterns, matched in lower case and at one width.

# The last of these words in a name is the main one. Where several begin at one place, the first listed counts.
soils:
  rock: '(?:砂|礫|シルト|粘土|泥|粘板)?岩(?![塊片屑砕石ずズ])盤?|チャート|土丹|ホルンフェルス|\b(?:(?:bed)?rock|(?:sand|silt|mud|clay|lime)stone|shale|granite|tuff|andesite|basalt)\b'
  gravel: '砂?(?:礫|れき|レキ)(?:質土)?|砂利|[玉転砕栗捨]石|岩[塊片屑砕]|岩?(?:ずり|ズリ)|\b(?:gravel|cobble|boulder)s?\b'
  sand: '砂(?:質土)?|[まマ][さサ]土?|真砂土?|しらす|シラス|火山灰(?!質?粘|土)|軽石|浮石|スコリア|\bsands?\b'
  # 粘性土 is the class of both silts and clays, so it is taken as the one that can liquefy.
  silt: 'シルト(?:質土)?|粘性土|ヘドロ|\b(?:silts?|cohesive soil)\b'
  peat: '有機質土|腐[植食]土|泥炭|黒泥|ピート|\b(?:peat|organic soil)\b'
  clay: '粘土(?:質土)?|火山灰質粘性土|ローム|火山灰土|黒[ボぼ][クく]|\b(?:clays?|loam)\b'

# After a soil word, these make it a lesser part: シルト質, 礫混じり.
lesser: '質|混|[まマ交][じジ]|を?含|を?挟|状|分'
# What follows one of these is a lesser part too.
lesser_from: '\b(?:with|trace|some)\b'
# A sand with one of these is a silty_sand.
with_fines: '(?:シルト|粘土|粘性土|細粒分)質|\b(?:silty|clayey)\b'
# A clay with one of these counts as a silt: about half of the sandy clays tested in Fukui have Ip of 15 or less.
with_sand: '砂質|\bsandy\b'
# Of beds that alternate, a sand is the main one, since it is what may liquefy.
alternating: '互層|\b(?:alternat|interbed)'
# Made ground and topsoil. Its grain counts where the name gives one, and rock in it is rubble.
fill: '盛り?土|埋め?(?:戻し?|立て?)?土|埋め?立|表土|客土|[耕作]土|崩積土|崖錐|廃棄物|舗装|路盤|アスファルト|コンクリート|\b(?:(?:back)?fill|topsoil|embankment|made ground|pavement)\b'

# A stratum is older than the alluvium if its age has a word of `old` and none of `young`.
old: '更新|洪積|鮮新|中新|漸新|始新|暁新|第三紀|白亜|ジュラ|三畳|ペルム|二畳|石炭|デボン|シルル|中生|古生|pleistocene|diluvi|pliocene|miocene|tertiary|cretaceous|jurassic'
young: '完新|沖積|現世|holocene|alluvi'

# In the remark of a penetration test, or in place of its N.
refusal: '不能|反発|リバウンド|refus'
sinking: '自沈|sink|sank'
non_plastic: 'n\.?p\.?|非塑性|non-?plastic'
no_water: 'なし|無し?|水位(?:なし|無し?)|none|dry'

# The headers of a typed log, beside each column's own name. The first is the template's Japanese one.
headers:
  boring: [ボーリング名, ボーリング, ボーリング番号, 孔名, 孔番, 孔番号, 地点名, 柱状図, log, log name, boring name, borehole]
  bottom: [下端深度, 層下端深度, 下端深さ, 下限深度, 深度, 深さ, bottom depth, layer bottom, depth]
  soil: [土質名, 土質, 土質区分, 現場土質名, soil name, soil type]
  n_value: [N値, 平均N値, N, SPT N, SPT]
  test_depth: [試験深度, 貫入深度, 測定深度]
  fines: [細粒分含有率, 細粒分, FC, fines content]
  plasticity_index: [塑性指数, Ip, PI]
  d50: [50%粒径, 平均粒径, 50%粒径D50, 平均粒径D50]
  d10: [10%粒径, 有効径, 10%粒径D10]
  unit_weight: [単位体積重量, 湿潤単位体積重量, 単位重量, γ, γt]
  unconfined_strength: [一軸圧縮強さ, 一軸圧縮強度, qu]
  vs: [S波速度, せん断弾性波速度, せん断波速度, shear wave velocity]
  age: [地質時代, 時代, geological age]
  water_depth: [地下水位, 孔内水位, 水位, 地下水位深度, water level, water table, groundwater depth]
  collar_level: [孔口標高, 地盤高, collar, ground level]
  latitude: [緯度, 北緯, lat]
  longitude: [経度, 東経, lon, lng]
  note: [備考, 記事, notes, remarks]
