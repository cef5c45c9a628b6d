# How far a count in a drawing's notation, such as the 2 of 2-D16@300, is believed. Past these limits it is more likely
# the number of bars in the run, and the cell is refused. They hold for every table, so they are the structure's rules.
pack: notation
applies_to: [ledger]
rules:
  most_layers:
    title: {en: Most layers that a count is taken for, ja: 段数とみなす個数の上限}
    value: 2
    source: {ref: tool}
    evidence: policy

  most_legs:
    title: {en: Most legs that a count is taken for, ja: 帯鉄筋の脚数とみなす個数の上限}
    value: 8
    source: {ref: tool}
    evidence: policy

  most_counted_legs:
    title: {en: Most legs that a count of bars is taken for, ja: 帯鉄筋の脚数とみなす「本」付きの個数の上限}
    value: 4
    source: {ref: tool}
    evidence: policy

  written_count:
    title: {en: Count in the cell that is being read, ja: 読取り中のセルに記された個数}
    value: unknown
    internal: true
    source: {ref: tool}
    evidence: policy

  too_many_layers:
    title: {en: The count is too high for layers, ja: 段数としては過大な個数}
    formula: written_count > most_layers
    internal: true
    source: {ref: tool}
    evidence: policy

  too_many_legs:
    title: {en: The count is too high for legs, ja: 脚数としては過大な個数}
    formula: written_count > most_legs
    internal: true
    source: {ref: tool}
    evidence: policy

  too_many_counted_legs:
    title: {en: The count of bars is too high for legs, ja: 脚数としては過大な「本」付きの個数}
    formula: written_count > most_counted_legs
    internal: true
    source: {ref: tool}
    evidence: policy
