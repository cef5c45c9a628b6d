applies_to: [wall_pier]
rules:
  gao.tension_percentage:
    title: {en: Tension steel ratio in percent, ja: 引張鉄筋比（百分率）}
    symbol: P_t
    formula: 100 * column_steel_area / (wall.equivalent_thickness * wall_length)
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: published

  gao.concrete_stress:
    title: {en: Shear stress that the concrete carries, ja: コンクリートが負担するせん断応力度}
    symbol: τ
    formula: >-
      0.068 * tension_percentage^0.23 * (concrete_strength + 18) / sqrt(max(wall.aspect, 1) + 0.12) + 0.1
      * wall.axial_stress
    evaluated_in: {concrete_strength: N/mm2, wall.axial_stress: N/mm2}
    unit: N/mm2
    note:
      en: The floor of 1 on the shear span ratio is not in the paper. It can only lower the result.
      ja: せん断スパン比の下限 1 は論文にはなく、結果を安全側にしか変えない。
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: reconstructed

  gao.column_hoop_stress:
    title: {en: Ratio of the columns' hoops times their strength, ja: 柱の帯鉄筋比と降伏強度の積}
    symbol: σ_cs
    decision:
      - {name: none, when: column_hoop_ratio == 0, then: 0 N/mm2}
      - {name: hoops, otherwise: column_hoop_ratio * column_hoop_yield * column_width / wall.breadth}
    source: {ref: mechanics}
    evidence: reconstructed

  gao.web_stress:
    title: {en: Ratio of the web's horizontal bars times their strength, ja: 壁の横筋比と降伏強度の積}
    symbol: σ_ws
    formula: wall.horizontal_force / wall.thickness
    source: {ref: mechanics}
    evidence: reconstructed

  gao.web_area:
    title: {en: Area of the web, ja: 壁板の断面積}
    symbol: A_w
    formula: wall.thickness * wall.clear_length
    source: {ref: mechanics}
    evidence: reconstructed

  gao.shear_added:
    title: {en: "Shear capacity, with columns and web added", ja: せん断耐力（柱と壁の累加式）}
    symbol: Q_su1
    valid_when: wall.axial_in_range
    formula: >-
      (concrete_stress * wall.equivalent_thickness * wall.lever_arm + 0.85 * (sqrt(column_hoop_stress)
      * wall.column_area + sqrt(web_stress) * web_area)) / factor.empirical_shear
    evaluated_in:
      concrete_stress: N/mm2
      column_hoop_stress: N/mm2
      web_stress: N/mm2
      wall.equivalent_thickness: mm
      wall.lever_arm: mm
      wall.column_area: mm2
      web_area: mm2
    gives: N
    unit: kN
    source: {ref: gao, at: {en: eq. 1, ja: 式(1)}}
    evidence: published

  gao.averaged_stress:
    title: {en: "Shear stress that the bars carry, averaged", ja: 平均化した補強筋が負担するせん断応力度}
    symbol: τ_s
    formula: 0.85 * sqrt((column_hoop_stress * wall.column_area + web_stress * web_area) / wall.area)
    evaluated_in: {column_hoop_stress: N/mm2, web_stress: N/mm2}
    unit: N/mm2
    source: {ref: gao, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  gao.shear_averaged:
    title: {en: "Shear capacity, with the bars averaged", ja: せん断耐力（平均せん断補強筋比による式）}
    symbol: Q_su2
    valid_when: wall.axial_in_range
    formula: >-
      (concrete_stress + averaged_stress) * wall.equivalent_thickness * wall.lever_arm
      / factor.empirical_shear
    source: {ref: gao, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  section.shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: Q_su1
    formula: gao.shear_added
    source: {ref: gao}
    evidence: published

  aij.block_bar_force:
    title: {en: The bars' term of the stress-block form, ja: 応力ブロックによる式の鉄筋の項}
    symbol: T_s
    formula: 0.9 * column_steel_area * column_steel_yield + 0.4 * wall.vertical_force * wall.clear_length
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

  aij.block_axial_force:
    title: {en: The axial force's term of the stress-block form, ja: 応力ブロックによる式の軸力の項}
    symbol: T_N
    range: [-1000000 kN, 1000000 kN]
    formula: 0.5 * section.axial * (1 - section.axial / (wall.breadth * wall_length * concrete_strength))
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

  aij.wall_flexure_block:
    title: {en: "Flexural strength, stress-block form", ja: 曲げ耐力（応力ブロックによる式）}
    symbol: Q_mu4
    valid_when: wall.axial_in_range
    formula: (block_bar_force + block_axial_force) * wall_length / shear_span
    source: {ref: gao, at: {en: eq. 4, ja: 式(4)}}
    evidence: published

  section.moment_capacity:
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

  wall.vertical_yield:
    title: {en: Yield strength at which the web's bars are counted, ja: 壁縦筋の降伏強度}
    symbol: σ_vy
    decision:
      - {name: bars, when: web_vertical_ratio > 0, then: web_vertical_yield}
      - {name: none, otherwise: column_steel_yield}
    source: {ref: mechanics}
    evidence: reconstructed

  section.analysis:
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

  jra.ultimate_moment:
    title: {en: Ultimate moment by plane sections, ja: 断面解析による終局曲げモーメント}
    symbol: M_u3
    output: {of: section.analysis, name: ultimate_moment}
    source: {ref: gao, at: {en: eq. 3, ja: 式(3)}}
    evidence: reconstructed

  jra.flexural_strength:
    title: {en: Flexural strength by plane sections, ja: 曲げ耐力（断面解析）}
    symbol: Q_mu3
    formula: ultimate_moment / shear_span
    source: {ref: gao, at: {en: eq. 3, ja: 式(3)}}
    evidence: published

  gao.strength_ratio:
    title: {en: Shear over flexural strength, ja: せん断耐力と曲げ耐力の比}
    symbol: R_Q
    formula: section.shear_capacity / section.shear_at_flexure
    source: {ref: gao}
    evidence: published

  section.failure_mode:
    title: {en: Failure mode, ja: 破壊モード}
    decision:
      - {name: flexure_first, when: gao.strength_ratio > 1, then: '"flexure"'}
      - {name: shear_first, otherwise: '"shear"'}
    source: {ref: gao}
    evidence: published

  gao.near_shear_limit:
    title: {en: Strength ratio below which shear is near, ja: せん断破壊に近いとする耐力比}
    symbol: R_Q,lim
    value: 1.25
    range: [1, 3]
    note:
      en: Gao et al. warn of a specimen at 1.14, and not of those from 1.30.
      ja: 高ほかは耐力比 1.14 の供試体に注意を促し、1.30 以上のものには言及していない。
    source: {ref: tool}
    evidence: policy

  gao.near_shear:
    title: {en: Shear failure is near, ja: せん断破壊への近さ}
    advisory: strength_ratio < near_shear_limit
    note:
      en: The shear capacity is not well above the flexural strength, and no test has confirmed the shear formula.
      ja: せん断耐力が曲げ耐力を十分には上回っておらず、せん断耐力式も実験で確認されていない。
    source: {ref: tool}
    evidence: policy
