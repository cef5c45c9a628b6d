# Mean displacement ductility. The two corrections of eq. 6 are alternatives: never apply both.
pack: ductility
applies_to: [pier]
rules:
  hoop_percentage:
    title: {en: Hoop ratio in percent, ja: 帯鉄筋比（百分率）}
    symbol: p_w
    decision:
      - {name: no_hoops, when: hoop_area == 0, then: 0}
      - {name: hoops, otherwise: 100 * hoop_area / (section.web_width * hoop_spacing)}
    source: {ref: mechanics}
    evidence: reconstructed

  jra:
    title: {en: Highway formula, ja: 道路橋示方書の式}
    symbol: μ_j
    formula: type_ii.ultimate_displacement / type_ii.yield_displacement
    note:
      en: It presumes flexural failure, and overstates ductility where the cover is thick.
      ja: 曲げ破壊を前提とし、かぶりが大きいと過大な値となる。
    source: {ref: ishikawa, at: "p. 125"}
    evidence: reconstructed

  jsce:
    title: {en: JSCE formula, ja: 土木学会式}
    symbol: μ_1
    valid_when: pier.mean_steel_shear / section.shear_at_flexure <= 1.4
    formula: 12 * (0.5 * pier.mean_concrete_shear + pier.mean_steel_shear) / section.shear_at_flexure - 3
    source: {ref: kosa, at: {en: eq. 1, ja: 式(1)}}
    evidence: published

  railway:
    title: {en: Railway formula, ja: 鉄道式}
    symbol: μ_2
    valid_when: pier.mean_steel_shear / section.shear_at_flexure <= 1.4
    formula: >-
      -1.6 + 5.6 * (pier.mean_concrete_shear + pier.mean_steel_shear) / section.shear_at_flexure + (11.4
      * hoop_percentage - 1.4) * hoop_percentage
    note:
      en: The range is borrowed from the JSCE formula, by this tool's choice.
      ja: 適用範囲は、本ツールの設定により土木学会式と同じとした。
    source: {ref: kosa, at: {en: eq. 2, ja: 式(2)}}
    evidence: published

  strength_ratio:
    title: {en: Strength ratio, ja: 耐力比}
    symbol: R_V
    formula: (0.3 * pier.mean_concrete_shear + pier.mean_steel_shear) / section.shear_at_flexure
    source: {ref: kosa, at: {en: eq. 6, ja: 式(6)}}
    evidence: published

  kosa:
    title: {en: Kosa and Suzuki, ja: 幸左・鈴木の式}
    symbol: μ_6
    valid_when: >-
      shape == "rectangle" and not given(shell_thickness) and pier.side_count > 0 and hoop_percentage >= 0.1 and section.shear_span_ratio >=
      2.5 and section.axial / pier.area <= 2.0 N/mm2 and pier.mean_concrete_shear + pier.mean_steel_shear
      >= section.shear_at_flexure and pier.mean_concrete_shear / section.shear_at_flexure <= 1.4 and
      pier.mean_steel_shear / section.shear_at_flexure <= 3.5 and 0.5 <= strength_ratio <= 3.0
    formula: 1.63 * strength_ratio + 5.59
    source: {ref: kosa, at: {en: eq. 6, ja: 式(6)}}
    evidence: published

  kosa_bar:
    title: {en: "Kosa and Suzuki, corrected for bar size", ja: 幸左・鈴木の式（鉄筋径による補正）}
    symbol: μ_7
    formula: kosa * (5.05 * bar_diameter / pier.overall_width + 0.83)
    source: {ref: kosa, at: {en: eq. 7, ja: 式(7)}}
    evidence: published

  size_factor:
    title: {en: Size factor, ja: 断面寸法による補正係数}
    symbol: k_H
    formula: (46.3 cm / section.overall_depth)^(1/3)
    note:
      en: The paper does not state the unit. Its fit is 1 at 46.3, the size of its specimens in cm.
      ja: 論文に単位の記載はないが、供試体寸法に相当する cm と判断した。
    source: {ref: kosa, at: {en: eq. 8, ja: 式(8)}}
    evidence: reconstructed

  kosa_size:
    title: {en: "Kosa and Suzuki, corrected for size", ja: 幸左・鈴木の式（断面寸法による補正）}
    symbol: μ_8
    formula: kosa * size_factor
    source: {ref: kosa, at: {en: eq. 8, ja: 式(8)}}
    evidence: reconstructed

  ceiling:
    title: {en: Ceiling from tests, ja: 実験式によるじん性率の上限}
    symbol: μ_max
    decision:
      - name: own_value
        when: overridden(kosa) and applicable(kosa) and not (jacket.any_kind and shape == "rectangle")
        then: kosa * min(size_factor, 1)
      - {name: any_range, otherwise: '(1.63 * min(strength_ratio, 3.0) + 5.59) * min(size_factor, 1)'}
    note:
      en: Eq. 8 of Kosa and Suzuki, also outside its range, so that no change of hoops escapes it. It governs under the overlay kosa, and where you give a part of it. A strengthened rectangle takes the formula, not your own kosa.
      ja: 幸左・鈴木の式(8)を適用範囲外にも用いた値。オーバーレイ kosa を指定した場合と、式の一部を利用者が与えた場合に照査に用いる。補強後の矩形断面では、利用者が与えた kosa によらず式の値とする。
    source: {ref: tool}
    evidence: policy

  kosa_governs:
    title: {en: The ceiling from tests governs, ja: 実験式による上限の適用}
    value: false
    source: {ref: tool}
    evidence: policy

  ceiling_governs:
    title: {en: The ceiling is asked for or given, ja: 実験式による上限の指定または入力}
    formula: >-
      kosa_governs or (overridden(ceiling) and applicable(ceiling)) or ((overridden(kosa) or overridden(strength_ratio)
      or overridden(size_factor)) and (applicable(kosa) or (jacket.any_kind and shape == "rectangle")))
    source: {ref: tool}
    evidence: policy

  limit:
    title: {en: Greatest allowable ductility, ja: 許容塑性率の上限}
    applies_to: [pier, frame]
    symbol: μ_a,max
    value: 8
    range: [1, 30]
    note:
      en: The highway formula runs away on wide, lightly loaded sections. Without this limit, the only tested columns that failed near their allowable displacement had more than 8.
      ja: 道路橋示方書の式は幅が広く軸力の小さい断面で過大となる。この上限がない場合に許容変位の近くで破壊した実験供試体は、いずれも 8 を超えていた。
    source: {ref: tool}
    evidence: policy

  kosa_is_lower:
    title: {en: Tests suggest less ductility, ja: 実験式によるじん性率との比較}
    advisory: >-
      not ceiling_governs and level2.applies and applicable(kosa) and 1 + (ceiling - 1) / type_ii.safety_factor <
      type_ii.allowable_ductility
    note:
      en: Kosa and Suzuki's formula gives less ductility than is counted. The overlay kosa shows the verdict by it.
      ja: 幸左・鈴木の式によるじん性率は、照査に用いた値より小さい。オーバーレイ kosa でその場合の判定を確認できる。
    source: {ref: tool}
    evidence: policy

  hinge_is_hollow:
    title: {en: Ductility is counted in a hollow section, ja: 中空断面での塑性変形}
    advisory: level2.applies and given(shell_thickness) and type_ii.allowable_ductility > 1
    note:
      en: The ductility of this hollow section is worked out as for a solid one. Its inner face may spall and its inner bars buckle sooner, so check that ties cross the wall.
      ja: 中空断面のじん性を充実断面と同様に求めている。内面のかぶりの剥落や内側の鉄筋の座屈が先行しうるため、壁を横断する中間帯鉄筋の有無を確認すること。
    source: {ref: tool}
    evidence: policy

tests:
  # Kosa: 1.63 × (0.3 × 400 + 350)/600 + 5.59 = 6.867; × (5.05 × 25.4/800 + 0.83) = 6.800; or × (463/800)^(1/3) = 5.723
  # JSCE: 12 × (200 + 350)/600 − 3 = 8. Railway, with pw = 0.2534%: −1.6 + 5.6 × 750/600 + (11.4·pw − 1.4)·pw = 5.777
  - name: A column with Vc = 400, Vs = 350 and Vmu = 600 kN
    given: {kind: pier, shape: rectangle, width: 800, depth: 800, shear_span: 3000, concrete_strength: 24,
      axial_force: 640, bar_diameter: 25.4, bar_yield: 345, bar_cover: 70, bars_per_face: 7, side_bars: 4, hoop_legs: 4,
      hoop_area: 506.8, hoop_spacing: 250, hoop_yield: 295, jsce.concrete_shear: 400, jsce.hoop_shear: 350,
      section.moment_capacity: 1800 kN*m, factor.concrete: 1, factor.concrete_shear: 1, factor.steel_shear: 1}
    expect: {ductility.kosa: 6.867, ductility.kosa_bar: 6.800, ductility.kosa_size: 5.723, ductility.jsce: 8.0,
      ductility.railway: 5.777}
