# Which steps a bridge needs. Where the ledger is all that is known, that it will need works is an assumption.
pack: steps
applies_to: [programme]
rules:
  is_considered:
    title: {en: Is considered, ja: 計画の検討対象}
    formula: not stated(set_apart) and not stated(is_ok)
    source: &ours {ref: tool}
    evidence: policy

  ledger_calls:
    title: {en: Its class calls for assessment, ja: 区分が照査を要する}
    formula: is_considered and stated(screening == "urgent" or screening == "assess")
    source: *ours
    evidence: policy

  usual_span:
    title: {en: Span that is assumed where only the length is known, ja: 橋長のみ判明する場合に仮定する支間長}
    value: 25 m
    unit: m
    source: *ours
    evidence: policy

  span_count:
    title: {en: Spans, ja: 径間数}
    decision:
      - {name: recorded, when: given(spans), then: spans}
      - {name: no_piers, when: not stated(has_piers), then: 1}
      - {name: by_length, when: given(bridge_length), then: 'max(2, round(bridge_length / usual_span, 0))'}
      - {name: least, otherwise: 2}
    source: *ours
    evidence: policy

  short_of_something:
    title: {en: Falls short in a way that the ledger does not name, ja: 内容の特定されない不足}
    formula: >-
      (stated(recorded_short) and not stated(seats_short)) or stated(special_study_open) or not given(piers_open)
    source: *ours
    evidence: policy

  rough_piers:
    title: {en: Piers that are assumed to need works, ja: 補強を要すると仮定する橋脚の数}
    decision:
      - name: open
        when: ledger_calls and (stated(piers_open) or (short_of_something and not stated(piers_dealt_with)))
        then: max(span_count - 1 - settled_piers, 0)
      - {name: none, otherwise: 0}
    source: *ours
    evidence: policy

  rough_lines:
    title: {en: Support lines that are assumed to need works, ja: 対策を要すると仮定する支承線の数}
    note: {en: One on each pier and each abutment., ja: 橋脚と橋台に1支承線ずつとする。}
    decision:
      - name: open
        when: ledger_calls and not stated(culvert) and (stated(seats_open) or stated(seats_short) or short_of_something)
        then: max(span_count + 1 - settled_lines, 0)
      - {name: none, otherwise: 0}
    source: *ours
    evidence: policy

  is_rough:
    title: {en: The works are a rough estimate, ja: 工事費が概算}
    formula: rough_piers + rough_lines + unsized_piers + unsized_lines + unsized_others > 0
    source: *ours
    evidence: policy

  needs_works:
    title: {en: Needs works, ja: 工事を要する}
    formula: failing > 0 or rough_piers + rough_lines > 0
    source: *ours
    evidence: policy

  past_design:
    title: {en: The design is done, ja: 設計が完了}
    formula: stated(work_stage == "designed" or work_stage == "in_works")
    source: *ours
    evidence: policy

  has_begun:
    title: {en: The design or the works have begun, ja: 設計または工事に着手済}
    formula: stated(work_stage != "not_started")
    source: *ours
    evidence: policy

  needs_design:
    title: {en: Needs assessment and design, ja: 照査・設計を要する}
    formula: (needs_works or (is_considered and outside > 0)) and not past_design
    source: *ours
    evidence: policy

  needs_survey:
    title: {en: Needs a survey, ja: 寸法・配筋の調査を要する}
    formula: >-
      is_considered and not has_begun and (undecided > 0 or (listed > 0 and not needs_works and outside == 0) or
      (rough_piers + rough_lines > 0 and stated(not has_drawings)))
    source: *ours
    evidence: policy

  needs_record_check:
    title: {en: Needs its record confirmed, ja: 記録の確認を要する}
    note:
      en: A bridge of the class survey gets no further step until its record is confirmed, so its works are in no total.
      ja: 要調査の橋は、記録を確認するまで以降の工程を見込まないため、その工事費は合計に含まれない。
    formula: >-
      is_considered and listed == 0 and not has_begun and
      (stated(screening == "survey") or (ledger_calls and (stated(record_in_doubt) or not needs_works)))
    source: *ours
    evidence: policy

  next:
    title: {en: Next step, ja: 次の工程}
    decision:
      - {name: record_check, when: needs_record_check, then: '"record_check"'}
      - {name: survey, when: needs_survey, then: '"survey"'}
      - {name: design, when: needs_design, then: '"design"'}
      - {name: works, when: needs_works, then: '"works"'}
      - {name: none, otherwise: '"none"'}
    source: *ours
    evidence: policy

  # How steps are put into years.
  rank:
    title: {en: Place in the order, ja: 実施の順位}
    note: {en: The least goes first., ja: 値の小さい橋から実施する。}
    formula: priority
    source: *ours
    evidence: policy

  design_lead:
    title: {en: Most years from a design to the start of its works, ja: 設計から着工までの最長年数}
    value: 3
    range: [1, 10]
    source: *ours
    evidence: policy

  large_share:
    title: {en: Share of a year's budget from which works may be spread over years, ja: 複数年に分割できる工事の年度予算に対する割合}
    value: 0.25
    range: [0, 1]
    source: *ours
    evidence: policy

  least_start:
    title: {en: Least share of spread works that their first year must pay, ja: 分割する工事の初年度の最小割合}
    value: 0.1
    range: [0, 1]
    source: *ours
    evidence: policy

  running_share:
    title: {en: Share of a year's free money that begun works get before their turn, ja: 着工済みの工事に順位によらず配分する年度予算の割合}
    note: {en: They share it equally so that none pauses., ja: 工事が中断しないよう、均等に配分する。}
    value: 0.1
    range: [0.01, 1]
    source: *ours
    evidence: policy

  budget_step:
    title: {en: Share by which the compared budgets are lower and higher, ja: 比較する予算の増減の割合}
    value: 0.25
    range: [0.01, 0.9]
    source: *ours
    evidence: policy
