# What a programme knows of a bridge. These rules are a book of their own, so that a run of any release can be planned.
# rules/mappings/programme.yaml says where in a run each input is found.
kinds:
  programme:
    title: {en: Bridge in a programme, ja: 計画の対象橋梁}
    screening: steps.next
    priority: steps.rank

terms:
  urgent: {en: Urgent, ja: 優先照査}
  assess: {en: Assess, ja: 要照査}
  survey: {en: Survey, ja: 要調査}
  low: {en: Low priority, ja: 優先度低}
  not_started: {en: Not started, ja: 未着手}
  in_design: {en: In design, ja: 設計中}
  designed: {en: Designed, ja: 設計済}
  in_works: {en: Works under way, ja: 工事中}
  record_check: {en: Record check, ja: 記録の確認}
  design: {en: Design, ja: 設計}
  works: {en: Works, ja: 工事}
  none: {en: None, ja: なし}

inputs:
  screening: {title: {en: Screening class, ja: スクリーニング区分}, type: choice, choices: [urgent, assess, survey, low]}
  work_stage: {title: {en: Stage of the work, ja: 耐震対策の進捗}, type: choice, choices: [not_started, in_design, designed, in_works]}
  priority: {title: {en: Rank in the run, ja: 優先順位}, type: count, range: [1, 100000000]}
  is_ok: {title: {en: Its members show it to be ok, ja: 照査により OK}, type: boolean}
  set_apart: {title: {en: Set apart, ja: 対象外}, type: boolean}
  record_in_doubt: {title: {en: Its record is in doubt, ja: 記録に疑義}, type: boolean}
  has_drawings: {title: {en: Drawings exist, ja: 竣工図の有無}, type: boolean}
  has_piers: {title: {en: Has piers, ja: 橋脚の有無}, type: boolean}
  culvert: {title: {en: Is a culvert, ja: 溝橋}, type: boolean}
  piers_open: {title: {en: Piers with no record of retrofit, ja: 橋脚の補強記録なし}, type: boolean}
  seats_open: {title: {en: No record against unseating, ja: 落橋防止の記録なし}, type: boolean}
  seats_short: {title: {en: Work against unseating is outstanding, ja: 落橋防止対策が未了}, type: boolean}
  recorded_short: {title: {en: Work or performance is outstanding, ja: 対策未了または性能不足の記録}, type: boolean}
  piers_dealt_with: {title: {en: The piers are recorded as dealt with, ja: 橋脚の対策の記録}, type: boolean}
  special_study_open: {title: {en: A special type with no study, ja: 特殊橋の照査の記録なし}, type: boolean}
  over_railway: {title: {en: Over a railway, ja: 鉄道との立体交差}, type: boolean}
  over_road: {title: {en: Over a road, ja: 道路との立体交差}, type: boolean}
  spans: {title: {en: Number of spans, ja: 径間数}, type: count, range: [1, 500]}
  bridge_length: {title: {en: Length of the bridge, ja: 橋長}, unit: m, range: [0.5 m, 50000 m]}

  # Elements in the member table.
  listed: &count {title: {en: Elements that are listed, ja: 入力された部位の数}, type: count, range: [0, 100000]}
  failing: {<<: *count, title: {en: Elements that need work, ja: 対策を要する部位の数}}
  undecided: {<<: *count, title: {en: Elements that lack facts, ja: 情報が不足する部位の数}}
  outside: {<<: *count, title: {en: Elements outside the methods, ja: 適用範囲外の部位の数}}
  settled_piers: {<<: *count, title: {en: Piers that are ok or ng, ja: 判定済の橋脚の数}}
  settled_lines: {<<: *count, title: {en: Support lines that are ok or ng, ja: 判定済の支承線の数}}
  unsized_piers: {<<: *count, title: {en: Failing piers with no measure to price, ja: 数量のない NG の橋脚の数}}
  unsized_lines: {<<: *count, title: {en: Failing lines with no measure to price, ja: 数量のない NG の支承線の数}}
  unsized_others: {<<: *count, title: {en: Other failing elements with no measure to price, ja: 数量のないその他の NG の部位の数}}

  # Quantities of the measures.
  sheet_area: {title: {en: "Fibre sheet, all plies", ja: 連続繊維シートの延べ面積}, unit: m2, range: [0 m2, 1e7 m2]}
  plate_weight: {title: {en: Steel plate, ja: 巻立て鋼板の重量}, unit: tf, range: [0 tf, 1e7 tf]}
  concrete_volume: &volume {title: {en: Added concrete, ja: 増厚・巻立てコンクリートの体積}, unit: m3, range: [0 m3, 1e7 m3]}
  mortar_volume: {<<: *volume, title: {en: Polymer-cement mortar, ja: ポリマーセメントモルタルの体積}}
  drilled_bars: {<<: *count, title: {en: Post-installed bars, ja: あと施工鉄筋の本数}}
  anchors: {<<: *count, title: {en: Anchors, ja: アンカーの本数}}
  through_ties: {<<: *count, title: {en: Through-ties, ja: 中間貫通鋼材の本数}}
  pile_heads: {<<: *count, title: {en: Pile heads to rework, ja: 改修する杭頭の数}}
  wider_seats: {<<: *count, title: {en: Lines that get a wider seat, ja: 縁端拡幅を行う支承線の数}}
  restrained_lines: {<<: *count, title: {en: Lines that get restrainers, ja: 落橋防止構造を設ける支承線の数}}
  held_lines: {<<: *count, title: {en: Lines that get a lateral restraint, ja: 横変位拘束構造を設ける支承線の数}}
  keyed_lines: {<<: *count, title: {en: Lines that get shear keys, ja: 水平力分担構造を設ける支承線の数}}
