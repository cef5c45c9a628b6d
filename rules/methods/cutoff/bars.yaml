# Main bars that stop part-way up the pier (段落し).
pack: cutoff
applies_to: [pier]
rules:
  present:
    title: {en: Bars are cut off, ja: 段落しの有無}
    applies_to: [pier, column, frame]
    decision:
      - name: by_layer
        when: given(cutoff_bar_layers)
        then: cutoff_bar_layers < max(pier.face_layers, pier.side_layers)
      - {name: by_share, otherwise: (given(cutoff_height) or given(cutoff_bar_ratio)) and cutoff_bar_ratio < 1}
    source: {ref: tool}
    evidence: policy

  share:
    title: {en: Share of each layer that continues, ja: 段落し位置より上に残る各段の鉄筋の割合}
    applies_to: [pier, column, frame]
    symbol: k_c
    decision:
      - {name: by_share, when: present and not given(cutoff_bar_layers), then: cutoff_bar_ratio}
      - {name: whole, otherwise: 1}
    source: {ref: mechanics}
    evidence: reconstructed

  face_layers:
    title: {en: "Layers on the faces, upper zone", ja: 引張・圧縮面の段数（上部）}
    applies_to: [pier, column, frame]
    symbol: n_lt
    decision:
      - {name: by_layer, when: given(cutoff_bar_layers), then: 'min(cutoff_bar_layers, pier.face_layers)'}
      - {name: all, otherwise: pier.face_layers}
    source: {ref: mechanics}
    evidence: reconstructed

  side_layers:
    title: {en: "Layers on the sides, upper zone", ja: 側面の段数（上部）}
    applies_to: [pier, column, frame]
    symbol: n_lst
    decision:
      - {name: by_layer, when: given(cutoff_bar_layers), then: 'min(cutoff_bar_layers, pier.side_layers)'}
      - {name: all, otherwise: pier.side_layers}
    source: {ref: mechanics}
    evidence: reconstructed

  remaining:
    title: {en: Share of the main bars above the cut-off, ja: 段落し位置より上に残る主鉄筋の割合}
    applies_to: [pier, frame]
    symbol: k_t
    formula: steel / pier.steel
    source: {ref: mechanics}
    evidence: reconstructed

  bar_stress:
    title: {en: Allowable stress for the development length, ja: 定着長の算定に用いる鉄筋の許容引張応力度}
    symbol: σ_sa
    table: {of: bar_yield, outside: hold, points: [[235 N/mm2, 140 N/mm2], [295 N/mm2, 180 N/mm2], [345 N/mm2, 200 N/mm2], [490 N/mm2, 290 N/mm2]]}
    note:
      en: MLIT's example (p. 5-36) uses 180, and the Kinki handbook's culvert chapter 200. The rest is recalled.
      ja: 180 は3箇年プログラムの計算例（5-36頁）、200 は設計便覧のカルバートの章にある。他は未確認である。
    source: {ref: jra, at: {en: "Part IV, allowable stresses", ja: IV編 許容応力度}}
    evidence: recalled

  bond_stress:
    title: {en: Allowable bond stress, ja: コンクリートの許容付着応力度}
    symbol: τ_0a
    table: {of: concrete_strength, outside: hold, points: [[0 N/mm2, 0 N/mm2], [21 N/mm2, 1.4 N/mm2], [24 N/mm2, 1.6 N/mm2], [30 N/mm2, 1.8 N/mm2]]}
    note:
      en: For deformed bars. MLIT's example (p. 5-36) uses 1.4, and the Kinki handbook's culvert chapter 1.6. The rest is recalled.
      ja: 異形鉄筋の値。1.4 は3箇年プログラムの計算例（5-36頁）、1.6 は設計便覧のカルバートの章にある。他は未確認である。
    source: {ref: jra, at: {en: "Part IV, allowable stresses", ja: IV編 許容応力度}}
    evidence: recalled

  bars_are_plain:
    title: {en: The main bars are plain round bars, ja: 主鉄筋が丸鋼であること}
    decision:
      - {name: drawn, when: given(plain_bars), then: plain_bars}
      - name: low_grade
        when: bar_yield <= 240 N/mm2
        then: true
        flag: assumption
        why:
          en: Bars of this low grade are taken to be plain round bars, with half the bond. Give plain_bars if they are not.
          ja: 降伏強度から丸鋼とみなし、付着応力度を異形鉄筋の半分とした。異形鉄筋の場合は plain_bars を入力すること。
      - name: higher_grade
        otherwise: false
        flag: assumption
        why:
          en: Nothing says whether the main bars are plain or deformed, so they are taken to be deformed. Give plain_bars if they are plain.
          ja: 丸鋼か異形鉄筋かの記載がないため、主鉄筋は異形鉄筋とした。丸鋼の場合は plain_bars を入力すること。
    source: {ref: tool}
    evidence: policy

  development_length:
    title: {en: Development length, ja: 鉄筋の定着長}
    symbol: l_d
    decision:
      - {name: deformed, when: not bars_are_plain, then: bar_stress * pier.largest_bar / (4 * bond_stress)}
      - name: round
        otherwise: bar_stress * pier.largest_bar / (2 * bond_stress)
        why:
          en: Plain round bars have half the bond.
          ja: 丸鋼の付着応力度は異形鉄筋の半分とする。
    note:
      en: The page has the row for deformed bars. Halving the bond of round bars is this tool's.
      ja: 異形鉄筋の式は同頁による。丸鋼の付着応力度を半分とすることは本ツールによる。
    source: {ref: kinki, at: "p. 16-2"}
    evidence: reconstructed

  effective_height:
    title: {en: Height of the effective cut-off, ja: 計算上の段落し位置の高さ}
    symbol: h_ce
    applies_when: present
    formula: max(cutoff_height - development_length, 0)
    note:
      en: The floor at the base is this tool's.
      ja: 基部を下限とすることは本ツールの設定である。
    source: {ref: mlit_2005, at: "p. 5-36"}
    evidence: policy

  lever:
    title: {en: From the effective cut-off to the inertia force, ja: 計算上の段落し位置から慣性力作用位置までの距離}
    symbol: h_t
    applies_when: present
    formula: shear_span - effective_height
    source: {ref: kinki, at: "p. 16-3"}
    evidence: published

  weight_below:
    title: {en: Weight of the pier below the cut-off, ja: 計算上の段落し位置より下の橋脚重量}
    symbol: W_Pb
    formula: min(material.unit_weight * pier.area * effective_height, level2.weight)
    source: {ref: mechanics}
    evidence: reconstructed

  axial:
    title: {en: Axial force at the cut-off, ja: 段落し部の軸力}
    symbol: N_t
    range: [-200000 kN, 1000000 kN]
    formula: max(section.axial - weight_below, min(section.axial, 0))
    source: {ref: mechanics}
    evidence: reconstructed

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
          jacket.anchored_bar_area + (jacket.bar_area - jacket.anchored_bar_area) * min(effective_height
          / jacket_development, 1)
    source: {ref: tool}
    evidence: policy

  balanced_force:
    title: {en: Balanced axial force at the cut-off, ja: 段落し部のつり合い軸力}
    symbol: N_bt
    output: {of: analysis, name: balanced_axial_force}
    source: {ref: mechanics}
    evidence: reconstructed

  first_yield_moment:
    title: {en: First yield moment at the cut-off, ja: 段落し部の初降伏曲げモーメント}
    symbol: M_ty0
    valid_when: axial < balanced_force
    output: {of: analysis, name: yield_moment}
    source: {ref: jra_retrofit, at: {en: cut-offs, ja: 段落し部}}
    evidence: recalled

  ratio:
    title: {en: Strength of the cut-off over that of the base, ja: 段落し部と基部の初降伏水平耐力の比}
    symbol: R_t
    valid_when: pier.dead_moment < min(first_yield_moment, type_ii.first_yield_moment)
    decision:
      - name: concentric
        when: pier.dead_moment == 0
        then: (first_yield_moment / lever) / (type_ii.first_yield_moment / shear_span)
      - name: eccentric
        otherwise: >-
          min((first_yield_moment - pier.dead_moment) / (type_ii.first_yield_moment - pier.dead_moment),
          (first_yield_moment + pier.dead_moment) / (type_ii.first_yield_moment + pier.dead_moment)) * shear_span /
          lever
    note:
      en: The row for a dead moment is this tool's.
      ja: 偏心モーメントがある場合の式は本ツールによる。
    source: {ref: kinki, at: "p. 16-2"}
    evidence: policy

  limit:
    title: {en: Least ratio at which the base is damaged first, ja: 基部の損傷が先行する耐力比の下限}
    symbol: R_t,lim
    value: 1.2
    range: [1, 2]
    source: {ref: kinki, at: "p. 16-2"}
    evidence: published

  hoops: &upper_hoops
    title: {en: "Hoops that carry shear, upper zone", ja: せん断力を負担する帯鉄筋量（上部）}
    symbol: a_wt
    unit: mm2/mm
    decision:
      - &unchanged {name: unchanged, when: not pier.hoops_change, then: jra.hoops}
      - &no_hoops {name: no_hoops, when: upper_hoop_area == 0, then: 0}
      - &too_far_apart
        name: too_far_apart
        when: upper_hoop_spacing > section.widest_spacing
        then: 0
        flag: advisory
        why:
          en: The upper hoops are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: 上部の帯鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - name: change_above_the_cutoff
        when: present and hoop_change_height > effective_height
        then: min(jra.hoops, pier.upper_hoops)
      - &upper_truss {name: truss, otherwise: pier.upper_hoops}
    source: {ref: tool}
    evidence: policy

  cutoff.hoops:
    <<: *upper_hoops
    applies_to: [column, frame]
    decision: [*unchanged, *no_hoops, *too_far_apart, *upper_truss]
