# A tunnel, a culvert or a viaduct is checked by its sections, and is not asked for a bridge's supports or spans.
# That must be no way round a bridge's completeness, so its ok needs grounds of its own.
pack: bridge
applies_to: [ledger]
links:
  frame_rows:
    title: {en: The listed frames, ja: 入力されたラーメン}
    from: [ledger]
    to: [frame]

  held_rows:
    title: {en: The listed columns and frames, ja: 入力された柱・ラーメン}
    from: [ledger]
    to: [column, frame]

inputs:
  listed_frames:
    title: {en: Frames in the member table, ja: 部材表にあるラーメンの数}
    symbol: n_fr
    type: count
    formula: count(frame_rows)

  checked_elements:
    title: {en: Elements that are ok or ng, ja: 判定できた部位の数}
    symbol: n_ec
    type: count
    from_members: decided

  ranked_elements:
    title: {en: Columns and frames in the member table, ja: 部材表にある柱・ラーメンの数}
    symbol: n_c
    type: count
    from_members: ranked

  short_elements:
    title: {en: Columns and frames short of the margin, ja: 余裕度が不足する柱・ラーメンの数}
    symbol: n_cs
    type: count
    from_members: short

  least_margin:
    title: {en: Least margin of the columns, ja: 柱の余裕度の最小値}
    symbol: m_min
    from_members: least_margin

  names_differ:
    title: {en: The rows give the structure different names, ja: 行によって構造物の名称が異なる}
    type: boolean
    from_members: names_differ

rules:
  has_highway_piers:
    title: {en: Some member is checked as a highway bridge's pier, ja: 道路橋の橋脚として照査する部材の有無}
    formula: listed_piers > 0 and not (screening.railway and listed_piers == listed_frames)
    source: {ref: tool}
    evidence: policy

  is_tunnel:
    title: {en: Said to be a tunnel or another facility, ja: トンネル等の施設とされている}
    note:
      en: One row's word does not count against another row's name, or against piers under a number of spans.
      ja: 他の行の名称と食い違う場合と、橋脚と径間数の入力がある場合は該当としない。
    formula: >-
      stated(facility == "not_a_bridge") and not (given(spans) and listed_piers > 0) and
      not (given(names_differ) and (given(spans) or given(bridge_length) or listed_piers > 1))
    source: {ref: tool}
    evidence: policy

  is_a_box:
    title: {en: Said to be a tunnel or a culvert, ja: トンネルまたはカルバートとされている}
    formula: is_tunnel or screening.culvert
    internal: true
    source: {ref: tool}
    evidence: policy

  by_sections:
    title: {en: Checked by its sections, ja: 断面ごとに照査する構造物}
    formula: >-
      given(member_table) and listed_supports == 0 and (is_tunnel or (screening.railway and screening.viaduct) or
      (not has_highway_piers and (screening.culvert or screening.railway or (stated(ranked_elements > 0) and
      (screening.viaduct or not (given(spans) or given(bridge_length)))))))
    source: {ref: tool}
    evidence: policy

  is_whole:
    title: {en: Its records bear on its verdict, ja: 記録を判定に考慮する構造物}
    formula: is_bridge or by_sections
    internal: true
    source: {ref: tool}
    evidence: policy

  has_no_pier_rows:
    title: {en: No column is entered as a bridge's pier, ja: 柱を橋脚として入力していないこと}
    applies_when: by_sections
    requires: not has_highway_piers
    note:
      en: A pier is checked as a highway bridge's cantilever. Enter a member that is held at both ends as the kind column.
      ja: 橋脚は道路橋の片持ち柱として照査される。両端が固定された部材は種別を両端固定の柱（column）として入力すること。
    source: {ref: tool}
    evidence: policy

  box_is_borne_out:
    title: {en: It is known to be a box, ja: ボックス構造であることの確認}
    applies_when: by_sections
    requires: not is_a_box or given(inner_width) or not (given(spans) or (given(bridge_length) and not is_tunnel))
    needs: [inner_width]
    note:
      en: It has a bridge's facts, and ledgers also call a box girder BOX. Give the inner width to show that it is a box.
      ja: 橋の諸元の入力があり、箱桁がボックスと記される場合もある。ボックス構造であれば内空幅を入力すること。
    source: {ref: tool}
    evidence: policy

  is_no_road_bridge:
    title: {en: No road bridge is listed by its columns alone, ja: 道路橋を柱のみで入力していないこと}
    applies_when: by_sections
    requires: >-
      is_a_box or (not (stated(emergency_route) or stated(trunk_road)) and (screening.railway or
      not (given(spans) or given(bridge_length) or given(design_code) or given(inspection_grade) or given(importance) or
      stated(has_a_road_bridges_name))))
    note:
      en: It may be a road bridge, whose deck can fall although its columns stand. For a railway's, give is_railway.
      ja: 道路橋の可能性があり、柱が健全でも落橋しうる。鉄道構造物であれば is_railway を入力すること。
    source: {ref: tool}
    evidence: policy

  longest_bay:
    title: {en: Longest distance between a viaduct's columns, ja: 高架橋の柱の最大間隔}
    symbol: L_c
    value: 20 m
    unit: m
    source: {ref: tool}
    evidence: policy

  least_columns:
    title: {en: Fewest columns or frames that it can have, ja: 柱・ラーメンの数の下限}
    symbol: n_cm
    decision:
      - {name: by_length, when: given(bridge_length) and not stated(spans * longest_bay >= bridge_length), then: ceil(bridge_length / longest_bay) + 1}
      - {name: by_spans, when: given(spans), then: spans + 1}
      - {name: not_known, otherwise: 0}
    source: {ref: tool}
    evidence: policy

  columns_listed:
    title: {en: Enough columns are listed for its length, ja: 延長に見合う柱の入力}
    applies_when: by_sections
    requires: is_a_box or not screening.railway or least_columns == 0 or stated(ranked_elements >= least_columns)
    note:
      en: It has more columns than are listed. List at least one column or frame of each row across the line.
      ja: 入力されていない柱がある。線路直角方向の各列について、柱またはラーメンを1つ以上入力すること。
    source: {ref: tool}
    evidence: policy

  both_ways_listed:
    title: {en: Both directions of a viaduct are listed, ja: 高架橋の両方向の入力}
    applies_when: by_sections and not is_a_box and stated(ranked_elements > 0)
    requires: not (all(held_rows, stated(direction == "along")) or all(held_rows, stated(direction == "across")))
    note:
      en: Every column and frame is listed in the same one direction. List the other too.
      ja: すべての柱・ラーメンが同じ一方向のみで入力されている。もう一方の方向も入力すること。
    source: {ref: tool}
    evidence: policy

  carries_a_road:
    title: {en: A bridge on bearings is a road's, ja: 支承のある橋が道路橋であること}
    applies_when: is_bridge
    requires: not screening.railway
    note:
      en: Its piers and seats were checked by the highway's rules, which do not hold for a railway bridge.
      ja: 橋脚と桁かかり長は道路橋の規定で照査しており、鉄道橋には適用できない。
    source: {ref: tool}
    evidence: policy

statements:
  sections:
    column: reason
    sentence: 11
    first_of:
      - {when: (bridge.by_sections or not bridge.is_bridge and ranked_elements > 0) and checked_elements == 1, en: 1 section was checked and others were not, ja: 照査したのは 1 断面で、他の断面は未照査}
      - {when: not bridge.is_bridge and checked_elements > 1, en: "{checked_elements:.0f} sections were checked and others were not", ja: "照査したのは {checked_elements:.0f} 断面で、他の断面は未照査"}
      - {when: bridge.by_sections, en: no section could be checked, ja: 照査できた断面なし}
  column_totals:
    column: reason
    sentence: 11
    first_of:
      - when: not bridge.is_bridge and short_elements > 0
        en: "{short_elements:.0f} of {ranked_elements:.0f} columns short of the margin in shear (least {least_margin:.2f})"
        ja: "柱 {ranked_elements:.0f} 本中 {short_elements:.0f} 本でせん断余裕度が不足（最小 {least_margin:.2f}）"
      - {when: not bridge.is_bridge, en: "least margin in shear {least_margin:.2f}", ja: "せん断余裕度の最小値 {least_margin:.2f}"}
  sections_in_doubt:
    column: reason
    sentence: 11
    first_of:
      - {when: not bridge.has_no_pier_rows, en: a column is entered as a bridge's pier, ja: 柱が橋脚として入力されている}
      - {when: not bridge.box_is_borne_out, en: not known to be a box, ja: ボックス構造かどうか不明}
      - {when: not bridge.is_no_road_bridge, en: it may be a road bridge, ja: 道路橋の可能性あり}
      - {when: not bridge.columns_listed, en: "it has at least {bridge.least_columns:.0f} columns", ja: "柱は {bridge.least_columns:.0f} 本以上ある"}
      - {when: not bridge.both_ways_listed, en: only one direction is listed, ja: 一方向のみ入力}
      - {when: not bridge.carries_a_road, en: a railway bridge was checked by the highway's rules, ja: 鉄道橋を道路橋の規定で照査}
  sections_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.has_no_pier_rows, en: enter a member that is held at both ends as the kind column, ja: 両端が固定された部材は種別を両端固定の柱（column）として入力}
      - {when: not bridge.box_is_borne_out, en: give inner_width if it is a box, ja: ボックス構造であれば inner_width を入力}
      - {when: not bridge.is_no_road_bridge, en: "give is_railway if it is a railway's, or else describe it as a road bridge", ja: 鉄道構造物なら is_railway を入力し、道路橋なら橋として入力}
      - {when: not bridge.columns_listed, en: list the other columns, ja: 残りの柱を入力}
      - {when: not bridge.both_ways_listed, en: list the other direction, ja: もう一方の方向を入力}
      - {when: not bridge.carries_a_road, en: have an engineer assess it by the railway's standard, ja: 鉄道の基準により技術者が個別に検討}
