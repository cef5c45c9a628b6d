# What the site allows.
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
