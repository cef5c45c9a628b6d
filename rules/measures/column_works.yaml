# What can be built on a column that is held at its top, how much of it there is, and what it costs.
pack: column_works
applies_to: [column]
rules:
  has_one_open_face:
    title: {en: The column is reached from one side, ja: 片側からのみ施工できる柱}
    formula: one_side_access and shape == "rectangle" and not given(shell_thickness)
    source: {ref: tool}
    evidence: policy

  is_loaded_both_ways:
    title: {en: The column is listed in both directions, ja: 両方向の入力がある柱}
    formula: any(same_column, stated(direction == "along")) and any(same_column, stated(direction == "across"))
    note:
      en: Bars that are drilled from one face carry shear in one direction only.
      ja: 一面から削孔した鉄筋は、一方向のせん断力にのみ有効である。
    source: {ref: mechanics}
    evidence: reconstructed

  flexure_comes_first:
    title: {en: Flexure comes before shear, ja: 曲げ破壊の先行}
    formula: section.failure_mode == "flexure"
    note:
      en: A jacket or a wrap is sized for this even where a reserve of shear capacity would pass.
      ja: せん断耐力の余裕により照査を満足する場合でも、巻立ては曲げ破壊が先行するように定める。
    source: {ref: tool}
    evidence: policy

  bars_fit:
    title: {en: The drilled bars are spread over the face, ja: あと施工鉄筋の間隔の制限}
    formula: >-
      post_installed_spacing <= section.truss_depth / 2 and 150 mm <= width / post_installed_rows <=
      max(section.truss_depth, 300 mm)
    source: {ref: tool}
    evidence: policy

  bars_anchor:
    title: {en: The column is deep enough to anchor the bars, ja: あと施工鉄筋の定着に必要な部材高}
    formula: section.truss_depth >= 15 * sqrt(4 * post_installed_bar_area / pi)
    source: {ref: tool}
    evidence: policy

  drilled_steel:
    title: {en: Post-installed bars per unit height, ja: 単位高さあたりのあと施工鉄筋量}
    symbol: v_p
    unit: mm2/mm
    formula: post_installed_rows * post_installed_bar_area / post_installed_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  holes:
    title: {en: Post-installed bars, ja: あと施工鉄筋の本数}
    symbol: N_h
    formula: post_installed_rows * ceil(pier.height / post_installed_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  drilling_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.post_installed_bar * holes
    source: {ref: mechanics}
    evidence: reconstructed
