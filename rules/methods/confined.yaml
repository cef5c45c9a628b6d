# The stress-strain curve of confined concrete, after Hoshikuma et al. (1997).
pack: confined
applies_to: [pier, frame]
rules:
  core_length:
    title: {en: Effective length of the hoops, ja: 横拘束筋の有効長}
    symbol: d_e
    decision:
      - {name: circle, when: shape == "circle", then: depth - 2 * bar_cover}
      - {name: round_ends, when: acts_as == "circle", then: width - 2 * bar_cover}
      - {name: across_the_load, otherwise: (width - 2 * bar_cover) / (hoop_legs - 1)}
    note:
      en: It lies across the load, as in the manual's example. Cross-ties are taken to divide it equally, except where the section is confined as a ring.
      ja: 計算例と同様に荷重直角方向の長さとする。中間帯鉄筋はこれを等分するものとしたが、円形として拘束される断面では分割しない。
    source: {ref: mlit_2005, at: "p. 5-34"}
    evidence: reconstructed

  hoop_ratio:
    title: {en: Volume ratio of the existing hoops, ja: 既設帯鉄筋の体積比}
    symbol: ρ_s0
    decision:
      - {name: none, when: hoops == 0, then: 0}
      - {name: hoops, otherwise: 4 * hoops / (hoop_legs * core_length)}
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  ratio_cap:
    title: {en: Highest volume ratio counted, ja: 横拘束筋の体積比の上限}
    symbol: ρ_s,max
    value: 0.018
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  pressure:
    title: {en: Volume ratio times yield strength, ja: 横拘束筋の体積比と降伏点の積}
    symbol: p_c
    decision:
      - {name: none, when: hoop_ratio == 0 and not jacket.confines, then: 0 N/mm2}
      - {name: hoops, when: not jacket.confines, then: 'min(hoop_ratio, ratio_cap) * min(hoop_yield, jra.yield_cap)'}
      - name: jacket_alone
        when: hoop_ratio == 0 or jacket.volume_ratio >= ratio_cap
        then: min(jacket.volume_ratio, ratio_cap) * jacket.confining_strength
      - name: both
        otherwise: >-
          jacket.volume_ratio * jacket.confining_strength + min(hoop_ratio, ratio_cap - jacket.volume_ratio)
          * min(hoop_yield, jra.yield_cap)
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  acts_as:
    title: {en: Shape for the confinement, ja: 横拘束効果の算定に用いる形状}
    decision:
      - name: round_and_solid
        when: not given(shell_thickness) and shape != "rectangle" and not pier.is_wide_oval
        then: '"circle"'
      - {name: flat_or_hollow, otherwise: '"rectangle"'}
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  shape_factors:
    table:
      of: acts_as
      columns:
        stress_factor: {symbol: α, title: {en: Shape factor for the stress, ja: 断面補正係数（応力度）}}
        strain_factor: {symbol: β, title: {en: Shape factor for the strain, ja: 断面補正係数（ひずみ）}}
      rows:
        rectangle: [0.2, 0.4]
        circle:    [1.0, 1.0]
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  peak_stress:
    title: {en: Strength of confined concrete, ja: 横拘束されたコンクリートの強度}
    symbol: σ_cc
    formula: concrete_strength + 3.8 * stress_factor * pressure
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  peak_strain:
    title: {en: Strain at that strength, ja: 最大圧縮応力度に達するひずみ}
    symbol: ε_cc
    formula: 0.002 + 0.033 * strain_factor * pressure / concrete_strength
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  exponent:
    title: {en: Exponent of the rising branch, ja: 応力度－ひずみ曲線の指数}
    symbol: n
    valid_when: material.concrete_modulus * peak_strain > peak_stress
    formula: material.concrete_modulus * peak_strain / (material.concrete_modulus * peak_strain - peak_stress)
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: secondary

  falling_slope:
    title: {en: Slope of the falling branch, ja: 下降勾配}
    symbol: E_des
    decision:
      - name: unconfined
        when: pressure == 0
        then: 0 N/mm2
        why:
          en: Unconfined concrete is not followed past its peak.
          ja: 横拘束がないため、最大応力度以降は考慮しない。
      - {name: confined, otherwise: 11.2 * concrete_strength^2 / pressure}
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  softened_strain:
    title: {en: Strain when the stress has fallen by a fifth, ja: 応力度が最大値の 80% に低下するひずみ}
    symbol: ε_80
    decision:
      - {name: unconfined, when: pressure == 0, then: peak_strain}
      - {name: confined, otherwise: peak_strain + 0.2 * peak_stress / falling_slope}
    source: {ref: jra, at: {en: "Part V, confined concrete", ja: V編 コンクリートの応力度－ひずみ曲線}}
    evidence: recalled

  spalling:
    title: {en: "Cover that is lost on every face at the ultimate state", ja: 終局時に全周で無視するかぶりの深さ}
    symbol: c_u
    decision:
      - {name: as_built, when: not jacket.present, then: bar_cover}
      - {name: jacketed, otherwise: jacket.cover}
    source: {ref: jra, at: {en: "Part V, lateral strength and displacement", ja: V編 水平耐力と水平変位}}
    evidence: recalled

  plain_hinge_length:
    title: {en: Plastic hinge length, ja: 塑性ヒンジ長}
    symbol: L_p
    formula: >-
      min(max(0.2 * shear_span - 0.1 * section.overall_depth, 0.1 * section.overall_depth), 0.5
      * section.overall_depth)
    source: {ref: kinki, at: "p. 7-22"}
    evidence: published

  jacket_hinge_factor:
    title: {en: Factor on the hinge length in a jacket, ja: 巻立て補強時の塑性ヒンジ長の補正係数}
    symbol: c_Lp
    value: 0.8
    range: [0.3, 1]
    source: {ref: nilim_700, at: "p. 5-92"}
    evidence: published

  hinge_length:
    title: {en: Plastic hinge length, ja: 塑性ヒンジ長}
    symbol: L_p
    decision:
      - {name: jacketed, when: jacket.counted, then: jacket_hinge_factor * plain_hinge_length}
      - {name: as_built, otherwise: plain_hinge_length}
    source: {ref: mlit_2009, at: "p. 5-56"}
    evidence: published

  hoops:
    title: {en: Hoops in the plastic hinge, ja: 塑性ヒンジ領域の帯鉄筋量}
    applies_to: [pier]
    symbol: a_w
    unit: mm2/mm
    decision:
      - name: change_in_the_hinge
        when: pier.hoops_change and hoop_change_height < 2 * plain_hinge_length
        then: min(pier.base_hoops, pier.upper_hoops)
        flag: advisory
        why:
          en: The hoops change within two hinge lengths of the base, so the lesser ones are taken to confine it.
          ja: 帯鉄筋が基部から塑性ヒンジ長の2倍以内で変化するため、少ない方の帯鉄筋で横拘束効果を求めた。
      - {name: base, otherwise: pier.base_hoops}
    source: {ref: tool}
    evidence: policy

  confined.hoops:
    title: {en: Hoops in the plastic hinges, ja: 塑性ヒンジ領域の帯鉄筋量}
    applies_to: [frame]
    symbol: a_w
    unit: mm2/mm
    decision:
      - {name: lesser, when: pier.hoops_change, then: 'min(pier.base_hoops, pier.upper_hoops)'}
      - {name: base, otherwise: pier.base_hoops}
    source: {ref: tool}
    evidence: policy

  hooked:
    title: {en: The hoops hold the core after the cover has gone, ja: かぶり剥落後の帯鉄筋による拘束}
    decision:
      - name: jacketed
        when: jacket.counted
        then: true
        why:
          en: A jacket keeps the cover on, so the old hoops confine, hooked or not.
          ja: 巻立てによりかぶりが剥落しないため、既設の帯鉄筋はフックの有無によらず横拘束筋として働く。
      - {name: given, when: given(hoops_hooked), then: hoops_hooked}
      - name: specimen
        when: factor.mean_forms
        then: true
        why:
          en: For comparison with tests, hoops are taken to be hooked, as those of specimens are.
          ja: 実験との比較では、供試体と同様に帯鉄筋はフックで定着されているものとする。
      - name: modern
        when: screening.era_known and screening.design_year >= 1996
        then: true
        flag: assumption
        why:
          en: The pier was designed in 1996 or later, so its hoops are taken to be hooked into the core.
          ja: 1996年以降の設計であるため、帯鉄筋はフックで内部コンクリートに定着されているものとした。
      - name: unhooked
        otherwise: false
        flag: assumption
        why:
          en: The hoops are taken not to be hooked into the core, as was usual before 1996. Give hoops_hooked if they are.
          ja: 帯鉄筋は、1996年より前に一般的であったフックのない定着とした。フックがある場合は hoops_hooked を入力すること。
    source: {ref: jra_retrofit, at: {en: anchorage of hoops, ja: 帯鉄筋の定着}}
    evidence: recalled

tests:
  # ρs·σsy = 4 × 198.6/(300 × 2260) × 295 = 0.34565; σcc = 21 + 3.8 × 0.2 × 0.34565; εcc = 0.002 + 0.033 × 0.4 × 0.34565/21;
  # Edes = 11.2 × 21²/0.34565; Lp = 0.2 × 9000 − 0.1 × 2000, but at most 0.5 × 2000.
  - name: One D16 hoop at 300 mm round a rectangle
    given: {kind: pier, shape: rectangle, width: 2500, depth: 2000, shear_span: 9000, concrete_strength: 21,
      bar_diameter: 31.8, bar_yield: 295, bar_cover: 120, bars_per_face: 19, side_bars: 10, hoop_area: 397.2,
      hoop_spacing: 300, hoop_yield: 295}
    expect: {confined.peak_stress: 21.263 N/mm2, confined.peak_strain: 0.002217, confined.falling_slope: 14290 N/mm2,
      confined.hinge_length: 1000 mm}
