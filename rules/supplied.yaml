# A capacity that is supplied in the wrong unit would pass anything.
pack: section
applies_to: [wall_section, pier, wall_pier, shear_wall]
rules:
  supplied_shear_possible:
    title: {en: A supplied shear capacity is possible, ja: 直接入力したせん断耐力の妥当性}
    applies_when: given(shear_capacity)
    guard: shear_capacity <= 0.5 * concrete_strength * web_width * overall_depth
    blame: section.shear_capacity
    note:
      en: No concrete section of this size can carry this shear. Check the unit.
      ja: この断面寸法では得られない大きさのせん断耐力である。単位を確認すること。
    source: {ref: mechanics}
    evidence: policy
  supplied_moment_possible:
    title: {en: A supplied moment capacity is possible, ja: 直接入力した曲げ耐力の妥当性}
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head]
    applies_when: given(moment_capacity)
    guard: moment_capacity <= concrete_strength * web_width * overall_depth^2
    blame: section.moment_capacity
    note:
      en: No concrete section of this size can carry this moment. Check the unit.
      ja: この断面寸法では得られない大きさの曲げ耐力である。単位を確認すること。
    source: {ref: mechanics}
    evidence: policy
