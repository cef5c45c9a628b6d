# The columns `reason`, `next_step` and `not_checked` of structures.csv. Each statement adds at most one clause to a sentence of its
# column. docs/screening.md explains the keys.
statements:
  set_apart:
    column: reason
    sentence: 0
    first_of:
      - {when: screening.not_a_bridge and screening.set_apart, en: "not a bridge: {facility:cell}", ja: "橋梁以外の施設：{facility:cell}"}
      - {when: screening.not_a_bridge and screening.set_apart, en: not a bridge, ja: 橋梁以外の施設}
      - {when: screening.set_apart, en: marked for removal, ja: 撤去予定・撤去済}

  # What the members show.
  members:
    column: reason
    sentence: 10
    first_of:
      - {when: member_verdict == "ng", en: "member {member} fails: {check}, ratio {ratio}", ja: "部材 {member} が NG（{check}、照査値 {ratio}）"}
      - {when: member_verdict == "ng", en: "member {member} fails: {check}", ja: "部材 {member} が NG（{check}）"}
      - {when: member_verdict == "ng", en: "member {member} fails", ja: "部材 {member} が NG"}
      - {when: member_verdict == "invalid", en: "member {member} is invalid: {problem}", ja: "部材 {member} にエラー（{problem}）"}
      - {when: member_verdict == "invalid", en: "a row is invalid: {problem}", ja: "入力にエラー（{problem}）"}
      - {when: member_verdict == "invalid", en: a row is invalid, ja: 入力にエラー}
      - {when: member_verdict == "needs_data", en: "member {member} has a doubtful value: {doubted}", ja: "部材 {member} の入力値に疑義（{doubted}）"}
      - {when: member_verdict == "needs_data", en: "member {member} lacks: {missing}", ja: "部材 {member} の入力が不足（{missing}）"}
      - {when: member_verdict == "needs_data", en: "member {member} is undecided: {check}", ja: "部材 {member} は判定できない（要確認：{check}）"}
      - {when: member_verdict == "needs_data", en: "member {member} is undecided", ja: "部材 {member} は判定できない"}
      - {when: member_verdict == "out_of_range", en: "member {member} is outside the method: {check}", ja: "部材 {member} は適用範囲外（{check}）"}
      - {when: member_verdict == "out_of_range", en: "no check covers member {member}", ja: "部材 {member} に適用できる照査がない"}
      - {when: member_verdict == "ok", en: "the listed members pass (closest: {member}, {check}, ratio {ratio})", ja: "入力された部材はすべて OK（最大は {member} の{check}、照査値 {ratio}）"}
      - {when: member_verdict == "ok", en: the listed members pass, ja: 入力された部材はすべて OK}

  unlisted:
    column: reason
    sentence: 11
    first_of:
      - {en: "{unlisted} is not described", ja: "{unlisted}の諸元がない"}
      - {when: not bridge.names_are_clear, en: some names may mean the same pier or line, ja: 同じ橋脚・支承線を指す可能性のある名称あり}
      - {when: not bridge.piers_fit or not bridge.supports_fit, en: more piers or supports are listed than the spans allow, ja: 径間数に対して橋脚または支承線が多すぎる}
      - {when: not bridge.spans_known, en: the spans are not given, ja: 径間数の入力なし}
      - {when: not bridge.piers_listed, en: "{whole_piers} of {bridge.piers} piers listed in both directions", ja: "両方向の入力がある橋脚は {bridge.piers} 基中 {whole_piers} 基"}
  unlisted_supports:
    column: reason
    sentence: 11
    first_of:
      - {when: not bridge.supports_listed and listed_supports == 0, en: no support line is listed, ja: 支承線の入力なし}
      - {when: not bridge.supports_listed, en: not every support line is listed, ja: 未入力の支承線あり}
  disagreeing:
    column: reason
    sentence: 11
    first_of:
      - {when: bridge.is_whole and given(facts_disagree), en: its rows disagree on the bridge's facts, ja: 橋の諸元が行により食い違う}
      - {when: not bridge.spans_reach, en: the spans fall short of its length, ja: 径間数と支間長が橋長に足りない}
      - {when: not bridge.units_agree, en: "said to be one unit between abutments, but has further girder ends", ja: 両端が橋台の一連の橋とされているが他にも桁端あり}
      - {when: not bridge.lines_spread, en: the support lines do not fit the piers and abutments, ja: 支承線の配置が橋脚・橋台と合わない}
      - {when: not bridge.ends_on_abutments, en: a line on an abutment is said to be no girder end, ja: 橋台上の支承線が桁端でないとされている}
      - {when: not bridge.decks_agree, en: a skewed girder unit does not fit the lines beneath it, ja: 斜橋の一連の上部構造が中間支点の数と合わない}
      - {when: not bridge.is_held, en: nothing holds a girder unit along the bridge, ja: 橋軸方向に拘束されない連あり}
      - {when: not bridge.devices_agree, en: a device that is counted on is recorded as not fitted, ja: 見込んだ落橋防止システムが台帳では設置なし}
      - {when: not bridge.site_is_known, en: a fact of the site or the bridge is marked as unknown, ja: 地盤または橋の条件に不明との記載あり}
      - {when: not bridge.class_fits, en: checked as class A despite a key route, ja: 重要な路線に関わるがA種として照査}

  # What the bridge is.
  built:
    column: reason
    sentence: 20
    first_of:
      - {when: given(earliest_year_open), en: "built by {year_built_latest}", ja: "{year_built_latest}年以前架設"}
      - {when: year_built_latest > year_built, en: "built {year_built}–{year_built_latest}", ja: "{year_built}～{year_built_latest}年架設"}
      - {en: "built {year_built}", ja: "{year_built}年架設"}
      - {en: "edition: {design_code}", ja: "{design_code}"}
      - {when: not given(member_table), en: year unknown, ja: 架設年不明}
  size:
    column: reason
    sentence: 20
    first_of:
      - {when: screening.not_a_bridge, en: "{bridge_length} m long", ja: "延長 {bridge_length} m"}
      - {when: spans > 1 and screening.culvert, en: "culvert of {spans} cells", ja: "{spans}連の溝橋"}
      - {when: spans > 1, en: "{spans} spans", ja: "{spans}径間"}
      - {when: screening.culvert, en: culvert, ja: 溝橋}
      - {when: screening.viaduct and (screening.has_piers or screening.viaduct_of_one_span), en: "viaduct of {bridge_length} m", ja: "高架橋 {bridge_length} m"}
      - {when: screening.viaduct and (screening.has_piers or screening.viaduct_of_one_span), en: viaduct, ja: 高架橋}
      - {when: spans == 1, en: "one span of {bridge_length} m", ja: "単径間 {bridge_length} m"}
      - {when: spans == 1, en: one span, ja: 単径間}
      - {when: screening.piers_inferred, en: "{bridge_length} m long (piers inferred)", ja: "橋長 {bridge_length} m（橋脚ありと推定）"}
      - {when: screening.one_span_inferred, en: "{bridge_length} m long (one span inferred)", ja: "橋長 {bridge_length} m（単径間と推定）"}
      - {en: "{bridge_length} m long", ja: "橋長 {bridge_length} m"}
      - {when: screening.size_unread, en: length unknown, ja: 橋長不明}
  form:
    column: reason
    sentence: 20
    first_of:
      - {when: facility == "footbridge", en: footbridge, ja: 歩道橋}
      - {when: screening.facility_in_doubt, en: not known to be a bridge, ja: 橋梁かどうか不明}
      - {when: screening.ledger_alone and is_special_type and not screening.culvert, en: "special type: {is_special_type:cell}", ja: "特殊橋：{is_special_type:cell}"}
      - {when: screening.ledger_alone and is_special_type and not screening.culvert, en: special type, ja: 特殊橋}
      - {when: screening.form_in_doubt, en: "form not recognised: {form_is_familiar:cell}", ja: "構造形式が不明：{form_is_familiar:cell}"}
      - {when: screening.form_in_doubt, en: form not recognised, ja: 構造形式が不明}
  railway_structure:
    column: reason
    sentence: 20
    first_of:
      - {when: screening.old_railway and not screening.not_a_bridge, en: "railway structure designed before {screening.railway_shear_year}", ja: "{screening.railway_shear_year}年より前の設計の鉄道構造物"}
      - {when: screening.railway, en: railway structure, ja: 鉄道構造物}
  importance:
    column: reason
    sentence: 20
    first_of:
      - {when: screening.has_facts and importance == "B", en: class B, ja: B種}
      - {when: screening.has_facts and screening.class_b_road, en: expressway or national road (class B inferred), ja: 高速道路・国道（B種と推定）}
  route:
    column: reason
    sentence: 20
    first_of:
      - {when: emergency_route, en: emergency route, ja: 緊急輸送道路}
  railway:
    column: reason
    sentence: 20
    first_of:
      - {when: crosses_railway, en: over a railway, ja: 跨線橋}
      - {when: screening.has_facts and screening.over_railway, en: over a railway (inferred from the name), ja: 跨線橋（橋名から推定）}
  road:
    column: reason
    sentence: 20
    first_of:
      - {when: crosses_emergency_route, en: over an emergency route, ja: 緊急輸送道路をまたぐ}
      - {when: screening.road_recorded, en: over a road, ja: 跨道橋}
      - {when: screening.has_facts and screening.over_road and not screening.over_railway, en: over a road (inferred from the name), ja: 跨道橋（橋名から推定）}
  detour:
    column: reason
    sentence: 20
    first_of:
      - {when: not has_detour and screening.result != "low", en: no detour, ja: 代替路なし}
  ground:
    column: reason
    sentence: 20
    first_of:
      - {when: screening.log_contradicts, en: its log liquefies although the ground is said not to, ja: 液状化なしとの記録だが柱状図は液状化}
      - when: screening.only_a_neighbour_liquefies
        en: "liquefiable ground (inferred from a log {inferred_log_distance:.0f} m away)"
        ja: "液状化のおそれ（{inferred_log_distance:.0f} m 離れた柱状図から推定）"
      - {when: site.liquefies and a_named_log_liquefies, en: its log liquefies, ja: 柱状図により液状化}
      - {when: screening.liquefies and (screening.sizeable or screening.foundations_open or given(member_table)), en: liquefiable ground, ja: 液状化のおそれ}
      - {when: a_log_lacks_water, en: its log has loose ground and no water level, ja: 柱状図に緩い土層があり水位が不明}
      - {when: hazard.prone_landform, en: landform prone to liquefaction, ja: 液状化しやすい微地形}

  # What is open.
  fragile_piers:
    column: reason
    sentence: 30
    first_of:
      - {when: rocking_piers, en: rocking piers, ja: ロッキング橋脚}
      - {when: screening.on_pile_bents, en: pile-bent piers, ja: パイルベント橋脚}
  foundations:
    column: reason
    sentence: 30
    first_of:
      - {when: a_foundation_yields, en: a foundation that yields before its pier, ja: 基礎が橋脚より先に降伏}
      - {when: screening.on_timber_piles, en: timber piles, ja: 木杭基礎}
      - {when: screening.on_early_piles and foundation_type == "piles", en: piles of no stated kind that may predate design for liquefaction, ja: 液状化を考慮する前の設計の可能性がある杭（杭種不明）}
      - {when: screening.on_early_piles and screening.era_known, en: precast piles from before design for liquefaction, ja: 液状化を考慮する前の設計による既製杭}
      - {when: screening.on_early_piles, en: precast piles of unknown age, ja: 年代不明の既製杭}
      - {when: screening.screened_as_failing, en: foundations screened as damage grade V, ja: 基礎の簡易判定が損傷度V}
  spreading:
    column: reason
    sentence: 30
    first_of:
      - {when: screening.may_spread and (screening.sizeable or screening.foundations_open or given(member_table)), en: near a waterfront where the ground may spread, ja: 水際線付近で流動化のおそれ}
      - {when: screening.ground_in_doubt or not bridge.ground_stays and screening.by_the_water, en: near a waterfront on unknown ground, ja: 水際線付近で液状化の有無が不明}
      - {when: not bridge.ground_stays, en: not known whether a waterfront is near, ja: 水際線付近かどうか不明}
  foundation_work:
    column: reason
    sentence: 30
    first_of:
      - {when: foundation_retrofit == "pending", en: work on the foundations outstanding, ja: 基礎の対策が未了}
      - {when: screening.foundations_strengthened, en: foundations retrofitted, ja: 基礎は補強済}
  piers:
    column: reason
    sentence: 30
    first_of:
      - {when: pier_retrofit == "pending", en: pier retrofit outstanding, ja: 橋脚の補強が未了}
      - {when: cutoff_retrofit == "pending", en: cut-off retrofit outstanding, ja: 段落し部の補強が未了}
      - {when: screening.piers_open and not given(member_table) and not screening.piers_dealt_with, en: no retrofit of the piers is recorded, ja: 橋脚の補強記録なし}
      - {when: screening.has_piers and screening.old and pier_retrofit == "not_needed", en: piers from before 1980 are recorded as needing no work, ja: 1980年より前の橋脚が対策不要との記録}
      - {when: screening.piers_open and not given(member_table) and screening.piers_retrofitted, en: piers retrofitted but no record of the cut-offs, ja: 橋脚は補強済だが段落し部の記録なし}
      - {when: screening.has_piers and screening.piers_retrofitted, en: piers retrofitted, ja: 橋脚は補強済}
      - {when: screening.has_piers and screening.piers_dealt_with, en: piers recorded as needing no work, ja: 橋脚は対策不要との記録}
  seats:
    column: reason
    sentence: 30
    first_of:
      - {when: seat_retrofit == "pending" and restrainer_retrofit == "pending", en: seats and restrainers outstanding, ja: 縁端拡幅と落橋防止構造が未対策}
      - {when: seat_retrofit == "pending", en: seat extension outstanding, ja: 縁端拡幅が未対策}
      - {when: restrainer_retrofit == "pending", en: restrainers outstanding, ja: 落橋防止構造が未対策}
      - {when: lateral_retrofit == "pending", en: lateral restraints outstanding, ja: 横変位拘束構造が未対策}
      - {when: screening.seats_short, en: no restrainers, ja: 落橋防止構造なし}
      - {when: screening.rotation_open and not listed_supports > 0, en: skewed or curved with no lateral restraint recorded, ja: 斜橋・曲線橋で横変位拘束の記録なし}
      - {when: screening.seats_open and not listed_supports > 0, en: no restrainers are recorded, ja: 落橋防止の記録なし}
      - {when: restrainer_retrofit == "done", en: restrainers fitted, ja: 落橋防止は対策済}
  stage:
    column: reason
    sentence: 35
    first_of:
      - {when: screening.recorded_short, en: "stage: {work_stage}", ja: "対策は{work_stage}"}
  drawings:
    column: reason
    sentence: 35
    first_of:
      - {when: screening.ledger_alone and not has_drawings and (screening.piers_open or screening.special_study_open), en: no drawings, ja: 竣工図なし}
  other_work:
    column: reason
    sentence: 30
    first_of:
      - {when: bearing_retrofit == "pending", en: work on the bearings outstanding, ja: 支承が未対策}
      - {when: screening.other_work_short and not stated(foundation_retrofit == "pending"), en: other seismic work outstanding, ja: その他の耐震対策が未了}
  performance:
    column: reason
    sentence: 30
    first_of:
      - {when: recorded_performance == "below_level_3", en: recorded as below performance 3, ja: 耐震性能3を満たさないとの記録}
      - {when: screening.performance_short, en: recorded as below performance 2, ja: 耐震性能2を満たさないとの記録}
      - {when: recorded_performance == "level_3", en: recorded as meeting performance 3, ja: 耐震性能3を満足との記録}
      - {when: recorded_performance == "level_2", en: recorded as meeting performance 2, ja: 耐震性能2を満足との記録}
  grade:
    column: reason
    sentence: 30
    first_of:
      - {when: inspection_grade == "grade_4", en: inspection grade IV, ja: 点検で区分IV}
      - {when: inspection_grade == "grade_3", en: inspection grade III, ja: 点検で区分III}
  unknowns:
    column: reason
    sentence: 30
    first_of:
      - {when: screening.spans_in_doubt and not given(member_table), en: not known whether it has piers, ja: 橋脚の有無が不明}
      - {when: screening.era_in_doubt and not given(member_table), en: its design era is needed, ja: 設計年代を判断できない}
      - {when: screening.piers_on_one_span and screening.may_predate_1996, en: piers are recorded on a single span, ja: 単径間なのに橋脚の記録あり}
      - {when: screening.viaduct_of_one_span, en: a viaduct is recorded as one span, ja: 高架橋だが単径間との記録}
      - {when: screening.span_in_doubt, en: very long for one span, ja: 単径間としては長大}
  older_part:
    column: reason
    sentence: 30
    first_of:
      - {when: screening.older_year_noted, en: "an older year is noted: {year_noted:cell}", ja: "より古い年の記載：{year_noted:cell}"}
      - {when: screening.older_part, en: "a part may be older: {partly_rebuilt:cell}", ja: "より古い部分がある可能性：{partly_rebuilt:cell}"}
      - {when: screening.older_part, en: a part may be older, ja: より古い部分がある可能性}
  work_noted:
    column: reason
    sentence: 30
    first_of:
      - {when: seismic_work_noted, en: "seismic work is noted: {seismic_work_noted:cell}", ja: "耐震対策の記載：{seismic_work_noted:cell}"}
      - {when: seismic_work_noted, en: seismic work is noted, ja: 耐震対策の記載あり}
  road_in_doubt:
    column: reason
    sentence: 30
    first_of:
      - {when: screening.road_in_doubt and screening.result != "low", en: a road beneath is in doubt, ja: 橋下の道路の有無が不確か}
  unread:
    column: reason
    sentence: 30
    first_of:
      - {when: given(unread_cell), en: "a cell could not be read: {unread_cell:cell}", ja: "読めない記載あり：{unread_cell:cell}"}
      - {when: given(unread_cell), en: a cell could not be read, ja: 読めない記載あり}
  nothing_open:
    column: reason
    sentence: 30
    first_of:
      - {when: not given(member_table) and screening.result == "low" and not (screening.may_predate_1996 or screening.railway), en: designed to the 1996 edition or later, ja: 1996年以降の基準}
      - {when: not given(member_table) and screening.result == "low" and not screening.has_piers, en: no piers and no recorded shortfall, ja: 橋脚がなく未対策の記録もない}

  damage:
    column: reason
    sentence: 40
    first_of:
      - {when: hazard.damage_chance >= 0.0005, en: "chance of major damage in 30 years about {hazard.damage_chance:.1%} (coarse estimate)", ja: "30年間の大被害確率 約{hazard.damage_chance:.1%}（概算）"}

  removal_step:
    column: next_step
    sentence: 0
    first_of:
      - {when: screening.set_apart and screening.not_a_bridge and not screening.exempt_culvert, en: screen it by the standard for its own kind, ja: 施設の種別に応じた基準で別途検討}
      - {when: screening.set_apart and to_be_removed, en: "confirm the date of removal, and the traffic until then", ja: 撤去の時期と、それまでの通行の扱いを確認}
  grade_step:
    column: next_step
    sentence: 5
    first_of:
      - {when: inspection_grade == "grade_4" and not screening.set_apart, en: first take the emergency action that inspection calls for, ja: まず点検結果に基づく緊急措置}
  member_step:
    column: next_step
    sentence: 10
    first_of:
      - {when: member_verdict == "ng", en: "member {member}: {measure}", ja: "部材 {member}：{measure}"}
      - {when: member_verdict == "invalid", en: correct the cells that have errors, ja: エラーのある箇所を修正}
      - {when: member_verdict == "needs_data", en: "correct or confirm {doubted} of member {member}", ja: "部材 {member} の {doubted} を修正または確認"}
      - {when: member_verdict == "needs_data", en: "find out for member {member}: {missing}", ja: "部材 {member} の{missing}を調査"}
      - {when: member_verdict == "needs_data", en: "survey member {member}", ja: "部材 {member} を調査"}
      - {when: member_verdict == "out_of_range", en: "have an engineer assess member {member}", ja: "部材 {member} を技術者が個別に検討"}
      - {when: member_verdict == "ok" and not bridge.is_open, en: the listed members need no retrofit, ja: 入力された部材は補強不要}
  other_members_step:
    column: next_step
    sentence: 12
    first_of:
      - {when: failing_elements > 1, en: "{failing_elements} elements need work in all", ja: "対策を要する部位は全 {failing_elements} 箇所"}
  spans_step:
    column: next_step
    sentence: 15
    first_of:
      - {en: "add a row for the pier {unlisted}", ja: "橋脚 {unlisted} の行を追加"}
      - {when: not bridge.names_are_clear, en: give an element_id to each row whose name has a warning, ja: 名称に警告のある行に element_id を入力}
      - {when: not bridge.piers_fit or not bridge.supports_fit or not bridge.facts_agree, en: correct the rows that have warnings, ja: 警告のある行を修正}
      - {when: not bridge.spans_known, en: give the number of spans, ja: 径間数を入力}
      - {when: not bridge.spans_reach, en: check the number of spans and their lengths, ja: 径間数と支間長を確認}
      - {when: not bridge.is_held, en: check bearing_condition on every line, ja: 各支承線の bearing_condition を確認}
      - {when: not bridge.units_agree, en: check between_abutments on every line, ja: 各支承線の between_abutments を確認}
      - {when: not bridge.lines_spread, en: check the id and carried_by of every line, ja: 各支承線の部材番号と carried_by を確認}
      - {when: not bridge.ends_on_abutments, en: set girder_end on the abutments, ja: 橋台上の girder_end を確認}
      - {when: not bridge.decks_agree, en: check deck_length and deck_spans at every girder end, ja: 各桁端の deck_length と deck_spans を確認}
  devices_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.devices_agree, en: see on site which restrainers and lateral restraints are fitted, ja: 落橋防止構造と横変位拘束構造の有無を現地で確認}
  unknown_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.site_is_known and unknown(liquefiable), en: find out whether the ground may liquefy, ja: 液状化のおそれの有無を調査}
      - {when: not bridge.site_is_known, en: "find out the type of the piers, the inspection grade or the route, whichever is marked as unknown", ja: 不明とされた橋脚の形式・点検の判定区分・路線の条件を確認}
  class_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.class_fits, en: confirm the importance class, ja: 橋の重要度を確認}
  piers_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: member_verdict == "ok" and not given(whole_piers), en: find out the direction of each pier's row, ja: 各橋脚の行の照査方向を確認}
      - {when: not bridge.piers_listed, en: list every pier in both directions, ja: すべての橋脚を両方向で入力}
      - {when: bridge.is_bridge and whole_piers < listed_piers, en: list each pier in both directions, ja: 各橋脚を両方向で入力}
  supports_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: member_verdict == "ok" and not given(listed_ends), en: find out on_a_hinge of each line, ja: 各支承線の on_a_hinge を確認}
      - {when: not bridge.supports_listed, en: list every support line, ja: すべての支承線を入力}
  ground_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.ground_allowed_for and bridge.by_sections, en: have an engineer assess it in liquefied ground, ja: 液状化の影響を技術者が個別に検討}
      - {when: not bridge.ground_allowed_for and spans == 1, en: have an engineer assess the abutments in liquefied ground, ja: 液状化時の橋台を技術者が個別に検討}
      - {when: not bridge.ground_allowed_for, en: find the foundations' strength in liquefied ground, ja: 液状化時の基礎の耐力を調査}
  log_step:
    column: next_step
    sentence: 21
    first_of:
      - {when: screening.log_contradicts and not screening.set_apart, en: correct liquefiable or the log, ja: 液状化の記録か柱状図を修正}
      - when: >-
          screening.only_a_neighbour_liquefies and not screening.set_apart and
          (screening.spreading_open or screening.on_early_piles or screening.may_spread or not bridge.ground_allowed_for)
        en: confirm the liquefaction with a log of its own site
        ja: 架橋地点の柱状図で液状化を確認
      - {when: site.water_is_misplaced and given(member_table), en: move water_depth to a pier's row, ja: water_depth を橋脚の行に入力}
      - {when: a_log_lacks_water and not screening.set_apart, en: find the water level to judge liquefaction, ja: 液状化の判定のため地下水位を調査}
  fragile_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.piers_are_ordinary, en: have an engineer assess the rocking or pile-bent piers, ja: ロッキング橋脚・パイルベント橋脚を技術者が個別に検討}
  outstanding_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not bridge.nothing_outstanding and member_verdict == "ok", en: settle the shortfall that the ledger records, ja: 台帳の未了・不足の記録を確認}
  confirm_step:
    column: next_step
    sentence: 18
    first_of:
      - {when: screening.ledger_alone and screening.performance_unexplained, en: first find the assessment or the work behind the recorded performance, ja: まず耐震性能の記録の根拠（照査・工事）を確認}
      - {when: screening.ledger_alone and screening.culvert_with_seats, en: "confirm the record, as a culvert has no seats", ja: 溝橋には支承がないため記録を確認}
      - {when: screening.ledger_alone and screening.recorded_short and work_stage == "in_works", en: finish the works and update the record, ja: 工事を完了し台帳を更新}
      - {when: screening.ledger_alone and screening.recorded_short and work_stage == "designed", en: let the works that are designed, ja: 設計済の工事を発注}
      - {when: screening.ledger_alone and screening.recorded_short and work_stage == "in_design", en: finish the design, ja: 設計を完了}
  pier_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.ledger_alone and screening.railway and screening.viaduct and screening.railway_open, en: find the columns' margin in shear, ja: 柱のせん断余裕度を照査}
      - {when: screening.ledger_alone and screening.railway_open, en: assess it by the railway's standard, ja: 鉄道の基準により照査}
      - {when: screening.piers_to_assess and not has_drawings, en: survey the piers' sizes and bars and assess them, ja: 橋脚の寸法と配筋を調査して照査}
      - {when: screening.piers_to_assess and not given(spans), en: count the spans and assess the piers from the drawings, ja: 径間数を確認し図面で橋脚を照査}
      - {when: screening.piers_to_assess and screening.piers_retrofitted, en: check the cut-offs, ja: 段落し部を照査}
      - {when: screening.piers_to_assess, en: assess the piers from the drawings, ja: 図面で橋脚を照査}
      - {when: screening.ledger_alone and screening.excused, en: find the assessment that excused the piers, ja: 対策不要とした照査の根拠を確認}
      - {when: screening.ledger_alone and (screening.spans_in_doubt or screening.span_in_doubt or screening.viaduct_of_one_span or (screening.piers_on_one_span and screening.may_predate_1996)), en: count the spans, ja: 径間数を確認}
  seat_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.seats_short and not (screening.set_apart or screening.culvert or screening.seats_in_hand), en: design the outstanding work against unseating, ja: 未了の落橋防止対策を設計}
      - {when: screening.seats_open and screening.ledger_alone and not screening.seats_in_hand, en: check seats and restrainers on site, ja: 桁かかり長と落橋防止構造を現地で確認}
  shortfall_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.ledger_alone and screening.recorded_short and not (screening.piers_open or screening.seats_short or screening.work_begun), en: find what falls short and plan the work, ja: 不足の内容を確認し対策を計画}
  waterfront_step:
    column: next_step
    sentence: 22
    first_of:
      - {when: screening.waterfront_unexplored and (screening.ledger_alone and screening.ground_in_doubt or not bridge.ground_stays), en: find out from a boring whether the ground may liquefy, ja: ボーリングで液状化のおそれの有無を調査}
      - {when: not bridge.ground_stays and not screening.may_spread, en: see whether a quay or a high bank is within 100 m, ja: 100 m 以内の水際線の有無を確認}
  # The usual measures are named. No rule for sizing one was found.
  foundation_step:
    column: next_step
    sentence: 22
    first_of:
      - when: screening.foundations_to_look_at and screening.may_spread and not screening.may_predate_1996 and not screening.vulnerable_foundations
        en: confirm that the foundations were designed for spreading ground (if not, the usual measures are ground improvement, sheet piles or added piles)
        ja: 基礎の設計で流動化を考慮したことを確認（未考慮の場合の一般的な対策は地盤改良、鋼管矢板、増し杭）
      - when: screening.foundations_to_look_at and screening.may_spread
        en: have an engineer assess the foundations in spreading ground (the usual measures are ground improvement, sheet piles or added piles)
        ja: 流動化に対する基礎を技術者が個別に検討（一般的な対策は地盤改良、鋼管矢板、増し杭）
      - when: screening.foundations_to_look_at and screening.on_early_piles and not (screening.era_known and foundation_type == "precast_piles")
        en: find the kind and age of the piles (for early precast ones the usual measures are added piles, micropiles or ground improvement)
        ja: 杭種と年代を調査（古い既製杭の場合の一般的な対策は増し杭、マイクロパイル、地盤改良）
      - when: screening.foundations_to_look_at
        en: have an engineer assess the foundations (the usual measures are added piles under a wider footing, micropiles or ground improvement)
        ja: 基礎を技術者が個別に検討（一般的な対策は増し杭とフーチング拡幅、マイクロパイル、地盤改良）
  type_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.ledger_alone and facility == "footbridge", en: check it as a footbridge by its own standard, ja: 歩道橋としての設計基準と耐震性を確認}
      - {when: screening.ledger_alone and screening.special_study_open and screening.sizeable, en: have a specialist analyse the whole bridge, ja: 橋全体を専門的な解析で照査}
      - {when: screening.ledger_alone and (screening.facility_in_doubt or screening.special_study_open or screening.form_in_doubt or screening.box_over_a_route), en: confirm the type of structure, ja: 構造形式を確認}
  noted_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.ledger_alone and seismic_work_noted and not screening.recorded_short, en: find whether the seismic work is done, ja: 耐震対策の実施状況を確認}
  size_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: screening.ledger_alone and screening.size_unread and screening.result == "survey", en: measure the length, ja: 橋長を確認}
  record_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: given(unread_cell), en: correct the cell that could not be read, ja: 読めない記載を確認}
      - {when: screening.ledger_alone and not screening.era_known and screening.result != "low" and screening.sizeable, en: find the year built or the edition, ja: 架設年か適用基準を調査}
      - {when: screening.ledger_alone and (screening.era_in_doubt or (screening.age_unread and screening.result == "survey")), en: find the year built or the edition, ja: 架設年か適用基準を調査}
      - {when: screening.ledger_alone and screening.older_part, en: find the year of its oldest part, ja: 最も古い部分の架設年を調査}
      - {when: screening.ledger_alone and screening.road_in_doubt and screening.result != "low", en: see what lies beneath, ja: 橋下の状況を確認}
  route_step:
    column: next_step
    sentence: 20
    first_of:
      - when: screening.ledger_alone and screening.old and screening.piers_open and not (screening.key_route or given(importance) or given(emergency_route))
        en: see whether it is on an emergency route
        ja: 緊急輸送道路の指定を確認
  no_step:
    column: next_step
    sentence: 20
    first_of:
      - {when: (screening.ledger_alone or screening.set_apart and not stated(to_be_removed)) and screening.result == "low", en: keep to routine inspection, ja: 定期点検を継続}

  # What no rule covers.
  uncovered:
    column: not_checked
    sentence: 10
    first_of:
      - {when: bridge.is_bridge and listed_piers > 0 and founded_piers >= listed_piers, en: "abutments and their foundations, footings and pile joints, cap beams, the superstructure, the strength of bearings and devices, deterioration", ja: 橋台とその基礎、フーチングと杭頭結合部、横ばり、上部構造、支承・装置本体の耐力、劣化}
      - {when: bridge.is_bridge, en: "abutments, foundations that are not described, footings and pile joints, cap beams, the superstructure, the strength of bearings and devices, deterioration", ja: 橋台、未入力の基礎、フーチングと杭頭結合部、横ばり、上部構造、支承・装置本体の耐力、劣化}
      - {when: given(member_table), en: "members and foundations that are not listed, the ground's stability, joints and anchorage, deterioration", ja: 未入力の部材と基礎、地盤の安定、継手と定着、劣化}
      - {en: every member, ja: すべての部材}
