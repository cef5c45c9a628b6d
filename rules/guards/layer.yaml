# An added layer must hold its bars.
pack: layer
applies_to: [wall_section]
rules:
  bars_fit:
    title: {en: The added bars fit the layer, ja: 増厚部の鉄筋量と厚さの整合}
    applies_when: present
    guard: added_vertical_bar_area <= 0.1 * added_thickness * added_bar_spacing
    blame: added_vertical_bar_area
    note:
      en: The added bars are more than 10% of the layer. Check their area and spacing, with their units.
      ja: 増厚部の鉄筋比が 10% を超えている。断面積と間隔、およびその単位を確認すること。
    source: {ref: tool}
    evidence: policy
