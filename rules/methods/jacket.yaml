# RC, polymer-cement and steel jackets, existing or proposed.
pack: jacket
applies_to: [pier, column, frame]
rules:
  present:
    title: {en: There is an RC jacket, ja: RC巻立ての有無}
    formula: >-
      given(jacket_thickness) or given(jacket_hoop_area) or given(jacket_hoop_spacing) or given(jacket_bar_diameter)
    internal: true
    source: {ref: tool}
    evidence: policy

  is_polymer:
    title: {en: The jacket is of polymer-cement mortar, ja: ポリマーセメントモルタル巻立ての有無}
    formula: stated(jacket_is_polymer)
    internal: true
    source: {ref: tool}
    evidence: policy

  plate_is_anchored:
    title: {en: The steel jacket has anchor bars, ja: 鋼板のアンカー筋の有無}
    formula: given(plate_anchor_diameter) or given(plate_anchor_spacing)
    internal: true
    source: {ref: tool}
    evidence: policy

  has_plate:
    title: {en: There is a steel jacket, ja: 鋼板巻立ての有無}
    formula: given(plate_thickness) or plate_is_anchored
    internal: true
    source: {ref: tool}
    evidence: policy

  any_kind:
    title: {en: There is a jacket or a wrap, ja: 巻立て補強の有無}
    formula: present or has_plate or given(frp_plies)
    internal: true
    source: {ref: tool}
    evidence: policy

  cover:
    title: {en: Cover to the centre of the jacket bars, ja: 巻立て部の軸方向鉄筋の芯かぶり}
    symbol: c_j
    decision:
      - {name: polymer, when: present and is_polymer, then: jacket_thickness - jacket_bar_diameter / 2}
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
    formula: present or has_plate
    internal: true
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
      - {name: plate, when: has_plate, then: plate_thickness * pitch}
      - {name: none, otherwise: 0 mm2}
    source: {ref: mechanics}
    evidence: reconstructed

  anchor_area:
    title: {en: Area of one anchor bar, ja: アンカー筋1本の断面積}
    symbol: a_an
    formula: pi * plate_anchor_diameter^2 / 4
    source: {ref: mechanics}
    evidence: reconstructed

  anchored_bar_area:
    title: {en: Area of one jacket bar that acts at the base, ja: 基部で有効な軸方向鉄筋1本あたりの断面積}
    symbol: a_ja
    decision:
      - {name: rc, when: present, then: jacket_anchored_ratio * bar_area}
      - {name: anchor_bars, when: plate_is_anchored, then: anchor_area * pitch / plate_anchor_spacing}
      - {name: none, otherwise: 0 mm2}
    note:
      en: Only bars anchored in the footing add flexural strength at the base. A steel jacket stops short of it, and its anchor bars are taken to lie in its plane. That position is this tool's choice.
      ja: 基部の曲げ耐力には、フーチングに定着した鉄筋のみを算入する。鋼板のアンカー筋は鋼板の位置にあるものとする。この位置は本ツールの設定である。
    source: {ref: mlit_2009, at: "pp. 5-60, 5-67"}
    evidence: policy

  bar_strength:
    title: {en: Yield strength of the jacket's vertical steel, ja: 巻立て部の軸方向鋼材の降伏強度}
    symbol: f_jy
    decision:
      - {name: rc, when: present, then: added_yield}
      - {name: plate, when: has_plate, then: plate_yield}
      - {name: none, otherwise: bar_yield}
    source: {ref: mechanics}
    evidence: reconstructed

  anchor_strength:
    title: {en: Yield strength of the anchored bars, ja: 定着する鉄筋の降伏強度}
    symbol: f_jy
    decision:
      - {name: anchor_bars, when: plate_is_anchored, then: added_yield}
      - {name: jacket, otherwise: bar_strength}
    source: {ref: mechanics}
    evidence: reconstructed

  least_plate:
    title: {en: Least plate that does not buckle at its anchors, ja: アンカー筋に対する鋼板の必要板厚}
    applies_to: [pier, frame]
    symbol: t_p,req
    formula: added_yield * anchor_area / (0.6 * plate_yield * plate_anchor_spacing)
    source: {ref: kinki, at: "p. 16-8"}
    evidence: published

  plate_check:
    title: {en: Thickness of the plate, ja: 鋼板の板厚の照査}
    applies_to: [pier, frame]
    applies_when: plate_is_anchored
    check: least_plate <= plate_thickness
    detailing: true
    source: {ref: kinki, at: "p. 16-8"}
    evidence: published

  anchored_steel:
    title: {en: Area of all anchored jacket bars, ja: 定着する軸方向鉄筋の総断面積}
    applies_to: [pier, frame]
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
    source: {ref: jra_retrofit, at: {en: jacketed piers, ja: 巻立て橋脚}}
    evidence: recalled

  shear_flow:
    title: {en: Yield force of the jackets per unit height, ja: 単位高さあたりの巻立て材の降伏力}
    symbol: q
    decision:
      - name: plate
        when: given(plate_thickness)
        then: hoop_flow + 2 * plate_thickness * min(plate_yield, jra.yield_cap)
      - {name: no_plate, otherwise: hoop_flow}
    note:
      en: The page counts the whole plate as hoops. The formula and its cap on the yield strength are this tool's.
      ja: 同頁は鋼板の全断面を帯鉄筋とみなす。式と降伏点の上限は本ツールによる。
    source: {ref: mlit_2009, at: "p. 5-68"}
    evidence: reconstructed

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
    applies_to: [pier, frame]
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
    applies_to: [pier, frame]
    symbol: ρ_sj
    decision:
      - {name: rc, when: present, then: 2 * jacket_hoop_area / (jacket_hoop_spacing * core_length)}
      - {name: plate, otherwise: 4 * plate_thickness / core_length}
    source: {ref: jra_retrofit, at: {en: jacketed piers, ja: 巻立て橋脚}}
    evidence: recalled

  confining_strength:
    title: {en: Yield strength of the confining steel, ja: 横拘束鋼材の降伏点}
    applies_to: [pier, frame]
    symbol: σ_syj
    formula: min(bar_strength, jra.yield_cap)
    source: {ref: jra_retrofit, at: {en: jacketed piers, ja: 巻立て橋脚}}
    evidence: recalled

  untied:
    title: {en: A wide pier needs through-ties, ja: 壁式橋脚の中間貫通鋼材}
    advisory: counted and not confines
    note:
      en: The pier is too wide for a jacket without through-ties to confine it, so no confinement is counted.
      ja: 辺長比が大きく中間貫通鋼材もないため、巻立てによる横拘束効果は見込んでいない。
    source: {ref: mlit_2009, at: {en: "p. 5-57; counting no confinement is this tool's", ja: "5-57頁（拘束を見込まない扱いは本ツール）"}}
    evidence: policy

  plate_gap:
    title: {en: A steel jacket stops short of the footing, ja: 鋼板下端の間げき}
    applies_to: [pier, frame]
    advisory: given(plate_thickness)
    note:
      en: Leave 50 to 100 mm between the steel jacket and the footing, and fill behind the plate with mortar or epoxy. A rectangle confines only with a restraint round its base.
      ja: 鋼板下端とフーチングの間は 50～100 mm あけ、鋼板の背面はモルタルまたはエポキシ樹脂で充填すること。矩形断面では、基部に形鋼や円形鋼板による拘束を設けることを前提とする。
    source: {ref: mlit_2009, at: "p. 5-66"}
    evidence: published

  half_described:
    title: {en: Part of a measure is given, ja: 補強の入力の不足}
    applies_to: [pier]
    advisory: >-
      (not present and (given(jacket_bar_spacing) or given(jacket_anchored_ratio))) or (not given(frp_plies) and not
      sheet.present and given(frp_thickness))
    note:
      en: A jacket or a wrap is described without its thickness or its plies, so it is not counted.
      ja: 巻立ての厚さまたは層数の入力がないため、その補強は考慮していない。
    source: {ref: tool}
    evidence: policy

  is_unusual:
    title: {en: The jacket is outside the usual sizes, ja: 標準外の巻立て仕様}
    applies_to: [pier, frame]
    advisory: >-
      (present and ((jacket_thickness != 250 mm and not is_polymer) or not 22 mm <= jacket_bar_diameter <= 32 mm or not 150 mm <=
      jacket_bar_spacing <= 300 mm or jacket_hoop_area > 775 mm2 or not 100 mm <= jacket_hoop_spacing <= 150 mm)) or
      (has_plate and not 6 mm <= plate_thickness <= 12 mm) or (plate_is_anchored and plate_anchor_diameter > 32 mm)
    note:
      en: This is outside the usual sizes, which are a jacket of 250 mm with bars D22 to D32 at 150 to 300 and hoops up to D22 at 100 to 150, or a plate of 6 to 12 mm with anchors up to D32. Confirm that it can be built.
      ja: 標準的な仕様（巻立て厚 250 mm、主鉄筋 D22～D32・間隔 150～300、帯鉄筋 D22 以下・間隔 100～150、鋼板 6～12 mm、アンカー筋 D32 以下）の範囲外である。施工性を確認すること。
    source: {ref: kinki, at: {en: "pp. 16-5, 16-8; D32 for a plate's anchors is from MLIT 2009, p. 5-61; passing polymer cement and hoops below D16 is this tool's", ja: "16-5・16-8頁（アンカー筋の D32 はアップグレード補強マニュアル 5-61頁。ポリマーセメントと D16 未満の帯鉄筋の除外は本ツール）"}}
    evidence: policy

  anchors_are_close:
    title: {en: The anchors are unusually close, ja: アンカー間隔の不足}
    applies_to: [pier, frame]
    advisory: >-
      (present and jacket_bar_spacing < 250 mm * jacket_anchored_ratio) or (plate_is_anchored and
      plate_anchor_spacing < 250 mm)
    note:
      en: The anchors are less than 250 mm apart. The footing may split, or its top bars be in the way.
      ja: アンカーの間隔が 250 mm 未満である。フーチングの割裂や上側鉄筋との干渉を確認すること。
    source: {ref: kinki, at: {en: "p. 16-5; its use for a steel jacket is this tool's", ja: "16-5頁（鋼板巻立てへの準用は本ツール）"}}
    evidence: policy

  filler:
    title: {en: Mortar behind a steel jacket, ja: 鋼板背面の充填厚}
    symbol: t_m
    value: 30 mm
    source: {ref: kinki, at: "p. 16-9"}
    evidence: published

tests:
  # The bars lie on 2800 × 2300 mm: 10 on each face and 6 on each side, so 32 × 387.1 = 12,386 mm².
  # Hoops: 774.2 × 345/100 = 2671 N/mm, and ρs = 4 × 387.1/(100 × 2800) = 0.00553.
  - name: An RC jacket of 250 mm, with D22 at 300 mm and D22 hoops at 100 mm
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, jacket_thickness: 250, jacket_bar_diameter: 22.2, jacket_bar_spacing: 300,
      jacket_anchored_ratio: 1, jacket_hoop_area: 774.2, jacket_hoop_spacing: 100}
    expect: {jacket.count: 32, jacket.anchored_steel: 12386 mm2, jacket.shear_flow: 2671 N/mm,
      jacket.volume_ratio: 0.00553}

  # 2 × 9 × 235 = 4230 N/mm, and ρs = 4 × 9/2500 = 0.0144.
  - name: A steel plate of 9 mm
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295, plate_thickness: 9}
    expect: {jacket.shear_flow: 4230 N/mm, jacket.volume_ratio: 0.0144}
