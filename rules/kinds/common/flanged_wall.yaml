# What wall piers and shear walls share: a web between two equal columns, loaded in its plane.
inputs:
  wall_length:
    title: {en: Length of the wall, ja: 壁の全長}
    symbol: l
    note:
      en: Over both columns.
      ja: 両側の柱を含む。
    unit: mm
    range: [300 mm, 50000 mm]

  web_thickness:
    title: {en: Thickness of the web, ja: 壁厚}
    symbol: t_w
    unit: mm
    range: [20 mm, 5000 mm]

  column_depth:
    title: {en: Depth of a column, ja: 柱せい}
    symbol: D_c
    note:
      en: Along the wall.
      ja: 壁の長さ方向の寸法。
    unit: mm
    range: [40 mm, 8000 mm]

  column_width:
    title: {en: Width of a column, ja: 柱幅}
    symbol: B_c
    unit: mm
    range: [40 mm, 8000 mm]

  column_steel_area:
    title: {en: Main bars of one column, ja: 柱1本の主鉄筋の断面積}
    symbol: a_t
    unit: mm2
    range: [50 mm2, 1000000 mm2]
    notation: {total_area: column_steel_area}

  column_steel_yield:
    title: {en: Yield strength of the columns' bars, ja: 柱主鉄筋の降伏強度}
    symbol: σ_y
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: column_steel_yield}

  web_vertical_ratio:
    title: {en: Ratio of the web's vertical bars, ja: 壁の縦筋比}
    symbol: p_sv
    note:
      en: A fraction, unless the header says %.
      ja: 見出しに % がなければ小数とする。
    range: [0, 5 %]

  web_vertical_yield:
    title: {en: Yield strength of the web's vertical bars, ja: 壁縦筋の降伏強度}
    symbol: σ_vy
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: web_vertical_yield}

  web_horizontal_ratio:
    title: {en: Ratio of the web's horizontal bars, ja: 壁の横筋比}
    symbol: p_sh
    note:
      en: A fraction, unless the header says %.
      ja: 見出しに % がなければ小数とする。
    range: [0, 5 %]

  web_horizontal_yield:
    title: {en: Yield strength of the web's horizontal bars, ja: 壁横筋の降伏強度}
    symbol: σ_hy
    unit: N/mm2
    range: [150 N/mm2, 1500 N/mm2]
    notation: {grade: web_horizontal_yield}

  post_installed_in_plane:
    title: {en: Post-installed bars lie in the plane of the wall, ja: あと施工鉄筋の壁面内への配置}
    note:
      en: Drilled from an end face, along the whole wall.
      ja: 壁の端面から全長にわたって削孔する場合。
    type: boolean

  post_installed_rows:
    title: {en: Post-installed bars across the thickness, ja: あと施工鉄筋の壁厚方向の本数}
    symbol: n_pi
    note: {en: "In a column, those side by side across its width.", ja: 柱では部材幅方向に並ぶ本数。}
    type: count
    range: [1, 20]
