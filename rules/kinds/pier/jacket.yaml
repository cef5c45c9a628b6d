# RC, polymer-cement and steel jackets, existing or proposed.
inputs:
  jacket_thickness:
    title: {en: Thickness of the RC jacket, ja: RC巻立ての厚さ}
    symbol: t_j
    unit: mm
    range: [40 mm, 1500 mm]

  jacket_is_polymer:
    title: {en: The jacket is of polymer-cement mortar, ja: ポリマーセメントモルタルによる巻立て}
    type: boolean
    note:
      en: Its bars lie against the old face, so it may be thinner than 150 mm.
      ja: 鉄筋を既設面に接して配置するため、厚さを 150 mm 未満にできる。

  jacket_hoop_area:
    title: {en: Area of one set of jacket hoops, ja: 巻立て部の帯鉄筋1組の断面積}
    symbol: A_wj
    note:
      en: Both legs of the perimeter hoop together.
      ja: 外周帯鉄筋の両脚の合計。
    unit: mm2
    range: [50 mm2, 10000 mm2]
    notation: {total_area: jacket_hoop_area, spacing: jacket_hoop_spacing}

  jacket_hoop_spacing:
    title: {en: Spacing of the jacket hoops, ja: 巻立て部の帯鉄筋の間隔}
    symbol: s_j
    unit: mm
    range: [50 mm, 400 mm]

  jacket_bar_diameter:
    title: {en: Diameter of the jacket bars, ja: 巻立て部の軸方向鉄筋の公称直径}
    symbol: d_bj
    unit: mm
    range: [9 mm, 65 mm]
    notation: {diameter: jacket_bar_diameter, spacing: jacket_bar_spacing}

  jacket_bar_spacing:
    title: {en: Spacing of the jacket bars, ja: 巻立て部の軸方向鉄筋の間隔}
    symbol: s_bj
    unit: mm
    range: [60 mm, 600 mm]

  jacket_anchored_ratio:
    title: {en: Share of the jacket bars anchored in the footing, ja: フーチングに定着する軸方向鉄筋の割合}
    symbol: k_a
    range: [0, 1]

  jacket_tie_spacing:
    title: {en: Spacing of through-ties, ja: 中間貫通鋼材の間隔}
    symbol: s_tie
    note:
      en: In plan. Each is at least as strong as the hoop or the plate that it holds.
      ja: 水平方向の間隔。帯鉄筋または鋼板と同等以上の強度を持つものとする。
    unit: mm
    range: [300 mm, 5000 mm]

  plate_thickness:
    title: {en: Thickness of the steel jacket, ja: 巻立て鋼板の板厚}
    symbol: t_p
    unit: mm
    range: [3 mm, 40 mm]

  plate_anchor_diameter:
    title: {en: Diameter of the steel jacket's anchor bars, ja: 鋼板のアンカー筋の公称直径}
    symbol: d_ba
    unit: mm
    range: [9 mm, 65 mm]
    notation: {diameter: plate_anchor_diameter, spacing: plate_anchor_spacing}

  plate_anchor_spacing:
    title: {en: Spacing of the steel jacket's anchor bars, ja: 鋼板のアンカー筋の間隔}
    symbol: s_a
    unit: mm
    range: [100 mm, 1000 mm]

  plate_yield:
    title: {en: Yield strength of the steel jacket, ja: 巻立て鋼板の降伏強度}
    symbol: f_pl
    unit: N/mm2
    range: [200 N/mm2, 500 N/mm2]
    default:
      value: 235 N/mm2
      why:
        en: The steel jacket is taken to be SM400.
        ja: 巻立て鋼板は SM400 とした。
      source: {ref: tool}
      evidence: policy
