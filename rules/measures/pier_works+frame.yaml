# The anchors of all a frame's columns.
pack: pier_works
applies_to: [frame]
rules:
  anchors:
    title: {en: Bars anchored in the footing, ja: フーチングに定着する鉄筋の本数}
    symbol: n_a
    decision:
      - {name: jacket, when: jacket.present, then: column_count * ceil(jacket_anchored_ratio * jacket.count)}
      - {name: plate, when: jacket.plate_is_anchored, then: column_count * ceil(pier.perimeter / plate_anchor_spacing)}
      - {name: none, otherwise: 0}
    source: {ref: mechanics}
    evidence: reconstructed
