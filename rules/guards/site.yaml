# A typed ground type, or a log, that may not describe the site.
pack: site
applies_to: [pier, wall_pier, frame]
rules:
  typed_is_stiffer:
    title: {en: The typed ground is stiffer than the log's, ja: 入力された地盤種別が柱状図より硬い}
    formula: (ground_type == "I" and logged_ground_type != "I") or (ground_type == "II" and logged_ground_type == "III")
    internal: true
    source: {ref: tool}
    evidence: policy

  typed_is_milder:
    title: {en: The typed ground is softer and gives less action, ja: 入力された地盤種別が柱状図より軟らかく作用が小さい}
    formula: >-
      of(log, ground.base_reached) and ground_type != logged_ground_type and level2.applies and
      ((ground_type == "II" and level2.period < max(type_i.second_ground_from, type_ii.second_ground_from)) or
      (ground_type == "III" and level2.period < max(type_i.third_ground_from, type_ii.third_ground_from)))
    internal: true
    source: {ref: tool}
    evidence: policy

  ground_agrees:
    title: {en: The typed ground type is borne out by the log, ja: 入力された地盤種別と柱状図の整合}
    applies_when: type_is_typed and given(logged_ground_type)
    requires: not (typed_is_stiffer or typed_is_milder)
    doubts: [ground_type]
    needs: [values_confirmed]
    note: &doubt
      en: The typed ground type is more favourable than the one that the log gives. Leave it blank to take the log's. If it is right, name its column in values_confirmed.
      ja: 入力された地盤種別が柱状図によるものより有利である。空欄にすれば柱状図の値を用いる。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  site.ground_agrees:
    title: {en: The typed ground type is borne out by the log, ja: 入力された地盤種別と柱状図の整合}
    applies_to: [support]
    applies_when: type_is_typed and given(longest_ground_period)
    requires: >-
      not (ground_type != "III" and any(logs, ground.stiffest_type == "III" where not log_is_inferred)) and
      not (ground_type == "I" and any(logs, ground.stiffest_type == "II" where not log_is_inferred))
    doubts: [ground_type]
    needs: [values_confirmed]
    note: *doubt
    source: {ref: tool}
    evidence: policy

  water_scatter:
    title: {en: Depth by which a typed water level may lie below the log's, ja: 入力された地下水位と孔内水位の差の許容値}
    applies_to: [pier, wall_pier, frame, foundation]
    symbol: Δh_w
    unit: m
    value: 2 m
    range: [0 m, 200 m]
    note:
      en: About the median difference between the readings of one hole.
      ja: 同じ孔の孔内水位の測定値の差の中央値程度。
    source: {ref: tool}
    evidence: policy

  logged_water:
    title: {en: Depth of the water in its log, ja: 参照する柱状図の孔内水位}
    applies_to: [pier, wall_pier, frame, foundation]
    symbol: h_w0
    unit: m
    formula: of(log, max(log_water_depth, 0))
    source: {ref: mechanics}
    evidence: reconstructed

  water_agrees:
    title: {en: The typed water level is borne out by the log, ja: 入力された地下水位と柱状図の整合}
    applies_to: [pier, wall_pier, frame, foundation]
    applies_when: known(water_depth) and known(logged_water)
    requires: water_depth <= logged_water + water_scatter
    doubts: [water_depth]
    needs: [values_confirmed]
    quotes: [water_depth, site.logged_water]
    note:
      en: >-
        The typed water is much deeper than the log's, which may hide liquefaction. It is a depth below the top of the log, and
        no elevation. If it is right, name its column in values_confirmed.
      ja: 入力された地下水位が孔内水位より大幅に深く、液状化を見落とすおそれがある。標高ではなく孔口からの深さを入力すること。正しい場合は values_confirmed にその列名を入力する。
    source: {ref: tool}
    evidence: policy

  spectrum_is_known:
    title: {en: The worst ground type can be told, ja: 最も不利な地盤種別の判定}
    applies_when: may_be_softer
    requires: >-
      (overridden(type_i.second_ground_from) or not (overridden(type_i.plateau) or overridden(type_i.falling_coefficient))) and
      (overridden(type_ii.second_ground_from) or not (overridden(type_ii.plateau) or overridden(type_ii.falling_coefficient)))
    needs: [ground_type]
    note:
      en: The log does not reach the base, and the spectrum has been changed, so the worst ground type is not known. Give ground_type.
      ja: 柱状図が基盤面に達しておらず、スペクトルが変更されているため、最も不利な地盤種別を判定できない。ground_type を入力すること。
    source: {ref: tool}
    evidence: policy
