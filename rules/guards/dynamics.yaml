# A member that needs a dynamic analysis is out of range without its forces.
pack: dynamics
applies_to: [pier, wall_pier]
rules:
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

  frame_is_covered:
    title: {en: The static method holds for this frame, ja: 静的照査法の適用範囲（ラーメン橋脚）}
    applies_to: [frame]
    scope: not frame.is_highway or has_forces or not is_needed
    shows_values: true
    note:
      en: The static method does not hold for this type of bridge, this height or this period. Give the Level 2 lateral_force of a dynamic analysis, with force_level. If it is a railway's, set is_railway.
      ja: 橋の形式、橋脚高さまたは固有周期により、静的照査法は適用できない。動的解析によるレベル2地震動の lateral_force と force_level を入力すること。鉄道の構造物であれば is_railway を入力する。
    source: {ref: ishikawa, at: "p. 127"}
    evidence: reconstructed

  has_a_pier:
    title: {en: A bridge that needs dynamic analysis has a pier to take its forces, ja: 動的照査を要する橋の断面力の入力先}
    applies_to: [ledger]
    applies_when: bridge.is_bridge
    requires: not is_complex or listed_piers > 0
    note:
      en: The static method does not hold for this type of bridge, and no pier is listed that could be given Level 2 forces.
      ja: 静的照査法を適用できない形式の橋であるが、レベル2地震動の断面力を入力できる橋脚がない。
    source: {ref: tool}
    evidence: policy

statements:
  complex_without_piers:
    column: reason
    sentence: 11
    first_of:
      - {when: not dynamics.has_a_pier, en: its type needs dynamic analysis, ja: 動的照査を要する形式}
  complex_step:
    column: next_step
    sentence: 15
    first_of:
      - {when: not dynamics.has_a_pier and spans == 1, en: have an engineer assess the bridge's response, ja: 橋の地震時挙動を技術者が個別に検討}
