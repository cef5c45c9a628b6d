# Facts about a whole structure. They may stand in a row of this kind, in a ledger, or on any member's row.
kinds:
  ledger:
    title: {en: Ledger record, ja: 台帳情報}
    aliases: [structure, bridge, 台帳, 橋梁]
    screening: screening.result
    priority: priority.score
    incomplete: bridge.is_open
    reported: {members_verdict: member_verdict, damage_chance: hazard.damage_chance, set_apart: screening.set_apart}
    era: screening.era
    outstanding:
      - screening.piers_open
      - screening.seats_open
      - screening.seats_short
      - screening.foundations_open
      - screening.other_work_short
      - screening.performance_short
      - screening.badly_damaged
      - screening.special_study_open
      - screening.spans_in_doubt
      - screening.era_in_doubt
    not_checked:
      - en: A ledger says where to look first. It holds no dimensions or bars, and cannot show that a structure is safe.
        ja: 台帳情報による区分は着手の順序を示すものである。寸法や配筋の情報を含まず、安全性を示すものではない。
    example:
      design_code: code_1971
      year_built: 1975
      spans: 3
      bridge_length: 72
      emergency_route: true
      crosses_railway: false
      has_detour: true
      inspection_grade: grade_2
      latitude: 36.238
      longitude: 137.972

terms:
  urgent: {en: Urgent, ja: 優先照査}
  assess: {en: Assess, ja: 要照査}
  low: {en: Low priority, ja: 優先度低}
  before_1971: {en: Before 1971, ja: 昭和46年指針より前, aliases: [S46耐震設計指針より前, S39道示, S31道示]}
  code_1971: {en: 1971 guide, ja: 昭和46年指針, aliases: [S46耐震設計指針, S46, "1971"]}
  code_1980: {en: 1980 edition, ja: 昭和55年道示, aliases: [S55道示, S55, "1980"]}
  code_1990: {en: 1990 edition, ja: 平成2年道示, aliases: [H2道示, H2, "1990"]}
  code_1996: {en: 1996 edition, ja: 平成8年道示, aliases: [H8道示, H8道示（復旧仕様含む）, H8, "1996"]}
  code_2002: {en: 2002 edition, ja: 平成14年道示, aliases: [H14道示, H14, "2002"]}
  code_2012: {en: 2012 edition, ja: 平成24年道示, aliases: [H24道示, H24, "2012"]}
  code_2017: {en: 2017 or later, ja: 平成29年道示以降, aliases: [H29道示, H29, R7道示, "2017"]}
  era_before_1980: {en: Before 1980, ja: 1980年より前}
  era_1980: {en: 1980 to 1995, ja: 1980～1995年}
  era_1996: {en: 1996 or later, ja: 1996年以降}
  era_unknown: {en: Era unknown, ja: 年代不明}
  abutment: {en: Abutment, ja: 橋台}
  pier: {en: Pier, ja: 橋脚}
  done: {en: Done, ja: 対策済, aliases: [済み, 対策済み, 実施済, 実施済み, 済, 完了, 補強済, 補強済み]}
  not_needed: {en: Not needed, ja: 不要, aliases: [必要なし, 対策不要, 該当なし]}
  pending: {en: Not done, ja: 未対策, aliases: [未実施, 未, 必要, 要対策, 未了, 対策中]}
  below_level_3: {en: Below performance 3, ja: 耐震性能3未満, aliases: [性能3を満たしていない]}
  level_3: {en: Performance 3 only, ja: 耐震性能3のみ満足, aliases: ["性能3を満足、性能2を満たしていない"]}
  # Of a performance, and of an earthquake.
  level_1: {en: Level 1, ja: レベル1, aliases: [L1, レベル1地震動]}
  level_2: {en: Level 2, ja: レベル2, aliases: [Performance 2, 耐震性能2を満足, 性能2を満足, L2, レベル2地震動]}
  hazard_low: {en: Below 6%, ja: 6%未満, aliases: [～6%未満]}
  hazard_middle: {en: 6% to 26%, ja: 6%以上26%未満, aliases: [6%以上～26%未満]}
  hazard_high: {en: 26% or more, ja: 26%以上}
  grade_1: {en: Grade I, ja: 区分I, aliases: [I, "1", 健全]}
  grade_2: {en: Grade II, ja: 区分II, aliases: [II, "2", 予防保全段階]}
  grade_3: {en: Grade III, ja: 区分III, aliases: [III, "3", 早期措置段階]}
  grade_4: {en: Grade IV, ja: 区分IV, aliases: [IV, "4", 緊急措置段階]}

inputs:
  design_code:
    title: {en: Design edition, ja: 設計時の適用基準}
    type: choice
    choices: [before_1971, code_1971, code_1980, code_1990, code_1996, code_2002, code_2012, code_2017]
    aliases: [適用基準, 適用示方書]

  year_built:
    title: {en: Year built, ja: 架設年}
    symbol: Y_b
    note:
      en: The earliest, if it is a range. S45以前 has none, so it is unknown here, and fills year_built_latest.
      ja: 範囲で示す場合は最も古い年。「S45以前」では不明となり、year_built_latest に値が入る。
    type: year
    range: [1850, 2100]
    notation: {latest: year_built_latest}
    aliases: [架設年度, 竣工年, しゅん功年, 建設年]

  year_built_latest:
    title: {en: Latest possible year built, ja: 架設年の範囲の上限}
    symbol: Y_l
    type: year
    range: [1850, 2100]

  earliest_year_open:
    title: {en: Only a latest year built is known, ja: 架設年は上限のみ判明}
    type: boolean
    open_start_of: year_built

  spans:
    title: {en: Number of spans, ja: 径間数}
    symbol: n
    type: count
    range: [1, 500]

  bridge_length:
    title: {en: Length of the bridge, ja: 橋長}
    symbol: L_b
    unit: m
    range: [0.5 m, 50000 m]

  substructure:
    title: {en: Recorded substructure, ja: 下部構造の種類}
    type: choice
    choices: [abutment, pier]
    varies: true

  is_culvert:
    title: {en: Is a culvert, ja: 溝橋（カルバート）}
    type: boolean

  rocking_piers:
    title: {en: Has rocking piers, ja: ロッキング橋脚}
    type: boolean

  pile_bent_piers:
    title: {en: Has pile-bent piers, ja: パイルベント橋脚}
    type: boolean

  pier_retrofit:
    title: {en: Recorded retrofit of the piers, ja: 橋脚の補強の記録}
    type: choice
    choices: [done, not_needed, pending]

  cutoff_retrofit:
    title: {en: Recorded retrofit of the cut-offs, ja: 段落し部の補強の記録}
    type: choice
    choices: [done, not_needed, pending]

  recorded_performance:
    title: {en: Recorded seismic performance, ja: 耐震性能の記録}
    type: choice
    choices: [below_level_3, level_3, level_2]

  emergency_route:
    title: {en: Carries an emergency route, ja: 緊急輸送道路}
    type: boolean
    aliases: [緊急輸送路]

  crosses_railway:
    title: {en: Crosses a railway, ja: 跨線橋}
    type: boolean

  crosses_road:
    title: {en: Crosses a road, ja: 跨道橋}
    type: boolean

  crosses_emergency_route:
    title: {en: Crosses an emergency route, ja: 緊急輸送道路をまたぐ橋}
    type: boolean

  has_detour:
    title: {en: Has a detour, ja: 代替路の有無}
    type: boolean

  to_be_removed:
    title: {en: Marked for removal, ja: 撤去の予定}
    type: boolean

  hazard_band:
    title: {en: Chance of intensity 6-lower in 30 years, ja: 30年以内に震度6弱以上となる確率}
    type: choice
    choices: [hazard_low, hazard_middle, hazard_high]

  inspection_grade:
    title: {en: Inspection grade, ja: 点検の判定区分}
    type: choice
    choices: [grade_1, grade_2, grade_3, grade_4]

  latitude:
    title: {en: Latitude, ja: 緯度}
    range: [-90, 90]
    varies: true

  longitude:
    title: {en: Longitude, ja: 経度}
    range: [-180, 180]
    varies: true

  member_table:
    title: {en: Dimensions and bars of the members, ja: 部材の寸法と配筋}
    type: boolean
    from_members: present

  unread_cell:
    title: {en: A cell that bears on the class could not be read, ja: 区分に関わる読めない記載}
    type: boolean
    from_members: unread

  member_verdict:
    title: {en: Verdict of the governing member, ja: 支配部材の判定}
    type: choice
    choices: [ng, invalid, needs_data, out_of_range, ok]
    from_members: verdict

  member_utilisation:
    title: {en: Utilisation of the governing member, ja: 支配部材の照査値}
    symbol: R
    from_members: utilisation

  member_mode:
    title: {en: Failure mode of the governing member, ja: 支配部材の破壊モード}
    type: choice
    choices: [flexure, flexure_shear, shear, splitting]
    from_members: failure_mode
