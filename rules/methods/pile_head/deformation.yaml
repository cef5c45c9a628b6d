# The Y, M and N points. None of this decides a verdict. The paper does not print its hinge and pull-out coefficients,
# so the railway expressions for RC members stand in; supply hinge_rotation and the two pull-out rotations to replace them.
pack: pile_head
applies_to: [pile_head]
rules:
  body:
    title: {en: Flexure of the pile's body, ja: く体の曲げ変形の解析}
    valid_when: shear_span > embedment
    procedure:
      call: pile_body
      with:
        diameter: pile_diameter
        tube_depth: tube_depth
        tube_thickness: tube_thickness
        tube_yield: tube_yield
        span: shear_span
        embedment: embedment
        hinge_length: pile_diameter
        cover: bar_cover
        bar_area: pi * bar_diameter^2 / 4
        ring_bars: bar_count
        bar_yield: bar_yield
        yield_moment: section.yield_moment
        peak_moment: section.moment_capacity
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
    source: {ref: nakamura, at: "§4.4"}
    evidence: reconstructed

  body_at_yield:
    title: {en: Displacement of the body at the Y point, ja: Y点のく体変形による変位}
    symbol: δ_y0
    output: {of: body, name: yield_displacement}
    source: {ref: nakamura, at: "§4.4"}
    evidence: reconstructed

  body_at_peak:
    title: {en: Displacement of the body outside the hinge at the M point, ja: M点の塑性ヒンジ部以外の変形による変位}
    symbol: δ_mb
    output: {of: body, name: peak_displacement}
    source: {ref: nakamura, at: "§4.4"}
    evidence: reconstructed

  tension_depth:
    title: {en: Depth of the tension flange, ja: 引張フランジの有効高さ}
    symbol: d_t
    formula: (pile_diameter + tube_depth - tube_thickness) / 2
    source: {ref: mechanics}
    evidence: reconstructed

  spacing_factor:
    title: {en: Bar spacing factor, ja: 鉄筋間隔の影響係数}
    symbol: α_s
    formula: 1 + 0.9 * exp(0.45 * (1 - pi * (pile_diameter - 2 * bar_cover) / (bar_count * bar_diameter)))
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  slip:
    title: {en: Pull-out at yield, ja: 降伏時の抜出し量}
    symbol: ΔL_y
    formula: >-
      7.4 * spacing_factor * (tube_yield / material.steel_modulus) * (6 + 3500 * tube_yield / material.steel_modulus)
      * bar_diameter / concrete_strength^(2/3)
    evaluated_in: {bar_diameter: mm, concrete_strength: N/mm2}
    unit: mm
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  yield_pullout_rotation:
    title: {en: Pull-out rotation at the Y point, ja: Y点の抜出しによる回転角}
    symbol: θ_y1
    unit: rad
    range: [0, 0.1 rad]
    formula: slip / (tension_depth - section.yield_neutral_axis)
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  hoop_grade_factor:
    title: {en: Hoop grade factor, ja: 帯鉄筋強度の係数}
    symbol: k_w
    table: {of: hoop_yield, outside: hold, points: [[295 N/mm2, 0.85], [345 N/mm2, 1.0], [390 N/mm2, 1.15]]}
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  hoop_percentage:
    title: {en: Hoop ratio in percent, ja: 帯鉄筋比（百分率）}
    symbol: p_w
    formula: 100 * hoop_area / (sqrt(pi) / 2 * pile_diameter * hoop_spacing)
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  tension_percentage:
    title: {en: Tension steel ratio in percent, ja: 引張鋼材比（百分率）}
    symbol: p_t
    formula: 100 * tube_depth * tube_thickness / (sqrt(pi) / 2 * pile_diameter * tension_depth)
    source: {ref: tool}
    evidence: policy

  hinge_rotation:
    title: {en: Hinge rotation at the M point, ja: M点の塑性ヒンジ部の回転角}
    symbol: θ_pm
    unit: rad
    range: [0, 0.2 rad]
    formula: min(0.021 * hoop_grade_factor * hoop_percentage + 0.013, 0.04) / max(0.79 * tension_percentage + 0.153, 0.78)
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  peak_pullout_rotation:
    title: {en: Pull-out rotation at the M point, ja: M点の抜出しによる回転角}
    symbol: θ_m1
    unit: rad
    range: [0, 0.1 rad]
    formula: >-
      (min(2.7 * hoop_grade_factor * hoop_percentage + 0.22, 3.7) * (1 - axial_force / section.balanced_force) + 1)
      * yield_pullout_rotation
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: secondary

  yield_rotation:
    title: {en: Rotation at the Y point, ja: Y点の部材角}
    symbol: θ_y
    unit: rad
    valid_when: failure_mode == "flexure"
    formula: body_at_yield / shear_span + yield_pullout_rotation
    source: {ref: nakamura, at: "§4.4"}
    evidence: reconstructed

  peak_rotation:
    title: {en: Rotation at the M point, ja: M点の部材角}
    symbol: θ_m
    unit: rad
    valid_when: failure_mode == "flexure"
    formula: (body_at_peak + hinge_rotation * (shear_span - pile_diameter / 2)) / shear_span + peak_pullout_rotation
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: recalled

  final_rotation:
    title: {en: Rotation at the N point, ja: N点の部材角}
    symbol: θ_n
    unit: rad
    formula: >-
      peak_rotation
      + 0.1 * (section.moment_capacity - section.yield_moment) / section.moment_capacity * (1 - pile_diameter / (2 * shear_span))
    source: {ref: railway, at: {en: deformation of members, ja: 部材の変形性能}}
    evidence: recalled

tests:
  # The square of equal area is 886.2 mm wide: pw = 0.5366%, pt = 400 × 16/(886.2 × 692) = 1.0436%, and kw = 1.0833.
  # (0.021 × 1.0833 × 0.5366 + 0.013)/(0.79 × 1.0436 + 0.153) = 0.02579
  - name: The hinge of a pile of 1000 mm
    given: {kind: pile_head, pile_diameter: 1000, tube_depth: 400, tube_thickness: 16, tube_yield: 415, embedment: 1600,
      concrete_strength: 24, axial_force: 785, hoop_area: 570.64, hoop_spacing: 120, hoop_yield: 370,
      design_moment: 2000 kN*m, design_shear: 500}
    expect: {pile_head.hinge_rotation: 0.02579}
