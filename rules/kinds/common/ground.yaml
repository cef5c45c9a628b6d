# Which boring log describes the ground.
inputs:
  boring:
    title: {en: Boring log, ja: ボーリング名}
    type: member
    of_kinds: [boring]
    aliases: [柱状図, ボーリング, ボーリング番号, 孔番, 孔名]
    varies: true
    carried: true
    note:
      en: The name of a log, or of its file, among those given. A pier without one takes the bridge's.
      ja: 読み込んだ柱状図の名称またはファイル名。空欄の橋脚は橋の柱状図を用いる。

  water_depth:
    title: {en: Depth of the groundwater, ja: 地下水位の深さ}
    symbol: z_w
    unit: m
    range: [-30 m, 200 m]
    aliases: [地下水位, 設計地下水位]
    varies: true
    carried: true
    note:
      en: Below the top of the log. It replaces the log's reading, for every member on that log.
      ja: 柱状図の孔口からの深さ。同じ柱状図を参照するすべての部材について、孔内水位に代えて用いる。
