# An owner's timber footways: walkways that rest on trestles. No verdict of a member rests on a built-in number.
pack: footway
applies_to: [ledger]

terms:
  lengthwise: Lengthwise
  crosswise: Crosswise
  either_way: Either way

kinds:
  trestle:
    title: Trestle
    failure_mode: footway.mode
    split:
      by: trestle_axis
      at: either_way
      members:
        lengthwise: []
        crosswise:
          - take: {trestle_load: trestle_load_crosswise}
            if_given: true
          - take: {trestle_legs: trestle_legs + 1}
            when: footway.has_raker
  walkway:
    title: Walkway

inputs:
  # Typed
  trestle_axis: {title: Axis of the trestle, type: choice, choices: [lengthwise, crosswise, either_way]}
  trestle_load: {title: Load on the trestle, unit: kN, range: [1 kN, 9000 kN]}
  trestle_load_crosswise: {title: Crosswise load on the trestle, unit: kN, range: [1 kN, 9000 kN]}
  trestle_legs: {title: Legs of the trestle, type: count, range: [1, 20]}
  trestle_rakers: {title: Rakers of the trestle, type: count, range: [0, 1]}
  trestle_rot: {title: Depth of rot, unit: mm, range: [0 mm, 500 mm]}
  trestle_timber: {title: Size of the timber, unit: mm, range: [50 mm, 900 mm]}
  walkway_ledge: {title: Ledge under the walkway, unit: mm, range: [1 mm, 900 mm]}
  rests_on:
    title: Trestle under the walkway
    type: member
    of_kinds: [trestle]
    # T1, t-01, Trestle 1 and T1-crosswise are one trestle.
    alike: &one_trestle [['^t(?:restle)?[- ]?0*(\d+).*$', 't$1']]
  trestles_on_record: {title: Trestles on record, type: count, range: [0, 99]}
  footway_rise: {title: Rise of the footway, unit: m, range: [0.1 m, 90 m]}
  daily_walkers: {title: Walkers a day, type: count, range: [0, 99999], varies: true}

  # Of a member, and not typed
  rot_not_known: {title: The rot is not known, type: boolean, unknown_in: [trestle_rot]}
  timbers_differ:
    title: The rows of a trestle give different timbers
    type: boolean
    of_kinds: [trestle]
    alike: *one_trestle
    differing_in: [trestle_timber]
  odd_heading: {title: A heading looks misspelt, type: boolean, from_members: lookalike}
  sway_below:
    title: Sway of the trestle below
    unit: mm
    range: [0 mm, 9000 mm]
    from_link: {by: rests_on, rule: footway.sway, where: footway.is_lengthwise}

  # Of a structure, from its rows
  worst_verdict: {title: Worst verdict, type: choice, choices: [ng, invalid, needs_data, out_of_range, ok], from_members: verdict}
  worst_ratio: {title: Worst ratio, from_members: utilisation}
  worst_mode: {title: Worst mode, type: choice, choices: [flexure, flexure_shear, shear, splitting], from_members: failure_mode}
  any_listed: {title: Some member is listed, type: boolean, from_members: present}
  failing_parts: {title: Parts that fail, type: count, from_members: failing}
  record_unread: {title: The record has an unread cell, type: boolean, from_members: unread}
  records_clash: {title: The rows disagree, type: boolean, from_members: disagreement}
  trestle_names: {title: Names of trestles, type: count, from_members: count, of_kinds: [trestle]}
  trestles_listed: {title: Trestles listed, type: count, from_members: count, of_kinds: [trestle], alike: *one_trestle}
  trestles_both_ways:
    title: Trestles listed both ways
    type: count
    from_members: count
    of_kinds: [trestle]
    alike: *one_trestle
    having: [footway.is_lengthwise, footway.is_crosswise]
  trestles_in_use:
    title: Trestles under a walkway
    type: count
    from_members: count
    of_kinds: [walkway]
    named_by: rests_on
    alike: *one_trestle
  trestles_shared:
    title: Trestles under two narrow ledges
    type: count
    from_members: count
    of_kinds: [walkway]
    named_by: rests_on
    alike: *one_trestle
    having: [footway.is_narrow, footway.is_narrow]

rules:
  is_lengthwise:
    title: Taken lengthwise
    applies_to: [trestle]
    formula: trestle_axis == "lengthwise"
    source: {ref: owner}
    evidence: policy
  is_crosswise:
    title: Taken crosswise
    applies_to: [trestle]
    formula: trestle_axis == "crosswise"
    source: {ref: owner}
    evidence: policy
  has_raker:
    title: Has a raker
    applies_to: [trestle]
    formula: given(trestle_rakers) and trestle_rakers > 0
    source: {ref: owner}
    evidence: policy
  sway:
    title: Sway
    applies_to: [trestle]
    formula: trestle_load / 10 kN * 1 mm
    unit: mm
    source: {ref: owner}
    evidence: policy
  mode:
    title: Mode
    applies_to: [trestle]
    decision:
      - {name: single, when: trestle_legs == 1, then: '"shear"'}
      - {name: several, otherwise: '"flexure"'}
    source: {ref: owner}
    evidence: policy
  legs_check:
    title: The legs carry the load
    applies_to: [trestle]
    check: trestle_load <= trestle_legs * 100 kN
    source: {ref: owner}
    evidence: policy
  rot_check:
    title: Rot
    applies_to: [trestle]
    applies_when: given(trestle_rot)
    check: trestle_rot <= 50 mm
    source: {ref: owner}
    evidence: policy
  timber_check:
    title: Timber
    applies_to: [trestle]
    applies_when: given(trestle_timber)
    check: trestle_timber >= 80 mm
    source: {ref: owner}
    evidence: policy
  rot_known:
    title: The rot is known
    applies_to: [trestle]
    applies_when: given(rot_not_known)
    requires: not rot_not_known
    note: Probe the timber.
    source: {ref: owner}
    evidence: policy
  one_timber:
    title: One size of timber
    applies_to: [trestle]
    applies_when: given(timbers_differ)
    requires: not timbers_differ
    note: Measure the timber.
    source: {ref: owner}
    evidence: policy
  headings_read:
    title: Every heading was read
    applies_to: [trestle]
    applies_when: given(odd_heading)
    scope: not odd_heading
    note: Correct the heading.
    source: {ref: owner}
    evidence: policy
  is_narrow:
    title: The ledge is narrow
    applies_to: [walkway]
    formula: walkway_ledge < 50 mm
    source: {ref: owner}
    evidence: policy
  ledge_check:
    title: The walkway stays on its ledge
    applies_to: [walkway]
    check: sway_below <= walkway_ledge
    source: {ref: owner}
    evidence: policy
  all_listed:
    title: Every trestle is listed
    applies_when: given(trestles_on_record)
    requires: trestles_listed == trestles_on_record
    note: List every trestle.
    source: {ref: owner}
    evidence: policy
  both_ways:
    title: Every trestle is listed both ways
    applies_when: trestles_listed > 0
    requires: trestles_both_ways == trestles_listed
    note: List each trestle both ways.
    source: {ref: owner}
    evidence: policy
  all_in_use:
    title: Every trestle carries a walkway
    applies_when: trestles_in_use > 0
    requires: trestles_in_use == trestles_listed
    note: List every walkway.
    source: {ref: owner}
    evidence: policy
  none_shared:
    title: No trestle has two narrow ledges
    applies_when: trestles_in_use > 0
    requires: trestles_shared == 0
    note: Survey the shared trestle.
    source: {ref: owner}
    evidence: policy
  has_reserve:
    title: A reserve is left
    applies_when: given(worst_ratio)
    requires: worst_ratio <= 0.9
    note: Confirm the load.
    source: {ref: owner}
    evidence: policy
  is_ductile:
    title: The mode is not shear
    applies_when: given(worst_mode)
    requires: worst_mode != "shear"
    note: Inspect the single leg.
    source: {ref: owner}
    evidence: policy
  is_surveyed:
    title: A footway with trestles on record lists a member
    guard: not given(trestles_on_record) or given(any_listed)
    blame: trestles_on_record
    note: No member is listed.
    source: {ref: owner}
    evidence: policy
  is_settled:
    title: A busy footway has no open member
    guard: not (daily_walkers > 1000 and worst_verdict == "needs_data")
    blame: daily_walkers
    note: A busy footway has an open member.
    source: {ref: owner}
    evidence: policy
  is_low:
    title: A footway is low
    guard: footway_rise <= 10 m
    blame: footway_rise
    note: This is too high for a footway.
    source: {ref: owner}
    evidence: policy
  is_read:
    title: The record was read
    guard: not given(record_unread)
    blame: daily_walkers
    note: The record has an unread cell.
    source: {ref: owner}
    evidence: policy
  rows_agree:
    title: The rows agree
    guard: not given(records_clash)
    blame: footway_rise
    note: The rows disagree.
    source: {ref: owner}
    evidence: policy

statements:
  footway_counts:
    column: footway_counts
    sentence: 1
    first_of:
      - en: &counts "{trestle_names} names, {trestles_listed} listed, {trestles_both_ways} both ways, {trestles_in_use} in use, {trestles_shared} shared"
        ja: *counts
  footway_worst:
    column: footway_worst
    sentence: 1
    first_of:
      - {when: given(failing_parts), en: "{failing_parts} failing", ja: "{failing_parts} failing"}
      - {en: "{worst_ratio}", ja: "{worst_ratio}"}
