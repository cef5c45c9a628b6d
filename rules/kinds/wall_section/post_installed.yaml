# Shear bars grouted into drilled holes.
inputs:
  post_installed_bar_area:
    title: {en: Area of one post-installed bar, ja: あと施工鉄筋1本の断面積}
    symbol: a_p
    unit: mm2
    range: [25 mm2, 2100 mm2]
    notation: {bar_area: post_installed_bar_area, spacing: post_installed_spacing}

  post_installed_spacing:
    title: {en: Spacing of post-installed bars along the member, ja: あと施工鉄筋の間隔（部材軸方向）}
    symbol: s_p
    unit: mm
    range: [50 mm, 2000 mm]

  post_installed_cross_spacing:
    title: {en: Spacing of post-installed bars across the width, ja: あと施工鉄筋の間隔（部材幅方向）}
    symbol: s_q
    unit: mm
    range: [50 mm, 2000 mm]

  post_installed_yield:
    title: {en: Yield strength of post-installed bars, ja: あと施工鉄筋の降伏強度}
    symbol: f_py
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: post_installed_yield}
    default:
      value: 345 N/mm2
      why: {en: Post-installed bars are taken to be SD345., ja: あと施工鉄筋は SD345 とした。}
      source: {ref: tool}
      evidence: policy
