# Main bars that stop part-way up the pier (段落し).
pack: cutoff
applies_to: [pier]
inputs:
  cutoff_height:
    title: {en: Height at which bars are cut off, ja: 段落し位置の高さ}
    symbol: h_c
    note:
      en: From the base to the actual end of the bars.
      ja: 橋脚基部から実際の鉄筋端までの高さ。
    unit: mm
    range: [100 mm, 100000 mm]

  cutoff_bar_ratio:
    title: {en: Share of the main bars that continue, ja: 段落し位置より上に残る主鉄筋の割合}
    symbol: k_c
    note:
      en: 1 says that no bars are cut off.
      ja: 段落しがない場合は 1 とする。
    range: [0.1, 1]

rules:
  present:
    title: {en: Bars are cut off, ja: 段落しの有無}
    formula: (given(cutoff_height) or given(cutoff_bar_ratio)) and cutoff_bar_ratio < 1
    source: {ref: tool}
    evidence: policy

  remaining:
    title: {en: Share of the main bars counted in shear, ja: せん断耐力に算入する主鉄筋の割合}
    symbol: k_c
    decision:
      - name: cut_off
        when: present
        then: cutoff_bar_ratio
        why:
          en: The shear capacity is that of the weaker section, above the cut-off.
          ja: せん断耐力は、鉄筋の少ない段落し部の値とする。
      - {name: continuous, otherwise: 1}
    source: {ref: tool}
    evidence: policy

  bar_stress:
    title: {en: Allowable stress for the development length, ja: 定着長の算定に用いる鉄筋の許容引張応力度}
    symbol: σ_sa
    table: {of: bar_yield, outside: hold, points: [[235 N/mm2, 140 N/mm2], [295 N/mm2, 180 N/mm2], [345 N/mm2, 200 N/mm2], [490 N/mm2, 290 N/mm2]]}
    source: {ref: jra}
    evidence: recalled

  bond_stress:
    title: {en: Allowable bond stress, ja: コンクリートの許容付着応力度}
    symbol: τ_0a
    table: {of: concrete_strength, outside: hold, points: [[0 N/mm2, 0 N/mm2], [21 N/mm2, 1.4 N/mm2], [24 N/mm2, 1.6 N/mm2], [30 N/mm2, 1.8 N/mm2]]}
    note:
      en: For deformed bars.
      ja: 異形鉄筋の値。
    source: {ref: jra}
    evidence: recalled

  development_length:
    title: {en: Development length, ja: 鉄筋の定着長}
    symbol: l_d
    decision:
      - {name: deformed, when: bar_yield > 240 N/mm2, then: bar_stress * bar_diameter / (4 * bond_stress)}
      - name: round
        otherwise: bar_stress * bar_diameter / (2 * bond_stress)
        flag: assumption
        why:
          en: Bars of this low grade are taken to be plain round bars, with half the bond.
          ja: 降伏強度から丸鋼とみなし、付着応力度を異形鉄筋の半分とした。
    source: {ref: jra_retrofit}
    evidence: recalled

  lever:
    title: {en: From the effective cut-off to the inertia force, ja: 計算上の段落し位置から慣性力作用位置までの距離}
    symbol: h_t
    applies_when: present
    formula: min(shear_span - cutoff_height + development_length, shear_span)
    source: {ref: jra_retrofit}
    evidence: recalled

  jacket_development:
    title: {en: Length over which unanchored jacket steel is developed, ja: 定着しない巻立て鋼材が有効となる長さ}
    symbol: l_dj
    decision:
      - {name: rc, when: jacket.present, then: 35 * jacket_bar_diameter}
      - {name: plate, otherwise: depth}
    source: {ref: tool}
    evidence: policy

  developed_bar_area:
    title: {en: Area of one jacket bar that acts at the cut-off, ja: 段落し部で有効な巻立て鋼材1本あたりの断面積}
    symbol: a_jt
    decision:
      - {name: none, when: not jacket.counted, then: 0 mm2}
      - name: developed
        otherwise: >-
          jacket.anchored_bar_area + (jacket.bar_area - jacket.anchored_bar_area) * min((shear_span - lever)
          / jacket_development, 1)
    source: {ref: tool}
    evidence: policy

  analysis:
    title: {en: Section analysis at the cut-off, ja: 段落し部の断面解析}
    applies_when: present
    procedure:
      call: column_section
      with:
        width: pier.overall_width
        depth: section.overall_depth
        cover: pier.cover
        bar_area: cutoff_bar_ratio * pier.bar_area
        face_bars: pier.face_count
        side_bars: pier.side_count
        ring_bars: pier.ring_count
        bar_yield: bar_yield
        outer_cover: jacket.cover
        outer_bar_area: developed_bar_area
        outer_face_bars: jacket.face_count
        outer_side_bars: jacket.side_count
        outer_ring_bars: jacket.ring_count
        outer_bar_yield: jacket.bar_strength
        axial_force: section.axial
        peak_stress: confined.peak_stress
        peak_strain: confined.peak_strain
        curve_exponent: confined.exponent
        falling_slope: confined.falling_slope
        ultimate_strain: type_ii.ultimate_strain
        spalling: confined.spalling
        breaking_strain: material.breaking_strain
        tensile_strength: material.tensile_strength
        concrete_modulus: material.concrete_modulus
        steel_modulus: material.steel_modulus
    source: {ref: jra_retrofit}
    evidence: recalled

  balanced_force:
    title: {en: Balanced axial force at the cut-off, ja: 段落し部のつり合い軸力}
    symbol: N_bt
    output: {of: analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  first_yield_moment:
    title: {en: First yield moment at the cut-off, ja: 段落し部の初降伏曲げモーメント}
    symbol: M_ty0
    valid_when: section.axial < balanced_force
    output: {of: analysis, name: yield_moment}
    source: {ref: jra_retrofit}
    evidence: recalled

  ratio:
    title: {en: Strength of the cut-off over that of the base, ja: 段落し部と基部の初降伏水平耐力の比}
    symbol: R_t
    formula: (first_yield_moment / lever) / (type_ii.first_yield_moment / shear_span)
    source: {ref: jra_retrofit}
    evidence: recalled

  limit:
    title: {en: Least ratio at which the base is damaged first, ja: 基部の損傷が先行する耐力比の下限}
    symbol: R_t,lim
    value: 1.2
    range: [1, 2]
    source: {ref: jra_retrofit}
    evidence: recalled

  check:
    title: {en: Bar cut-off, ja: 段落し部の照査}
    applies_when: present
    check: ratio >= limit
    detailing: true
    source: {ref: jra_retrofit}
    evidence: recalled

  unchecked:
    title: {en: The cut-off was not checked, ja: 段落し部の未照査}
    advisory: not given(cutoff_height) and not given(cutoff_bar_ratio)
    note:
      en: No bar cut-off was given, so none was checked. Piers designed before 1980 often fail there; look at the drawings.
      ja: 段落しの入力がないため照査していない。1980年より前の設計では段落し部の損傷例が多く、図面で確認すること。
    source: {ref: tool}
    evidence: policy

  below_the_top:
    title: {en: The cut-off is in the pier, ja: 段落し位置と橋脚高さの整合}
    guard: cutoff_height < shear_span
    blame: cutoff_height
    note:
      en: The cut-off must be below the inertia force.
      ja: 段落し位置は慣性力作用位置より低くなければならない。
    source: {ref: tool}
    evidence: policy
