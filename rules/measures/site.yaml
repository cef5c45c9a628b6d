# What the site allows, and the owner's prices. A price is in the owner's currency; without one, no cost is shown.
inputs:
  one_side_access:
    title: {en: Access from one side only, ja: 片側からのみ施工可能}
    note:
      en: For a wall section, that side is the inner face.
      ja: 壁断面では内側からのみ施工できる場合。
    type: boolean
    default:
      value: false
      why:
        en: Every side of the member is taken to be accessible.
        ja: 部材の全周から施工できるものとした。
      source: {ref: tool}
      evidence: policy

  no_room_to_thicken:
    title: {en: No room to thicken, ja: 増厚の余地なし}
    type: boolean
    default:
      value: false
      why:
        en: There is taken to be room to thicken the member.
        ja: 部材を増厚する余地があるものとした。
      source: {ref: tool}
      evidence: policy

  in_river:
    title: {en: Stands in a river, ja: 河川内の部材}
    note:
      en: Added concrete would obstruct the flow.
      ja: 増厚は河積を阻害する。
    type: boolean
    default:
      value: false
      why:
        en: The member is taken to stand outside any river.
        ja: 河川内の部材ではないものとした。
      source: {ref: tool}
      evidence: policy

  treated_area:
    title: {en: Area of wall face to treat, ja: 補強する壁面の面積}
    symbol: A_f
    note:
      en: For the quantities of a wall section.
      ja: 壁断面の数量の算出に用いる。
    unit: m2
    range: [0.1 m2, 100000 m2]

pack: price
rules:
  post_installed_bar:
    title: {en: Price of one post-installed bar, ja: あと施工鉄筋1本あたりの単価}
    applies_to: [wall_section, wall_pier, shear_wall]
    value: unknown
    source: {ref: owner}
    evidence: policy

  added_concrete:
    title: {en: "Price of added reinforced concrete, per volume", ja: 増厚・巻立てコンクリートの体積あたりの単価}
    applies_to: [wall_section, pier, wall_pier, shear_wall]
    value: unknown
    unit: /m3
    source: {ref: owner}
    evidence: policy

  frp_ply:
    title: {en: "Price of fibre sheet, per area of one ply", ja: 連続繊維シート1層の面積あたりの単価}
    applies_to: [pier]
    value: unknown
    unit: /m2
    source: {ref: owner}
    evidence: policy

  steel_plate:
    title: {en: "Price of a steel jacket, per weight", ja: 巻立て鋼板の重量あたりの単価}
    applies_to: [pier]
    value: unknown
    unit: /kN
    source: {ref: owner}
    evidence: policy

  polymer_mortar:
    title: {en: "Price of a polymer-cement jacket with its bars, per volume", ja: ポリマーセメントモルタル巻立ての体積あたりの単価}
    applies_to: [pier]
    value: unknown
    unit: /m3
    source: {ref: owner}
    evidence: policy

  anchor:
    title: {en: Further price of one anchor, ja: アンカー1本あたりの加算単価}
    applies_to: [pier]
    value: 0
    note:
      en: 0 where the jacket's own price includes it.
      ja: 巻立ての単価に含む場合は 0。
    source: {ref: owner}
    evidence: policy

  through_tie:
    title: {en: Further price of one through-tie, ja: 中間貫通鋼材1本あたりの加算単価}
    applies_to: [pier]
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
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head]
    value: false
    note:
      en: Among those with a price. Otherwise the first in order of preference is.
      ja: 単価のある工法の中から選ぶ。指定しない場合は優先順位による。
    source: {ref: owner}
    evidence: policy
