# A capacity that is supplied in the wrong unit would pass anything. The final capacities are guarded even where they are
# computed, as any value that they come from may have been supplied.
pack: section
applies_to: [wall_section]
rules:
  bounding_strength:
    title: {en: Concrete strength that bounds a capacity, ja: 耐力の妥当性の確認に用いるコンクリート強度}
    applies_to: [wall_section, pier, wall_pier, shear_wall, pile_head, column, frame]
    symbol: f′_b
    first_of: [concrete_strength, 40 N/mm2]
    source: {ref: tool}
    evidence: policy

  greatest_shear:
    title: {en: Greatest shear that a section of this size could carry, ja: 断面寸法から見たせん断耐力の上限}
    applies_to: [wall_section, pier, wall_pier, shear_wall, column, frame]
    symbol: S_b
    formula: 0.5 * bounding_strength * web_width * overall_depth
    source: {ref: tool}
    evidence: policy

  supplied_shear_possible:
    title: {en: The shear capacity is possible, ja: せん断耐力の妥当性}
    applies_to: [wall_section, pier, wall_pier, shear_wall, column, frame]
    guard: shear_capacity <= greatest_shear
    blame: section.shear_capacity
    <<: &too_much_shear
      note:
        en: No concrete section of this size can carry this shear. Check the unit of each supplied value.
        ja: この断面寸法では得られない大きさのせん断耐力である。直接入力した値の単位を確認すること。
      source: {ref: mechanics}
      evidence: policy

  supplied_moment_possible:
    title: {en: A supplied moment capacity is possible, ja: 直接入力した曲げ耐力の妥当性}
    applies_to: [pier, pile_head, column]
    bound: {of: section.moment_capacity, at_most: bounding_strength * web_width * overall_depth^2}
    <<: &too_much_moment
      note:
        en: No concrete section of this size can carry this moment. Check the unit of each supplied value.
        ja: この断面寸法では得られない大きさの曲げ耐力である。直接入力した値の単位を確認すること。
      source: {ref: mechanics}
      evidence: policy

  moment_possible:
    title: {en: The moment capacity is possible, ja: 曲げ耐力の妥当性}
    applies_to: [wall_section, wall_pier, shear_wall]
    guard: moment_capacity <= bounding_strength * web_width * overall_depth^2
    blame: section.moment_capacity
    <<: *too_much_moment

  # Web crushing caps these, which would hide a slip from the guard on the total.
  supplied_existing_shear_possible:
    title: {en: A supplied capacity as built is possible, ja: 直接入力した既設断面のせん断耐力の妥当性}
    bound: {of: section.existing_shear, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_concrete_share_possible:
    title: {en: A supplied share of the concrete is possible, ja: 直接入力したコンクリート負担分の妥当性}
    applies_to: [wall_section, pier, column, frame]
    bound: {of: jsce.concrete_shear, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_hoop_share_possible:
    title: {en: A supplied share of the hoops is possible, ja: 直接入力した帯鉄筋負担分の妥当性}
    applies_to: [wall_section, pier, column, frame]
    bound: {of: jsce.hoop_shear, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_drilled_share_possible:
    title: {en: A supplied share of the post-installed bars is possible, ja: 直接入力したあと施工鉄筋負担分の妥当性}
    bound: {of: post_installed.shear, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_highway_concrete_share_possible:
    title: {en: A supplied highway share of the concrete is possible, ja: 直接入力したコンクリート負担分（道路橋示方書）の妥当性}
    applies_to: [pier, frame]
    bound: {of: jra.concrete_shear, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_highway_hoop_share_possible:
    title: {en: A supplied highway share of the hoops is possible, ja: 直接入力した帯鉄筋負担分（道路橋示方書）の妥当性}
    applies_to: [pier, frame]
    bound: {of: jra.hoop_shear, at_most: greatest_shear}
    <<: *too_much_shear

  # The Level 2 check reads these, and not the section's capacities.
  supplied_type_i_capacity_possible:
    title: {en: A supplied Type I capacity is possible, ja: 直接入力した地震時保有水平耐力（タイプI）の妥当性}
    applies_to: [pier, wall_pier]
    bound: {of: type_i.capacity, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_type_ii_capacity_possible:
    title: {en: A supplied Type II capacity is possible, ja: 直接入力した地震時保有水平耐力（タイプII）の妥当性}
    applies_to: [pier, wall_pier]
    bound: {of: type_ii.capacity, at_most: greatest_shear}
    <<: *too_much_shear

  supplied_shear_in_scale:
    title: {en: A supplied shear capacity is in scale with the shear, ja: 直接入力したせん断耐力と設計せん断力の整合}
    applies_when: not (given(width) and given(depth)) and design_shear != 0
    guard: shear_capacity <= 100 * abs(design_shear)
    blame: section.shear_capacity
    note:
      en: The shear capacity is over 100 times the design shear. Check its unit, or give the width and the depth.
      ja: せん断耐力が設計せん断力の 100 倍を超えている。単位を確認するか、部材幅と部材高を入力すること。
    source: {ref: tool}
    evidence: policy
