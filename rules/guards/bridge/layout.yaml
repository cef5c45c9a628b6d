# Whether a bridge's support lines fit its piers, its length and each other.
pack: bridge
applies_to: [ledger]
inputs:
  ended_piers:
    title: {en: Piers under a girder end, ja: 桁端を支持する橋脚の数}
    symbol: n_ce
    type: count
    formula: sum(line_rows, bridge.share_of_its_pier)

  run_abutments:
    title: {en: Abutments on which a girder runs on, ja: 中間支点とされた橋台の数}
    symbol: n_a1
    type: count
    formula: count(line_rows, given(on_an_abutment) and seat.is_continuous)

  long_unit_ends:
    title: {en: Girder ends spared a lateral restraint by deck_spans, ja: 3径間以上の連続桁として横変位拘束構造を省略した桁端の数}
    symbol: n_s3
    type: count
    formula: count(line_rows, seat.ends_a_long_unit)

  simple_skew_ends:
    title: {en: Skewed girder ends whose deck is one span long, ja: 上部構造の長さが1径間分である斜橋の桁端の数}
    symbol: n_s1
    type: count
    formula: count(line_rows, seat.ends_a_simple_skew)

  whole_deck_lines:
    title: {en: Support lines said to be under one unit between abutments, ja: 両端が橋台の一連の上部構造とされた支承線の数}
    symbol: n_sw
    type: count
    formula: count(line_rows, seat.is_whole_deck)

  hinge_lines:
    title: {en: Support lines on a hinge, ja: ゲルバー部の支承線の数}
    symbol: n_sh
    type: count
    formula: count(line_rows, seat.is_hinge)

  reaching_lines:
    title: {en: "Spans, span lengths and length that agree", ja: 径間数・支間長・橋長の整合}
    symbol: n_sr
    type: count
    formula: count(line_rows, seat.reaches)

rules:
  ends_here:
    title: {en: Girder ends on this pier or abutment, ja: 同じ橋脚・橋台上の桁端の数}
    applies_to: [support]
    formula: count(same_place, seat.ends_a_span)
    source: {ref: mechanics}
    evidence: reconstructed

  runs_here:
    title: {en: Lines here over which a girder runs on, ja: 同じ橋脚・橋台上の中間支点の数}
    applies_to: [support]
    formula: count(same_place, seat.is_continuous)
    source: {ref: mechanics}
    evidence: reconstructed

  is_crowded:
    title: {en: More lines stand here than there is room for, ja: 同じ橋脚・橋台上の支承線が多すぎる}
    applies_to: [support]
    decision:
      - {name: not_placed, when: not given(stands_on), then: false}
      - {name: abutment, when: given(on_an_abutment), then: ends_here > 1}
      - {name: girder_runs_on, when: runs_here > 0, then: runs_here + ends_here > 1}
      - {name: girders_end, otherwise: ends_here > 2}
    source: {ref: mechanics}
    evidence: reconstructed

  share_of_its_pier:
    title: {en: Share of a pier that this girder end accounts for, ja: この桁端が占める橋脚の割合}
    applies_to: [support]
    decision:
      - {name: on_a_pier, when: given(stands_on) and not given(on_an_abutment) and seat.ends_a_span, then: 1 / ends_here}
      - {name: elsewhere, otherwise: 0}
    internal: true
    source: {ref: mechanics}
    evidence: reconstructed

  spans_reach:
    title: {en: The spans make up the bridge's length, ja: 径間数と橋長の整合}
    applies_when: is_bridge
    requires: reaching_lines > 0 or not supports_listed
    needs: [reaching_lines]
    note:
      en: So few spans, even of the longest length listed, fall far short of the bridge. Piers may be left out, or the spans taken too short.
      ja: 最大の支間長に径間数を乗じても橋長に遠く及ばない。橋脚の入力漏れか、支間長の過小が考えられる。
    source: {ref: tool}
    evidence: policy

  lines_spread:
    title: {en: No pier carries too many lines, ja: 橋脚ごとの支承線の数}
    applies_when: is_bridge
    requires: >-
      listed_supports == 0 or (not any(line_rows, bridge.is_crowded) and (not given(spans) or ended_piers + listed_runs
      <= piers))
    note:
      en: More lines stand on a pier or an abutment than it can carry, or on more piers than the bridge has, so a line may be missing or take the wrong pier's response. Check the ids and carried_by.
      ja: 1基の橋脚・橋台上の支承線、または支承線が載る橋脚が多すぎ、支承線の入力漏れか、別の橋脚の応答を用いているおそれがある。部材番号と carried_by を確認すること。
    source: {ref: tool}
    evidence: policy

  ends_on_abutments:
    title: {en: The girder ends on each abutment, ja: 橋台上の支承線が桁端であること}
    applies_when: is_bridge
    requires: run_abutments == 0
    note:
      en: A line on an abutment is said to be no girder end, so its seat was not checked.
      ja: 橋台上の支承線が桁端でないとされており、桁かかり長を照査していない。
    source: {ref: tool}
    evidence: policy

  decks_agree:
    title: {en: Skewed girder units agree with the lines beneath, ja: 斜橋の一連の上部構造と中間支点の数の整合}
    applies_when: is_bridge
    requires: >-
      not supports_listed or ((long_unit_ends == 0 or listed_runs >= 2) and (listed_runs == 0 or hinge_lines > 0 or
      simple_skew_ends + 2 <= listed_ends))
    note:
      en: The deck_spans or deck_length of a skewed line does not fit the lines over which the girder runs on. They decide whether the deck needs holding against rotation.
      ja: 斜橋の支承線の deck_spans または deck_length が中間支点の数と合わない。これらは回転に対する対策の要否を左右する。
    source: {ref: tool}
    evidence: policy

  units_agree:
    title: {en: One unit between abutments has two ends, ja: 一連の上部構造と桁端の数の整合}
    applies_when: is_bridge
    requires: whole_deck_lines == 0 or (listed_ends <= 2 and hinge_lines == 0)
    note:
      en: A line is said to be under one unit between abutments, which spares it restrainers, but the bridge has further girder ends.
      ja: 落橋防止構造を省略できる両端が橋台の一連の上部構造とされた支承線があるが、橋には他にも桁端がある。
    source: {ref: tool}
    evidence: policy

  is_held:
    title: {en: Each girder unit is held along the bridge, ja: 各連が橋軸方向に拘束されている}
    applies_when: is_bridge
    requires: >-
      given(from_decks) or not (has_every_line and known(hinge_lines) and hinge_lines == 0) or
      2 * count(line_rows, true where not implied.surely_moves) >= listed_ends
    note:
      en: So many lines are movable that nothing holds some girder unit along the bridge. Check each bearing_condition.
      ja: 可動支承が多く、橋軸方向に拘束されない連がある。各支承線の bearing_condition を確認すること。
    source: {ref: mechanics}
    evidence: reconstructed
