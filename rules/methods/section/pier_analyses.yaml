# Section analysis by plane sections: unconfined, confined for each type of motion, and at the cut-off.
# They share their arguments, so the analyses of type_i, type_ii and cutoff stand here too.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier]
rules:
  section.analysis:
    title: {en: Section analysis by plane sections, ja: 平面保持の仮定による断面解析}
    applies_to: [pier, column, frame]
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

  section.mechanism:
    title: {en: "Mechanism of the frame, on centre lines", ja: ラーメンの崩壊機構の解析（軸線モデル）}
    applies_to: [frame]
    applies_when: frame.in_plane
    procedure:
      call: portal_frame
      with: &frame
        <<: *unconfined
        axial_force: frame.dead_axial
        top_axial_force: frame.dead_axial - material.unit_weight * pier.area * frame.clear_height
        top_face_steel: pier.face_steel
        top_side_steel: pier.side_steel
        top_arc_steel: pier.arc_steel
        top_inner_face_steel: pier.inner_face_steel
        top_inner_side_steel: pier.inner_side_steel
        top_inner_arc_steel: pier.inner_arc_steel
        # A jacket's bars are anchored in the footing, and not in the beam.
        top_outer_face_steel: 0 mm2
        top_outer_side_steel: 0 mm2
        top_outer_arc_steel: 0 mm2
        top_peak_stress: material.peak_stress
        top_peak_strain: material.peak_strain
        top_curve_exponent: 2
        top_falling_slope: 0
        top_ultimate_strain: material.ultimate_strain
        beam_width: beam_width
        beam_depth: beam_depth
        beam_cover: frame.beam_cover
        beam_top_steel: frame.beam_top_steel
        beam_bottom_steel: frame.beam_bottom_steel
        beam_side_steel: 0 mm2
        beam_bar_yield: bar_yield
        beam_spalling: 0 mm
        beam_peak_stress: material.peak_stress
        beam_peak_strain: material.peak_strain
        beam_curve_exponent: 2
        beam_falling_slope: 0
        beam_ultimate_strain: material.ultimate_strain
        beam_load: frame.beam_load
        column_count: column_count
        bay_length: bay_length
        frame_height: frame_height
        load_height: share.height
        rigid_top: 0 mm
        rigid_end: 0 mm
    source: {ref: mechanics}
    evidence: reconstructed

  section.mechanism_at_faces:
    title: {en: "Mechanism of the frame, with the hinges at the members' faces", ja: ラーメンの崩壊機構の解析（部材端の塑性ヒンジ）}
    applies_to: [frame]
    applies_when: frame.in_plane
    procedure:
      call: portal_frame
      with: {<<: *frame, rigid_top: beam_depth / 2, rigid_end: section.overall_depth / 2}
    source: {ref: mechanics}
    evidence: reconstructed

  analysis:
    title: {en: Section analysis with confined concrete, ja: 横拘束効果を考慮した断面解析}
    applies_to: [pier, frame]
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
