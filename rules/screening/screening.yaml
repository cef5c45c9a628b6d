# A blank is never taken as good news: each fact counts only where it is recorded.
pack: screening
applies_to: [ledger]
rules:
  has_facts:
    title: {en: Ledger facts are given, ja: 台帳情報の有無}
    formula: not given(member_table) or given(spans) or era_known or recorded_short
    source: {ref: tool}
    evidence: policy

  code_year:
    title: {en: Year of the design edition, ja: 適用基準の発行年}
    applies_to: [ledger, pier, support, frame]
    symbol: Y_c
    note:
      en: For a design before 1971, the last edition that it can have used.
      ja: 昭和46年指針より前の設計では、該当しうる最も新しい基準の年とする。
    table:
      of: design_code
      values: {before_1971: 1964, code_1971: 1971, code_1980: 1980, code_1990: 1990, code_1996: 1996, code_2002: 2002, code_2012: 2012, code_2017: 2017}
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  design_lag:
    title: {en: Years from design to completion, ja: 設計から架設までの年数}
    applies_to: [ledger, pier, support, frame]
    symbol: n_y
    value: 3
    range: [0, 15]
    source: {ref: tool}
    evidence: policy

  era_known:
    title: {en: The era is known, ja: 設計年代の把握}
    applies_to: [ledger, pier, support, frame]
    formula: given(design_code) or given(year_built)
    source: {ref: tool}
    evidence: policy

  design_year:
    title: {en: Year of the rules that it was designed to, ja: 設計に用いた基準の年代}
    applies_to: [ledger, pier, support, frame]
    symbol: Y_d
    decision:
      - {name: edition, when: given(design_code) and not code_too_new, then: code_year}
      - name: no_earliest_year
        when: given(earliest_year_open) or (given(year_built_latest) and year_built > year_built_latest)
        then: min(year_built_latest - design_lag, 1964)
        flag: assumption
        why:
          en: The earliest year built is not known, or is after the latest, so the design is taken to be from before the 1971 edition.
          ja: 架設年の下限が不明か上限と矛盾するため、昭和46年指針より前の設計とした。
      - name: year_built
        otherwise: year_built - design_lag
        flag: assumption
        why:
          en: The design edition is not recorded, or cannot be right, so it is judged from the earliest year built.
          ja: 適用基準の記録がないか架設年と矛盾するため、架設年の下限から設計年代を推定した。
    source: {ref: tool}
    evidence: policy

  old:
    title: {en: Designed before 1980, ja: 1980年より前の設計}
    formula: era_known and design_year < 1980 and not railway
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  before_1996:
    title: {en: Designed before 1996, ja: 1996年より前の設計}
    formula: era_known and design_year < 1996 and not railway
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  era:
    title: {en: Design era, ja: 設計年代}
    decision:
      - {name: before_1980, when: era_known and design_year < 1980, then: '"era_before_1980"'}
      - {name: before_1996, when: era_known and design_year < 1996, then: '"era_1980"'}
      - {name: later, when: era_known, then: '"era_1996"'}
      - {name: not_known, otherwise: '"era_unknown"'}
    source: {ref: mlit, at: {en: design editions, ja: 適用基準の年代}}
    evidence: secondary

  culvert:
    title: {en: Is a culvert, ja: 溝橋}
    note:
      en: A long one is more likely a box girder, which ledgers also call BOX.
      ja: 橋長が長いものは、同じくボックスと記される箱桁の可能性が高い。
    formula: >-
      (stated(is_culvert) or (given(culvert_type) and not given(is_culvert))) and
      not stated(bridge_length > unrestrained_length)
    source: {ref: tool}
    evidence: policy

  fragile_piers:
    title: {en: Has rocking or pile-bent piers, ja: ロッキング橋脚・パイルベント橋脚}
    formula: stated(rocking_piers) or on_pile_bents
    source: {ref: mlit, at: {en: bridges to treat first, ja: 優先して補強する橋}}
    evidence: secondary

  has_piers:
    title: {en: Has piers, ja: 橋脚の有無}
    formula: >-
      not not_a_bridge and (stated(spans > 1) or fragile_piers or piers_inferred or listed_piers > 0 or
      (not given(spans) and stated(substructure == "pier")) or (viaduct and (railway or not given(spans))) or
      (railway and stated(ranked_elements > 0)))
    source: {ref: tool}
    evidence: policy

  crosses_key_route:
    title: {en: Crosses a railway or a road, ja: 鉄道または道路との立体交差}
    formula: over_railway or over_road
    source: {ref: mlit, at: {en: bridges to treat first, ja: 優先して補強する橋}}
    evidence: secondary

  key_route:
    title: {en: On or over a key route, ja: 重要な路線上またはその上空}
    formula: stated(emergency_route) or crosses_key_route or stated(importance == "B") or class_b_road
    source: {ref: mlit, at: {en: bridges to treat first, ja: 優先して補強する橋}}
    evidence: secondary

  piers_dealt_with:
    title: {en: The piers are recorded as dealt with, ja: 橋脚の対策の記録}
    formula: stated(pier_retrofit != "pending") and not stated(cutoff_retrofit == "pending")
    source: {ref: tool}
    evidence: policy

  piers_retrofitted:
    title: {en: The piers are recorded as retrofitted, ja: 橋脚の補強済みの記録}
    formula: piers_dealt_with and pier_retrofit == "done"
    source: {ref: tool}
    evidence: policy

  cutoffs_dealt_with:
    title: {en: The cut-offs are recorded as dealt with, ja: 段落し部の対策の記録}
    formula: not old or stated(cutoff_retrofit != "pending")
    source: {ref: tool}
    evidence: policy

  recorded_short:
    title: {en: Work or performance is recorded as outstanding, ja: 対策未了または性能不足の記録}
    formula: >-
      stated(pier_retrofit == "pending") or stated(cutoff_retrofit == "pending") or seats_short or other_work_short or
      performance_short
    source: {ref: tool}
    evidence: policy

  piers_open:
    title: {en: Piers with no record of retrofit, ja: 橋脚の補強記録なし}
    formula: >-
      (has_piers and (before_1996 or fragile_piers) and not (piers_dealt_with and cutoffs_dealt_with)) or
      (fragile_piers and not piers_retrofitted) or (has_piers and old_railway and not piers_dealt_with)
    source: {ref: tool}
    evidence: policy

  badly_damaged:
    title: {en: Inspection grade IV, ja: 点検の判定区分IV}
    formula: stated(inspection_grade == "grade_4")
    source: {ref: tool}
    evidence: policy

  spans_in_doubt:
    title: {en: Not known whether it has piers, ja: 橋脚の有無が不明}
    formula: >-
      not given(spans) and not (has_piers or culvert or not_a_bridge) and may_predate_1996 and
      (key_route or not one_span_inferred) and
      not (era_known and piers_retrofitted and cutoffs_dealt_with and (seats_dealt_with or not old))
    source: {ref: tool}
    evidence: policy

  era_in_doubt:
    title: {en: Design era not known, ja: 設計年代が不明}
    formula: >-
      not era_known and (has_piers or long_span or crosses_key_route or road_in_doubt or (sizeable and (can_rotate or
      liquefies)))
    source: {ref: tool}
    evidence: policy

  excused:
    title: {en: Old piers on a key route excused, ja: 重要な路線の古い橋脚が対策不要}
    formula: has_piers and old and key_route and piers_dealt_with and not piers_retrofitted
    source: {ref: tool}
    evidence: policy

  set_apart:
    title: {en: Set apart, ja: 別扱い}
    formula: (stated(to_be_removed) or not_a_bridge) and not given(member_table)
    source: {ref: tool}
    evidence: policy

  ledger_alone:
    title: {en: Ranked by its ledger alone, ja: 台帳のみによる順位付け}
    formula: not given(member_table) and not set_apart
    internal: true
    source: {ref: tool}
    evidence: policy

  work_begun:
    title: {en: The outstanding work has begun, ja: 未了の対策に着手済}
    formula: stated(work_stage != "not_started")
    source: {ref: tool}
    evidence: policy

  piers_to_assess:
    title: {en: The piers are the next thing to assess, ja: 次の作業が橋脚の照査}
    formula: ledger_alone and piers_open and not (work_begun and stated(pier_retrofit == "pending"))
    internal: true
    source: {ref: tool}
    evidence: policy

  seats_in_hand:
    title: {en: Work against unseating has begun, ja: 落橋防止対策に着手済}
    formula: work_begun and seats_short and not stated(pier_retrofit == "pending")
    internal: true
    source: {ref: tool}
    evidence: policy

  result:
    title: {en: Screening, ja: スクリーニング区分}
    applies_when: has_facts
    decision:
      - name: a_section_fails
        when: not_a_bridge and stated(member_verdict == "ng")
        then: '"assess"'
        why: &member_fails
          en: A listed member fails its check, whatever the records say.
          ja: 記録の内容によらず、入力された部材が照査を満足していない。
      - name: exempt_culvert
        when: >-
          exempt_culvert and not (liquefies or by_the_water or recorded_short or badly_damaged or given(unread_cell) or
          foundations_open or stated(seismic_work_noted) or stated(member_verdict == "ng"))
        then: '"low"'
        why:
          en: An ordinary box culvert needs no seismic check.
          ja: 従来型ボックスカルバートであり、地震動に対する照査を省略できる。
      - name: not_a_bridge
        when: not_a_bridge
        then: '"survey"'
        why:
          en: It is not a bridge, and these rules say nothing of it.
          ja: 橋梁以外の施設であり、本スクリーニングでは評価できない。
      - name: old_piers_on_a_key_route
        needs: [member_table, spans]
        when: has_piers and old and key_route and not piers_dealt_with
        then: '"urgent"'
        why:
          en: Piers designed before 1980, on or over a key route, with no record that they were dealt with.
          ja: 1980年より前の基準による橋脚を持ち、重要な路線上またはその上空にあって、補強の記録がない。
      - name: fragile_piers_on_a_key_route
        needs: [member_table]
        when: fragile_piers and key_route and not piers_retrofitted
        then: '"urgent"'
        why:
          en: Rocking or pile-bent piers, on or over a key route, with no record that they were dealt with.
          ja: ロッキング橋脚またはパイルベント橋脚を持ち、重要な路線上またはその上空にあって、補強の記録がない。
      - name: old_railway_over_a_route
        needs: [member_table]
        when: has_piers and old_railway and key_route and not piers_dealt_with
        then: '"urgent"'
        why:
          en: Old railway columns or piers, on or over a key route, with no record that they were dealt with.
          ja: 帯鉄筋の強化より前の鉄道の柱・橋脚を持ち、重要な路線に関わり、補強の記録がない。
      - name: old_railway
        needs: [member_table]
        when: old_railway and piers_open
        then: '"assess"'
        why:
          en: Old railway columns or piers may fail in shear, and there is no record that they were dealt with.
          ja: 帯鉄筋の強化より前の鉄道の柱・橋脚はせん断破壊のおそれがあり、補強の記録がない。
      - name: piers_before_1996
        needs: [member_table, spans]
        when: piers_open
        then: '"assess"'
        why:
          en: Piers designed before the 1996 edition, or of a fragile type, with no record that they and their cut-offs were dealt with.
          ja: 1996年より前の基準による橋脚または脆弱な形式の橋脚を持ち、橋脚と段落し部の補強の記録がそろっていない。
      - name: recorded_as_short
        needs: [member_table]
        when: recorded_short
        then: '"assess"'
        why:
          en: The ledger itself records work or performance as outstanding.
          ja: 台帳に、対策が未了または耐震性能が不足と記録されている。
      - name: badly_damaged
        when: badly_damaged
        then: '"assess"'
        why:
          en: Inspection calls for emergency action, which no seismic rule here allows for.
          ja: 点検で緊急措置段階と判定されており、本ツールの照査はその損傷を考慮できない。
      - name: a_member_fails
        when: stated(member_verdict == "ng")
        then: '"assess"'
        why: *member_fails
      - name: old_span_over_a_key_route
        when: old and crosses_key_route and not seats_dealt_with and not culvert
        then: '"assess"'
        why:
          en: An old span over a railway or a road could fall from its seats, whatever its substructure.
          ja: 鉄道や道路をまたぐ古い橋であり、下部構造によらず落橋のおそれがある。
      - name: unseating
        needs: [restrainer_retrofit]
        when: seats_open
        then: '"assess"'
        why:
          en: Its age, with its spans, skew or ground, calls for measures against unseating, and none is recorded.
          ja: 設計年代と径間・斜角・地盤の条件から落橋防止対策を要するが、その記録がない。
      - name: special_type
        needs: [recorded_performance]
        when: special_study_open and before_1996 and sizeable
        then: '"assess"'
        why:
          en: An arch, truss or cable bridge from before the 1996 edition needs a study of its own, and none is recorded.
          ja: 1996年より前の基準によるアーチ橋・トラス橋・吊構造の橋は個別の解析を要するが、その記録がない。
      - name: a_foundation_yields
        when: stated(a_foundation_yields)
        then: '"assess"'
        why:
          en: A listed foundation is estimated to yield before its pier.
          ja: 入力された基礎が橋脚より先に降伏すると推定される。
      - name: vulnerable_foundation
        when: foundations_to_assess
        then: '"assess"'
        why:
          en: Its foundations are of a vulnerable type, or its ground may spread, and no retrofit of them is recorded.
          ja: 脆弱な形式の基礎であるか流動化のおそれがあり、基礎の補強の記録がない。
      - name: railway
        needs: [member_table]
        when: railway_open
        then: '"survey"'
        why:
          en: The highway's editions say nothing of a railway structure, and no retrofit is recorded.
          ja: 道路橋の設計年代の区分は鉄道構造物に当てはまらず、補強の記録もない。
      - name: spans_unknown
        needs: [spans]
        when: spans_in_doubt
        then: '"survey"'
        why:
          en: It is not known whether the bridge has piers.
          ja: 橋脚の有無が不明である。
      - name: era_unknown
        needs: [design_code]
        when: era_in_doubt
        then: '"survey"'
        why:
          en: Neither the design edition nor the year built is known.
          ja: 適用基準も架設年も不明である。
      - name: contradiction
        needs: [member_table]
        when: piers_on_one_span and (before_1996 or not era_known)
        then: '"survey"'
        why:
          en: The records contradict each other in a way that could change the class.
          ja: 区分に影響しうる矛盾が記録にある。
      - name: excused_without_work
        needs: [member_table]
        when: excused
        then: '"survey"'
        why:
          en: Piers from before 1980 on a key route are recorded as needing no work. Find the assessment that showed it.
          ja: 重要な路線に関わる1980年より前の橋脚が対策不要とされている。根拠となった照査を確認すること。
      - name: road_in_doubt
        needs: [crosses_road]
        when: road_in_doubt and old and not seats_dealt_with
        then: '"survey"'
        why:
          en: The records disagree on whether this old span crosses a road.
          ja: 古い橋であり、道路をまたぐかどうかについて記録が一致しない。
      - name: unread
        when: given(unread_cell)
        then: '"survey"'
        why:
          en: A cell that could raise the class could not be read.
          ja: 区分を引き上げうる記載に、読めないものがある。
      - name: not_an_ordinary_bridge
        when: facility_in_doubt or special_study_open or form_in_doubt or box_over_a_route
        then: '"survey"'
        why:
          en: It is not known to be a road bridge of an ordinary type, which these rules need.
          ja: 本スクリーニングが前提とする一般的な形式の道路橋であることを確認できない。
      - name: record_not_borne_out
        when: older_part or span_in_doubt or viaduct_of_one_span or stated(seismic_work_noted)
        then: '"survey"'
        why:
          en: Another cell casts doubt on its age or its spans, or speaks of seismic work.
          ja: 架設年や径間数を疑わせる記載、または耐震対策についての記載がある。
      - name: foundation_in_doubt
        when: foundations_open
        then: '"survey"'
        why:
          en: Its foundations or its ground may be vulnerable, and nothing shows that this was allowed for.
          ja: 基礎または地盤が脆弱である可能性があり、それを考慮した記録がない。
      - name: ground_in_doubt
        needs: [liquefiable]
        when: ground_in_doubt
        then: '"survey"'
        why:
          en: It is near a waterfront, and it is not known whether the ground may liquefy.
          ja: 水際線付近にあり、液状化のおそれの有無が不明である。
      - name: age_unread
        needs: [design_code]
        when: age_unread
        then: '"survey"'
        why:
          en: Neither the design edition nor the year built is known.
          ja: 適用基準も架設年も不明である。
      - name: size_unread
        needs: [bridge_length]
        when: size_unread
        then: '"survey"'
        why:
          en: The length of the bridge is not known.
          ja: 橋長が不明である。
      - name: uplift
        when: exempt_culvert and liquefies
        then: '"survey"'
        why:
          en: An ordinary box culvert may float up in ground that liquefies.
          ja: 従来型ボックスカルバートであるが、液状化により浮き上がるおそれがある。
      - name: cleared_railway
        when: railway
        then: '"low"'
        why:
          en: Its columns are recorded as retrofitted, or it is later than the year that its owner has set.
          ja: 柱が補強済みと記録されているか、管理者が定めた年以降の設計である。
      - name: no_piers
        when: not has_piers and (given(spans) or culvert or one_span_inferred)
        then: '"low"'
        why:
          en: A single span or a culvert, with nothing recorded that points to unseating. Its abutments are not assessed.
          ja: 単径間または溝橋で、落橋のおそれを示す記録がない。橋台は評価していない。
      - name: modern_or_retrofitted
        otherwise: '"low"'
        why:
          en: Any piers were designed to the 1996 edition or later, or are recorded as dealt with.
          ja: 橋脚は1996年以降の基準によるか、対策済みと記録されている。
    source: {ref: tool}
    evidence: policy

  piers_left_out:
    title: {en: Piers are left out, ja: 照査していない橋脚の有無}
    advisory: given(member_table) and not bridge.by_sections and given(spans) and listed_piers < spans - 1
    note:
      en: The bridge has more piers than the member table lists.
      ja: 橋脚の数が部材表にある数より多い。
    source: {ref: tool}
    evidence: policy

  # Records that contradict each other.
  latest_year:
    title: {en: Latest year in which it can have been built, ja: 架設年の上限}
    applies_to: [ledger, pier, support, frame]
    symbol: Y_l
    first_of: [year_built_latest, year_built]
    source: {ref: tool}
    evidence: policy

  code_too_new:
    title: {en: The edition is later than the bridge, ja: 適用基準と架設年の矛盾}
    applies_to: [ledger, pier, support, frame]
    advisory: given(design_code) and given(year_built) and code_year > latest_year + 1 and design_code != "before_1971"
    note:
      en: The records contradict each other, as the design edition is later than the year built.
      ja: 記録に矛盾がある。適用基準が架設年より新しい。
    source: {ref: tool}
    evidence: policy

  piers_on_one_span:
    title: {en: One span with piers, ja: 径間数と下部構造の矛盾}
    advisory: stated(spans == 1) and (fragile_piers or (sizeable and stated(substructure == "pier")))
    note:
      en: The records contradict each other, as a single span is recorded with piers.
      ja: 記録に矛盾がある。単径間であるのに橋脚が記録されている。
    source: {ref: tool}
    evidence: policy

  performance_without_work:
    title: {en: Performance without work, ja: 耐震性能と補強の記録の矛盾}
    advisory: has_piers and old and stated(recorded_performance == "level_2") and not piers_dealt_with
    note:
      en: The records contradict each other, as piers from before 1980 are said to meet performance 2 with no work recorded.
      ja: 記録に矛盾がある。1980年より前の橋脚が、補強の記録なしに耐震性能2を満足するとされている。
    source: {ref: tool}
    evidence: policy

  work_without_performance:
    title: {en: Work without performance, ja: 補強の記録と耐震性能の矛盾}
    advisory: stated(pier_retrofit == "done") and stated(recorded_performance == "below_level_3")
    note:
      en: The records contradict each other, as the piers are retrofitted and the bridge is below performance 3.
      ja: 記録に矛盾がある。橋脚は対策済みであるが、耐震性能3を満たさないとされている。
    source: {ref: tool}
    evidence: policy

  key_route_class_a:
    title: {en: A key route in class A, ja: 重要度と路線の矛盾}
    advisory: >-
      stated(importance == "A") and (stated(emergency_route) or stated(crosses_railway) or
      stated(crosses_emergency_route))
    note:
      en: The records contradict each other, as a bridge that carries or crosses a key route is in importance class A.
      ja: 記録に矛盾がある。重要な路線に関わる橋がA種とされている。
    source: {ref: tool}
    evidence: policy

  long_single_span:
    title: {en: A long single span, ja: 径間数と橋長の矛盾}
    advisory: stated(spans == 1 and bridge_length > longest_single_span)
    note:
      en: The records may contradict each other, as one span is recorded for a very long bridge. Check for piers.
      ja: 記録に矛盾の可能性がある。長大な橋が単径間とされており、橋脚の有無を確認すること。
    source: {ref: tool}
    evidence: policy

tests:
  - name: Piers from before 1980 on an emergency route come first
    given: {kind: ledger, year_built: 1965, spans: 3, bridge_length: 60 m, emergency_route: true}
    expect: {screening.old: true, screening: urgent, verdict: needs_data}

  - name: Off such a route, they are to be assessed
    given: {kind: ledger, year_built: 1965, spans: 3, bridge_length: 60 m, emergency_route: false}
    expect: {screening: assess}

  - name: A bridge of 2010 is low, and still not ok
    given: {kind: ledger, year_built: 2010, spans: 3, bridge_length: 60 m, emergency_route: true}
    expect: {screening: low, verdict: needs_data}
