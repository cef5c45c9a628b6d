# What can be built on a web between columns, how much of it there is, and what it costs.
pack: web_works
applies_to: [wall_pier, shear_wall]
rules:
  too_long_to_drill:
    title: {en: The wall is too long to drill from its end, ja: 端面からの削孔長の超過}
    formula: wall_length > 3 m
    source: {ref: tool}
    evidence: policy

  drilled_steel:
    title: {en: Post-installed bars per unit height, ja: 単位高さあたりのあと施工鉄筋量}
    symbol: a_ph
    unit: mm2/mm
    formula: post_installed_rows * post_installed_bar_area / post_installed_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  holes:
    title: {en: Post-installed bars, ja: あと施工鉄筋の本数}
    symbol: N_h
    formula: post_installed_rows * ceil(shear_span / post_installed_spacing)
    source: {ref: mechanics}
    evidence: reconstructed

  steel_per_area:
    title: {en: Added steel per area of face, ja: 増厚部の鉄筋量（壁面積あたり）}
    symbol: v_s
    unit: mm2/mm
    formula: (added_horizontal_bar_area + added_vertical_bar_area) / added_bar_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  bar_weight:
    title: {en: "Weight of bars, without laps or anchorage", ja: 鉄筋の重量（継手・定着を除く）}
    symbol: W_s
    formula: material.steel_unit_weight * steel_per_area * wall.clear_length * shear_span
    source: {ref: mechanics}
    evidence: reconstructed

  drilling_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.post_installed_bar * holes
    source: {ref: mechanics}
    evidence: reconstructed

  layer_cost:
    title: {en: Cost, ja: 概算工事費}
    formula: price.added_concrete * section.added_volume
    source: {ref: mechanics}
    evidence: reconstructed
