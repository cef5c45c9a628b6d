# How far the top of a pier moves at Level 2, which the seats above it must allow for.
packs:
  type_i: {title: {en: Type I, ja: タイプI}, subscript: I}
  type_ii: {title: {en: Type II, ja: タイプII}, subscript: II}
applies_to: [pier]
rules:
  response_displacement:
    title: {en: Response displacement, ja: 最大応答変位}
    symbol: δ_r
    decision:
      - {name: elastic, when: response_ductility <= 1, then: elastic_coefficient * weight / section.yield_stiffness}
      - {name: equal_energy, otherwise: response_ductility * capacity / section.yield_stiffness}
    source: {ref: jra}
    evidence: recalled

  pier.response_displacement:
    title: {en: "Level 2 response, with the foundation's", ja: 基礎の変位を含む最大応答変位}
    symbol: δ_r
    valid_when: not dynamics.is_needed
    decision:
      - name: rigid
        when: not given(foundation_stiffness)
        then: max(type_i.response_displacement, type_ii.response_displacement)
      - name: on_a_spring
        otherwise: >-
          max(type_i.response_displacement, type_ii.response_displacement) + foundation.force / foundation_stiffness
    source: {ref: jra}
    evidence: recalled
