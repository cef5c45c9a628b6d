# RC and steel jackets, existing or proposed.
pack: jacket
applies_to: [pier]
inputs:
  jacket_thickness:
    title: {en: Thickness of the RC jacket, ja: RC巻立ての厚さ}
    symbol: t_j
    unit: mm
    range: [150 mm, 1500 mm]

  jacket_hoop_area:
    title: {en: Area of one set of jacket hoops, ja: 巻立て部の帯鉄筋1組の断面積}
    symbol: A_wj
    note:
      en: Both legs of the perimeter hoop together.
      ja: 外周帯鉄筋の両脚の合計。
    unit: mm2
    range: [50 mm2, 10000 mm2]
    notation: {total_area: jacket_hoop_area, spacing: jacket_hoop_spacing}

  jacket_hoop_spacing:
    title: {en: Spacing of the jacket hoops, ja: 巻立て部の帯鉄筋の間隔}
    symbol: s_j
    unit: mm
    range: [50 mm, 400 mm]

  jacket_bar_diameter:
    title: {en: Diameter of the jacket bars, ja: 巻立て部の軸方向鉄筋の公称直径}
    symbol: d_bj
    unit: mm
    range: [9 mm, 65 mm]
    notation: {diameter: jacket_bar_diameter, spacing: jacket_bar_spacing}

  jacket_bar_spacing:
    title: {en: Spacing of the jacket bars, ja: 巻立て部の軸方向鉄筋の間隔}
    symbol: s_bj
    unit: mm
    range: [60 mm, 600 mm]

  jacket_anchored_ratio:
    title: {en: Share of the jacket bars anchored in the footing, ja: フーチングに定着する軸方向鉄筋の割合}
    symbol: k_a
    range: [0, 1]

  jacket_tie_spacing:
    title: {en: Spacing of through-ties, ja: 中間貫通鋼材の間隔}
    symbol: s_tie
    note:
      en: In plan. Each is at least as strong as the hoop or the plate that it holds.
      ja: 水平方向の間隔。帯鉄筋または鋼板と同等以上の強度を持つものとする。
    unit: mm
    range: [300 mm, 5000 mm]

  plate_thickness:
    title: {en: Thickness of the steel jacket, ja: 巻立て鋼板の板厚}
    symbol: t_p
    unit: mm
    range: [3 mm, 40 mm]

  plate_yield:
    title: {en: Yield strength of the steel jacket, ja: 巻立て鋼板の降伏強度}
    symbol: f_pl
    unit: N/mm2
    range: [200 N/mm2, 500 N/mm2]
    default:
      value: 235 N/mm2
      why:
        en: The steel jacket is taken to be SM400.
        ja: 巻立て鋼板は SM400 とした。
      source: {ref: tool}
      evidence: policy

rules:
  present:
    title: {en: There is an RC jacket, ja: RC巻立ての有無}
    formula: >-
      given(jacket_thickness) or given(jacket_hoop_area) or given(jacket_hoop_spacing) or given(jacket_bar_diameter)
    source: {ref: tool}
    evidence: policy

  any_kind:
    title: {en: There is a jacket or a wrap, ja: 巻立て補強の有無}
    formula: present or given(plate_thickness) or given(frp_plies)
    source: {ref: tool}
    evidence: policy

  cover:
    title: {en: Cover to the centre of the jacket bars, ja: 巻立て部の軸方向鉄筋の芯かぶり}
    symbol: c_j
    decision:
      - {name: rc, when: present, then: 'min(100 mm, jacket_thickness / 2)'}
      - {name: none, otherwise: 0 mm}
    source: {ref: tool}
    evidence: policy

  pitch:
    title: {en: Pitch at which the jacket is counted as bars, ja: 巻立て材を鉄筋に置き換える間隔}
    symbol: s_bj
    decision:
      - {name: rc, when: present, then: jacket_bar_spacing}
      - {name: plate, otherwise: 50 mm}
    source: {ref: tool}
    evidence: policy

  counted:
    title: {en: The jacket has vertical steel, ja: 巻立て部の軸方向鋼材の有無}
    formula: present or given(plate_thickness)
    source: {ref: tool}
    evidence: policy

  face_count:
    title: {en: Jacket bars on each face, ja: 巻立て部の軸方向鉄筋の本数（各面）}
    symbol: n_fj
    decision:
      - {name: none, when: not counted, then: 0}
      - {name: rectangle, when: shape == "rectangle", then: floor((pier.overall_width - 2 * cover) / pitch) + 1}
      - {name: wide_oval, when: pier.is_wide_oval, then: floor(pier.straight / pitch)}
      - {name: round, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  side_count:
    title: {en: Jacket bars on each side, ja: 巻立て部の側方鉄筋の本数（片側）}
    symbol: n_sj
    decision:
      - {name: none, when: not counted, then: 0}
      - name: rectangle
        when: shape == "rectangle"
        then: max(floor((section.overall_depth - 2 * cover) / pitch) - 1, 0)
      - {name: deep_oval, when: pier.is_deep_oval, then: floor(pier.straight / pitch)}
      - {name: round, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed

  ring_count:
    title: {en: Jacket bars of a circle, ja: 巻立て部の軸方向鉄筋の本数（円形）}
    symbol: n_rj
    decision:
      - {name: none, when: not counted or shape == "rectangle", then: 0}
      - {name: round, otherwise: floor(pi * (pier.overall_short_side - 2 * cover) / pitch)}
    source: {ref: mechanics}
    evidence: reconstructed

  count:
    title: {en: Jacket bars in all, ja: 巻立て部の軸方向鉄筋の総本数}
    symbol: n_j
    formula: 2 * (face_count + side_count) + ring_count
    source: {ref: mechanics}
    evidence: reconstructed

  bar_area:
    title: {en: Area of one jacket bar, ja: 巻立て部の軸方向鉄筋1本の断面積}
    symbol: a_j
    decision:
      - {name: rc, when: present, then: pi * jacket_bar_diameter^2 / 4}
      - {name: plate, when: given(plate_thickness), then: plate_thickness * pitch}
      - {name: none, otherwise: 0 mm2}
    source: {ref: mechanics}
    evidence: reconstructed

  anchored_bar_area:
    title: {en: Area of one jacket bar that acts at the base, ja: 基部で有効な軸方向鉄筋1本あたりの断面積}
    symbol: a_ja
    decision:
      - {name: rc, when: present, then: jacket_anchored_ratio * bar_area}
      - {name: none, otherwise: 0 mm2}
    note:
      en: Only bars anchored in the footing add flexural strength at the base. A steel jacket stops short of it.
      ja: 基部の曲げ耐力には、フーチングに定着した鉄筋のみを算入する。鋼板は定着しない。
    source: {ref: mlit_2009, at: "p. 5-60"}
    evidence: published

  bar_strength:
    title: {en: Yield strength of the jacket's vertical steel, ja: 巻立て部の軸方向鋼材の降伏強度}
    symbol: f_jy
    decision:
      - {name: rc, when: present, then: added_yield}
      - {name: plate, when: given(plate_thickness), then: plate_yield}
      - {name: none, otherwise: bar_yield}
    source: {ref: mechanics}
    evidence: reconstructed

  anchored_steel:
    title: {en: Area of all anchored jacket bars, ja: 定着する軸方向鉄筋の総断面積}
    symbol: A_sj
    formula: count * anchored_bar_area
    source: {ref: mechanics}
    evidence: reconstructed

  tension_steel:
    title: {en: Area of the anchored jacket bars in tension, ja: 定着する軸方向鉄筋のうち引張側の断面積}
    symbol: A_tj
    formula: (face_count + ring_count / 4) * anchored_bar_area
    source: {ref: mechanics}
    evidence: reconstructed

  hoop_flow:
    title: {en: Yield force of the jacket hoops per unit height, ja: 単位高さあたりの巻立て部帯鉄筋の降伏力}
    symbol: q_j
    decision:
      - {name: rc, when: present, then: 'jacket_hoop_area * min(added_yield, jra.yield_cap) / jacket_hoop_spacing'}
      - {name: none, otherwise: 0 N/mm}
    source: {ref: jra_retrofit}
    evidence: recalled

  shear_flow:
    title: {en: Yield force of the jackets per unit height, ja: 単位高さあたりの巻立て材の降伏力}
    symbol: q
    decision:
      - name: plate
        when: given(plate_thickness)
        then: hoop_flow + 2 * plate_thickness * min(plate_yield, jra.yield_cap)
      - {name: no_plate, otherwise: hoop_flow}
    source: {ref: mlit_2009, at: "p. 5-68"}
    evidence: published

  widest_aspect:
    title: {en: Greatest aspect ratio that a jacket confines without ties, ja: 中間貫通鋼材なしで拘束効果を見込む辺長比の上限}
    symbol: λ_j
    value: 3
    range: [1, 10]
    source: {ref: mlit_2009, at: "p. 5-57"}
    evidence: published

  confines:
    title: {en: The jacket confines the concrete, ja: 巻立てによる横拘束}
    formula: >-
      counted and (pier.built_width <= widest_aspect * depth or (given(jacket_tie_spacing) and jacket_tie_spacing <=
      widest_aspect * depth))
    note:
      en: The manual advises ties in wider piers. Counting no confinement without them, for load on the long side, is this tool's reading.
      ja: マニュアルは辺長比がこれを超える橋脚に中間貫通鋼材を勧める。これがない場合に長辺側の拘束効果を見込まないのは本ツールの解釈である。
    source: {ref: mlit_2009, at: "p. 5-57"}
    evidence: reconstructed

  core_length:
    title: {en: Effective length of the jacket, ja: 巻立て材の有効長}
    symbol: d_ej
    decision:
      - name: tied
        when: given(jacket_tie_spacing) and pier.built_width > depth
        then: min(jacket_tie_spacing, pier.overall_width - 2 * cover)
      - {name: untied, otherwise: pier.overall_width - 2 * cover}
    source: {ref: mlit_2009, at: "p. 5-67"}
    evidence: reconstructed

  volume_ratio:
    title: {en: Volume ratio of the jacket, ja: 巻立て材の体積比}
    symbol: ρ_sj
    decision:
      - {name: rc, when: present, then: 2 * jacket_hoop_area / (jacket_hoop_spacing * core_length)}
      - {name: plate, otherwise: 4 * plate_thickness / core_length}
    source: {ref: jra_retrofit}
    evidence: recalled

  confining_strength:
    title: {en: Yield strength of the confining steel, ja: 横拘束鋼材の降伏点}
    symbol: σ_syj
    formula: min(bar_strength, jra.yield_cap)
    source: {ref: jra_retrofit}
    evidence: recalled

  untied:
    title: {en: A wide pier needs through-ties, ja: 壁式橋脚の中間貫通鋼材}
    advisory: counted and not confines
    note:
      en: The pier is too wide for a jacket without through-ties to confine it, so no confinement is counted.
      ja: 辺長比が大きく中間貫通鋼材もないため、巻立てによる横拘束効果は見込んでいない。
    source: {ref: mlit_2009, at: "p. 5-57"}
    evidence: published

  plate_gap:
    title: {en: A steel jacket stops short of the footing, ja: 鋼板下端の間げき}
    advisory: given(plate_thickness)
    note:
      en: Leave 50 to 100 mm between the steel jacket and the footing, and fill behind the plate with mortar or epoxy.
      ja: 鋼板下端とフーチングの間は 50～100 mm あけ、鋼板の背面はモルタルまたはエポキシ樹脂で充填すること。
    source: {ref: mlit_2009, at: "p. 5-66"}
    evidence: published

  half_described:
    title: {en: Part of a measure is given, ja: 補強の入力の不足}
    advisory: >-
      (not present and (given(jacket_bar_spacing) or given(jacket_anchored_ratio))) or (not
      given(frp_plies) and given(frp_thickness))
    note:
      en: A jacket or a wrap is described without its thickness or its plies, so it is not counted.
      ja: 巻立ての厚さまたは層数の入力がないため、その補強は考慮していない。
    source: {ref: tool}
    evidence: policy
