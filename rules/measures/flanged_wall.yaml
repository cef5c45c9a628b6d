# A lower `preference` is tried first. Sizes are written as in an inventory: mm unless a unit or a bar's name is given.
measures:
  drilled_web_bars:
    applies_to: [wall_pier, shear_wall]
    recommendation: post_installed_bars
    preference: 1
    sizes:
      - post_installed_in_plane: [true]
      - post_installed_bar_area: [D13, D16, D19, D22, D25]
      - post_installed_spacing: [150, 200, 300]
      - post_installed_rows: [1, 2]
    ruled_out_by: [web_works.too_long_to_drill, one_side_access]
    lightest_by: [web_works.drilled_steel, post_installed_rows]
    buildable: [web_works.bars_fit]
    drawing:
      - "{post_installed_bar_area}@{post_installed_spacing}"
      - {en: "{post_installed_rows} abreast", ja: "{post_installed_rows} 列"}
    quantities: [web_works.holes]
    cost: web_works.drilling_cost
    advice:
      en: Drill from an end face, along the wall. The efficiency factor comes from tests on beams, not on walls loaded in their plane.
      ja: 端面から壁の長さ方向に削孔する。有効係数ははりの実験によるもので、壁の面内せん断では確認されていない。
    source: {ref: tool}
    evidence: policy

  thicker_web:
    applies_to: [wall_pier, shear_wall]
    recommendation: wall_thickening
    preference: 2
    sizes:
      - added_thickness: [150, 200, 250, 300, 400, 500]
      # Anchored bars are at least 250 mm apart.
      - added_vertical_bar_area: [0,   D16, D22, D25, D29, D32]
        added_bar_spacing:       [150, 250, 250, 250, 250, 250]
      - added_horizontal_bar_area: [D13, D19, D25, D32]
    ruled_out_by: [no_room_to_thicken, in_river]
    lightest_by: [added_thickness, added_vertical_bar_area, web_works.steel_per_area]
    buildable: [web_works.mesh_fits, foundation.is_spared]
    drawing:
      - "t={added_thickness}"
      - {en: "horizontal bars {added_horizontal_bar_area}@{added_bar_spacing}", ja: "横鉄筋 {added_horizontal_bar_area}@{added_bar_spacing}"}
      - {en: "anchored vertical bars {added_vertical_bar_area}@{added_bar_spacing}", ja: "縦鉄筋 {added_vertical_bar_area}@{added_bar_spacing}（定着）"}
    quantities: [section.added_volume, web_works.bar_weight]
    cost: web_works.layer_cost
    advice:
      en: Cast a layer against the web, with its horizontal bars anchored in both columns. Where no vertical bars are anchored, provide a nominal mesh. Where the web becomes wider than the columns, widen them to match, as the strength and the quantities assume.
      ja: 壁板に増し打ちし、横鉄筋を両側の柱に定着する。縦鉄筋を定着しない場合も用心鉄筋を配置すること。壁厚が柱幅を超える場合は、柱も同じ幅まで増し打ちする（耐力と数量はこれを前提とする）。
    source: {ref: tool}
    evidence: policy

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

  bars_fit:
    title: {en: The web is thick enough for the holes, ja: 削孔に必要な壁厚}
    applies_when: given(post_installed_rows) and post_installed_in_plane
    guard: web_thickness >= (post_installed_rows + 1) * 75 mm
    blame: post_installed_rows
    note:
      en: The web is too thin for so many bars side by side, at 75 mm from each other and from its faces.
      ja: 鉄筋相互および壁面からの距離を 75 mm とすると、この本数は壁厚に納まらない。
    source: {ref: tool}
    evidence: policy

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

  mesh_fits:
    title: {en: The layer is thick enough for its bars, ja: 増厚部の鉄筋比の上限}
    applies_when: layer.present
    guard: >-
      added_horizontal_bar_area <= 0.025 * added_thickness * added_bar_spacing
      and added_vertical_bar_area <= 0.025 * added_thickness * added_bar_spacing
    blame: added_thickness
    note:
      en: The added bars of one direction are more than 2.5% of the layer. Check their area and spacing, or thicken it.
      ja: 増厚部の一方向の鉄筋比が 2.5% を超えている。断面積と間隔を確認するか、増厚を厚くすること。
    source: {ref: tool}
    evidence: policy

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
