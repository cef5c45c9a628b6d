# The weight of a frame.
pack: level2
applies_to: [frame]
rules:
  built_weight:
    title: {en: Weight of the frame as built, ja: 既設ラーメンの重量}
    symbol: W_P
    decision:
      - name: given
        when: given(pier_weight)
        then: max(pier_weight, material.unit_weight * section.built_volume + frame.beam_weight * (column_count - 1) * bay_length)
      - name: given_beam
        when: given(cap_weight)
        then: material.unit_weight * section.built_volume + max(cap_weight, frame.beam_weight * (column_count - 1) * bay_length)
      - {name: columns_and_beam, otherwise: material.unit_weight * section.built_volume + frame.beam_weight * frame.beam_length}
    source: {ref: tool}
    evidence: policy
