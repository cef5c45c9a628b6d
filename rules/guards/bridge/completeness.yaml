# Whether all of a bridge is listed. layout.yaml asks whether its rows fit together, and records.yaml what else is open.
pack: bridge
applies_to: [ledger]
inputs:
  listed_piers:
    title: {en: Piers in the member table, ja: 部材表にある橋脚の数}
    symbol: n_p
    type: count
    formula: count(pier_rows)

  whole_piers:
    title: {en: "Every pier, in both directions", ja: すべての橋脚の両方向の諸元}
    symbol: n_p2
    type: count
    formula: count(pier_rows, bridge.in_both_directions)

  end_piers:
    title: {en: Piers on which the described stretch ends, ja: 入力区間の端となる橋脚の数}
    symbol: n_pe
    type: count
    formula: count(pier_rows, true where bridge.ends_the_stretch)

  listed_supports:
    title: {en: Every support line, ja: すべての支承線の諸元}
    symbol: n_s
    type: count
    formula: count(line_rows)

  listed_ends:
    title: {en: Support lines at which a girder ends, ja: 桁端の支承線の数}
    symbol: n_se
    type: count
    formula: count(line_rows, seat.ends_a_span)

  listed_runs:
    title: {en: Support lines over which a girder runs on, ja: 連続桁の中間支点の数}
    symbol: n_sc
    type: count
    formula: count(line_rows, seat.is_continuous)

rules:
  is_bridge:
    title: {en: A bridge with members listed, ja: 部材の入力がある橋}
    formula: >-
      given(member_table) and (listed_piers > 0 or listed_supports > 0 or given(spans) or given(bridge_length)) and
      not by_sections
    source: {ref: tool}
    evidence: policy

  piers:
    title: {en: Piers that it has, ja: 橋脚の数}
    symbol: n_P
    formula: spans - 1 + end_piers
    source: {ref: mechanics}
    evidence: reconstructed

  supported_spans:
    title: {en: Spans that the listed support lines carry, ja: 入力された支承線が支える径間数}
    symbol: n_S
    formula: listed_ends / 2 + listed_runs
    note:
      en: Each span has a line at either end. Two spans share one only where the girder runs on.
      ja: 各径間の両端に支承線があり、連続桁の中間支点に限り2径間で共有する。
    source: {ref: mechanics}
    evidence: reconstructed

  names_are_clear:
    title: {en: No two names may be one element, ja: 部位の名称に重複の疑いがないこと}
    applies_when: is_bridge
    requires: not has_doubted_names
    note:
      en: Two names may mean one pier or line, or a line's name and its carried_by disagree. problems.csv has the rows.
      ja: 同じ橋脚・支承線を指す可能性のある名称があるか、支承線の名称と carried_by が食い違う。該当する行は problems.csv に示す。
    source: {ref: tool}
    evidence: policy

  piers_fit:
    title: {en: The piers fit the spans, ja: 橋脚の数と径間数の整合}
    applies_when: is_bridge and names_are_clear
    guard: listed_piers <= piers
    blame: spans
    note:
      en: More piers are listed than these spans allow. Check the spans, and give the rows of one pier one element_id.
      ja: 径間数に対して橋脚が多すぎる。径間数を確認し、同じ橋脚の行には同じ element_id を付けること。
    source: {ref: tool}
    evidence: policy

  supports_fit:
    title: {en: The support lines fit the spans, ja: 支承線の数と径間数の整合}
    applies_when: is_bridge and names_are_clear
    guard: supported_spans <= spans
    blame: spans
    note:
      en: More support lines are listed than these spans allow. Check the spans, and each line's girder_end.
      ja: 径間数に対して支承線が多すぎる。径間数と各支承線の girder_end を確認すること。
    source: {ref: tool}
    evidence: policy

  spans_known:
    title: {en: The spans are known, ja: 径間数の把握}
    applies_when: is_bridge
    requires: given(spans)
    needs: [spans]
    note:
      en: The number of spans is not given, so it is not known whether all of the bridge is listed.
      ja: 径間数の入力がなく、橋のすべてが入力されているか分からない。
    source: {ref: tool}
    evidence: policy

  piers_listed:
    title: {en: Every pier is listed in both directions, ja: 全橋脚の両方向の入力}
    applies_when: is_bridge and given(spans)
    requires: whole_piers >= piers
    needs: [whole_piers]
    note:
      en: Not every pier is listed in both directions. Give each the direction both, or a row along and a row across.
      ja: 両方向が入力されていない橋脚がある。照査方向を「両方向」とするか、橋軸方向と橋軸直角方向の行をそれぞれ入力すること。
    source: {ref: tool}
    evidence: policy

  supports_listed:
    title: {en: Every support line is listed, ja: 全支承線の入力}
    applies_when: is_bridge
    requires: listed_ends >= 2 and (not given(spans) or supported_spans >= spans)
    needs: [listed_supports]
    note:
      en: Not every support line is listed, so a span may fall unseen. A pier under two girder ends has two lines.
      ja: 入力されていない支承線があり、落橋に対する安全性が分からない。かけ違い部の橋脚には支承線が2本ある。
    source: {ref: tool}
    evidence: policy

  has_doubted_names:
    title: {en: Some name is in doubt, ja: 名称の疑義の有無}
    formula: any(pier_rows, given(name_in_doubt)) or any(line_rows, given(name_in_doubt))
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  has_every_pier:
    title: {en: Each pier is listed once, ja: 全橋脚の過不足のない入力}
    formula: stated(listed_piers == spans - 1 + end_piers) and not has_doubted_names
    source: {ref: mechanics}
    evidence: reconstructed

  has_every_line:
    title: {en: Each support line is listed once, ja: 全支承線の過不足のない入力}
    formula: given(spans) and listed_ends >= 2 and supported_spans == spans and not has_doubted_names
    source: {ref: mechanics}
    evidence: reconstructed

  is_open:
    title: {en: The bridge's verdict is open, ja: 橋全体の判定の保留}
    formula: >-
      screening.piers_left_out or (given(member_table) and not (foundations_are_ordinary and ground_stays)) or
      (is_whole and not (facts_agree and piers_are_ordinary and is_sound and nothing_outstanding and site_is_known and
      log_agrees and water_is_known and (not screening.liquefies or ground_allowed_for))) or
      (by_sections and not (has_no_pier_rows and box_is_borne_out and is_no_road_bridge and columns_listed)) or
      (by_sections and not is_a_box and stated(ranked_elements > 0) and not both_ways_listed) or
      (is_bridge and not (names_are_clear and spans_known and piers_listed and supports_listed and piers_fit and
      supports_fit and spans_reach and units_agree and class_fits and lines_spread and ends_on_abutments and
      hinges_listed and dynamics.has_a_pier and decks_agree and is_held and devices_agree and carries_a_road))
    source: {ref: tool}
    evidence: policy
