# The windward column, whose shear capacity falls with its axial force, and the check against a design force.
pack: frame
applies_to: [frame]
rules:
  windward_decompression:
    title: {en: Decompression moment of the windward column, ja: 引張側の柱のデコンプレッションモーメント}
    symbol: M_0W
    range: [-10000000 kN*m, 10000000 kN*m]
    decision:
      - {name: rectangle, when: shape == "rectangle", then: least_axial * section.overall_depth / 6}
      - {name: round, otherwise: least_axial * section.overall_depth / 8}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  windward_factor:
    title: {en: Axial force factor of the windward column, ja: 引張側の柱の軸力に関する係数}
    symbol: β_nW
    decision:
      - {name: compression, when: least_axial >= 0, then: 'min(1 + windward_decompression / windward_moment, 2)'}
      - {name: tension, otherwise: 'max(1 + 2 * windward_decompression / windward_moment, 0)'}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: recalled

  windward_capacity:
    title: {en: Shear capacity of the windward column, ja: 引張側の柱のせん断耐力}
    symbol: V_yd,W
    formula: min(jsce.concrete_shear * windward_factor / jsce.axial_factor + pier.steel_shear, jsce.web_crushing)
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  windward_reserve:
    title: {en: "Shear strength of the windward column over its shear, without partial factors", ja: 引張側の柱の安全係数を除いたせん断耐力とせん断力の比}
    symbol: r_W
    decision:
      - {name: no_windward_shear, when: not in_plane or windward_shear <= 0, then: 1}
      - name: in_plane
        otherwise: (pier.mean_concrete_shear * windward_factor / jsce.axial_factor + pier.mean_steel_shear) / windward_shear
    source: {ref: tool}
    evidence: policy

  force_check:
    title: {en: Horizontal force, ja: 水平力の照査}
    applies_when: demand.has_forces
    check: demand.shear <= section.lateral_strength
    source: {ref: tool}
    evidence: policy
