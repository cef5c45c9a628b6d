# Wall sections that cannot be built, and rows on which no force acts.
pack: section
applies_to: [wall_section]
rules:
  forces_act:
    title: {en: The design forces are not 0, ja: 設計断面力が 0 でないこと}
    guard: design_moment != 0 or design_shear != 0 or never_in_tension
    blame: design_shear
    note:
      en: The design forces are 0, which shows nothing about the member. Give the forces that act, or leave them blank.
      ja: 設計断面力が 0 であり、照査にならない。作用する断面力を入力するか、空欄とすること。
    source: {ref: tool}
    evidence: policy

  bars_inside:
    title: {en: The bars lie inside the section, ja: 有効高さと部材高の整合}
    guard: depth / 2 < effective_depth < depth
    blame: effective_depth
    note:
      en: The effective depth must be less than the depth, and more than half of it.
      ja: 有効高さは、部材高より小さく、部材高の半分より大きくなければならない。
    source: {ref: mechanics}
    evidence: policy

  bars_fit:
    title: {en: The bars fit the section, ja: 引張鉄筋量と断面の整合}
    guard: tension_steel_area <= 0.1 * width * depth
    blame: tension_steel_area
    note:
      en: The tension bars are more than 10% of the section. Check the area and the width, with their units.
      ja: 引張鉄筋比が 10% を超えている。鉄筋量と部材幅、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy

  hoops_fit:
    title: {en: The hoops fit the section, ja: 帯鉄筋量と断面の整合}
    guard: hoop_area <= 0.06 * width * hoop_spacing
    blame: hoop_area
    note:
      en: The hoops are more than 6% of the concrete. Check their area and spacing, with their units.
      ja: 帯鉄筋比が 6% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy
