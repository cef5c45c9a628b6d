# A wall pier's capacities and failure mode, and its stiffness for the period.
pack: section
applies_to: [wall_pier]
rules:
  shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: Q_su1
    formula: gao.shear_added
    source: {ref: gao}
    evidence: published

  moment_capacity:
    title: {en: Flexural capacity, ja: 終局曲げモーメント}
    symbol: M_u
    decision:
      - name: slender
        when: wall.aspect > 3
        then: min(aij.wall_flexure_block * shear_span, jra.ultimate_moment)
        why:
          en: The stress-block form can exceed plane sections, which hold in a slender wall, so the lesser is taken.
          ja: 細長い壁では平面保持が成り立ち、応力ブロックによる式が断面解析を上回ることがあるため、小さい方を用いる。
      - {name: stress_block, otherwise: aij.wall_flexure_block * shear_span}
    note:
      en: The stress-block form is eq. 4 of Gao et al. The limit for slender walls is this tool's.
      ja: 応力ブロックによる式は高ほかの式(4)である。細長い壁に対する制限は本ツールによる。
    source: {ref: tool}
    evidence: policy

  analysis:
    title: {en: Section analysis by plane sections, ja: 平面保持の仮定による断面解析}
    procedure:
      call: i_section
      with:
        length: wall_length
        web_thickness: wall.thickness
        column_depth: column_depth
        column_width: wall.breadth
        column_steel: column_steel_area
        column_yield: column_steel_yield
        web_steel: wall.vertical_force * wall.clear_length / wall.vertical_yield
        web_yield: wall.vertical_yield
        axial_force: axial
        peak_stress: material.peak_stress
        peak_strain: material.peak_strain
        curve_exponent: 2
        falling_slope: 0
        ultimate_strain: material.ultimate_strain
        breaking_strain: material.breaking_strain
        tensile_strength: material.tensile_strength
        concrete_modulus: material.concrete_modulus
        steel_modulus: material.steel_modulus
    source: {ref: gao, at: {en: eq. 3, ja: 式(3)}}
    evidence: reconstructed

  failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    decision:
      - {name: flexure_first, when: gao.strength_ratio > 1, then: '"flexure"'}
      - {name: shear_first, otherwise: '"shear"'}
    source: {ref: gao}
    evidence: published

  cracking_moment:
    title: {en: Cracking moment, ja: ひび割れ曲げモーメント}
    symbol: M_c
    output: {of: analysis, name: cracking_moment}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: secondary

  cracking_curvature:
    title: {en: Cracking curvature, ja: ひび割れ曲率}
    symbol: φ_c
    output: {of: analysis, name: cracking_curvature}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: secondary

  yield_stiffness:
    title: {en: Stiffness, ja: 剛性}
    symbol: K_y
    unit: kN/m
    valid_when: cracking_moment > 0
    formula: 3 * cracking_moment / (cracking_curvature * shear_span^3)
    note:
      en: That of the uncracked section. It gives the shortest period, and so never credits the falling branch in error.
      ja: 全断面有効の値。固有周期を短めに評価し、長周期側の低減を過大に見込まない。
    source: {ref: tool}
    evidence: policy

  is_stiffened:
    title: {en: A measure stiffens the pier, ja: 補強による剛性の増加}
    formula: section.added_volume > 0
    source: {ref: mechanics}
    evidence: reconstructed
