# What a member, and a whole structure, takes from its logs.
pack: site
applies_to: [ledger]

inputs:
  logged_ground_type:
    title: {en: Ground type by its log, ja: 柱状図による地盤種別}
    type: choice
    choices: [I, II, III]
    formula: of(log, ground.stiffest_type)

  longest_ground_period:
    title: {en: Longest period of the ground among the logs, ja: 柱状図による地盤の特性値の最大値}
    symbol: T_G
    unit: s
    formula: max(logs, ground.period where not log_is_inferred)

  a_log_liquefies:
    title: {en: A log shows liquefaction, ja: 柱状図による液状化の判定}
    type: boolean
    formula: any(logs, liquefaction.occurs)

  a_named_log_liquefies:
    title: {en: A log that is named shows liquefaction, ja: 指定された柱状図による液状化の判定}
    type: boolean
    formula: any(logs, liquefaction.occurs and not log_is_inferred)

  a_log_lacks_water:
    title: {en: A named log may liquefy and has no water level, ja: 水位がなく液状化を判定できない柱状図の有無}
    type: boolean
    formula: any(logs, liquefaction.awaits_water and not log_is_inferred)

  inferred_log_distance:
    title: {en: Distance to the nearest log, ja: 最寄りの柱状図までの距離}
    unit: m
    formula: min(logs, log_distance where log_is_inferred)

rules:
  type_is_typed:
    title: {en: The row gives its ground type, ja: 地盤種別の入力の有無}
    applies_to: [pier, wall_pier, frame, support]
    formula: typed(ground_type) and not unknown(ground_type)
    internal: true
    source: {ref: tool}
    evidence: policy

  ground_type:
    title: {en: Ground type, ja: 地盤種別}
    applies_to: [pier, wall_pier, frame]
    decision:
      - {name: typed, when: type_is_typed or not given(logged_ground_type), then: ground_type}
      - {name: of_the_log, otherwise: logged_ground_type}
    source: {ref: tool}
    evidence: policy

  may_be_softer:
    title: {en: The ground may be softer than its log shows, ja: 柱状図より軟らかい地盤種別の可能性}
    applies_to: [pier, wall_pier, frame]
    advisory: not type_is_typed and stated(logged_ground_type != "III") and not of(log, ground.base_reached)
    note:
      en: The log does not reach the base, so each type of motion is taken on the worst of the ground types that are still possible.
      ja: 柱状図が基盤面に達していないため、考えられる地盤種別のうち各地震動タイプで最も不利なものを用いた。
    source: {ref: tool}
    evidence: policy

  # Softer ground moves a line more, and stiffer ground loads its bearings more.
  softest_logged:
    title: {en: Softest ground type that the logs allow, ja: 柱状図から考えられる最も軟らかい地盤種別}
    applies_to: [support]
    decision:
      - {name: soft, when: 'any(logs, ground.softest_type == "III" where not log_is_inferred)', then: '"III"'}
      - {name: middling, when: 'any(logs, ground.softest_type == "II" where not log_is_inferred)', then: '"II"'}
      - {name: firm, otherwise: '"I"'}
    source: {ref: tool}
    evidence: policy

  stiffest_logged:
    title: {en: Stiffest ground type of the logs, ja: 柱状図による最も硬い地盤種別}
    applies_to: [support]
    decision:
      - {name: firm, when: 'any(logs, ground.stiffest_type == "I" where not log_is_inferred)', then: '"I"'}
      - {name: middling, when: 'any(logs, ground.stiffest_type == "II" where not log_is_inferred)', then: '"II"'}
      - {name: soft, otherwise: '"III"'}
    source: {ref: tool}
    evidence: policy

  site.ground_type:
    title: {en: Ground type, ja: 地盤種別}
    applies_to: [support]
    decision:
      - {name: typed, when: type_is_typed or not given(longest_ground_period), then: ground_type}
      - {name: of_the_logs, otherwise: softest_logged}
    source: {ref: tool}
    evidence: policy

  log_reach:
    title: {en: Distance within which a log describes a structure, ja: 柱状図を構造物の地盤とみなす距離}
    symbol: L_log,max
    unit: m
    value: 200 m
    range: [0 m, 5000 m]
    source: {ref: tool}
    evidence: policy

  far_log:
    title: {en: Distance from which a named log is remarked on, ja: 指定された柱状図に注意を示す距離}
    applies_to: [ledger]
    symbol: L_far
    unit: m
    formula: 5 * log_reach
    source: {ref: tool}
    evidence: policy

  liquefies:
    title: {en: A log shows that the ground liquefies, ja: 柱状図による液状化}
    formula: stated(a_named_log_liquefies) or (stated(a_log_liquefies) and stated(inferred_log_distance <= log_reach))
    source: {ref: tool}
    evidence: policy

  untested_soil:
    title: {en: Liquefaction rests on assumed fines, ja: 細粒分含有率の仮定による液状化の判定}
    advisory: liquefies and any(logs, liquefaction.is_untested)
    note:
      en: A stratum that liquefies has no grading test, so its fines are taken low, on the safe side.
      ja: 液状化する地層に粒度試験がないため、細粒分含有率を安全側の小さい値とした。
    source: {ref: tool}
    evidence: policy

  water_is_misplaced:
    title: {en: A water level that no log takes, ja: 柱状図に反映されない地下水位}
    advisory: known(water_depth) and given(boring) and any(logs, not log_is_inferred) and not any(logs, ground.water_is_typed)
    note:
      en: water_depth is read only on the row of a pier or a foundation that has a log. Move it there.
      ja: water_depth は柱状図のある橋脚または基礎の行でのみ用いる。その行に入力すること。
    source: {ref: tool}
    evidence: policy

  unjudged_log:
    title: {en: A log cannot be judged for liquefaction, ja: 液状化を判定できない柱状図}
    advisory: given(boring) and any(logs, true) and not given(a_log_liquefies)
    note:
      en: A log lacks its water level or its penetration tests, so it does not tell whether the ground liquefies.
      ja: 柱状図に孔内水位または標準貫入試験がないため、液状化の有無を判定できない。
    source: {ref: tool}
    evidence: policy

tests:
  - name: A pier without a log keeps its typed ground
    given: {kind: pier, ground_type: II}
    expect: {site.ground_type: II, site.may_be_softer: false}
