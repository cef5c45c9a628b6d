# Where the static method does not hold. Such a member needs the forces of a dynamic analysis.
pack: dynamics
applies_to: [pier, wall_pier]
inputs:
  has_complex_response:
    title: {en: The bridge is of a type that needs dynamic analysis, ja: 動的照査を要する形式の橋である}
    note:
      en: Isolation, load-sharing rubber bearings, or a rigid-frame, arch, truss, cable or curved bridge. Also read from any column that mentions it.
      ja: 免震橋、地震時水平力分散構造、ラーメン橋、アーチ橋、トラス橋、斜張橋、吊橋、曲線橋。読み込まない列に該当する語がある場合も該当とする。
    type: boolean
    mentioned_as: [免震, 力分散, 分散支承, 分散ゴム, ラーメン橋, アーチ橋, トラス橋, 斜張橋, 吊橋, 吊り橋, 曲線橋, isolated, isolation, cable-stayed, suspension bridge, arch bridge, truss bridge, curved bridge]

rules:
  period_limit:
    title: {en: Period from which dynamic analysis is needed, ja: 動的照査を要する固有周期}
    symbol: T_dyn
    value: 1.5 s
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  height_limit:
    title: {en: Height from which dynamic analysis is needed, ja: 動的照査を要する橋脚高さ}
    symbol: h_dyn
    value: 30 m
    unit: m
    source: {ref: ishikawa, at: "p. 127"}
    evidence: published

  is_needed:
    title: {en: Dynamic analysis is needed, ja: 動的照査の要否}
    formula: >-
      (given(has_complex_response) and has_complex_response) or shear_span >= height_limit or
      (given(superstructure_weight) and level2.longest_period >= period_limit)
    note:
      en: The manual says "about" of both limits. Measuring the height to the inertia force is this tool's choice.
      ja: 資料はどちらの値も「程度」としている。高さを慣性力作用位置までとするのは本ツールの設定である。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  is_covered:
    title: {en: The static method holds, ja: 静的照査法の適用範囲}
    scope: (demand.has_forces and given(force_level) and force_level == "level_2") or not is_needed
    shows_values: true
    note:
      en: The static method does not hold for so tall a pier, so long a period or such a type of bridge. Give the Level 2 forces of a dynamic analysis, with force_level.
      ja: 橋脚が高い、固有周期が長い、または地震時の挙動が複雑な形式であるため、静的照査法は適用できない。動的解析によるレベル2地震動の断面力と force_level を入力すること。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed
