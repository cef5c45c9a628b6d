# The pile's own bars are not anchored in the joint, so at the head the tube is the only steel.
pack: section
applies_to: [pile_head]
rules:
  web_width:
    title: {en: Pile diameter, ja: 杭径}
    symbol: D
    formula: pile_diameter
    source: {ref: mechanics}
    evidence: reconstructed

  overall_depth:
    title: {en: Pile diameter, ja: 杭径}
    symbol: D
    formula: pile_diameter
    source: {ref: mechanics}
    evidence: reconstructed

  analysis:
    title: {en: Section analysis by plane sections, ja: 平面保持の仮定による断面解析}
    procedure:
      call: tube_section
      with: &tube
        diameter: pile_diameter
        tube_depth: tube_depth
        tube_thickness: tube_thickness
        tube_yield: tube_yield
        axial_force: axial_force
        peak_stress: material.peak_stress
        peak_strain: material.peak_strain
        curve_exponent: 2
        falling_slope: 0
        ultimate_strain: material.ultimate_strain
        breaking_strain: material.breaking_strain
        tensile_strength: material.tensile_strength
        concrete_modulus: material.concrete_modulus
        steel_modulus: material.steel_modulus
    note: {en: The tube is the only steel., ja: 鋼管のみを鉄筋とみなす。}
    source: {ref: nakamura, at: "§4.3"}
    evidence: published

  lifted_analysis:
    title: {en: Section analysis under the least axial force, ja: 最小軸力での断面解析}
    applies_when: pile_head.axial_varies
    procedure:
      call: tube_section
      with: {<<: *tube, axial_force: frame_least_axial}
    source: {ref: nakamura, at: "§4.3"}
    evidence: reconstructed

  compressed_analysis:
    title: {en: Section analysis under the greatest axial force, ja: 最大軸力での断面解析}
    applies_when: pile_head.axial_varies
    procedure:
      call: tube_section
      with: {<<: *tube, axial_force: frame_greatest_axial}
    source: {ref: nakamura, at: "§4.3"}
    evidence: reconstructed

  moment_capacity:
    title: {en: "Flexural capacity, the M point", ja: 最大曲げモーメント（M点）}
    symbol: M_m
    output: {of: analysis, name: ultimate_moment}
    source: {ref: nakamura, at: "§4.3"}
    evidence: published

  balanced_force:
    title: {en: Balanced axial force, ja: つり合い軸力}
    symbol: N_b
    output: {of: analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  yield_moment:
    title: {en: "Yield moment, the Y and N points", ja: 降伏曲げモーメント（Y点・N点）}
    symbol: M_y
    valid_when: axial_force < balanced_force
    output: {of: analysis, name: yield_moment}
    source: {ref: nakamura, at: "§4.3"}
    evidence: published

  yield_neutral_axis:
    title: {en: Neutral axis at yield, ja: 降伏時の中立軸の深さ}
    symbol: x_y
    valid_when: axial_force < balanced_force
    output: {of: analysis, name: yield_neutral_axis}
    source: {ref: mechanics}
    evidence: reconstructed
