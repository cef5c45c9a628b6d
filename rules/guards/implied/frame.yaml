# What the bridge's other rows imply for a frame, where that differs from a pier.
pack: implied
applies_to: [frame]
rules:
  fails_under_the_deck:
    title: {en: It would fail under the whole deck, ja: 桁全体を拘束すると照査を満たさない}
    applies_when: least_ratio * most_weight > superstructure_weight and level2.applies
    formula: >-
      type_i.fails_under_the_deck or type_ii.fails_under_the_deck or
      stated(foundation.overstrength * foundation.pier_force > foundation_capacity)
    source: {ref: tool}
    evidence: policy
