# What a ledger tells of the kind of structure, and of how far its record can be trusted.
terms:
  road_bridge: {en: Bridge, ja: 橋梁}
  footbridge: {en: Footbridge, ja: 歩道橋}
  not_a_bridge: {en: Not a bridge, ja: 橋梁以外の施設}
  unfamiliar: {en: Not known, ja: 種別不明}
  not_started: {en: Not started, ja: 未着手}
  in_design: {en: In design, ja: 設計中}
  designed: {en: Designed, ja: 設計済}
  in_works: {en: Works under way, ja: 工事中}

inputs:
  facility:
    title: {en: Kind of facility, ja: 施設の種別}
    type: choice
    choices: [road_bridge, footbridge, not_a_bridge, unfamiliar]

  form_is_familiar:
    title: {en: "The form is a girder, a slab, a frame or a culvert", ja: 桁橋・床版橋・ラーメン橋・溝橋である}
    type: boolean

  is_special_type:
    title: {en: "Is an arch, truss or cable bridge", ja: アーチ橋・トラス橋・吊構造の橋である}
    note:
      en: Any column may say so in words.
      ja: どの列でも、該当する語があれば該当とする。
    type: boolean
    mentioned_as: [アーチ, 拱橋, 眼鏡橋, トラス, ワーレン, ローゼ, ランガー, ニールセン, フィーレンディール, 斜張, 斜版橋, エクストラドーズド, 吊橋, 吊り橋, つり橋,
      吊床版, 吊り床版, 方杖, 斜材付, π型, π形, πラーメン, 特殊橋, arch, truss, cable-stayed, extradosed, suspension bridge]
    not_mentioned_as: [アーチカルバート, アーチェリー, アーチスト, トラスト, トラス筋]

  partly_rebuilt:
    title: {en: "Was widened, or rebuilt in part", ja: 拡幅または部分的な架替えがある}
    note:
      en: The recorded year may then be that of the later work. Any column may say so in words.
      ja: 記録された架設年が後の工事の年である場合がある。どの列でも、該当する語があれば該当とする。
    type: boolean
    mentioned_as: [拡幅, 継足, 継ぎ足, 上部工架替, 上部工架け替, 上部工の架替, 上部工の架け替, 上部工のみ, 下部工流用, 下部工は既設, 既設下部工,
      下部工を流用, 下部工再利用, 下部工を再利用, 橋脚流用, 橋脚を流用, 橋脚再利用, 橋脚を再利用, 橋脚は既設, 桁架替, 桁の架替, 桁架け替,
      上部工更新, 上部工取替, widened, widening]
    not_mentioned_as: [縁端拡幅, 沓座拡幅, 橋座拡幅, 拡幅予定, 拡幅計画, 拡幅の予定, 道路拡幅, 河川拡幅]

  year_noted:
    title: {en: Earliest year in the remarks, ja: 備考等にある最も古い年}
    symbol: Y_n
    type: year
    range: [1850, 2100]
    varies: true

  seismic_work_noted:
    title: {en: Seismic work is noted outside its own columns, ja: 備考等にある耐震対策の予定}
    type: boolean

  has_drawings:
    title: {en: Drawings exist, ja: 竣工図の有無}
    type: boolean

  work_stage:
    title: {en: Stage of the outstanding work, ja: 耐震対策の進捗}
    type: choice
    choices: [not_started, in_design, designed, in_works]
