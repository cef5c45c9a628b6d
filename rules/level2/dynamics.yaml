# Where the static method does not hold. Such a member needs the forces of a dynamic analysis.
pack: dynamics
applies_to: [pier, wall_pier]
inputs:
  has_complex_response:
    title: {en: The bridge is of a type that needs dynamic analysis, ja: 動的照査を要する形式の橋である}
    note:
      en: Isolation, load-sharing rubber bearings, or a rigid-frame, arch, truss, cable or curved bridge. Any row of the bridge may say so, also in a remark.
      ja: 免震橋、地震時水平力分散構造、ラーメン橋、アーチ橋、トラス橋、斜張橋、吊橋、曲線橋。橋のどの行に入力してもよく、備考などに該当する語がある場合も該当とする。
    type: boolean
    shared: true
    mentioned_as: [免震, 免震支承, 免震構造, 力分散, 分散支承, 分散沓, 分散ゴム, 鉛プラグ, 高減衰, LRB, HDR, ラーメン橋, ラーメン箱桁, 連続ラーメン, アーチ, トラス, ローゼ, ランガー, ニールセン, 斜張橋, エクストラドーズド, 吊橋, 吊り橋, 曲線橋, 曲線桁, 曲線箱桁, isolated, isolation, cable-stayed, suspension bridge, arch bridge, truss, curved bridge]
    not_mentioned_as: [免震化を検討, 免震化予定, 免震化の検討]

rules:
  period_limit:
    title: {en: Period from which dynamic analysis is needed, ja: 動的照査を要する固有周期}
    symbol: T_dyn
    value: 1.5 s
    note: &about {en: The manual says "about"., ja: 資料は「程度」としている。}
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  height_limit:
    title: {en: Height from which dynamic analysis is needed, ja: 動的照査を要する橋脚高さ}
    symbol: h_dyn
    value: 30 m
    unit: m
    note: *about
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  is_complex:
    title: {en: The bridge's type calls for dynamic analysis, ja: 動的照査を要する形式}
    applies_to: [pier, wall_pier, support, ledger]
    formula: stated(has_complex_response)
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  is_tall:
    title: {en: The pier is tall, ja: 橋脚高さが高い}
    formula: shear_span >= height_limit
    note:
      en: Measuring the height to the inertia force is this tool's choice.
      ja: 高さを慣性力作用位置までとするのは本ツールの設定である。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  is_slow:
    title: {en: The period is long, ja: 固有周期が長い}
    formula: given(superstructure_weight) and level2.longest_period >= period_limit
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  is_needed:
    title: {en: Dynamic analysis is needed, ja: 動的照査の要否}
    formula: is_complex or is_tall or is_slow
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  has_forces:
    title: {en: Design forces of Level 2 are given, ja: レベル2地震動の設計断面力の入力}
    formula: demand.has_forces and stated(force_level == "level_2")
    source: {ref: tool}
    evidence: policy

  decides:
    title: {en: The forces of a dynamic analysis decide, ja: 動的解析の断面力による判定}
    formula: has_forces and is_needed
    source: {ref: tool}
    evidence: policy

  type_is_covered:
    title: {en: The static method holds for this type of bridge, ja: 静的照査法の適用範囲（橋の形式）}
    scope: has_forces or not is_complex
    shows_values: true
    note:
      en: The static method does not hold for this type of bridge. Give the Level 2 forces of a dynamic analysis, with force_level.
      ja: 地震時の挙動が複雑な形式の橋であるため、静的照査法は適用できない。動的解析によるレベル2地震動の断面力と force_level を入力すること。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  height_is_covered:
    title: {en: The static method holds for this height, ja: 静的照査法の適用範囲（橋脚高さ）}
    scope: has_forces or not is_tall
    shows_values: true
    note:
      en: The static method does not hold for so tall a pier. Give the Level 2 forces of a dynamic analysis, with force_level.
      ja: 橋脚が高いため、静的照査法は適用できない。動的解析によるレベル2地震動の断面力と force_level を入力すること。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  period_is_covered:
    title: {en: The static method holds for this period, ja: 静的照査法の適用範囲（固有周期）}
    scope: has_forces or not is_slow
    shows_values: true
    note:
      en: The static method does not hold for so long a natural period. Give the Level 2 forces of a dynamic analysis, with force_level.
      ja: 固有周期が長いため、静的照査法は適用できない。動的解析によるレベル2地震動の断面力と force_level を入力すること。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed
