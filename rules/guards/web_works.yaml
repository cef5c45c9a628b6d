# Added bars must fit the web or the layer.
pack: web_works
applies_to: [wall_pier, shear_wall]
rules:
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
