# The hoops at the base and higher up, as steel per unit height.
pack: pier
applies_to: [pier, column, frame]
rules:
  hoops_change:
    title: {en: The hoops change with height, ja: 高さによる帯鉄筋の変化}
    formula: given(hoop_change_height) or given(upper_hoop_area) or given(upper_hoop_spacing)
    internal: true
    source: {ref: tool}
    evidence: policy

  has_upper_zone:
    title: {en: The section changes with height, ja: 高さによる断面の変化}
    applies_to: [pier, frame]
    formula: hoops_change or cutoff.present
    source: {ref: tool}
    evidence: policy

  upper_zone_stays_elastic:
    title: {en: The upper zone does not yield, ja: 上部が曲げ降伏しないこと}
    applies_to: [pier]
    formula: >-
      (not hoops_change or stated(hoop_change_height >= 4 * confined.plain_hinge_length)) and (not cutoff.present or
      (given(cutoff_height) and cutoff.effective_height >= 4 * confined.plain_hinge_length and
      applicable(cutoff.ratio) and (cutoff.ratio >= cutoff.limit or sheet.present)))
    note:
      en: It must begin four hinge lengths above the base, where MLIT's 2009 manual lets hoops open out (p. 5-61), and any cut-off must be stronger than the base.
      ja: 基部から塑性ヒンジ長の4倍以上離れ（アップグレード補強マニュアル 5-61頁で帯鉄筋間隔を緩和できる範囲）、段落しがある場合は基部の損傷が先行することを条件とする。
    source: {ref: tool}
    evidence: policy

  base_hoops:
    title: {en: Hoops per unit height, ja: 単位高さあたりの帯鉄筋量}
    symbol: a_w
    unit: mm2/mm
    decision:
      - {name: none, when: hoop_area == 0, then: 0}
      - {name: hoops, otherwise: hoop_area / hoop_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  upper_hoops:
    title: {en: Upper hoops per unit height, ja: 単位高さあたりの上部の帯鉄筋量}
    symbol: a_wt
    unit: mm2/mm
    decision:
      - {name: none, when: upper_hoop_area == 0, then: 0}
      - {name: hoops, otherwise: upper_hoop_area / upper_hoop_spacing}
    source: {ref: mechanics}
    evidence: reconstructed

  weakest_hoops:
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
