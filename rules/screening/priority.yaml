# No published scoring formula was found, so every weight is this tool's own. Below the top tier the other points add up
# to less than 100, so they order structures within a tier and never lift one into the next.
pack: priority
applies_to: [ledger]
rules:
  tier:
    title: {en: Points for the finding, ja: 判定による基本点}
    symbol: p_1
    decision:
      - {name: ng, when: stated(member_verdict == "ng"), then: 700}
      - {name: members_pass, when: stated(member_verdict == "ok") and not bridge.is_open and not screening.badly_damaged, then: 0}
      - {name: set_apart, when: screening.set_apart, then: 0}
      - {name: doubtful_record, when: screening.ledger_alone and screening.record_in_doubt, then: 300}
      - {name: urgent, when: applicable(screening.result) and screening.result == "urgent", then: 600}
      - {name: members_undecided, when: stated(member_verdict != "ok"), then: 500}
      - {name: assess, when: screening.badly_damaged or (applicable(screening.result) and screening.result == "assess"), then: 400}
      - {name: rest_is_open, when: given(member_verdict), then: 200}
      - {name: survey, when: screening.result == "survey", then: 200}
      - {name: low, otherwise: 100}
    source: {ref: tool}
    evidence: policy

  severity:
    title: {en: Points for the shortfall, ja: 耐力の不足度による点}
    symbol: p_2
    decision:
      - {name: not_ng, when: not stated(member_verdict == "ng"), then: 0}
      - {name: no_capacity, when: not given(member_utilisation), then: 25}
      - {name: by_ratio, otherwise: '25 * (1 - 1 / max(member_utilisation, 1))'}
    source: {ref: tool}
    evidence: policy

  brittleness:
    title: {en: Points for the failure mode, ja: 破壊モードによる点}
    symbol: p_3
    decision:
      - {name: brittle, when: stated(member_mode == "shear" or member_mode == "splitting"), then: 15}
      - {name: after_yield, when: stated(member_mode == "flexure_shear"), then: 8}
      - {name: old_piers, when: not given(member_mode) and screening.has_piers and (screening.old or screening.old_railway), then: 8}
      - {name: ductile_or_unknown, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  route:
    title: {en: Points for importance and the route carried, ja: 重要度と路線による点}
    symbol: p_4
    decision:
      - {name: emergency_route, when: stated(emergency_route), then: 20}
      - {name: class_b, when: stated(importance == "B") or screening.class_b_road, then: 12}
      - {name: not_recorded, when: not given(importance) and not given(emergency_route), then: 6}
      - {name: ordinary, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  beneath:
    title: {en: Points for what lies beneath, ja: 交差物による点}
    symbol: p_5
    decision:
      - {name: railway, when: screening.over_railway, then: 18}
      - {name: emergency_route, when: stated(crosses_emergency_route), then: 14}
      - {name: road, when: screening.over_road, then: 8}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  isolation:
    title: {en: Points for having no detour, ja: 代替路がないことによる点}
    symbol: p_6
    decision:
      - {name: no_detour, when: stated(not has_detour), then: 6}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  shaking:
    title: {en: Points for the chance of shaking, ja: 強い揺れの確率による点}
    applies_when: given(chance_6_lower)
    table: {of: chance_6_lower, points: [[0, 0], [0.06, 1.5], [0.26, 4.5], [1, 6]]}
    source: {ref: tool}
    evidence: policy

  hazard:
    title: {en: Points for the hazard, ja: 地震の発生確率による点}
    symbol: p_7
    decision:
      - {name: grid, when: given(chance_6_lower), then: shaking}
      - {name: high, when: stated(hazard_band == "hazard_high"), then: 6}
      - {name: low, when: stated(hazard_band == "hazard_low"), then: 0}
      - {name: middle_or_unknown, otherwise: 3}
    source: {ref: tool}
    evidence: policy

  condition:
    title: {en: Points for the inspection grade, ja: 点検の判定区分による点}
    symbol: p_8
    decision:
      - {name: grade_4, when: stated(inspection_grade == "grade_4"), then: 7}
      - {name: grade_3, when: stated(inspection_grade == "grade_3"), then: 4}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  size:
    title: {en: Points for the length, ja: 橋長による点}
    symbol: p_9
    decision:
      - {name: recorded, when: given(bridge_length), then: '2 * min(bridge_length / 100 m, 1)'}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  age:
    title: {en: Points for the age, ja: 設計年代による点}
    symbol: p_10
    decision:
      - {name: known, when: screening.era_known, then: '8 * min(max((1996 - screening.design_year) / 40, 0), 1)'}
      - {name: ledger_without_year, when: not given(member_table), then: 4}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  outstanding:
    title: {en: Points for what is outstanding, ja: 未対策の内容による点}
    symbol: p_11
    decision:
      - {name: under_way, when: stated(work_stage == "in_works"), then: 0}
      - name: short_bridge
        when: stated(bridge_length < screening.least_length) and (screening.piers_open or screening.recorded_short)
        then: 3
      - {name: piers_and_seats, when: screening.piers_open and (screening.seats_open or screening.seats_short), then: 12}
      - {name: piers, when: screening.piers_open or (screening.has_piers and screening.recorded_short), then: 10}
      - {name: seats, when: screening.sizeable and (screening.seats_open or screening.recorded_short), then: 8}
      - {name: piers_of_unknown_age, when: screening.has_piers and screening.era_in_doubt, then: 8}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  ground:
    title: {en: Points for the ground and the foundations, ja: 地盤と基礎による点}
    symbol: p_12
    decision:
      - {name: prone, when: screening.liquefies or hazard.prone_landform or screening.foundations_open, then: 4}
      - {name: less_prone, when: hazard.less_prone_landform, then: 2}
      - {name: other, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  score:
    title: {en: Priority score, ja: 優先度の評点}
    symbol: P
    formula: tier + severity + brittleness + route + beneath + isolation + hazard + condition + size + age + outstanding + ground
    source: {ref: tool}
    evidence: policy

tests:
  # Urgent 600, old piers 8, route 20, no hazard given 3, length 2 × 60/100, age 8 × (1996 − 1966)/40, piers and seats 12.
  - name: An old bridge on an emergency route
    given: {kind: ledger, year_built: 1965, spans: 3, bridge_length: 60 m, emergency_route: true,
      screening.design_year: 1966}
    expect: {priority.score: 650.2}
    tolerance: 0.001 %
