# A bridge is ok only when all of it is listed and no adverse fact is open.
pack: bridge
applies_to: [ledger]
inputs:
  listed_piers:
    title: {en: Piers in the member table, ja: 部材表にある橋脚の数}
    symbol: n_p
    type: count
    from_members: count
    of_kinds: [pier, wall_pier]
    # P1-along, p01, P1(case 2) and 1号橋脚 are one pier.
    alike: &one_pier
      - &numbered ['^(?:.*[^a-z])?(?:p|pier|橋脚)[-_ ]?(?:no\.?)?0*(\d+).*$', 'p$1']
      - &counted ['^\D*0*(\d+)号?橋脚.*$', 'p$1']
      - &direction ['[-_ (]*(?:along|across|longitudinal|transverse|(?:橋軸直角|橋軸|直角)(?:方向)?)\)?|[-_ ](?:lg|tr)$', '']
      - &load_case ['([^-_ (])[-_ (]*(?:case|ケース|type|タイプ).*$', '$1']
      - &copy ['([^-_ (])[-_ (]*(?:\(2\)|copy|の?コピー)[ ()\d]*$', '$1']
      - &zeros ['(^|\D)0+(\d)', '${1}$2']

  whole_piers:
    title: {en: "Every pier, in both directions", ja: すべての橋脚の両方向の諸元}
    symbol: n_p2
    type: count
    from_members: count
    of_kinds: [pier, wall_pier]
    alike: *one_pier
    having: [bridge.along, bridge.across]

  founded_piers:
    title: {en: "Strength of every pier's foundation, in both directions", ja: すべての橋脚の基礎の両方向の耐力}
    symbol: n_pF
    type: count
    from_members: count
    of_kinds: [pier, wall_pier]
    alike: *one_pier
    having: [bridge.founded_along, bridge.founded_across]

  loads_differ:
    title: {en: The pier's rows give different loads, ja: 同じ橋脚の行で荷重が異なる}
    type: boolean
    of_kinds: [pier, wall_pier]
    alike: *one_pier
    differing_in: [superstructure_weight, dead_reaction, axial_force]

  listed_supports:
    title: {en: Every support line, ja: すべての支承線の諸元}
    symbol: n_s
    type: count
    from_members: count
    of_kinds: [support]
    # An abutment has one line, and so do the bearings of girders G1, G2 and so on.
    alike: &one_line
      - *direction
      - *load_case
      - *copy
      - *zeros
      - &girder ['(^|[^a-z]|\d[a-z])[-_ (]*g\d+\)?', '$1']
      - &loose_end ['[-_ (]+$', '']
      # A pier's line may be named after the abutment that it faces.
      - ['^(.*(?:橋脚|pier|中間).*)$', '($1']
      - ['^(?:[^\d(]*[^a-z\d(])?(?:a|abutment|橋台)[-_ ]?(\d+)(?:\D*|[^ap]*)$', 'a$1']

  listed_ends:
    title: {en: Support lines at which a girder ends, ja: 桁端の支承線の数}
    symbol: n_se
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.ends_a_span]

  listed_runs:
    title: {en: Support lines over which a girder runs on, ja: 連続桁の中間支点の数}
    symbol: n_sc
    type: count
    from_members: count
    of_kinds: [support]
    # A pier has at most one such line.
    alike: &one_run [*numbered, *counted, *direction, *load_case, *copy, *zeros, *girder, *loose_end]
    having: [seat.is_continuous]

  pier_names:
    title: {en: Differently named piers along the bridge, ja: 橋軸方向の入力がある橋脚の名称の数}
    symbol: n_pn
    type: count
    from_members: count
    of_kinds: [pier]
    having: [bridge.along]

  line_names:
    title: {en: Differently named support lines, ja: 支承線の名称の数}
    symbol: n_sn
    type: count
    from_members: count
    of_kinds: [support]

  # A line stands where carried_by says, and where its id says, if that names one substructure.
  # A rule that `having` repeats must hold on as many lines.
  thrice_ended: &on_one_pier
    title: {en: Piers under three girder ends or more, ja: 桁端の支承線が3本以上ある橋脚の数}
    symbol: n_c3
    type: count
    from_members: count
    of_kinds: [support]
    named_by: carried_by
    alike:
      - &on_numbered ['^(?:\D*[^a-z\d])?(?:p|pier|橋脚)[-_ ]?(?:no\.?)?0*(\d+)(?:\D*|[^\dap][^ap]*|\D*\(a[12]側\))$', 'p$1']
      - *counted
    having: [seat.ends_a_span, seat.ends_a_span, seat.ends_a_span]

  twice_run:
    <<: *on_one_pier
    title: {en: Piers under two lines of a continuous girder, ja: 中間支点の支承線が2本以上ある橋脚の数}
    symbol: n_c2
    having: [seat.is_continuous, seat.is_continuous]

  ended_and_run:
    <<: *on_one_pier
    title: {en: Piers on which a girder both ends and runs on, ja: 桁端と中間支点の両方がある橋脚の数}
    symbol: n_c1
    having: [seat.ends_a_span, seat.is_continuous]

  ended_piers:
    <<: *on_one_pier
    title: {en: Piers under a girder end, ja: 桁端を支持する橋脚の数}
    symbol: n_ce
    alike:
      - *on_numbered
      - *counted
      - &no_abutment [&abutment '^(?:(?:s|b|brg|support|bearing|支承線?|橋台)[-_ ]?)?(?:a|abutment ?|橋台)0?([12])[^\d側]*$', '']
      - &nor_unnumbered ['^(?:[起終]点[側方]の?|[左右]岸側?の?)?(?:橋台|abutment)$', '']
    having: [seat.ends_a_span]

  twice_ended_abutments: &on_one_abutment
    <<: *on_one_pier
    title: {en: Abutments under two girder ends, ja: 桁端の支承線が2本以上ある橋台の数}
    symbol: n_a2
    alike: [[*abutment, '#$1'], ['^[^#].*', '']]
    having: [seat.ends_a_span, seat.ends_a_span]

  run_abutments:
    <<: *on_one_abutment
    title: {en: Abutments on which a girder runs on, ja: 中間支点とされた橋台の数}
    symbol: n_a1
    having: [seat.is_continuous]

  long_unit_ends:
    title: {en: Girder ends spared a lateral restraint by deck_spans, ja: 3径間以上の連続桁として横変位拘束構造を省略した桁端の数}
    symbol: n_s3
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.ends_a_long_unit]

  simple_skew_ends:
    title: {en: Skewed girder ends whose deck is one span long, ja: 上部構造の長さが1径間分である斜橋の桁端の数}
    symbol: n_s1
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.ends_a_simple_skew]

  whole_deck_lines:
    title: {en: Support lines said to be under one unit between abutments, ja: 両端が橋台の一連の上部構造とされた支承線の数}
    symbol: n_sw
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.is_whole_deck]

  hinge_lines:
    title: {en: Support lines on a hinge, ja: ゲルバー部の支承線の数}
    symbol: n_sh
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.is_hinge]

  restrained_lines:
    title: {en: Support lines that rely on restrainers, ja: 落橋防止構造を見込む支承線の数}
    symbol: n_sf
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [restrainer.is_relied_on]

  held_lines:
    title: {en: Support lines that rely on a lateral restraint, ja: 横変位拘束構造を見込む支承線の数}
    symbol: n_sl
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [lateral_restraint.is_relied_on]

  reaching_lines:
    title: {en: "Spans, span lengths and length that agree", ja: 径間数・支間長・橋長の整合}
    symbol: n_sr
    type: count
    from_members: count
    of_kinds: [support]
    alike: *one_line
    having: [seat.reaches]

  failing_elements:
    title: {en: "Piers, lines and other elements that fail", ja: NG となる部位の数}
    symbol: n_ng
    type: count
    from_members: failing

  facts_disagree:
    title: {en: "The bridge's facts, on which its rows disagree", ja: 行によって食い違う橋の諸元}
    type: boolean
    from_members: disagreement

  carried_by:
    title: {en: Pier that carries the line, ja: 支承線を支持する橋脚}
    type: member
    of_kinds: [pier, wall_pier]
    # An abutment is no member, so its name is dropped.
    alike: [*numbered, *counted, *direction, *load_case, *copy, *zeros, *no_abutment, *nor_unnumbered]
    aliases: [on_pier, supported_by, 支持橋脚]
    note:
      en: Its member_id or element_id. On an abutment, a blank, A1 or A2.
      ja: 橋脚の member_id または element_id。橋台上では空欄、A1 または A2。

rules:
  along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [pier]
    formula: given(direction) and direction == "along"
    source: {ref: mechanics}
    evidence: reconstructed

  across:
    title: {en: Loaded across the bridge, ja: 橋軸直角方向の照査}
    applies_to: [pier]
    formula: given(direction) and direction == "across"
    source: {ref: mechanics}
    evidence: reconstructed

  bridge.along:
    title: {en: Loaded along the bridge, ja: 橋軸方向の照査}
    applies_to: [wall_pier]
    value: false
    source: {ref: mechanics}
    evidence: reconstructed

  bridge.across:
    title: {en: Loaded across the bridge, ja: 橋軸直角方向の照査}
    applies_to: [wall_pier]
    value: true
    source: {ref: mechanics}
    evidence: reconstructed

  founded_along:
    title: {en: The foundation is checked along the bridge, ja: 橋軸方向の基礎の照査}
    applies_to: [pier, wall_pier]
    formula: along and given(foundation_capacity)
    source: {ref: mechanics}
    evidence: reconstructed

  founded_across:
    title: {en: The foundation is checked across the bridge, ja: 橋軸直角方向の基礎の照査}
    applies_to: [pier, wall_pier]
    formula: across and given(foundation_capacity)
    source: {ref: mechanics}
    evidence: reconstructed

  is_bridge:
    title: {en: A bridge with members listed, ja: 部材の入力がある橋}
    formula: >-
      given(member_table) and (listed_piers > 0 or listed_supports > 0 or given(spans) or given(bridge_length))
    source: {ref: tool}
    evidence: policy

  piers:
    title: {en: Piers that it has, ja: 橋脚の数}
    symbol: n_P
    formula: spans - 1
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

  piers_fit:
    title: {en: The piers fit the spans, ja: 橋脚の数と径間数の整合}
    applies_when: is_bridge
    guard: listed_piers <= piers
    blame: spans
    note:
      en: More piers are listed than these spans allow. Check the spans, and give the rows of one pier one element_id.
      ja: 径間数に対して橋脚が多すぎる。径間数を確認し、同じ橋脚の行には同じ element_id を付けること。
    source: {ref: tool}
    evidence: policy

  supports_fit:
    title: {en: The support lines fit the spans, ja: 支承線の数と径間数の整合}
    applies_when: is_bridge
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
      thrice_ended + twice_run + ended_and_run + twice_ended_abutments == 0 and (not given(spans) or ended_piers +
      listed_runs <= piers)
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

  devices_agree:
    title: {en: The ledger does not deny a device that is counted on, ja: 見込んだ落橋防止システムと台帳の整合}
    applies_when: is_bridge
    requires: >-
      not (given(restrainer_retrofit) and restrainer_retrofit == "absent" and restrained_lines > 0) and not
      (given(lateral_retrofit) and lateral_retrofit == "absent" and held_lines > 0)
    note:
      en: A line passes by its restrainers or its lateral restraint, but the ledger records that none is fitted. Look on site, and correct one of them.
      ja: 落橋防止構造または横変位拘束構造を見込んだ支承線があるが、台帳には設置なしと記録されている。現地で確認し、どちらかを改めること。
    source: {ref: tool}
    evidence: policy

  class_fits:
    title: {en: The class fits the route, ja: 重要度と路線の整合}
    applies_when: is_bridge
    requires: >-
      not screening.key_route_class_a and not (given(importance) and importance == "A" and given(trunk_road) and
      trunk_road)
    note:
      en: The bridge was checked as class A, but carries or crosses a key route. Class B asks for more.
      ja: A種の橋として照査したが、重要な路線に関わる橋である。B種の橋にはより高い性能が求められる。
    source: {ref: hyogo, at: "p. 5-7"}
    evidence: policy

  facts_agree:
    title: {en: The rows agree on the bridge, ja: 橋の諸元の一致}
    applies_when: is_bridge
    requires: not given(facts_disagree) and not given(unread_cell) and not screening.piers_on_one_span
    needs: [facts_disagree]
    note:
      en: The rows disagree on a fact of the bridge, or one cannot be read. problems.csv has the cells.
      ja: 橋の諸元が行によって食い違うか、読めない記載がある。箇所は problems.csv に示す。
    source: {ref: tool}
    evidence: policy

  piers_are_ordinary:
    title: {en: No rocking or pile-bent piers, ja: ロッキング橋脚・パイルベント橋脚でないこと}
    applies_when: is_bridge
    requires: not screening.fragile_piers
    note:
      en: The bridge has rocking or pile-bent piers, which no rule here covers.
      ja: 本ツールで照査できないロッキング橋脚またはパイルベント橋脚がある。
    source: {ref: tool}
    evidence: policy

  is_sound:
    title: {en: Not in inspection grade IV, ja: 点検で区分IVでないこと}
    applies_when: is_bridge
    requires: not screening.badly_damaged
    note:
      en: Inspection calls for emergency action, and the checks take the members to be sound.
      ja: 点検で緊急措置段階とされており、健全な部材を前提とする照査は成り立たない。
    source: {ref: tool}
    evidence: policy

  nothing_outstanding:
    title: {en: No shortfall is recorded, ja: 対策未了・性能不足の記録がないこと}
    applies_when: is_bridge
    requires: not screening.recorded_short
    note:
      en: The ledger records work or performance as outstanding. Find out why, and correct it if that no longer holds.
      ja: 台帳に対策の未了または性能の不足が記録されている。理由を確認し、解消済みであれば記録を改めること。
    source: {ref: tool}
    evidence: policy

  ground_allowed_for:
    title: {en: Liquefaction is allowed for, ja: 液状化に対する基礎の照査}
    applies_when: is_bridge and given(liquefiable) and liquefiable
    requires: listed_piers > 0 and founded_piers >= listed_piers
    needs: [founded_piers]
    note:
      en: The ground may liquefy, and not every foundation is checked against a foundation_capacity.
      ja: 液状化のおそれがあるが、foundation_capacity により照査されていない基礎がある。
    source: {ref: tool}
    evidence: policy

  site_is_known:
    title: {en: No fact that would withhold ok is marked as unknown, ja: 判定を左右する事実が不明とされていないこと}
    applies_when: is_bridge
    requires: >-
      not (unknown(liquefiable) and not (listed_piers > 0 and founded_piers >= listed_piers)) and not
      unknown(rocking_piers) and not unknown(pile_bent_piers) and not unknown(inspection_grade) and not
      (given(importance) and importance == "A" and (unknown(emergency_route) or unknown(crosses_railway) or
      unknown(crosses_emergency_route)))
    note:
      en: Liquefaction, the type of the piers, the inspection grade or, for class A, the route is marked as unknown. Find it out.
      ja: 液状化、橋脚の形式、点検の判定区分、またはA種の橋の路線の条件が不明とされている。確認すること。
    source: {ref: tool}
    evidence: policy

  is_open:
    title: {en: The bridge's verdict is open, ja: 橋全体の判定の保留}
    formula: >-
      screening.piers_left_out or
      is_bridge and not (spans_known and piers_listed and supports_listed and facts_agree and piers_are_ordinary and
      is_sound and nothing_outstanding and piers_fit and supports_fit and spans_reach and units_agree and class_fits and
      lines_spread and ends_on_abutments and decks_agree and devices_agree and site_is_known and
      (not (given(liquefiable) and liquefiable) or ground_allowed_for))
    source: {ref: tool}
    evidence: policy

  zone:
    title: {en: Seismic zone, ja: 地域区分}
    formula: seismic_zone
    source: {ref: mechanics}
    evidence: reconstructed
