# Whether the spans could fall from their seats, as far as a ledger tells.
pack: screening
applies_to: [ledger]
rules:
  may_predate_1996:
    title: {en: Not known to follow the 1996 edition, ja: 1996年より前の設計の可能性}
    formula: not era_known or design_year < 1996
    source: {ref: tool}
    evidence: policy

  unrestrained_length:
    title: {en: Longest single span that needs no restrainer, ja: 落橋防止構造を省略できる単径間の橋長}
    symbol: L_u
    value: 25 m
    unit: m
    source: {ref: nilim_700, at: "p. 5-88"}
    evidence: published

  least_length:
    title: {en: Shortest span screened for skew and ground, ja: 斜角と地盤を考慮する最小の橋長}
    symbol: L_m
    note:
      en: Hyogo's own programme covers bridges from this length.
      ja: 兵庫県の耐震補強は、この橋長以上の橋を対象としている。
    value: 15 m
    unit: m
    source: {ref: hyogo, at: {en: p. 5-8, ja: 5-8頁}}
    evidence: policy

  sizeable:
    title: {en: Not known to be a short span or a culvert, ja: 小規模でない橋}
    formula: not culvert and (has_piers or not stated(bridge_length < least_length))
    source: {ref: tool}
    evidence: policy

  long_span:
    title: {en: Too long to go without restrainers, ja: 落橋防止構造を省略できない橋長}
    formula: stated(bridge_length > unrestrained_length)
    note:
      en: Using the bridge's length for the girder's, and 25 m on every ground, is this tool's.
      ja: 桁長に代えて橋長を用い、地盤種別によらず 25 m とすることは本ツールの設定である。
    source: {ref: nilim_700, at: "p. 5-88"}
    evidence: policy

  can_rotate:
    title: {en: The deck may rotate off its seats, ja: 上部構造の回転の可能性}
    note:
      en: A deck can rotate where sin(2θ)/2 exceeds its width over its length. A curve, or an unknown angle, takes the worst.
      ja: sin(2θ)/2 が幅員と橋長の比を超えると回転しうる。曲線橋や斜角が不明の斜橋では最も不利な角度とする。
    decision:
      - name: skewed_or_curved
        when: stated(is_skewed)
        then: not (given(bridge_width) and given(bridge_length)) or bridge_width / bridge_length < 0.5
      - {name: no_angle, when: not given(bridge_skew), then: "false"}
      - name: by_shape
        when: given(bridge_width) and given(bridge_length)
        then: abs(sin(2 * bridge_skew)) / 2 > bridge_width / bridge_length
      - {name: by_angle, otherwise: bridge_skew > 0 deg and abs(bridge_skew - 90 deg) > 15 deg}
    source: {ref: jra, at: {en: "Part V, seat length", ja: V編 桁かかり長}}
    evidence: secondary

  seats_short:
    title: {en: Seats or restrainers recorded as outstanding, ja: 落橋防止対策が未了}
    formula: >-
      stated(seat_retrofit == "pending") or stated(restrainer_retrofit == "pending") or
      stated(lateral_retrofit == "pending") or (stated(restrainer_retrofit == "absent") and may_predate_1996 and
      not culvert and (has_piers or long_span or not given(bridge_length)))
    source: {ref: tool}
    evidence: policy

  other_work_short:
    title: {en: Bearings or other work outstanding, ja: 支承等の対策が未了}
    formula: stated(bearing_retrofit == "pending") or stated(other_retrofit == "pending") or stated(foundation_retrofit == "pending")
    source: {ref: tool}
    evidence: policy

  performance_short:
    title: {en: Performance recorded as too low, ja: 耐震性能が不足}
    note:
      en: Class A aims at performance 3, and class B at 2. Performance 3 suffices only where the bridge is known to be ordinary. That condition is this tool's.
      ja: A種の橋は耐震性能3、B種の橋は耐震性能2を目標とする。耐震性能3で足りるのは、一般の橋と分かっている場合に限る。この条件は本ツールの設定である。
    formula: >-
      given(recorded_performance) and (recorded_performance == "below_level_3" or (recorded_performance == "level_3"
      and (key_route or not (given(importance) or given(emergency_route)))))
    source: {ref: hyogo, at: {en: p. 5-7, ja: 5-7頁}}
    evidence: policy

  seats_dealt_with:
    title: {en: Unseating is recorded as dealt with, ja: 落橋防止対策の記録}
    note:
      en: Performance 3 needs both seats and restrainers, so a record of it counts. A longer seat alone does not.
      ja: 耐震性能3は桁かかり長と落橋防止構造の両方を要するため、その記録も対策済みとみなす。縁端拡幅のみでは足りない。
    formula: >-
      not seats_short and (stated(restrainer_retrofit == "done" or restrainer_retrofit == "not_needed") or
      stated(recorded_performance != "below_level_3"))
    source: {ref: hyogo, at: {en: p. 5-6, ja: 5-6頁}}
    evidence: policy

  rotation_open:
    title: {en: A skew deck with no record of restraint, ja: 斜橋・曲線橋の対策の記録なし}
    formula: >-
      before_1996 and sizeable and can_rotate and
      not stated(lateral_retrofit == "done" or lateral_retrofit == "not_needed") and not (seats_dealt_with and
      given(recorded_performance))
    source: {ref: mlit_2005, at: {en: p. 5-26, ja: 5-26頁}}
    evidence: policy

  spreading_open:
    title: {en: Liquefiable ground with no record of restrainers, ja: 液状化地盤での落橋防止の記録なし}
    formula: before_1996 and sizeable and liquefies and not seats_dealt_with
    source: {ref: mlit_2005, at: {en: p. 5-21, ja: 5-21頁}}
    evidence: policy

  seats_open:
    title: {en: No record against unseating, ja: 落橋防止の記録なし}
    formula: >-
      not not_a_bridge and ((old and not culvert and (has_piers or long_span or crosses_key_route) and
      not seats_dealt_with) or rotation_open or spreading_open)
    source: {ref: mlit_2005, at: {en: p. 5-21, ja: 5-21頁}}
    evidence: policy
