# Vertical carbon sheet over a cut-off, with a hoop wrap round it, as in MLIT's 2005 manual.
pack: sheet
applies_to: [pier]
rules:
  present:
    title: {en: There is sheet over the cut-off, ja: 段落し部のシートの有無}
    formula: given(cutoff_plies)
    internal: true
    source: {ref: tool}
    evidence: policy

  full_stress:
    title: {en: Design stress of the usual sheet, ja: 標準的なシートの設計用引張強度}
    symbol: σ_F0
    value: 2300 N/mm2
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: published

  design_stress:
    title: {en: Design stress of the vertical sheet, ja: 軸方向シートの設計用引張強度}
    symbol: σ_F
    formula: min(full_stress, frp_strength * full_stress / (3400 N/mm2))
    note:
      en: Lowering the stress for a sheet below the usual 3,400 N/mm² is this tool's choice.
      ja: 引張強度が標準の 3,400 N/mm² に満たないシートでの低減は本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: policy

  bond_stress:
    title: {en: Bond stress of the sheet, ja: シートの許容付着応力度}
    symbol: τ_Fb
    value: 0.44 N/mm2
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: published

  section_area:
    title: {en: Width times depth of the equivalent rectangle, ja: 等積矩形の幅と高さの積}
    symbol: A_F0
    formula: pier.built_area + pier.void_area
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: reconstructed

  ply_moment:
    title: {en: Moment that one ply adds, ja: シート1層が負担する曲げモーメント}
    symbol: M_F1
    formula: 7 / 8 * design_stress * frp_thickness * section_area
    source: {ref: jra_retrofit, at: {en: sheet at cut-offs, ja: 段落し部のシート補強}}
    evidence: recalled

  moment:
    title: {en: Moment that the sheet adds, ja: シートが負担する曲げモーメント}
    symbol: M_F
    decision:
      - {name: sheet, when: present, then: cutoff_plies * ply_moment}
      - {name: none, otherwise: 0 kN*m}
    source: {ref: jra_retrofit, at: {en: sheet at cut-offs, ja: 段落し部のシート補強}}
    evidence: recalled

  is_needed:
    title: {en: The cut-off falls short without sheet, ja: シートがない場合の段落し部の曲げ耐力の不足}
    formula: cutoff.present and cutoff.moment > cutoff.bare_capacity
    source: {ref: mlit_2005, at: "p. 5-44"}
    evidence: published

  plies_needed:
    title: {en: Vertical plies that the cut-off alone needs, ja: 段落し部のみに必要な軸方向シートの層数}
    symbol: n_F,req
    applies_when: is_needed
    formula: ceil((cutoff.moment - cutoff.bare_capacity) / ply_moment)
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: published

  ply_bond_length:
    title: {en: Bond length of one ply, ja: シート1層あたりの定着長}
    symbol: l_F1
    formula: design_stress * frp_thickness / bond_stress
    source: {ref: mlit_2005, at: "p. 5-46"}
    evidence: published

  bond_length:
    title: {en: Bond length of the sheet, ja: シートの定着長}
    symbol: l_F
    decision:
      - {name: given, when: present, then: cutoff_plies * ply_bond_length}
      - {name: needed, otherwise: plies_needed * ply_bond_length}
    source: {ref: mlit_2005, at: "p. 5-45"}
    evidence: published

  bottom_needed:
    title: {en: Height at which that sheet must begin, ja: シートの必要範囲の下端}
    symbol: h_Fb,req
    applies_when: is_needed
    range: [-100 m, 100 m]
    formula: floor((cutoff.effective_height - bond_length) / 10 mm) * 10 mm
    note:
      en: The rounding to 10 mm is this tool's.
      ja: 10 mm 単位への丸めは本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-47"}
    evidence: policy

  crossing:
    title: {en: Height above which the bars alone suffice, ja: 鉄筋のみで耐力を満足する高さ}
    symbol: h_x
    formula: >-
      shear_span - cutoff.lever * (cutoff.bare_capacity - pier.dead_moment) / (cutoff.moment - pier.dead_moment)
    note:
      en: The page defines the point. The formula, with its dead moment, is this tool's.
      ja: 同頁は交点の定義を示す。式と死荷重モーメントの項は本ツールによる。
    source: {ref: mlit_2005, at: "p. 5-46"}
    evidence: reconstructed

  top_needed:
    title: {en: Height at which that sheet may end, ja: シートの必要範囲の上端}
    symbol: h_Ft,req
    applies_when: is_needed
    formula: ceil(max(cutoff_height + bond_length, crossing + ply_bond_length) / 10 mm) * 10 mm
    note:
      en: The rounding to 10 mm is this tool's.
      ja: 10 mm 単位への丸めは本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-46"}
    evidence: policy

  bottom_check:
    title: {en: Lower end of the sheet, ja: シート下端の定着の照査}
    applies_when: present and is_needed
    check: cutoff_sheet_bottom <= cutoff.effective_height - bond_length
    detailing: true
    source: {ref: mlit_2005, at: "p. 5-47"}
    evidence: published

  top_check:
    title: {en: Upper end of the sheet, ja: シート上端の定着の照査}
    applies_when: present and is_needed
    check: max(cutoff_height + bond_length, crossing + ply_bond_length) <= min(cutoff_sheet_top, pier.height)
    detailing: true
    source: {ref: mlit_2005, at: {en: "p. 5-46; the limit at the pier's top is this tool's", ja: "5-46頁（柱の上端での制限は本ツール）"}}
    evidence: policy

  wrap_check:
    title: {en: Hoop plies round the vertical sheet, ja: 周方向シートの照査}
    applies_when: present and is_needed and not jacket.any_kind
    check: 1 <= cutoff_hoop_plies
    detailing: true
    source: {ref: mlit_2005, at: {en: "p. 5-45; the waiver in a jacket is this tool's", ja: "5-45頁（巻立て内での省略は本ツール）"}}
    evidence: policy

  shear:
    title: {en: Shear carried by the hoop plies, ja: 周方向シートが負担するせん断耐力}
    symbol: S_F
    decision:
      - name: hoop_plies
        when: >-
          given(cutoff_hoop_plies) and present and cutoff_sheet_bottom <= cutoff.effective_height and cutoff_height
          <= cutoff_sheet_top
        then: >-
          2 * cutoff_hoop_plies * frp_thickness * min(0.4 * frp_strength, wrap.strain_limit * frp_modulus) *
          cutoff.lever_arm / wrap.member_factor
      - {name: none, otherwise: 0 kN}
    note:
      en: At the least efficiency of a wrap.
      ja: 補強効率は下限値とした。
    source: {ref: tool}
    evidence: policy

  span_ratio:
    title: {en: Shear span ratio above the sheet, ja: シートより上のせん断スパン比}
    symbol: a_F/d_t
    formula: max(pier.height - cutoff_sheet_top, 0) / cutoff.shear_depth
    note:
      en: The floor of 0 is this tool's.
      ja: 下限の 0 は本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-49"}
    evidence: policy

  deep_concrete_factor:
    title: {en: Deep-beam factor on the concrete above the sheet, ja: シートより上のコンクリート負担分の割増し係数}
    symbol: c_dcF
    table: {of: span_ratio, outside: hold, points: [[0.5, 6.4], [1.0, 4.0], [1.5, 2.5], [2.0, 1.6], [2.5, 1.0]]}
    note:
      en: Holding 6.4 below a ratio of 0.5 is this tool's.
      ja: せん断スパン比 0.5 未満で 6.4 とすることは本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-51"}
    evidence: policy

  shear_above:
    title: {en: Shear capacity above the sheet, ja: シートより上のせん断耐力}
    symbol: P_sF
    formula: >-
      min(deep_concrete_factor * cutoff.concrete_shear + min(span_ratio / 2.5, 1) * cutoff.steel_shear,
      jra.shear_ceiling)
    note:
      en: The ceiling is this tool's addition.
      ja: 上限は本ツールが加えた。
    source: {ref: mlit_2005, at: "p. 5-49"}
    evidence: reconstructed

  above_check:
    title: {en: Shear above the sheet, ja: シートより上のせん断の照査}
    applies_when: cutoff.present and level2.applies and shear > 0 and cutoff.shear > cutoff.shear_capacity - shear
    check: cutoff.shear <= shear_above
    detailing: true
    source: {ref: mlit_2005, at: "p. 5-49"}
    evidence: published

tests:
  # A ply adds 7/8 × 2300 × 0.167 × 2500 × 2000 = 1680.4 kN·m, and needs 2300 × 0.167/0.44 = 873.0 mm of bond.
  - name: Two vertical plies over a cut-off
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, cutoff_height: 4500, cutoff_bar_ratio: 0.5, cutoff_plies: 2}
    expect: {sheet.moment: 3360.9 kN*m, sheet.bond_length: 1745.9 mm}
