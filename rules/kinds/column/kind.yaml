kinds:
  column:
    title: {en: Column held at both ends, ja: 両端固定の柱（高架橋柱・中柱）}
    aliases: [高架橋柱, ラーメン高架橋柱, 中柱, 両端固定柱]
    failure_mode: section.failure_mode
    lateral_strength: section.lateral_strength
    summary: [column.margin, column.axial_ratio]
    margin: {of: column.margin, at_least: column.margin_limit}
    derives:
      shape: {by: column.shape, when: given(bars_per_face)}
      shear_span: {by: column.shear_span, when: given(column_height)}
    works:
      compared_by: [pier_works.added_thickness]
    split:
      by: direction
      at: both
      members:
        along: []
        across:
          - when: pier.has_two_sides
            take: {width: depth, depth: width, bars_per_face: side_bars + 2, side_bars: bars_per_face - 2}
          - {when: pier.sides_have_own_bars, take: {bar_diameter: side_bar_diameter, side_bar_diameter: bar_diameter}}
          - {when: pier.sides_have_own_spacing, take: {bar_spacing: side_bar_spacing, side_bar_spacing: bar_spacing}}
          - {when: pier.sides_have_own_layers, take: {bar_layers: side_bar_layers, side_bar_layers: bar_layers}}
          # The value along the line could be on the unsafe side, so a blank stays blank.
          - take:
              shear_span: shear_span_across
              design_moment: design_moment_across
              design_shear: design_shear_across
          - when: pier.hoops_differ_by_direction
            take: {hoop_area: hoop_area_across, hoop_legs: hoop_legs_across}
          - {when: pier.upper_hoops_differ_by_direction, take: {upper_hoop_area: upper_hoop_area_across}}
          - {when: given(axial_force_across), take: {axial_force: axial_force_across}}
    example:
      is_railway: true
      shape: rectangle
      width: 800
      depth: 800
      column_height: 5500
      concrete_strength: 24
      bar_diameter: D32
      bars_per_face: 6
      side_bars: 4
      bar_yield: SD345
      bar_cover: 70
      hoop_area: 2-D13
      hoop_spacing: 300
      hoop_yield: SD295
      axial_force: 1200
      least_axial_force: 300
      greatest_axial_force: 2100
    not_checked:
      - en: The design forces are taken as given. The column's drift and ductility are not checked, nor are the beams, slabs, joints and foundations that hold it.
        ja: 設計断面力は入力値をそのまま用いた。柱の層間変形角と変形性能、および柱を拘束するはり・スラブ・接合部・基礎は照査していない。
      - en: Only the directions that are listed are checked. Laps, bond along the bars and deterioration are not.
        ja: 照査は入力された方向に限る。鉄筋の継手、付着割裂、材料の劣化は照査していない。

links:
  same_column:
    title: {en: The rows of this column, ja: 同じ柱の行}
    from: [column]
    to: [column]
    same: element_id

inputs:
  least_axial_force:
    title: {en: Least axial force in the earthquake, ja: 地震時の最小軸力}
    symbol: N_min
    note: {en: Tension is negative. A blank is the axial force., ja: 引張は負とする。空欄は軸力と同じとする。}
    unit: kN
    range: [-200000 kN, 1000000 kN]
    aliases: [最小軸力]

  greatest_axial_force:
    title: {en: Greatest axial force in the earthquake, ja: 地震時の最大軸力}
    symbol: N_max
    note: {en: A blank is the axial force., ja: 空欄は軸力と同じとする。}
    unit: kN
    range: [-200000 kN, 1000000 kN]
    aliases: [最大軸力]

  is_railway:
    title: {en: The structure carries a railway, ja: 鉄道の構造物である}
    note:
      en: Any row of the structure may say so. Its frames are then not judged by the highway specification.
      ja: 構造物のどの行に入力してもよい。該当する場合、ラーメンに道路橋示方書の照査を適用しない。
    type: boolean
    shared: true
    aliases: [鉄道構造物]
