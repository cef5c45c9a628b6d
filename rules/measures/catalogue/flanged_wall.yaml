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
