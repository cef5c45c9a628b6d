# The hoops in detail.
inputs:
  hoop_legs:
    title: {en: Legs in one set of hoops, ja: 帯鉄筋1組の脚数}
    symbol: n_w
    note: {en: A diagonal tie may count as a fraction., ja: 斜めの帯鉄筋は端数で数えてよい。}
    range: [2, 100]
    default:
      value: 2
      why:
        en: The number of hoop legs was not given, so a single hoop without cross-ties is assumed.
        ja: 帯鉄筋の脚数の入力がないため、中間帯鉄筋のない外周帯鉄筋のみと仮定した。
      source: {ref: tool}
      evidence: policy

  hoops_hooked:
    title: {en: The hoops are hooked into the core, ja: 帯鉄筋のフックによる定着}
    note:
      en: If blank, only those designed in 1996 or later are taken to be.
      ja: 空欄の場合、1996年以降の設計に限り定着されているものとする。
    type: boolean
    at_best: true

  hoop_change_height:
    title: {en: Height at which the hoops change, ja: 帯鉄筋が変化する高さ}
    symbol: h_w
    unit: mm
    range: [100 mm, 100000 mm]
    at_best: blank

  upper_hoop_area:
    title: {en: Area of one set of upper hoops, ja: 上部の帯鉄筋1組の断面積}
    symbol: A_wt
    note:
      en: Above the change, or at a held column's mid-height, in the zone with the fewest. The grade is that of the lower hoops.
      ja: 変化位置より上（両端固定柱では中間部）で最も少ない区間の値。材質は基部と同じとする。
    unit: mm2
    range: [0, 100000 mm2]
    aliases: [中間部帯鉄筋, 中間部の帯鉄筋, 帯鉄筋(中間部), 一般部帯鉄筋, 帯鉄筋(一般部), 中央部帯鉄筋, 帯鉄筋(中央部)]
    notation: {total_area: upper_hoop_area, spacing: upper_hoop_spacing}
    at_best: blank

  upper_hoop_spacing:
    title: {en: Spacing of the upper hoops, ja: 上部の帯鉄筋の間隔}
    symbol: s_t
    unit: mm
    range: [15 mm, 2000 mm]
    aliases: [中間部帯鉄筋間隔, 帯鉄筋間隔(中間部), 一般部帯鉄筋間隔, 帯鉄筋間隔(一般部), 中央部帯鉄筋間隔, 帯鉄筋間隔(中央部)]
    at_best: blank
