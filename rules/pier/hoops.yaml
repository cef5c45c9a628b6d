# The hoops at the base and higher up, as steel per unit height.
applies_to: [pier]
inputs:
  hoop_legs:
    title: {en: Legs in one set of hoops, ja: 帯鉄筋1組の脚数}
    symbol: n_w
    note: {en: A diagonal tie may count as a fraction., ja: 斜めの帯鉄筋は端数で数えてよい。}
    range: [2, 100]
    default:
      value: 2
      why:
        en: The number of hoop legs was not given, so a single hoop without cross-ties is assumed.
        ja: 帯鉄筋の脚数の入力がないため、中間帯鉄筋のない外周帯鉄筋のみと仮定した。
      source: {ref: tool}
      evidence: policy

  hoops_hooked:
    title: {en: The hoops are hooked into the core, ja: 帯鉄筋のフックによる定着}
    note:
      en: If blank, only those designed in 1996 or later are taken to be.
      ja: 空欄の場合、1996年以降の設計に限り定着されているものとする。
    type: boolean
    at_best: true

  hoop_change_height:
    title: {en: Height at which the hoops change, ja: 帯鉄筋が変化する高さ}
    symbol: h_w
    unit: mm
    range: [100 mm, 100000 mm]
    at_best: blank

  upper_hoop_area:
    title: {en: Area of one set of upper hoops, ja: 上部の帯鉄筋1組の断面積}
    symbol: A_wt
    note:
      en: Above the change, in the zone with the fewest. The grade is that of the lower hoops.
      ja: 変化位置より上で最も少ない区間の値。材質は基部と同じとする。
    unit: mm2
    range: [0, 100000 mm2]
    notation: {total_area: upper_hoop_area, spacing: upper_hoop_spacing}
    at_best: blank

  upper_hoop_spacing:
    title: {en: Spacing of the upper hoops, ja: 上部の帯鉄筋の間隔}
    symbol: s_t
    unit: mm
    range: [15 mm, 2000 mm]
    at_best: blank

rules:
  pier.hoops_change:
    title: {en: The hoops change with height, ja: 高さによる帯鉄筋の変化}
    formula: given(hoop_change_height) or given(upper_hoop_area) or given(upper_hoop_spacing)
    source: {ref: tool}
    evidence: policy

  pier.has_upper_zone:
    title: {en: The section changes with height, ja: 高さによる断面の変化}
    formula: hoops_change or cutoff.present
    source: {ref: tool}
    evidence: policy

  pier.upper_zone_stays_elastic:
    title: {en: The upper zone does not yield, ja: 上部が曲げ降伏しないこと}
    formula: >-
      (not hoops_change or (given(hoop_change_height) and hoop_change_height >= 4 * confined.plain_hinge_length)) and
      (not cutoff.present or (given(cutoff_height) and cutoff.effective_height >= 4 * confined.plain_hinge_length and
      applicable(cutoff.ratio) and (cutoff.ratio >= cutoff.limit or sheet.present)))
    note:
      en: It must begin four hinge lengths above the base, where MLIT's 2009 manual lets hoops open out (p. 5-61), and any cut-off must be stronger than the base.
      ja: 基部から塑性ヒンジ長の4倍以上離れ（アップグレード補強マニュアル 5-61頁で帯鉄筋間隔を緩和できる範囲）、段落しがある場合は基部の損傷が先行することを条件とする。
    source: {ref: tool}
    evidence: policy

  pier.base_hoops:
    title: {en: Hoops per unit height, ja: 単位高さあたりの帯鉄筋量}
    symbol: a_w
    unit: mm2/mm
    decision:
      - {name: none, when: hoop_area == 0, then: 0}
      - {name: hoops, otherwise: hoop_area / hoop_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  pier.upper_hoops:
    title: {en: Upper hoops per unit height, ja: 単位高さあたりの上部の帯鉄筋量}
    symbol: a_wt
    unit: mm2/mm
    decision:
      - {name: none, when: upper_hoop_area == 0, then: 0}
      - {name: hoops, otherwise: upper_hoop_area / upper_hoop_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  jra.hoops:
    title: {en: Hoops that carry shear, ja: せん断力を負担する帯鉄筋量}
    symbol: a_w
    unit: mm2/mm
    decision:
      - {name: no_hoops, when: hoop_area == 0, then: 0}
      - name: too_far_apart
        when: hoop_spacing > section.widest_spacing
        then: 0
        flag: advisory
        why:
          en: The hoops are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: 帯鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - {name: truss, otherwise: pier.base_hoops}
    source: {ref: tool}
    evidence: policy

  cutoff.hoops:
    title: {en: "Hoops that carry shear, upper zone", ja: せん断力を負担する帯鉄筋量（上部）}
    symbol: a_wt
    unit: mm2/mm
    decision:
      - {name: unchanged, when: not pier.hoops_change, then: jra.hoops}
      - {name: no_hoops, when: upper_hoop_area == 0, then: 0}
      - name: too_far_apart
        when: upper_hoop_spacing > section.widest_spacing
        then: 0
        flag: advisory
        why:
          en: The upper hoops are so far apart that a diagonal crack can pass between them, so they are not counted.
          ja: 上部の帯鉄筋の間隔が広く斜めひび割れと交差しないおそれがあるため、耐力に算入していない。
      - name: change_above_the_cutoff
        when: present and hoop_change_height > effective_height
        then: min(jra.hoops, pier.upper_hoops)
      - {name: truss, otherwise: pier.upper_hoops}
    source: {ref: tool}
    evidence: policy

  pier.weakest_hoops:
    title: {en: Hoops of the weakest zone, ja: 最も少ない区間の帯鉄筋量}
    symbol: a_w
    unit: mm2/mm
    decision:
      - name: unchanged
        when: not hoops_change
        then: jra.hoops
        flag: assumption
        why:
          en: No upper hoops were given, so those of the base are taken to go all the way up.
          ja: 上部の帯鉄筋の入力がないため、基部の帯鉄筋が全高に続くものとした。
      - {name: lesser, otherwise: 'min(jra.hoops, cutoff.hoops)'}
    source: {ref: tool}
    evidence: policy

  confined.hoops:
    title: {en: Hoops in the plastic hinge, ja: 塑性ヒンジ領域の帯鉄筋量}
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

  confined.hooked:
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
    source: {ref: jra_retrofit}
    evidence: recalled
