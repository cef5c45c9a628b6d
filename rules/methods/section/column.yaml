# A column's section under its least axial force. The rest is the pier's, and the decision is the wall section's.
pack: section
applies_to: [column]
rules:
  axial:
    title: {en: Least axial force, ja: 最小軸力}
    symbol: N
    range: [-200000 kN, 1000000 kN]
    first_of: [least_axial_force, axial_force]
    source: {ref: mechanics}
    evidence: reconstructed

  shear_capacity:
    title: {en: Shear capacity, ja: 終局せん断耐力}
    symbol: S_u
    decision:
      - name: with_post_installed_bars
        when: post_installed.present
        then: min(pier.jsce_shear + post_installed.shear, jsce.web_crushing)
      - {name: jsce, otherwise: pier.jsce_shear}
    source: {ref: jsce, at: {en: shear of bar members, ja: 棒部材のせん断耐力}}
    evidence: secondary

  mode_ratio:
    title: {en: Mode ratio, ja: 破壊モードの判定値}
    symbol: R_F
    formula: column.margin
    source: {ref: mechanics}
    evidence: reconstructed

  mode_limit:
    title: {en: Mode ratio from which flexure comes first, ja: 曲げ破壊先行とする判定値の下限}
    symbol: R_F,lim
    formula: max(column.margin_limit, 1)
    source: {ref: tool}
    evidence: policy
