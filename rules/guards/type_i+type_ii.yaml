# The Level 2 check again, under the weight that a pier takes if it turns out to hold the deck. See implied/piers.yaml.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier, frame]

rules:
  whole_weight:
    title: {en: Equivalent weight under the whole deck, ja: 桁全体を拘束する場合の等価重量}
    symbol: W_w
    formula: weight - superstructure_weight + implied.most_weight
    source: {ref: tool}
    evidence: policy

  fails_under_the_deck:
    title: {en: It would fail under the whole deck, ja: 桁全体を拘束すると照査を満たさない}
    formula: >-
      coefficient * whole_weight > capacity or (importance == "B" and level2.residual_factor * ((elastic_coefficient *
      whole_weight / capacity)^2 - 1) / 2 * yield_displacement > level2.residual_limit)
    source: {ref: tool}
    evidence: policy
