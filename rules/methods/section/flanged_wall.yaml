# What wall piers and shear walls share.
pack: section
applies_to: [wall_pier, shear_wall]
rules:
  web_width:
    title: {en: Equivalent thickness, ja: 等価壁厚}
    symbol: t_e
    formula: wall.equivalent_thickness
    source: {ref: mechanics}
    evidence: reconstructed

  overall_depth:
    title: {en: Length of the wall, ja: 壁の全長}
    symbol: l
    formula: wall_length
    source: {ref: mechanics}
    evidence: reconstructed

  built_volume:
    title: {en: Volume as built, ja: 既設部分の体積}
    symbol: V_0
    unit: m3
    formula: (2 * column_width * column_depth + web_thickness * wall.clear_length) * shear_span
    source: {ref: mechanics}
    evidence: reconstructed

  added_volume:
    title: {en: Added concrete, ja: 増加するコンクリートの体積}
    symbol: V_a
    unit: m3
    decision:
      - {name: none, when: not layer.present, then: 0}
      - {name: layer, otherwise: wall.area * shear_span - built_volume}
    source: {ref: mechanics}
    evidence: reconstructed

  added_weight:
    title: {en: Added weight, ja: 補強による重量の増加}
    symbol: ΔW
    decision:
      - {name: none, when: not layer.present, then: 0 kN}
      - {name: layer, otherwise: material.unit_weight * added_volume}
    source: {ref: mechanics}
    evidence: reconstructed
