# A layer of reinforced concrete cast against one face of a wall, and dowelled to it.
pack: layer
applies_to: [wall_section]
rules:
  present:
    title: {en: A layer is added, ja: 増厚の有無}
    applies_to: [wall_section, wall_pier, shear_wall]
    formula: given(added_thickness) or given(added_vertical_bar_area) or given(added_bar_spacing)
    internal: true
    source: {ref: tool}
    evidence: policy

  in_tension:
    title: {en: The added layer is in tension, ja: 引張側の増厚}
    formula: present and added_face == tension_face
    source: {ref: mechanics}
    evidence: reconstructed

  cover:
    title: {en: Cover to the centre of the added bars, ja: 増厚部の鉄筋の芯かぶり}
    symbol: c_a
    value: 80 mm
    range: [30 mm, 100 mm]
    source: {ref: tool}
    evidence: policy

  steel:
    title: {en: Area of the added main bars, ja: 増厚部の主鉄筋の断面積}
    symbol: A_sa
    formula: added_vertical_bar_area * width / added_bar_spacing
    source: {ref: mechanics}
    evidence: reconstructed

  face_assumed:
    title: {en: The face in tension is assumed, ja: 引張側の面の仮定}
    advisory: present and not given(tension_face)
    note:
      en: The added layer was checked with the outer face in tension. The result does not hold if the inner face is, so give tension_face.
      ja: 増厚後の照査は外側を引張側として行った。内側が引張となる場合は成り立たないため、引張側の面を入力すること。
    source: {ref: tool}
    evidence: policy

  composite:
    title: {en: The layer acts with the wall, ja: 増厚部の一体性}
    applies_to: [wall_section, wall_pier, shear_wall]
    advisory: present
    note:
      en: The added layer is taken to act as one with the wall, at the wall's concrete strength. Its dowels and the anchorage of its bars must be designed.
      ja: 増厚部は既設部と一体で、コンクリート強度は既設部と同じとした。接合アンカーと鉄筋の定着は別途設計すること。
    source: {ref: tool}
    evidence: policy

tests:
  # 286.5 × 1000/200 = 1432.5 mm² at 800 − 80 mm; d = (4000 × 500 + 1432.5 × 720)/5432.5 = 558.0 mm
  - name: 200 mm on the tension face, with D19 at 200 mm
    given: {kind: wall_section, width: 1000, depth: 600, effective_depth: 500, concrete_strength: 24,
      tension_steel_area: 4000, bar_yield: 345, hoop_area: 0, added_thickness: 200, added_face: inner,
      tension_face: inner, added_vertical_bar_area: 286.5, added_bar_spacing: 200}
    expect: {layer.steel: 1432.5 mm2, section.shear_depth: 558.0 mm}
