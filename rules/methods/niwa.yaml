# Niwa's formulas for members without shear bars. Only the deep-beam formula can govern; the other is a comparison.
# Both need a given shear span: one derived from the forces never raises a capacity.
pack: niwa
applies_to: [wall_section]
rules:
  arch_strength:
    title: {en: Strength of the arch, ja: アーチ機構のせん断強度}
    symbol: f_dd
    formula: 0.244 * material.design_strength^(2/3)
    evaluated_in: {material.design_strength: N/mm2}
    unit: N/mm2
    source: {ref: niwa, at: {en: deep beams, ja: ディープビーム}}
    evidence: recalled

  deep_beam_shear:
    title: {en: Niwa's deep-beam formula, ja: 二羽式（ディープビーム）}
    symbol: V_dd
    applies_when: given(shear_span) and given(bearing_length)
    valid_when: >-
      shear_span / section.shear_depth <= section.deep_limit and axial_force >= 0
      and not (applicable(demand.span_disagrees) and demand.span_disagrees)
    formula: >-
      arch_strength * (1 + sqrt(100 * jsce.steel_ratio)) * (1 + 3.33 * bearing_length / section.shear_depth)
      / (1 + (shear_span / section.shear_depth)^2) * width * section.shear_depth / factor.empirical_shear
    source: {ref: niwa, at: {en: deep beams, ja: ディープビーム}}
    evidence: recalled

  slender_beam_shear:
    title: {en: Niwa's slender-beam formula, ja: 二羽式（スレンダーなはり）}
    symbol: V_c,N
    applies_when: given(shear_span)
    valid_when: shear_span / section.shear_depth >= 2.5
    formula: >-
      okamura.shear_strength * (100 * jsce.steel_ratio)^(1/3) * (1000 mm / section.shear_depth)^(1/4) * okamura.span_factor
      * width * section.shear_depth / factor.empirical_shear
    source: {ref: niwa, at: {en: slender beams, ja: スレンダーなはり}}
    evidence: recalled

tests:
  # f'cd = 24/1.3; 0.244·f'cd^(2/3) = 1.7044; × (1 + √0.8)(1 + 3.33 × 100/500)/(1 + 1.5²) × 1000 × 500/1.3 = 636.6 kN
  - name: A deep beam with a/d = 1.5
    given: {kind: wall_section, width: 1000, depth: 600, effective_depth: 500, concrete_strength: 24,
      tension_steel_area: 4000, bar_yield: 345, hoop_area: 0, shear_span: 750, bearing_length: 100}
    expect: {niwa.deep_beam_shear: 636.6 kN}
