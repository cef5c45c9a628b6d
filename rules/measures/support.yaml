# A line gets all that it lacks. Its recommendation names the first of these.
measures:
  wider_seat: &seat
    applies_to: [support]
    recommendation: seat_extension
    preference: 1
    offered_when: support_works.seat_is_short
    at_least:
      added_seat_width: support_works.width
      has_restrainer: support_works.restrainer_fitted
      restrainer_capacity: support_works.restrainer_force
      has_lateral_restraint: support_works.lateral_restraint_fitted
      lateral_restraint_capacity: support_works.lateral_restraint_force
      has_shear_key: support_works.shear_key_fitted
      shear_key_capacity: support_works.shear_key_force
    ruled_out_by: [support_works.forces_are_unknown]
    replaces: true
    buildable: [support_works.width_is_buildable]
    drawing:
      - {en: "by {added_seat_width} mm", ja: "拡幅量 {added_seat_width}"}
      - {en: "restrainers for {restrainer_capacity} kN", ja: "落橋防止構造 設計力 {restrainer_capacity} kN"}
      - &lateral {en: "lateral restraint for {lateral_restraint_capacity} kN", ja: "横変位拘束構造 設計力 {lateral_restraint_capacity} kN"}
      - &keys {en: "shear keys for {shear_key_capacity} kN", ja: "水平力分担構造 設計力 {shear_key_capacity} kN"}
    advice:
      en: Only the width and the design forces are sized. The brackets, bars, anchors and devices are not designed, nor is the girder or the substructure checked for their forces.
      ja: 求めたのは拡幅量と設計力のみである。ブラケット・配筋・アンカー・装置本体は設計しておらず、取付部の桁と下部構造も照査していない。
    source: {ref: nilim_700, at: "p. 5-86"}
    evidence: published

  restrainers:
    <<: *seat
    recommendation: restrainer
    preference: 2
    offered_when: support_works.restrainer_comes_first
    drawing: [{en: "for {restrainer_capacity} kN", ja: "設計力 {restrainer_capacity} kN"}, *lateral, *keys]

  restraint_across:
    <<: *seat
    recommendation: lateral_restraint
    preference: 3
    offered_when: support_works.lateral_restraint_comes_first
    drawing: [{en: "for {lateral_restraint_capacity} kN", ja: "設計力 {lateral_restraint_capacity} kN"}, *keys]

  shear_keys:
    <<: *seat
    recommendation: shear_key
    preference: 4
    offered_when: support_works.shear_key_comes_first
    drawing: [{en: "for {shear_key_capacity} kN", ja: "設計力 {shear_key_capacity} kN"}]

  seat_in_place_of_restrainers:
    <<: *seat
    preference: 5
    offered_when: support_works.long_seat_serves
    at_least:
      added_seat_width: support_works.long_width
      has_lateral_restraint: support_works.lateral_restraint_fitted
      lateral_restraint_capacity: support_works.lateral_restraint_force
      has_shear_key: support_works.shear_key_fitted
      shear_key_capacity: support_works.shear_key_force
    drawing: [{en: "by {added_seat_width} mm, in place of restrainers", ja: "拡幅量 {added_seat_width}（落橋防止構造に代える）"}, *lateral, *keys]
    advice:
      en: A long seat in place of restrainers is meant for where they are hard to fit, and is disputed, so agree it with the owner. Only the width and the design forces are sized.
      ja: 桁かかり長の割増しによる落橋防止構造の省略は、設置が難しい場合の考え方であり異論があるため、管理者と協議すること。求めたのは拡幅量と設計力のみである。
    source: {ref: nilim_700, at: "p. 5-87"}

pack: support_works
applies_to: [support]
rules:
  seat_is_short:
    title: {en: The seat is short, ja: 桁かかり長の不足}
    formula: girder_end and not seat.check
    source: {ref: tool}
    evidence: policy

  least_width:
    title: {en: Least width worth building, ja: 縁端拡幅量の最小値}
    symbol: ΔS_min
    value: 200 mm
    source: {ref: tool}
    evidence: policy

  most_width:
    title: {en: Widest extension that is proposed, ja: 縁端拡幅量の上限}
    symbol: ΔS_max
    note:
      en: A wider one is a structure of its own, which an engineer has to design.
      ja: これを超える拡幅は独立した構造物に相当し、技術者による個別の設計を要する。
    value: 1000 mm
    source: {ref: tool}
    evidence: policy

  width_is_buildable:
    title: {en: A bracket can give the width, ja: ブラケットで確保できる拡幅量}
    formula: not given(added_seat_width) or added_seat_width <= most_width
    source: {ref: tool}
    evidence: policy

  width:
    title: {en: Width proposed, ja: 縁端拡幅量（提案）}
    applies_when: seat_is_short
    formula: max(ceil((seat.required_length - seat_length) / 50 mm) * 50 mm, least_width)
    source: {ref: tool}
    evidence: policy

  long_seat_serves:
    title: {en: A long seat can stand in for restrainers that are lacking, ja: 不足する落橋防止構造を桁かかり長で代替できる}
    formula: restrainer.long_seat_waives and restrainer_lacks
    source: {ref: tool}
    evidence: policy

  long_width:
    title: {en: Width proposed in place of restrainers, ja: 落橋防止構造に代わる縁端拡幅量（提案）}
    formula: max(ceil((restrainer.long_seat - seat_length) / 50 mm) * 50 mm, least_width)
    source: {ref: tool}
    evidence: policy

  shear_key_lacks:
    title: {en: Shear keys lacking, ja: 水平力分担構造の不足}
    formula: shear_key.is_needed and not shear_key.is_fitted
    source: {ref: tool}
    evidence: policy

  shear_key_fitted:
    title: {en: Shear keys proposed, ja: 水平力分担構造の新設}
    applies_when: shear_key_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  shear_key_force:
    title: {en: Design force proposed for the shear keys, ja: 水平力分担構造の設計力（提案）}
    applies_when: shear_key_lacks
    formula: ceil(shear_key.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  lateral_restraint_lacks:
    title: {en: Lateral restraint lacking, ja: 横変位拘束構造の不足}
    formula: lateral_restraint.is_needed and not lateral_restraint.is_fitted
    source: {ref: tool}
    evidence: policy

  lateral_restraint_fitted:
    title: {en: Lateral restraint proposed, ja: 横変位拘束構造の新設}
    applies_when: lateral_restraint_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  lateral_restraint_force:
    title: {en: Design force proposed for the lateral restraint, ja: 横変位拘束構造の設計力（提案）}
    applies_when: lateral_restraint_lacks
    formula: ceil(lateral_restraint.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  forces_are_unknown:
    title: {en: The devices' forces need the dead reaction, ja: 装置の設計力に必要な死荷重反力が未入力}
    formula: >-
      not given(dead_reaction) and (shear_key_lacks or lateral_restraint_lacks or (restrainer_lacks and not
      restrainer.long_seat_waives))
    source: {ref: tool}
    evidence: policy

  restrainer_lacks:
    title: {en: Restrainers lacking, ja: 落橋防止構造の不足}
    formula: restrainer.is_needed and not restrainer.is_fitted and not (between_abutments and shear_key_lacks)
    source: {ref: tool}
    evidence: policy

  restrainer_fitted:
    title: {en: Restrainers proposed, ja: 落橋防止構造の新設}
    applies_when: restrainer_lacks and given(dead_reaction)
    value: true
    source: {ref: tool}
    evidence: policy

  restrainer_force:
    title: {en: Design force proposed for the restrainers, ja: 落橋防止構造の設計力（提案）}
    applies_when: restrainer_lacks
    formula: ceil(restrainer.force / 10 kN) * 10 kN
    source: {ref: tool}
    evidence: policy

  restrainer_comes_first:
    title: {en: Restrainers are the first thing lacking, ja: 落橋防止構造の不足が最優先}
    formula: not seat_is_short and restrainer_lacks
    source: {ref: tool}
    evidence: policy

  lateral_restraint_comes_first:
    title: {en: A lateral restraint is the first thing lacking, ja: 横変位拘束構造の不足が最優先}
    formula: not seat_is_short and not restrainer_lacks and lateral_restraint_lacks
    source: {ref: tool}
    evidence: policy

  shear_key_comes_first:
    title: {en: Only shear keys are lacking, ja: 水平力分担構造のみの不足}
    formula: not seat_is_short and not restrainer_lacks and not lateral_restraint_lacks and shear_key_lacks
    source: {ref: tool}
    evidence: policy
