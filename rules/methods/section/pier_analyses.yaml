# Section analysis by plane sections: unconfined, confined for each type of motion, and at the cut-off.
# They share their arguments, so the analyses of type_i, type_ii and cutoff stand here too.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier]
rules:
  section.analysis:
    title: {en: Section analysis by plane sections, ja: 平面保持の仮定による断面解析}
    applies_to: [pier, column]
    procedure:
      call: pier_section
      with: &unconfined
        width: pier.overall_width
        depth: section.overall_depth
        shell: pier.shell
        cover: pier.cover
        face_steel: pier.face_steel
        side_steel: pier.side_steel
        arc_steel: pier.arc_steel
        inner_cover: pier.cover + pier.inset
        inner_face_steel: pier.inner_face_steel
        inner_side_steel: pier.inner_side_steel
        inner_arc_steel: pier.inner_arc_steel
        side_bars: pier.side_count
        ring_bars: pier.ring_count
        bar_yield: bar_yield
        inner_side_bars: pier.side_count
        inner_ring_bars: pier.ring_count
        inner_bar_yield: bar_yield
        outer_cover: jacket.cover
        outer_face_steel: jacket.face_count * jacket.anchored_bar_area
        outer_side_steel: jacket.side_count * jacket.anchored_bar_area
        outer_arc_steel: jacket.ring_count * jacket.anchored_bar_area
        outer_side_bars: jacket.side_count
        outer_ring_bars: jacket.ring_count
        outer_bar_yield: jacket.anchor_strength
        axial_force: section.axial
        peak_stress: material.peak_stress
        peak_strain: material.peak_strain
        curve_exponent: 2
        falling_slope: 0
        ultimate_strain: material.ultimate_strain
        spalling: 0
        breaking_strain: material.breaking_strain
        tensile_strength: material.tensile_strength
        concrete_modulus: material.concrete_modulus
        steel_modulus: material.steel_modulus
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  section.peak_analysis:
    title: {en: Section analysis where flexure is strongest, ja: 曲げ耐力が最大となる軸力での断面解析}
    applies_to: [column]
    applies_when: column.axial_varies
    procedure:
      call: pier_section
      with: {<<: *unconfined, axial_force: column.peak_axial}
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  section.compressed_analysis:
    title: {en: Section analysis under the greatest axial force, ja: 最大軸力での断面解析}
    applies_to: [column]
    applies_when: given(greatest_axial_force)
    procedure:
      call: pier_section
      with: {<<: *unconfined, axial_force: greatest_axial_force}
    source: {ref: jsce, at: {en: flexural capacity, ja: 曲げ耐力}}
    evidence: secondary

  analysis:
    title: {en: Section analysis with confined concrete, ja: 横拘束効果を考慮した断面解析}
    procedure:
      call: pier_section
      with: &confined
        <<: *unconfined
        peak_stress: confined.peak_stress
        peak_strain: confined.peak_strain
        curve_exponent: confined.exponent
        falling_slope: confined.falling_slope
        ultimate_strain: ultimate_strain
        spalling: confined.spalling
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  cutoff.analysis:
    title: {en: Section analysis at the cut-off, ja: 段落し部の断面解析}
    applies_when: present
    procedure:
      call: pier_section
      with:
        <<: *confined
        face_steel: cutoff.face_steel
        side_steel: cutoff.side_steel
        arc_steel: cutoff.arc_steel
        inner_cover: pier.cover + cutoff.inset
        inner_face_steel: cutoff.inner_face_steel
        inner_side_steel: cutoff.inner_side_steel
        inner_arc_steel: cutoff.inner_arc_steel
        outer_face_steel: jacket.face_count * developed_bar_area
        outer_side_steel: jacket.side_count * developed_bar_area
        outer_arc_steel: jacket.ring_count * developed_bar_area
        outer_bar_yield: jacket.bar_strength
        axial_force: axial
        ultimate_strain: confined.peak_strain
    source: {ref: jra_retrofit, at: {en: cut-offs, ja: 段落し部}}
    evidence: recalled
