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
      shear_key_capacity_along: support_works.shear_key_force_along
      shear_key_capacity_across: support_works.shear_key_force_across
    ruled_out_by: [support_works.forces_are_unknown]
    replaces: true
    buildable: [support_works.width_is_buildable]
    drawing:
      - {en: "by {added_seat_width} mm", ja: "拡幅量 {added_seat_width}"}
      - {en: "restrainers for {restrainer_capacity} kN", ja: "落橋防止構造 設計力 {restrainer_capacity} kN"}
      - &lateral {en: "lateral restraint for {lateral_restraint_capacity} kN", ja: "横変位拘束構造 設計力 {lateral_restraint_capacity} kN"}
      - &keys {en: "shear keys for {shear_key_capacity} kN", ja: "水平力分担構造 設計力 {shear_key_capacity} kN"}
      - &along {en: "shear keys along the bridge for {shear_key_capacity_along} kN", ja: "水平力分担構造（橋軸方向） {shear_key_capacity_along} kN"}
      - &across {en: "shear keys across the bridge for {shear_key_capacity_across} kN", ja: "水平力分担構造（橋軸直角方向） {shear_key_capacity_across} kN"}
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
    drawing: [{en: "for {restrainer_capacity} kN", ja: "設計力 {restrainer_capacity} kN"}, *lateral, *keys, *along, *across]

  restraint_across:
    <<: *seat
    recommendation: lateral_restraint
    preference: 3
    offered_when: support_works.lateral_restraint_comes_first
    drawing: [{en: "for {lateral_restraint_capacity} kN", ja: "設計力 {lateral_restraint_capacity} kN"}, *keys, *along, *across]

  shear_keys:
    <<: *seat
    recommendation: shear_key
    preference: 4
    offered_when: support_works.shear_key_comes_first
    drawing:
      - {en: "for {shear_key_capacity} kN", ja: "設計力 {shear_key_capacity} kN"}
      - {en: "along the bridge for {shear_key_capacity_along} kN", ja: "橋軸方向 {shear_key_capacity_along} kN"}
      - {en: "across the bridge for {shear_key_capacity_across} kN", ja: "橋軸直角方向 {shear_key_capacity_across} kN"}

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
      shear_key_capacity_along: support_works.shear_key_force_along
      shear_key_capacity_across: support_works.shear_key_force_across
    drawing: [{en: "by {added_seat_width} mm, in place of restrainers", ja: "拡幅量 {added_seat_width}（落橋防止構造に代える）"}, *lateral, *keys, *along, *across]
    advice:
      en: A long seat in place of restrainers is meant for where they are hard to fit, and is disputed, so agree it with the owner. Only the width and the design forces are sized.
      ja: 桁かかり長の割増しによる落橋防止構造の省略は、設置が難しい場合の考え方であり異論があるため、管理者と協議すること。求めたのは拡幅量と設計力のみである。
    source: {ref: nilim_700, at: "p. 5-87"}
