# The grounds that `low` needs: it is a bridge, of an ordinary type, and its age and size were read.
pack: screening
applies_to: [ledger]
rules:
  not_a_bridge:
    title: {en: Is not a bridge, ja: 橋梁以外の施設}
    formula: >-
      stated(facility == "not_a_bridge") and
      (not given(member_table) or (bridge.by_sections and bridge.is_tunnel and bridge.box_is_borne_out))
    source: {ref: tool}
    evidence: policy

  facility_in_doubt:
    title: {en: Not known to be a road bridge, ja: 道路橋かどうか不明}
    note:
      en: The editions by which a road bridge is dated say nothing of a footbridge.
      ja: 道路橋の設計年代の区分は、歩道橋には当てはまらない。
    formula: stated(facility == "footbridge" or facility == "unfamiliar") and not given(member_table)
    source: {ref: tool}
    evidence: policy

  special_study_open:
    title: {en: A special type with no record of its study, ja: 特殊橋の照査の記録なし}
    note:
      en: MLIT's programme asks for a specialist's analysis of truss, arch and cable bridges. Here a recorded performance counts as one.
      ja: 3箇年プログラムは、トラス橋・アーチ橋・斜張橋・吊橋に専門的な解析を求めている。本ツールでは耐震性能の記録をその実施とみなす。
    formula: stated(is_special_type) and may_predate_1996 and not culvert and not given(recorded_performance)
    source: {ref: mlit_2005, at: {en: p. 5-17, ja: 5-17頁}}
    evidence: policy

  form_in_doubt:
    title: {en: The form is not recognised, ja: 構造形式が不明}
    formula: stated(not form_is_familiar) and not stated(is_special_type) and may_predate_1996 and sizeable
    source: {ref: tool}
    evidence: policy

  older_year_noted:
    title: {en: A remark has a year of an earlier era, ja: 備考等に古い年代の記載}
    formula: >-
      era_known and not railway and ((stated(year_noted - design_lag < 1996) and not before_1996) or
      (stated(year_noted - design_lag < 1980) and not old)) and not stated(year_noted >= year_built)
    source: {ref: tool}
    evidence: policy

  older_part:
    title: {en: A part may be older than the record, ja: 記録より古い部分の可能性}
    formula: older_year_noted or (stated(partly_rebuilt) and not (old or old_railway))
    source: {ref: tool}
    evidence: policy

  age_needed_from:
    title: {en: Length from which the age must be known, ja: 設計年代の把握を求める橋長}
    symbol: L_a
    note:
      en: No age raises a short single span over water. An owner who trusts the ledger in all else may set a length here.
      ja: 河川をまたぐ短い単径間の区分は、設計年代によって上がることはない。台帳の他の記載を信頼できる場合は橋長を設定してよい。
    value: 0 m
    unit: m
    source: {ref: tool}
    evidence: policy

  age_unread:
    title: {en: The age was not read, ja: 設計年代の記載なし}
    formula: not era_known and not given(member_table) and not stated(bridge_length < age_needed_from)
    source: {ref: tool}
    evidence: policy

  size_unread:
    title: {en: The size was not read, ja: 規模の記載なし}
    note:
      en: The number of spans serves for the length, except on an old single span, which needs restrainers if it is long.
      ja: 径間数が分かれば橋長は求めない。ただし古い単径間は、長ければ落橋防止構造を要するため橋長を求める。
    formula: >-
      not given(bridge_length) and not given(member_table) and not (culvert and given(inner_width)) and
      not (given(spans) and (has_piers or culvert or not may_predate_1996)) and not (railway and viaduct)
    source: {ref: tool}
    evidence: policy

  longest_single_span:
    title: {en: Longest single span that is taken on trust, ja: 単径間として疑わない最大の橋長}
    symbol: L_1
    value: 100 m
    unit: m
    source: {ref: tool}
    evidence: policy

  span_in_doubt:
    title: {en: Too long for one span of an ordinary type, ja: 一般的な形式の単径間としては長大}
    formula: long_single_span and not stated(is_special_type)
    source: {ref: tool}
    evidence: policy

  box_over_a_route:
    title: {en: An old culvert over a road or a railway, ja: 道路・鉄道をまたぐ古い溝橋}
    note:
      en: A box has no seats to fall from, but ledgers also call a box girder BOX.
      ja: ボックスカルバートは落橋しないが、箱桁がボックスと記される場合がある。
    formula: culvert and old and crosses_key_route and not seats_dealt_with
    source: {ref: tool}
    evidence: policy

  # Records that an officer should confirm before acting on the class.
  performance_unexplained:
    title: {en: Recorded as adequate without a record of the work, ja: 耐震性能は満足だが対策の記録なし}
    formula: given(recorded_performance) and not recorded_short and (piers_open or seats_open)
    source: {ref: tool}
    evidence: policy

  culvert_with_seats:
    title: {en: A culvert with work against unseating, ja: 溝橋に落橋防止対策の記録}
    formula: culvert and seats_short
    source: {ref: tool}
    evidence: policy

  record_in_doubt:
    title: {en: The class rests on a doubtful record, ja: 区分の根拠となる記録に疑義}
    formula: >-
      not badly_damaged and (performance_unexplained or (culvert_with_seats and not (piers_open or other_work_short or
      performance_short)))
    source: {ref: tool}
    evidence: policy

tests:
  - name: An arch of 1983 needs its own study
    given: {kind: ledger, year_built: 1983, spans: 1, bridge_length: 90 m, is_special_type: true}
    expect: {screening: assess}

  - name: One of 2005 was designed by dynamic analysis
    given: {kind: ledger, year_built: 2005, spans: 1, bridge_length: 90 m, is_special_type: true}
    expect: {screening: low}

  - name: A remark of 1965 puts a year of 2005 in doubt
    given: {kind: ledger, year_built: 2005, year_noted: 1965, spans: 3, bridge_length: 60 m}
    expect: {screening: survey}

  - name: A remark of 2003 does not
    given: {kind: ledger, year_built: 2005, year_noted: 2003, spans: 3, bridge_length: 60 m}
    expect: {screening: low}

  - name: A short span without a year is not low
    given: {kind: ledger, spans: 1, bridge_length: 4 m}
    expect: {screening: survey}
