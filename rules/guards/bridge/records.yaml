# Facts that keep a bridge from being ok although all its members pass.
pack: bridge
applies_to: [ledger]
inputs:
  founded_piers:
    title: {en: "Strength of every pier's foundation, in both directions", ja: すべての橋脚の基礎の両方向の耐力}
    symbol: n_pF
    type: count
    formula: count(pier_rows, bridge.is_founded)

  restrained_lines:
    title: {en: Support lines that rely on restrainers, ja: 落橋防止構造を見込む支承線の数}
    symbol: n_sf
    type: count
    formula: count(line_rows, restrainer.is_relied_on)

  held_lines:
    title: {en: Support lines that rely on a lateral restraint, ja: 横変位拘束構造を見込む支承線の数}
    symbol: n_sl
    type: count
    formula: count(line_rows, lateral_restraint.is_relied_on)

  failing_elements:
    title: {en: "Piers, lines and other elements that fail", ja: NG となる部位の数}
    symbol: n_ng
    type: count
    from_members: failing

  facts_disagree:
    title: {en: "The bridge's facts, on which its rows disagree", ja: 行によって食い違う橋の諸元}
    type: boolean
    from_members: disagreement

rules:
  devices_agree:
    title: {en: The ledger does not deny a device that is counted on, ja: 見込んだ落橋防止システムと台帳の整合}
    applies_when: is_bridge
    requires: >-
      not (stated(restrainer_retrofit == "absent") and restrained_lines > 0) and
      not (stated(lateral_retrofit == "absent") and held_lines > 0)
    note:
      en: A line passes by its restrainers or its lateral restraint, but the ledger records that none is fitted. Look on site, and correct one of them.
      ja: 落橋防止構造または横変位拘束構造を見込んだ支承線があるが、台帳には設置なしと記録されている。現地で確認し、どちらかを改めること。
    source: {ref: tool}
    evidence: policy

  class_fits:
    title: {en: The class fits the route, ja: 重要度と路線の整合}
    applies_when: is_bridge
    requires: not screening.key_route_class_a and not (stated(importance == "A") and stated(trunk_road))
    note:
      en: The bridge was checked as class A, but carries or crosses a key route. Class B asks for more.
      ja: A種の橋として照査したが、重要な路線に関わる橋である。B種の橋にはより高い性能が求められる。
    source: {ref: hyogo, at: "p. 5-7"}
    evidence: policy

  facts_agree:
    title: {en: The rows agree on the bridge, ja: 橋の諸元の一致}
    applies_when: is_whole
    requires: not given(facts_disagree) and not given(unread_cell) and not screening.piers_on_one_span
    needs: [facts_disagree]
    note:
      en: The rows disagree on a fact of the bridge, or one cannot be read. problems.csv has the cells.
      ja: 橋の諸元が行によって食い違うか、読めない記載がある。箇所は problems.csv に示す。
    source: {ref: tool}
    evidence: policy

  piers_are_ordinary:
    title: {en: No rocking or pile-bent piers, ja: ロッキング橋脚・パイルベント橋脚でないこと}
    applies_when: is_whole
    requires: not screening.fragile_piers
    note:
      en: The bridge has rocking or pile-bent piers, which no rule here covers.
      ja: 本ツールで照査できないロッキング橋脚またはパイルベント橋脚がある。
    source: {ref: tool}
    evidence: policy

  foundations_are_ordinary:
    title: {en: No foundation of a vulnerable type, ja: 脆弱な形式の基礎でないこと}
    applies_when: given(member_table)
    requires: not (screening.on_timber_piles or screening.on_early_piles or screening.screened_as_failing)
    note:
      en: >-
        The bridge stands on timber piles or on early precast piles in liquefiable ground, or its foundations were screened
        as damage grade V. No rule here covers these.
      ja: 木杭、液状化地盤の古い既製杭、または簡易判定で損傷度Vとされた基礎があり、本ツールでは照査できない。
    source: {ref: tool}
    evidence: policy

  ground_stays:
    title: {en: The ground does not spread, ja: 流動化のおそれがないこと}
    applies_when: given(member_table)
    requires: >-
      not (screening.may_spread or screening.waterfront_unexplored or (screening.liquefies and unknown(near_waterfront)))
    note:
      en: The bridge is or may be near a waterfront, on ground that may liquefy. The force of spreading ground is not computed.
      ja: 水際線付近の液状化しうる地盤にあるか、その可能性がある。流動力は算定していない。
    source: {ref: tool}
    evidence: policy

  is_sound:
    title: {en: Not in inspection grade IV, ja: 点検で区分IVでないこと}
    applies_when: is_whole
    requires: not screening.badly_damaged
    note:
      en: Inspection calls for emergency action, and the checks take the members to be sound.
      ja: 点検で緊急措置段階とされており、健全な部材を前提とする照査は成り立たない。
    source: {ref: tool}
    evidence: policy

  nothing_outstanding:
    title: {en: No shortfall is recorded, ja: 対策未了・性能不足の記録がないこと}
    applies_when: is_whole
    requires: not screening.recorded_short
    note:
      en: The ledger records work or performance as outstanding. Find out why, and correct it if that no longer holds.
      ja: 台帳に対策の未了または性能の不足が記録されている。理由を確認し、解消済みであれば記録を改めること。
    source: {ref: tool}
    evidence: policy

  ground_allowed_for:
    title: {en: Liquefaction is allowed for, ja: 液状化に対する基礎の照査}
    applies_when: is_whole and screening.liquefies
    requires: listed_piers > 0 and founded_piers >= listed_piers
    needs: [founded_piers]
    note:
      en: The ground may liquefy, and not every foundation is checked against a foundation_capacity.
      ja: 液状化のおそれがあるが、foundation_capacity により照査されていない基礎がある。
    source: {ref: tool}
    evidence: policy

  water_is_known:
    title: {en: Its logs tell whether the ground liquefies, ja: 柱状図の水位の有無}
    applies_when: is_whole
    requires: not (stated(a_log_lacks_water) or site.water_is_misplaced)
    needs: [water_depth]
    note:
      en: Its log has loose ground and no water level, or the level is on a row that no log reads. Give water_depth on a pier.
      ja: 柱状図に緩い土層があり水位がないか、入力された水位が柱状図に反映されていない。橋脚の行に water_depth を入力すること。
    source: {ref: tool}
    evidence: policy

  log_agrees:
    title: {en: The log does not contradict the record of liquefaction, ja: 液状化の記録と柱状図の整合}
    applies_when: is_whole
    requires: not screening.log_contradicts
    note:
      en: The ground is said not to liquefy, but its own log does. Correct liquefiable, or the log's water level and soil tests.
      ja: 液状化のおそれなしとされているが、指定された柱状図は液状化する。その記録か、柱状図の地下水位・土質試験値を改めること。
    source: {ref: tool}
    evidence: policy

  site_is_known:
    title: {en: No fact that would withhold ok is marked as unknown, ja: 判定を左右する事実が不明とされていないこと}
    applies_when: is_whole
    requires: >-
      not (unknown(liquefiable) and not (listed_piers > 0 and founded_piers >= listed_piers)) and
      not unknown(rocking_piers) and not unknown(pile_bent_piers) and not unknown(inspection_grade) and
      not (stated(importance == "A") and (unknown(emergency_route) or unknown(crosses_railway) or
      unknown(crosses_emergency_route)))
    note:
      en: Liquefaction, the type of the piers, the inspection grade or, for class A, the route is marked as unknown. Find it out.
      ja: 液状化、橋脚の形式、点検の判定区分、またはA種の橋の路線の条件が不明とされている。確認すること。
    source: {ref: tool}
    evidence: policy

  zone:
    title: {en: Seismic zone, ja: 地域区分}
    formula: seismic_zone
    source: {ref: mechanics}
    evidence: reconstructed
