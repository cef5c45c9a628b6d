# The owner's prices, in the owner's currency. Without one, no cost is shown.
pack: price
applies_to: [pier]
rules:
  post_installed_bar:
    title: {en: Price of one post-installed bar, ja: あと施工鉄筋1本あたりの単価}
    applies_to: [wall_section, wall_pier, shear_wall, column]
    value: unknown
    source: {ref: owner}
    evidence: policy

  added_concrete:
    title: {en: "Price of added reinforced concrete, per volume", ja: 増厚・巻立てコンクリートの体積あたりの単価}
    applies_to: [wall_section, pier, wall_pier, shear_wall, column, frame]
    value: unknown
    unit: /m3
    source: {ref: owner}
    evidence: policy

  frp_ply:
    title: {en: "Price of fibre sheet, per area of one ply", ja: 連続繊維シート1層の面積あたりの単価}
    applies_to: [pier, column, frame]
    value: unknown
    unit: /m2
    source: {ref: owner}
    evidence: policy

  steel_plate:
    title: {en: "Price of a steel jacket, per weight", ja: 巻立て鋼板の重量あたりの単価}
    applies_to: [pier, column, frame]
    value: unknown
    unit: /kN
    source: {ref: owner}
    evidence: policy

  polymer_mortar:
    title: {en: "Price of a polymer-cement jacket with its bars, per volume", ja: ポリマーセメントモルタル巻立ての体積あたりの単価}
    value: unknown
    unit: /m3
    source: {ref: owner}
    evidence: policy

  anchor:
    title: {en: Further price of one anchor, ja: アンカー1本あたりの加算単価}
    applies_to: [pier, column, frame]
    value: 0
    note:
      en: 0 where the jacket's own price includes it.
      ja: 巻立ての単価に含む場合は 0。
    source: {ref: owner}
    evidence: policy

  through_tie:
    title: {en: Further price of one through-tie, ja: 中間貫通鋼材1本あたりの加算単価}
    value: 0
    note:
      en: 0 where the jacket's own price includes it.
      ja: 巻立ての単価に含む場合は 0。
    source: {ref: owner}
    evidence: policy

  pile_head:
    title: {en: Price of reworking one pile head, ja: 杭頭1箇所あたりの改修単価}
    applies_to: [pile_head]
    value: unknown
    source: {ref: owner}
    evidence: policy

  choose_cheapest:
    title: {en: The cheapest measure that works is chosen, ja: 最も安価な工法の選定}
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head, column, frame]
    value: false
    note:
      en: Among those with a price. Otherwise the first in order of preference is.
      ja: 単価のある工法の中から選ぶ。指定しない場合は優先順位による。
    source: {ref: owner}
    evidence: policy
